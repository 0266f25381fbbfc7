// A library whose types do not resolve is all `any`, so no rule would report anything about its Results.
import * as ts from '../compiler';
import { name as ownName } from '../../package';
import { perProject, type Project } from './project';

const knownPackages = perProject(({ dialects, settings }) => {
  const names = dialects.flatMap(({ packages = [], carriers, incidental }) =>
    carriers.length > 0 && !incidental ? packages : [],
  );
  return new Set([...names, ownName].filter((name) => !settings.ignore?.includes(name)));
});

/** Deno's `npm:` and `jsr:` specifiers name a package too. */
export const packageIn = (specifier: string): string =>
  /^(?:npm:|jsr:)?((?:@[^/]+\/)?[^/@]*)/.exec(specifier)?.[1] ?? '';

function hasTypes({ checker }: Project, specifier: ts.Node): boolean {
  const module = checker.getSymbolAtLocation(specifier);
  // A module that is a file is named after its path. `declare module 'name';` makes every import from it `any`.
  if (module?.name.includes('/node_modules/')) return true;
  const declaration = module?.valueDeclaration;
  return !!declaration && (ts.isSourceFile(declaration) || !!(declaration as { body?: ts.Node }).body);
}

/** The first import in a file that is of a known library, and finds no types. */
export function unresolvedLibraryIn(project: Project, file: ts.SourceFile): (ts.Node & { text: string }) | undefined {
  for (const statement of file.statements) {
    const specifier =
      ts.isImportDeclaration(statement) && statement.importClause ? statement.moduleSpecifier : undefined;
    if (!ts.isStringLiteralLike(specifier) || !knownPackages(project).has(packageIn(specifier.text))) continue;
    if (!hasTypes(project, specifier)) return specifier;
  }
  return undefined;
}
