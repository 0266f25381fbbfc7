import type { Operator, Role, Track } from './operator';

/** A request that is built step by step, and is sent only when it is awaited. */
export interface Query {
  /** What messages call it. */
  readonly name: string;
  /** The declared names of its classes, or of a class that they all extend. */
  readonly types: readonly string[];
  /** Its methods change the query that they are called on, so what they return may be dropped. */
  readonly mutable?: boolean;
}

/** What the shape of a client's replies cannot say. */
export interface Client {
  /** More properties that hold an error, beside `fields.err`. */
  readonly errors?: readonly string[];
  /** Other properties that show a failure, such as `status`. */
  readonly signs?: readonly string[];
  /** What is true after a success, such as `response.ok` or `status === 0`, if the error can be empty after a failure. */
  readonly successSign?: string;
  /** Options that handle or throw the failure, as paths into an argument of the call or of the one that made its client. */
  readonly options?: readonly string[];
  /** Options that handle the failure only if `all` of them are set, and the call is not reached through a member in `unless`. */
  readonly conditionalOptions?: readonly { readonly all: readonly string[]; readonly unless?: readonly string[] }[];
  /** Methods after which a failure is thrown, not returned. */
  readonly throwing?: readonly string[];
  /** Methods that make a new client, which no longer throws. */
  readonly resetBy?: readonly string[];
  /** Properties that show a failure on the object that gave the function, such as a hook's state. */
  readonly state?: readonly string[];
  readonly query?: Query;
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
  readonly type?: {
    readonly names: readonly string[];
    readonly value: number;
    readonly error: number;
    /** A type argument that tells the track, and the literal that it is on each. */
    readonly track?: { readonly position: number } & Readonly<Record<Track, string>>;
  };
  /** For a thenable that is a Result whenever it gives one of the library's: its declared names. */
  readonly thenables?: readonly string[];
  /** For a client: its replies, named or not, are the types in which the package declares `fields.err`. */
  readonly client?: Client;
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
  /** Or: only the subtypes with these declared names are other things, since they hold something and describe no work. */
  readonly holders?: readonly string[];
  /** Error callbacks receive the whole failure, not its error field. */
  readonly wholeFailure?: boolean;
  /** Its error field holds a wrapper, such as a cause, whose first type argument is the error. */
  readonly wrapsError?: boolean;
  /** A flat-map cannot bring in just any new error type. */
  readonly fixedError?: boolean;
  /** A throw in a match handler comes out wrapped in another error. */
  readonly panics?: boolean;
  readonly operators: readonly Operator[];
}

export function operatorNamed(carrier: Carrier, name: string): Operator | undefined {
  return carrier.operators.find((operator) => operator.names.includes(name));
}

export function operatorFor(carrier: Carrier, role: Role): Operator | undefined {
  return carrier.operators.find((operator) => operator.role === role);
}
