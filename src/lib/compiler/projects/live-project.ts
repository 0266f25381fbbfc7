// The program of one tsconfig.json, kept up to date with the host's texts and with the disk.
import fs from 'node:fs';
import path from 'node:path';
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';
import type { Compiler, Snapshot } from './compiler';
import type { ScriptFile } from './components';
import { DiskWatch } from './disk-watch';
import { configError, type SetupError } from './setup-error';

/** A file's text as a compiler or a host reads it, or `undefined` if it cannot be read. */
export function textOnDisk(name: string): string | undefined {
  try {
    return fs.readFileSync(name, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

export interface ProgramFile {
  readonly program: Program;
  readonly file: SourceFile;
}

interface ProjectConfig {
  readonly files: ReadonlySet<string>;
  /** The folders that those files are in. */
  readonly folders: ReadonlySet<string>;
  readonly references: readonly string[];
  readonly error?: SetupError;
}

export class LiveProject {
  private watch: DiskWatch;
  private snapshot?: Snapshot;
  private cachedConfig?: ProjectConfig;
  /** Changes that the snapshot does not have yet. */
  private readonly pending = new Map<string, string>();
  private sources: ReadonlySet<string> = new Set();
  /** The scripts of components, which no config includes. */
  private readonly scripts = new Map<string, string>();

  /** `unsaved` has the host's texts that differ from the disk. It is shared by all projects. */
  constructor(
    private readonly compiler: Compiler,
    readonly compilerLabel: string,
    readonly configFile: string,
    private readonly unsaved: Map<string, string>,
  ) {
    this.watch = new DiskWatch(configFile);
  }

  get config(): ProjectConfig {
    return (this.cachedConfig ??= this.readConfig());
  }

  private readConfig(): ProjectConfig {
    const { configFile } = this;
    const { fileNames, references, diagnostics, removedOption: option } = this.compiler.readConfig(configFile);
    const removed: SetupError | undefined = option ? { kind: 'removedOption', configFile, option } : undefined;
    const folders = new Set(fileNames.map((name) => path.posix.dirname(name)));
    return { files: new Set(fileNames), folders, references, error: configError(configFile, diagnostics) ?? removed };
  }

  /** Whether the config includes the file according to the disk, rather than to the cached config. */
  includesNow(name: string): boolean {
    return this.readConfig().files.has(name);
  }

  /** Applies the changes on disk. Unless `isThorough` is set, it looks for them only as often as is cheap. */
  refresh(isThorough: boolean): void {
    if (!isThorough && !this.watch.isPollDue) return;
    const { edited, mustReopen } = this.watch.poll(isThorough);
    for (const name of edited) {
      this.unsaved.delete(name);
      this.change(name, textOnDisk(name) ?? '');
    }
    if (mustReopen) this.reset();
  }

  change(name: string, text: string): void {
    if (this.sources.has(name)) this.pending.set(name, text);
  }

  reset(): void {
    this.snapshot?.close();
    this.snapshot = this.cachedConfig = undefined;
    this.sources = new Set();
    this.pending.clear();
    this.watch = new DiskWatch(this.configFile);
  }

  private current(): Snapshot {
    const previous = this.snapshot;
    const changed = new Map([...this.pending].filter(([name, text]) => previous?.sourceFile(name)?.text !== text));
    this.pending.clear();
    if (previous && changed.size === 0) return previous;
    this.snapshot =
      previous?.update(changed) ??
      this.compiler.open(this.configFile, new Map([...this.unsaved, ...this.scripts]), [...this.scripts.keys()]);
    const names = this.snapshot.fileNames();
    this.sources = new Set(names.sources);
    this.watch.watch(names);
    return this.snapshot;
  }

  /** Adding a file reopens the project, so `findOthers` gives the scripts that are likely to be linted next. */
  openScript({ name, text }: ScriptFile, findOthers: () => readonly ScriptFile[]): ProgramFile | undefined {
    if (!this.scripts.has(name)) {
      for (const other of findOthers()) this.scripts.set(other.name, other.text);
      this.reset();
    }
    this.scripts.set(name, text);
    return this.open(name, text);
  }

  /** The program in which the file has exactly this text, if the file belongs to the project. */
  open(name: string, text: string): ProgramFile | undefined {
    let file = this.current().sourceFile(name);
    if (file && file.text !== text) {
      this.pending.set(file.fileName, text);
      file = this.current().sourceFile(name);
    }
    return file && { program: this.current().program, file };
  }
}
