// Whether a callback looks at what it is given.
import * as ts from '../../compiler';
import { outlineOf } from '../../compiler/declared-types';
import { referencesTo } from '../../compiler/symbols';
import { isFunction } from '../../compiler/syntax';
import type { Project } from '../../recognition/project';

export function ignoresArgument(project: Project, callback: ts.Node): boolean {
  if (!isFunction(callback)) {
    const signatures = outlineOf(project, callback).flatMap((type) => type.getCallSignatures());
    return signatures.length > 0 && signatures.every(({ parameters }) => parameters.length === 0);
  }
  const name = callback.parameters[0]?.name;
  return !name || (ts.isIdentifier(name) && referencesTo(project, name).length === 0);
}
