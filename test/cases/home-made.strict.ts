import type { QueryObserver } from '@tanstack/query-core';
import { z } from 'zod';
import { log } from './shop';

type Fault = { kind: 'locked' } | { kind: 'full' };
type Outcome<T, E> = { readonly success: true; result: T } | { readonly success: false; cause: E };
enum Status { Success, Failure }

declare function write(path: string): Outcome<number, Fault>;
declare function map<T, E, U>(input: Outcome<T, E>, f: (value: T) => U): Outcome<U, E>;
declare function mapError<T, E, F>(input: Outcome<T, E>, f: (cause: E) => F): Outcome<T, F>;
declare function flatMap<T, U, F>(f: (value: T) => Outcome<U, F>): <E>(input: Outcome<T, E>) => Outcome<U, E | F>;
declare function match<T, E, A, B>(input: Outcome<T, E>, onSuccess: (value: T) => A, onFailure: (cause: E) => B): A | B;
declare function pipe<A, B>(input: A, step: (input: A) => B): B;

class Good<T> {
  constructor(readonly value: T) {}
  isOk(): this is Good<T> { return true; }
  isErr(): this is Bad<never> { return false; }
  map<U>(f: (value: T) => U): Good<U> | Bad<never> { return new Good(f(this.value)); }
}
class Bad<E> {
  constructor(readonly error: E) {}
  isOk(): this is Good<never> { return false; }
  isErr(): this is Bad<E> { return true; }
  map<U>(_f: (value: never) => U): Good<U> | Bad<E> { return this; }
}
declare class CommandResult<T> { readonly isSuccess: boolean; readonly isFailure: boolean; getValue(): T }
declare class Job { isSuccess(): boolean; isFailure(): boolean }
interface Query extends PromiseLike<{ data: object; error: null } | { data: null; error: Error }> { where(key: string): this }

declare const shapes: {
  flag(): { ok: true } | { ok: false; code: 'a' | 'b'; message: string };
  manyFailures(): { ok: true } | { ok: false; error: 'a' } | { ok: false; error: 'b'; retry: number };
  upperCase(): { type: 'OK' } | { type: 'ERROR'; error: Fault };
  sides(): { _tag: 'Left'; left: Fault } | { _tag: 'Right'; right: number };
  enumerated(): { status: Status.Success } | { status: Status.Failure; error: Fault };
  frozen(): Readonly<{ ok: true }> | Readonly<{ ok: false; error: Fault }>;
  intersected(): ({ ok: true } | { ok: false; error: Fault }) & { elapsed: number };
  twoFlags(): { ok: true; err: false; val: number } | { ok: false; err: true; val: string };
  query(): Query;
  classes(): Good<number> | Bad<Fault>;
  oneClass(): CommandResult<number>;
  onlyFailure(): { ok: false; error: Fault };

  noError(): { ok: true; value: number } | { ok: false };
  threeTracks(): { status: 'loading' } | { status: 'success' } | { status: 'error'; error: Fault };
  queryState(): { status: 'pending'; error: null } | { status: 'success'; error: null } | { status: 'error'; error: Fault };
  alignment(): { align: 'left'; value: number } | { align: 'right'; value: number };
  panel(): { type: 'left'; width: number } | { type: 'right'; width: number };
  option(): { _tag: 'None' } | { _tag: 'Some'; value: number };
  looseFlag(): { ok: boolean; error?: Fault };
  job(): Job;
};
const inferred = (n: number) => (n ? { ok: true as const, value: n } : { ok: false as const, error: 'zero' });

export async function lost() {
  write('a'); // expect: no-unhandled-result
  inferred(1); // expect: no-unhandled-result
  shapes.flag(); // expect: no-unhandled-result
  shapes.manyFailures(); // expect: no-unhandled-result
  shapes.upperCase(); // expect: no-unhandled-result
  shapes.sides(); // expect: no-unhandled-result
  shapes.enumerated(); // expect: no-unhandled-result
  shapes.frozen(); // expect: no-unhandled-result
  shapes.intersected(); // expect: no-unhandled-result
  shapes.twoFlags(); // expect: no-unhandled-result
  await shapes.query().where('a'); // expect: no-unhandled-result
  shapes.classes(); // expect: no-unhandled-result
  shapes.oneClass(); // expect: no-unhandled-result
  shapes.onlyFailure(); // expect: no-unhandled-result
  z.string().safeParse(1); // expect: no-unhandled-result
  write('a').success; // expect: no-unhandled-result
  log(shapes.twoFlags().val); // strict: no-unsafe-unwrap
}

export async function notLost(query: Query) {
  shapes.noError();
  shapes.threeTracks();
  shapes.queryState();
  shapes.alignment();
  shapes.panel();
  shapes.option();
  shapes.looseFlag();
  shapes.job();
  query.where('a');
  await fetch('http://localhost/');
  await Promise.allSettled([fetch('http://localhost/')]);
  [1].values().next();
  mapError(write('a'), (cause) => {
    log(cause);
    return cause;
  });
}

export async function tags() {
  const flat = shapes.flag();
  if (!flat.ok) {
    switch (flat.code) { // expect: exhaustive-error-switch
      case 'a':
    }
  }
  match(write('a'), log, (cause) => {
    switch (cause.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  });
}

export const thrown = map(write('a'), (bytes) => {
  throw new Error(String(bytes)); // expect: no-throw-in-map
});
export const thrownInMethod = shapes.classes().map(() => {
  throw new Error('a'); // expect: no-throw-in-map
});
export const nested = map(write('a'), () => write('b')); // expect: no-nested-result
// @ts-expect-error
export const open = pipe(write('a'), flatMap((bytes: number) => {
  if (bytes > 0) return write('b'); // expect: no-missing-else
}));
export const branches = (r: Outcome<number, string>) => (r.success ? r.result : r.cause); // expect: prefer-match

function mapResult<T, U>(input: Outcome<T, unknown>, f: (value: T) => U): Outcome<U, Error> { // strict: no-untyped-error
  try {
    return input.success ? { success: true, result: f(input.result) } : { success: false, cause: new Error() };
  } catch {
    return { success: false, cause: new Error() };
  }
}
export const caughtByOwnOperator = mapResult(write('a'), () => {
  throw new Error('a');
});

declare function fold<T, E, A>(f: (cause: E) => A, g: (value: T) => A): (input: Outcome<T, E>) => A;
export const namelessHandlers = fold((cause: Fault) => {
  switch (cause.kind) { // expect: exhaustive-error-switch
    case 'full':
  }
}, log);

const Outcomes = {
  err: <E>(cause: E): Outcome<never, E> => ({ success: false, cause }),
  isOk: <T, E>(one: Outcome<T, E>) => one.success,
  isErr: <T, E>(one: Outcome<T, E>) => !one.success,
  map: <T, E, U>(one: Outcome<T, E>, f: (value: T) => U): Outcome<U, E> => map(one, f),
};
export const helpersAreNoResult = [write('a')].filter(Outcomes.isOk); // strict: no-ignored-error
export const helpersAreOperators = Outcomes.map(write('a'), () => write('b')); // expect: no-nested-result

interface UseOrderResult { isLoading: boolean; isSuccess: boolean; isError: boolean; error?: Error }
declare function useOrder(): UseOrderResult;
export async function states(query: QueryObserver<number>) {
  await query.refetch();
  useOrder();
}

declare class Pending<T, E> implements PromiseLike<Outcome<T, E>> {
  then: PromiseLike<Outcome<T, E>>['then'];
  map<U>(f: (value: T) => U): Pending<U, E>;
  flatMap<U, F>(f: (value: T) => Pending<U, F>): Pending<U, E | F>;
  ifErr(f: (cause: E) => void): Pending<T, E>;
}
declare function writeLater(): Pending<number, Fault>;
declare function request(): Promise<Outcome<number, Fault>> & { abort(): void };
export async function ownAsyncClass() {
  await writeLater().map(log); // expect: no-unhandled-result
  await writeLater().ifErr(log).map(log);
  request();
  log(writeLater().map(() => writeLater())); // expect: no-nested-result
  return writeLater().flatMap(() => {
    throw new Error('a'); // expect: no-throw-in-map
  });
}

declare class OwnEither<L, R> { isLeft(): boolean; isRight(): boolean; extract(): L | R }
declare function either<L, R>(): OwnEither<L, R>;
export function errorFirst() {
  either<Fault, never>(); // expect: no-unhandled-result
  either<never, number>();
}
