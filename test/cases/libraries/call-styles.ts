// The signature of a function, not the number of arguments, says whether a call is data-first or data-last.
import { chain, right, type Either } from '@sweet-monads/either';
import { Effect, Stream } from 'effect';
import { Effect as Effect3, Option as Option3 } from 'effect3';
import { Result } from 'typescript-result';
import { flag, log } from '../shop';

class Busy extends Error {
  readonly _tag = 'Busy';
}
class Gone extends Error {
  readonly _tag = 'Gone';
}
declare const lookUp: Effect.Effect<string, Busy | Gone>;
declare const lookUp3: Effect3.Effect<string, Busy | Gone>;
declare const lines: Stream.Stream<string, Busy>;

function measure(text: string) {
  if (flag) throw new Gone();
  return Effect.succeed(text.length);
}
function giveUp(): never {
  throw new Gone();
}

export const optionsAfterTheCallback = [
  lines.pipe(Stream.mapEffect(measure, { concurrency: 2 })), // expect: no-throw-in-map
  Stream.mapEffect(lines, measure, { concurrency: 2 }), // expect: no-throw-in-map
  lines.pipe(Stream.tap(measure, { concurrency: 2 })), // expect: no-throw-in-map
];

export const severalTagsOrHandlers = [
  lookUp3.pipe(Effect3.catchTag('Busy', 'Gone', giveUp)), // expect: no-throw-in-map
  Effect3.catchTag(lookUp3, 'Busy', 'Gone', giveUp), // expect: no-throw-in-map
  lookUp.pipe(Effect.catchTag('Busy', Effect.logError, giveUp)), // expect: no-throw-in-map
  Effect.catchTags(lookUp, { Busy: Effect.logError }, giveUp), // expect: no-throw-in-map
  lookUp3.pipe(Effect3.catchSome((error) => (flag ? Option3.some(Effect3.logError(error)) : Option3.none()))),
];

export const anotherEffectAsArgument = [
  lookUp.pipe(Effect.zipWith(lookUp, (a, b) => Effect.log(a, b), { concurrent: true })), // expect: no-nested-result
  Effect.zipWith(lookUp, lookUp, (a, b) => Effect.log(a, b)), // expect: no-nested-result
  Effect.Do.pipe(Effect.let('name', () => lookUp)), // expect: no-nested-result
];

export async function failuresOfTheOtherEffect() {
  const logged = lookUp3.pipe(Effect3.tapError(Effect3.logError));
  await Effect3.runPromiseExit(logged.pipe(Effect3.zipRight(lookUp3, { concurrent: true }))); // expect: no-unhandled-result
  await Effect3.runPromiseExit(logged.pipe(Effect3.zipWith(lookUp3, (a, b) => a + b))); // expect: no-unhandled-result
  await Effect3.runPromiseExit(Effect3.zipRight(logged, Effect3.log('done')));
  await Effect3.runPromiseExit(lookUp3.pipe(Effect3.orElseFail(() => new Gone()))); // expect: no-unhandled-result
  await Effect.runPromiseExit(lookUp.pipe(Effect.ignore({ log: true })));
  await Effect.runPromiseExit(lookUp.pipe(Effect.onExit((exit) => Effect.log(exit))));
  await Effect.runPromiseExit(lookUp.pipe(Effect.onExit(() => Effect.log('over')))); // expect: no-unhandled-result
}

// The function `chain` awaits its callback, and the method does not.
declare const seat: Either<Gone, number>;
export const asFunction = chain(async (row: number) => right(row))(seat);

declare function upload(): Promise<Result<number, Busy>>;
const uploadLater = () => Result.fromAsync(upload());
export async function fromAPromisedResult() {
  await uploadLater(); // expect: no-unhandled-result
  await uploadLater().onFailure(log);
}
