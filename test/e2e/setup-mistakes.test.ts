import { describe, expect, test } from 'vitest';
import { esmConfig, recommended } from './support/configs';
import { createProject, summary } from './support/project';
import { store, using } from './support/sources';

const sources = { 'src/store.ts': store, 'src/main.ts': using("save('a');") };
const lostResult = "src/main.ts no-unhandled-result: save('a')";
const untyped = "{ files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } }";

describe.concurrent('set-up mistakes', () => {
  test('a JavaScript file with no types is skipped', async () => {
    const project = await createProject('newest', { ...recommended(), ...sources, 'src/old.js': using("save('b');") });
    expect((await project.lint('.')).map(summary)).toEqual([lostResult]);
  });

  test('with a parser alone the plugin opens the project itself', async () => {
    const config = esmConfig(untyped, 'railway.configs.recommended');
    const project = await createProject('newest', { ...sources, 'eslint.config.js': config });
    expect((await project.lint('.')).map(summary)).toEqual([lostResult]);
  });

  test('a file that no tsconfig.json includes gets one report, unless disable-type-checked covers it', async () => {
    const off = "{ ...railway.configs['disable-type-checked'], files: ['tools/b.ts'] }";
    const project = await createProject('newest', {
      ...sources,
      'tools/a.ts': 'export {};',
      'tools/b.ts': 'export {};',
      'eslint.config.js': esmConfig(untyped, 'railway.configs.strict', off),
    });
    expect(await project.lint('tools')).toMatchObject([
      { file: 'tools/a.ts', severity: 2, message: expect.stringContaining('Add it to `include` in tsconfig.json') },
    ]);
  });

  test.each([
    ["{ structural: 'no' }", '`settings.railway.structural` must be true or false'],
    ['{ dialect: [] }', '`settings.railway.dialect` is not a known key; the keys here are: dialects'],
  ])('settings of %s fail the run and name the key', async (settings, fault) => {
    const project = await createProject('newest', {
      ...recommended(`{ settings: { railway: ${settings} } }`),
      ...sources,
    });
    expect(await project.lint('src/main.ts')).toMatchObject([{ severity: 2, message: expect.stringContaining(fault) }]);
  });
});
