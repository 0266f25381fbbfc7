import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { binIn, checkout, outputOf } from './run';

interface Recipe {
  manager: 'npm' | 'pnpm';
  source: 'tarball' | 'gitUrl';
  packages: string[];
}

const recipes = {
  newest: {
    manager: 'npm',
    source: 'tarball',
    packages: [
      'eslint@10.17.0',
      'typescript@6.0.3',
      'typescript-eslint@8.74.0',
      'jiti@2.7.0',
      '@microsoft/eslint-formatter-sarif@3.1.0',
      'vscode-langservers-extracted@4.10.0',
      'vue@3.5.48',
      'vue-eslint-parser@10.5.1',
      'eslint-plugin-vue@10.13.0',
      'svelte@5.61.1',
      'eslint-plugin-svelte@3.24.1',
      'eslint-plugin-astro@1.7.0',
    ],
  },
  oldest: {
    manager: 'npm',
    source: 'tarball',
    packages: [
      'node@20.19.0',
      'eslint@8.57.0',
      'typescript@5.0.4',
      'typescript-eslint@8.0.0',
      '@typescript-eslint/parser@8.0.0',
    ],
  },
  pnpm: {
    manager: 'pnpm',
    source: 'tarball',
    packages: ['eslint@9.0.0', 'typescript@5.5.4', 'typescript-eslint@8.74.0', 'renamed@npm:neverthrow@7.2.0'],
  },
  'npm-git': {
    manager: 'npm',
    source: 'gitUrl',
    packages: ['eslint@10.0.0', 'typescript@5.0.4', 'typescript-eslint@8.74.0'],
  },
  'pnpm-git': {
    manager: 'pnpm',
    source: 'gitUrl',
    packages: ['eslint@8.57.1', 'typescript@6.0.3', 'typescript-eslint@8.74.0'],
  },
  'side-by-side': {
    manager: 'npm',
    source: 'tarball',
    packages: [
      'node@24.21.0',
      'eslint@9.39.5',
      'typescript@npm:@typescript/typescript6@6.0.2',
      '@typescript/native@npm:typescript@7.1.2',
      'typescript-eslint@8.74.0',
    ],
  },
  oxlint: { manager: 'npm', source: 'tarball', packages: ['oxlint@1.98.0', 'typescript@7.1.2'] },
  'oxlint-node24': {
    manager: 'npm',
    source: 'tarball',
    packages: ['node@24.21.0', 'oxlint@1.98.0', 'typescript@7.1.2'],
  },
  'oxlint-git': { manager: 'npm', source: 'gitUrl', packages: ['oxlint@1.98.0', 'typescript@7.1.2'] },
  'oxlint-pnpm': { manager: 'pnpm', source: 'tarball', packages: ['oxlint@1.82.0', 'typescript@5.0.4'] },
  'oxlint-alone': { manager: 'npm', source: 'tarball', packages: ['oxlint@1.98.0'] },
} satisfies Record<string, Recipe>;

export type WorkspaceName = keyof typeof recipes;

export const pnpm = (cwd: string, args: string[]) =>
  outputOf(cwd, binIn(checkout, 'pnpm'), [...args, '--prefer-offline']);

async function install(root: string, { manager, source, packages }: Recipe) {
  const plugin = inject(source);
  const wanted = ['--save-dev', '--save-exact', plugin, 'neverthrow@8.2.0', ...packages];
  if (manager === 'npm') return outputOf(root, 'npm', ['install', '--prefer-offline', '--no-audit', ...wanted]);
  const consent = source === 'gitUrl' ? [`--allow-build=eslint-plugin-railway@${plugin}`] : [];
  return pnpm(root, ['add', '--strict-peer-dependencies', ...consent, ...wanted]);
}

async function installOnce(name: WorkspaceName) {
  const root = path.join(inject('scratch'), name);
  // Test files run one after another, each in a process of its own: a file on disk tells the next that this is done.
  const done = path.join(root, '.installed');
  if (fs.existsSync(done)) return root;
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, 'package.json'), JSON.stringify({ name: 'app', private: true, type: 'module' }));
  await install(root, recipes[name]);
  fs.writeFileSync(done, '');
  return root;
}

const installs = new Map<WorkspaceName, Promise<string>>();

/** A folder outside the checkout in which a package manager has installed the plugin and one set of its peers. */
export function workspace(name: WorkspaceName) {
  const root = installs.get(name) ?? installOnce(name);
  installs.set(name, root);
  return root;
}
