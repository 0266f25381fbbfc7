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
  'run',
  'die',
] as const;

/** What an operator does. `docs/libraries.md` describes each role. */
export type Role = (typeof ROLES)[number];

export const SLOTS = ['value', 'error', 'result', 'body', 'mapper', 'promise', 'other', 'data'] as const;

/**
 * What an argument is: a callback that receives the `value`, the `error` or the whole `result`, the `body` that a
 * wrapper runs, the `mapper` that builds an error, a `promise` that is already running, an `other` Result whose failure
 * joins the chain, or any `data`.
 */
export type Slot = (typeof SLOTS)[number];

/** One argument, or an object of them by key, where `*` is any key. A function in an object's place fills its first slot. */
export type Argument = Slot | Readonly<Record<string, Slot>>;

export const RUN_RETURNS = ['result', 'value', 'handle'] as const;

export type Track = 'ok' | 'err';

export interface Operator {
  readonly role: Role;
  /** Methods, functions or boolean properties. Messages and edits use the first name listed for a role. */
  readonly names: readonly string[];
  /** The arguments, leaving out the Result itself. The default depends on the role. */
  readonly args?: readonly Argument[];
  /** The first argument may be repeated, as the tags are in `catchTag('A', 'B', handler)`. */
  readonly variadic?: boolean;
  /** The entry describes only the function of this name, which behaves differently from the method. */
  readonly functionOnly?: boolean;
  /** The declared return type leaves out the errors of the input, although they are passed on. */
  readonly omitsErrorType?: boolean;
  /** The callback may return a plain value or a Result, and a Result joins the chain. */
  readonly flattens?: boolean;
  /** So does a Result that an `async` callback gives, where the operator also catches its rejection. */
  readonly flattensPromised?: boolean;
  /** It runs the lazy value that its callback returns and succeeds with the outcome, even if that is a Result. */
  readonly wrapsOutcome?: boolean;
  /** A promise that the callback returns is awaited. */
  readonly awaits?: boolean;
  /** A throw in the callback does not escape: always, only from a `sync` callback, or only from an `async` one. */
  readonly catches?: boolean | 'sync' | 'async';
  /** An option that turns the catching off when it is `true`. */
  readonly catchesUnless?: string;
  /** The error callback sees only some of the errors. */
  readonly partial?: boolean;
  /** Where the error stands in the tuple that a conversion returns. */
  readonly errorIndex?: number;
  /**
   * The operator that is safe where this one is not: the wrapper that takes a function and not a promise, the one that
   * catches, or the match that runs what its handlers return.
   */
  readonly instead?: string;
  /** For an operator whose callback returns a plain value: its twin whose callback returns a Result, if that is not the flat-map. */
  readonly flatTwin?: string;
  /** It works on the whole cause of a failure, so it sees defects too, and its callback does not receive an error. */
  readonly givesCause?: boolean;
  /** The wrapper returns a function, and does not call its body at once. */
  readonly deferred?: boolean;
  /** A generator runner that leaves its body suspended at a failure, so no `finally` block runs. */
  readonly abandons?: boolean;
  /** For such a runner: the function that does the job of `finally`. */
  readonly finalizer?: string;
  /** A generator runner whose body cannot yield a Result as it is, but only through the helper of this name. */
  readonly yieldsThrough?: string;
  /** What a run gives: a `result` that holds the failure, the `value` (a failure is thrown), or a `handle` to the work. */
  readonly gives?: (typeof RUN_RETURNS)[number];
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
  die: ['data'],
};

export function argumentsOf(operator: Operator): readonly Argument[] {
  return operator.args ?? DEFAULT_ARGUMENTS[operator.role] ?? [];
}

const SOURCE_ROLES = new Set<Role>(['ok', 'err', 'die', 'try', 'generator', 'combine']);

/** Whether the role makes a Result, rather than acting on one. */
export function isSource(role: Role): boolean {
  return SOURCE_ROLES.has(role);
}
