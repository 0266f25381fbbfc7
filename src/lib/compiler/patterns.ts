// Reading a part of a value, with a destructuring pattern or with a member access.
import * as ts from '.';
import { keyOf, memberOf } from './syntax';

export type Pattern = ts.BindingElement['parent'];

export const isPattern = (node: ts.Node): node is Pattern =>
  ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);

/** The elements of a pattern, without its holes. */
export function elementsOf(name: ts.Node): ts.BindingElement[] {
  const elements: readonly ts.Node[] = isPattern(name) ? name.elements : [];
  return elements.filter((one): one is ts.BindingElement => !ts.isOmittedExpression(one));
}

/** Whether this is the name or the pattern in a declaration, and not a reference to it. */
export function isBindingName(node: ts.Node): boolean {
  const { parent } = node;
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent);
  return declares && parent.name === node;
}

/** The object and the key of `a.b`, `a['b']` or `a[0]`. */
export function accessOf(node: ts.Node): { object: ts.Expression; key: string } | undefined {
  const member = memberOf(node);
  if (member) return { object: member.object, key: member.name };
  return ts.isElementAccessExpression(node) && node.argumentExpression.kind === ts.SyntaxKind.NumericLiteral
    ? { object: node.expression, key: node.argumentExpression.getText() }
    : undefined;
}

/** What holds the value that a member access or an element of a pattern reads: `a.b` itself, or `c` in `{ b: c }`. */
export const memberValueOf = (node: ts.Node): ts.Node => (ts.isBindingElement(node) ? node.name : node);

/** The property or index that an element of a pattern reads. A rest element has none. */
export function keyOfBinding(element: ts.BindingElement): string | undefined {
  if (element.dotDotDotToken) return undefined;
  if (ts.isArrayBindingPattern(element.parent)) return String(element.parent.elements.indexOf(element));
  const name = element.propertyName ?? element.name;
  return name.kind === ts.SyntaxKind.NumericLiteral ? name.getText() : keyOf({ name });
}
