import type { Carrier } from './carrier';

/** A callback that a package runs, taking whatever it returns for a success and only a throw for a failure. */
export interface Caller {
  /** The function or class that takes the callback, and which of its arguments that is, counting from 0. */
  readonly callee?: {
    readonly name: string;
    readonly argument: number;
    /** The class or interface that declares it, where others in the package have a method of the same name. */
    readonly owner?: string;
  };
  /** Or: the callback's key in an object of options. */
  readonly option?: string;
  /** Another option that must be there, or be given to a method of what the call returns, for any harm to be done. */
  readonly beside?: string;
  /** There is no harm if what the call returns leaves its function, since other code can read the Result from it. */
  readonly unlessEscapes?: boolean;
  /** The harm is done even if the Result is read afterwards, because the caller itself has to act on a failure. */
  readonly evenIfRead?: boolean;
  /** For a transaction: the methods that write. There is harm only after one is called on the callback's parameter. */
  readonly writes?: readonly string[];
  /** The beginnings of the names of methods that only read. With them, a use of the transaction that has none is a write too. */
  readonly reads?: readonly string[];
  /** The method that undoes the writes, after which a returned failure does no harm. */
  readonly rollback?: string;
  /** What happens after a returned failure, as it reads in a message: `the job is marked as completed`. */
  readonly harm: string;
}

/** Everything that the rules know about one library. */
export interface Dialect {
  readonly name: string;
  /** Names, as in `package.json`, of the packages that declare it. */
  readonly packages?: readonly string[];
  /** Or: any file that exports all of these names declares it. */
  readonly exports?: readonly string[];
  /** Few of its calls give a Result, so an import of it that does not resolve is not a set-up error. */
  readonly incidental?: boolean;
  /** The major versions that it describes. The default is all of them. */
  readonly majors?: readonly number[];
  /** Types that make a union something else, though it has the Result's variants among its members. */
  readonly foreign?: readonly string[];
  /** The module below the package that exports `pipe`, for the `pipe` style. */
  readonly pipeModule?: string;
  /** Its unlisted functions that make a Result let a throw out of their callbacks. */
  readonly uncaught?: {
    /** Those that catch, or where a throw is meant. */
    readonly except: readonly string[];
    /** Later steps that handle such a throw, or that would make the same of a failure. */
    readonly metBy?: readonly string[];
  };
  readonly callers?: readonly Caller[];
  /** For a test runner: its functions that take a test or a hook, and do not run a lazy value that it returns. */
  readonly testFunctions?: readonly string[];
  readonly carriers: readonly Carrier[];
}
