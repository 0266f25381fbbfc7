// Our own declarations for part of skyr 0.1, with the structure that its source has.
export type Failure<Code extends string> = { code: Code; message: string };
declare class Track<V, F> {
  isOk(): this is Ok<V, F>;
  hasFailed(): this is Fail<V, F>;
  map<W>(step: (value: V) => W): Result<W, F>;
  mapFailure<G>(step: ((failure: F) => G) | Record<string, (failure: F) => G>): Result<V, F | G>;
  inspectFailure(look: (failure: F) => void): Result<V, F>;
  match<A>(on: { ok: (value: V) => A; failed: (failure: F) => A }): A;
  [Symbol.iterator](): Generator<Fail<never, F>, V>;
}
export class Ok<V, F> extends Track<V, F> {
  readonly _tag: 'Ok';
  readonly value: V;
  unwrap(): V;
}
export class Fail<V, F> extends Track<V, F> {
  readonly _tag: 'Fail';
  readonly failure: F;
  unwrap(): F;
}
export type Result<V, F> = Ok<V, F> | Fail<V, F>;
export class AsyncResult<V, F> {
  then: PromiseLike<Result<V, F>>['then'];
  isOk(): Promise<boolean>;
}
export function ok<V>(value: V): Result<V, never>;
export function fail<Code extends string>(code: Code, message: string): Result<never, Failure<Code>>;
export function fromThrowable<V>(work: Promise<V> | (() => Promise<V>)): AsyncResult<V, Failure<'UNKNOWN_FAILURE'>>;
export function fn<A extends unknown[], R>(body: (...args: A) => Generator<unknown, R>): (...args: A) => R;
export {};
