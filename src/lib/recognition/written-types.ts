// Result types as they are written in annotations.
import * as ts from '../compiler';
import type { Project } from './project';
import { resultOfType } from './results';
import { symbolOf, resolveImport } from '../compiler/symbols';
import { isUntyped, typeOf, typeText } from '../compiler/types';

/** In a constraint, a conditional type or a type guard, `unknown` means "any Result", and describes no value. */
function isTypePattern(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (inner) => {
    const { parent } = inner;
    if (ts.isStatement(inner)) return 'quit';
    return (
      (ts.isTypeParameterDeclaration(parent) && parent.constraint === inner) ||
      (ts.isConditionalTypeNode(parent) && parent.extendsType === inner) ||
      (ts.isSatisfiesExpression(parent) && parent.type === inner) ||
      (ts.isTypeReferenceNode(parent) && ['Extract', 'Exclude'].includes(parent.typeName.getText())) ||
      ts.isTypePredicateNode(parent)
    );
  });
}

/** The type arguments that a reference writes, and the defaults of those that it leaves out. */
function writtenTypeArgumentsOf(project: Project, node: ts.TypeReferenceNode): ts.Node[] {
  const written = node.typeArguments ?? [];
  const name = ts.isQualifiedName(node.typeName) ? node.typeName.right : node.typeName;
  const symbol = symbolOf(project, name);
  const declarations = (symbol && resolveImport(project, symbol).declarations) ?? [];
  const parameters = declarations.flatMap(
    (declaration) => (declaration as Partial<ts.InterfaceDeclaration>).typeParameters ?? [],
  );
  return [...written, ...parameters.slice(written.length).flatMap((parameter) => ts.defaultTypeOf(parameter) ?? [])];
}

/** The names of a Result and its error, if this reference is what makes the error `any` or `unknown`. */
export function untypedErrorIn(project: Project, node: ts.Node): { name: string; error: string } | undefined {
  if (!ts.isTypeReferenceNode(node) || isTypePattern(node)) return undefined;
  const untyped = writtenTypeArgumentsOf(project, node)
    .map((argument) => typeOf(project, argument))
    .filter(isUntyped);
  const result = untyped.length > 0 ? resultOfType(project, typeOf(project, node)) : undefined;
  const error = result?.errors.find((type) => untyped.includes(type));
  return result && error && { name: result.carrier.name, error: typeText(project, error) };
}
