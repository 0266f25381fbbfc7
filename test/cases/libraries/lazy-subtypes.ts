// Subtypes of Effect, and steps that are not written in a pipe.
import { Cause, Effect, type Context } from 'effect';
import type { SqlClient } from 'effect/sql';
import { Deferred, Effect as Effect3, Option, Queue, Ref, Runtime, STM, TRef } from 'effect3';
import { pipe } from 'fp-ts/function';
import * as TE from 'fp-ts/TaskEither';

declare const save: Effect.Effect<number, 'Busy'>;
declare const store: () => TE.TaskEither<'Busy', number>;

export const statements = (sql: SqlClient.SqlClient) =>
  Effect.gen(function* () {
    sql`DELETE FROM loans`; // expect: no-unhandled-result
    yield* sql`DELETE FROM shelves`;
  });

export const transactional = (count: TRef.TRef<number>) =>
  STM.gen(function* () {
    TRef.set(count, 1); // expect: no-unhandled-result
  });

export const holders = Effect3.gen(function* () {
  yield* Ref.make(1);
  yield* Queue.unbounded<number>();
  yield* Deferred.make<number, 'Busy'>();
  Option.some(1);
});

export const silenced = Effect.fn(
  function* () { return yield* save; },
  Effect.catch(() => Effect.void), // expect: no-ignored-error
);
export const logged = Effect.fn('logged')(
  function* () { return yield* save; },
  Effect.tapError(Effect.logError),
  Effect.catch(() => Effect.void),
);

export function forks(services: Context.Context<never>, runtime: Runtime.Runtime<never>) {
  Effect.runForkWith(services)(save); // expect: no-ignored-error
  Runtime.runFork(runtime)(Effect3.fail('Busy')); // expect: no-ignored-error
  Effect.runFork(save.pipe(Effect.tapCauseIf(Cause.hasFails, Effect.logError)));
  Effect.runFork(save.pipe(Effect.catchCauseIf(Cause.hasFails, Effect.logError)));
}

export const bound = pipe(TE.Do, TE.let('count', store), TE.asUnit); // expect: no-nested-result
export const replaced = pipe(store(), TE.as(store()), TE.asUnit); // expect: no-nested-result
export const asTask = pipe(store(), TE.flatMapTask(store), TE.asUnit); // expect: no-nested-result
