import type { ConfigDiagnostic } from './compiler';

/** The reasons why a file cannot be checked. `compiler` is a package's name and version, such as `typescript 7.0.2`. */
export type SetupError =
  | { readonly kind: 'noConfig' }
  | { readonly kind: 'notIncluded'; readonly configFiles: readonly [string, ...string[]] }
  | { readonly kind: 'badConfig'; readonly configFile: string; readonly diagnostic: ConfigDiagnostic }
  | { readonly kind: 'removedOption'; readonly configFile: string; readonly option: string }
  | { readonly kind: 'noCompiler'; readonly packageName?: string }
  | { readonly kind: 'unsupportedCompiler'; readonly compiler: string }
  | { readonly kind: 'cannotStart'; readonly compiler: string; readonly reason: string }
  | { readonly kind: 'needsNode'; readonly compiler: string }
  | { readonly kind: 'compilerFailed'; readonly compiler: string; readonly reason: string };

/** TypeScript numbers its syntax errors below this. */
const FIRST_SEMANTIC_CODE = 2000;
/** An `extends` that cannot be read, is not found or is circular, and an option with a wrong type or value. */
const LOST_OPTION_CODES = new Set([5083, 6053, 18000, 5024, 6046]);

/** Finds a problem that makes the compiler lose options. Others, such as an unknown option, do not affect types. */
export function configError(configFile: string, diagnostics: readonly ConfigDiagnostic[]): SetupError | undefined {
  const diagnostic = diagnostics.find(({ code }) => code < FIRST_SEMANTIC_CODE || LOST_OPTION_CODES.has(code));
  return diagnostic && { kind: 'badConfig', configFile, diagnostic };
}
