import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { esmConfig, tsconfig, typed } from './support/configs';
import { createProject, summary } from './support/project';
import { store } from './support/sources';

const composite = { composite: true, rootDir: 'src', outDir: 'dist' };

/** Two packages, not yet built. `app` imports `core` by name, and that name leads to `core`'s build. */
async function monorepo(option: string, references: object[]) {
  const project = await createProject('newest', {
    'eslint.config.js': esmConfig("{ ignores: ['**/dist'] }", typed(option), 'railway.configs.recommended'),
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'packages/core' }, { path: 'packages/app' }] }),
    'packages/core/package.json': JSON.stringify({ name: 'core', type: 'module', exports: './dist/store.js' }),
    'packages/core/tsconfig.json': tsconfig(composite),
    'packages/core/src/store.ts': `${store}save('core');\n`,
    'packages/app/tsconfig.json': tsconfig(composite, { references }),
    'packages/app/src/main.ts': "import { save } from 'core';\nsave('app');\n",
  });
  fs.mkdirSync(project.at('node_modules'));
  fs.symlinkSync(project.at('packages/core'), project.at('node_modules/core'));
  return project;
}

const inApp = "packages/app/src/main.ts no-unhandled-result: save('app')";
const inCore = "packages/core/src/store.ts no-unhandled-result: save('core')";
const toCore = [{ path: '../core' }];

describe.concurrent('a monorepo', () => {
  test('with project references needs no build, and can be linted package by package', async () => {
    const project = await monorepo('projectService', toCore);
    expect((await project.lint('.')).map(summary)).toEqual([inApp, inCore]);
    expect((await project.lint('packages/app')).map(summary)).toEqual([inApp]);
    expect((await project.lint('packages/core')).map(summary)).toEqual([inCore]);
  });

  test.each([
    { name: 'without references', option: 'projectService', references: [] },
    { name: 'linted with `project`', option: 'project', references: toCore },
  ])("$name shows another package's Results once that is built", async ({ option, references }) => {
    const project = await monorepo(option, references);
    expect(await project.lint('packages/app')).toEqual([]);
    expect(await project.exec('tsc', '--build')).toMatchObject({ code: 0 });
    expect((await project.lint('packages/app')).map(summary)).toEqual([inApp]);
  });
});
