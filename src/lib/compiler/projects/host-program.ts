// Adapts the program that typescript-eslint's parser has made.
import path from 'node:path';
import type TS from 'typescript';
import type { Program } from '../back-end';
import { toConfigDiagnostic } from '../classic/compiler';
import { classicProgram } from '../classic/program';
import { findCompiler, loadClassic } from './installed-compiler';
import { configError, type SetupError } from './setup-error';

interface HostProgram {
  readonly program?: Program;
  /** The project service makes a program even from a broken config, so there can be both a program and an error. */
  readonly error?: SetupError;
}

const hostPrograms = new WeakMap<TS.Program, HostProgram>();

/** Each version of TypeScript numbers its node kinds differently, so this looks for the version that parsed the file. */
export function hostProgram(program: TS.Program, file: TS.SourceFile): HostProgram {
  const known = hostPrograms.get(program);
  if (known) return known;
  for (const importer of [import.meta.url, path.resolve(file.fileName)]) {
    const installed = findCompiler('typescript', [importer]);
    const ts = installed?.kind === 'classic' ? loadClassic(installed) : undefined;
    if (!ts?.isSourceFile(file)) continue;
    const { configFilePath } = program.getCompilerOptions();
    const diagnostics = program.getConfigFileParsingDiagnostics().map((one) => toConfigDiagnostic(ts, one));
    const error = typeof configFilePath === 'string' ? configError(configFilePath, diagnostics) : undefined;
    const adapted = { program: classicProgram(ts, program), error };
    hostPrograms.set(program, adapted);
    return adapted;
  }
  return { error: { kind: 'noCompiler' } };
}
