// The name that a branch gives its payload, which a handler's parameter can take over.
import * as ts from '../../compiler';
import { descendants, keyOf, skipParentheses } from '../../compiler/syntax';

export interface Naming {
  /** A leading `const x = r.value`. */
  readonly statement: ts.Statement;
  /** An identifier or a pattern. */
  readonly name: ts.Node;
}

/** Defaults and computed keys are code, which would run in another scope as part of a parameter. */
function isPlainPattern(pattern: ts.Node): boolean {
  const isPlain = (node: ts.Node): boolean =>
    !ts.isBindingElement(node) || (!node.initializer && (!node.propertyName || ts.isIdentifier(node.propertyName)));
  return !pattern.getText().includes('\n') && descendants(pattern).every(isPlain);
}

export function namingIn(body: ts.Node, reads: readonly ts.Node[]): Naming | undefined {
  const [statement] = ts.isBlock(body) && body.statements.length > 1 ? body.statements : [];
  const [declaration, ...others] =
    statement && ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  if (!statement || !declaration?.initializer || declaration.type || others.length > 0) return undefined;
  if (skipParentheses(declaration.initializer) !== reads[0] || !statement.getText().startsWith('const'))
    return undefined;

  const { name } = declaration;
  if (!ts.isIdentifier(name)) return reads.length === 1 && isPlainPattern(name) ? { statement, name } : undefined;
  // The other reads take the name too, so nothing may hide it from them.
  const declaresName = (node: ts.Node): boolean =>
    node !== declaration &&
    !ts.isPropertyAccessExpression(node) &&
    !ts.isObjectLiteralElement(node) &&
    keyOf(node as ts.NamedDeclaration) === name.text;
  return reads.length === 1 || !descendants(body).some(declaresName) ? { statement, name } : undefined;
}
