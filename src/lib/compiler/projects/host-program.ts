// Adapts the program that typescript-eslint's parser has made.
import path from 'node:path';
import type TS from 'typescript';
import type { Program } from '../back-end';
import { readClassicConfig } from '../classic/compiler';
import { classicProgram } from '../classic/program';
import { findCompiler, loadClassic } from './installed-compiler';
import { configError, type SetupError } from './setup-error';

interface HostProgram {
  readonly program?: Program;
  /** The project service makes a program even from a broken config, so there can be both a program and an error. */
  readonly error?: SetupError;
}

const hostPrograms = new WeakMap<TS.Program, HostProgram>();

function configErrorOf(ts: typeof TS, program: TS.Program): SetupError | undefined {
  const configFile = program.getCompilerOptions().configFilePath;
  if (typeof configFile !== 'string') return undefined;
  // The project service does not keep the config's diagnostics. Reading it again is cheap if no files are listed.
  return configError(configFile, readClassicConfig(ts, configFile, { ...ts.sys, readDirectory: () => [] }).diagnostics);
}

/** Each version of TypeScript numbers its node kinds differently, so this looks for the version that parsed the file. */
export function hostProgram(program: TS.Program, file: TS.SourceFile): HostProgram {
  const known = hostPrograms.get(program);
  if (known) return known;
  for (const importer of [import.meta.url, path.resolve(file.fileName)]) {
    const installed = findCompiler('typescript', [importer]);
    const ts = installed?.kind === 'classic' ? loadClassic(installed) : undefined;
    if (!ts?.isSourceFile(file)) continue;
    const adapted = { program: classicProgram(ts, program), error: configErrorOf(ts, program) };
    hostPrograms.set(program, adapted);
    return adapted;
  }
  return { error: { kind: 'noCompiler' } };
}
