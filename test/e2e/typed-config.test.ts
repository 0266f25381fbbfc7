import { describe, expect, test } from 'vitest';
import { tsconfig } from './support/configs';
import { createProject, summary } from './support/project';
import { store, using } from './support/sources';

const imports = `
import { defineConfig } from 'eslint/config';
import railway, { type Dialect, type Settings } from 'eslint-plugin-railway';
import tseslint from 'typescript-eslint';
const files = ['**/*.ts'];
const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: true } };
`;

const forms = {
  object: 'defineConfig({ files, languageOptions, extends: [railway.configs.recommended] })',
  string: "defineConfig({ files, languageOptions, plugins: { railway }, extends: ['railway/recommended'] })",
  mixed: 'defineConfig({ files, languageOptions, plugins: { railway } }, railway.configs.strict)',
  tseslint: 'tseslint.config({ files, languageOptions, plugins: { railway }, extends: [railway.configs.recommended] })',
};

const withSettings = `${imports}
const verdict: Dialect = {
  name: 'verdict',
  exports: ['Pass', 'Flunk'],
  carriers: [
    {
      name: 'Verdict',
      timing: 'eager',
      variants: { ok: 'Pass', err: 'Flunk' },
      fields: { ok: 'grade', err: 'why' },
      operators: [],
    },
  ],
};
// @ts-expect-error -- the settings are typed.
export const wrong: Settings = { structural: 'no' };
export default defineConfig({
  files,
  languageOptions,
  extends: [railway.configs.recommended],
  settings: { railway: { dialects: [verdict], structural: false } satisfies Settings },
});`;

const configFiles = {
  ...Object.fromEntries(
    Object.entries(forms).map(([name, form]) => [`${name}.config.ts`, `${imports}export default ${form};`]),
  ),
  'eslint.config.ts': withSettings,
};

describe.concurrent('eslint.config.ts', () => {
  test.each(['newest', 'side-by-side'] as const)('type-checks in every form (%s)', async (name) => {
    const project = await createProject(name, {
      ...configFiles,
      'tsconfig.json': tsconfig({ module: 'nodenext', exactOptionalPropertyTypes: true }, { include: ['*.ts'] }),
    });
    expect(await project.exec('tsc', '--noEmit')).toMatchObject({ code: 0, stdout: '' });
  });

  test.each(Object.keys(forms))('lints in the %s form', async (name) => {
    const files = { ...configFiles, 'src/store.ts': store, 'src/main.ts': using("save('a');") };
    const reports = await (await createProject('newest', files)).lint('--config', `${name}.config.ts`, 'src');
    expect(reports.map(summary)).toEqual(["src/main.ts no-unhandled-result: save('a')"]);
  });

  test('passes a typed dialect to the rules', async () => {
    const project = await createProject('newest', {
      ...configFiles,
      'src/exam.ts': `
        export class Pass<T> { constructor(readonly grade: T) {} }
        export class Flunk<E> { constructor(readonly why: E) {} }
        declare function sit(): Pass<number> | Flunk<string>;
        sit();`,
    });
    expect((await project.lint('src')).map(summary)).toEqual(['src/exam.ts no-unhandled-result: sit()']);
  });
});
