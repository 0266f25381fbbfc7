// Results where a string is expected.
import * as ts from '../../compiler';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { isBuiltIn } from '../../compiler/symbols';
import { isString, membersOf, typeOf } from '../../compiler/types';
import { resultAt } from '../../recognition/values';
import { isBinary, memberOf } from '../../compiler/syntax';

/** The Result that turns into `[object Object]` here. One with its own `toString` is not reported. */
export function unprintableResult(project: Project, node: ts.Node): ResultType | undefined {
  const result = ts.isLiteralExpression(node) || ts.isBinaryExpression(node) ? undefined : resultAt(project, node);
  const prints = (member: ts.Type): boolean =>
    !!member.getProperty('toString') && !isBuiltIn(project, member.getProperty('toString'));
  return result && !result.isValueOrError && !result.members.some(prints) ? result : undefined;
}

/** The operands of a `+` that could be Results being joined to a string. */
export function concatenatedResults(project: Project, node: ts.Node): ts.Node[] {
  if (!isBinary(node, ts.SyntaxKind.PlusToken, ts.SyntaxKind.PlusEqualsToken)) return [];
  const isText = (other: ts.Node): boolean => membersOf(project, typeOf(project, other)).every(isString);
  return [node.left, node.right].filter(
    (one) => unprintableResult(project, one) && isText(one === node.left ? node.right : node.left),
  );
}

/** What `String(x)` or `x.toString()` turns into a string. */
export function stringifiedBy({ expression, arguments: args }: ts.CallExpression): ts.Node | undefined {
  if (ts.isIdentifier(expression)) return expression.text === 'String' ? args[0] : undefined;
  const member = memberOf(expression);
  return member?.name === 'toString' ? member.object : undefined;
}
