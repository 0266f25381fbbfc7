// What the plugin needs from a compiler in order to open a project by itself.
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';

/** File contents that replace what is on disk, by file name. All names here are absolute, with forward slashes. */
export type Texts = ReadonlyMap<string, string>;

export interface ConfigDiagnostic {
  readonly code: number;
  readonly text: string;
  /** The config file that has the problem, which can be one that the project's config extends. */
  readonly fileName?: string;
  /** The first line is 1. */
  readonly line?: number;
}

export interface Config {
  readonly fileNames: readonly string[];
  /** The config files of the referenced projects. */
  readonly references: readonly string[];
  readonly diagnostics: readonly ConfigDiagnostic[];
  /** An option that affects types and that this compiler no longer supports, as it is written in a config. */
  readonly removedOption?: string;
}

/** A project at one moment. */
export interface Snapshot {
  readonly program: Program;
  /** The program's source files, and the config files that were read to find them. */
  fileNames(): { readonly sources: readonly string[]; readonly configs: readonly string[] };
  sourceFile(name: string): SourceFile | undefined;
  /** Returns the project as it is after these changes, and closes this snapshot. */
  update(changed: Texts): Snapshot;
  close(): void;
}

export interface Compiler {
  readConfig(configFile: string): Config;
  /** `extraFiles` are added to those that the config includes. */
  open(configFile: string, texts: Texts, extraFiles: readonly string[]): Snapshot;
  close(): void;
}

/** The compiler's process has ended, or it could not answer a request. */
export class CompilerFailure extends Error {
  /** The first line of the message. The rest can be a long stack trace from the compiler. */
  get reason(): string {
    return this.message.split('\n')[0] ?? '';
  }
}
