// The advice and the suggestions of no-missing-else.
import type { MissingResult } from '../../analysis/no-missing-else/paths-without-result';
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { isJavaScript } from '../../compiler/projects/own-program';
import { identifiersNamed, isReassigned, variableOf } from '../../compiler/symbols';
import { type FunctionNode, isAsync, isBinary, isInside, isNullishLiteral, skipWrappers } from '../../compiler/syntax';
import { nonNullable, typeOf } from '../../compiler/types';
import { argumentsOf, operatorFor, type Slot, type Track } from '../../dialects/model';
import { AST_NODE_TYPES as T } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import { type CallbackReturn, callbackReturnOf } from '../../recognition/callback-returns';
import { type OperatorCall, operatorCallAt } from '../../recognition/calls';
import { withArticle } from '../../recognition/message-text';
import type { Library } from '../../recognition/results';
import { type Fixes, fixes, type Proposal } from '../suggestions';
import { appendReturn } from '../text/statements';
import { asOperand, type Edit, insertAt, replace, stringLiteral } from '../text/style';
import { writerFor } from '../writer';
import { haveSupertype, libraryToReturn, resultsReturnedBy, staysPromised } from '../writer/callback-results';
import { renameOperator } from '../writer/swaps';

export interface IncompleteCallback {
  readonly call: OperatorCall;
  readonly fn: FunctionNode;
  readonly end: MissingResult;
}

const ANY_RETURN: CallbackReturn = { result: undefined, errors: 'any' };
const PLACEHOLDER = 'TODO: name the failure';

/** The kind of Result that the callback should return, or `undefined` if the operator would not unwrap one. */
function resultKindToReturn({ project }: LintedFile, { call, fn }: IncompleteCallback): Library | undefined {
  if (staysPromised(fn, call.operator)) return undefined;
  const isInline = isInside(fn, call.node);
  return libraryToReturn(project, fn, call, isInline ? callbackReturnOf(project, call.node, fn) : ANY_RETURN);
}

function returnOnMissingPath(file: LintedFile, { fn, end }: IncompleteCallback, value: string): Edit[] {
  const { source } = file;

  const node = file.es(end.node);
  if (end.kind === 'nothing') return [replace(node, end.node === fn.body ? asOperand(value, node) : value)];
  if (end.kind === 'return') return [insertAt(node.range[0] + 'return'.length, ` ${value}`)];
  if (node.type === T.LogicalExpression) {
    const operator = source.getFirstTokenBetween(node.left, node.right, (token) => token.value === '&&') ?? node;
    const [open, close] = node.parent.type === T.LogicalExpression ? ['(', ')'] : ['', ''];
    return [insertAt(node.range[0], open), replace(operator, '?'), insertAt(node.range[1], ` : ${value}${close}`)];
  }
  return [appendReturn(file, fn.body as ts.Block, value)];
}

function returnNew(
  file: LintedFile,
  callback: IncompleteCallback,
  track: Track,
  payload: string,
  types?: readonly ts.Type[],
): Edit[] | undefined {
  const library = resultKindToReturn(file, callback);
  const maker = library && writerFor(file, callback.end.node, library).make(track, { types });
  return maker && [...maker.edits, ...returnOnMissingPath(file, callback, maker.write(payload))];
}

/** Returns the value or the error that the callback received, as a Result. */
function passOn(file: LintedFile, callback: IncompleteCallback, track: Track): Edit[] | undefined {
  const { project } = file;
  const { call, fn } = callback;
  const name = fn.parameters[0]?.name;
  // The callback of `bind` receives a record of values, and that of `catchCause` a cause. Neither can be passed on.
  if (call.operator.givesCause || (track === 'ok' && argumentsOf(call.operator).length > 1)) return undefined;
  if (!ts.isIdentifier(name) || isReassigned(project, name)) return undefined;
  const hides = (node: ts.Node): boolean => node !== name && isInside(node, fn) && isBindingName(node);
  if (identifiersNamed(project, name.getSourceFile(), name.text).some(hides)) return undefined;
  if (track === 'err' && call.carrier.wholeFailure) return returnOnMissingPath(file, callback, name.text);

  const types = [typeOf(project, name)];
  const others = resultsReturnedBy(project, fn).flatMap(({ values, errors }) => (track === 'ok' ? values : errors));
  const joinsAny = track === 'err' && callbackReturnOf(project, call.node, fn)?.errors === 'any';
  return joinsAny || haveSupertype(project, [...types, ...others])
    ? returnNew(file, callback, track, name.text, types)
    : undefined;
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

/** The test as a predicate, which narrows the value as the `if` did. `passed` is the value where the test has passed. */
function predicateFor(
  { project }: LintedFile,
  parameter: ts.ParameterDeclaration,
  test: ts.Node,
  passed: ts.Node,
): string | undefined {
  const [declared, narrowed] = [typeOf(project, parameter.name), typeOf(project, passed)];
  const isBoolean = !!(typeOf(project, test).flags & ts.TypeFlags.BooleanLike);
  const text = test.getText();
  const body = isBoolean ? text : `Boolean(${text})`;
  if (narrowed === declared) return `(${parameter.getText()}) => ${body}`;
  const name = parameter.name.getText();
  const canAnnotate = narrowed === nonNullable(project, declared) && !isJavaScript(test.getSourceFile().fileName);
  return canAnnotate ? `(${parameter.getText()}): ${name} is NonNullable<typeof ${name}> => ${body}` : undefined;
}

/** For a callback that only lets its value through when a test passes. */
function useFilter(file: LintedFile, callback: IncompleteCallback): Proposal | undefined {
  const { call, fn } = callback;
  const { project, source } = file;
  const [test, result] = soleBranch(fn) ?? [];
  const [parameter] = fn.parameters;
  const made = result && operatorCallAt(project, skipWrappers(result));
  const passed = made?.operator.role === 'ok' ? made.args[0] : undefined;
  if (!test || !parameter || !passed || variableOf(project, passed) !== parameter.name || isAsync(fn)) return undefined;
  const isOnlyArgument = call.args.length === 1 && skipWrappers(call.args[0] ?? fn.body) === fn;
  if (call.operator.role !== 'flat-map' || !isOnlyArgument || !resultKindToReturn(file, callback)) return undefined;
  const renamed = renameOperator(file, call, operatorFor(call.carrier, 'filter')?.names[0], call, 1);
  const predicate = predicateFor(file, parameter, test, passed);
  if (!renamed || !predicate || source.getCommentsInside(file.es(fn)).length > 0) return undefined;
  const edit = replace(file.es(fn), `${predicate}, () => ${stringLiteral(source, PLACEHOLDER)}`);
  return { name: renamed.name, edits: [...renamed.edits, edit] };
}

/** `slot` says whether the callback receives the value or the error. */
export function fixMissingElse(
  file: LintedFile,
  callback: IncompleteCallback,
  slot: Slot,
): Fixes<'useFilter' | 'addFailure' | 'passValue' | 'passError'> {
  const library = resultKindToReturn(file, callback) ?? callback.call;
  const writer = writerFor(file, callback.end.node, library);
  return fixes(
    {
      result: withArticle(library.carrier.name),
      ok: writer.quoted('ok', 'a success'),
      err: writer.quoted('err', 'a failure'),
    },
    {
      useFilter: useFilter(file, callback),
      addFailure: returnNew(file, callback, 'err', stringLiteral(file.source, PLACEHOLDER)),
      passValue: slot === 'value' && passOn(file, callback, 'ok'),
      passError: slot === 'error' && passOn(file, callback, 'err'),
    },
  );
}
