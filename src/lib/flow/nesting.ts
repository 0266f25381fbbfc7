// Results that are put inside a success.
import ts from 'typescript';
import type { Operator } from '../dialects/model';
import { structural } from '../dialects/structural';
import { mayCall, operatorCallAt, type Callback, type OperatorCall } from '../recognition/calls';
import { onwardFrom } from '../recognition/chains';
import { outlineOf } from '../recognition/declared';
import type { Project } from '../recognition/project';
import { resultOfType, type ResultType } from '../recognition/results';
import { returnTypesOf, typeOf } from '../recognition/types';
import { eventualResult, eventualResultAt, mayHold, resultAt } from '../recognition/values';
import { carriedTo, isAsync, isFunction, outcomesOf, returnedBy } from '../syntax';
import { lossesIn } from './losses';
import { isWanted } from './wanted';

export interface Nesting {
  readonly call: OperatorCall;
  readonly inner: ResultType;
  /** The expression that gives the inner Result, or the callback's name. */
  readonly node: ts.Node;
}

const wraps = ({ role, flattens }: Operator): boolean =>
  !flattens && (role === 'map' || role === 'ok' || role === 'generator');

function resultsFrom(project: Project, { operator }: OperatorCall, { node, slot }: Callback): Omit<Nesting, 'call'>[] {
  const at = (one: ts.Node, inner: ResultType | undefined): Omit<Nesting, 'call'>[] =>
    inner ? [{ node: one, inner }] : [];
  if (slot === 'data') return at(node, resultAt(project, node));
  if (slot !== 'value' && slot !== 'body') return [];
  if (isFunction(node)) {
    // An async callback that is not awaited gives a promise, which is another mistake.
    if (isAsync(node) && !operator.awaits && operator.role !== 'generator') return [];
    const find = operator.awaits ? eventualResultAt : resultAt;
    const isAwaited = (one: ts.Node): boolean => ts.isAwaitExpression(one.parent);
    return returnedBy(node)
      .flatMap(outcomesOf)
      .flatMap((one) => at(one, (isAwaited(one) ? eventualResultAt : find)(project, one)));
  }
  if (!outlineOf(project, node).some((type) => returnTypesOf(project, type).some((one) => mayHold(project, one))))
    return [];
  const results = returnTypesOf(project, typeOf(project, node)).map((type) =>
    (operator.awaits ? eventualResult : resultOfType)(project, type),
  );
  return results.every(Boolean) ? at(node, results[0]) : [];
}

/** Whether the whole chain is dropped, and so reported as that. */
function isDropped(project: Project, start: ts.Node): boolean {
  let node = start;
  for (let onward = onwardFrom(project, node); onward; onward = onwardFrom(project, node)) node = onward.end;
  return ts.isExpressionStatement(carriedTo(node).parent) && lossesIn(project, node).length > 0;
}

export function nestingsIn(project: Project, node: ts.CallExpression): Nesting[] {
  const call = mayCall(project, node, wraps) ? operatorCallAt(project, node) : undefined;
  if (!call || !wraps(call.operator)) return [];
  // A home-made shape inside a library's Result is more often a payload, such as a response body, than a second track.
  const isMistake = ({ inner }: { inner: ResultType }): boolean =>
    !inner.carrier.handle && (inner.dialect !== structural || call.dialect === structural);
  const found = call.callbacks.flatMap((callback) => resultsFrom(project, call, callback)).filter(isMistake);
  if (
    found.length === 0 ||
    isWanted(project, node, (type) => !!eventualResult(project, type)) ||
    isDropped(project, node)
  )
    return [];
  return (call.operator.role === 'generator' ? found : found.slice(0, 1)).map((one) => ({ ...one, call }));
}
