import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../cli';
import { CACHE } from '../paths';
import { downloadCorpus } from './download';
import { projectFiles, writeFiles } from './files';
import { GENERATED_CORPORA } from './generate';
import { NPM_CORPORA } from './packages';

export interface Corpus {
  name: string;
  folder: string;
  origin: 'npm' | 'generated' | 'folder';
  /** The files to lint, if not all. */
  files?: string[];
}

export const NPM_NAMES = Object.keys(NPM_CORPORA);
export const CORPUS_NAMES = [...NPM_NAMES, ...Object.keys(GENERATED_CORPORA)];
export const CORPUS_HELP = `A corpus is a folder with a tsconfig.json, "npm" for all the npm packages, or one of:
  ${CORPUS_NAMES.join(', ')}`;

/** Makes each named corpus or folder ready to lint. */
export function prepareCorpora(names: string[]): Corpus[] {
  return [...new Set(names.flatMap((name) => (name === 'npm' ? NPM_NAMES : name)))].map(prepareCorpus);
}

export function prepareCorpus(name: string): Corpus {
  if (!CORPUS_NAMES.includes(name)) return projectFolder(name);
  const folder = path.join(CACHE, 'corpora', name);
  const published = NPM_CORPORA[name];
  if (published) {
    downloadCorpus(published, folder);
    return { name, folder, origin: 'npm' };
  }
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, projectFiles());
  writeFiles(path.join(folder, 'src'), GENERATED_CORPORA[name]?.() ?? {});
  return { name, folder, origin: 'generated' };
}

function projectFolder(given: string): Corpus {
  // npm runs scripts in the package root, and keeps the caller's directory in INIT_CWD.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
  if (!fs.existsSync(path.join(folder, 'tsconfig.json'))) {
    throw new UsageError(`"${given}" is not a corpus. ${CORPUS_HELP}`);
  }
  return { name: path.basename(folder), folder: fs.realpathSync(folder), origin: 'folder' };
}
