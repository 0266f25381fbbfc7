import { Data, Effect, Either, Exit, Option, Ref, flow, pipe } from 'effect3';
import { flag, log } from '../shop';

class Locked extends Data.TaggedError('Locked') {}
class Gone extends Data.TaggedError('Gone') {}
declare function find(id: number): Effect.Effect<{ staff: boolean }, Locked | Gone>;
declare function decode(text: string): Either.Either<number, Locked>;
declare const spanName: string;

export const program = Effect.gen(function* () {
  find(1); // expect: no-unhandled-result
  void Effect.log('never runs'); // expect: no-unhandled-result
  find(1).pipe(Effect.catchAll(Effect.logError)); // expect: no-unhandled-result
  Effect.void; // expect: no-unhandled-result
  [1].map(find); // expect: no-unhandled-result
  [1].forEach((id) => find(id)); // expect: no-unhandled-result
  const unused = find(1); // expect: no-unhandled-result
  decode('1'); // expect: no-unhandled-result
  yield* Effect.either(find(1)); // expect: no-unhandled-result
  yield* find(1).pipe(Effect.tapError(Effect.logError), Effect.either);
  yield* Effect.fork(find(1)); // expect: no-ignored-error
  yield* Effect.exit(find(1));
  yield* Ref.make(0);
  Option.some(1);
  Effect.runFork(find(1)); // expect: no-ignored-error
  Effect.runSyncExit(find(1)); // expect: no-unhandled-result
  [find(1)].pop();
  if (flag) return new Gone(); // expect: no-nested-result
  return yield* new Locked();
});

export const traced = Effect.fn(spanName)(function* (id: number) {
  if (!id) throw new Gone(); // expect: no-throw-in-map
  return find(id); // expect: no-nested-result
});
export const bound = Effect.gen({}, function* () {
  throw new Gone(); // expect: no-throw-in-map
});
export const inHandlers = find(1).pipe(
  Effect.catchTags({
    Locked: (error) => {
      throw error; // expect: no-throw-in-map
    },
  }),
);
export const inFlow = flow(decode, Either.map((n) => {
  if (!n) throw new Locked(); // expect: no-throw-in-map
  return n;
}));
export const byTag = Effect.catchTag(find(1), 'Gone', (error) => {
  throw error; // expect: no-throw-in-map
});
export const open = find(1).pipe(
  Effect.andThen((account) => {
    if (account.staff) return Effect.succeed(account); // expect: no-missing-else
  }),
);
export const plainValues = Effect.andThen(find(1), (account) => {
  if (account.staff) return 1;
});
export const optionalTap = Effect.tap(find(1), (account) => {
  if (account.staff) return Effect.log('staff');
});
export const awaits = Effect.andThen(find(1), async () => 1);
export const notAwaited = pipe(find(1), Effect.map(async () => 1)); // expect: no-misused-result
export const either = (r = decode('1')) => (Either.isLeft(r) ? r.left : r.right); // expect: prefer-match
export function exit(outcome: Exit.Exit<number, string>) {
  if (outcome._tag === 'Success') log(outcome.value); // expect: prefer-match
  else log(outcome.cause);
}
