// Promises that an operator does not wait for.
import * as ts from '../../compiler';
import { mayHaveType, declaredTypesOf } from '../../compiler/declared-types';
import { isAsync, isFunction, isGenerator, nameOf, referenceText, returnValuesOf } from '../../compiler/syntax';
import { isPromise, membersOf, returnTypesOf, typeOf } from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, type OperatorCall } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import { uncaughtDialectOf } from '../../recognition/unlisted-calls';
import { isNestedOnPurpose } from '../no-nested-result/nested-on-purpose';
import {
  isExit,
  outputsOf,
  valuesWrappedBy,
  wrappedByUnlisted,
  type WrappedValue,
} from '../../recognition/wrapped-values';

export interface Unawaited {
  readonly call: OperatorCall;
  /** The promise, where it is not the answer of a callback but an argument itself, or what a generator returns. */
  readonly promise?: ts.Node;
}

const STEP_ROLES = new Set(['map-error', 'flat-map', 'recover', 'tap', 'tap-error']);
const skipsPromises = ({ role, awaits }: Operator): boolean => !awaits && STEP_ROLES.has(role);
const isPromised = (type: ts.Type): boolean => type.symbol?.name === 'Promise';

function returnsPromise(project: Project, callback: ts.Node): boolean {
  if (isFunction(callback)) return isAsync(callback) && !isGenerator(callback);
  const returned = declaredTypesOf(project, callback).flatMap((type) => returnTypesOf(project, type));
  return returned.length > 0 && returned.every(isPromised);
}

function isPromiseAsValue(project: Project, wrapped: WrappedValue, isCertain: boolean): boolean {
  const { call, callback, node, track, isCallback, isAwaited } = wrapped;
  // An async generator waits for what it returns.
  if (track !== 'ok' || isAwaited || (!isCallback && isFunction(callback.node) && isAsync(callback.node))) return false;
  const isMade = ts.isCallExpression(node) || ts.isNewExpression(node);
  const isFound = isCallback
    ? returnsPromise(project, node)
    : isMade && mayHaveType(project, node, isPromised) && isPromised(typeOf(project, node));
  if (!isFound) return false;
  const holdsPromise = (): boolean =>
    outputsOf(project, call).some(({ values }) => values.some((value) => membersOf(project, value).some(isPromise)));
  return (isCertain || holdsPromise()) && !isNestedOnPurpose(project, wrapped, 'promise');
}

/** Whether declarations alone show a promise among the arguments of a library's function, or from one of them. */
function isGivenPromise(project: Project, call: ts.CallExpression): boolean {
  const isPromiseCall = (node: ts.Node): boolean =>
    ts.isCallExpression(node) &&
    !!referenceText(node.expression) &&
    nameOf(node.expression) !== 'pipe' &&
    !uncaughtDialectOf(project, node) &&
    returnsPromise(project, node.expression);
  const givesPromise = (node: ts.Node): boolean =>
    isFunction(node) ? isAsync(node) || returnValuesOf(node).some(isPromiseCall) : isPromiseCall(node);
  return call.arguments.length > 0 && !!uncaughtDialectOf(project, call) && call.arguments.some(givesPromise);
}

/** The operator call here, if it is given a promise that nothing waits for. */
export function unawaitedAt(project: Project, node: ts.CallExpression): Unawaited | undefined {
  const value =
    valuesWrappedBy(project, node).find((one) => isPromiseAsValue(project, one, !isExit(one.call.operator.role))) ??
    (isGivenPromise(project, node) ? wrappedByUnlisted(project, node) : []).find((one) =>
      isPromiseAsValue(project, one, false),
    );
  if (value) {
    const isDirect = !isFunction(value.callback.node) ? !value.isCallback : value.call.operator.role === 'generator';
    return { call: value.call, promise: isDirect ? value.node : undefined };
  }
  const call = mayCall(project, node, skipsPromises) ? operatorCallAt(project, node) : undefined;
  if (!call || !skipsPromises(call.operator)) return undefined;
  // A side effect that merely returns a promise is often meant to be left running, so only `async` counts.
  const isUnawaited = call.callbacks.some(
    ({ slot, node: callback }) => (slot === 'value' || slot === 'error') && returnsPromise(project, callback),
  );
  return isUnawaited ? { call } : undefined;
}
