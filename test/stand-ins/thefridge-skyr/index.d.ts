// Our own declarations for part of @thefridge/skyr, with the structure that its source has.
export type Ok<V> = {
  readonly _tag: 'Ok';
  readonly value: V;
};
export type Err<Code extends string> = {
  readonly _tag: 'Err';
  readonly code: Code;
  readonly message: string;
};
interface Chain<V, Code extends string> {
  isOk(): this is Ok<V> & Chain<V, Code>;
  isErr(): this is Err<Code> & Chain<V, Code>;
  map<W>(step: (value: V) => W): Result<W, Code>;
  mapErr<On extends { [K in Code]?: (failure: Err<K>) => unknown }>(on: On): Result<V, Exclude<Code, keyof On>>;
  inspect(look: (value: V) => unknown): Result<V, Code>;
  match<A, B>(on: { ok: (value: V) => A; err: (failure: Err<Code>) => B }): A | B;
  [Symbol.iterator](): Generator<unknown, V>;
}
export type Result<V, Code extends string> = (Ok<V> | Err<Code>) & Chain<V, Code>;
export type AsyncResult<V, Code extends string> = PromiseLike<Result<V, Code>> & {
  map<W>(step: (value: V) => W): AsyncResult<W, Code>;
  inspectErr(look: (failure: Err<Code>) => unknown): AsyncResult<V, Code>;
  match<A, B>(on: { ok: (value: V) => A; err: (failure: Err<Code>) => B }): Promise<A | B>;
  [Symbol.iterator](): Generator<unknown, V>;
};
export function fromThrowable<V, Code extends string>(
  work: Promise<V>,
  describe: (thrown: unknown) => Result<never, Code>,
): AsyncResult<V, Code>;
export function fromThrowable<V>(work: () => V): Result<V, 'UNKNOWN_ERR'>;
export function wrapThrowable<V>(work: () => V): () => Result<V, 'UNKNOWN_ERR'>;
export interface Dependency<T> {
  readonly key: string;
  readonly type?: T;
}
export function ok<V>(value: V): Result<V, never>;
export function err<Code extends string>(code: Code, message: string): Result<never, Code>;
export function map<V, W>(step: (value: V) => W): <Code extends string>(input: Result<V, Code>) => Result<W, Code>;
export function unwrap<V>(input: Result<V, string>): V | undefined;
export function pipe<A, B>(input: A, step: (input: A) => B): B;
export function use<T>(dependency: Dependency<T>): Iterable<unknown, T>;
export function fn<A extends unknown[], R>(body: (...args: A) => Generator<unknown, R>): (...args: A) => R;
export {};
