import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { type Files, projectFiles, readFiles, writeFiles } from './files';
import type { NpmCorpus } from './packages';

const NODE_TYPES = { '@types/node': '20.19.43' };

/** Turns a published package into a lintable project, unless the folder already holds this very recipe. */
export function downloadCorpus(corpus: NpmCorpus, folder: string): void {
  const stamp = path.join(folder, 'recipe.json');
  const recipe = JSON.stringify(corpus);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === recipe) return;

  console.error(`Preparing ${corpus.spec}`);
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, projectFiles({ ...corpus.dependencies, ...NODE_TYPES }, corpus.compilerOptions));
  const run = (command: string, ...args: string[]): string =>
    execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

  const tarball = run('npm', 'pack', '--ignore-scripts', '--loglevel=error', corpus.spec);
  run('tar', '-xzf', tarball);
  const shipped = path.join(folder, 'package');
  const sources =
    corpus.source === 'src'
      ? readFiles(path.join(shipped, 'src'), /\.ts$/)
      : recoverSources(path.join(shipped, 'dist'));
  for (const [from, to] of Object.entries(corpus.imports ?? {})) {
    for (const [name, text] of Object.entries(sources)) sources[name] = text.replaceAll(`'${from}'`, `'${to}'`);
  }
  writeFiles(path.join(folder, 'src'), { ...sources, ...corpus.missingFiles });
  fs.rmSync(shipped, { recursive: true });
  fs.rmSync(path.join(folder, tarball));

  run('npm', 'install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error');
  fs.writeFileSync(stamp, recipe);
}

/** The package's own files from its source maps, with shipped declarations for the type-only files that maps omit. */
function recoverSources(dist: string): Files {
  const files: Files = {};
  for (const text of Object.values(readFiles(dist, /\.c?js\.map$/))) {
    const map = JSON.parse(text) as { sources: string[]; sourcesContent?: (string | null)[] };
    map.sources.forEach((source, index) => {
      const name = /^(?:webpack:\/\/[^/]+\/\.\/|(?:\.\.\/)+)src\/((?:[\w@-]+\/)*[\w.-]+\.ts)$/.exec(source)?.[1];
      const content = map.sourcesContent?.[index];
      if (name && content) files[name] ??= content;
    });
  }
  for (const [name, text] of Object.entries(readFiles(dist, /\.d\.ts$/))) {
    if (name.startsWith('@types/')) files[name] = text;
  }
  return files;
}
