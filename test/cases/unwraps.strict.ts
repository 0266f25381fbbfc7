import { Result as Byethrow } from '@praha/byethrow';
import { Either, pipe } from 'effect3';
import { ok, type Result, type ResultAsync } from 'neverthrow';
import type { Result as Oxide } from 'oxide.ts';
import type { Result as Classic } from 'ts-results';
import { flag, log, reserve } from './shop';

declare function oxide(): Oxide<number, Error>;
declare function classic(): Classic<string, string>;
declare function either(): Either.Either<number, string>;
declare function byethrow(): Byethrow.Result<number, string>;

export function unguarded() {
  log(reserve('a')._unsafeUnwrap()); // strict: no-unsafe-unwrap
  log(reserve('a')._unsafeUnwrapErr()); // strict: no-unsafe-unwrap
  log(oxide().expect('a number')); // strict: no-unsafe-unwrap
  log(classic().unwrap()); // strict: no-unsafe-unwrap
  log(classic().val); // strict: no-unsafe-unwrap
  const { val } = classic(); // strict: no-unsafe-unwrap
  log(val);
  log(Either.getOrThrow(either())); // strict: no-unsafe-unwrap
  log(pipe(either(), Either.getOrThrow)); // strict: no-unsafe-unwrap
  log(Byethrow.unwrap(byethrow())); // strict: no-unsafe-unwrap
  log(Byethrow.pipe(byethrow(), Byethrow.unwrap())); // strict: no-unsafe-unwrap
  log(Byethrow.unwrap(byethrow(), 0), Byethrow.pipe(byethrow(), Byethrow.unwrap(0)), ok(1)._unsafeUnwrap());
}

export function wrongGuard(first: Oxide<number, Error>, second: Oxide<number, Error>) {
  if (first.isErr()) log(first.unwrap()); // strict: no-unsafe-unwrap
  if (first.isOk() || flag) log(first.unwrap()); // strict: no-unsafe-unwrap
  if (first.isOk()) log(second.unwrap()); // strict: no-unsafe-unwrap
  if (second.isErr()) return;
  second = oxide();
  log(second.unwrap()); // strict: no-unsafe-unwrap
}

export function guarded(first: Oxide<number, Error>, second: Oxide<number, Error>, third: Classic<string, string>) {
  log(first.isErr() || first.unwrap(), third.ok && third.val);
  if (first.isErr() || second.isErr()) return;
  log(first.unwrap(), () => second.unwrap());
  const { ok: isOk, val } = third;
  const fourth = reserve('a');
  if (fourth.isOk() && isOk) log(fourth._unsafeUnwrap(), val); // strict: no-ignored-error
}

export declare function vague(): Result<number, unknown>; // strict: no-untyped-error
export declare function loose(): Promise<ResultAsync<number, any>>; // strict: no-untyped-error
export type Vague<T> = Result<T, unknown>; // strict: no-untyped-error
type Defaulted<T, E = unknown> = Result<T, E>;
export declare function byDefault(): Defaulted<number>; // strict: no-untyped-error
export declare function reportedAtTheAlias(): Vague<number>;
export declare function vagueValue(): Result<unknown, Error>;
export declare function constrained<R extends Result<unknown, unknown>>(outcome: R): R;
export declare function isResult(value: unknown): value is Result<unknown, unknown>;
export type ValueOf<R> = R extends Result<infer T, any> ? T : never;
