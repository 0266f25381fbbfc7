// Inside a generator, the first suggestion for a dropped Effect makes it a step.
import { Effect } from 'effect';

declare const lock: Effect.Effect<void, 'Busy'>;
declare const write: (text: string) => Effect.Effect<number, 'Full'>;

export const save = Effect.gen(function* () {
  lock; // expect: no-unhandled-result
  write('header'); // expect: no-unhandled-result
  return yield* write('body');
});
