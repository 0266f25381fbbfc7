// What it takes of a compiler to open a project of the plugin's own.
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';

/** Texts that stand in for what is on disk, by file name. All names here are absolute, with forward slashes. */
export type Texts = ReadonlyMap<string, string>;

export interface Config {
  readonly fileNames: readonly string[];
  /** The config files of the projects that it refers to. */
  readonly references: readonly string[];
  readonly errors: readonly { readonly code: number; readonly text: string }[];
}

/** A project at one moment. */
export interface Snapshot {
  readonly program: Program;
  /** The source files, and the config files that they were found by. */
  fileNames(): { readonly sources: readonly string[]; readonly configs: readonly string[] };
  sourceFile(name: string): SourceFile | undefined;
  /** The project after these files have changed. This snapshot is closed. */
  update(changed: Texts): Snapshot;
  close(): void;
}

export interface Compiler {
  readConfig(configFile: string): Config;
  open(configFile: string, texts: Texts): Snapshot;
  close(): void;
}

/** The compiler's process has ended, or it could not answer. */
export class CompilerFailure extends Error {}

/** Why a file has no types. */
export type SetupFault =
  | { readonly kind: 'noConfig' }
  | { readonly kind: 'notIncluded'; readonly configFile: string }
  | { readonly kind: 'badConfig'; readonly configFile: string; readonly reason: string }
  | { readonly kind: 'noCompiler'; readonly name: string }
  | { readonly kind: 'unsupportedCompiler'; readonly name: string; readonly version: string }
  | { readonly kind: 'compilerFailed'; readonly reason: string };
