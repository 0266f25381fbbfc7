import { describe, expect, test } from 'vitest';
import { esmConfig, tsconfig, typed } from './support/configs';
import { applyEdit, createProject, summary } from './support/project';
import { store, twoWay } from './support/sources';

const body = `save('a');
const saved = save('b');
export const label = ${twoWay.before};
`;
const imported = `import { save } from './store.cjs';\n${body}`;

const files = {
  'src/checked.js': imported,
  'src/commonjs.cts': imported,
  'src/module.mts': imported,
  'src/required.cjs': `const { save } = require('./store.cjs');\n${body.replace('export const ', 'exports.')}`,
  'src/view.tsx': `${imported}declare function Button(props: { onClick: () => void }): null;
export const button = <Button onClick={() => save('c')} />;
`,
};

const createKinds = () =>
  createProject('newest', {
    ...files,
    'eslint.config.js': esmConfig(
      typed('projectService', 'src/**/*.{js,cjs,tsx,mts,cts}'),
      'railway.configs.recommended',
    ),
    'tsconfig.json': tsconfig({ checkJs: true, noEmit: true, jsx: 'preserve' }),
    'src/store.cts': store,
  });

describe.concurrent('.tsx, .mts, .cts and checked JavaScript', () => {
  test('get the same reports and suggestions', async () => {
    const project = await createKinds();
    const reports = await project.lint('.');
    expect(reports.map(summary)).toEqual([
      ...Object.keys(files).flatMap((file) => [
        `${file} no-unhandled-result: save('a')`,
        `${file} prefer-match: saved.isOk()`,
      ]),
      "src/view.tsx no-unhandled-result: save('c')",
    ]);
    for (const { file, suggestions } of reports.filter(({ text }) => text === "save('a')")) {
      const source = project.read(file);
      expect(suggestions?.map(({ fix }) => applyEdit(source, fix))).toContain(source.replace("save('a')", 'void $&'));
    }
  });

  test('get the same fix', async () => {
    const project = await createKinds();
    await project.lint('--fix', '.');
    for (const [file, source] of Object.entries(files)) {
      expect(project.read(file)).toBe(source.replace(twoWay.before, twoWay.after));
    }
  });
});
