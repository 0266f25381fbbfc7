// Results that are put inside a success.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import { mayCall, operatorCallAt, type Callback, type OperatorCall } from '../../recognition/calls';
import { linksOf, onwardFrom } from '../../recognition/chains';
import { dialectOf } from '../../recognition/libraries';
import type { Project } from '../../recognition/project';
import { canFail, resultOfType, type ResultType } from '../../recognition/results';
import { declarationOf, variableOf } from '../../compiler/symbols';
import { isNullish, isUntyped, returnTypesOf, typeOf } from '../../compiler/types';
import { eventualResult, eventualResultAt, mayReturnResult, resultAt } from '../../recognition/values';
import {
  carriedTo,
  isAsync,
  isFunction,
  isGenerator,
  outcomesOf,
  pathOf,
  returnedBy,
  wrapped,
} from '../../compiler/syntax';
import { lossesIn } from '../losses/dropped-values';
import { isSeen } from '../losses/failure-is-seen';
import { isWanted } from './nested-on-purpose';

export interface Nesting {
  readonly call: OperatorCall;
  readonly inner: ResultType;
  /** The expression that gives the inner Result, or the callback's name. */
  readonly node: ts.Node;
}

const wraps = ({ role, flattens }: Operator): boolean =>
  !flattens && (role === 'map' || role === 'ok' || role === 'generator');

/** A literal is data, whatever its shape. */
const isWrittenOut = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isFunction(node);

/** A Result that the callback took out of a success, such as a cached Effect, was nested on purpose by whoever made it. */
function wasInside(project: Project, node: ts.Node, callback: ts.Node): boolean {
  const declaration = variableOf(project, node)?.parent;
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : node;
  return declaration?.parent === callback || (!!value && ts.isYieldExpression(value));
}

function resultsFrom(project: Project, call: OperatorCall, { node, slot }: Callback): Nesting[] {
  const { operator } = call;
  const at = (one: ts.Node, inner: ResultType | undefined): Nesting[] => (inner ? [{ call, node: one, inner }] : []);
  if (slot === 'data') return isWrittenOut(node) ? [] : at(node, resultAt(project, node));
  if (slot !== 'value' && slot !== 'body') return [];
  // Where a generator runner also takes a plain function, that function's Result is the outcome.
  if (operator.role === 'generator' && !isGenerator(node)) return [];
  if (isFunction(node)) {
    // An async callback that is not awaited gives a promise, which is another mistake.
    if (isAsync(node) && !operator.awaits && operator.role !== 'generator') return [];
    const find = operator.awaits ? eventualResultAt : resultAt;
    const isAwaited = (one: ts.Node): boolean => ts.isAwaitExpression(one.parent);
    return returnedBy(node)
      .flatMap(outcomesOf)
      .filter((one) => !isWrittenOut(one) && !wasInside(project, one, node))
      .flatMap((one) => at(one, (isAwaited(one) ? eventualResultAt : find)(project, one)));
  }
  if (!mayReturnResult(project, node)) return [];
  const results = returnTypesOf(project, typeOf(project, node)).map((type) =>
    (operator.awaits ? eventualResult : resultOfType)(project, type),
  );
  return results.every(Boolean) ? at(node, results[0]) : [];
}

function isFromLibrary(project: Project, node: ts.Node): boolean {
  const file = declarationOf(project, node)?.getSourceFile();
  return !!file && !!dialectOf(project, file);
}

/** Whether the inner Result is more likely to be data than a second failure track. */
function isPayload(project: Project, { call, inner, node }: Nesting): boolean {
  // A home-made shape in a library's Result is mostly a response body or the like.
  if (inner.carrier.handle || (inner.dialect === structural && call.dialect !== structural)) return true;
  if (inner.carrier.timing === 'lazy' && pathOf(node)) {
    // Wrapping an action that has a name is how one is handed out, and the library's empty one has nothing to run.
    const isEmpty = !canFail(inner) && inner.values.some(isNullish) && isFromLibrary(project, node);
    const isHandedOut = call.operator.role === 'ok' || call.callbacks.some(({ slot }) => slot === 'data');
    if (isHandedOut || isEmpty) return true;
  }
  // Libraries with lazy types also use their eager one for plain two-way choices.
  const isChoice =
    !canFail(inner) || (call.operator.role === 'ok' && operatorCallAt(project, node)?.operator.role === 'err');
  return call.carrier.timing === 'lazy' && inner.carrier.timing === 'eager' && isChoice;
}

/** A chain that has dealt with its own failure loses nothing by being nested. */
function isHandled(project: Project, { inner, node }: Nesting): boolean {
  if (inner.carrier.timing === 'lazy') return false;
  const callbacks = linksOf(project, node).flatMap(({ steps }) => steps.flatMap(({ call }) => call?.callbacks ?? []));
  return callbacks.some(({ slot }) => slot === 'error') && isSeen({ project, allow: [], depth: 0 }, node);
}

const isCastToAny = (project: Project, node: ts.Node): boolean =>
  ts.isAsExpression(wrapped(node)) && isUntyped(typeOf(project, wrapped(node)));

/** Whether the whole chain is dropped, and so reported as that. */
function isDropped(project: Project, start: ts.Node): boolean {
  let node = start;
  for (let onward = onwardFrom(project, node); onward; onward = onwardFrom(project, node)) node = onward.end;
  return ts.isExpressionStatement(carriedTo(node).parent) && lossesIn(project, node).length > 0;
}

export function nestingsIn(project: Project, node: ts.CallExpression): Nesting[] {
  const call = mayCall(project, node, wraps) ? operatorCallAt(project, node) : undefined;
  if (!call || !wraps(call.operator)) return [];
  const found = call.callbacks
    .flatMap((callback) => resultsFrom(project, call, callback))
    .filter((one) => !isPayload(project, one) && !isHandled(project, one) && !isCastToAny(project, one.node));
  if (found.length === 0 || isWanted(project, node, 'result') || isDropped(project, node)) return [];
  return call.operator.role === 'generator' ? found : found.slice(0, 1);
}
