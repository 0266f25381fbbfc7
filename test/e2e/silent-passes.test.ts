// Set-ups in which the linter could exit with 0 although it has checked nothing.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { esmConfig, oxlintConfig, tsconfig } from './support/configs';
import { createProject, summary } from './support/project';
import { store, using } from './support/sources';

const sources = { 'src/store.ts': store, 'src/a.ts': using("save('a');"), 'src/b.ts': using("save('b');") };
const brokenConfig = tsconfig({}, { extends: './missing.json' });
const parserOnly = "{ files: ['src/**/*.ts'], languageOptions: { parser: tseslint.parser } }";

const hosts = {
  eslint: (files: object) =>
    createProject('newest', { 'eslint.config.js': esmConfig(parserOnly, 'railway.configs.recommended'), ...files }),
  oxlint: (files: object) => createProject('oxlint', { ...oxlintConfig(), ...files }),
};

describe.concurrent.each(['eslint', 'oxlint'] as const)('a broken tsconfig.json under %s', (host) => {
  test('gets one report for the whole project', async () => {
    const project = await hosts[host]({ ...sources, 'tsconfig.json': brokenConfig });
    const reports = await (host === 'eslint' ? project.lint('src') : project.oxlint('src'));
    expect(reports).toMatchObject([{ severity: 2, message: expect.stringContaining('missing.json') }]);
  });

  test('cannot be suppressed', async () => {
    const project = await hosts[host]({ ...sources, 'tsconfig.json': brokenConfig });
    const { code, stderr } = await project.exec(host, '--suppress-all', 'src');
    expect([code > 0, stderr]).toEqual([true, expect.stringContaining('cannot be suppressed')]);
    expect((await project.exec(host, 'src')).code).toBeGreaterThan(0);
  });

  test('is not hidden by the suppression of an old dropped Result', async () => {
    const project = await hosts[host](sources);
    await project.exec(host, '--suppress-all', 'src');
    expect(fs.existsSync(project.at(`${host}-suppressions.json`))).toBe(true);
    expect((await project.exec(host, 'src')).code).toBe(0);
    project.write('tsconfig.json', brokenConfig);
    const { code, stdout, stderr } = await project.exec(host, 'src');
    expect([code > 0, stdout + stderr]).toEqual([true, expect.stringContaining('missing.json')]);
  });
});

describe.concurrent('under oxlint', () => {
  const lost = ["src/a.ts no-unhandled-result: save('a')", "src/b.ts no-unhandled-result: save('b')"];

  test('an Astro file is reported as unchecked', async () => {
    const project = await hosts.oxlint({ 'src/Page.astro': '---\nconst title: string = "a";\n---\n<h1>{title}</h1>' });
    expect(await project.oxlint()).toMatchObject([{ message: expect.stringContaining('only under ESLint') }]);
  });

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
