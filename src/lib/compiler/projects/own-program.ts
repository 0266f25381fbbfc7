// Gives a file a program where the host has none: that of the nearest tsconfig.json which includes it.
import fs from 'node:fs';
import path from 'node:path';
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';
import { CompilerFailure, type Compiler, type SetupFault } from './compiler';
import { installedFor, startCompiler } from './installed-compiler';
import { LiveProject, textOnDisk } from './live-project';

export interface OwnFile {
  readonly program: Program;
  readonly file: SourceFile;
}

const compilers = new Map<string, Compiler>();
const projects = new Map<string, LiveProject>();
/** The host's texts that differ from the disk. One holds until the host gives another, or the file is written. */
const unsaved = new Map<string, string>();
const linted = new Set<string>();

/** A config file that does not parse, or that extends one which is not there. Other errors lose no option. */
const losesOptions = ({ code }: { code: number }): boolean => code < 2000 || code === 5083 || code === 6053;

function configsAbove(name: string): string[] {
  const found: string[] = [];
  for (let inner = name, folder; (folder = path.posix.dirname(inner)) !== inner && folder !== '.'; inner = folder) {
    const candidates = ['tsconfig.json', 'jsconfig.json'].map((base) => path.posix.join(folder, base));
    found.push(...candidates.filter((candidate) => fs.existsSync(candidate)));
  }
  return found;
}

function projectAt(configFile: string, typescript: string | undefined): LiveProject | SetupFault {
  const key = `${typescript ?? ''} ${configFile}`;
  const known = projects.get(key);
  if (known) return known;
  const installed = installedFor(configFile, typescript);
  if (!('manifest' in installed)) return installed;
  const compiler = compilers.get(installed.manifest) ?? startCompiler(installed);
  compilers.set(installed.manifest, compiler);
  const project = new LiveProject(compiler, configFile, unsaved);
  projects.set(key, project);
  return project;
}

/** The projects that could own a file, nearest first, each followed by those that it refers to. */
function* candidates(
  configs: readonly string[],
  typescript: string | undefined,
  visited: Set<string>,
): Generator<LiveProject | SetupFault> {
  for (const configFile of configs) {
    if (visited.has(configFile) || !fs.existsSync(configFile)) continue;
    visited.add(configFile);
    const project = projectAt(configFile, typescript);
    yield project;
    if (project instanceof LiveProject) yield* candidates(project.config.references, typescript, visited);
  }
}

function find(name: string, text: string, typescript: string | undefined): OwnFile | SetupFault {
  const configs = configsAbove(name);
  const [nearest] = configs;
  if (!nearest) return { kind: 'noConfig' };
  // A file comes a second time only in an editor or under `--fix`, where others change too.
  const isAgain = linted.has(name);
  linted.add(name);

  const others: LiveProject[] = [];
  for (const project of candidates(configs, typescript, new Set())) {
    if (!(project instanceof LiveProject)) return project;
    project.refresh(isAgain);
    hold(name, text);
    const { configFile, config } = project;
    const error = config.errors.find(losesOptions);
    if (error && (config.files.has(name) || configs.includes(configFile)))
      return { kind: 'badConfig', configFile, reason: error.text };
    const opened = config.files.has(name) ? project.open(name, text) : undefined;
    if (opened) return opened;
    others.push(project);
  }
  // Scripts are often left out on purpose, and opening a program to be sure would cost more than the rest of the run.
  if (/\.[cm]?jsx?$/.test(name) && !isAgain) return { kind: 'notIncluded', configFile: nearest };

  // The file may be newer than what was read of the config, be unsaved, or be reached only through an import.
  for (const project of others) {
    if (!fs.existsSync(name) || project.lists(name)) project.reset();
    const mayImport = project.config.files.size > 0 && !/\.[cm]?jsx?$/.test(name);
    const opened = mayImport || project.config.files.has(name) ? project.open(name, text) : undefined;
    if (opened) return opened;
  }
  return { kind: 'notIncluded', configFile: nearest };
}

/** Makes the host's text the file's text, in every project that has the file. */
function hold(name: string, text: string): void {
  const isSaved = textOnDisk(name) === text;
  if (isSaved ? !unsaved.delete(name) : unsaved.get(name) === text) return;
  if (!isSaved) unsaved.set(name, text);
  for (const project of projects.values()) project.change(name, text);
}

/** Ends the compilers after one has failed. The next file starts them anew. */
export function faultOf(error: unknown): SetupFault {
  if (!(error instanceof CompilerFailure)) throw error;
  for (const compiler of compilers.values()) compiler.close();
  compilers.clear();
  projects.clear();
  return { kind: 'compilerFailed', reason: error.message.split('\n')[0] ?? '' };
}

/** `typescript` names the compiler's package, if the settings do. */
export function ownProgram(fileName: string, text: string, typescript: string | undefined): OwnFile | SetupFault {
  try {
    return find(path.resolve(fileName).split(path.sep).join('/'), text, typescript);
  } catch (error) {
    return faultOf(error);
  }
}
