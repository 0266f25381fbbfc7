import { Result as Byethrow } from '@praha/byethrow';
import { Result as Better, TaggedError } from 'better-result';
import { Some, type Result as Oxide } from 'oxide.ts';
import type { Result as Classic } from 'ts-results';
import type { AsyncResult, Result as Modern } from 'ts-results-es';
import { Result as Typed } from 'typescript-result';
import { log, upload } from '../shop';

type Fault = 'slow' | 'gone';
class Slow extends TaggedError('Slow') {}
declare function byethrow(): Byethrow.ResultAsync<number, Fault>;
declare function better(): Better<number, Fault>;
declare function oxide(): Oxide<number, Fault>;
declare function classic(): Classic<number, Fault>;
declare function modern(): Modern<number, Fault>;
declare function modernAsync(): AsyncResult<number, Fault>;
declare function typed(): Typed<number, Fault>;
const fail = (): never => {
  throw new Error('a');
};

export async function lost() {
  await modernAsync().map(log).promise; // expect: no-unhandled-result
  await modernAsync().mapErr(log).promise;
  await byethrow(); // expect: no-unhandled-result
  better(); // expect: no-unhandled-result
  oxide(); // expect: no-unhandled-result
  oxide().ok(); // expect: no-unhandled-result
  classic(); // expect: no-unhandled-result
  modern().toOption(); // expect: no-unhandled-result
  modernAsync(); // expect: no-unhandled-result
  typed(); // expect: no-unhandled-result
  await typed().map(async () => 1); // expect: no-unhandled-result
  typed().onFailure(log).map(typed); // expect: no-unhandled-result
  log(better().tap(() => better())); // expect: no-unhandled-result
  typed().onFailure(log).map(String);
  Typed.ok(1);
  await Byethrow.pipe(byethrow(), Byethrow.inspectError(log));
  Better.tapError(better(), log);
  better().tapBoth({ ok: log, err: log });
  new Slow().match({ Slow: fail });
  Some(1).map(fail);
}

export const thrown = [
  Byethrow.map(fail), // expect: no-throw-in-map
  Better.map(better(), fail), // expect: no-throw-in-map
  better().tryRecover(fail), // expect: no-throw-in-map
  oxide().andThen(fail), // expect: no-throw-in-map
  modernAsync().mapErr(fail), // expect: no-throw-in-map
  typed().recover(fail), // expect: no-throw-in-map
  Typed.gen(function* () { throw new Error('a'); }), // expect: no-throw-in-map
];
export const caught = [typed().mapCatching(fail), Typed.genCatching(function* () { throw new Error('a'); })];
export const notAwaited = better().tap(async () => upload('a')); // expect: no-misused-result
export const flattened = typed().map(typed);
export const nested = Byethrow.pipe(byethrow(), Byethrow.map(byethrow)); // expect: no-nested-result

export function tags(a = classic(), b = oxide()) {
  if (a.err) {
    switch (a.val) { // expect: exhaustive-error-switch
      case 'slow':
    }
  }
  switch (b.unwrapErr()) { // expect: exhaustive-error-switch
    case 'slow':
  }
  const [, error] = typed().toTuple();
  switch (error) { // expect: exhaustive-error-switch
    case 'slow':
  }
}

export const byOxide = (r = oxide()) => (r.isOk() ? r.unwrap() : r.unwrapErr().length); // expect: prefer-match
export const byBetter = (r = better()) => (r.status === 'ok' ? String(r.value) : r.error.toUpperCase()); // expect: prefer-match
export const byTyped = (r = typed()) => (r.ok ? r.value : r.error); // expect: prefer-match
export const wouldTurnAsync = (r = typed()) => (r.ok ? r.value : upload(r.error));
export const hasNoMatch = (r = modern()) => (r.isOk() ? r.value : r.error.length);
