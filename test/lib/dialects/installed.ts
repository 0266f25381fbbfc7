// How to make, call and run each carrier of each dialect that can be installed.
import { Result as Badrap } from '@badrap/result';
import { Result as Sapphire } from '@sapphire/result';
import { Future, Result as Boxed } from '@swan-io/boxed';
import * as sweet from '@sweet-monads/either';
import { Result as Plain } from 'option-t/plain_result/namespace';
import { andForResult } from 'option-t/plain_result/and';
import { orForResult } from 'option-t/plain_result/or';
import { Either, EitherAsync, Left, Right } from 'purify-ts';
import { Result as Byethrow } from '@praha/byethrow';
import { Result as Better } from 'better-result';
import * as effect4 from 'effect';
import * as effect3 from 'effect3';
import * as E from 'fp-ts/lib/Either.js';
import * as IOE from 'fp-ts/lib/IOEither.js';
import * as RE from 'fp-ts/lib/ReaderEither.js';
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js';
import * as SRTE from 'fp-ts/lib/StateReaderTaskEither.js';
import * as TE from 'fp-ts/lib/TaskEither.js';
import * as neverthrow from 'neverthrow';
import * as oxide from 'oxide.ts';
import * as mythResult from 'true-myth/result';
import * as mythTask from 'true-myth/task';
import * as classic from 'ts-results';
import * as modern from 'ts-results-es';
import { Result as Typed } from 'typescript-result';
import * as bundled from '../../../src/result';

/**
 * `holders` have the functions, `ok` and `err` make a Result, and `read` returns `{ ok }` or `{ err }` for a settled one.
 * A carrier may add the `styles` in which its functions are called, the `related` Results that its callbacks may return,
 * and, if it is lazy, `runToValue` and `lazyValue` to run and make the lazy values that a match works with.
 */
const carrier = (holders, ok, err, read, run = (r) => r) => ({ holders, ok, err, read, run });

const byMethod = (r) => (r.isOk() ? { ok: r.value } : { err: r.error });
const byProperty = (r) => (r.isOk ? { ok: r.value } : { err: r.error });
const bySide = (r) => (r._tag === 'Right' ? { ok: r.right } : { err: r.left });
const byTyped = (r) => (r.ok ? { ok: r.value } : { err: r.error });
const byExit = (r) => (r._tag === 'Success' ? { ok: r.value } : { err: r.cause });
const bySuccess = (r) => (r._tag === 'Success' ? { ok: r.success } : { err: r.failure });

const dual = { styles: ['data-first', 'curried'] };

const effect = ({ Effect, Option, Scope }) => ({
  ...carrier(
    [Effect, { some: Option.some }],
    Effect.succeed,
    Effect.fail,
    (r) => r,
    (r) => Effect.runPromise(Effect.match(r, { onSuccess: (ok) => ({ ok }), onFailure: (err) => ({ err }) })),
  ),
  ...dual,
  dataFirstOnly: ['runCallback'],
  runToValue: (r) => Effect.runPromise(Effect.scoped(r)),
  defect: () => Effect.die('defect'),
  lazyValue: Effect.succeed,
  scope: () => Effect.runSync(Scope.make()),
  callbackWrappers: { catchSome: Option.some },
});
const exit = ({ Exit }) => ({ ...carrier([Exit], Exit.succeed, Exit.fail, byExit), ...dual });

/** `depth` is the number of calls that it takes to run the type. */
function fp(module, depth, settle = (x) => x) {
  const runToValue = (r) => Array.from({ length: depth }).reduce((lazy) => lazy({}), r);
  return {
    ...carrier([module], module.right, module.left, bySide, async (r) => settle(await runToValue(r))),
    styles: ['curried'],
    related: [E, IOE, TE].map(({ right, left }) => ({ ok: right, err: left })),
    runToValue,
    lazyValue: (x) =>
      Array.from({ length: depth }).reduce(
        (inner) => () => inner,
        module === TE || module === RTE ? Promise.resolve(x) : x,
      ),
  };
}

const byExtract = (r) => (r.isRight() ? { ok: r.extract() } : { err: r.extract() });
const byUnwrap = (r) => (r.isOk() ? { ok: r.unwrap() } : { err: r.unwrapErr() });
/** Functions under the names that they are declared with, which their exports need not have. */
const declared = (functions) => Object.fromEntries(functions.map((one) => [one.name, one]));
const promised = (ok, err) => ({ ok: async (x) => ok(x), err: async (x) => err(x) });

export const installed = {
  'purify-ts': {
    Either: carrier([Either, { Right, Left, right: Right, left: Left }], Right, Left, byExtract),
    EitherAsync: carrier(
      [EitherAsync, { EitherAsync }],
      (x) => EitherAsync.liftEither(Right(x)),
      (x) => EitherAsync.liftEither(Left(x)),
      byExtract,
    ),
  },
  '@swan-io/boxed': {
    Result: carrier([Boxed], Boxed.Ok, Boxed.Error, byMethod),
    Future: {
      ...carrier(
        [Future],
        (x) => Future.value(Boxed.Ok(x)),
        (x) => Future.value(Boxed.Error(x)),
        byMethod,
      ),
      related: [{ ok: Boxed.Ok, err: Boxed.Error }],
    },
  },
  '@badrap/result': { Result: carrier([Badrap], Badrap.ok, Badrap.err, byProperty) },
  '@sapphire/result': {
    Result: { ...carrier([Sapphire], Sapphire.ok, Sapphire.err, byUnwrap), yieldable: (r) => r.unwrapSafe() },
  },
  '@sweet-monads/either': {
    Either: {
      ...carrier([sweet], sweet.right, sweet.left, (r) => (r.isRight() ? { ok: r.value } : { err: r.value })),
      styles: ['curried'],
      related: [promised(sweet.right, sweet.left)],
    },
  },
  'option-t': {
    Result: {
      ...carrier(
        [declared([...Object.values(Plain), andForResult, orForResult])],
        Plain.createOk,
        Plain.createErr,
        (r) => (r.ok ? { ok: r.val } : { err: r.err }),
      ),
      related: [promised(Plain.createOk, Plain.createErr)],
    },
  },
  'eslint-plugin-railway/result': {
    Result: carrier([bundled], bundled.ok, bundled.err, byMethod),
    AsyncResult: carrier(
      [bundled],
      (x) => bundled.ok(x).toAsync(),
      (x) => bundled.err(x).toAsync(),
      byMethod,
    ),
  },
  neverthrow: {
    Result: {
      ...carrier([neverthrow.Result, neverthrow], neverthrow.ok, neverthrow.err, byMethod),
      related: [{ ok: neverthrow.okAsync, err: neverthrow.errAsync }],
    },
    ResultAsync: carrier([neverthrow.ResultAsync, neverthrow], neverthrow.okAsync, neverthrow.errAsync, byMethod),
  },
  'true-myth': {
    Result: {
      ...carrier([mythResult], mythResult.ok, mythResult.err, byProperty),
      styles: ['subject-last', 'curried'],
    },
    Task: {
      ...carrier([mythTask], mythTask.resolve, mythTask.reject, byProperty),
      styles: ['subject-last', 'curried'],
    },
  },
  'effect 3': {
    Effect: effect(effect3),
    Either: { ...carrier([effect3.Either], effect3.Either.right, effect3.Either.left, bySide), ...dual },
    Exit: exit(effect3),
  },
  'effect 4': {
    Effect: effect(effect4),
    Result: { ...carrier([effect4.Result], effect4.Result.succeed, effect4.Result.fail, bySuccess), ...dual },
    Exit: exit(effect4),
  },
  'fp-ts': {
    Either: fp(E, 0),
    IOEither: fp(IOE, 1),
    TaskEither: fp(TE, 1),
    ReaderEither: fp(RE, 1),
    ReaderTaskEither: fp(RTE, 2),
    StateReaderTaskEither: fp(
      SRTE,
      3,
      E.map(([value]) => value),
    ),
  },
  'ts-results': {
    Result: carrier([classic, classic.Result], classic.Ok, classic.Err, (r) => (r.ok ? { ok: r.val } : { err: r.val })),
  },
  'ts-results-es': {
    Result: carrier([modern, modern.Result], modern.Ok, modern.Err, byMethod),
    AsyncResult: carrier(
      [],
      (x) => modern.Ok(x).toAsyncResult(),
      (x) => modern.Err(x).toAsyncResult(),
      byMethod,
    ),
  },
  'oxide.ts': {
    Result: carrier([oxide, oxide.Result], oxide.Ok, oxide.Err, byUnwrap),
  },
  'better-result': { Result: { ...carrier([Better], Better.ok, Better.err, byMethod), ...dual } },
  'typescript-result': {
    Result: carrier([Typed], Typed.ok, Typed.error, byTyped),
    AsyncResult: carrier(
      [],
      (x) => Typed.fromAsync(async () => Typed.ok(x)),
      (x) => Typed.fromAsync(async () => Typed.error(x)),
      byTyped,
    ),
  },
  '@praha/byethrow': {
    Result: {
      ...carrier([Byethrow], Byethrow.succeed, Byethrow.fail, (r) =>
        r.type === 'Success' ? { ok: r.value } : { err: r.error },
      ),
      styles: ['curried'],
    },
  },
};
