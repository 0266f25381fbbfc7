import { describe, expect, test } from 'vitest';
import { esmConfig, oxlintConfig, typed } from './support/configs';
import { createProject, summary } from './support/project';
import { mistakes, store, twoWay, using } from './support/sources';

const app = (files: object, preset = 'recommended', rest = {}) =>
  createProject('oxlint', { ...oxlintConfig(preset, rest), 'src/store.ts': store, ...files });
const lost = (call: string, file = 'src/main.ts') => `${file} no-unhandled-result: ${call}`;

describe.concurrent('under oxlint and TypeScript 7', () => {
  test.for(['recommended', 'strict'])('%s reports and fixes what it does under ESLint', async (preset) => {
    const files = { 'src/mistakes.ts': mistakes };
    const config = esmConfig(typed(), `railway.configs.${preset}`);
    const [oxlint, eslint] = await Promise.all([
      app(files, preset),
      createProject('newest', { ...files, 'eslint.config.js': config }),
    ]);
    const essence = ({ ruleId, severity, message, text, line }) => ({ ruleId, severity, message, text, line });
    const expected = (await eslint.lint('src')).map(essence);
    expect(expected.length).toBeGreaterThan(7);
    expect((await oxlint.oxlint('src')).map(essence)).toEqual(expected);

    await Promise.all([oxlint.oxlint('--fix', 'src'), eslint.lint('--fix', 'src')]);
    expect(oxlint.read('src/mistakes.ts')).not.toBe(mistakes);
    expect(oxlint.read('src/mistakes.ts')).toBe(eslint.read('src/mistakes.ts'));
  });

  test('a byte-order mark, CRLF and characters outside the BMP move no report and no fix', async () => {
    const code = `const saved = save('😀'); /* 𝒳 */ save('é');\nexport const label = /* ☃ */ ${twoWay.before};`;
    const source = `\uFEFF${using(code).replaceAll('\n', '\r\n')}`;
    const project = await app({ 'src/main.ts': source });
    expect((await project.oxlint('src')).map(summary)).toEqual([
      lost("save('é')"),
      'src/main.ts prefer-match: saved.isOk()',
    ]);
    await project.oxlint('--fix', 'src');
    expect(project.read('src/main.ts')).toBe(source.replace(twoWay.before, twoWay.after));
  });

  test('options, settings and disable comments hold', async () => {
    const code = `import { err } from 'neverthrow';
err(1);
const allowed = save;
allowed('a');
// eslint-disable-next-line railway/no-unhandled-result
save('b');
save('c'); // oxlint-disable-line railway/no-unhandled-result
void save('d');`;
    const project = await app({ 'src/main.ts': using(code) }, 'recommended', {
      rules: { 'railway/no-unhandled-result': ['error', { allow: ['allowed'], allowVoid: false }] },
      settings: { railway: { ignore: ['neverthrow'] } },
    });
    expect((await project.oxlint('src')).map(summary)).toEqual([lost("save('d')")]);
  });

  test('several packages are linted in one run, each with its own config', async () => {
    const config = (target: string) =>
      JSON.stringify({ extends: '../../tsconfig.json', compilerOptions: { paths: { db: [target] } }, include: ['.'] });
    const main = "import { save } from 'db';\nsave('a');\n";
    const project = await app({
      'packages/a/tsconfig.json': config('../../src/store.ts'),
      'packages/a/main.ts': main,
      'packages/b/tsconfig.json': config('./db.ts'),
      'packages/b/db.ts': 'export const save = (id: string) => id;',
      'packages/b/main.ts': main,
    });
    expect((await project.oxlint()).map(summary)).toEqual([lost("save('a')", 'packages/a/main.ts')]);
  });

  test('bulk suppressions pass old mistakes and fail new ones', async () => {
    const project = await app({ 'src/main.ts': using("save('a');") });
    const exitCode = async (...args: string[]) => (await project.exec('oxlint', ...args)).code;
    expect([await exitCode(), await exitCode('--suppress-all'), await exitCode()]).toEqual([1, 0, 0]);
    project.write('src/new.ts', using("save('b');"));
    expect(await exitCode()).toBe(1);
  });

  test.for([
    ['a file that no config includes', { 'tool.ts': 'export {};' }, {}, /`include` in tsconfig\.json.*ignoreFiles/],
    [
      'a library without types',
      { 'src/a.ts': "export { pipe } from 'x';\nimport * as E from 'fp-ts/Either';" },
      {},
      /'fp-ts\/Either'/,
    ],
    ['a wrong setting', {}, { settings: { railway: { structural: 0 } } }, /`settings\.railway\.structural`/],
  ] as const)('%s fails the run with one report', async ([, files, rest, message]) => {
    const project = await app(files, 'recommended', rest);
    expect(await project.oxlint()).toMatchObject([{ severity: 2, message: expect.stringMatching(message) }]);
    expect((await project.exec('oxlint')).code).toBe(1);
  });
});
