// No error can leave these places, so the first suggestion leaves a handler to fill in. Every suggestion compiles.
import { Effect } from 'effect';
import { ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import * as React from 'react';
import { cached, charge, flag, ids, log, order, reserve, ship, type Reserved, type ShopError } from './shop';

type Saved<T> = { ok: true; value: T } | { ok: false; error: string };
declare function save(): Promise<Saved<number>>;
declare function parse(): Saved<string>;
declare function rename(): Promise<{ error: string } | undefined>;
declare function waitUntil(work: Promise<unknown>): void;
declare const box: { flush?: () => Promise<Reserved> };

export function withoutAwait(): ResultAsync<number, ShopError> {
  reserve('a'); // expect: no-unhandled-result
  ship('a'); // expect: no-unhandled-result
  box.flush?.(); // expect: no-unhandled-result
  ids.map(ship); // expect: no-unhandled-result
  waitUntil(save()); // expect: no-unhandled-result
  return okAsync(1);
}

export function inCallbacks() {
  ids.forEach((id) => reserve(id)); // expect: no-unhandled-result
  ids.forEach((id) => {
    if (id === 'a') return reserve(id); // expect: no-unhandled-result
    return log(id);
  });
  return <button onClick={() => save()} />; // expect: no-unhandled-result
}

export const inMap = reserve('a').map((one) => {
  reserve(one.id); // expect: no-unhandled-result
  return one.total;
});

export const inFlatMap = charge(order).andThen((one) => {
  reserve(one.id); // expect: no-unhandled-result
  return ok(one.total);
});

export const inGenerator = Effect.gen(function* () {
  parse(); // expect: no-unhandled-result
  return 1;
});

export const withNoRoom: Effect.Effect<void> = Effect.gen(function* () {
  Effect.fail('late'); // expect: no-unhandled-result (adds an error)
});

export function Form() {
  async function submit() {
    await rename(); // expect: no-unhandled-result
  }
  return <form action={submit} />;
}
