// The places where a callback that should return a Result can end without one.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import type { Project } from '../../recognition/project';
import { eventualResultAt, resultAt } from '../../recognition/values';
import {
  isAsync,
  isBinary,
  isNullishLiteral,
  possibleValuesOf,
  ownStatements,
  returnValuesOf,
  skipAwait,
  type FunctionNode,
} from '../../compiler/syntax';
import { booleanValue, isNullish, membersOf, typeOf } from '../../compiler/types';
import { alwaysHolds, canComplete, coversEveryCase } from '../../flow/control/can-complete';
import { isUnreachable } from '../../flow/control/never-guards';

export interface OpenEnd {
  readonly node: ts.Node;
  readonly kind: 'if' | 'branch' | 'switch' | 'catch' | 'loop' | 'return' | 'and' | 'or' | 'nothing';
}

/** Whether the operator's callback is where a chain goes on, and so has a Result to return. */
export function continuesChain({ role, flattens }: Operator): boolean {
  return role === 'flat-map' || role === 'recover' || (!!flattens && (role === 'map' || role === 'map-error'));
}

const hasExit = (node: ts.Node): boolean =>
  ownStatements(node).some((inner) => ts.isReturnStatement(inner) || ts.isThrowStatement(inner));

const statementsIn = (node: ts.Statement): readonly ts.Statement[] => (ts.isBlock(node) ? node.statements : [node]);

/** `fallback` is to blame when no statement inside is. */
function endsIn(project: Project, statements: readonly ts.Statement[], fallback: OpenEnd[]): OpenEnd[] {
  // A Result that lacks only its `return` is reported as dropped.
  const last = statements.at(-1);
  if (last && ts.isExpressionStatement(last) && eventualResultAt(project, last.expression)) return [];
  if (last && ts.isExpressionStatement(last) && isUnreachable(project, last.expression)) return [];
  const culprit = statements.findLast(hasExit);
  return culprit ? endsOf(project, culprit) : fallback;
}

function endsOf(project: Project, node: ts.Statement): OpenEnd[] {
  const within = (branch: ts.Statement | undefined, blamed: OpenEnd): OpenEnd[] =>
    branch && canComplete(project, branch) ? endsIn(project, statementsIn(branch), [blamed]) : [];
  if (ts.isBlock(node)) return endsIn(project, node.statements, []);
  if (ts.isLabeledStatement(node)) return endsOf(project, node.statement);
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

/** Whether it is a primitive that `||` or `??` could pass on. */
function isPlainValue(project: Project, node: ts.Node): boolean {
  const { TypeFlags } = ts;
  const primitive = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BooleanLike;
  const members = membersOf(project, typeOf(project, node)).filter(
    (type) => !isNullish(type) && booleanValue(type) !== false,
  );
  return members.length > 0 && members.every(({ flags }) => flags & primitive);
}

function endsInValue(project: Project, expression: ts.Node): OpenEnd[] {
  const node = skipAwait(expression);
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((arm) => endsInValue(project, arm));
  // A Result on the left of `&&` is a misuse of its own.
  if (isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken))
    return resultAt(project, node.left)?.isWhole ? [] : [{ node, kind: 'and' }];
  if (
    isBinary(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken) &&
    isPlainValue(project, node.left)
  )
    return [{ node, kind: 'or' }];
  if (isBinary(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.CommaToken))
    return endsInValue(project, node.right);
  return isNullishLiteral(node) ? [{ node, kind: 'nothing' }] : [];
}

/** Whether the function has any of the constructs that `openEndsOf` blames. It needs no types. */
export function mayEndOpen({ body, asteriskToken }: FunctionNode): boolean {
  const isSuspect = (node: ts.Node): boolean =>
    possibleValuesOf(node).some((one) => isNullishLiteral(one) || one !== skipAwait(node));
  if (asteriskToken) return false;
  if (!ts.isBlock(body)) return isSuspect(body);
  const returns = ownStatements(body).filter(ts.isReturnStatement);
  const last = body.statements.at(-1);
  return (
    (!!last && !ts.isReturnStatement(last) && hasExit(body)) ||
    returns.some(({ expression }) => !expression || isSuspect(expression))
  );
}

export function openEndsOf(project: Project, fn: FunctionNode, operator: Operator): OpenEnd[] {
  const { body } = fn;
  const returned = returnValuesOf(fn);
  // A promise whose rejection the operator catches is taken for a plain value, whatever it holds.
  if (isAsync(fn) && operator.catches === 'async') return [];
  // Where plain values are welcome, so is nothing, unless other paths show that a Result was meant.
  if (operator.flattens && !returned.flatMap(possibleValuesOf).some((node) => eventualResultAt(project, node)))
    return [];
  const ends = returned.flatMap((node) => endsInValue(project, node));
  if (ts.isBlock(body)) {
    for (const node of ownStatements(body))
      if (ts.isReturnStatement(node) && !node.expression) ends.push({ node, kind: 'return' });
    if (returned.length > 0 && canComplete(project, body)) ends.push(...endsOf(project, body));
  }
  // An operator that takes plain values may be given one, or `null`, on purpose.
  const isMeant = ({ node, kind }: OpenEnd): boolean =>
    !!operator.flattens && (kind === 'or' || node.kind === ts.SyntaxKind.NullKeyword);
  return [...new Map(ends.filter((end) => !isMeant(end)).map((end) => [end.node, end])).values()];
}
