// Returning a failure from an operator's callback, with the edits that make its Result join the chain.
import * as ts from '../compiler';
import { declaredTypesOf } from '../compiler/declared-types';
import { isAsync, ownNodes, ownStatements, returnValuesOf, type FunctionNode } from '../compiler/syntax';
import { contextualTypeOf, typeOf } from '../compiler/types';
import { operatorFor, type Slot, type Track } from '../dialects/model';
import { canComplete } from '../flow/control/can-complete';
import { chainTakes, isAmong, resultMadeBy } from './added-error';
import { AST_NODE_TYPES as T } from '../host/estree';
import type { LintedFile } from '../host/linted-file';
import { callbackReturnOf, callbackReturnsOfOperator, type CallbackReturn } from '../recognition/callback-returns';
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
  type FailureReturn,
} from './failure-code';
import { toFlatMap, toWidening } from './flatten';
import { importEdits, type Spelling } from './names';
import { spellConstructor, spellRole, type Renaming } from './operator-code';
import { afterTrailingComments, indentOf, insertAt, replace, styleOf, type Edit } from './style';

/** A function that is written directly in a call of a library's function. */
export interface InlineCallback {
  readonly fn: FunctionNode;
  /** The call that it is passed to. */
  readonly node: ts.Node;
  readonly library: Library;
  /** That call as an operator, if its dialect lists it. */
  readonly call: OperatorCall | undefined;
  readonly slot: Slot;
}

/** What it takes for a callback to be able to return a Result. */
interface Preparation {
  readonly library: Library;
  readonly allowed: CallbackReturn;
  /** The errors that its other paths have, or that the operator insists on. */
  readonly known: readonly ts.Type[];
  readonly renamed?: Renaming;
  /** The constructor that its plain values get, and those edits. */
  readonly wrapped?: { readonly make: Spelling; readonly edits: readonly Edit[] };
  readonly prefix?: string;
}

/** Turns `return x` or `throw x` into a `return` of what `wrap` writes around `x`. */
export function wrapExit(file: LintedFile, exit: ts.Node, wrap: (code: string) => string): Edit[] {
  const node = file.es(exit);
  const keyword = file.source.getFirstToken(node) ?? node;
  const argument = 'argument' in node ? node.argument : undefined;
  if (!argument) return [replace(keyword, `return ${wrap('undefined')}`)];
  const code = file.source.getText(argument);
  return [
    replace(keyword, 'return'),
    replace(argument, wrap(argument.type === T.SequenceExpression ? `(${code})` : code)),
  ];
}

/** Makes a Result of these `return` statements, and of the end of the body if that can be reached. */
function wrapReturns(
  file: LintedFile,
  body: ts.Block,
  exits: readonly ts.Node[],
  make: Spelling | undefined,
): Preparation['wrapped'] | false {
  const { source, project } = file;
  const { eol, semi } = styleOf(source);
  const last = canComplete(project, body) ? body.statements.at(-1) : undefined;
  if (exits.length === 0 && !last) return undefined;
  if (!make) return false;
  const edits = exits.flatMap((node) => wrapExit(file, node, (code) => `${make.code}(${code})`));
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
function prepareFlatMap(file: LintedFile, callback: InlineCallback, body: ts.Block): Preparation | undefined {
  const { fn } = callback;
  const { project } = file;
  const operator = callback.call?.operator;
  const allowed = callbackReturnOf(project, callback.node, fn);
  const library = libraryToReturn(project, fn, callback.library, allowed);
  if (!allowed || !library || staysPromised(fn, operator) || !(operator ?? allowed.result?.isWhole)) return undefined;
  const expected = fn.type ? typeOf(project, fn) : allowed.errors === 'fixed' && contextualTypeOf(project, fn);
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
    : { library, allowed: fn.type ? { ...allowed, errors: 'fixed' } : allowed, known, wrapped };
}

/** For a callback that returns plain values: its operator is swapped for the one that takes Results. */
function prepareMap(file: LintedFile, call: OperatorCall, fn: FunctionNode, body: ts.Block): Preparation | undefined {
  const { project } = file;
  if (fn.type || isAsync(fn) || returnsPromise(file, fn)) return undefined;
  const renamed = toFlatMap(file, call);
  const allowed = renamed && callbackReturnsOfOperator(project, renamed.types)[0];
  if (!allowed || !libraryToReturn(project, fn, call, allowed)) return undefined;
  const track: Track = call.operator.role === 'map-error' ? 'err' : 'ok';
  const given = returnValuesOf(fn).map((node) => typeOf(project, node));
  if (allowed.errors !== 'any' && !haveSupertype(project, given)) return undefined;
  const wrapped = wrapReturns(file, body, returnsIn(body), spellConstructor(file, body, call, track));
  const before = allowed.errors === 'fixed' && call.subject && eventualResultAt(project, call.subject);
  const known = before ? before.errors : track === 'err' ? given : [];
  return wrapped === false ? undefined : { library: call, allowed, known, renamed, wrapped };
}

function prepareGenerator({ project }: LintedFile, call: OperatorCall, fn: FunctionNode): Preparation {
  const isReturned = call.operator.role === 'generator' && !!call.operator.flattens;
  const overloads = isReturned ? callbackReturnsOfOperator(project, declaredTypesOf(project, call.callee)) : [];
  const isOne = overloads.length > 0 && overloads.every(({ errors }) => errors === 'one');
  const steps = ownNodes(fn.body).flatMap((node) => (ts.isYieldExpression(node) && node.expression) || []);
  const results = [
    ...resultsReturnedBy(project, fn),
    ...steps.flatMap((node) => eventualResultAt(project, node) ?? []),
  ];
  return {
    library: call,
    allowed: { result: undefined, errors: fn.type ? 'fixed' : isOne ? 'one' : 'any' },
    known: fn.type ? [] : results.flatMap(({ errors }) => errors),
    prefix: isReturned ? '' : 'yield* ',
  };
}

function prepare(file: LintedFile, callback: InlineCallback): Preparation | undefined {
  const { call, fn, slot } = callback;
  if (!ts.isBlock(fn.body) || slot === 'mapper' || call?.operator.role === 'try') return undefined;
  const { role, flattens } = call?.operator ?? {};
  if (fn.asteriskToken) return call && prepareGenerator(file, call, fn);
  const joins = !call || flattens || role === 'flat-map' || role === 'recover' || role === 'generator';
  return joins || role === 'combine' ? prepareFlatMap(file, callback, fn.body) : prepareMap(file, call, fn, fn.body);
}

function failureFrom({ renamed, wrapped, prefix = '' }: Preparation, make: Spelling, code = make.code): FailureReturn {
  return {
    word: prefix + make.code,
    operator: renamed?.word,
    edits: [...importEdits(make, wrapped?.make, renamed), ...(wrapped?.edits ?? [])],
    write: (error) => `${prefix}${code}(${error})`,
  };
}

/** Whether what the callback returns is the error itself, as in a map-error. */
export function makesError({ call, slot }: Pick<InlineCallback, 'call' | 'slot'>): boolean {
  const { role, flattens } = call?.operator ?? {};
  return (
    slot === 'mapper' || role === 'err' || (slot === 'error' && !flattens && (role === 'map' || role === 'map-error'))
  );
}

/** How a statement at `at` can return an error of these types, if the rest of the chain compiles with that error. */
export function failureInCallback(
  file: LintedFile,
  callback: InlineCallback,
  at: ts.Node,
  errors: readonly ts.Type[],
): FailureReturn | undefined {
  const { project } = file;
  const { call, fn } = callback;
  let prepared = makesError(callback) ? undefined : prepare(file, callback);
  const fail = prepared && spellConstructor(file, at, prepared.library, 'err');
  if (!prepared || fail?.arity !== 1) return undefined;
  if (!errors.every((error) => canBeMade(project, fail, error) && chainTakes(project, callback.node, error)))
    return undefined;
  if (prepared.allowed.errors === 'fixed') {
    const { known } = prepared;
    if (errors.every((error) => isAmong(project, error, known))) return failureFrom(prepared, fail);
    const renamed = call && !prepared.renamed && !fn.type && toWidening(file, call);
    const allowed = renamed && callbackReturnsOfOperator(project, renamed.types)[0];
    if (!allowed || allowed.errors === 'fixed') return undefined;
    prepared = { ...prepared, renamed, allowed, known: resultsReturnedBy(project, fn).flatMap((one) => one.errors) };
  }
  const all = [...errors, ...prepared.known];
  const isInferred = prepared.allowed.errors === 'any' || haveSupertype(project, all);
  const code = isInferred ? fail.code : withErrorType(file, at, fail, all);
  return code === undefined ? undefined : failureFrom(prepared, fail, code);
}

/** The same for a defect, in a library that has them. */
export function defectInCallback(file: LintedFile, callback: InlineCallback, at: ts.Node): FailureReturn | undefined {
  const prepared = operatorFor(callback.library.carrier, 'die') && prepare(file, callback);
  const die = prepared && spellRole(file, at, prepared.library, 'die');
  return die && failureFrom(prepared, die);
}
