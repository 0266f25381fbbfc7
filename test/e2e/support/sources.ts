import fs from 'node:fs';

/** One mistake for each rule. */
export const mistakes = fs.readFileSync(new URL('../fixtures/mistakes.ts', import.meta.url), 'utf8');

/** A module whose `save` can fail. */
export const store = `import { err, ok, type Result } from 'eslint-plugin-railway/result';
export function save(id: string): Result<number, 'full'> {
  return id ? ok(1) : err('full');
}
`;

/** The same module when `save` cannot fail. */
export const infallibleStore = 'export const save = (id: string): number => id.length;\n';

/** A module that uses the one above. */
export const using = (code: string) => `import { save } from './store.js';\n${code}\n`;

/** A branch that `prefer-match` rewrites, and what it becomes. */
export const twoWay = {
  before: 'saved.isOk() ? saved.value.toFixed() : saved.error.trim()',
  after: 'saved.match({ ok: (value) => value.toFixed(), err: (error) => error.trim() })',
};
