// Guards after which a failure leads nowhere that a success does not.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { declarationOf, isWritten, variableOf } from '../../compiler/symbols';
import {
  skipWrappers,
  equalityOf,
  memberOf,
  isAssignment,
  isBinary,
  isInside,
  isNot,
  isNullishLiteral,
  ownNodes,
  outermostWrapper,
} from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import type { Track } from '../../dialects/model';
import type { Project } from '../../recognition/project';
import { neverReturns, jumpTargetOf } from '../../flow/control/can-complete';
import type { Fate, Search } from './fate';
import { isWaived } from './waivers';

export interface IdleGuard {
  /** There is no branch for the failure, that branch is empty, or it only leaves. */
  readonly how: 'successOnly' | 'emptyBranch' | 'bareExit';
  /** The `if`, or the `switch`, `&&` or `||` that stands for one. */
  readonly node: ts.IfStatement | ts.SwitchStatement | ts.BinaryExpression;
  /** The test of the Result, which may be only a part of the condition. */
  readonly test: ts.Node;
  /** The Result's track where that test is true. */
  readonly track: Track;
  /** The stretch of the file that runs only after a success. */
  readonly success: { readonly pos: number; readonly end: number };
}

export const isLogical = (node: ts.Node): node is ts.BinaryExpression =>
  isBinary(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken);

export const statementsIn = (branch: ts.Node): readonly ts.Node[] =>
  (ts.isBlock(branch) ? branch.statements : [branch]).filter(({ kind }) => kind !== Kind.EmptyStatement);

export function isBareExit(statement: ts.Node): boolean {
  if (!ts.isReturnStatement(statement)) return ts.isBreakOrContinueStatement(statement);
  return (
    !statement.expression ||
    (isNullishLiteral(skipWrappers(statement.expression)) && !ts.isVoidExpression(statement.expression))
  );
}

/** The variable or other start of `a`, `a.b` or `a[i].c`. */
function rootOf(expression: ts.Node): ts.Node {
  const node = skipWrappers(expression);
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ? rootOf(node.expression) : node;
}

/** What a node replaces, or counts a success in. A sum that a failure leaves short says nothing of that failure. */
function targetOfWrite(node: ts.Node, branch: ts.Node): ts.Node | undefined {
  if (isAssignment(node) && node.operatorToken.kind !== Kind.PlusEqualsToken) return node.left;
  const isStep = (ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node)) && isWritten(node.operand);
  const counter = isStep ? node.operand : isAssignment(node) && ts.isLiteralExpression(node.right) && node.left;
  const loop = counter && ts.findAncestor(node, ts.isIterationStatement);
  return counter && !(loop && isInside(loop, branch)) ? counter : undefined;
}

/** Whether the code after a success branch is the failure's own: the branch leaves, or replaces a default. */
function setsFailureApart(project: Project, branch: ts.Node, whole = branch): boolean {
  return ownNodes(branch).some((node) => {
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return true;
    if (ts.isBreakOrContinueStatement(node)) return !isInside(jumpTargetOf(node) ?? node, whole);
    if (ts.isExpressionStatement(node)) return neverReturns(project, node.expression);
    const target = targetOfWrite(node, branch);
    if (!target) return false;
    const variable = variableOf(project, rootOf(target));
    if (variable || rootOf(target).kind !== Kind.ThisKeyword) return !variable || !isInside(variable, branch);
    const field = declarationOf(project, target);
    return ts.isPropertyDeclaration(field) && !!field.initializer;
  });
}

/** What a condition asks straight after this test, as in `test && next`. */
function askedNext(test: ts.Node): ts.Node | undefined {
  const { parent } = outermostWrapper(test);
  return isBinary(parent, Kind.AmpersandAmpersandToken) && parent.left === outermostWrapper(test)
    ? skipWrappers(parent.right)
    : undefined;
}

const mentions = (root: ts.Node, name: ts.Node): boolean =>
  ts.isIdentifier(name) && ownNodes(root).some((node) => ts.isIdentifier(node) && node.text === name.text);

/** `answer.isOk() && answer.value === 'yes'` asks for one answer, and a failure is one more way not to get it. */
function asksForAnswer(test: ts.Node): boolean {
  const next = equalityOf(askedNext(test) ?? test);
  const subject =
    next?.equal && !isNullishLiteral(next.right) && askedNext(test) ? memberOf(next.left)?.object : undefined;
  return !!subject && mentions(test, subject);
}

/** `if (policy.isOk() && !policy.value.allows) throw ...` refuses unless allowed, and lets a failure through. */
function failsOpen(test: ts.Node, branch: ts.Node): boolean {
  const next = askedNext(test);
  const subject = next && isNot(next) ? rootOf(next.operand) : undefined;
  const last = statementsIn(branch).at(-1);
  const refuses = ts.isThrowStatement(last) || (ts.isReturnStatement(last) && ts.isCallLikeExpression(last.expression));
  return !!subject && refuses && mentions(test, subject) && !mentions(branch, subject);
}

/** What becomes of a failure at a test that puts the Result on `track` where it is true. */
export function judgeGuard(search: Search, test: ts.Node, track: Track): Exclude<Fate, 'lost'> | IdleGuard {
  if (track === 'ok' && asksForAnswer(test)) return 'seen';
  let isTrueOnFailure = track === 'err';
  let condition = outermostWrapper(test);
  for (let { parent } = condition; isNot(parent) || isLogical(parent); { parent } = condition) {
    // `saved.isOk() && announce();`
    if (isLogical(parent) && parent.left === condition && ts.isExpressionStatement(outermostWrapper(parent).parent)) {
      const actsOnFailure = isTrueOnFailure === (parent.operatorToken.kind === Kind.AmpersandAmpersandToken);
      if (actsOnFailure || setsFailureApart(search.project, parent.right)) return 'seen';
      return { how: 'successOnly', node: parent, test, track, success: { pos: test.end, end: parent.end } };
    }
    if (isNot(parent)) isTrueOnFailure = !isTrueOnFailure;
    condition = outermostWrapper(parent);
  }
  const node = condition.parent;
  if (!ts.isIfStatement(node)) return 'seen';

  const { thenStatement, elseStatement } = node;
  const [failure, success] = isTrueOnFailure ? [thenStatement, elseStatement] : [elseStatement, thenStatement];
  const [first, ...rest] = failure ? statementsIn(failure) : [];
  if (first && (rest.length > 0 || !isBareExit(first))) return 'seen';
  if (failure && isWaived(search, { idle: failure })) return 'waived';
  if (first) return { how: 'bareExit', node, test, track, success: { pos: test.end, end: node.parent.end } };
  if (success && setsFailureApart(search.project, success) && !failsOpen(test, success)) return 'seen';
  const how = failure ? 'emptyBranch' : 'successOnly';
  return { how, node, test, track, success: { pos: node.pos, end: node.end } };
}

/** The same for a `switch` on a Result's tag, where `success` is the tag of a success. */
export function judgeSwitch(
  search: Search,
  node: ts.SwitchStatement,
  success: string,
): Exclude<Fate, 'lost'> | IdleGuard {
  const { project } = search;
  const { clauses } = node.caseBlock;
  const own = clauses.find((clause) => {
    const type = ts.isCaseClause(clause) ? typeOf(project, clause.expression) : undefined;
    return (type?.isStringLiteral() ? type.value : type?.symbol?.name) === success;
  });
  const others = clauses.filter((clause) => clause !== own);
  const acts = ({ statements }: ts.CaseOrDefaultClause): boolean =>
    statements.flatMap(statementsIn).some((one) => !ts.isBreakStatement(one));
  if (!own || others.some(acts) || setsFailureApart(project, own, node)) return 'seen';
  if (others.some((idle) => isWaived(search, { idle }))) return 'waived';
  return {
    how: others.length > 0 ? 'emptyBranch' : 'successOnly',
    node,
    test: node.expression,
    track: 'ok',
    success: own,
  };
}
