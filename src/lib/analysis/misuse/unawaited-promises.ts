// Promises that an operator does not wait for.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, type Callback, type OperatorCall } from '../../recognition/calls';
import { mayBe, outlineOf } from '../../compiler/declared-types';
import type { Project } from '../../recognition/project';
import { returnTypesOf, typeOf } from '../../compiler/types';
import { isAsync, isFunction, isGenerator, outcomesOf, returnedBy } from '../../compiler/syntax';
import { isWanted } from '../nesting/nested-on-purpose';

const WAITING_ROLES = new Set(['map', 'map-error', 'flat-map', 'recover', 'tap', 'tap-error', 'try', 'ok']);
const skipsPromises = ({ role, awaits }: Operator): boolean => !awaits && WAITING_ROLES.has(role);

function givesPromise(project: Project, callback: ts.Node): boolean {
  const isPromised = (type: ts.Type): boolean => type.symbol?.name === 'Promise';
  if (!isFunction(callback)) {
    const returned = outlineOf(project, callback).flatMap((type) => returnTypesOf(project, type));
    return returned.length > 0 && returned.every(isPromised);
  }
  const outcomes = returnedBy(callback).flatMap(outcomesOf).filter(ts.isCallExpression);
  return (
    isAsync(callback) || outcomes.some((node) => mayBe(project, node, isPromised) && isPromised(typeOf(project, node)))
  );
}

/** The operator call here, if it has a callback whose promise nothing waits for. */
export function unawaitedAt(project: Project, node: ts.CallExpression): OperatorCall | undefined {
  const call = mayCall(project, node, skipsPromises) ? operatorCallAt(project, node) : undefined;
  if (!call || !skipsPromises(call.operator)) return undefined;
  const { role } = call.operator;
  const keepsValue = role === 'map' || role === 'try' || role === 'ok';
  const isUnawaited = ({ slot, node: callback }: Callback): boolean => {
    if (slot !== 'value' && slot !== 'error' && slot !== 'body') return false;
    // A side effect that merely returns a promise is often meant to be left running.
    if (!keepsValue && isFunction(callback)) return isAsync(callback);
    return !isGenerator(callback) && givesPromise(project, callback);
  };
  return call.callbacks.some(isUnawaited) && !(keepsValue && isWanted(project, node, 'promise')) ? call : undefined;
}
