import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TestProject } from 'vitest/node';
import { checkout, outputOf } from './run';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
    tarball: string;
    gitUrl: string;
  }
}

const untracked = new Set(['.git', '.cache', 'dist', 'node_modules']);

async function commitWorkingTree(repository: string) {
  fs.cpSync(checkout, repository, { recursive: true, filter: (source) => !untracked.has(path.basename(source)) });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await outputOf(repository, 'git', ['init']);
  await outputOf(repository, 'git', ['add', '.']);
  await outputOf(repository, 'git', [...identity, 'commit', '--message', 'Working tree']);
  return outputOf(repository, 'git', ['rev-parse', 'HEAD']);
}

/** Packing builds, so it happens in a copy and leaves the checkout's `dist` alone. */
async function pack(repository: string, destination: string) {
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(repository, 'node_modules'));
  const name = await outputOf(repository, 'npm', ['pack', '--silent', '--pack-destination', destination]);
  return path.join(destination, name);
}

export default async function setup(project: TestProject) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'railway-e2e-')));
  const cleanUp = () => fs.rmSync(scratch, { recursive: true, force: true });
  const repository = path.join(scratch, 'repository');
  try {
    const commit = await commitWorkingTree(repository);
    project.provide('gitUrl', `git+${pathToFileURL(repository).href}#${commit}`);
    project.provide('tarball', await pack(repository, scratch));
  } catch (error) {
    cleanUp();
    throw error;
  }
  project.provide('scratch', scratch);
  return cleanUp;
}
