// The places where a callback that should return a Result can end without one.
import * as ts from '../../compiler';
import {
  type FunctionNode,
  isAsync,
  isBinary,
  isNullishLiteral,
  ownStatements,
  possibleValuesOf,
  returnValuesOf,
  skipAwait,
  statementsOfBranch,
} from '../../compiler/syntax';
import type { Operator } from '../../dialects/model';
import { alwaysHolds, canComplete, coversEveryCase } from '../../flow/control/can-complete';
import { isUnreachable } from '../../flow/control/never-guards';
import { isReportedByOwner } from '../../overlaps';
import type { Project } from '../../recognition/project';
import { eventualResultAt, resultAt } from '../../recognition/values';

/** The construct that lets a callback end without a Result. */
export interface MissingResult {
  readonly node: ts.Node;
  readonly kind: 'if' | 'branch' | 'switch' | 'catch' | 'loop' | 'return' | 'and' | 'nothing';
}

/** Whether the operator expects, or accepts, a Result from its callback. */
export function takesResultFromCallback({ role, flattens }: Operator): boolean {
  return role === 'flat-map' || role === 'recover' || (!!flattens && (role === 'map' || role === 'map-error'));
}

const hasExit = (node: ts.Node): boolean =>
  ownStatements(node).some((inner) => ts.isReturnStatement(inner) || ts.isThrowStatement(inner));

/** Reports the last statement that returns or throws on only some paths, or `fallback` if there is none. */
function missingInStatements(
  project: Project,
  statements: readonly ts.Statement[],
  fallback: MissingResult[],
): MissingResult[] {
  const last = statements.at(-1);
  const lacksOnlyReturn = ts.isExpressionStatement(last) && !!eventualResultAt(project, last.expression);
  if (lacksOnlyReturn && isReportedByOwner('droppedResult')) return [];
  if (last && ts.isExpressionStatement(last) && isUnreachable(project, last.expression)) return [];
  const partialExit = statements.findLast(hasExit);
  return partialExit ? missingInStatement(project, partialExit) : fallback;
}

function missingInStatement(project: Project, node: ts.Statement): MissingResult[] {
  const within = (branch: ts.Statement | undefined, fallback: MissingResult): MissingResult[] =>
    branch && canComplete(project, branch) ? missingInStatements(project, statementsOfBranch(branch), [fallback]) : [];
  if (ts.isBlock(node)) return missingInStatements(project, node.statements, []);
  if (ts.isLabeledStatement(node)) return missingInStatement(project, node.statement);
  if (ts.isIfStatement(node)) {
    const inner = [node.thenStatement, node.elseStatement].flatMap((branch) =>
      within(branch, { node, kind: 'branch' }),
    );
    return node.elseStatement || alwaysHolds(project, node.expression) ? inner : [...inner, { node, kind: 'if' }];
  }
  if (ts.isTryStatement(node)) {
    const { tryBlock, catchClause } = node;
    return [
      ...within(tryBlock, { node, kind: 'branch' }),
      ...(catchClause ? within(catchClause.block, { node: catchClause, kind: 'catch' }) : []),
    ];
  }
  if (ts.isSwitchStatement(node)) return [{ node, kind: coversEveryCase(project, node) ? 'branch' : 'switch' }];
  return [{ node, kind: 'loop' }];
}

function missingInExpression(project: Project, expression: ts.Node): MissingResult[] {
  const node = skipAwait(expression);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((arm) => missingInExpression(project, arm));

  if (isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken))
    return resultAt(project, node.left)?.isWhole && isReportedByOwner('resultAsBoolean') ? [] : [{ node, kind: 'and' }];
  if (isBinary(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.CommaToken))
    return missingInExpression(project, node.right);
  return isNullishLiteral(node) ? [{ node, kind: 'nothing' }] : [];
}

/** A check by syntax alone, so that most functions need no type information. */
export function mayMissResult({ body, asteriskToken }: FunctionNode): boolean {
  const mayBeEmpty = (node: ts.Node): boolean =>
    possibleValuesOf(node).some((one) => isNullishLiteral(one) || one !== skipAwait(node));
  if (asteriskToken) return false;
  if (!ts.isBlock(body)) return mayBeEmpty(body);
  const returns = ownStatements(body).filter(ts.isReturnStatement);
  const last = body.statements.at(-1);
  return (
    (!!last && !ts.isReturnStatement(last) && hasExit(body)) ||
    returns.some(({ expression }) => !expression || mayBeEmpty(expression))
  );
}

export function missingResultsIn(project: Project, fn: FunctionNode, operator: Operator): MissingResult[] {
  const { body } = fn;
  const returned = returnValuesOf(fn);
  // Such an operator treats whatever an async callback resolves to as a plain value, even a Result.
  if (isAsync(fn) && operator.catches === 'async') return [];
  // An operator that accepts plain values accepts `undefined` too, unless other paths show that a Result was meant.
  if (operator.flattens && !returned.flatMap(possibleValuesOf).some((node) => eventualResultAt(project, node)))
    return [];
  const ends = returned.flatMap((node) => missingInExpression(project, node));
  if (ts.isBlock(body)) {
    for (const node of ownStatements(body))
      if (ts.isReturnStatement(node) && !node.expression) ends.push({ node, kind: 'return' });
    if (returned.length > 0 && canComplete(project, body)) ends.push(...missingInStatement(project, body));
  }
  // An operator that accepts plain values may be given `null` on purpose.
  const isIntended = ({ node }: MissingResult): boolean =>
    !!operator.flattens && node.kind === ts.SyntaxKind.NullKeyword;
  return [...new Map(ends.filter((end) => !isIntended(end)).map((end) => [end.node, end])).values()];
}
