// Results, and errors that are meant to be yielded, that are put inside a success or a failure.
import * as ts from '../../compiler';
import { mayHaveType } from '../../compiler/declared-types';
import { declarationOf } from '../../compiler/symbols';
import { isDiscarded, isInside, outermostValueParent, referenceText } from '../../compiler/syntax';
import { isErrorObject, isNullish, isPromise, membersOf, returnTypesOf, typeOf } from '../../compiler/types';
import { provenTrack } from '../../flow/control/proven-track';
import { failureAt } from '../../flow/failures/contained-failures';
import { lossContext } from '../../flow/failures/context';
import { isLost, isReportedAsDropped } from '../../flow/failures/lost-failures';
import { isNestedOnPurpose } from '../../flow/intentional-nesting';
import { isExit } from '../../flow/roles';
import { outputOf, someUse } from '../../flow/uses';
import { outputsOf, valuesWrappedBy, type WrappedValue, wrapsPromised } from '../../flow/wrapped-values';
import { callbackReturnOf } from '../../recognition/callback-returns';
import { type OperatorCall, operatorCallAt } from '../../recognition/calls';
import { linksOf, nextLinkOf } from '../../recognition/chains';
import { dialectDeclaring } from '../../recognition/libraries';
import type { Project } from '../../recognition/project';
import { canFail, resultOfType, type ResultType } from '../../recognition/results';
import { eventualResult, eventualResultAt, mayReturnResult, resultAt } from '../../recognition/values';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';

export interface Nesting extends WrappedValue {
  readonly inner: ResultType;
}

export type NestingSite = 'map' | 'ok' | 'generator' | 'wrapper' | 'mapError' | 'error' | 'handler' | 'promised';

/** How it came to be inside, which decides what the fix is. */
export function nestingSiteOf(
  project: Project,
  { call: { operator }, track, callback, isAwaited }: WrappedValue,
): NestingSite {
  const { role } = operator;
  if (track === 'err') return callback.slot === 'error' ? 'mapError' : 'error';
  if (isExit(role)) return 'handler';
  if (wrapsPromised(operator)) return 'promised';
  if (role === 'generator') return role;
  if (role === 'map') {
    // Few flat-maps take a promise, so an operator that waits for one is fixed as a wrapper is.
    const given = isAwaited ? returnTypesOf(project, typeOf(project, callback.node)) : [];
    return given.some(isPromise) ? 'wrapper' : 'map';
  }
  if (role === 'ok' && callback.slot === 'data') return 'ok';
  return operator.flatTwin ? 'map' : 'wrapper';
}

function innerOf(project: Project, { node, isCallback, isAwaited, track }: WrappedValue): ResultType | undefined {
  // A failure that is passed on as the error of another is still a failure.
  if (track === 'err' && !isCallback && !ts.isCallExpression(node)) return undefined;
  if (!isCallback) return (isAwaited ? eventualResultAt : resultAt)(project, node);
  if (!mayReturnResult(project, node)) return undefined;
  const results = returnTypesOf(project, typeOf(project, node)).map((type) =>
    (isAwaited ? eventualResult : resultOfType)(project, type),
  );
  return results.every(Boolean) ? results[0] : undefined;
}

/** Whether the inner one is lazy and nothing starts it. To wait for a lazy thenable starts it. */
export function neverRuns({ call, inner, isAwaited }: Nesting): boolean {
  if (call.operator.wrapsOutcome) return false;
  return inner.carrier.timing === 'lazy' && !(isAwaited && inner.members.some((one) => one.getProperty('then')));
}

/** Some error mappers are asked for a Result, and the handlers of some lazy matches are run. The types show which. */
function staysInside(project: Project, { call, inner, callback }: Nesting): boolean {
  if (callback.slot === 'mapper') return !callbackReturnOf(project, call.node, callback.node)?.result;
  if (!isExit(call.operator.role)) return true;
  const values = outputsOf(project, call).flatMap((output) => output.values.flatMap((one) => membersOf(project, one)));
  return values.some((value) => inner.members.includes(value));
}

function isFromLibrary(project: Project, node: ts.Node): boolean {
  return !!dialectDeclaring(project, declarationOf(project, node));
}

/** Whether the error of this operator's Result gets to any code but a recovery from it. */
function isErrorRead(project: Project, call: OperatorCall): boolean {
  return someUse(project, outputOf(project, call, ['err']), ({ kind, path, step }) => {
    if (step?.call?.operator.role === 'recover') return false;
    return kind === 'moved' ? path.length === 0 || undefined : kind !== 'container';
  });
}

/** Whether the inner Result is lazy and never runs, or has a failure that is neither ruled out nor handled. */
function hasSomethingToLose(project: Project, nesting: Nesting): boolean {
  const { inner, node, track, call } = nesting;
  if (neverRuns(nesting)) {
    const isEmpty =
      !nesting.isCallback &&
      !!referenceText(node) &&
      !canFail(inner) &&
      inner.values.some(isNullish) &&
      isFromLibrary(project, node);
    return !isEmpty;
  }
  if (inner.carrier.handle && (nesting.isCallback || !failureAt(project, node))) return false;
  // A success that is used as an error was meant as a recovery. A nested failure matters only if the error is read.
  if (track === 'err') {
    const onlyFails = inner.values.length === 0 || operatorCallAt(project, node)?.operator.role === 'err';
    return inner.dialect === call.dialect && !inner.isValueOrError && !(onlyFails && !isErrorRead(project, call));
  }
  if (referenceText(node) && !nesting.isCallback) return provenTrack(project, node) !== 'ok';
  // A success inside a success is a map that was meant as a flat-map.
  if (!canFail(inner))
    return inner.errors.length === 0 && inner.dialect === call.dialect && nestingSiteOf(project, nesting) !== 'wrapper';
  const callbacks = linksOf(project, node).flatMap(({ steps }) => steps.flatMap((step) => step.call?.callbacks ?? []));
  return !callbacks.some(({ slot }) => slot === 'error') || isLost(lossContext(project), node);
}

/** Whether the whole chain is dropped, and so reported as that. */
function isDropped(project: Project, start: ts.Node): boolean {
  let node = start;
  for (let onward = nextLinkOf(project, node); onward; onward = nextLinkOf(project, node)) node = onward.end;
  const { parent } = outermostValueParent(node);
  const statement = ts.isYieldExpression(parent) ? parent : node;
  return isDiscarded(statement) && isReportedAsDropped(project, statement);
}

/** Each `return` of a generator is fixed on its own. For any other operator, one edit fixes a whole track. */
function distinct<Found extends WrappedValue>(found: readonly Found[]): Found[] {
  return found.filter(
    (one, index) =>
      one.call.operator.role === 'generator' || found.findIndex(({ track }) => track === one.track) === index,
  );
}

export function nestingsIn(project: Project, node: ts.CallExpression): Nesting[] {
  const found = valuesWrappedBy(project, node)
    .flatMap((wrapped): Nesting[] => {
      const inner = innerOf(project, wrapped);
      return inner ? [{ ...wrapped, inner }] : [];
    })
    .filter((one) => staysInside(project, one) && hasSomethingToLose(project, one))
    .filter((one) => one.call.operator.role === 'tap' || !isNestedOnPurpose(project, one, one.inner));
  return found.length === 0 || isDropped(project, node) ? [] : distinct(found);
}

/** Errors that are built on the spot and made the value of a success, though yielding them would fail. */
export function errorsAsSuccessIn(project: Project, node: ts.CallExpression): WrappedValue[] {
  const found = valuesWrappedBy(project, node).filter((one) => {
    const { role } = one.call.operator;
    // A call that `sync` defers is made for what it does, not for what it gives.
    const isDeferred = role === 'ok' && one.callback.slot === 'body';
    const isBuilt = ts.isNewExpression(one.node) || (ts.isCallExpression(one.node) && !isDeferred);
    if (one.track !== 'ok' || !isBuilt || one.isCallback || role === 'try' || isExit(role) || !isInside(one.node, node))
      return false;
    const library =
      mayHaveType(project, one.node, isErrorObject) && yieldableErrorOf(project, typeOf(project, one.node));
    return !!library && library.dialect === one.call.dialect && !isNestedOnPurpose(project, one, 'error');
  });
  return found.length === 0 || isDropped(project, node) ? [] : distinct(found);
}
