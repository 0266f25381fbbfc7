// Ways to give a callback a Result on the path that has none.
import { AST_NODE_TYPES as T } from '../host/estree';
import * as ts from '../compiler';
import { argumentsOf, operatorFor, type Track } from '../dialects/model';
import type { MissingResult } from '../analysis/no-missing-else/paths-without-result';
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

export interface IncompleteCallback {
  readonly call: OperatorCall;
  readonly fn: FunctionNode;
  readonly end: MissingResult;
}

const ANY_RETURN: CallbackReturn = { result: undefined, errors: 'any' };
const PLACEHOLDER = 'TODO: name the failure';

/** The kind of Result that the callback should return, or `undefined` if the operator would not unwrap one. */
export function resultKindToReturn({ project }: LintedFile, { call, fn }: IncompleteCallback): Library | undefined {
  if (staysPromised(fn, call.operator)) return undefined;
  const isInline = isInside(fn, call.node);
  return libraryToReturn(project, fn, call, isInline ? callbackReturnOf(project, call.node, fn) : ANY_RETURN);
}

function returnOnMissingPath(file: LintedFile, { fn, end }: IncompleteCallback, value: string): Edit[] {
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

function returnConstructed(
  file: LintedFile,
  callback: IncompleteCallback,
  track: Track,
  argument: string,
): Proposal | undefined {
  const library = resultKindToReturn(file, callback);
  const make = library && spellConstructor(file, callback.end.node, library, track);
  return (
    make && {
      word: make.code,
      edits: [
        ...make.edits,
        ...returnOnMissingPath(file, callback, `${make.code}(${Array(make.arity).fill(argument).join(', ')})`),
      ],
    }
  );
}

export function addFailure(file: LintedFile, callback: IncompleteCallback): Proposal | undefined {
  return returnConstructed(file, callback, 'err', stringLiteral(file.source, PLACEHOLDER));
}

/** Returns the value or the error that the callback received, as a Result. */
export function passOn(file: LintedFile, callback: IncompleteCallback, track: Track): Proposal | undefined {
  const { project } = file;
  const name = callback.fn.parameters[0]?.name;
  const { operator } = callback.call;
  // The callback of `bind` receives a record of values, and that of `catchCause` a cause. Neither can be passed on.
  if (operator.givesCause || (track === 'ok' && argumentsOf(operator).length > 1)) return undefined;
  if (!name || !ts.isIdentifier(name) || isReassigned(project, name)) return undefined;
  const isRedeclared = (node: ts.Identifier): boolean =>
    node !== name &&
    node.pos > name.pos &&
    node.end < callback.fn.end &&
    (ts.isVariableDeclaration(node.parent) || ts.isBindingElement(node.parent)) &&
    node.parent.name === node;
  if (identifiersNamed(project, name.getSourceFile(), name.text).some(isRedeclared)) return undefined;
  if (track === 'err' && callback.call.carrier.wholeFailure)
    return { word: name.text, edits: returnOnMissingPath(file, callback, name.text) };
  const others = resultsReturnedBy(project, callback.fn).flatMap(({ values, errors }) =>
    track === 'ok' ? values : errors,
  );
  const joinsAny = track === 'err' && callbackReturnOf(project, callback.call.node, callback.fn)?.errors === 'any';
  const fits = joinsAny || haveSupertype(project, [typeOf(project, name), ...others]);
  const isOneArgument = spellConstructor(file, callback.end.node, callback.call, track)?.arity === 1;
  return fits && isOneArgument ? returnConstructed(file, callback, track, name.text) : undefined;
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
export function useFilter(file: LintedFile, callback: IncompleteCallback): Proposal | undefined {
  const { call, fn } = callback;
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
    !resultKindToReturn(file, callback) ||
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
    edits: [...renamed.edits, replace(file.es(fn), `${predicate}, () => ${stringLiteral(source, PLACEHOLDER)}`)],
  };
}
