// Where a variable is read, and what is stored in it.
import * as ts from '../../compiler';
import type { Compilation } from '../../compiler/compilation';
import { hasModifier, isConstant } from '../../compiler/declarations';
import { elementsOf } from '../../compiler/patterns';
import { isExported, isWritten, referencesTo } from '../../compiler/symbols';
import { callOfCallee, isAssignment, memberOf, outermostWrapper } from '../../compiler/syntax';

/** The references that read a variable, or any variable of a pattern. A reference in a type reads nothing. */
export function readsOf(project: Compilation, name: ts.Node): ts.Node[] {
  if (!ts.isIdentifier(name)) return elementsOf(name).flatMap((element) => readsOf(project, element.name));
  return referencesTo(project, name).filter((one) => !isWritten(one) && !ts.findAncestor(one, ts.isTypeQueryNode));
}

/** Whether code that the compiler does not show here can read a declaration: another module, or a Vue template. */
export function isReadElsewhere(declaration: ts.Node): boolean {
  const isInVueFile = /\.vue(\.\w+)?$/.test(declaration.getSourceFile().fileName);
  return isExported(declaration) || (isInVueFile && !ts.findAncestor(declaration.parent, ts.isFunctionLike));
}

/** The expressions that are assigned to a variable, or `undefined` if it can also get a value in some other way. */
export function assignedValuesOf(project: Compilation, name: ts.Node): ts.Node[] | undefined {
  const declaration = name.parent;
  const isPlain = ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent);
  if (!isPlain || hasModifier(declaration, 'Declare')) return undefined;
  const writes = ts.isIdentifier(name) && !isConstant(declaration) ? referencesTo(project, name).filter(isWritten) : [];
  const assignments = writes.map((write) => outermostWrapper(write).parent).filter(isAssignment);
  if (assignments.length < writes.length) return undefined;
  return [declaration.initializer ?? [], assignments.map(({ right }) => right)].flat();
}

/** The call in `list.push(...)`, given `list`. */
export function pushOnto(list: ts.Node): ts.CallExpression | undefined {
  const { parent } = outermostWrapper(list);
  return memberOf(parent)?.name === 'push' ? callOfCallee(parent) : undefined;
}
