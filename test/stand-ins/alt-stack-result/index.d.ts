// Our own declarations for part of @alt-stack/result, with the structure that its source has.
type Fault = Error & { readonly _tag: string };
export interface Ok<V> {
  readonly _tag: 'Ok';
  readonly value: V;
}
export interface Err<F extends Fault> {
  readonly _tag: 'Err';
  readonly error: F;
}
export type Result<V, F extends Fault = never> = Ok<V> | Err<F>;
export abstract class TaggedError extends Error {
  abstract readonly _tag: string;
}
export function ok<V>(value: V): Ok<V>;
export function err<F extends Fault>(fault: F): Err<F>;
export function isOk<V, F extends Fault>(input: Result<V, F>): input is Ok<V>;
export function isErr<V, F extends Fault>(input: Result<V, F>): input is Err<F>;
export function map<V, F extends Fault, W>(input: Result<V, F>, step: (value: V) => W): Result<W, F>;
export function flatMap<V, F extends Fault, W, G extends Fault>(
  input: Result<V, F>,
  step: (value: V) => Result<W, G>,
): Result<W, F | G>;
export function tapError<V, F extends Fault>(input: Result<V, F>, look: (fault: F) => void): Result<V, F>;
export function match<V, F extends Fault, A, B>(
  input: Result<V, F>,
  on: { ok: (value: V) => A; err: (fault: F) => B },
): A | B;
export function unwrap<V, F extends Fault>(input: Result<V, F>): V;
export function tryCatchAsync<V, F extends Fault>(
  work: () => Promise<V>,
  describe: (thrown: unknown) => F,
): Promise<Result<V, F>>;
export function fromPromise<V, F extends Fault>(
  work: Promise<V>,
  describe: (thrown: unknown) => F,
): Promise<Result<V, F>>;
export {};
