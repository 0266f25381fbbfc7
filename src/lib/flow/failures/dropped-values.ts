// What is lost when an expression's value goes nowhere.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { fastFlatMap } from '../../compiler/lists';
import { mayCall } from '../../recognition/calls';
import { linkAt } from '../../recognition/chains';
import { changesReceiver, isNeverSent } from '../../recognition/clients';
import { exactTypeOf, mayHaveType, declaredTypesOf } from '../../compiler/declared-types';
import { guardMember, guardTrack } from '../../recognition/guards';
import { dialectOf } from '../../recognition/libraries';
import { calleeSymbols, isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { resultOfType, type ResultType } from '../../recognition/results';
import { isInProject } from '../../compiler/symbols';
import {
  callSignaturesOf,
  isNullish,
  promisedType,
  returnTypeOf,
  signatureOf,
  typeOf,
  unionParts,
} from '../../compiler/types';
import { eventualResultAt, containedResultsAt, mayContainResult, type ContainedResult } from '../../recognition/values';
import {
  skipWrappers,
  callOfArgument,
  outermostValueParent,
  memberOf,
  nameOf,
  possibleValuesOf,
  referenceText,
  skipAwait,
  outermostWrapper,
} from '../../compiler/syntax';
import type { Search } from '../../analysis/losses/fate';
import { isLost } from '../../analysis/losses/fate-so-far';
import { failureAt, isLazy } from '../../analysis/losses/held-failures';
import { isLogical } from '../../analysis/losses/idle-guards';
import { isAllowed, isWaived } from '../../analysis/losses/waivers';

export interface Loss extends ContainedResult {
  readonly node: ts.Node;
  /**
   * A Result is `dropped`, a lazy one is `neverRun`, a query is `neverSent`, or the Result is only `tested` or converted
   * and that answer is dropped.
   */
  readonly kind: 'dropped' | 'neverRun' | 'neverSent' | 'tested';
}

const BUILT_IN_MAKERS = new Set(['map', 'flatMap', 'from', 'all', 'resolve', 'then', 'call', 'apply']);

/** Whether a package's function is declared to give a `T` of its owner's, or nothing: what a cache holds, if anything. */
function givesWhatIsHeld(project: Project, call: ts.CallExpression): boolean {
  const declaration = signatureOf(project, call)?.declaration;
  const returned = declaration && !isInProject(project, declaration) ? returnTypeOf(project, declaration) : undefined;
  const parts = returned ? unionParts(promisedType(project, returned) ?? returned) : [];
  const isOwners = ({ symbol }: ts.Type): boolean => symbol?.declarations?.[0]?.parent !== declaration;
  return parts.some(isNullish) && parts.some((part) => part.isTypeParameter() && isOwners(part));
}

/** Calls such as `queue.pop()`, `cache.refresh()` and `builder.where(...)`, which hand back what their owner holds or is. */
function handsBack(project: Project, node: ts.Node, { result }: ContainedResult): boolean {
  if (!ts.isCallExpression(node)) return false;
  if (changesReceiver(project, node) || (!result.isWhole && givesWhatIsHeld(project, node))) return true;
  const member = memberOf(skipWrappers(node.expression));
  if (!member) return false;
  if (isBuiltInCallee(project, node.expression))
    return result.carrier.timing === 'lazy' && !BUILT_IN_MAKERS.has(member.name);
  return (
    !!referenceText(member.object) &&
    !linkAt(project, node) &&
    member.name !== 'then' &&
    declaredTypesOf(project, member.object).some(({ symbol }) => symbol === exactTypeOf(project, node).symbol) &&
    typeOf(project, member.object) === typeOf(project, node)
  );
}

/** `yield*` gives what was inside a success. That is a failure of its own only when it was put there to be looked at. */
function yieldsOutcome(project: Project, { expression }: ts.YieldExpression): boolean {
  const node = expression && skipWrappers(expression);
  if (!node || !ts.isCallExpression(node)) return false;
  const link = linkAt(project, node);
  if (link) return link.steps.at(-1)?.call?.operator.role === 'convert';
  const file = calleeSymbols(project, skipWrappers(node.expression))[0]?.valueDeclaration?.getSourceFile();
  const mayYieldOne = (type: ts.Type): boolean =>
    !!resultOfType(project, type)?.values.some((value) => mayContainResult(project, value));
  return !!file && !dialectOf(project, file) && mayHaveType(project, node, mayYieldOne);
}

const leavesChain = ({ role }: Operator): boolean =>
  !!guardTrack(role) || role === 'convert' || role === 'match' || role === 'fallback';

/** The loss in an expression that is no Result itself: a test, a conversion, or the exit of a lazy chain. */
function lossOfAnswer(search: Search, node: ts.Node): Loss | undefined {
  const { project } = search;
  const { parent } = outermostWrapper(node);
  // In `r.isOk() || retry()` the answer decides something.
  if (ts.isBinaryExpression(parent) && parent.left === outermostWrapper(node) && isLogical(parent)) return undefined;
  const loss = (kind: Loss['kind'], result: ResultType | undefined): Loss | undefined =>
    result && { node, kind, result, inPromise: false, inArray: false };
  if (!ts.isCallExpression(node)) {
    const guard = guardMember(project, node);
    return guard?.isMethod === false ? loss('tested', guard.result) : undefined;
  }
  const link =
    nameOf(node.expression) === 'pipe' || mayCall(project, node, leavesChain) ? linkAt(project, node) : undefined;
  const last = link?.steps.at(-1)?.call;
  if (!link || !last || !leavesChain(last.operator)) return undefined;
  const result = eventualResultAt(project, link.input);
  if (last.carrier.timing === 'lazy') {
    return callSignaturesOf(project, typeOf(project, node)).length > 0
      ? loss('neverRun', result && { ...result, carrier: last.carrier })
      : undefined;
  }
  if (last.operator.role === 'match' || last.operator.role === 'fallback' || result?.carrier.handle) return undefined;
  const isPlainTest = !!guardTrack(last.operator.role) && link.steps.length === 1 && !!referenceText(link.input);
  return isPlainTest || isLost(search, node) ? loss('tested', result) : undefined;
}

/** Whether `await`, `then` or a join such as `Promise.all` takes this value, which starts a lazy thenable. */
function isAwaited(expression: ts.Node, { inArray }: ContainedResult): boolean {
  const outer = outermostValueParent(expression);
  const call = callOfArgument(ts.isArrayLiteralExpression(outer.parent) ? outer.parent : outer);
  const isJoin = (one: ts.Node | undefined): boolean =>
    ts.isCallExpression(one) && /^Promise\./.test(referenceText(one.expression) ?? '');
  const hasAwait = !!ts.findAncestor(expression.parent, (one) =>
    one === outer.parent ? 'quit' : ts.isAwaitExpression(one),
  );
  return (hasAwait && !inArray) || isJoin(call) || isJoin(expression) || memberOf(outer.parent)?.name === 'then';
}

/** Whether the work has not started, and nothing here starts it. */
function isIdle(project: Project, held: ContainedResult, node: ts.Node): boolean {
  if (!isLazy(held)) return isNeverSent(held, node) && !isAwaited(node, held);
  return !promisedType(project, held.result.type) || !isAwaited(node, held);
}

function lossOf(search: Search, node: ts.Node): Loss | undefined {
  const { project } = search;
  const isYield = ts.isYieldExpression(node);
  const isValue =
    ts.isCallExpression(node) ||
    ts.isIdentifier(node) ||
    !!memberOf(node) ||
    ts.isNewExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTaggedTemplateExpression(node);
  if (ts.isIdentifier(node) && isWaived(search, { name: node.text })) return undefined;
  if (isYield ? !node.asteriskToken || !yieldsOutcome(project, node) : !isValue) return undefined;

  const holdings = containedResultsAt(project, node);
  if (holdings.length === 0) return lossOfAnswer(search, node);
  const idle = holdings.find((one) => isIdle(project, one, node));
  const held = idle ?? failureAt(project, node);
  if (!held || handsBack(project, node, held)) return undefined;
  if (!idle) return isLost(search, node) ? { ...held, node, kind: 'dropped' } : undefined;
  const isExcused = isYield || (ts.isCallExpression(node) ? isAllowed(search, node.expression) : idle.inPromise);
  return isExcused ? undefined : { ...idle, node, kind: idle.query ? 'neverSent' : 'neverRun' };
}

/** The losses if this expression's value goes nowhere, each at the expression that produced it. */
export function lossesIn(search: Search, expression: ts.Node): Loss[] {
  const outcomes = possibleValuesOf(expression);
  // The left of `a ?? b` is there to be tested, and often to be filled in.
  const produced = outcomes.length > 1 ? outcomes.filter((node) => !referenceText(skipAwait(node))) : outcomes;
  return fastFlatMap(produced, (node) => lossOf(search, node) ?? []);
}
