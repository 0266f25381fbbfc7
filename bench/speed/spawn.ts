import { fork } from 'node:child_process';
import path from 'node:path';
import { build } from 'tsup';
import { CACHE, ROOT } from '../paths';
import type { Job, Outcome } from '../worker';

/**
 * Compiles what the measured processes load ahead of time, since a TypeScript loader would add its own time and memory to every sample.
 * Like `paths.ts`, the output sits one folder below the root, so the paths hold for both.
 */
export async function buildWorker(): Promise<void> {
  const sources = { worker: 'worker.ts', floor: 'speed/floor.ts', 'record-traffic': 'speed/record-traffic.ts' };
  const entry = Object.fromEntries(
    Object.entries(sources).map(([name, file]) => [name, path.join(ROOT, 'bench', file)]),
  );
  await build({ config: false, entry, outDir: CACHE, format: 'esm', skipNodeModulesBundle: true, silent: true });
}

/** Runs a job in a process of its own. */
export function spawnWorker(job: Job, { shortcuts = true, nodeOptions = [] as string[] } = {}): Promise<Outcome> {
  const child = fork(path.join(CACHE, 'worker.js'), [JSON.stringify(job)], {
    execArgv: nodeOptions,
    env: { ...process.env, RAILWAY_NO_SHORTCUTS: shortcuts ? undefined : '1' },
  });
  return new Promise((resolve, reject) => {
    let outcome: Outcome | undefined;
    child.on('message', (message) => (outcome = message as Outcome));
    child.on('error', reject);
    child.on('close', (code, signal) => {
      if (code === 0 && outcome) resolve(outcome);
      else reject(new Error(`${job.ruleSets.join(' and ')} failed on ${job.folder} (${signal ?? `exit ${code}`}).`));
    });
  });
}
