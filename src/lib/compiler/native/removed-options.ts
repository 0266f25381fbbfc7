// TypeScript 7 ignores the options that it has removed. Imports that depend on one would then have the type `any`.
import fs from 'node:fs';
import path from 'node:path';
import type * as Native from '@typescript/native/sync';
import type { Texts } from '../projects/compiler';

/** The API still parses these options, although its types leave them out. */
interface ParsedOptions {
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  readonly module?: number;
  readonly moduleResolution?: number;
  readonly esModuleInterop?: boolean;
  readonly allowSyntheticDefaultImports?: boolean;
}

const CLASSIC_RESOLUTION = 1;
const NODE10_RESOLUTION = 2;
/** These values of `module` imply classic resolution. */
const CLASSIC_MODULES: Partial<Record<number, string>> = { 2: 'amd', 3: 'umd', 4: 'system' };

export function referencedConfigs({ projectReferences = [] }: Native.ParsedCommandLine): string[] {
  return projectReferences.map(({ path }) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));
}

/** Finds a removed option that affects types and has no equivalent. Those that only affect emitted code do no harm. */
export function removedOptionIn(options: ParsedOptions): string | undefined {
  if (options.moduleResolution === CLASSIC_RESOLUTION) return '"moduleResolution": "classic"';
  const module = CLASSIC_MODULES[options.module ?? 0];
  if (module && !options.moduleResolution) return `"module": "${module}"`;
  const flag = (['esModuleInterop', 'allowSyntheticDefaultImports'] as const).find((name) => options[name] === false);
  return flag && `"${flag}": false`;
}

/** Options that TypeScript 7 supports and that resolve imports as `baseUrl` and `node10` did. */
function equivalentOptions({ baseUrl, paths, moduleResolution }: ParsedOptions): object {
  const options = {};
  if (baseUrl) {
    const entries = Object.entries({ '*': ['*'], ...paths }).map(([pattern, targets]) => [
      pattern,
      targets.map((target) => (path.isAbsolute(target) ? target : path.posix.join(baseUrl, target))),
    ]);
    Object.assign(options, { paths: Object.fromEntries(entries) as object });
  }
  if (moduleResolution === NODE10_RESOLUTION) {
    const packageFields = { resolvePackageJsonExports: false, resolvePackageJsonImports: false };
    Object.assign(options, { moduleResolution: 'bundler', ...packageFields });
  }
  return options;
}

/** The text that the compiler should read in place of this config, and of each referenced one, where it needs any. */
export function rewrittenConfigs(api: Native.API, configFile: string, extraFiles: readonly string[]): Texts {
  const texts = new Map<string, string>();
  const configFiles = new Set([configFile]);
  for (const name of configFiles) {
    if (!fs.existsSync(name)) continue;
    const config = api.parseConfigFile(name);
    for (const reference of referencedConfigs(config)) configFiles.add(reference);
    const options = equivalentOptions(config.options);
    const hasExtraFiles = name === configFile && extraFiles.length > 0;
    if (Object.keys(options).length === 0 && !hasExtraFiles) continue;
    const files = hasExtraFiles ? { files: [...config.fileNames, ...extraFiles] } : {};
    const raw = config.raw as { compilerOptions?: object };
    texts.set(name, JSON.stringify({ ...raw, ...files, compilerOptions: { ...raw.compilerOptions, ...options } }));
  }
  return texts;
}
