// Where a test sends a failure, and whether the code can tell it from a success there.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler';
import { isWritten, variableOf } from '../../compiler/symbols';
import {
  enclosingFunction,
  enclosingStatement,
  isBinary,
  isInside,
  isLogical,
  isNot,
  isNullishLiteral,
  outermostWrapper,
  ownNodes,
  skipWrappers,
  statementsOf,
  statementsOfBranch,
} from '../../compiler/syntax';
import { typeOf, unionParts } from '../../compiler/types';
import { allComplete, canComplete, neverReturns } from '../../flow/control/can-complete';
import { endsInFailure, isAlwaysFailure } from '../../flow/control/failure-branches';
import { isExplained } from '../../flow/failures/waivers';
import { readsOf } from '../../flow/syntax/variables';
import type { Project } from '../../recognition/project';
import { emptyValueOfBranch } from './empty-values';
import { isValueTested } from './value-tests';

/** A test of a Result, or of its value. */
export interface TestOfResult {
  readonly test: ts.Node;
  readonly isTrueOnFailure: boolean;
}

/** A branching construct that does nothing for a failure that it does not also do for a success. */
export interface BlindBranch extends TestOfResult {
  /**
   * There is no branch for the failure, or that branch is empty, only leaves, only gives an empty value, is shared with
   * some successes, or gives a value that a success can give too. With `valueOnly`, it takes a failure for empty data.
   */
  readonly how: 'successOnly' | 'emptyBranch' | 'bareExit' | 'emptyValue' | 'sharedBranch' | 'sameValue' | 'valueOnly';
  /** The `if`, `switch`, `?:`, `&&` or `||`. */
  readonly node: ts.Node;
  /** The empty value, for `emptyValue`. */
  readonly value?: ts.Node;
  /** Whether code at this place runs only after a success. */
  followsSuccess(place: ts.Node): boolean;
}

/** What a branch cannot show about the Result that it tests. */
export interface BranchContext {
  readonly project: Project;
  /** Whether a `catch` shows that the author wanted to hear of the failure, so that a default does not notice it. */
  readonly expectsThrow: boolean;
  /** Whether a condition also sends some successes the way of the failure. */
  looksIntoValue(condition: ts.Node): boolean;
}

interface Branches {
  readonly node: ts.Node;
  readonly condition: ts.Node;
  readonly failure?: ts.Node;
  readonly success?: ts.Node;
}

/** The construct that branches on a test. Other parts of its condition are ignored. */
export function branchesOf({ test, isTrueOnFailure }: TestOfResult): Branches | undefined {
  const condition = outermostWrapper(test);
  const node = condition.parent;
  const sides = (whenTrue?: ts.Node, whenFalse?: ts.Node): Branches =>
    isTrueOnFailure
      ? { node, condition, failure: whenTrue, success: whenFalse }
      : { node, condition, failure: whenFalse, success: whenTrue };
  if (ts.isIfStatement(node)) return sides(node.thenStatement, node.elseStatement);
  if (ts.isConditionalExpression(node) && node.condition === condition) return sides(node.whenTrue, node.whenFalse);
  // `saved.isOk() && announce();`
  if (isLogical(node) && node.left === condition && ts.isExpressionStatement(outermostWrapper(node).parent))
    return node.operatorToken.kind === Kind.AmpersandAmpersandToken ? sides(node.right) : sides(undefined, node.right);
  return isNot(node) || isLogical(node)
    ? branchesOf({ test: node, isTrueOnFailure: isTrueOnFailure !== isNot(node) })
    : undefined;
}

function isBareExit(statement: ts.Node): boolean {
  if (!ts.isReturnStatement(statement)) return ts.isBreakOrContinueStatement(statement);
  const value = statement.expression && skipWrappers(statement.expression);
  return !value || (isNullishLiteral(value) && !ts.isVoidExpression(value));
}

const leaves = (project: Project, branch: ts.Node | undefined): boolean =>
  !!branch && (ts.isExpression(branch) ? neverReturns(project, branch) : !canComplete(project, branch as ts.Statement));

/** Whether a branch overwrites a local variable that is read afterwards. Only a failure then leaves its old value. */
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

/** Whether the function fails too, in the failure's branch or in the rest of the block. */
function goesOnToFail(project: Project, { node, failure }: Branches): boolean {
  if (ts.isConditionalExpression(node)) return !!failure && isAlwaysFailure(project, failure, true);
  const statement = enclosingStatement(node) as ts.Statement;
  const siblings = statementsOf(statement.parent) ?? [];
  const rest = leaves(project, failure) ? [] : siblings.slice(siblings.indexOf(statement) + 1);
  return endsInFailure(project, [...(failure && ts.isIfStatement(node) ? statementsOfBranch(failure) : []), ...rest]);
}

/** Whether the failure's arm of a `?:` is `null` or `undefined`, and the other arm can be the same. */
function givesSameValue(project: Project, failure: ts.Node, success: ts.Node): boolean {
  const value = skipWrappers(failure);
  const flag = value.kind === Kind.NullKeyword ? ts.TypeFlags.Null : ts.TypeFlags.Undefined;
  return isNullishLiteral(value) && unionParts(typeOf(project, success)).some(({ flags }) => flags & flag);
}

function blindnessOf(context: BranchContext, branches: Branches): BlindBranch['how'] | undefined {
  const { project, expectsThrow } = context;
  const { node, failure, success } = branches;
  if (emptyValueOfBranch(project, failure)) return 'emptyValue';
  const statements = failure && ts.isIfStatement(node) ? statementsOfBranch(failure) : failure ? [failure] : [];
  if (statements.length === 1 && statements.every(isBareExit)) return 'bareExit';
  const isTernary = !!failure && !!success && ts.isConditionalExpression(node);
  if (isTernary && givesSameValue(project, failure, success)) return 'sameValue';
  const hasOwnPath =
    statements.length > 0 ||
    leaves(project, success) ||
    (!!success && !expectsThrow && replacesDefault(project, success));
  if (hasOwnPath) return context.looksIntoValue(branches.condition) ? 'sharedBranch' : undefined;
  return failure ? 'emptyBranch' : 'successOnly';
}

/** The construct around a test, unless it tells a failure from a success or a comment waives the failure. */
export function blindBranchAt(context: BranchContext, tested: TestOfResult): BlindBranch | undefined {
  const { project } = context;
  const branches = branchesOf(tested);
  const how = branches && blindnessOf(context, branches);
  if (!how) return undefined;
  const { node, failure } = branches;
  if (failure && isExplained(failure)) return undefined;
  if (how !== 'emptyBranch' && goesOnToFail(project, branches)) return undefined;
  const { end } = leaves(project, failure) ? node.parent : node;
  const followsSuccess = (place: ts.Node): boolean =>
    place.pos >= tested.test.end && place.pos < end && !(failure && isInside(place, failure));
  return { ...tested, how, node, value: emptyValueOfBranch(project, failure), followsSuccess };
}

/** The same for a `switch` on a Result's tag, where `successTag` is the tag of a success. */
export function blindSwitchAt(project: Project, node: ts.SwitchStatement, successTag: string): BlindBranch | undefined {
  const { clauses } = node.caseBlock;
  const success = clauses.find((clause) => {
    const type = ts.isCaseClause(clause) ? typeOf(project, clause.expression) : undefined;
    return (type?.isStringLiteral() ? type.value : type?.symbol?.name) === successTag;
  });
  const others = clauses.filter((clause) => clause !== success);
  const actionsOf = (clause: ts.CaseOrDefaultClause): ts.Statement[] =>
    clause.statements.flatMap(statementsOfBranch).filter((one) => !ts.isBreakStatement(one));
  if (!success || others.some((clause) => actionsOf(clause).length > 0 || isExplained(clause))) return undefined;
  if (!allComplete(project, actionsOf(success)) || replacesDefault(project, success)) return undefined;
  const how = others.length > 0 ? 'emptyBranch' : 'successOnly';
  return {
    how,
    node,
    test: node.expression,
    isTrueOnFailure: false,
    followsSuccess: (place) => isInside(place, success),
  };
}
