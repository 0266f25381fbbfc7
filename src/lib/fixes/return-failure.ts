// Edits that say what a `throw` in a callback means: a failure, or a defect.
import * as ts from '../compiler';
import { declaredTypesOf } from '../compiler/declared-types';
import { isAsync, ownNodes, ownStatements, returnValuesOf, type FunctionNode } from '../compiler/syntax';
import { contextualTypeOf, typeOf } from '../compiler/types';
import { operatorFor, type Track } from '../dialects/model';
import { canComplete } from '../flow/control/can-complete';
import type { CallbackEscape } from '../analysis/no-throw-in-map/callback-escapes';
import { chainTakes, isAmong, resultMadeBy } from './added-error';
import { AST_NODE_TYPES as T } from '../host/estree';
import type { LintedFile } from '../host/linted-file';
import {
  callbackReturnOf,
  callbackReturnsOfOperator,
  needsPromise,
  type CallbackReturn,
} from '../recognition/callback-returns';
import type { OperatorCall } from '../recognition/calls';
import type { Library } from '../recognition/results';
import { eventualResultAt } from '../recognition/values';
import {
  canBeMade,
  haveSupertype,
  libraryToReturn,
  resultsReturnedBy,
  staysPromised,
  withErrorType,
} from './failure-code';
import { toFlatMap, toWidening } from './flatten';
import { importEdits, type Spelling } from './names';
import { renameOperator, spellConstructor, spellRole, type Proposal, type Renaming } from './operator-code';
import { afterTrailingComments, indentOf, insertAt, replace, styleOf, type Edit } from './style';

/** What it takes for a callback to be able to return a Result. */
interface Opening {
  readonly library: Library;
  readonly answer: CallbackReturn;
  /** The errors that its other paths have, or that the operator insists on. */
  readonly known: readonly ts.Type[];
  readonly renamed?: Renaming;
  /** The constructor that its plain values get, and those edits. */
  readonly wrapped?: { readonly make: Spelling; readonly edits: readonly Edit[] };
  readonly prefix?: string;
}

/** Turns `return x` or `throw x` into `return ${prefix}(x)`. */
function wrapExit(file: LintedFile, exit: ts.Node, prefix: string): Edit[] {
  const node = file.es(exit);
  const keyword = file.source.getFirstToken(node) ?? node;
  const argument = 'argument' in node ? node.argument : undefined;
  if (!argument) return [replace(keyword, `return ${prefix}(undefined)`)];
  const [open, close] = argument.type === T.SequenceExpression ? ['((', '))'] : ['(', ')'];
  return [replace(keyword, 'return'), insertAt(argument.range[0], prefix + open), insertAt(argument.range[1], close)];
}

/** Makes a Result of these `return` statements, and of the end of the body if that can be reached. */
function wrapReturns(
  file: LintedFile,
  body: ts.Block,
  exits: readonly ts.Node[],
  make: Spelling | undefined,
): Opening['wrapped'] | false {
  const { source, project } = file;
  const { eol, semi } = styleOf(source);
  const last = canComplete(project, body) ? body.statements.at(-1) : undefined;
  if (exits.length === 0 && !last) return undefined;
  if (!make) return false;
  const edits = exits.flatMap((node) => wrapExit(file, node, make.code));
  if (last) {
    const line = `${eol}${indentOf(source, file.es(last))}return ${make.code}(undefined)${semi}`;
    edits.push(insertAt(afterTrailingComments(source, file.es(last)), line));
  }
  return { make, edits };
}

const returnsIn = (body: ts.Block): (ts.Node & { readonly expression?: ts.Node })[] =>
  ownStatements(body).filter(ts.isReturnStatement);

function returnsPromise({ project }: LintedFile, fn: FunctionNode): boolean {
  return returnValuesOf(fn).some((node) => !!typeOf(project, node).getProperty('then'));
}

/** For a callback whose Result joins the chain already. */
function openAsItIs(file: LintedFile, site: CallbackEscape, fn: FunctionNode, body: ts.Block): Opening | undefined {
  const { project } = file;
  const operator = site.call?.operator;
  const answer = callbackReturnOf(project, site.node, fn);
  const library = libraryToReturn(project, fn, site.library, answer);
  if (!answer || !library || staysPromised(fn, operator) || !(operator ?? answer.result?.isWhole)) return undefined;
  const expected = fn.type ? typeOf(project, fn) : answer.errors === 'fixed' && contextualTypeOf(project, fn);
  const known = expected
    ? (resultMadeBy(project, expected)?.errors ?? [])
    : resultsReturnedBy(project, fn).flatMap(({ errors }) => errors);
  if (fn.type && (!expected || !resultMadeBy(project, expected))) return undefined;

  // Some operators take a Result or a plain value, but give a mix of the two the wrong type.
  const mixesWell = !operator?.flattens || !['flat-map', 'tap', 'tap-error'].includes(operator.role);
  const plain = returnsIn(body).filter(({ expression }) => !expression || !eventualResultAt(project, expression));
  if (!mixesWell && plain.length > 0 && returnsPromise(file, fn)) return undefined;
  const wrapped = mixesWell ? undefined : wrapReturns(file, body, plain, spellConstructor(file, body, library, 'ok'));
  return wrapped === false
    ? undefined
    : { library, answer: fn.type ? { ...answer, errors: 'fixed' } : answer, known, wrapped };
}

/** For a callback that returns plain values: its operator is swapped for the one that takes Results. */
function openByRenaming(file: LintedFile, call: OperatorCall, fn: FunctionNode, body: ts.Block): Opening | undefined {
  const { project } = file;
  if (fn.type || isAsync(fn) || returnsPromise(file, fn)) return undefined;
  const renamed = toFlatMap(file, call);
  const answer = renamed && callbackReturnsOfOperator(project, renamed.types)[0];
  if (!answer || !libraryToReturn(project, fn, call, answer)) return undefined;
  const track: Track = call.operator.role === 'map-error' ? 'err' : 'ok';
  const given = returnValuesOf(fn).map((node) => typeOf(project, node));
  if (answer.errors !== 'any' && !haveSupertype(project, given)) return undefined;
  const wrapped = wrapReturns(file, body, returnsIn(body), spellConstructor(file, body, call, track));
  const before = answer.errors === 'fixed' && call.subject && eventualResultAt(project, call.subject);
  const known = before ? before.errors : track === 'err' ? given : [];
  return wrapped === false ? undefined : { library: call, answer, known, renamed, wrapped };
}

function openGenerator({ project }: LintedFile, call: OperatorCall, fn: FunctionNode): Opening {
  const isReturned = call.operator.role === 'generator' && !!call.operator.flattens;
  const answers = isReturned ? callbackReturnsOfOperator(project, declaredTypesOf(project, call.callee)) : [];
  const isOne = answers.length > 0 && answers.every(({ errors }) => errors === 'one');
  const steps = ownNodes(fn.body).flatMap((node) => (ts.isYieldExpression(node) && node.expression) || []);
  const results = [
    ...resultsReturnedBy(project, fn),
    ...steps.flatMap((node) => eventualResultAt(project, node) ?? []),
  ];
  return {
    library: call,
    answer: { result: undefined, errors: fn.type ? 'fixed' : isOne ? 'one' : 'any' },
    known: fn.type ? [] : results.flatMap(({ errors }) => errors),
    prefix: isReturned ? '' : 'yield* ',
  };
}

function openingOf(file: LintedFile, site: CallbackEscape): Opening | undefined {
  const { call, inline, slot } = site;
  if (!inline || !ts.isBlock(inline.fn.body) || slot === 'mapper' || call?.operator.role === 'try') return undefined;
  const { fn } = inline;
  const { role, flattens } = call?.operator ?? {};
  if (fn.asteriskToken) return call && openGenerator(file, call, fn);
  const joins = !call || flattens || role === 'flat-map' || role === 'recover' || role === 'generator';
  return joins || role === 'combine'
    ? openAsItIs(file, site, fn, inline.fn.body)
    : openByRenaming(file, call, fn, inline.fn.body);
}

function written(
  file: LintedFile,
  node: ts.ThrowStatement,
  { renamed, wrapped, prefix = '' }: Opening,
  make: Spelling,
  code = make.code,
): Proposal & { operator?: string } {
  return {
    word: prefix + make.code,
    operator: renamed?.word,
    edits: [
      ...importEdits(make, wrapped?.make, renamed),
      ...wrapExit(file, node, prefix + code),
      ...(wrapped?.edits ?? []),
    ],
  };
}

/** Whether the callback's answer is the error itself. */
export function makesError({ call, slot }: CallbackEscape): boolean {
  const { role, flattens } = call?.operator ?? {};
  return (
    slot === 'mapper' || role === 'err' || (slot === 'error' && !flattens && (role === 'map' || role === 'map-error'))
  );
}

/** `throw x` becomes `return x`, in a callback that makes the error. */
export function returnError(file: LintedFile, site: CallbackEscape): Edit[] | undefined {
  const { project, source } = file;
  const { fn, statement } = site.inline ?? {};
  if (!fn || !statement || !makesError(site) || staysPromised(fn, site.call?.operator)) return undefined;
  const error = typeOf(project, statement.expression);
  const answer = callbackReturnOf(project, site.node, fn);
  const fail = spellConstructor(file, statement, site.library, 'err');
  const expected = fn.type ? typeOf(project, fn) : answer?.errors === 'fixed' && contextualTypeOf(project, fn);
  const known = expected ? expected.getCallSignatures().map((signature) => signature.getReturnType()) : undefined;
  if (
    !answer ||
    answer.result ||
    (needsPromise(project, answer) && !isAsync(fn)) ||
    (known && !isAmong(project, error, known))
  )
    return undefined;
  if ((fail && (fail.arity !== 1 || !canBeMade(project, fail, error))) || !chainTakes(project, site.node, error))
    return undefined;
  const node = file.es(statement);
  return [replace(source.getFirstToken(node) ?? node, 'return')];
}

/** `operator` is the operator that the edit swaps in, if it does. */
export function returnFailure(file: LintedFile, site: CallbackEscape): (Proposal & { operator?: string }) | undefined {
  const { project } = file;
  const node = site.inline?.statement;
  let opening = makesError(site) ? undefined : openingOf(file, site);
  const fail = node && opening && spellConstructor(file, node, opening.library, 'err');
  if (!site.inline || !node || !opening || fail?.arity !== 1) return undefined;
  const error = typeOf(project, node.expression);
  if (!canBeMade(project, fail, error) || !chainTakes(project, site.node, error)) return undefined;
  if (opening.answer.errors === 'fixed') {
    if (isAmong(project, error, opening.known)) return written(file, node, opening, fail);
    const renamed = site.call && !opening.renamed && !site.inline.fn.type && toWidening(file, site.call);
    const answer = renamed && callbackReturnsOfOperator(project, renamed.types)[0];
    if (!answer || answer.errors === 'fixed') return undefined;
    const known = resultsReturnedBy(project, site.inline.fn).flatMap(({ errors }) => errors);
    opening = { ...opening, renamed, answer, known };
  }
  const errors = [error, ...opening.known];
  const isInferred = opening.answer.errors === 'any' || haveSupertype(project, errors);
  const code = isInferred ? fail.code : withErrorType(file, node, fail, errors);
  return code === undefined ? undefined : written(file, node, opening, fail, code);
}

/** The same outcome as the throw, in the library's own words. */
export function returnDefect(file: LintedFile, site: CallbackEscape): Proposal | undefined {
  const node = site.inline?.statement;
  const opening = operatorFor(site.library.carrier, 'die') && openingOf(file, site);
  const die = node && opening && spellRole(file, node, opening.library, 'die');
  return die && written(file, node, opening, die);
}

/** Swaps a wrapper that lets a rejection out for the one that catches it. */
export function catchInstead(file: LintedFile, { call, node }: CallbackEscape): Proposal | undefined {
  return call?.operator.role === 'ok' && chainTakes(file.project, node, undefined)
    ? renameOperator(file, call, call.operator.instead)
    : undefined;
}
