// Handlers that never run: a `catch` or `finally` around a `yield*`, and an error handler on `Effect.promise`.
import * as ts from '../../compiler';
import { functionOf } from '../../compiler/symbols';
import { enclosingFunction, ownNodes, ownStatements, skipWrappers } from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { canComplete } from '../../flow/control/can-complete';
import { diesOnRejection, firstHandlerAfter, type FollowingHandler } from '../../flow/throws/defects';
import { hasThrow } from '../../flow/throws/escaping-throws';
import { mayReject } from '../../flow/throws/rejections';
import { isReportedByOwner } from '../../overlaps';
import { type OperatorCall, operatorCallAt, operatorCallWhere, usesAsCallback } from '../../recognition/calls';
import { inputResultOf, linkAt, linksOf } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { uncaughtDialectOf } from '../../recognition/unlisted-calls';
import { eventualResultAt, resultAt } from '../../recognition/values';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';

interface FailingYield {
  readonly node: ts.YieldExpression;
  /** The Result that is yielded. It is missing when an error is yielded directly. */
  readonly result?: ResultType;
  /** The `Effect.promise` call, when it is a rejection and not a failure that ends the generator. */
  readonly promise?: OperatorCall;
}

export interface BypassedClause extends FailingYield {
  readonly runner: OperatorCall;
  readonly clause: 'catch' | 'finally';
}

/** The `Effect.promise` call at this node, if its promise may reject, and the first handler that follows it. */
function rejectingPromiseAt(
  project: Project,
  node: ts.Node,
): { promise: OperatorCall; handler?: FollowingHandler } | undefined {
  const promise = operatorCallWhere(project, node, ({ role, awaits }) => role === 'ok' && !!awaits);
  const [callback] = promise && diesOnRejection(promise) ? promise.args : [];
  if (!promise || !callback) return undefined;
  const handler = firstHandlerAfter(project, promise.dialect, node);
  return mayReject(project, callback) ? { promise, handler } : undefined;
}

/** The handler for typed errors that can only have been meant for the rejection of this `Effect.promise` call. */
export function bypassedHandlerAt(
  project: Project,
  node: ts.Node,
): { promise: OperatorCall; handler: OperatorCall } | undefined {
  const { promise, handler } = rejectingPromiseAt(project, node) ?? {};
  if (!promise || handler?.kind !== 'typed-errors') return undefined;
  // A handler further away may be meant for another step, unless no step has a typed error.
  if (!handler.isDirect && inputResultOf(project, handler.call)?.errors.length !== 0) return undefined;
  const callback = isReportedByOwner('throwInCallback') && promise.args[0] && functionOf(project, promise.args[0]);
  return callback && hasThrow(project, callback) ? undefined : { promise, handler: handler.call };
}

function yieldedResult(project: Project, operand: ts.Node): ResultType | undefined {
  // Some libraries yield a conversion of the Result, such as `result.safeUnwrap()`.
  const link = resultAt(project, operand) ? undefined : linkAt(project, operand);
  return eventualResultAt(project, link?.steps.at(-1)?.call?.operator.role === 'convert' ? link.input : operand);
}

function firstFailingYield(project: Project, block: ts.Node): FailingYield | undefined {
  for (const node of ownNodes(block)) {
    if (!ts.isYieldExpression(node) || !node.asteriskToken || !node.expression) continue;
    const operand = skipWrappers(node.expression);
    const result = yieldedResult(project, operand);
    if (result ? result.errors.length > 0 : yieldableErrorOf(project, typeOf(project, operand)))
      return { node, result };
    const source = skipWrappers(linksOf(project, operand).at(-1)?.input ?? operand);
    const { promise, handler } = rejectingPromiseAt(project, source) ?? {};
    // A handler that is applied to the promise itself either sees the defect or gets a report of its own.
    const isHandledFirst = source !== operand && !!handler && handler.kind !== 'catch-clause';
    if (promise && !isHandledFirst) return { node, promise };
  }
  return undefined;
}

/** Whether the block can throw by itself: with a `throw`, or with a call or `await` that does not give a Result. */
function mayThrow(project: Project, block: ts.Node): boolean {
  return ownNodes(block).some((node) => {
    if (ts.isAwaitExpression(node)) return !eventualResultAt(project, node.expression);
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return ts.isThrowStatement(node);
    if (operatorCallAt(project, node) || uncaughtDialectOf(project, node)) return false;
    return !eventualResultAt(project, node) && !yieldableErrorOf(project, typeOf(project, node));
  });
}

/** Whether every path through the block ends in a throw, or in a failure of the runner's own library. */
function alwaysFails(project: Project, block: ts.Block, { dialect }: OperatorCall): boolean {
  const isFailure = (expression: ts.Node): boolean => {
    const node = skipWrappers(expression);
    const operand = (ts.isYieldExpression(node) && node.expression) || node;
    const result = yieldedResult(project, operand);
    return result
      ? result.dialect === dialect && result.values.length === 0
      : !!yieldableErrorOf(project, typeOf(project, operand));
  };
  const exitsWithoutFailing = (node: ts.Node): boolean =>
    ts.isBreakOrContinueStatement(node) ||
    (ts.isReturnStatement(node) && !(node.expression && isFailure(node.expression)));
  return !canComplete(project, block) && !ownStatements(block).some(exitsWithoutFailing);
}

/** The first `yield*` of a `try` statement whose failure skips the `catch` or the `finally`. */
export function bypassedClauseOf(project: Project, statement: ts.Node): BypassedClause | undefined {
  const fn = enclosingFunction(statement);
  if (!fn?.asteriskToken || !ts.isTryStatement(statement)) return undefined;
  const runner = usesAsCallback(project, fn, ({ role }) => role === 'generator')[0]?.call;
  if (!runner) return undefined;
  const { tryBlock, catchClause, finallyBlock } = statement;
  const inTry = firstFailingYield(project, tryBlock);
  // A `catch` that turns another call's throw into a failure loses nothing: the generator fails either way.
  if (inTry && catchClause && !(alwaysFails(project, catchClause.block, runner) && mayThrow(project, tryBlock)))
    return { ...inTry, runner, clause: 'catch' };
  if (!runner.operator.abandons || !finallyBlock?.statements.length) return undefined;
  const first = inTry ?? (catchClause && firstFailingYield(project, catchClause));
  return first && { ...first, runner, clause: 'finally' };
}
