// Which library a declaration belongs to.
import type * as ts from '../compiler';
import { moduleName, packageOf } from '../compiler/packages';
import { exportsAll } from '../compiler/symbols';
import type { Carrier, Dialect } from '../dialects/model';
import { cached, type Project } from './project';

export function isIgnoredFile(project: Project, file: ts.SourceFile): boolean {
  const { ignore = [] } = project.settings;
  return ignore.length > 0 && ignore.includes(packageOf(project, file)?.name ?? '');
}

export const dialectOf = cached((project, file: ts.SourceFile): Dialect | undefined => {
  const owner = packageOf(project, file);

  return project.dialects.find(({ packages, majors, exports }) => {
    if (exports?.length && exportsAll(project, file, exports)) return true;
    return !!owner && !!packages?.includes(owner.name) && (majors?.includes(owner.major) ?? true);
  });
});

export function dialectDeclaring(project: Project, declaration: ts.Node | undefined): Dialect | undefined {
  return declaration && dialectOf(project, declaration.getSourceFile());
}

/** The carriers that a file can declare types and functions for. */
export const carriersIn = cached((project, file: ts.SourceFile): readonly Carrier[] => {
  const name = moduleName(file.fileName);
  return dialectOf(project, file)?.carriers.filter(({ modules }) => modules?.includes(name) ?? true) ?? [];
});
