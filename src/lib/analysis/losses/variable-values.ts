// What a variable can come to hold.
import * as ts from '../../compiler';
import { hasModifier, isConstant } from '../../compiler/declarations';
import { isWritten, referencesTo } from '../../compiler/symbols';
import { isAssignment, outermostWrapper } from '../../compiler/syntax';
import type { Project } from '../../recognition/project';

/** The expressions that are stored in a variable, or nothing if it also gets values in other ways. */
export function valuesOf(project: Project, variable: ts.Identifier): ts.Node[] | undefined {
  const declaration = variable.parent;
  const isPlain = ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent);
  if (!isPlain || hasModifier(declaration, 'Declare')) return undefined;
  const writes = isConstant(declaration) ? [] : referencesTo(project, variable).filter(isWritten);
  const assignments = writes.map((write) => outermostWrapper(write).parent).filter(isAssignment);
  if (assignments.length < writes.length) return undefined;
  return [declaration.initializer ?? [], assignments.map(({ right }) => right)].flat();
}
