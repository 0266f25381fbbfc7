// Promises that an operator does not wait for.
import * as ts from '../../compiler';
import { mayHaveType, declaredTypesOf } from '../../compiler/declared-types';
import { isAsync, isFunction, isGenerator } from '../../compiler/syntax';
import { isPromise, membersOf, returnTypesOf, typeOf } from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { operatorCallWhere, type OperatorCall } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import { isNestedOnPurpose } from '../../flow/intentional-nesting';
import { outputsOf, valuesWrappedBy, type WrappedValue } from '../../flow/wrapped-values';
import { isExit } from '../../flow/roles';

export interface UnawaitedPromise {
  readonly call: OperatorCall;
  /** The promise, if it is an argument or a generator's return value. It is missing if a callback returns it. */
  readonly promise?: ts.Node;
}

const CALLBACK_ROLES = new Set(['map-error', 'flat-map', 'recover', 'tap', 'tap-error']);
const doesNotAwait = ({ role, awaits }: Operator): boolean => !awaits && CALLBACK_ROLES.has(role);
const isNativePromise = (type: ts.Type): boolean => type.symbol?.name === 'Promise';

function returnsNativePromise(project: Project, callback: ts.Node): boolean {
  if (isFunction(callback)) return isAsync(callback) && !isGenerator(callback);
  const returned = declaredTypesOf(project, callback).flatMap((type) => returnTypesOf(project, type));
  return returned.length > 0 && returned.every(isNativePromise);
}

function isPromiseAsValue(project: Project, wrapped: WrappedValue): boolean {
  const { call, callback, node, track, isCallback, isAwaited } = wrapped;
  // An async generator awaits its return value.
  if (track !== 'ok' || isAwaited || (!isCallback && isFunction(callback.node) && isAsync(callback.node))) return false;
  const isCallOrNew = ts.isCallExpression(node) || ts.isNewExpression(node);
  const isPromiseHere = isCallback
    ? returnsNativePromise(project, node)
    : isCallOrNew && mayHaveType(project, node, isNativePromise) && isNativePromise(typeOf(project, node));
  if (!isPromiseHere) return false;
  const holdsPromise = (): boolean =>
    outputsOf(project, call).some(({ values }) => values.some((value) => membersOf(project, value).some(isPromise)));
  // A lazy `match` or fallback may run its handler's result, so there the output type has to confirm it.
  return (!isExit(call.operator.role) || holdsPromise()) && !isNestedOnPurpose(project, wrapped, 'promise');
}

/** The operator call here, if it is given a promise that nothing waits for. */
export function unawaitedPromiseAt(project: Project, node: ts.CallExpression): UnawaitedPromise | undefined {
  const value = valuesWrappedBy(project, node).find((one) => isPromiseAsValue(project, one));
  if (value) {
    const isDirect = !isFunction(value.callback.node) ? !value.isCallback : value.call.operator.role === 'generator';
    return { call: value.call, promise: isDirect ? value.node : undefined };
  }
  const call = operatorCallWhere(project, node, doesNotAwait);
  if (!call) return undefined;
  // A side effect that merely returns a promise is often meant to be left running, so only `async` counts.
  const isUnawaited = call.callbacks.some(
    ({ slot, node: callback }) => (slot === 'value' || slot === 'error') && returnsNativePromise(project, callback),
  );
  return isUnawaited ? { call } : undefined;
}
