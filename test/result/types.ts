// Compiled by source.test.ts, never run.
import { expectTypeOf } from 'vitest';
import { all, allAsync, err, gen, isErr, isOk, ok, tryOrElse, tryOrElseAsync } from '../../src/result';
import type { AsyncResult, Err, Ok, Result } from '../../src/result';

declare const r: Result<number, 'a'>;
declare const later: AsyncResult<string, 'b'>;
declare const mixed: Result<string | number, 'a'>;

if (r.isOk()) expectTypeOf(r).toEqualTypeOf<Ok<number>>();
else expectTypeOf(r).toEqualTypeOf<Err<'a'>>();
if (r.isErr()) expectTypeOf(r.error).toEqualTypeOf<'a'>();
else expectTypeOf(r.value).toEqualTypeOf<number>();
expectTypeOf(isOk(r) ? r.value : r.error).toEqualTypeOf<number | 'a'>();
expectTypeOf(isErr(r) ? r.error : r.value).toEqualTypeOf<number | 'a'>();
// @ts-expect-error -- only a success has a value
expectTypeOf(r.value);

const half = (n: number) => (n < 0 ? err('negative') : n % 2 ? err({ type: 'odd', n }) : ok(n / 2));
type HalfError = 'negative' | { readonly type: 'odd'; readonly n: number };
expectTypeOf(half(2).map(String)).toEqualTypeOf<Result<string, HalfError>>();
expectTypeOf(r.flatMap(half).flatMap(half)).toEqualTypeOf<Result<number, 'a' | HalfError>>();
expectTypeOf(r.mapErr(() => 'c')).toEqualTypeOf<Result<number, 'c'>>();
expectTypeOf(r.orElse(() => ok('none'))).toEqualTypeOf<Result<number | string, never>>();
expectTypeOf(
  mixed.filterOrFail(
    (x) => typeof x === 'string',
    () => 'number',
  ),
).toEqualTypeOf<Result<string, 'a' | 'number'>>();
expectTypeOf(r.match({ ok: (n) => n, err: (): null => null })).toEqualTypeOf<number | null>();
expectTypeOf(r.unwrapOr(null)).toEqualTypeOf<number | null>();
// @ts-expect-error -- a flat-map needs a Result
r.flatMap((n) => n);
// @ts-expect-error -- both handlers are required
r.match({ ok: String });

expectTypeOf(r.toAsync().flatMap(() => later)).toEqualTypeOf<AsyncResult<string, 'a' | 'b'>>();
expectTypeOf(later.flatMap(async (text) => half(text.length))).toEqualTypeOf<AsyncResult<number, 'b' | HalfError>>();
expectTypeOf(later.map(async (text) => text.length)).toEqualTypeOf<AsyncResult<number, 'b'>>();
expectTypeOf(later.mapErr(() => 'c')).toEqualTypeOf<AsyncResult<string, 'c'>>();
expectTypeOf(await later).toEqualTypeOf<Result<string, 'b'>>();
expectTypeOf(
  tryOrElse(
    () => 'bad',
    () => 1,
  ),
).toEqualTypeOf<Result<number, 'bad'>>();
expectTypeOf(
  tryOrElseAsync(
    () => 'bad',
    async () => 1,
  ),
).toEqualTypeOf<AsyncResult<number, 'bad'>>();

expectTypeOf(all([r, mixed])).toEqualTypeOf<Result<[number, string | number], 'a'>>();
expectTypeOf(all([1, 2].map(half))).toEqualTypeOf<Result<number[], HalfError>>();
expectTypeOf(all([r, later])).toEqualTypeOf<AsyncResult<[number, string], 'a' | 'b'>>();
expectTypeOf(allAsync([r, later])).toEqualTypeOf<AsyncResult<[number, string], 'a' | 'b'>>();
expectTypeOf(allAsync([1, 2].map(half))).toEqualTypeOf<AsyncResult<number[], HalfError>>();
expectTypeOf(allAsync([1, 2].map(async (n) => half(n)))).toEqualTypeOf<AsyncResult<number[], HalfError>>();
expectTypeOf(
  gen(function* () {
    return half(yield* r);
  }),
).toEqualTypeOf<Result<number, 'a' | HalfError>>();
expectTypeOf(
  gen(function* () {
    return ok(yield* ok(1));
  }),
).toEqualTypeOf<Result<number, never>>();
expectTypeOf(
  gen(async function* () {
    return ok((yield* later) + (yield* r));
  }),
).toEqualTypeOf<AsyncResult<string, 'a' | 'b'>>();

export const declared = (): Result<number, { issues: string[] }> => err({ issues: ['a'] });
export const generic = <T, E>(input: Result<T, E>): Result<T[], E> =>
  input.map((value) => [value]).flatMap((list) => ok(list));
export const genericAsync = <T, E>(input: AsyncResult<T, E>): AsyncResult<T[], E> => input.map((value) => [value]);
export const genericGuard = <T, E>(input: Result<T, E>): T | E => (isOk(input) ? input.value : input.error);
export const widened: AsyncResult<string | number, 'b' | 'c'> = later;

// An error that is built in place keeps its literals, and fits a type with mutable arrays.
type Invalid = { kind: 'Invalid'; issues: { path: string[] }[] };
const built = err({ kind: 'Invalid', issues: [{ path: ['name'] }] });
const mapped = r.mapErr(() => ({ kind: 'Invalid', issues: [{ path: ['name'] }] }));
const caught = tryOrElse(() => ({ kind: 'Invalid', issues: [] }), Date.now);
const filtered = ok(1)
  .toAsync()
  .filterOrFail(Boolean, () => ({ kind: 'Invalid', issues: [] }));
export const mutable: Result<number, Invalid>[] = [built, mapped, caught, await filtered];

// Any other error keeps the type that it has.
declare const frozen: readonly string[];
declare const thrown: unknown;
expectTypeOf(err({ frozen }).error.frozen).toEqualTypeOf<readonly string[]>();
expectTypeOf(err(thrown)).toEqualTypeOf<Err<unknown>>();
expectTypeOf(r.mapErr(console.log)).toEqualTypeOf<Result<number, void>>();
export const genericError = <E>(error: E): Result<never, E> => err(error);
export const genericMapper = <E, F>(input: Result<1, E>, f: (error: E) => F): Result<1, F> => input.mapErr(f);
