// The diagnostics of @effect/language-service that are about a lost failure or work that never runs, by their names there.
import { Data, Effect, Schema, Stream } from 'effect';
import { Effect as Effect3 } from 'effect3';
import { ids, log, upload } from './shop';

class Jammed extends Data.TaggedError('Jammed') {}
declare const stamp: Effect.Effect<void, 'NoInk'>;
declare const stamp3: Effect3.Effect<void, 'NoInk'>;
declare const parcels: Stream.Stream<string, 'Jam'>;
declare function prepare(): Effect.Effect<Effect.Effect<void, 'NoInk'>>;

export const floatingEffect = Effect.gen(function* () {
  Effect.log('start'); // expect: no-unhandled-result
  parcels.pipe(Stream.map(log)); // expect: no-unhandled-result
  new Jammed(); // expect: no-unhandled-result
  yield* stamp;
});

export const returnEffectInGen = Effect.fn('stamp')(function* () {
  yield* stamp;
  return Effect.fail(new Jammed()); // expect: no-nested-result
});

export const effectInFailure = [
  Effect.mapError(stamp, () => Effect.logError('no ink')), // expect: no-nested-result
  Effect3.failSync(() => Effect3.logError('no ink')), // expect: no-nested-result
  Effect3.tryPromise({ try: () => upload('a'), catch: () => Effect3.fail('Lost') }), // expect: no-nested-result
];

export const effectInVoidSuccess: Effect.Effect<void, 'NoInk'> = Effect.map(stamp, () => stamp); // expect: no-nested-result
export const declaredNested = (): Effect.Effect<void> => prepare(); // expect: no-nested-result
export const neverStarted: Effect3.Effect<void> = Effect3.cached(stamp3); // expect: no-nested-result
export const namedIntoVoid: Effect.Effect<void> = Effect.succeed(stamp); // expect: no-nested-result (adds an error)
export const reportedOnce: Effect.Effect<void> = Effect.scoped(Effect.succeed(Effect.log('a'))); // expect: no-nested-result
export const started = (): Effect.Effect<void, 'NoInk'> => Effect.flatten(prepare());

export const lazyPromiseInEffectSync = Effect.sync(() => upload('a')); // expect: no-misused-result

export const tryCatchInEffectGen = Effect3.gen(function* () {
  try {
    yield* stamp3; // expect: no-misused-result
  } catch (cause) {
    log(cause);
  }
});

export const preferSchemaOverJson = Effect.gen(function* () {
  yield* stamp;
  return JSON.parse(ids.join()) as object; // strict: no-throw-in-map
});

export const schemaSyncInEffect = Effect.gen(function* () {
  yield* stamp;
  return Schema.decodeUnknownSync(Schema.String)(ids[0]);
});

export declare const anyUnknownInErrorContext: Effect.Effect<void, unknown>; // strict: no-untyped-error

export const runEffectInsideEffect = Effect.gen(function* () {
  yield* stamp;
  Effect.runSyncExit(stamp); // expect: no-unhandled-result
});

export const missingStarInYieldEffectGen = Effect.gen(function* () {
  yield stamp;
});
// @ts-expect-error
export const missingStar3 = Effect3.gen(function* () {
  yield stamp3;
});
