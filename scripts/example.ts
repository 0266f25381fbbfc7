import path from 'node:path';
import { ESLint } from 'eslint';

export const ROOT = path.resolve(import.meta.dirname, '..');

const cwd = path.join(ROOT, 'examples');

/** Lints the example application with its own config. Fixes are worked out but never written. */
export function lintExample(pattern: string, fix = false): Promise<ESLint.LintResult[]> {
  return new ESLint({ cwd, fix }).lintFiles(pattern);
}

/** What `eslint` prints, with paths from the repository's root. */
export async function formatted(results: ESLint.LintResult[]): Promise<string> {
  const formatter = await new ESLint({ cwd }).loadFormatter('stylish');
  return formatter.format(results.map((result) => ({ ...result, filePath: path.relative(ROOT, result.filePath) })));
}
