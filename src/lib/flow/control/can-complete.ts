// Whether control can run off the end of a statement. Unlike ESLint's code paths, this knows from types which calls
// never return and which switches are exhaustive, and it works in files that are not being linted.
import * as ts from '../../compiler';
import { comparisonsOfSwitch, comparisonsOfTests, isExhaustive } from '../../compiler/missing-cases';
import { mayHaveType } from '../../compiler/declared-types';
import { guardOf } from '../../recognition/guards';
import { cached, type Project } from '../../recognition/project';
import { isNever, typeOf } from '../../compiler/types';
import { narrowedTrack } from '../../recognition/values';
import { ownStatements, skipAwait } from '../../compiler/syntax';

export function neverReturns(project: Project, expression: ts.Node): boolean {
  const node = skipAwait(expression);
  const runsCode = ts.isCallExpression(node) || (ts.isYieldExpression(node) && !!node.asteriskToken);
  return runsCode && mayHaveType(project, expression, isNever) && isNever(typeOf(project, expression));
}

/** The statement that a `break` or `continue` leaves. */
export function jumpTargetOf(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  return ts.findAncestor(jump, (node) => {
    if (jump.label) return ts.isLabeledStatement(node) && node.label.text === jump.label.text;
    return ts.isIterationStatement(node) || (ts.isSwitchStatement(node) && ts.isBreakStatement(jump));
  });
}

/** Whether a `break` leaves this loop, switch or labelled statement. */
export function hasBreak(node: ts.Node): boolean {
  return ownStatements(node).some((inner) => ts.isBreakStatement(inner) && jumpTargetOf(inner) === node);
}

/** Whether narrowing has left the test no way to be false, as in the last test of an exhaustive chain. */
export function alwaysHolds(project: Project, test: ts.Node): boolean {
  const guard = guardOf(project, test);
  return guard
    ? narrowedTrack(project, guard.subject) === guard.track
    : isExhaustive(project, comparisonsOfTests([test]));
}

export function allComplete(project: Project, statements: readonly ts.Statement[]): boolean {
  return statements.findLast((statement) => !canComplete(project, statement)) === undefined;
}

export function coversEveryCase(project: Project, node: ts.SwitchStatement): boolean {
  return node.caseBlock.clauses.some(ts.isDefaultClause) || isExhaustive(project, comparisonsOfSwitch(node));
}

const isEndless = (test: ts.Node | undefined): boolean => !test || test.kind === ts.SyntaxKind.TrueKeyword;

export const canComplete = cached((project, node: ts.Statement): boolean => {
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)) return false;
  if (ts.isExpressionStatement(node)) return !neverReturns(project, node.expression);
  if (ts.isBlock(node)) return allComplete(project, node.statements);
  if (ts.isIfStatement(node)) {
    if (canComplete(project, node.thenStatement)) return true;
    return node.elseStatement ? canComplete(project, node.elseStatement) : !alwaysHolds(project, node.expression);
  }
  if (ts.isSwitchStatement(node)) {
    return (
      hasBreak(node) ||
      allComplete(project, node.caseBlock.clauses.at(-1)?.statements ?? []) ||
      !coversEveryCase(project, node)
    );
  }
  if (ts.isTryStatement(node)) {
    if (node.finallyBlock && !canComplete(project, node.finallyBlock)) return false;
    return canComplete(project, node.tryBlock) || (!!node.catchClause && canComplete(project, node.catchClause.block));
  }
  if (ts.isWhileStatement(node)) return !isEndless(node.expression) || hasBreak(node);
  if (ts.isForStatement(node)) return !isEndless(node.condition) || hasBreak(node);
  if (ts.isDoStatement(node))
    return (!isEndless(node.expression) && canComplete(project, node.statement)) || hasBreak(node);
  return !ts.isLabeledStatement(node) || hasBreak(node) || canComplete(project, node.statement);
});
