// Which package and module a declaration belongs to.
import fs from 'node:fs';
import path from 'node:path';
import * as ts from '.';
import { cached, type Compilation } from './compilation';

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

export const isDeclarationFileName = (name: string): boolean => /\.d\.([cm]?|[^./\\]+\.)ts$/.test(name);

export function packageOf(project: Compilation, file: ts.DeclaringFile): Package | undefined {
  return project.program.isBuiltIn(file) ? undefined : packageAt(project, path.dirname(file.fileName));
}

export function moduleName(fileName: string): string {
  return path.basename(fileName).replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
}

/** A declaration's name, or its alias's for an anonymous type, without the `$1` that bundlers add. */
export function declaredName(declaration: ts.Declaration): string | undefined {
  let node: ts.Node = declaration;
  while (ts.isTypeNode(node) && (ts.isIntersectionTypeNode(node.parent) || ts.isTypeAliasDeclaration(node.parent)))
    node = node.parent;
  const named = ts.isClassLike(node) && !node.name ? node.parent : node;
  const { name } = named as ts.NamedDeclaration;
  return name && ts.isIdentifier(name) ? name.text.replace(/\$\d+$/, '') : undefined;
}
