export const ROLES = [
  'ok',
  'err',
  'is-ok',
  'is-err',
  'map',
  'map-error',
  'flat-map',
  'recover',
  'tap',
  'tap-error',
  'filter',
  'flatten',
  'match',
  'unwrap',
  'unwrap-error',
  'fallback',
  'convert',
  'try',
  'generator',
  'combine',
] as const;

/** What an operator does. `docs/libraries.md` describes each role. */
export type Role = (typeof ROLES)[number];

export const SLOTS = ['value', 'error', 'body', 'mapper', 'promise', 'data'] as const;

/**
 * What an argument is: a callback given the `value` or the `error`, the `body` that a wrapper runs, the `mapper` that
 * builds an error, a `promise` that is already running, or other `data`.
 */
export type Slot = (typeof SLOTS)[number];

/** One argument, or an object of them by key, where `*` is any key. A function in an object's place fills its first slot. */
export type Argument = Slot | Readonly<Record<string, Slot>>;

export type Track = 'ok' | 'err';

export interface Operator {
  readonly role: Role;
  /** Methods, functions or boolean properties. Messages and edits use the first name listed for a role. */
  readonly names: readonly string[];
  /** The arguments, leaving out the Result itself. The default depends on the role. */
  readonly args?: readonly Argument[];
  /** The callback may return a plain value or a Result, and a Result joins the chain. */
  readonly flattens?: boolean;
  /** A promise that the callback returns is awaited. */
  readonly awaits?: boolean;
  /** A throw in the callback does not escape: always, only from a `sync` callback, or only from an `async` one. */
  readonly catches?: boolean | 'sync' | 'async';
  /** The error callback sees only some of the errors. */
  readonly partial?: boolean;
  /** Where the error stands in the tuple that a conversion returns. */
  readonly errorIndex?: number;
  /** For a wrapper that takes a promise: the wrapper that takes a function. */
  readonly instead?: string;
  /** The wrapper returns a function, and does not call its body at once. */
  readonly deferred?: boolean;
}

/** One Result type of a library, such as its sync or its async one. */
export interface Carrier {
  /** What messages call it. */
  readonly name: string;
  /** `eager` is settled, `async` is already running, and `lazy` does nothing until it is run. */
  readonly timing: 'eager' | 'async' | 'lazy';
  /** Base names of the files that declare it, where the package uses the same names for other things. */
  readonly modules?: readonly string[];
  /** For a union: the declared names of its success and failure members. */
  readonly variants?: Readonly<Record<Track, string>>;
  /** For a type that holds both tracks: its declared names, and the positions of its type arguments. */
  readonly type?: { readonly names: readonly string[]; readonly value: number; readonly error: number };
  /** The properties that hold the value and the error. */
  readonly fields?: Readonly<Record<Track, string>>;
  /** The property that tells the tracks apart, and its value on each. */
  readonly tag?: { readonly field: string } & Readonly<Record<Track, string>>;
  /** How edits call an operator: `r.map(f)` (the default), `map(r, f)` or `pipe(r, map(f))`. */
  readonly style?: 'method' | 'data-first' | 'pipe';
  /** Its functions take the Result as their last argument, not their first. */
  readonly dataLast?: boolean;
  /** Where edits import its functions from: a module below the package, or a named export that holds them. */
  readonly entry?: { readonly module?: string; readonly namespace?: string };
  /** Interfaces whose members are its static functions. */
  readonly statics?: readonly string[];
  /** It stands for work that was already started, and may be dropped. */
  readonly handle?: boolean;
  /** Types that extend it are other things, not Results. */
  readonly exact?: boolean;
  /** Error callbacks receive the whole failure, not its error field. */
  readonly wholeFailure?: boolean;
  /** A flat-map cannot bring in just any new error type. */
  readonly fixedError?: boolean;
  /** A throw in a match handler comes out wrapped in another error. */
  readonly panics?: boolean;
  readonly operators: readonly Operator[];
}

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
  readonly carriers: readonly Carrier[];
}

const DEFAULT_ARGUMENTS: Partial<Record<Role, readonly Argument[]>> = {
  ok: ['data'],
  err: ['data'],
  map: ['value'],
  'map-error': ['error'],
  'flat-map': ['value'],
  recover: ['error'],
  tap: ['value'],
  'tap-error': ['error'],
  filter: ['value', 'mapper'],
  match: ['value', 'error'],
  fallback: ['data'],
  try: ['body', 'mapper'],
  generator: ['body'],
  combine: ['data'],
};

export function argumentsOf(operator: Operator): readonly Argument[] {
  return operator.args ?? DEFAULT_ARGUMENTS[operator.role] ?? [];
}

/** Whether the role makes a Result, rather than acting on one. */
export function isSource(role: Role): boolean {
  return role === 'ok' || role === 'err' || role === 'try' || role === 'generator' || role === 'combine';
}

export function operatorNamed(carrier: Carrier, name: string): Operator | undefined {
  return carrier.operators.find((operator) => operator.names.includes(name));
}

export function operatorFor(carrier: Carrier, role: Role): Operator | undefined {
  return carrier.operators.find((operator) => operator.role === role);
}
