// Finds and starts the TypeScript that a project has installed. The plugin brings none of its own.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type TS from 'typescript';
import { classicCompiler } from '../classic/compiler';
import { nativeCompiler } from '../native/compiler';
import { CompilerFailure, type Compiler } from './compiler';
import type { SetupError } from './setup-error';

/** The usual name of the package, and the aliases under which versions 7 and 6 are installed beside another. */
const PACKAGE_NAMES = ['typescript', '@typescript/native', '@typescript/typescript6'];

export interface InstalledCompiler {
  /** The name that it is installed under, and its version. */
  readonly label: string;
  /** The name in its package.json, which differs under an alias. */
  readonly realName: string;
  readonly manifest: string;
  readonly kind: 'native' | 'classic' | 'unsupported';
}

function resolveManifest(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/** Resolves a package from the first of these files that can import it. */
export function findCompiler(name: string, importers: readonly string[]): InstalledCompiler | undefined {
  const manifest = importers.map((from) => resolveManifest(name, from)).find((file) => file && fs.existsSync(file));
  if (!manifest) return undefined;
  // `require` would cache the file, and an editor would then not notice an upgrade.
  const fields = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version?: string; name?: string };
  const { version = '', name: realName = '' } = fields;
  const [major = 0, minor = 0] = realName.includes('typescript') ? version.split('.').map(Number) : [];
  const isNative = major > 7 || (major === 7 && minor >= 1);
  const kind = isNative ? 'native' : major === 5 || major === 6 ? 'classic' : 'unsupported';
  return { label: `${name} ${version}`, realName, manifest, kind };
}

/** The compilers that a project has, fastest first. `packageName` is the one that the settings ask for, if any. */
export function installedCompilers(configFile: string, packageName: string | undefined): InstalledCompiler[] {
  const importers = [configFile, path.join(process.cwd(), 'package.json'), import.meta.url];
  const found = (packageName ? [packageName] : PACKAGE_NAMES).flatMap((name) => findCompiler(name, importers) ?? []);
  return ['native', 'classic', 'unsupported'].flatMap((kind) => found.filter((compiler) => compiler.kind === kind));
}

export const loadClassic = ({ manifest }: InstalledCompiler): typeof TS => createRequire(manifest)('./') as typeof TS;

export function startCompiler(installed: InstalledCompiler): Compiler | SetupError {
  const { kind, label: compiler, manifest, realName } = installed;
  if (kind === 'unsupported') return { kind: 'unsupportedCompiler', compiler };
  if (kind === 'classic') return classicCompiler(loadClassic(installed));
  // TypeScript 7's client reads a private field of Node's streams. Under Bun it throws and leaves its process running.
  if (process.versions.bun) return { kind: 'needsNode', compiler };
  try {
    // A package can import its own entry points by its real name, whatever alias it is installed under.
    return nativeCompiler((entry): unknown => createRequire(manifest)(`${realName}/${entry}`));
  } catch (error) {
    if (!(error instanceof CompilerFailure)) throw error;
    return { kind: 'cannotStart', compiler, reason: error.reason };
  }
}
