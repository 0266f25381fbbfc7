import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { esmConfig, oxlintConfig } from '../support/configs';
import { compilersIn } from '../support/processes';
import { createProject } from '../support/project';
import { mistakes } from '../support/sources';

const files = { ...oxlintConfig('strict'), 'src/mistakes.ts': mistakes };
const RULES = 11;

describe.concurrent('every rule reports under oxlint, with no ESLint installed', () => {
  test.each([
    ['oxlint-git', '7.1.2'],
    ['oxlint', '7.1.2'],
    ['oxlint-pnpm', '5.0.4'],
  ] as const)('%s: TypeScript %s', async (name, version) => {
    const project = await createProject(name, files);
    expect((await project.exec('tsc', '--version')).stdout).toBe(`Version ${version}\n`);
    expect(fs.existsSync(path.join(project.root, 'node_modules/eslint'))).toBe(false);
    expect(new Set((await project.oxlint('src')).map(({ ruleId }) => ruleId)).size).toBe(RULES);
  });
});

test('without TypeScript the run fails, and says what to install', async () => {
  const project = await createProject('oxlint-alone', files);
  expect(await project.oxlint('src')).toMatchObject([
    { severity: 2, message: expect.stringContaining('npm install --save-dev typescript') },
  ]);
});

test.runIf(process.platform === 'linux')(
  'ESLint with a parser alone takes TypeScript 7, and leaves no process behind',
  async () => {
    const parsed = "{ files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } }";
    const copies = Object.fromEntries([1, 2, 3, 4].map((n) => [`src/copy${n}.ts`, mistakes]));
    const project = await createProject('side-by-side', {
      ...copies,
      'eslint.config.js': esmConfig(parsed, 'railway.configs.strict'),
    });
    let most = 0;
    const watching = setInterval(() => (most = Math.max(most, compilersIn(project.directory).length)), 20);
    const reports = await project.lint('--concurrency', '2', 'src').finally(() => clearInterval(watching));
    expect(reports).toHaveLength(4 * RULES);
    expect(most).toBeGreaterThan(0);
    await vi.waitFor(() => expect(compilersIn(project.directory)).toEqual([]), 60_000);
  },
);
