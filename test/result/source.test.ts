import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import * as exported from '../../src/result';
import { summary, workspace } from '../support/workspace';

const read = (file) => fs.readFileSync(new URL(file, import.meta.url), 'utf8');
const source = read('../../src/result/index.ts');

it('has the types that it promises', () => {
  const name = '../result/types.ts';
  expect(workspace({ [name]: read('types.ts') }).typeErrors(name)).toEqual([]);
});

it('is at most 1.7 kB minified and gzipped', () => {
  const { code } = transformSync(source, { loader: 'ts', minify: true, target: 'es2022' });
  expect(gzipSync(code).length).toBeLessThanOrEqual(1700);
});

it('compiles alone, without Node or the DOM', () => {
  const alone = workspace(
    { '/elsewhere/result.ts': source },
    { types: [], lib: ['lib.es2022.d.ts'], erasableSyntaxOnly: true },
  );
  expect(alone.typeErrors('/elsewhere/result.ts')).toEqual([]);
});

it('is recognised in a copy, even with shapes turned off', () => {
  const code =
    "import { tryOrElse } from './result';\ntryOrElse(String, () => 1);\ntryOrElse(String, async () => 1).match({ ok: () => 1, err: () => 2 });\nexport const a = tryOrElse(String, async () => 1);";
  const copy = workspace({ 'vendor/result.ts': source, 'vendor/use.ts': code });
  const messages = copy.lint('vendor/use.ts', 'recommended', { settings: { railway: { structural: false } } });
  expect(summary(messages)).toEqual(['2 no-unhandled-result', '3 no-misused-result', '4 no-misused-result']);
});

it('passes `strict` as a copy', () => {
  expect(workspace({ 'vendor/result.ts': source }).lint('vendor/result.ts', 'strict')).toEqual([]);
});

const examples = [...source.matchAll(/@example (.+) \/\/ (.+?)(?: \*\/)?$/gm)].map(([, code, outcome]) => [
  code,
  outcome,
]);
const AsyncFunction = (async () => {}).constructor;
const run = (code) =>
  new AsyncFunction(...Object.keys(exported), `return JSON.stringify(${code})`)(...Object.values(exported));

it.each(examples)('gives what its doc comment says: %s', async (code, outcome) => {
  expect(await run(code)).toBe(await run(outcome));
});
