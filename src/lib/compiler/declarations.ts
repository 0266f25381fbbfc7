// Reads the modifiers and the doc comment of a declaration.
import * as ts from '.';

/** The statement of a variable, or of any part of its pattern. Other declarations stand for themselves. */
function statementOf(declaration: ts.Node): ts.Node {
  let node = declaration;
  while (ts.isBindingElement(node)) node = node.parent.parent;
  return ts.isVariableDeclaration(node) ? node.parent.parent : node;
}

export function hasModifier(
  declaration: ts.Node,
  name: 'Abstract' | 'Declare' | 'Export' | 'Override' | 'Private' | 'Protected' | 'Readonly' | 'Static',
): boolean {
  const { modifiers } = statementOf(declaration) as { modifiers?: readonly ts.Node[] };
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind[`${name}Keyword`]) ?? false;
}

export function isConstant(declaration: ts.Node): boolean {
  let node = declaration;
  while (ts.isBindingElement(node)) node = node.parent.parent;
  return ts.isVariableDeclaration(node) && !!(node.parent.flags & ts.NodeFlags.Const);
}

/** Whether an import or an export brings a name for use in types only. */
export function isTypeOnly(declaration: ts.Node): boolean {
  return !!ts.findAncestor(declaration, (node) => {
    const { isTypeOnly, phaseModifier } = node as { isTypeOnly?: boolean; phaseModifier?: ts.SyntaxKind };
    return !!isTypeOnly || phaseModifier === ts.SyntaxKind.TypeKeyword || (ts.isStatement(node) && 'quit');
  });
}

/** The text from `@name` to the next tag in the declaration's doc comment, if it has that tag. */
export function docTagOf(declaration: ts.Node, name: string): string | undefined {
  const node = statementOf(declaration);
  const before = node.getSourceFile().text.slice(node.pos, node.getStart());
  if (!before.includes(`@${name}`)) return undefined;
  const comment = before.match(/\/\*\*[^]*?\*\//g)?.at(-1) ?? '';
  const text = new RegExp(`[\\s*]@${name}(?![\\w-])([^]*?)(?=\\s@\\w|$)`).exec(comment.slice(0, -2))?.[1];
  return text?.replace(/\s*\n\s*\*?\s*/g, ' ').trim();
}
