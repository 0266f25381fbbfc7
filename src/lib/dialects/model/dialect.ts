import type { Carrier } from './carrier';

/** Everything that the rules know about one library. */
export interface Dialect {
  readonly name: string;
  /** Names, as in `package.json`, of the packages that declare it. */
  readonly packages?: readonly string[];
  /** Or: any file that exports all of these names declares it. */
  readonly exports?: readonly string[];
  /** The major versions that it describes. The default is all of them. */
  readonly majors?: readonly number[];
  /** Types that make a union something else, though it has the Result's variants among its members. */
  readonly foreign?: readonly string[];
  /** The module below the package that exports `pipe`, for the `pipe` style. */
  readonly pipeModule?: string;
  /** Its unlisted functions that make a Result let a throw out of their callbacks, apart from the ones named. */
  readonly uncaught?: { readonly except: readonly string[] };
  readonly carriers: readonly Carrier[];
}
