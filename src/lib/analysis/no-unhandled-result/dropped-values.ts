// What is lost when an expression's value goes nowhere.
import * as ts from '../../compiler';
import { mayHaveType } from '../../compiler/declared-types';
import { fastFlatMap } from '../../compiler/lists';
import { isBindingName } from '../../compiler/patterns';
import {
  isFunction,
  isLogical,
  memberOf,
  outermostWrapper,
  possibleValuesOf,
  referenceText,
  skipAwait,
} from '../../compiler/syntax';
import { callSignaturesOf, promisedType, typeOf } from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { hasSideEffects, ignoresArgument } from '../../flow/failures/callbacks';
import { failureAt, isLazy } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { isExpectedToThrow } from '../../flow/failures/expected-throws';
import { isLost, isLostAt } from '../../flow/failures/lost-failures';
import { returnsStoredValue } from '../../flow/failures/returned-again';
import { isAllowed, isWaivingName } from '../../flow/failures/waivers';
import { isExit, wrapsWholeResult } from '../../flow/roles';
import { inputBefore, inputOf, sourcesOf, stepBefore } from '../../flow/sources';
import { placesOf, returnedBy } from '../../flow/syntax/backward';
import { builtInAt } from '../../flow/syntax/built-ins';
import { search, type Tracked, type Verdict } from '../../flow/syntax/search';
import { someUse } from '../../flow/uses';
import { operatorCallAt } from '../../recognition/calls';
import { chainEndingIn, linkAt, linksOf, type Step } from '../../recognition/chains';
import { isNeverSent } from '../../recognition/clients';
import { guardMember, guardTrack } from '../../recognition/guards';
import { dialectDeclaring } from '../../recognition/libraries';
import { isAssertion } from '../../recognition/listed-callers';
import type { MustUse } from '../../recognition/must-use';
import { calleeDeclaration } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { resultOfType, type ResultType } from '../../recognition/results';
import { type ContainedResult, containedResultsAt, eventualResultAt, mayContainResult } from '../../recognition/values';
import { mustUseLossAt } from './must-use-values';

export interface Loss extends ContainedResult {
  readonly node: ts.Node;
  /**
   * A Result is `dropped`, a lazy one is `neverRun`, a query is `neverSent`, or the Result is only `tested` or converted
   * and that value is dropped. With `mustUse`, all that is known of the value is that it must be used.
   */
  readonly kind: 'dropped' | 'neverRun' | 'neverSent' | 'tested' | 'mustUse';
  readonly mustUse?: MustUse;
}

/** Whether the success at this place can be a whole Result that an operator such as `either` has put there. */
function judgeSuccess(project: Project, at: Tracked): Verdict {
  const { node, afterSteps } = at;
  const step = stepBefore(project, at);
  if (step) return step.call ? wrapsWholeResult(step.call) || (sourcesOf(project, at) ?? false) : [inputBefore(at)];
  // A Result that a map or a wrapper puts inside a success is nested, which is another mistake.
  if (!at.path.includes('ok')) return false;
  if (afterSteps === 0 || at.path[0] === 'function' || linkAt(project, node)) return sourcesOf(project, at) ?? false;
  if (!ts.isCallExpression(node)) return false;
  const call = operatorCallAt(project, node);
  if (call) return call.operator.role === 'combine' && (call.args.length > 1 || (sourcesOf(project, at) ?? false));
  const declaration = calleeDeclaration(project, node.expression);
  if (!declaration || dialectDeclaring(project, declaration))
    return node.arguments.filter(isFunction).map((one) => returnedBy(one, at.path));
  const mayHoldResult = (type: ts.Type): boolean =>
    !!resultOfType(project, type)?.values.some((value) => mayContainResult(project, value));
  return mayHaveType(project, node, mayHoldResult);
}

/** This check avoids the type of most `yield*` statements, which is expensive to compute. */
function mayYieldResult(project: Project, { expression, asteriskToken }: ts.YieldExpression): boolean {
  return !!asteriskToken && !!expression && !!search(placesOf(expression, ['ok']), (at) => judgeSuccess(project, at));
}

const leavesChain = ({ role }: Operator): boolean => !!guardTrack(role) || role === 'convert' || isExit(role);

/** `stored.map(double);` does nothing at all, so it is a mistake even if other code reads `stored`. */
function isUnusedConversion(project: Project, node: ts.Node): boolean {
  const links = linksOf(project, node);
  const isPure = ({ call }: Step): boolean =>
    !!call && call.carrier.timing !== 'lazy' && !call.callbacks.some((one) => hasSideEffects(project, one.node));
  return (
    links.length > 0 &&
    !!referenceText(links.at(-1)?.input ?? node) &&
    links.every(({ steps }) => steps.length > 0 && steps.every(isPure))
  );
}

/** The loss in an expression that is no Result itself: a test, a conversion, or the exit of a lazy chain. */
function lossInConversion(context: LossContext, node: ts.Node): Loss | undefined {
  const { project } = context;
  const { parent } = outermostWrapper(node);
  // In `r.isOk() || retry()` the value decides something.
  if (isLogical(parent) && parent.left === outermostWrapper(node)) return undefined;
  const loss = (kind: Loss['kind'], result: ResultType | undefined): Loss | undefined =>
    result && { node, kind, result, inPromise: false, inArray: false };
  if (!ts.isCallExpression(node)) {
    const guard = guardMember(project, node);
    return guard?.isMethod === false ? loss('tested', guard.result) : undefined;
  }
  const { link, call: last } = chainEndingIn(project, node, leavesChain) ?? {};
  if (!link || !last) return undefined;
  const result = eventualResultAt(project, link.input);
  if (last.carrier.timing === 'lazy') {
    return callSignaturesOf(project, typeOf(project, node)).length > 0
      ? loss('neverRun', result && { ...result, carrier: last.carrier })
      : undefined;
  }
  const ignoresResult = last.callbacks.some((one) => one.slot === 'result' && ignoresArgument(project, one.node));
  if ((isExit(last.operator.role) && !ignoresResult) || result?.carrier.handle) return undefined;
  const input = inputOf(project, last, ['err']);
  const isPlainTest = !!guardTrack(last.operator.role) && link.steps.length === 1 && !!referenceText(link.input);
  const isLostHere = (): boolean =>
    (!!failureAt(project, link.input) && isUnusedConversion(project, node)) || (!!input && isLostAt(context, [input]));
  return isPlainTest || isLostHere() ? loss('tested', result) : undefined;
}

/** Whether `await`, `then` or a function such as `Promise.all` takes this value, which starts a lazy thenable. */
function isAwaited(project: Project, node: ts.Node, { inArray }: ContainedResult): boolean {
  if (builtInAt(project, node)?.name.startsWith('Promise.')) return true;
  return someUse(project, { node, path: inArray ? ['list'] : [] }, ({ kind, builtIn, path, next }) => {
    if (builtIn) return builtIn.name === 'then' || builtIn.name.startsWith('Promise.');
    if (kind !== 'moved' || next.some((one) => isBindingName(one.node))) return false;
    return (path.length === 0 && next.some((one) => ts.isAwaitExpression(one.node))) || undefined;
  });
}

/** Whether the work has not started, and nothing here starts it. */
function isNeverStarted(project: Project, held: ContainedResult, node: ts.Node): boolean {
  if (!isLazy(held)) return isNeverSent(held, node) && !isAwaited(project, node, held);
  return !promisedType(project, held.result.type) || !isAwaited(project, node, held);
}

function lossOf(context: LossContext, node: ts.Node): Loss | undefined {
  const { project } = context;
  const isYield = ts.isYieldExpression(node);
  const isValue =
    ts.isCallExpression(node) ||
    ts.isIdentifier(node) ||
    !!memberOf(node) ||
    ts.isNewExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTaggedTemplateExpression(node);
  if (ts.isIdentifier(node) && isWaivingName(node.text)) return undefined;
  if (isYield ? !mayYieldResult(project, node) : !isValue) return undefined;

  const contained = containedResultsAt(project, node);
  if (contained.length === 0) return lossInConversion(context, node);
  const unstarted = contained.find((one) => isNeverStarted(project, one, node));
  const held = unstarted ?? failureAt(project, node);
  if (!held || returnsStoredValue(project, node, held)) return undefined;
  // The Result of such a request is kept elsewhere too, so it is lost only to code that waits for it and carries on.
  if (held.isAbortable && !isAwaited(project, node, held)) return undefined;
  if (!unstarted)
    return isLost(context, node) || isUnusedConversion(project, node) ? { ...held, node, kind: 'dropped' } : undefined;
  const isExcused = isYield || (ts.isCallExpression(node) ? isAllowed(context, node.expression) : unstarted.inPromise);
  return isExcused ? undefined : { ...unstarted, node, kind: unstarted.query ? 'neverSent' : 'neverRun' };
}

/** The name of the first method in a chain whose call can fail, or else is lazy, unless the chain starts as a Result. */
export function failingMethodOf(project: Project, chain: ts.Node): ts.Node | undefined {
  const links: ts.Node[] = [];
  for (
    let link: ts.Node | undefined = chain;
    link;
    link = ts.isCallExpression(link) ? memberOf(link.expression)?.object : undefined
  )
    links.unshift(link);
  const first = links.find((link) => failureAt(project, link) ?? containedResultsAt(project, link).some(isLazy));
  return ts.isCallExpression(first) ? memberOf(first.expression)?.nameNode : undefined;
}

/** The losses if this expression's value goes nowhere, each at the expression that produced it. */
export function lossesIn(context: LossContext, expression: ts.Node): Loss[] {
  const values = possibleValuesOf(expression).filter((node) => !isAssertion(node));
  // The left of `a ?? b` is there to be tested, and often to be filled in.
  const produced = values.length > 1 ? values.filter((node) => !referenceText(skipAwait(node))) : values;
  const losses = fastFlatMap(
    produced,
    (node) => lossOf(context, node) ?? mustUseLossAt(context, node, { node, path: [] }) ?? [],
  );
  return losses.filter(({ node, kind }) => kind === 'neverRun' || kind === 'neverSent' || !isExpectedToThrow(node));
}
