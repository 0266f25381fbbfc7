// Ways to give a callback a Result on the path that has none.
import { AST_NODE_TYPES as T } from '../host/estree';
import * as ts from '../compiler';
import { argumentsOf, operatorFor, type Track } from '../dialects/model';
import type { OpenEnd } from '../analysis/no-missing-else/ends-without-result';
import type { LintedFile } from '../host/linted-file';
import { operatorCallAt, type OperatorCall } from '../recognition/calls';
import { callbackReturnOf, type CallbackReturn } from '../recognition/callback-returns';
import type { Library } from '../recognition/results';
import { identifiersNamed, isReassigned } from '../compiler/symbols';
import { typeOf } from '../compiler/types';
import {
  skipWrappers,
  isAsync,
  isBinary,
  isNullishLiteral,
  isInside,
  referenceText,
  type FunctionNode,
} from '../compiler/syntax';
import { haveSupertype, libraryToReturn, resultsReturnedBy, staysPromised } from './failure-code';
import { renameOperator, spellConstructor, type Proposal } from './operator-code';
import {
  afterTrailingComments,
  asOperand,
  indentOf,
  insertAt,
  replace,
  stringLiteral,
  styleOf,
  type Edit,
} from './style';

export interface OpenCallback {
  readonly call: OperatorCall;
  readonly fn: FunctionNode;
  readonly end: OpenEnd;
}

const ANY_ANSWER: CallbackReturn = { result: undefined, errors: 'any' };
const GAP = 'TODO: name the failure';

/** The kind of Result that the callback is to return. Nothing where a Result would not join the chain. */
export function libraryOf({ project }: LintedFile, { call, fn }: OpenCallback): Library | undefined {
  if (staysPromised(fn, call.operator)) return undefined;
  const isInline = isInside(fn, call.node);
  return libraryToReturn(project, fn, call, isInline ? callbackReturnOf(project, call.node, fn) : ANY_ANSWER);
}

function endWith(file: LintedFile, { fn, end }: OpenCallback, value: string): Edit[] {
  const { source } = file;
  const { eol, semi } = styleOf(source);
  const node = file.es(end.node);
  if (end.kind === 'nothing') return [replace(node, value)];
  if (end.kind === 'return') return [insertAt(node.range[0] + 'return'.length, ` ${value}`)];
  if (node.type === T.LogicalExpression) {
    const operator = source.getFirstTokenBetween(node.left, node.right, (token) => token.value === '&&') ?? node;
    const [open, close] = node.parent.type === T.LogicalExpression ? ['(', ')'] : ['', ''];
    return [insertAt(node.range[0], open), replace(operator, '?'), insertAt(node.range[1], ` : ${value}${close}`)];
  }
  const last = file.es((fn.body as ts.Block).statements.at(-1) ?? fn.body);
  return [insertAt(afterTrailingComments(source, last), `${eol}${indentOf(source, last)}return ${value}${semi}`)];
}

function endWithConstructor(
  file: LintedFile,
  open: OpenCallback,
  track: Track,
  argument: string,
): Proposal | undefined {
  // What the left of `||` stands for is not known: it may be the value, or a reason to fail.
  const library = open.end.kind === 'or' ? undefined : libraryOf(file, open);
  const make = library && spellConstructor(file, open.end.node, library, track);
  return (
    make && {
      word: make.code,
      edits: [...make.edits, ...endWith(file, open, `${make.code}(${Array(make.arity).fill(argument).join(', ')})`)],
    }
  );
}

export function addFailure(file: LintedFile, open: OpenCallback): Proposal | undefined {
  return endWithConstructor(file, open, 'err', stringLiteral(file.source, GAP));
}

/** Ends with the value, or the error, that the callback was given. */
export function passOn(file: LintedFile, open: OpenCallback, track: Track): Proposal | undefined {
  const { project } = file;
  const name = open.fn.parameters[0]?.name;
  const { operator } = open.call;
  // What `bind` is given is a record of values, and a cause holds its error.
  if (open.end.kind === 'or' || operator.givesCause || (track === 'ok' && argumentsOf(operator).length > 1))
    return undefined;
  if (!name || !ts.isIdentifier(name) || isReassigned(project, name)) return undefined;
  const isRedeclared = (node: ts.Identifier): boolean =>
    node !== name &&
    node.pos > name.pos &&
    node.end < open.fn.end &&
    (ts.isVariableDeclaration(node.parent) || ts.isBindingElement(node.parent)) &&
    node.parent.name === node;
  if (identifiersNamed(project, name.getSourceFile(), name.text).some(isRedeclared)) return undefined;
  if (track === 'err' && open.call.carrier.wholeFailure)
    return { word: name.text, edits: endWith(file, open, name.text) };
  const others = resultsReturnedBy(project, open.fn).flatMap(({ values, errors }) =>
    track === 'ok' ? values : errors,
  );
  const joinsAny = track === 'err' && callbackReturnOf(project, open.call.node, open.fn)?.errors === 'any';
  const fits = joinsAny || haveSupertype(project, [typeOf(project, name), ...others]);
  const isOneArgument = spellConstructor(file, open.end.node, open.call, track)?.arity === 1;
  return fits && isOneArgument ? endWithConstructor(file, open, track, name.text) : undefined;
}

/** The test and the Result of a callback that is only `if (test) return result`, `test && result` or such a ternary. */
function soleBranch({ body }: FunctionNode): [test: ts.Node, result: ts.Node | undefined] | undefined {
  const only = (node: ts.Node): ts.Node | undefined =>
    ts.isBlock(node) ? (node.statements.length === 1 ? node.statements[0] : undefined) : node;
  const returned = (node: ts.Node | undefined): ts.Node | undefined =>
    node && ts.isReturnStatement(node) ? node.expression : node;
  const node = skipWrappers(returned(only(body)) ?? body);
  if (ts.isIfStatement(node) && !node.elseStatement) return [node.expression, returned(only(node.thenStatement))];
  if (isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken)) return [node.left, node.right];
  return ts.isConditionalExpression(node) && isNullishLiteral(node.whenFalse)
    ? [node.condition, node.whenTrue]
    : undefined;
}

/** For a callback that only lets its value through when a test passes. */
export function useFilter(file: LintedFile, open: OpenCallback): Proposal | undefined {
  const { call, fn } = open;
  const { project, source } = file;
  const [test, result] = soleBranch(fn) ?? [];
  const [parameter] = fn.parameters;
  const made = result && operatorCallAt(project, skipWrappers(result));
  const isPassedOn =
    made?.operator.role === 'ok' &&
    !!made.args[0] &&
    !!parameter &&
    referenceText(made.args[0]) === referenceText(parameter.name);
  if (
    !test ||
    !isPassedOn ||
    isAsync(fn) ||
    !libraryOf(file, open) ||
    call.operator.role !== 'flat-map' ||
    call.args.length !== 1 ||
    skipWrappers(call.args[0] ?? fn.body) !== fn
  )
    return undefined;
  const renamed = renameOperator(file, call, operatorFor(call.carrier, 'filter')?.names[0], call, 1);
  if (!renamed || source.getCommentsInside(file.es(fn)).length > 0) return undefined;
  const text = (node: ts.Node): string => source.getText(file.es(node));
  const isBoolean = !!(typeOf(project, test).flags & ts.TypeFlags.BooleanLike);
  const predicate = `(${text(parameter)}) => ${isBoolean ? asOperand(text(test), file.es(test)) : `Boolean(${text(test)})`}`;
  return {
    word: renamed.word,
    edits: [...renamed.edits, replace(file.es(fn), `${predicate}, () => ${stringLiteral(source, GAP)}`)],
  };
}
