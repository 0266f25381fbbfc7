import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { cjsConfig, esmConfig, typed } from '../support/configs';
import { applyEdit, createProject, summary } from '../support/project';
import { mistakes } from '../support/sources';
import type { WorkspaceName } from '../support/workspaces';

const strictReports = [
  'no-unhandled-result: load(id)',
  'no-missing-else: if (size > 0) return ok(size);',
  'exhaustive-error-switch: switch (fault.error.kind)',
  "no-throw-in-map: throw new RangeError('negative');",
  'prefer-match: if (size.isOk())',
  'no-nested-result: map',
  'no-misused-result: load(id)',
  'no-unsafe-unwrap: _unsafeUnwrap',
  'prefer-try-wrapper: send(JSON.parse(json))',
  'no-untyped-error: ResultAsync<number, unknown>',
  'no-ignored-error: if (stored.isOk())',
].map((report) => `src/mistakes.ts ${report}`);

/** Code that the first suggestion of each rule writes. */
const suggested = {
  'railway/no-unhandled-result': 'if (result.isErr()) return result;',
  'railway/no-missing-else': 'load(id).filterOrFail((size) => size > 0,',
  'railway/exhaustive-error-switch': "case 'gone':",
  'railway/no-throw-in-map': "if (size < 0) return err(new RangeError('negative'));",
  'railway/no-nested-result': "flatMap((size) => (size > 0 ? ok(size) : err('empty')))",
  'railway/no-misused-result': 'load(id).isOk() ?',
  'railway/no-unsafe-unwrap': 'count(id).match(',
  'railway/prefer-try-wrapper': 'ResultAsync.fromPromise((async () => send(JSON.parse(json)))(), String)',
  'railway/no-ignored-error': 'else',
};

const fixed = mistakes.replace(/if \(size\.isOk\(\)\) [^]*?\n {2}}\n/, () =>
  [
    'return size.match({',
    '    ok: (value) => `${value} bytes`,',
    '    err: (error) => `failed: ${error.kind}`,',
    '  });\n',
  ].join('\n'),
);

const flat = (format: 'import' | 'require', option: string) =>
  format === 'import'
    ? { 'eslint.config.js': esmConfig(typed(option), 'railway.configs.strict') }
    : { 'eslint.config.cjs': cjsConfig(typed(option), 'railway.configs.strict') };

const eslintrc = (preset: string) => ({
  '.eslintrc.json': JSON.stringify({
    root: true,
    parser: '@typescript-eslint/parser',
    parserOptions: { project: true },
    extends: [`plugin:railway/${preset}`],
  }),
});

// The installs from git come first because they take longest.
const corners: [WorkspaceName, string, string, 'import' | 'require', string][] = [
  ['npm-git', '10.0.0', '5.0.4', 'import', 'projectService'],
  ['pnpm-git', '8.57.1', '6.0.3', 'import', 'project'],
  ['newest', '10.17.0', '6.0.3', 'require', 'projectService'],
  ['oldest', '8.57.0', '5.0.4', 'require', 'project'],
  ['pnpm', '9.0.0', '5.5.4', 'require', 'projectService'],
  ['side-by-side', '9.39.5', '6.0.3', 'import', 'project'],
];

describe.concurrent('all the rules report, suggest and fix', () => {
  test.each(corners)('%s: ESLint %s, TypeScript %s, %s, %s', async (name, eslint, typescript, format, option) => {
    const project = await createProject(name, { ...flat(format, option), 'src/mistakes.ts': mistakes });
    const load = createRequire(project.at('package.json'));
    expect([load('eslint/package.json').version, load('typescript').version]).toEqual([eslint, typescript]);

    const reports = await project.lint('src/mistakes.ts');
    expect(reports.map(summary)).toEqual(strictReports);
    const edits = reports.flatMap(({ ruleId, suggestions: [first] = [] }) =>
      first ? [[ruleId, applyEdit(mistakes, first.fix)]] : [],
    );
    expect(edits).toEqual(Object.entries(suggested).map(([rule, code]) => [rule, expect.stringContaining(code)]));

    const left = await project.lint('--fix', 'src/mistakes.ts');
    expect(project.read('src/mistakes.ts')).toBe(fixed);
    expect(left.map(summary)).toEqual(strictReports.filter((report) => !report.includes('prefer-match')));
  });
});

describe.concurrent('.eslintrc', () => {
  test.each([
    ['legacy-recommended', [...strictReports.slice(0, 7), strictReports.at(-1)], 1],
    ['legacy-strict', strictReports, 2],
  ])('%s', async (preset, expected, severityOfPreferMatch) => {
    const project = await createProject('oldest', { ...eslintrc(preset), 'src/mistakes.ts': mistakes });
    const reports = await project.lint('--ext', '.ts', 'src');
    expect(reports.map(summary)).toEqual(expected);
    expect(reports.find(({ ruleId }) => ruleId === 'railway/prefer-match')?.severity).toBe(severityOfPreferMatch);
  });
});

test.each([
  ['oldest', 'v20.19.0'],
  ['side-by-side', 'v24.21.0'],
] as const)('in the %s workspace ESLint runs on Node.js %s', async (name, version) => {
  const project = await createProject(name, {
    'eslint.config.js': 'console.log(process.version); export default [{}];',
  });
  expect(await project.exec('eslint', 'eslint.config.js')).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test('TypeScript 7 compiles the project that TypeScript 6 lints', async () => {
  const project = await createProject('side-by-side', { 'src/mistakes.ts': mistakes });
  expect((await project.exec('tsc', '--version')).stdout).toBe('Version 7.1.2\n');
  expect(await project.exec('tsc', '--noEmit')).toMatchObject({ code: 0, stdout: '' });
});
