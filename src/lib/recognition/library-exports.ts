// Finds the modules and exports that provide a library's functions.
import * as ts from '../compiler';
import { isTypeOnly } from '../compiler/declarations';
import { moduleName, packageOf } from '../compiler/packages';
import { resolveImport } from '../compiler/symbols';
import { symbolType } from '../compiler/types';
import type { Carrier, Role } from '../dialects/model';
import { structural } from '../dialects/structural';
import { carriersIn, dialectOf } from './libraries';
import { operatorOfSymbol } from './operators';
import { cached, type Project } from './project';
import type { Library } from './results';
import { opposite } from './shapes/shape';

/** A constructor may be declared to return only its own track, which shows nothing of the other. */
function isSameShape(own: Carrier, other: Carrier, role: Role): boolean {
  const tracks = (['ok', 'err'] as const).filter((track) => !!own.fields?.[track] || role !== opposite(track));
  const isTagSame = own.tag?.field === other.tag?.field || (tracks.length === 1 && !own.tag);
  return isTagSame && tracks.every((track) => own.fields?.[track] === other.fields?.[track]);
}

/** A home-made Result's functions are declared in its own file, whose text can rule one out without the compiler. */
export const mayProvide = ({ dialect, file }: Library, name: string): boolean =>
  dialect !== structural || !!file?.text.includes(name);

/** Whether a symbol is the library's function of that name. */
function isLibraryFunction(project: Project, symbol: ts.Symbol, library: Library, name: string): boolean {
  const file = symbol.valueDeclaration?.getSourceFile();
  if (!file || !library.file) return false;
  if (library.dialect === structural) {
    // One file may declare several Results, each with functions of its own.
    const own = file === library.file ? operatorOfSymbol(project, symbol) : undefined;
    return own?.name === name && isSameShape(own.carrier, library.carrier, own.operator.role);
  }
  // Two copies of a library have the same names and different types.
  if (packageOf(project, file)?.directory !== packageOf(project, library.file)?.directory) return false;
  if (name === 'pipe') return symbol.name === name && dialectOf(project, file) === library.dialect;
  const found = operatorOfSymbol(project, symbol);
  if (!found) return symbol.name === name && carriersIn(project, file).includes(library.carrier);
  // A constructor may be exported under another of its names than it is declared with.
  const { role, names } = found.operator;
  const isNamed = found.name === name || ((role === 'ok' || role === 'err') && names.includes(name));
  return isNamed && found.carrier === library.carrier && !found.isConventional;
}

/** The library's function, if `holder` is it or has it as a member. */
export function functionIn(
  project: Project,
  holder: ts.Symbol,
  library: Library,
  name: string,
): { symbol: ts.Symbol; isMember: boolean } | undefined {
  const target = resolveImport(project, holder);
  if (isLibraryFunction(project, target, library, name)) return { symbol: target, isMember: false };
  const member =
    target.flags & ts.SymbolFlags.Value && holder.flags & (ts.SymbolFlags.Alias | ts.SymbolFlags.Class)
      ? symbolType(project, target).getProperty(name)
      : undefined;
  const symbol = member && resolveImport(project, member);
  return symbol && isLibraryFunction(project, symbol, library, name) ? { symbol, isMember: true } : undefined;
}

/** The function as one of a module's exports, or as a member of the export that holds the library's functions. */
export function functionExportedBy(
  project: Project,
  module: ts.Symbol,
  library: Library,
  name: string,
): { symbol: ts.Symbol; exportName: string; isMember: boolean } | undefined {
  for (const exportName of [library.carrier.entry?.namespace ?? name, name]) {
    const exported = project.checker.tryGetMemberInModuleExports(exportName, module);
    const target = exported && resolveImport(project, exported);
    const isMember = exportName !== name;
    const member = target && (isMember ? symbolType(project, target).getProperty(name) : target);
    const symbol = member && resolveImport(project, member);

    if (symbol && !exported?.declarations?.some(isTypeOnly) && isLibraryFunction(project, symbol, library, name))
      return { symbol, exportName, isMember };
  }
  return undefined;
}

const modulesResolvedFrom = cached<ts.SourceFile, Map<string, ts.Symbol | undefined>>(() => new Map());

/** The module that a new import in this file would load. Each suggestion asks again, so the answer is kept. */
export function moduleLoadedBy(project: Project, specifier: string, file: ts.SourceFile): ts.Symbol | undefined {
  const modules = modulesResolvedFrom(project, file);
  if (!modules.has(specifier)) modules.set(specifier, project.program.resolveModule(specifier, file));
  return modules.get(specifier);
}

/** Specifiers that may load one of the library's modules, those that resemble the file's own imports first. */
export function specifiersFor(
  project: Project,
  library: Library,
  module: string | undefined,
  existing: readonly string[],
): string[] {
  const owner = library.file && packageOf(project, library.file);
  if (!owner || !library.file) return [];
  const roots = [owner.directory.split('/node_modules/').slice(1).at(-1) ?? owner.name, owner.name];
  if (!module) return roots;
  const siblings = existing
    .filter((specifier) => roots.some((root) => specifier.startsWith(`${root}/`)))
    .map((specifier) =>
      specifier.replace(new RegExp(`${moduleName(specifier).replace(/\W/g, '\\$&')}(?=(\\.[cm]?js)?$)`), module),
    );
  return [...siblings, ...roots.map((root) => `${root}/${module}`)];
}
