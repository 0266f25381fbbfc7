// A Result or an Effect inside a catching wrapper, inside a failure, or given by a handler of a lazy match.
import { Result as Byethrow } from '@praha/byethrow';
import { Result as Better } from 'better-result';
import { Data, Effect, Option, Result as EffectResult, Stream } from 'effect';
import { Effect as Effect3, Either } from 'effect3';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import * as TE from 'fp-ts/TaskEither';
import { ResultAsync, err, errAsync, fromThrowable, ok, type Result } from 'neverthrow';
import { Result as Oxide } from 'oxide.ts';
import * as Myth from 'true-myth/result';
import * as Task from 'true-myth/task';
import { Result as Modern } from 'ts-results-es';
import { Result as Typed } from 'typescript-result';
import { Offline, charge, ids, log, order, reserve, ship, type ShopError } from './shop';

declare function reindex(): Effect.Effect<number, 'Locked'>;
declare function reindex3(): Effect3.Effect<number, 'Locked'>;
declare function either(): Promise<E.Either<string, number>>;
declare function task(): TE.TaskEither<string, number>;
declare function insert(): Promise<{ data: object; error: null } | { data: null; error: Error }>;
declare function myth(): Myth.Result<number, string>;
declare function better(): Better<number, string>;
declare function byethrow(): Byethrow.Result<number, string>;
declare function modern(): Modern<number, string>;
declare function oxide(): Oxide<number, string>;
declare function typed(): Typed<number, string>;
const offline = () => new Offline();

export const promised = ResultAsync.fromPromise(ship('a'), offline); // expect: no-nested-result
export const alreadyAsync = ResultAsync.fromPromise(charge(order), offline); // expect: no-nested-result
export const trusted = ResultAsync.fromSafePromise(ship('a')).map(() => 'sent'); // expect: no-nested-result
export const deferred = fromThrowable(reserve, offline); // expect: no-nested-result
export const calledAtOnce = fromThrowable(() => reserve('a'), offline)(); // expect: no-nested-result
export const intoNarrowType = (): ResultAsync<string, Offline> => ResultAsync.fromPromise(ship('a'), offline).map(() => 'sent'); // expect: no-nested-result (adds an error)
export const inTask = TE.tryCatch(either, offline); // expect: no-nested-result
export const taskInTask = TE.tryCatch(async () => task(), offline); // expect: no-nested-result
export const inMyth = Myth.tryOrElse(offline, myth); // expect: no-nested-result
export const inMythTask = Task.fromPromise(Promise.resolve(myth()), offline); // expect: no-nested-result
export const inBetter = Better.try(() => better()); // expect: no-nested-result
export const inByethrow = Byethrow.try({ try: () => byethrow(), catch: offline }); // expect: no-nested-result
export const inModern = Modern.wrap(modern); // expect: no-nested-result
export const inOxide = Oxide.safe(oxide); // expect: no-nested-result
export const flattensItself = Typed.try(typed);
export const acrossLibraries = Effect.gen(function* () {
  yield* Effect.promise(() => ship('a')); // expect: no-nested-result
  yield* Effect.promise(async () => reindex()); // expect: no-nested-result
  yield* Effect.try({ try: reindex, catch: offline }); // expect: no-nested-result
  yield* Effect.tryPromise(insert).pipe(Effect.withSpan('insert')); // expect: no-nested-result
  yield* Effect.tryPromise(insert).pipe(Effect.asVoid); // expect: no-nested-result
});

export const flattened = ResultAsync.fromPromise(ship('a'), offline).andThen((outcome) => outcome);
export const afterATap = ResultAsync.fromPromise(ship('a'), offline).andTee(log).andThen((outcome) => outcome);
export const lifted = pipe(TE.tryCatch(either, offline), TE.flatMapEither((outcome) => outcome));
export const liftedByName = pipe(TE.tryCatch(either, offline), TE.flatMap(TE.fromEither));
export const takenApart = ResultAsync.fromPromise(insert(), offline).andThen(({ data, error }) => (error ? err(error) : ok(data)));
export const replyForTheCaller = () => Effect.tryPromise(insert);
export const ranThenTested = async () => (await Effect.promise(() => ship('a')).pipe(Effect.runPromise)).isOk();
export const streamed = Effect.map(reindex(), (count) => Stream.range(0, count)).pipe(Stream.unwrap, Stream.map(log));
export const streamForTheCaller = Effect.map(reindex(), (count) => Stream.range(0, count));
export const changedOnTheWay = Effect.promise(() => ship('a')).pipe(Effect.timeoutOption(5), Effect.map((sent) => Option.exists(sent, (outcome) => outcome.isOk())));
export const seenInside = ResultAsync.fromSafePromise(charge(order).mapErr(log));
export const waived = ResultAsync.fromPromise(ship('a'), offline).map((_outcome) => 'tried');
export function calledLater() {
  const safely = fromThrowable(reserve, offline);
  return safely('a').andThen((outcome) => outcome);
}
export const assignedLater = Effect.gen(function* () {
  let outcome;
  outcome = yield* Effect.promise(() => ship('a'));
  return outcome.isOk();
});
export const neverRead = Effect.gen(function* () {
  const outcome = yield* Effect.promise(() => ship('a')); // expect: no-nested-result
});

export function afterGuard() {
  const inner = reserve('a');
  return inner.isErr() ? err(inner.error) : ok(inner);
}
export function beforeGuard() {
  const inner = reserve('a');
  log(inner.isErr());
  return ok(inner); // expect: no-nested-result
}

export const logNeverRuns = Effect3.try({ try: () => ids.length, catch: (cause) => Effect3.logError(cause) }); // expect: no-nested-result
export const failsWithAnEffect = Effect.fail(reindex()); // expect: no-nested-result
export const meantATap = reindex().pipe(Effect.mapError((why) => Effect.logWarning(why))); // expect: no-nested-result
export const failsTwice = Effect3.mapError(reindex3(), () => Effect3.fail('Busy')); // expect: no-nested-result
export const meantToRecover = reserve('a').mapErr(() => ok(order)); // expect: no-nested-result
export const errorInError = charge(order).mapErr((error) => errAsync(error)); // expect: no-nested-result
export const recoveredAnyway = ResultAsync.fromPromise(print('a'), () => errAsync<true>(true)).orElse(() => charge(order));
export function onlyTested() {
  const parsed = fromThrowable(() => Number(ids[0]), (cause) => err(cause))();
  return parsed.isErr() ? 0 : parsed.value;
}
export const runByTheHandler = reindex().pipe(Effect.mapError(() => reindex()), Effect.catch((again) => again));
export const askedFor: Result<unknown, Result<unknown, ShopError>> = reserve('a').mapErr(() => reserve('b'));

export const handlerNeverRuns = Effect.match(reindex(), { onSuccess: (count) => ({ count }), onFailure: (why) => Effect.logError(why) }); // expect: no-nested-result
export const fallbackNeverRuns = reindex().pipe(Effect.orElseSucceed(() => reindex())); // expect: no-nested-result
export const namedHandler = Effect3.matchCause(reindex3(), { onSuccess: log, onFailure: Effect3.logError }); // expect: no-nested-result
export const afterAnAwait = Effect3.andThen(reindex3(), async () => reindex3()); // expect: no-nested-result
export const tapAfterAnAwait = reindex3().pipe(Effect3.tap(async () => reindex3()), Effect3.map((count) => count + 1)); // expect: no-nested-result
export const exitInside = Effect.promise(() => Effect.runPromiseExit(reindex())).pipe(Effect.asVoid); // expect: no-nested-result
export const handlersRun = Effect.matchEffect(reindex(), { onSuccess: () => reindex(), onFailure: Effect.logError });
export const flattenedNext = reindex().pipe(Effect.match({ onSuccess: () => reindex(), onFailure: () => reindex() }), Effect.flatten);
export const eagerMatch = EffectResult.match(EffectResult.succeed(1), { onSuccess: () => reindex(), onFailure: () => reindex() });
export const intoAChoice = Effect3.match(reindex3(), { onSuccess: Either.right, onFailure: (why) => Either.left(why) });
export const folded = pipe(task(), TE.fold(() => task(), () => task()));

class Banned extends Data.TaggedError('Banned') {}
export const returnedError = Effect.gen(function* () {
  if (ids.length > 9) return new Banned(); // expect: no-nested-result
  if (ids.length > 5) return yield* new Banned();
  return yield* reindex();
});
export const succeedsWithAnError = reindex().pipe(Effect.andThen(() => Effect.succeed(new Banned()))); // expect: no-nested-result
export const errorIsTheAnswer: Effect.Effect<Banned> = Effect.succeed(new Banned());
export const failedWithNext = Effect.flatMap(Effect.sync(() => new Banned()), (error) => Effect.fail(error));
declare function ban(id: string): Banned;
export const doneForItsEffect = Effect.sync(() => ban('a'));
export const builtByAHelper = Effect.map(reindex(), () => ban('a')); // expect: no-nested-result
export const plainFailure = reindex().pipe(Effect.mapError(() => new Banned()));

declare function print(label: string): Promise<void>;
export const notAwaited = Effect.succeed(print('a')); // expect: no-misused-result
export const replaced = reindex().pipe(Effect.as(print('a'))); // expect: no-misused-result
export const inOk = ok(print('a')); // expect: no-misused-result
export const inSync = Effect.sync(() => print('a')); // expect: no-misused-result
export const fromHandler = Effect.match(reindex(), { onSuccess: () => 1, onFailure: async () => print('a') }); // expect: no-misused-result
export const returnedPromise = Effect.gen(function* () {
  yield* reindex();
  return print('a'); // expect: no-misused-result
});
export const unlistedThatWaits = Effect3.tryMapPromise(reindex3(), { try: () => print('a'), catch: offline });
export const awaitedByTheLibrary = Byethrow.succeed(print('a'));
export const awaitedByTheRun = Effect.runPromise(Effect.succeed(print('a')));
export const promiseAskedFor: Result<Promise<void>, never> = ok(print('a'));

export const taskOfEither = TE.fromTask(task()); // expect: no-nested-result
export const taskOfNumber = TE.fromTask(async () => 1);
export const taskFlattened = pipe(TE.fromTask(task()), TE.flatMapEither((inner) => inner));
