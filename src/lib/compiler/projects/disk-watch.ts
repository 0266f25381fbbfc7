// Polls the disk for changes to a project, because neither host tells a plugin about them.
import fs from 'node:fs';
import path from 'node:path';

/** In a large project, the time between two polls is at least this many times as long as a poll takes. */
const POLL_INTERVAL_FACTOR = 60;
/** A project with no more source files than this is polled before every file. */
const SMALL_PROJECT = 150;
/** A package manager rewrites one of these when it installs anything. */
const INSTALL_MARKERS = [
  'package.json',
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'yarn.lock',
  'bun.lock',
];

function statsOf(name: string): fs.Stats | undefined {
  try {
    return fs.statSync(name, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A value that changes whenever the file or folder does. */
function versionOf(name: string): string | undefined {
  const stats = statsOf(name);
  return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The names in a folder that can matter to a project: subfolders, source files and JSON files. */
function listingOf(folder: string): string {
  const relevant = entriesOf(folder).filter((entry) => !entry.isFile() || /\.(json|[cm]?[jt]sx?)$/.test(entry.name));
  return relevant.map(({ name }) => name).join('/');
}

export function folderAndAncestors(folder: string): string[] {
  const parent = path.posix.dirname(folder);
  return parent === folder || parent === '.' ? [folder] : [folder, ...folderAndAncestors(parent)];
}

function folderAndDescendants(folder: string): string[] {
  const children = entriesOf(folder).filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [folder, ...children.flatMap(({ name }) => folderAndDescendants(`${folder}/${name}`))];
}

/** The files in a folder and below it, apart from hidden folders, `node_modules` and other packages. */
export function filesOfPackage(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const name = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return name;
    return /^(\.|node_modules$)/.test(entry.name) || fs.existsSync(`${name}/package.json`) ? [] : filesOfPackage(name);
  });
}

/** The folders of the workspace packages that are linked into a `node_modules` folder. */
function linkedPackages(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const name = `${folder}/${entry.name}`;
    if (entry.name.startsWith('@')) return linkedPackages(name);
    const target = entry.isSymbolicLink() && fs.existsSync(name) ? fs.realpathSync(name) : undefined;
    return target && !target.includes('node_modules') ? [target] : [];
  });
}

export class DiskWatch {
  /** The project's own source files. A change to one of them updates the program. */
  private readonly sources = new Map<string, string | undefined>();
  /** Config files and installed files. A change to one of them reopens the project, as does a new or deleted file. */
  private readonly dependencies = new Map<string, string | undefined>();
  private readonly folders = new Map<string, { version: string | undefined; listing: string }>();
  private readonly installedSources = new Set<string>();
  private readonly root: string;
  private readonly startTime = Date.now();
  private isWatchingEverything = false;
  private nextPoll = 0;

  constructor(configFile: string) {
    this.root = path.posix.dirname(configFile);
    this.watchFolder(this.root);
    this.watchDependency(configFile);
    for (const folder of folderAndAncestors(this.root)) {
      this.watchFolder(path.posix.join(folder, 'node_modules'));
      for (const marker of INSTALL_MARKERS) this.watchDependency(path.posix.join(folder, marker));
    }
  }

  private watchDependency(name: string): void {
    if (!this.dependencies.has(name)) this.dependencies.set(name, versionOf(name));
  }

  private watchFolder(name: string): void {
    if (!this.folders.has(name)) this.folders.set(name, { version: versionOf(name), listing: listingOf(name) });
  }

  watch({ sources, configs }: { sources: readonly string[]; configs: readonly string[] }): void {
    for (const name of configs) this.watchDependency(name);
    for (const name of sources) {
      if (name.includes('/node_modules/', this.root.length - 1)) this.installedSources.add(name);
      else if (!this.sources.has(name)) {
        this.sources.set(name, versionOf(name));
        const folders = folderAndAncestors(path.posix.dirname(name));
        for (const folder of folders) if (folder.startsWith(this.root)) this.watchFolder(folder);
      }
    }
  }

  /**
   * Also watches installed types, and the folders in which the target of an unresolved import could appear. A single run
   * does not need these, so they are added on demand. Returns whether any has changed since the project was opened.
   */
  private watchEverything(): boolean {
    const files = [...this.installedSources].filter((name) => !this.dependencies.has(name));
    const folders = new Set(files.map((name) => path.posix.dirname(name)));
    if (!this.isWatchingEverything) {
      const linked = folderAndAncestors(this.root).flatMap((folder) => linkedPackages(`${folder}/node_modules`));
      for (const folder of [this.root, ...linked].flatMap(folderAndDescendants)) folders.add(folder);
      for (const name of this.sources.keys()) folders.add(path.posix.dirname(name));
    }
    this.isWatchingEverything = true;
    const added = [...files, ...[...folders].filter((name) => !this.folders.has(name))];
    for (const name of files) this.watchDependency(name);
    for (const name of folders) this.watchFolder(name);
    return added.some((name) => (statsOf(name)?.ctimeMs ?? 0) > this.startTime);
  }

  get isPollDue(): boolean {
    return this.sources.size <= SMALL_PROJECT || performance.now() >= this.nextPoll;
  }

  /** Returns the source files that were edited since the last poll, and whether the project must be reopened. */
  poll(isThorough: boolean): { edited: string[]; mustReopen: boolean } {
    const start = performance.now();
    let mustReopen = isThorough && this.watchEverything();
    mustReopen ||= [...this.dependencies].some(([name, version]) => versionOf(name) !== version);
    for (const [name, known] of this.folders) {
      const version = versionOf(name);
      mustReopen ||= version !== known.version && listingOf(name) !== known.listing;
      known.version = version;
    }
    const edited = [...this.sources].flatMap(([name, version]) => (versionOf(name) === version ? [] : [name]));
    for (const name of edited) this.sources.set(name, versionOf(name));
    const end = performance.now();
    this.nextPoll = end + (end - start) * POLL_INTERVAL_FACTOR;
    return { edited, mustReopen };
  }
}
