// Which TypeScript answers for a file: the project's own, never one that the plugin brings.
import { createRequire } from 'node:module';
import path from 'node:path';
import type TS from 'typescript';
import type { Program } from '../back-end';
import { classicCompiler } from '../classic/compiler';
import { classicProgram } from '../classic/program';
import { nativeCompiler } from '../native/compiler';
import type { Compiler, SetupFault } from './compiler';

const NAMES = ['typescript', '@typescript/native'];

export interface Installed {
  readonly name: string;
  readonly version: string;
  readonly manifest: string;
  readonly kind: 'classic' | 'native' | 'unsupported';
}

/** A package as seen from a file. Failing that, from where the host runs or from the plugin. */
function find(name: string, from: readonly string[]): Installed | undefined {
  for (const place of from) {
    const require = createRequire(place);
    let manifest: string;
    try {
      manifest = require.resolve(`${name}/package.json`);
    } catch {
      continue;
    }
    const { version = '', name: realName = '' } = require(manifest) as { version?: string; name?: string };
    const [major = 0, minor = 0] = realName.includes('typescript') ? version.split('.').map(Number) : [];
    const isNative = major > 7 || (major === 7 && minor >= 1);
    return {
      name,
      version,
      manifest,
      kind: isNative ? 'native' : major === 5 || major === 6 ? 'classic' : 'unsupported',
    };
  }
  return undefined;
}

/** The fastest TypeScript that the project has, or else the one with the name that the settings give. */
export function installedFor(configFile: string, chosen: string | undefined): Installed | SetupFault {
  const from = [configFile, path.join(process.cwd(), 'package.json'), import.meta.url];
  const found = (chosen ? [chosen] : NAMES).flatMap((name) => find(name, from) ?? []);
  const usable = found.find(({ kind }) => kind === 'native') ?? found.find(({ kind }) => kind === 'classic');
  const [other] = found;
  if (usable) return usable;
  return other
    ? { kind: 'unsupportedCompiler', name: other.name, version: other.version }
    : { kind: 'noCompiler', name: chosen ?? 'typescript' };
}

export function startCompiler({ manifest, kind }: Installed): Compiler {
  const require = createRequire(manifest);
  if (kind === 'classic') return classicCompiler(require('./') as typeof TS);
  // A package can import its own entry points by its real name, whatever alias it is installed under.
  const { name } = require(manifest) as { name: string };
  return nativeCompiler((entry): unknown => require(`${name}/${entry}`));
}

const hostPrograms = new WeakMap<TS.Program, Program>();

/** A program that the host's parser made, read with the numbers of the TypeScript that made it. */
export function hostProgram(program: TS.Program, file: TS.SourceFile): Program | SetupFault {
  const known = hostPrograms.get(program);
  if (known) return known;
  for (const place of [import.meta.url, path.resolve(file.fileName)]) {
    const installed = find('typescript', [place]);
    const ts = installed?.kind === 'classic' ? (createRequire(installed.manifest)('./') as typeof TS) : undefined;
    if (!ts?.isSourceFile(file)) continue;
    const wrapped = classicProgram(ts, program);
    hostPrograms.set(program, wrapped);
    return wrapped;
  }
  return { kind: 'noCompiler', name: 'typescript' };
}
