// Lazy values inside a success whose written type is `void`. The compiler lets any value pass for that, and nobody runs it.
import * as ts from '../../compiler';
import { declarationOf } from '../../compiler/symbols';
import { isFunction, possibleValuesOf, referenceText, returnValuesOf } from '../../compiler/syntax';
import { signatureOf, typeOf } from '../../compiler/types';
import { operatorCallAt } from '../../recognition/calls';
import { linkAt } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { resultOfType, type ResultType } from '../../recognition/results';
import { resultAt } from '../../recognition/values';

export interface HiddenLazyValue {
  readonly node: ts.Node;
  readonly outer: ResultType;
  readonly inner: ResultType;
}

function lazyInside(project: Project, node: ts.Node): HiddenLazyValue | undefined {
  const outer = isFunction(node) ? undefined : resultAt(project, node);
  const inner = outer?.values
    .map((value) => resultOfType(project, value))
    .find((one) => one?.carrier.timing === 'lazy');
  return outer && inner && { node, outer, inner };
}

/** Whether a written type allows the nesting where it is created. If not, it is reported there. */
function isDeclaredNested(project: Project, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return !!(declarationOf(project, node) as Partial<ts.VariableDeclaration>)?.type;
  const isPassedOn = node.arguments.some((argument) => isFunction(argument) || lazyInside(project, argument));
  return !isPassedOn && !!signatureOf(project, node)?.declaration?.type;
}

/** `owner` is a function or a variable. */
export function lazyValuesHiddenByVoid(project: Project, owner: ts.Node): HiddenLazyValue[] {
  const { type, initializer } = owner as Partial<ts.VariableDeclaration>;
  const mentionsVoid =
    ts.isTypeReferenceNode(type) && type.typeArguments?.some(({ kind }) => kind === ts.SyntaxKind.VoidKeyword);
  if (!mentionsVoid || type.typeName.getText() === 'Promise') return [];
  const written = resultOfType(project, typeOf(project, type));
  if (written?.carrier.timing !== 'lazy' || !written.values.some(({ flags }) => flags & ts.TypeFlags.Void)) return [];
  const given = isFunction(owner) ? returnValuesOf(owner) : initializer ? [initializer] : [];
  return given
    .flatMap(possibleValuesOf)
    .filter(
      (node) =>
        referenceText(node) ?? (ts.isCallExpression(node) && !operatorCallAt(project, node) && !linkAt(project, node)),
    )
    .flatMap((node) => lazyInside(project, node) ?? [])
    .filter(({ node }) => isDeclaredNested(project, node));
}
