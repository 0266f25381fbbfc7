// Code that runs because something else has failed, and callbacks that act on an error.
import { Effect } from 'effect';
import { err, ok } from 'neverthrow';
import { charge, flag, log, order, reserve, ship, type Reserved } from './shop';

declare const location: { replace(url: string): void };
declare const upload: Effect.Effect<string, 'TooLarge'>;
const refuse = () => err('Refused' as const);

export async function cleanUpBeforeFailing() {
  const paid = await charge(order);
  if (paid.isErr()) {
    await ship('undo'); // strict: no-unhandled-result
    return err(paid.error);
  }
  try {
    log(paid.value);
  } catch (cause) {
    await ship('undo'); // strict: no-unhandled-result
    throw cause; // strict: no-throw-in-result-function
  }
  return ok(paid.value);
}

export async function cleanUpBeforeSucceeding() {
  const paid = await charge(order);
  if (paid.isErr()) {
    log(paid.error);
    await ship('undo'); // expect: no-unhandled-result
  }
  return ok(1);
}

export function sideEffects() {
  let failures = 0;
  reserve('a').orTee(() => failures++);
  reserve('a').orTee(() => (failures += 1));
  reserve('a').orTee(() => location.replace('/sorry'));
  reserve('a').orTee(() => { location.replace('/sorry'); });
  reserve('a').mapErr((cause) => new Error('failed', { cause })); // expect: no-unhandled-result
  return failures;
}

export function failsThroughHelper() {
  const held = reserve('a');
  if (flag) return refuse();
  return held;
}

export const failsByYield = Effect.gen(function* () {
  const held = reserve('a');
  if (flag) return yield* Effect.fail('Refused');
  log(yield* upload);
  return held.unwrapOr(order);
});

export function shadowedGuard(held: Reserved) {
  if (held.isOk()) {
    const held = reserve('b');
    held.map(log); // expect: no-unhandled-result
  }
}

export async function twoLostElements() {
  const [paid] = await Promise.all([
    charge(order),
    ship('a'), // expect: no-unhandled-result
    ship('b'), // expect: no-unhandled-result
  ]);
  return paid;
}
