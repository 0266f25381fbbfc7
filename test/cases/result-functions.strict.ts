// Functions that return a Result and throw as well.
import { Effect } from 'effect';
import { err, ok, Result, type ResultAsync } from 'neverthrow';
import { charge, Declined, flag, log, order, reserve, type Order, type Reserved } from './shop';

declare function assertNever(value: never): never;

export function declared(id: string): Reserved {
  if (!id) throw new Declined(); // strict: no-throw-in-result-function
  if (flag) throw new RangeError(id); // strict: no-throw-in-result-function
  return reserve(id);
}
export const inferred = (id: string) => {
  if (!id) throw new Declined(); // strict: no-throw-in-result-function
  return ok(id);
};
export class Till {
  pay(): ResultAsync<Order, Error> {
    if (flag) throw new Declined(); // strict: no-throw-in-result-function
    return charge(order);
  }
  async open(): Promise<{ ok: true } | { ok: false; error: Error }> {
    try {
      return { ok: true };
    } catch (cause) {
      throw new Error('stuck', { cause }); // strict: no-throw-in-result-function
    }
  }
}
export function lazy(): Effect.Effect<number, Error> {
  if (flag) throw new Declined(); // strict: no-throw-in-result-function
  return Effect.succeed(1);
}

export function doesNotEscape(kind: 'card'): Reserved {
  if (kind !== 'card') throw assertNever(kind);
  log(() => { throw new Declined(); });
  try {
    if (flag) throw new Declined();
    return ok(order);
  } catch {
    return err(new Declined());
  }
}
export function returnsAList(): Reserved[] {
  throw new Declined();
}

// Each of these throws gets one report at most, from no-throw-in-map.
function passedByName(one: Order): Reserved {
  if (flag) throw new Declined();
  return ok(one);
}
function calledInACallback(one: Order): Reserved {
  if (flag) throw new Declined();
  return ok(one);
}
export const chains = [
  reserve('a').andThen((one) => { if (flag) throw new Declined(); return ok(one); }), // expect: no-throw-in-map
  reserve('a').andThen(passedByName), // expect: no-throw-in-map
  reserve('a').andThen((one) => calledInACallback(one)), // strict: no-throw-in-map
  Result.fromThrowable(() => { if (flag) throw new Declined(); return 1; }),
];
