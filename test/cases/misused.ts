import assert from 'node:assert';
import { Effect } from 'effect';
import { Result, fromPromise } from 'neverthrow';
import type Myth from 'true-myth/result';
import { cached, charge, flag, ids, log, order, reserve, ship, upload, type Reserved } from './shop';

declare function parse(): Myth<number, string>;
declare function notify(): Effect.Effect<void, 'Bounced'>;

export async function alwaysTrue(given: Reserved) {
  if (reserve('a')) log('reserved'); // expect: no-misused-result
  if (!(await ship('a'))) log('failed'); // expect: no-misused-result
  if (flag && given) log('both'); // expect: no-misused-result
  if (!charge(order)) log('refused'); // expect: no-misused-result
  if (Effect.isFailure(notify())) log('failed'); // expect: no-misused-result
  log(parse() ? 1 : 0); // expect: no-misused-result
  assert(reserve('a')); // expect: no-misused-result
  log(Boolean(reserve('a'))); // expect: no-misused-result
  log(reserve('a') || order); // expect: no-misused-result
  reserve('a') && log('reserved'); // expect: no-misused-result
  log(ids.filter(reserve)); // expect: no-misused-result
  log(ids.every((id) => reserve(id))); // expect: no-misused-result
}

export function uncalled(outcome: Reserved, all: Reserved[]) {
  if (!outcome.isOk) return; // expect: no-misused-result
  log(outcome.isErr); // expect: no-misused-result
  log(all.filter((one) => one.isOk)); // expect: no-misused-result
  log(typeof outcome.isOk, outcome.isOk.bind(outcome));
}

export function strings() {
  log(`order ${reserve('a')}`); // expect: no-misused-result
  log('order ' + reserve('a')); // expect: no-misused-result
  order.id += reserve('a'); // expect: no-misused-result
  log(String(reserve('a'))); // expect: no-misused-result
  log(reserve('a').toString()); // expect: no-misused-result
  log(`prints well: ${parse()}`, parse().toString(), String.raw`${reserve('a')}`);
}

export const asyncMap = reserve('a').map(async (o) => upload(o.id)); // expect: no-misused-result
export const promiseMap = reserve('a').map((o) => upload(o.id)); // expect: no-misused-result
export const asyncTap = reserve('a').andTee(async (o) => upload(o.id)); // expect: no-misused-result
export const asyncWrapper = Result.fromThrowable(upload); // expect: no-misused-result
export const asyncTry = Effect.try(() => upload('a')); // expect: no-misused-result

let memo: Reserved;
export function fine(table: Record<string, Reserved>, all: Reserved[], given: Reserved) {
  const hit = cached('a');
  const looked = table['a'];
  const [first] = all;
  if (hit || looked || first || table.a || all[0] || !memo) log('may be missing');
  if (given && given.isOk()) log('only defensive');
  if (parse().isOk) log('a property in this library');
  memo = cached('a') ?? reserve('a');
  const promised: Result<Promise<void>, unknown> = reserve('a').map((o) => upload(o.id));
  return [
    promised,
    charge(order).map(async (o) => upload(o.id)),
    reserve('a').asyncMap((o) => upload(o.id)),
    reserve('a').map((o) => upload(o.id)).asyncAndThen((promise) => fromPromise(promise, String)),
  ];
}

export const afterYield = Effect.gen(function* () {
  const outcome = yield* Effect.result(notify());
  if (outcome) log('sent'); // expect: no-misused-result
});

declare function explain(outcome: Reserved): string;
export function insideAFailureBranch(first: Reserved, second: Reserved) {
  if (!first?.isOk()) log(first ? explain(first) : 'no answer');
  if (second.isOk()) return;
  log(second ? explain(second) : 'no answer');
}

export function missingThenFailed(given: Reserved) {
  if (!given) throw new Error('no answer');
  if (given.isErr()) log(given.error);
}
