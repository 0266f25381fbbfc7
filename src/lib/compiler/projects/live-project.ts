// One tsconfig.json's program, kept up with the host's texts and with the disk.
import fs from 'node:fs';
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';
import type { Compiler, Config, Snapshot } from './compiler';
import { DiskWatch } from './disk-watch';

/** A file's text as a compiler or a host reads it, or nothing if it is gone. */
export function textOnDisk(name: string): string | undefined {
  try {
    return fs.readFileSync(name, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

export class LiveProject {
  private watch: DiskWatch;
  private snapshot?: Snapshot;
  private knownConfig?: Config & { readonly files: ReadonlySet<string> };
  /** Texts that the snapshot has yet to be given. */
  private readonly pending = new Map<string, string>();
  private sources: ReadonlySet<string> = new Set();

  /** `unsaved` has the host's texts that differ from the disk. It is shared by all projects. */
  constructor(
    private readonly compiler: Compiler,
    readonly configFile: string,
    private readonly unsaved: Map<string, string>,
  ) {
    this.watch = this.freshWatch();
  }

  private freshWatch(): DiskWatch {
    const watch = new DiskWatch(this.configFile);
    watch.watch({ sources: [], configs: [this.configFile] });
    return watch;
  }

  get config(): Config & { readonly files: ReadonlySet<string> } {
    if (!this.knownConfig) {
      const config = this.compiler.readConfig(this.configFile);
      this.knownConfig = { ...config, files: new Set(config.fileNames) };
    }
    return this.knownConfig;
  }

  /** Whether the config includes the file as things are now, whatever was read of it before. */
  lists(name: string): boolean {
    return this.compiler.readConfig(this.configFile).fileNames.includes(name);
  }

  /** Takes in what has changed on disk. Unless `isNeeded`, only as often as is cheap. */
  refresh(isNeeded: boolean): void {
    if (!isNeeded && !this.watch.isDue) return;
    const { edited, isReshaped } = this.watch.look();
    for (const name of edited) {
      this.unsaved.delete(name);
      this.change(name, textOnDisk(name) ?? '');
    }
    if (isReshaped) this.reset();
  }

  change(name: string, text: string): void {
    if (this.sources.has(name)) this.pending.set(name, text);
  }

  reset(): void {
    this.snapshot?.close();
    this.snapshot = this.knownConfig = undefined;
    this.sources = new Set();
    this.pending.clear();
    this.watch = this.freshWatch();
  }

  private current(): Snapshot {
    const previous = this.snapshot;
    const changed = new Map([...this.pending].filter(([name, text]) => previous?.sourceFile(name)?.text !== text));
    this.pending.clear();
    if (previous && changed.size === 0) return previous;
    this.snapshot = previous?.update(changed) ?? this.compiler.open(this.configFile, new Map(this.unsaved));
    const names = this.snapshot.fileNames();
    this.sources = new Set(names.sources);
    this.watch.watch(names);
    return this.snapshot;
  }

  /** The program in which the file has exactly this text, if the file is a part of it. */
  open(name: string, text: string): { program: Program; file: SourceFile } | undefined {
    let file = this.current().sourceFile(name);
    if (file && file.text !== text) {
      this.pending.set(file.fileName, text);
      file = this.current().sourceFile(name);
    }
    return file && { program: this.current().program, file };
  }
}
