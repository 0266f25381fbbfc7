// What an operator puts on one of its tracks just as it is given.
import * as ts from '../compiler';
import { declaredSignaturesOf } from '../compiler/declared-types';
import { isAsync, isFunction, isGenerator, possibleValuesOf, referenceText, returnValuesOf } from '../compiler/syntax';
import { returnTypesOf, typeOf } from '../compiler/types';
import type { Operator, Track } from '../dialects/model';
import { operatorCallWhere, type Callback, type OperatorCall } from '../recognition/calls';
import { cached, type Project } from '../recognition/project';
import type { ResultType } from '../recognition/results';
import { containedResultsOfType } from '../recognition/values';
import { isExit, wrappedTrackOf, wrapsAnything } from './roles';

export interface WrappedValue {
  readonly call: OperatorCall;
  readonly callback: Callback;
  readonly track: Track;
  /** The expression that gives the value or, with `isCallback`, a function that returns it. */
  readonly node: ts.Node;
  readonly isCallback: boolean;
  /** Whether a promise is waited for first, so that its value is what is wrapped. */
  readonly isAwaited: boolean;
}

/** Whether the operator flattens a returned Result, but treats one from an `async` callback as a plain value. */
export const wrapsPromised = ({ flattens, flattensPromised, awaits, catches }: Operator): boolean =>
  !!flattens && !flattensPromised && !!awaits && catches === 'async';

const mayWrap = (operator: Operator): boolean =>
  (wrapsAnything(operator.role) && !operator.flattens) || wrapsPromised(operator) || !!operator.wrapsOutcome;

function wrappedFrom(project: Project, call: OperatorCall, callback: Callback): WrappedValue[] {
  const { role, awaits } = call.operator;
  const { node, slot } = callback;
  const isPromised = wrapsPromised(call.operator) && isFunction(node) && isAsync(node);
  if (call.operator.flattens && !isPromised) return [];
  const track = (isPromised && role !== 'map-error') || call.operator.wrapsOutcome ? 'ok' : wrappedTrackOf(role, slot);
  // Where a generator runner also takes a plain function, that function's Result is the outcome.
  if (!track || (role === 'generator' && !isGenerator(node))) return [];
  const isAwaited = slot === 'promise' || (!!awaits && slot !== 'mapper');
  const at = (one: ts.Node, isCallback = false): WrappedValue => ({
    call,
    callback,
    track,
    node: one,
    isCallback,
    isAwaited: isAwaited || ts.isAwaitExpression(one.parent),
  });
  if (!isFunction(node)) {
    // Some wrappers take a function in place of their promise.
    const isCallable = (): boolean => !!referenceText(node) && declaredSignaturesOf(project, node).length > 0;
    const isValue = slot === 'data' || (slot === 'promise' && !isCallable());
    return isValue ? possibleValuesOf(node).map((one) => at(one)) : [at(node, true)];
  }
  if (slot === 'data') return [];
  // What an async callback gives is its promise, unless that is waited for.
  if (isAsync(node) && !isAwaited && role !== 'generator') return [at(node, true)];
  return returnValuesOf(node)
    .flatMap(possibleValuesOf)
    .map((one) => at(one));
}

/** A literal is data, whatever its shape. */
const isWrittenOut = ({ node, isCallback }: WrappedValue): boolean =>
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  ts.isLiteralExpression(node) ||
  (isFunction(node) && !isCallback);

export const valuesWrappedBy = cached((project, node: ts.CallExpression): readonly WrappedValue[] => {
  const call = node.arguments.length > 0 && operatorCallWhere(project, node, mayWrap);
  if (!call || (isExit(call.operator.role) && call.carrier.timing !== 'lazy')) return [];
  return call.callbacks.flatMap((callback) => wrappedFrom(project, call, callback)).filter((one) => !isWrittenOut(one));
});

/** The Results that a call makes or, if it is data-last, will make. */
export function outputsOf(project: Project, { node }: OperatorCall): ResultType[] {
  return resultsFrom(project, typeOf(project, node));
}

/** The Results that a type is, holds or returns. */
export function resultsFrom(project: Project, type: ts.Type): ResultType[] {
  return [type, ...returnTypesOf(project, type)]
    .flatMap((one) => containedResultsOfType(project, one))
    .map(({ result }) => result);
}
