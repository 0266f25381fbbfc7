// Projects on disk, for the tests in which the plugin opens one itself.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { TEST_ROOT } from './workspace';

export const BACK_ENDS = ['@typescript/native', 'typescript'];

export const tsconfig = (rest = {}, options = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: 'preserve', lib: ['es2020'], types: [], ...options },
    ...rest,
  });

/** A home-made Result that needs no package, and the same module when `save` cannot fail. */
export const store = `export declare function save(): { ok: true; value: 1 } | { ok: false; error: Error };\n`;
export const plainStore = 'export declare function save(): number;\n';
export const user = (from = './store') => `import { save } from '${from}';\nsave();\n`;

/** A temporary folder with these files. `link` installs one of this checkout's packages in it. */
export function folder(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'railway-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (name) => path.join(root, name);
  function write(name, text) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }
  function link(name) {
    fs.mkdirSync(path.dirname(at(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(TEST_ROOT, '../node_modules', name), at(`node_modules/${name}`));
  }
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { at, write, link };
}
