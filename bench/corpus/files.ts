import fs from 'node:fs';
import path from 'node:path';

/** File contents by relative path, with forward slashes. */
export type Files = Record<string, string>;

export function readFiles(folder: string, pattern: RegExp): Files {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** The manifest and tsconfig.json that make a folder with a `src` in it a project of its own. */
export function projectFiles(dependencies: Record<string, string> = {}, options: object = {}): Files {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    types: ['node'],
    ...options,
  };
  return {
    'package.json': JSON.stringify({ name: 'corpus', private: true, dependencies }, null, 2),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }, null, 2),
  };
}
