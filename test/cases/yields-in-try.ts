// A failure is not thrown into a generator, and some runners never resume it.
import { Result as Better } from 'better-result';
import { Data, Effect } from 'effect';
import { Effect as Effect3, Either } from 'effect3';
import { err, ok, safeTry } from 'neverthrow';
import { Result as Typed } from 'typescript-result';
import { Offline, charge, ids, log, order, reserve } from './shop';

class Banned extends Data.TaggedError('Banned') {}
declare const stamp: Effect.Effect<void, 'NoInk'>;
declare const stamp3: Effect3.Effect<void, 'NoInk'>;
declare function parse(): Either.Either<number, string>;
declare function better(): Better<number, string>;
declare function typed(): Typed<number, string>;
declare function upload(): Promise<void>;

export const once = Effect.gen(function* () {
  try {
    try {
      yield* Effect.log('start');
      log(yield* stamp); // expect: no-misused-result
      yield* stamp;
    } finally {
      log('released');
    }
  } catch {
    log('going on');
  }
});
export const yieldedError = Effect.fn('ban')(function* () {
  try {
    if (ids.length > 9) return yield* new Banned(); // expect: no-misused-result
  } catch {
    log('going on');
  }
});
function* named() {
  try {
    yield* stamp3; // expect: no-misused-result
  } finally {
    log('released');
  }
}
export const byName = Effect3.gen(named);
export const eager = Either.gen(function* () {
  try {
    return JSON.parse(ids.join()) as number;
  } catch {
    return yield* parse(); // expect: no-misused-result
  } finally {
    log('released');
  }
});
export const neverClosed = safeTry(async function* () {
  try {
    await upload();
    yield* charge(order); // expect: no-misused-result
  } finally {
    log('released');
  }
  return ok(1);
});
export const closed = Better.gen(function* () {
  try {
    yield* better();
  } finally {
    log('released');
  }
  try {
    yield* better(); // expect: no-misused-result
  } catch {
    log('going on');
  }
  return Better.ok(1);
});
export const alsoClosed = Typed.gen(function* () {
  try {
    return yield* typed();
  } finally {
    log('released');
  }
});
export const catchIsForThePromise = safeTry(async function* () {
  try {
    await upload();
    return ok(yield* reserve('a'));
  } catch {
    return err(new Offline());
  }
});
export const catchRecovers = Effect.gen(function* () {
  try {
    yield* stamp; // expect: no-misused-result
    return JSON.parse(ids.join()) as unknown;
  } catch {
    return {};
  }
});
export const catchFailsToo = Effect.gen(function* () {
  try {
    yield* stamp;
    return JSON.parse(ids.join()) as unknown;
  } catch {
    return yield* new Banned();
  }
});
export const catchFailsAndNothingThrows = Effect.gen(function* () {
  try {
    yield* stamp.pipe(Effect.map(() => 1)); // expect: no-misused-result
  } catch {
    yield* Effect.fail(new Banned());
  }
});
declare function parseAll(): void;
export const catchAnswersWithARecord = Effect.gen(function* () {
  try {
    parseAll();
    return { success: true, data: yield* stamp }; // expect: no-misused-result
  } catch (cause) {
    return { success: false, error: String(cause) };
  }
});
export const cannotFail = Effect.gen(function* () {
  try {
    log(yield* Effect.result(stamp));
  } finally {
    log('released');
  }
});
export function* noRunner() {
  try {
    yield* ids;
  } finally {
    log('released');
  }
}

// `promisify(exec)` returns a subtype of Promise.
declare function run(command: string): Promise<string> & { child: object };
export const promiseSubtype = Effect.gen(function* () {
  try {
    yield* Effect.promise(() => run('docker info')); // expect: no-misused-result
  } catch {
    log('Docker is not running');
  }
});

export const dynamicImport = Effect.gen(function* () {
  try {
    const { requirePositive, order } = yield* Effect.promise(() => import('./shop'));
    requirePositive(order);
  } catch {
    log('not positive');
  }
});
