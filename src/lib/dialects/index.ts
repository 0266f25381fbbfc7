import { altStack } from './alt-stack';
import { betterResult } from './better-result';
import { bundled } from './bundled';
import { byethrow } from './byethrow';
import { callers } from './callers';
import { clients } from './clients';
import { effect3, effect4 } from './effect';
import { fpTs } from './fp-ts';
import type { Dialect } from './model';
import { neverthrow } from './neverthrow';
import { oxide } from './oxide';
import { skyr, thefridgeSkyr } from './skyr';
import { smallerLibraries } from './smaller-libraries';
import { trueMyth } from './true-myth';
import { tsResults, tsResultsEs } from './ts-results';
import { typescriptResult } from './typescript-result';

/** The first dialect that fits a file wins. */
export const builtInDialects: readonly Dialect[] = [
  bundled,
  neverthrow,
  trueMyth,
  effect3,
  effect4,
  fpTs,
  altStack,
  skyr,
  thefridgeSkyr,
  tsResults,
  tsResultsEs,
  oxide,
  betterResult,
  typescriptResult,
  byethrow,
  ...smallerLibraries,
  ...clients,
  ...callers,
];
