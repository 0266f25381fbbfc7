// Handlers that take every error and leave no trace of it.
import * as ts from '../../compiler';
import { declarationOf, functionOf, isInProject } from '../../compiler/symbols';
import {
  type FunctionNode,
  isDiscarded,
  isFunction,
  isNullishLiteral,
  nameOf,
  skipAwait,
  skipWrappers,
} from '../../compiler/syntax';
import type { Operator } from '../../dialects/model';
import { hasFailure } from '../../flow/failures/contained-failures';
import { isLostAt } from '../../flow/failures/lost-failures';
import { isExplained, isUnfinished } from '../../flow/failures/waivers';
import { inputOf, sourcesOf } from '../../flow/sources';
import { returnedBy } from '../../flow/syntax/backward';
import { type OperatorCall, operatorCallAt, operatorCallWhere } from '../../recognition/calls';
import { inputResultOf } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { canFail, type ResultType } from '../../recognition/results';
import { eventualResultAt } from '../../recognition/values';
import { emptyValueOfBranch, misuseOfEmptyValue } from './empty-values';
import type { IgnoredErrorContext } from './ignored-failures';
import { mirrorsSuccess } from './mirrored-handlers';
import { isFromAsyncWork } from './origins';
import { isValueTested } from './value-tests';

export interface SilentHandler {
  readonly call: OperatorCall;
  readonly handler: ts.Node;
  /** It returns nothing, returns an empty value, or does only what a success does too. */
  readonly how: 'silentHandler' | 'emptyValue' | 'emptyValueWritten' | 'mirroredHandler';
  readonly result: ResultType;
}

/** The names of a package's constants and functions for "nothing": `Effect.void`, `none`, `constNull`, `noop`. */
const NOTHING = /^(const|succeed)?(void|unit|none|nothing|null|undefined|noop)$/i;

function namesNothing(project: Project, node: ts.Node): boolean {
  const declaration = NOTHING.test(nameOf(node) ?? '') ? declarationOf(project, node) : undefined;
  return !!declaration && !isInProject(project, declaration);
}

/** Whether an expression is `undefined`, `null` or `none`, or a success with one of those. */
function isNothing(project: Project, expression: ts.Node): boolean {
  const node = skipAwait(expression);
  if (ts.isVoidExpression(node)) return ts.isLiteralExpression(node.expression);
  if (!ts.isCallExpression(node)) return isNullishLiteral(node) || namesNothing(project, node);
  if (!node.arguments.every((one) => isNothing(project, one))) return false;
  const wraps =
    /^(of|resolve)$/.test(nameOf(node.expression) ?? '') || operatorCallAt(project, node)?.operator.role === 'ok';
  return wraps || namesNothing(project, node.expression);
}

function returnsNothing(project: Project, { body }: FunctionNode): boolean {
  if (!ts.isBlock(body)) return isNothing(project, body);
  const [first] = body.statements;
  return !first || (ts.isReturnStatement(first) && (!first.expression || isNothing(project, first.expression)));
}

function silenceOf(
  context: IgnoredErrorContext,
  call: OperatorCall,
  handler: ts.Node,
): SilentHandler['how'] | undefined {
  const { project } = context;
  const fn = functionOf(project, handler);
  if (isExplained(handler) || (fn && isExplained(fn))) return undefined;
  if (fn ? returnsNothing(project, fn) : namesNothing(project, handler)) {
    // Code that goes on to test for that nothing can tell a failure from a success.
    const start = returnedBy(handler, call.operator.role === 'recover' ? ['ok'] : []);
    return isValueTested(project, start) ? undefined : 'silentHandler';
  }
  const empty = fn && call.operator.role !== 'map-error' ? emptyValueOfBranch(project, fn.body) : undefined;
  if (empty) return misuseOfEmptyValue(project, empty, context.checkEmptyValues);
  return mirrorsSuccess(project, call, handler) ? 'mirroredHandler' : undefined;
}

const takesEveryError = ({ role, partial }: Operator): boolean =>
  !partial && (role === 'recover' || role === 'match' || role === 'map-error');

/** Whether, judging by syntax alone, an argument could be such a handler, or an object with one. */
function mayBeSilent(argument: ts.Node): boolean {
  const node = skipWrappers(argument);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((one) => mayBeSilent(ts.isPropertyAssignment(one) ? one.initializer : one));
  if (!isFunction(node)) return nameOf(node) !== undefined || ts.isShorthandPropertyAssignment(node);
  return !ts.isBlock(node.body) || node.body.statements.length < 2;
}

function isDroppedAsVoid(project: Project, node: ts.CallExpression): boolean {
  const after = isDiscarded(node) ? eventualResultAt(project, node) : undefined;
  return !!after && !canFail(after);
}

export function silentHandlerOf(context: IgnoredErrorContext, node: ts.CallExpression): SilentHandler | undefined {
  const { project } = context;
  const call =
    (node.arguments.some(mayBeSilent) || isDiscarded(node)) && operatorCallWhere(project, node, takesEveryError);
  if (!call || call.isPartial) return undefined;
  const handler = call.callbacks.find(({ slot }) => slot === 'error')?.node;
  const how = handler && silenceOf(context, call, handler);
  // An error that is mapped to nothing is still a failure, unless the Result is then dropped for having no error type.
  if (!how || (call.operator.role === 'map-error' && !isDroppedAsVoid(project, node))) return undefined;

  const result = inputResultOf(project, call);
  const input = inputOf(project, call, ['err']);
  if (!input || !result || !hasFailure(project, result)) return undefined;
  const isAsync = (): boolean =>
    !!sourcesOf(project, { ...input, afterSteps: 0 })?.some((one) => isFromAsyncWork(project, one));
  const isChecked = context.checkSync || isUnfinished(handler) || result.carrier.timing !== 'eager' || isAsync();
  return isChecked && isLostAt(context, [input]) ? { call, handler, how, result } : undefined;
}
