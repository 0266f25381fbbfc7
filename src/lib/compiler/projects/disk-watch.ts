// Notices what has changed on disk under a project. Hosts tell a plugin nothing of that, so it has to look.
import fs from 'node:fs';
import path from 'node:path';

/** Looking may take one part in this many of the time of a run. */
const LOOKING_SHARE = 60;
/** Up to this many files, a look is too cheap to ration. */
const SMALL_PROJECT = 150;

function stampOf(name: string): string | undefined {
  try {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}

/** What a folder holds that could be, or lead to, a part of a project. */
function listingOf(directory: string): string {
  try {
    const entries = fs.readdirSync(directory, { withFileTypes: true });
    const matters = entries.filter((entry) => !entry.isFile() || /\.(json|[cm]?[jt]sx?)$/.test(entry.name));
    return matters.map(({ name }) => name).join('/');
  } catch {
    return '';
  }
}

function foldersFrom(directory: string, isInside: (directory: string) => boolean): string[] {
  const parent = path.posix.dirname(directory);
  return [directory, ...(parent !== directory && isInside(parent) ? foldersFrom(parent, isInside) : [])];
}

export class DiskWatch {
  private readonly sources = new Map<string, string | undefined>();
  /** Config files, and the files that a package manager rewrites. */
  private readonly setup = new Map<string, string | undefined>();
  private readonly folders = new Map<string, { stamp: string | undefined; listing: string }>();
  private readonly root: string;
  private nextLook = 0;

  constructor(configFile: string) {
    this.root = path.posix.dirname(configFile);
    this.watchFolder(this.root);
    const marks = [
      'package.json',
      'node_modules/.package-lock.json',
      'node_modules/.modules.yaml',
      'yarn.lock',
      'bun.lock',
    ];
    for (const folder of foldersFrom(this.root, () => true)) {
      this.watchFolder(path.posix.join(folder, 'node_modules'));
      for (const mark of marks) this.watchSetup(path.posix.join(folder, mark));
    }
  }

  private watchSetup(name: string): void {
    if (!this.setup.has(name)) this.setup.set(name, stampOf(name));
  }

  private watchFolder(name: string): void {
    if (!this.folders.has(name)) this.folders.set(name, { stamp: stampOf(name), listing: listingOf(name) });
  }

  /** Installed packages are watched only as a whole. */
  watch({ sources, configs }: { sources: readonly string[]; configs: readonly string[] }): void {
    configs.forEach((name) => this.watchSetup(name));
    for (const name of sources) {
      if (this.sources.has(name) || name.includes('/node_modules/', this.root.length - 1)) continue;
      this.sources.set(name, stampOf(name));
      const isNew = (folder: string): boolean => folder.startsWith(this.root) && !this.folders.has(folder);
      foldersFrom(path.posix.dirname(name), isNew).forEach((folder) => this.watchFolder(folder));
    }
  }

  /** In a small project a look is always due. In a large one it is due after any pause, such as an editor makes. */
  get isDue(): boolean {
    return this.sources.size <= SMALL_PROJECT || performance.now() >= this.nextLook;
  }

  /** The source files that were edited since the last look, and whether the project has to be opened anew. */
  look(): { edited: string[]; isReshaped: boolean } {
    const start = performance.now();
    const edited: string[] = [];
    let isReshaped = [...this.setup].some(([name, stamp]) => stampOf(name) !== stamp);
    for (const [name, known] of this.folders) {
      const stamp = stampOf(name);
      isReshaped ||= stamp !== known.stamp && listingOf(name) !== known.listing;
      known.stamp = stamp;
    }
    for (const [name, known] of this.sources) {
      const stamp = stampOf(name);
      if (stamp === known) continue;
      this.sources.set(name, stamp);
      edited.push(name);
    }
    const end = performance.now();
    this.nextLook = end + (end - start) * LOOKING_SHARE;
    return { edited, isReshaped };
  }
}
