import { spawn } from 'node:child_process';
import path from 'node:path';

export const checkout = path.resolve(import.meta.dirname, '../../..');

/** The environment of a user's terminal: nothing in it says that a test runner, a git hook or CI is above. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(CI|NODE_ENV|NODE_PATH|FORCE_COLOR|VITEST.*|GIT_.*)$/.test(key)),
  ),
  NO_COLOR: '1',
};

/** Runs a program to its end, whatever its exit code. */
export function run(cwd: string, command: string, args: string[], env = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...userEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
}

/** Runs a program that must succeed, and gives what it printed. */
export async function outputOf(cwd: string, command: string, args: string[]) {
  const { code, stdout, stderr } = await run(cwd, command, args);
  if (code !== 0) throw new Error(`${[command, ...args].join(' ')} exited with ${code}\n${stdout}${stderr}`);
  return stdout.trim();
}

/** A program that the package in `root` has installed. */
export const binIn = (root: string, name: string) => path.join(root, 'node_modules/.bin', name);
