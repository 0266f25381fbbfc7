// A code block whose fence says `correct` or `incorrect` is linted, with the strict preset if it also says `strict`.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import railway from '../src';
import { applyEdits, lint, TEST_ROOT, workspace } from './support/workspace';

const ROOT = path.join(TEST_ROOT, '..');
const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const PRELUDE =
  "import { Effect } from 'effect'; import { Result, ResultAsync, err, ok, okAsync } from 'neverthrow'; " +
  "import { Declined, Offline, SoldOut, cached, charge, ids, log, order, requirePositive, reserve, ship, upload, type Order, type ShopError } from './shop'; ";

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts (correct|incorrect)( strict)?\n(.*?)^```/gms)].map(
    ([, verdict, strict, code], index) => ({
      page,
      verdict,
      code,
      preset: strict ? 'strict' : 'recommended',
      file: `${path.basename(page, '.md')}.${index}.ts`,
    }),
  ),
);
const space = workspace(
  Object.fromEntries(blocks.map(({ file, code }) => [file, code.startsWith('import') ? code : PRELUDE + code])),
);

describe.each(Object.keys(railway.rules))('the page of %s', (rule) => {
  const own = blocks.filter(({ page }) => page === `docs/rules/${rule}.md`);

  it('has both kinds of example', () => {
    expect(new Set(own.map(({ verdict }) => verdict)).size).toBe(2);
  });

  it.each(own.filter(({ verdict }) => verdict === 'incorrect'))(
    'reports each paragraph of $file once',
    ({ file, code, preset }) => {
      const paragraphOf = (line) =>
        code
          .split('\n')
          .slice(0, line)
          .filter((text) => text === '').length;
      const reports = space.lint(file, preset).map(({ line, ruleId }) => [paragraphOf(line), ruleId]);
      expect(reports).toEqual(code.split('\n\n').map((_, index) => [index, `railway/${rule}`]));
    },
  );
});

it.each(blocks.filter(({ verdict }) => verdict === 'correct'))(
  '$file compiles and gets no report',
  ({ file, preset }) => {
    expect([...space.typeErrors(file), ...space.lint(file, preset)]).toEqual([]);
  },
);

it("shows the README's mistake with its real report", () => {
  const [{ message }] = space.lint(blocks.find(({ page }) => page === 'README.md').file);
  expect(read('README.md').replace(/\s+(> )?/g, ' ')).toContain(message);
});

it("shows the README's mistake after its real quick fix", () => {
  const mistake = blocks.find(({ page }) => page === 'README.md');
  const [, fixed] = /^```ts fix\n(.*?)\n```/ms.exec(read('README.md'));
  const [{ suggestions }] = space.lint(mistake.file);
  const edited = applyEdits(mistake.code, [suggestions[0].fix]);
  expect(edited.replace(/ \/\/.*/, '')).toContain(fixed.replaceAll(/^/gm, '  '));
});

it('shows a dialect that the settings accept', () => {
  const [, code] = /^```ts config\n(.*?)^```/ms.exec(read('docs/dialects.md'));
  const exported = {};
  new Function('exports', 'require', ts.transpile(code, { module: ts.ModuleKind.CommonJS }))(exported, () => railway);
  expect(lint('export {};', 'recommended', exported.default[1])).toEqual([]);
});

it.each(pages)('%s links only to files that exist', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
    path.join(ROOT, path.dirname(page), target),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});
