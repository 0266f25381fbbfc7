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

  test('a TypeScript file with no types gets one report, whose config lines mend it', async () => {
    const config = (entry: string) => esmConfig(entry, 'railway.configs.strict');
    const project = await createProject('newest', { ...sources, 'eslint.config.js': config(untyped) });
    const reports = await project.lint('src/main.ts');
    expect(reports).toMatchObject([{ severity: 2, message: expect.stringContaining('no type information') }]);

    project.write('eslint.config.js', config(/{.*}/.exec(reports[0].message)![0]));
    expect((await project.lint('src/main.ts')).map(summary)).toEqual([lostResult]);
  });

  test('under .eslintrc the config lines are in that format', async () => {
    const config = (lines: string) => `{ "root": true, "extends": ["plugin:railway/legacy-strict"], ${lines} }`;
    const project = await createProject('oldest', {
      ...sources,
      '.eslintrc.json': config('"parser": "@typescript-eslint/parser"'),
    });
    const reports = await project.lint('src/main.ts');
    expect(reports).toHaveLength(1);

    project.write('.eslintrc.json', config(/"parser".*}/.exec(reports[0].message)![0]));
    expect((await project.lint('src/main.ts')).map(summary)).toEqual([lostResult]);
  });

  test('disable-type-checked leaves the chosen files unchecked', async () => {
    const off = "{ ...railway.configs['disable-type-checked'], files: ['src/store.ts'] }";
    const project = await createProject('newest', {
      ...sources,
      'eslint.config.js': esmConfig(untyped, 'railway.configs.strict', off),
    });
    expect((await project.lint('src')).map(({ file }) => file)).toEqual(['src/main.ts']);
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
