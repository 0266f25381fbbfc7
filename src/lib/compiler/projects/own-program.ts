// Gives a file a program when the host has none. The program is that of the nearest config which includes the file.
import fs from 'node:fs';
import path from 'node:path';
import type { Compiler, CompilerFailure } from './compiler';
import { isComponentName, type ScriptFile } from './components';
import { filesOfPackage, folderAndAncestors } from './disk-watch';
import { installedCompilers, startCompiler, type InstalledCompiler } from './installed-compiler';
import { LiveProject, textOnDisk, type ProgramFile } from './live-project';
import type { SetupError } from './setup-error';

const compilers = new Map<string, Compiler | SetupError>();
const projects = new Map<string, LiveProject>();
/** The host's texts that differ from the disk. Each is kept until the host gives another or the file is written. */
const unsaved = new Map<string, string>();
const linted = new Set<string>();
/** The compiler that was used last, for the message if it fails. */
let currentCompiler = '';

export const isJavaScript = (name: string): boolean => /\.[cm]?jsx?$/.test(name);

export const normalize = (name: string): string => path.resolve(name).split(path.sep).join('/');

/** The config files in a file's folder and above it, nearest first. */
export function configsAbove(name: string): string[] {
  return folderAndAncestors(path.posix.dirname(normalize(name)))
    .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((base) => path.posix.join(folder, base)))
    .filter((configFile) => fs.existsSync(configFile));
}

function createLiveProject(configFile: string, installed: InstalledCompiler): LiveProject | SetupError {
  currentCompiler = installed.label;
  const key = `${installed.label} ${installed.manifest}`;
  const compiler = compilers.get(key) ?? startCompiler(installed);
  compilers.set(key, compiler);
  return 'kind' in compiler ? compiler : new LiveProject(compiler, installed.label, configFile, unsaved);
}

/** Uses the fastest compiler that accepts the config. If none does, the result explains why the fastest did not. */
function chooseProject(configFile: string, packageName: string | undefined): LiveProject | SetupError {
  let first: LiveProject | SetupError | undefined;
  for (const installed of installedCompilers(configFile, packageName)) {
    const project = createLiveProject(configFile, installed);
    if (project instanceof LiveProject && !project.config.error) return project;
    if (!first || (project instanceof LiveProject && !(first instanceof LiveProject))) first = project;
  }
  return first ?? { kind: 'noCompiler', packageName };
}

function projectAt(configFile: string, packageName: string | undefined, isRelint: boolean): LiveProject | SetupError {
  const key = `${packageName ?? ''} ${configFile}`;
  const known = projects.get(key);
  if (known) {
    currentCompiler = known.compilerLabel;
    known.refresh(isRelint);
    // A broken config is read again, because the fix can be in a file that is not watched, such as one that it extends.
    if (!isRelint || !known.config.error) return known;
    known.reset();
  }
  const project = chooseProject(configFile, packageName);
  if (project instanceof LiveProject) projects.set(key, project);
  return project;
}

/** Makes the host's text the file's text in every project that has the file. */
function useHostText(name: string, text: string): void {
  const isSaved = textOnDisk(name) === text;
  if (isSaved ? !unsaved.delete(name) : unsaved.get(name) === text) return;
  if (!isSaved) unsaved.set(name, text);
  for (const project of projects.values()) project.change(name, text);
}

/** A file is linted twice only in an editor or under `--fix`, where other files change too. */
function wasLinted(name: string): boolean {
  const isKnown = linted.has(name);
  linted.add(name);
  return isKnown;
}

/** Opens a file in the project that it belongs to. `packageName` is the compiler that the settings ask for, if any. */
export function ownProgram(fileName: string, text: string, packageName: string | undefined): ProgramFile | SetupError {
  const name = normalize(fileName);
  const configs = configsAbove(name);
  const [nearest] = configs;
  if (!nearest) return { kind: 'noConfig' };
  const isRelint = wasLinted(name);

  const tried = new Map<string, LiveProject>();
  for (const project of projectsOf(configs, packageName, isRelint)) {
    if (!(project instanceof LiveProject)) return project;
    const { configFile } = project;
    useHostText(name, text);
    const { files, error } = project.config;
    // A config that has lost options may also have lost the `include` that names the file.
    if (error && (files.has(name) || (error.kind === 'badConfig' && configs.includes(configFile)))) return error;
    const opened = files.has(name) ? project.open(name, text) : undefined;
    if (opened) return opened;
    tried.set(configFile, project);
  }

  // The file may be newer than the cached config, unsaved, or reached only through an import. Scripts are often left
  // out on purpose, so no program is opened just to look for one.
  for (const project of isJavaScript(name) && !isRelint ? [] : tried.values()) {
    if (!fs.existsSync(name) || project.includesNow(name)) project.reset();
    const { files, error } = project.config;
    const opened = files.has(name) || (files.size > 0 && !isJavaScript(name)) ? project.open(name, text) : undefined;
    if (opened) return error ?? opened;
  }
  // A config that only references others, as in Vite's templates, is the wrong one to add a file to.
  const { files, references = [] } = tried.get(nearest)?.config ?? {};
  const [first = nearest, ...others] = files?.size === 0 ? references : [];
  return { kind: 'notIncluded', configFiles: [first, ...others] };
}

/** The projects of these configs and of those that they reference, nearest first. */
function* projectsOf(
  configs: readonly string[],
  packageName: string | undefined,
  isRelint: boolean,
): Generator<LiveProject | SetupError> {
  const queue = [...configs];
  const seen = new Set<string>();
  for (let configFile; (configFile = queue.shift());) {
    if (seen.has(configFile) || !fs.existsSync(configFile)) continue;
    seen.add(configFile);
    const project = projectAt(configFile, packageName, isRelint);
    yield project;
    if (project instanceof LiveProject) queue.unshift(...project.config.references);
  }
}

/**
 * Opens a component's script. Among the nearest config and those that it references, the project is the one with a
 * source file in the nearest folder. `scriptFilesOf` gives the same kind of file for the project's other components.
 */
export function ownScriptProgram(
  script: ScriptFile,
  scriptFilesOf: (name: string, text: string) => readonly ScriptFile[],
  packageName: string | undefined,
): ProgramFile | SetupError {
  const candidates: LiveProject[] = [];
  for (const project of projectsOf(configsAbove(script.name).slice(0, 1), packageName, wasLinted(script.name))) {
    if (!(project instanceof LiveProject)) return project;
    candidates.push(project);
  }
  const owners = folderAndAncestors(path.posix.dirname(script.name)).flatMap((folder) =>
    candidates.filter(({ config }) => config.folders.has(folder)),
  );
  const [project] = [...owners, ...candidates];
  if (!project) return { kind: 'noConfig' };
  const findOthers = (): ScriptFile[] =>
    filesOfPackage(path.posix.dirname(project.configFile))
      .filter(isComponentName)
      .flatMap((name) => scriptFilesOf(name, textOnDisk(name) ?? ''));
  const opened = project.config.error ?? project.openScript(script, findOthers);
  return opened ?? { kind: 'notIncluded', configFiles: [project.configFile] };
}

/** Closes every compiler after one has failed. The next file starts them again. */
export function recoverFrom({ reason }: CompilerFailure): SetupError {
  for (const compiler of compilers.values()) if ('close' in compiler) compiler.close();
  compilers.clear();
  projects.clear();
  return { kind: 'compilerFailed', compiler: currentCompiler, reason };
}
