import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { ESLint, Linter } from 'eslint';
import { UsageError } from './cli';
import { PLUGIN } from './paths';

type Preset = 'recommended' | 'strict';

export function requireBuild(): void {
  if (!fs.existsSync(PLUGIN)) throw new UsageError('The plugin is not built. Run "npm run build" first.');
}

async function preset(name: Preset, build = PLUGIN): Promise<Linter.Config> {
  requireBuild();
  const built = (await import(pathToFileURL(build).href)) as { default: { configs: Record<Preset, Linter.Config> } };
  return built.default.configs[name];
}

function oneRule(prefix: string, plugin: unknown, rule: string): Linter.Config[] {
  return [{ plugins: { [prefix]: plugin as ESLint.Plugin }, rules: { [`${prefix}/${rule}`]: 'error' } }];
}

/** Each set imports its plugin on demand, so that a process pays only for the one it measures. */
export const RULE_SETS = {
  recommended: async () => [await preset('recommended')],
  baseline: async () => [await preset('recommended', process.env.RAILWAY_BASELINE)],
  strict: async () => [await preset('strict')],
  ninoseki: async () =>
    oneRule('ninoseki', (await import('@ninoseki/eslint-plugin-neverthrow')).default, 'must-use-result'),
  'true-myth': async () => oneRule('true-myth', (await import('true-myth/eslint-plugin')).default, 'must-use'),
  'no-floating-promises': async () =>
    oneRule('@typescript-eslint', (await import('typescript-eslint')).plugin, 'no-floating-promises'),
} satisfies Record<string, () => Promise<Linter.Config[]>>;

export type RuleSet = keyof typeof RULE_SETS;

export const PEERS = ['ninoseki', 'true-myth', 'no-floating-promises'] as const satisfies RuleSet[];
