// Results that are used while their failure is neither handled nor waived.
import * as ts from '../../compiler';
import { isPattern } from '../../compiler/patterns';
import { isFunction, isInside, ownNodes, statementsOfBranch } from '../../compiler/syntax';
import { hasFailure } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { isLostAt } from '../../flow/failures/lost-failures';
import { isUnfinished } from '../../flow/failures/waivers';
import type { Tracked } from '../../flow/syntax/search';
import { isCaughtLocally } from '../../flow/throws/escaping-throws';
import { isFromPackage, resultOfPattern } from '../../recognition/fields';
import type { ResultType } from '../../recognition/results';
import { containedResultsAt, unnarrowedResultAt } from '../../recognition/values';
import type { BlindBranch } from './branches';
import { misuseOfEmptyValue } from './empty-values';
import { isFromAsyncWork, originsOf } from './origins';
import { blindUsesOf } from './uses-of-result';

/** The options turn on places where ignoring a failure is more often intentional. */
export interface IgnoredErrorContext extends LossContext {
  readonly checkSync: boolean;
  readonly checkOwnFunctions: boolean;
  readonly checkBareExits: boolean;
  readonly checkEmptyValues: boolean;
}

export interface IgnoredFailure {
  readonly how: BlindBranch['how'] | 'emptyValueWritten' | 'successOnlyInTry' | 'filtered';
  readonly result: ResultType;
  /** The expression that produces the Result, or its list. */
  readonly origin: Tracked;
  /** The name or the pattern that receives the Result, or the expression itself where nothing does. */
  readonly holder: ts.Node;
  readonly guard?: BlindBranch;
  /** The call that keeps only the successes, for `filtered`. */
  readonly filter?: ts.CallExpression;
}

/** Whether this is the only thing that a `try` block awaits, so that its `catch` was written for this failure. */
function isOnlyAwaitOfTry(node: ts.Node): boolean {
  const block = ts.findAncestor(node, (one) =>
    isFunction(one) ? 'quit' : ts.isTryStatement(one.parent) && one.parent.tryBlock === one,
  );
  if (!block || !ts.isTryStatement(block.parent) || !block.parent.catchClause?.block.statements.length) return false;
  const [only, ...others] = ownNodes(block).filter((one) => ts.isAwaitExpression(one) || ts.isYieldExpression(one));
  return ts.isAwaitExpression(only) && others.length === 0 && isInside(node, only);
}

const hasUnfinishedBranch = (guard: ts.Node): boolean =>
  ts.isIfStatement(guard) &&
  [guard.thenStatement, guard.elseStatement].some(
    (one) => one && statementsOfBranch(one).length === 0 && isUnfinished(one),
  );

function ignoredFrom(
  context: IgnoredErrorContext,
  origin: Tracked,
  site: ts.Node,
  result: ResultType,
): IgnoredFailure | undefined {
  const { project } = context;
  const expectsThrow = isOnlyAwaitOfTry(origin.node);
  const uses = blindUsesOf(project, origin, result, expectsThrow);
  if (!uses) return undefined;
  const ignored = { result, origin, holder: uses.holder ?? site };
  // An empty failure branch is where the fix belongs, so it is reported before a guard that has none.
  const guards = uses.branches
    .filter(({ how }) => how !== 'valueOnly')
    .sort((a, b) => +(b.how === 'emptyBranch') - +(a.how === 'emptyBranch'));
  const hows = guards.map(({ how, value }) => {
    if (value) return misuseOfEmptyValue(project, value, context.checkEmptyValues || expectsThrow);
    if (how === 'bareExit') return context.checkBareExits ? how : undefined;
    return how === 'successOnly' && isCaughtLocally(origin.node) ? 'successOnlyInTry' : how;
  });
  if (hows.includes(undefined)) return undefined;
  if (hows[0]) return { ...ignored, how: hows[0], guard: guards[0] };
  if (uses.filters[0]) return { ...ignored, how: 'filtered', filter: uses.filters[0].node };
  const isValueRead = uses.values.length + uses.branches.length > 0;
  return isValueRead && (context.checkOwnFunctions || isFromPackage(project, result))
    ? { ...ignored, how: 'valueOnly' }
    : undefined;
}

/** How the failure is ignored, if it is. `site` is a Result, a pattern that takes one apart or, with `isList`, a list of them. */
export function ignoredFailureAt(
  context: IgnoredErrorContext,
  site: ts.Node,
  isList = false,
): IgnoredFailure | undefined {
  const guard = ts.findAncestor(site, (one) => ts.isIfStatement(one) || (ts.isStatement(one) && 'quit'));
  const checksSync = context.checkSync || (!!guard && hasUnfinishedBranch(guard));
  const { project } = context;
  const origins = originsOf(project, site, isList ? ['list'] : []).filter(
    (one) => checksSync || isFromAsyncWork(project, one),
  );
  if (origins.length === 0) return undefined;
  const own = (): ResultType | undefined =>
    isPattern(site) ? resultOfPattern(project, site) : unnarrowedResultAt(project, site);
  const result = isList ? containedResultsAt(project, site).find(({ inArray }) => inArray)?.result : own();
  if (result?.carrier.timing !== 'eager' || !hasFailure(project, result)) return undefined;
  for (const origin of origins) {
    const ignored = ignoredFrom(context, origin, site, result);
    if (ignored && isLostAt(context, [{ ...origin, path: [...origin.path, 'err'] }])) return ignored;
  }
  return undefined;
}
