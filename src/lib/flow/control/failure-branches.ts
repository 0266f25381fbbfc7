// The code that runs because something else has failed.
import * as ts from '../../compiler';
import { functionOf } from '../../compiler/symbols';
import {
  callOfArgument,
  type FunctionNode,
  isFunction,
  isInside,
  isLogical,
  isNot,
  memberOf,
  ownNodes,
  possibleValuesOf,
  returnValuesOf,
  skipWrappers,
  statementsOf,
} from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { useAsCallback } from '../../recognition/calls';
import { destructuredGuardOf, guardOf } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import { knownTrack } from '../../recognition/results';
import { eventualResultAt, narrowedTrack, unnarrowedResultAt } from '../../recognition/values';
import { builtInNamedAt } from '../syntax/built-ins';
import { allComplete, jumpTargetOf, neverReturns } from './can-complete';
import { testsAround } from './proven-track';

/** Whether a failure makes the test evaluate to `isTrue`, whatever else the test looks at or requires. */
function selectsFailure(project: Project, test: ts.Node, isTrue: boolean): boolean {
  const node = skipWrappers(test);
  if (isNot(node)) return selectsFailure(project, node.operand, !isTrue);
  if (isLogical(node)) return [node.left, node.right].some((side) => selectsFailure(project, side, isTrue));
  return (guardOf(project, node) ?? destructuredGuardOf(project, node))?.track === (isTrue ? 'err' : 'ok');
}

function isFailureClause(project: Project, clause: ts.CaseOrDefaultClause): boolean {
  const subject = memberOf(skipWrappers(clause.parent.parent.expression));
  const tag = subject && unnarrowedResultAt(project, subject.object)?.carrier.tag;
  if (!tag || tag.field !== subject.name) return false;
  const type = ts.isCaseClause(clause) ? typeOf(project, clause.expression) : undefined;
  return (type?.isStringLiteral() ? type.value : type?.symbol?.name) !== tag.ok;
}

function isErrorCallback(project: Project, fn: FunctionNode): boolean {
  const builtIn = builtInNamedAt(callOfArgument(fn));
  if (builtIn?.name === 'catch' || (builtIn?.name === 'then' && builtIn.callbacks[1] === fn)) return true;
  const slot = useAsCallback(project, fn)?.slot;
  return slot === 'error' || slot === 'mapper';
}

/** Whether this very node is a `catch` block, an error callback, or code that a failed Result is sent to. */
export function isFailureBranch(project: Project, node: ts.Node): boolean {
  if (ts.isCatchClause(node.parent)) return true;
  if (ts.isCaseOrDefaultClause(node)) return isFailureClause(project, node);
  if (isFunction(node) && isErrorCallback(project, node)) return true;
  return testsAround(project, node).some(([test, isTrue]) => selectsFailure(project, test, isTrue));
}

/** With `followsHelper`, a call of a function whose every `return` is a failure is one too. */
export function isAlwaysFailure(project: Project, expression: ts.Node, followsHelper: boolean): boolean {
  return possibleValuesOf(expression).every((node) => {
    const result = eventualResultAt(project, node);
    if (neverReturns(project, node) || (result ? knownTrack(result) : narrowedTrack(project, node)) === 'err')
      return true;
    const helper = followsHelper && ts.isCallExpression(node) ? functionOf(project, node.expression) : undefined;
    const returned = helper ? returnValuesOf(helper) : [];
    return returned.length > 0 && returned.every((one) => isAlwaysFailure(project, one, false));
  });
}

/** Whether a statement ends its function with a throw or a failure. */
export function failsFunction(project: Project, statement: ts.Node | undefined): boolean {
  if (ts.isExpressionStatement(statement)) return neverReturns(project, statement.expression);
  if (!ts.isReturnStatement(statement) || !statement.expression) return ts.isThrowStatement(statement);
  return isAlwaysFailure(project, statement.expression, true);
}

/** Whether every path through these statements ends their function with a throw or a failure. */
export function endsInFailure(project: Project, statements: readonly ts.Statement[]): boolean {
  const leavesOtherwise = (node: ts.Node): boolean =>
    ts.isBreakOrContinueStatement(node)
      ? !statements.some((one) => isInside(jumpTargetOf(node) ?? node.getSourceFile(), one))
      : ts.isReturnStatement(node) && !failsFunction(project, node);
  return !allComplete(project, statements) && !statements.flatMap(ownNodes).some(leavesOtherwise);
}

/** Whether this node is in a failure branch or a `catch` that goes on to fail, as a clean-up is. */
export function isOnFailingPath(project: Project, node: ts.Node): boolean {
  let fails = false;
  for (let one = node; one.parent; one = one.parent) {
    const statements = statementsOf(one.parent);
    fails ||= !!statements && endsInFailure(project, statements.slice(statements.indexOf(one as ts.Statement)));
    if (fails && isFailureBranch(project, one)) return true;
    if (isFunction(one)) break;
  }
  return false;
}

/**
 * Whether another failure may be on its way out when this node runs: it is in a failure branch, in a `finally`, or in
 * a branch of an `if` that ends by failing.
 */
export function mayFollowFailure(project: Project, node: ts.Node): boolean {
  const isFinally = (one: ts.Node): boolean => ts.isTryStatement(one.parent) && one.parent.finallyBlock === one;
  const goesOnToFail = (one: ts.Node): boolean =>
    ts.isBlock(one) && ts.isIfStatement(one.parent) && failsFunction(project, one.statements.at(-1));
  return !!ts.findAncestor(node, (one) =>
    !one.parent || ts.isFunctionDeclaration(one)
      ? 'quit'
      : isFinally(one) || goesOnToFail(one) || isFailureBranch(project, one),
  );
}
