// Set-ups in which the linter could exit with 0 although it has checked nothing.
import { describe, expect, test } from 'vitest';
import { esmConfig, oxlintConfig, tsconfig } from './support/configs';
import { createProject, summary } from './support/project';
import { store, using } from './support/sources';

const sources = { 'src/store.ts': store, 'src/a.ts': using("save('a');"), 'src/b.ts': using("save('b');") };
const brokenConfig = tsconfig({}, { extends: './missing.json' });
const parserOnly = "{ files: ['src/**/*.ts'], languageOptions: { parser: tseslint.parser } }";

const hosts = {
  eslint: (files: object, rules = {}, railway = {}) => {
    const own = JSON.stringify({ rules, settings: { railway } });
    return createProject('newest', {
      'eslint.config.js': esmConfig(parserOnly, 'railway.configs.recommended', own),
      ...files,
    });
  },
  oxlint: (files: object, rules = {}, railway = {}) =>
    createProject('oxlint', { ...oxlintConfig('recommended', { rules, settings: { railway } }), ...files }),
};

describe.concurrent.each(['eslint', 'oxlint'] as const)('a broken tsconfig.json under %s', (host) => {
  const failure = { code: 1, stderr: expect.stringMatching(/could not be checked.\n.*missing\.json.*\n$/) };

  test('gets one report for the whole project', async () => {
    const project = await hosts[host]({ ...sources, 'tsconfig.json': brokenConfig });
    const reports = await (host === 'eslint' ? project.lint('src') : project.oxlint('src'));
    expect(reports).toMatchObject([{ severity: 2, message: expect.stringContaining('missing.json') }]);
  });

  test.for([{ flags: [] }, { flags: ['--quiet'] }])(
    'fails the run where the rule is a warning, with $flags',
    async ({ flags }) => {
      const project = await hosts[host](
        { ...sources, 'tsconfig.json': brokenConfig },
        { 'railway/no-unhandled-result': 'warn' },
      );
      expect(await project.exec(host, ...flags, 'src')).toMatchObject(failure);
    },
  );

  test('fails the run where a comment hides the report', async () => {
    const project = await hosts[host]({
      'src/a.ts': '/* eslint-disable */\nexport {};',
      'tsconfig.json': brokenConfig,
    });
    expect(await project.exec(host, 'src')).toMatchObject(failure);
  });

  test('is neither hidden by a baseline, nor written to it', async () => {
    const project = await hosts[host](sources);
    await project.exec(host, '--suppress-all', 'src');
    const baseline = project.read(`${host}-suppressions.json`);
    expect((await project.exec(host, 'src')).code).toBe(0);
    project.write('tsconfig.json', brokenConfig);
    for (const flags of [['--suppress-all'], ['--prune-suppressions'], []]) {
      const { code, stderr } = await project.exec(host, ...flags, 'src');
      expect([code > 0, stderr]).toEqual([true, expect.stringContaining('missing.json')]);
      expect(project.read(`${host}-suppressions.json`)).toBe(baseline);
    }
  });
});

describe.concurrent.each(['eslint', 'oxlint'] as const)('a file outside the project under %s', (host) => {
  const files = { ...sources, 'src/b.ts': 'export {};', 'src/tool.ts': using("save('c');") };
  const lint = (project, ...args) => (host === 'eslint' ? project.lint(...args) : project.oxlint(...args));

  test('hides no other report, although it is in the baseline', async () => {
    const project = await hosts[host](files);
    await project.exec(host, '--suppress-all', 'src');
    project.write('tsconfig.json', tsconfig({}, { exclude: ['src/tool.ts'] }));
    project.write('src/b.ts', sources['src/b.ts']);
    expect((await lint(project, 'src')).map(summary)).toContain("src/b.ts no-unhandled-result: save('b')");
  });

  test('is left alone if `ignoreFiles` lists it', async () => {
    const outside = { ...files, 'tsconfig.json': tsconfig({}, { exclude: ['src/tool.ts'] }) };
    const project = await hosts[host](outside, {}, { ignoreFiles: ['**/{tool,a}.ts'] });
    expect(await project.exec(host, 'src')).toMatchObject({ code: 0, stderr: '' });
  });
});

test("a set-up error in one of ESLint's worker threads fails the run", async () => {
  const project = await hosts.eslint(
    { ...sources, 'tsconfig.json': brokenConfig },
    { 'railway/no-unhandled-result': 'warn' },
  );
  const { code, stderr } = await project.exec('eslint', '--concurrency', '2', 'src');
  expect([code, stderr.match(/missing\.json/g)?.length]).toEqual([1, 1]);
});

describe.concurrent('under oxlint', () => {
  const lost = ["src/a.ts no-unhandled-result: save('a')", "src/b.ts no-unhandled-result: save('b')"];

  test('a nested config turns the plugin off, unless nested configs are disabled', async () => {
    const project = await hosts.oxlint({ ...sources, 'src/.oxlintrc.json': '{ "categories": {} }' });
    expect(await project.oxlint()).toEqual([]);
    expect((await project.oxlint('--disable-nested-config')).map(summary)).toEqual(lost);
  });

  test('the preset alone works as the config', async () => {
    const project = await createProject('oxlint', sources);
    const preset = '../node_modules/eslint-plugin-railway/dist/oxlint/recommended.json';
    expect((await project.oxlint('--config', preset, 'src')).map(summary)).toEqual(lost);
  });

  test.for(['oxlint-recommended', 'recommended'])('oxlint.config.ts can extend the preset %s', async (preset) => {
    // oxlint needs a Node.js that can import TypeScript for such a config.
    const project = await createProject('oxlint-node24', {
      ...sources,
      'oxlint.config.ts': `import railway from 'eslint-plugin-railway';
        import { defineConfig } from 'oxlint';
        export default defineConfig({ extends: [railway.configs['${preset}']] });`,
      'tsconfig.json': tsconfig({ module: 'nodenext' }, { include: ['src', 'oxlint.config.ts'] }),
    });
    expect((await project.oxlint('src')).map(summary)).toEqual(lost);
    if (preset.startsWith('oxlint'))
      expect(await project.exec('tsc', '--noEmit')).toMatchObject({ code: 0, stdout: '' });
  });
});
