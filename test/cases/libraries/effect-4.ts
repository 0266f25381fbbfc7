import { Effect, Result } from 'effect';
import { log } from '../shop';

declare function find(id: number): Effect.Effect<string, { _tag: 'Timeout' } | { _tag: 'Unknown' }>;
declare function decode(text: string): Result.Result<number, string>;

export const program = Effect.fnUntraced(function* () {
  find(1); // expect: no-unhandled-result
  decode('1'); // expect: no-unhandled-result
  Result.isFailure(decode('1')); // expect: no-unhandled-result
  decode('1').pipe(Result.getOrNull); // expect: no-unhandled-result
  yield* Effect.result(find(1)); // expect: no-unhandled-result
  yield* Effect.forkChild(find(1)); // expect: no-ignored-error
  decode('1').pipe(Result.mapError((error) => (log(error), error)));
  if (!(yield* find(1))) throw { _tag: 'Unknown' as const }; // expect: no-throw-in-map
});
export const recovered = Effect.catch(find(1), (error) => {
  switch (error._tag) { // expect: exhaustive-error-switch
    case 'Timeout':
      log(error);
  }
  throw error; // expect: no-throw-in-map
});
// @ts-expect-error
export const open = Effect.flatMap(find(1), (name) => (name ? Effect.succeed(name) : undefined)); // expect: no-missing-else
export const discardedByTap = Result.tap(decode('1'), () => decode('2')); // expect: no-unhandled-result
export const caught = Effect.tryPromise({ try: () => { throw new Error('a'); }, catch: (cause) => cause });

const _typeTest: Effect.Effect<number> = Effect.succeed(1);
void _typeTest;
