// Which library a declaration belongs to.
import type * as ts from '../compiler';
import { moduleName, packageOf } from '../compiler/packages';
import { textOnDisk } from '../compiler/projects/live-project';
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

/** Whether `dialectOf` could find one, judging by the package and the text of an installed file. */
const mayHaveDialect = cached((project, file: ts.DeclaringFile): boolean => {
  if (project.program.isBuiltIn(file)) return false;
  if (!file.fileName.includes('/node_modules/')) return true;
  const name = packageOf(project, file)?.name ?? '';
  if (project.dialects.some(({ packages }) => packages?.includes(name))) return true;
  const text = textOnDisk(file.fileName);
  return project.dialects.some(({ exports }) => exports?.length && exports.every((one) => text?.includes(one) ?? true));
});

/** A symbol's declarations, unless their files show that none is a library's. Reading one fetches its whole file. */
export function libraryDeclarationsOf(project: Project, symbol: ts.Symbol | undefined): readonly ts.Declaration[] {
  const mayBeListed = symbol && project.program.filesOf(symbol).some((file) => mayHaveDialect(project, file));
  return (mayBeListed && symbol.declarations) || [];
}

export function dialectDeclaring(project: Project, declaration: ts.Node | undefined): Dialect | undefined {
  return declaration && dialectOf(project, declaration.getSourceFile());
}

/** The carriers that a file can declare types and functions for. */
export const carriersIn = cached((project, file: ts.SourceFile): readonly Carrier[] => {
  const name = moduleName(file.fileName);
  return dialectOf(project, file)?.carriers.filter(({ modules }) => modules?.includes(name) ?? true) ?? [];
});
