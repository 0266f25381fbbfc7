// Guards that do nothing for a failure that they do not also do for a success.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { isWritten, variableOf } from '../../compiler/symbols';
import {
  enclosingFunction,
  isBinary,
  isInside,
  isLogical,
  isNot,
  isNullishLiteral,
  outermostWrapper,
  ownNodes,
  skipWrappers,
  statementsOfBranch,
} from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import type { Track } from '../../dialects/model';
import { jumpTargetOf, neverReturns } from '../../flow/control/can-complete';
import { isExplained } from '../../flow/failures/waivers';
import { readsOf } from '../../flow/syntax/variables';
import type { Project } from '../../recognition/project';
import { emptyValueIn } from './empty-values';
import { isValueTested } from './value-tests';

export interface OneSidedGuard {
  /**
   * There is no branch for the failure, or that branch is empty, only leaves, or only gives an empty value. A
   * `valueTest` has no such branch either, and tests the value and not the Result.
   */
  readonly how: 'successOnly' | 'emptyBranch' | 'bareExit' | 'emptyValue' | 'valueTest';
  /** The `if`, `switch`, `?:`, `&&` or `||`. */
  readonly node: ts.Node;
  /** The test of the Result, which may be only a part of the condition. */
  readonly test: ts.Node;
  /** The track that the Result is on when that test is true. */
  readonly track: Track;
  /** The range of the file that runs only after a success. */
  readonly success: { readonly pos: number; readonly end: number };
  /** The empty value, for `emptyValue`. */
  readonly value?: ts.Node;
}

export function isBareExit(statement: ts.Node): boolean {
  if (!ts.isReturnStatement(statement)) return ts.isBreakOrContinueStatement(statement);
  const value = statement.expression && skipWrappers(statement.expression);
  return !value || (isNullishLiteral(value) && !ts.isVoidExpression(value));
}

/** The empty value that a branch consists of, or only returns. */
export function emptyValueOfBranch(project: Project, branch: ts.Node | undefined): ts.Node | undefined {
  if (!branch || ts.isExpression(branch)) return emptyValueIn(project, branch);
  const [only, ...rest] = statementsOfBranch(branch);
  return ts.isReturnStatement(only) && rest.length === 0 ? emptyValueIn(project, only.expression) : undefined;
}

function leaves(project: Project, branch: ts.Node, whole = branch): boolean {
  return ownNodes(branch).some((node) => {
    if (ts.isBreakOrContinueStatement(node)) return !isInside(jumpTargetOf(node) ?? node, whole);
    if (ts.isExpressionStatement(node)) return neverReturns(project, node.expression);
    return ts.isReturnStatement(node) || ts.isThrowStatement(node);
  });
}

/** Whether a branch overwrites a local variable that is read afterwards. Its old value is then the failure's default. */
function replacesDefault(project: Project, branch: ts.Node): boolean {
  return ownNodes(branch).some((node) => {
    const variable = ts.isIdentifier(node) && isWritten(node) ? variableOf(project, node) : undefined;
    // `total += amount` does not count as handling the failure, since the total is then silently too low.
    const addsAmount = isBinary(node.parent, Kind.PlusEqualsToken) && !ts.isLiteralExpression(node.parent.right);
    if (
      !variable ||
      addsAmount ||
      isInside(variable, branch) ||
      !enclosingFunction(variable) !== !enclosingFunction(branch)
    )
      return false;
    const otherReads = readsOf(project, variable).filter((read) => !isInside(read, branch));
    const hasDefault = !ts.isVariableDeclaration(variable.parent) || !!variable.parent.initializer;
    return otherReads.some((read) => hasDefault || isValueTested(project, { node: read, path: [] }));
  });
}

/**
 * The guard around a test that proves `track` when it is true, unless the failure is handled or waived there.
 * With `allowsDefault`, replacing a default value in the success branch counts as handling it.
 */
export function oneSidedGuardAt(
  project: Project,
  test: ts.Node,
  track: Track,
  allowsDefault: boolean,
): OneSidedGuard | undefined {
  const setsApart = (branch: ts.Node): boolean =>
    leaves(project, branch) || (allowsDefault && replacesDefault(project, branch));
  let isTrueOnFailure = track === 'err';
  let condition = outermostWrapper(test);
  for (let { parent } = condition; isNot(parent) || isLogical(parent); { parent } = condition) {
    // `saved.isOk() && announce();`
    if (isLogical(parent) && parent.left === condition && ts.isExpressionStatement(outermostWrapper(parent).parent)) {
      const runsOnFailure = isTrueOnFailure === (parent.operatorToken.kind === Kind.AmpersandAmpersandToken);
      if (runsOnFailure || setsApart(parent.right)) return undefined;
      return { how: 'successOnly', node: parent, test, track, success: { pos: test.end, end: parent.end } };
    }
    if (isNot(parent)) isTrueOnFailure = !isTrueOnFailure;
    condition = outermostWrapper(parent);
  }
  const node = condition.parent;
  const isTernary = ts.isConditionalExpression(node) && node.condition === condition;
  if (!ts.isIfStatement(node) && !isTernary) return undefined;

  const branches = ts.isConditionalExpression(node)
    ? [node.whenTrue, node.whenFalse]
    : [node.thenStatement, node.elseStatement];
  const [failure, success] = isTrueOnFailure ? branches : branches.reverse();
  const untilEndOfBlock = { pos: test.end, end: isTernary ? node.end : node.parent.end };
  const value = emptyValueOfBranch(project, failure);
  if (failure && value)
    return isExplained(failure) ? undefined : { how: 'emptyValue', node, test, track, value, success: untilEndOfBlock };
  const [first, ...rest] = failure ? statementsOfBranch(failure) : [];
  if ((first && (rest.length > 0 || !isBareExit(first))) || (failure && isExplained(failure))) return undefined;
  if (first) return { how: 'bareExit', node, test, track, success: untilEndOfBlock };
  if (success && setsApart(success)) return undefined;
  return { how: failure ? 'emptyBranch' : 'successOnly', node, test, track, success: node };
}

/** The same for a `switch` on a Result's tag, where `successTag` is the tag of a success. */
export function oneSidedSwitchAt(
  project: Project,
  node: ts.SwitchStatement,
  successTag: string,
): OneSidedGuard | undefined {
  const { clauses } = node.caseBlock;
  const success = clauses.find((clause) => {
    const type = ts.isCaseClause(clause) ? typeOf(project, clause.expression) : undefined;
    return (type?.isStringLiteral() ? type.value : type?.symbol?.name) === successTag;
  });
  const others = clauses.filter((clause) => clause !== success);
  const handles = (clause: ts.CaseOrDefaultClause): boolean =>
    clause.statements.flatMap(statementsOfBranch).some((one) => !ts.isBreakStatement(one)) || isExplained(clause);
  if (!success || others.some(handles) || leaves(project, success, node) || replacesDefault(project, success))
    return undefined;
  return { how: others.length > 0 ? 'emptyBranch' : 'successOnly', node, test: node.expression, track: 'ok', success };
}
