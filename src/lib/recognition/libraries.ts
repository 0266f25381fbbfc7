// Which library a declaration belongs to.
import fs from 'node:fs';
import path from 'node:path';
import * as ts from 'typescript';
import type { Carrier, Dialect } from '../dialects/model';
import { cached, type Project } from './project';

export interface Package {
  readonly name: string;
  readonly major: number;
  readonly directory: string;
}

function readManifest(directory: string): { name?: unknown; version?: unknown } | null {
  try {
    return JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8').trim()) as object | null;
  } catch {
    return null;
  }
}

// The manifest has the real name under any alias, link or store layout. Manifests without a name only mark a format.
const packageAt = cached((project, directory: string): Package | undefined => {
  const { name, version } = readManifest(directory) ?? {};
  if (typeof name === 'string') {
    return { name: name.replace(/^@jsr\/(.+?)__/, '@$1/'), major: Number.parseInt(String(version)), directory };
  }
  const parent = path.dirname(directory);
  return parent === directory ? undefined : packageAt(project, parent);
});

export function packageOf(project: Project, file: ts.SourceFile): Package | undefined {
  return project.program.isSourceFileDefaultLibrary(file) ? undefined : packageAt(project, path.dirname(file.fileName));
}

export function isIgnoredFile(project: Project, file: ts.SourceFile): boolean {
  const { ignore = [] } = project.settings;
  return ignore.length > 0 && ignore.includes(packageOf(project, file)?.name ?? '');
}

export const dialectOf = cached((project, file: ts.SourceFile): Dialect | undefined => {
  const owner = packageOf(project, file);
  const exported = project.checker.getSymbolAtLocation(file)?.exports;
  return project.dialects.find(({ packages, majors, exports }) => {
    if (exports?.length && exports.every((name) => exported?.has(ts.escapeLeadingUnderscores(name)))) return true;
    return !!owner && !!packages?.includes(owner.name) && (majors?.includes(owner.major) ?? true);
  });
});

export function moduleName(fileName: string): string {
  return path.basename(fileName).replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
}

/** The carriers that a file can declare types and functions for. */
export const carriersIn = cached((project, file: ts.SourceFile): readonly Carrier[] => {
  const name = moduleName(file.fileName);
  return dialectOf(project, file)?.carriers.filter(({ modules }) => modules?.includes(name) ?? true) ?? [];
});

/** A declaration's name, or its alias's for an anonymous type, without the `$1` that bundlers add. */
export function declaredName(declaration: ts.Declaration): string | undefined {
  let node: ts.Node = declaration;
  while (ts.isTypeNode(node) && (ts.isIntersectionTypeNode(node.parent) || ts.isTypeAliasDeclaration(node.parent)))
    node = node.parent;
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return name && ts.isIdentifier(name) ? name.text.replace(/\$\d+$/, '') : undefined;
}
