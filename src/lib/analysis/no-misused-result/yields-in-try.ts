// Failures that leave a generator past the `catch` or the `finally` that was written for them.
import * as ts from '../../compiler';
import { skipWrappers, enclosingFunction, ownNodes } from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { usesAsCallback, type OperatorCall } from '../../recognition/calls';
import { linkAt } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { eventualResultAt, resultAt } from '../../recognition/values';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';
import { throwWhileEvaluating } from '../../flow/throws/escaping-throws';

export interface SkippedClause {
  readonly node: ts.YieldExpression;
  /** What is yielded, unless that is an error itself. */
  readonly result: ResultType | undefined;
  readonly runner: OperatorCall;
  readonly clause: 'catch' | 'finally';
}

function yieldedResult(project: Project, operand: ts.Node): ResultType | undefined {
  // Some libraries yield a conversion of the Result, and not the Result itself.
  const link = resultAt(project, operand) ? undefined : linkAt(project, skipWrappers(operand));
  return eventualResultAt(project, link?.steps.at(-1)?.call?.operator.role === 'convert' ? link.input : operand);
}

function firstFailure(project: Project, block: ts.Node): Pick<SkippedClause, 'node' | 'result'> | undefined {
  for (const node of ownNodes(block)) {
    if (!ts.isYieldExpression(node) || !node.asteriskToken || !node.expression) continue;
    const result = yieldedResult(project, node.expression);
    if (result ? result.errors.length > 0 : yieldableErrorOf(project, typeOf(project, node.expression)))
      return { node, result };
  }
  return undefined;
}

/** Whether the block has something else for a `catch` to do: a `throw`, a promise, or a call that is known to throw. */
function throwsToo(project: Project, block: ts.Node): boolean {
  const isThrower = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) || (ts.isAwaitExpression(node) && !eventualResultAt(project, node.expression));
  return ownNodes(block).some(isThrower) || !!throwWhileEvaluating(project, block);
}

/** The first `yield*` of a `try` statement whose failure skips one of its clauses. */
export function skippedClauseOf(project: Project, statement: ts.Node): SkippedClause | undefined {
  const fn = enclosingFunction(statement);
  if (!fn?.asteriskToken || !ts.isTryStatement(statement)) return undefined;
  const runner = usesAsCallback(project, fn, ({ role }) => role === 'generator')[0]?.call;
  if (!runner) return undefined;
  const { tryBlock, catchClause, finallyBlock } = statement;
  const failure = firstFailure(project, tryBlock);
  if (failure && catchClause && !throwsToo(project, tryBlock)) return { ...failure, runner, clause: 'catch' };
  if (!runner.operator.abandons || !finallyBlock?.statements.length) return undefined;
  const any = failure ?? (catchClause && firstFailure(project, catchClause));
  return any && { ...any, runner, clause: 'finally' };
}
