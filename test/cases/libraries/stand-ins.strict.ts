import { TaggedError, fromPromise, isOk, map, tapError, unwrap, type Result } from '@alt-stack/result';
import * as R from '@thefridge/skyr';
import * as skyr from 'skyr';
import { log, order, requirePositive, upload } from '../shop';

class Expired extends TaggedError { readonly _tag = 'Expired'; }
declare function verify(): Result<string, Expired>;
declare function book(): skyr.Result<number, skyr.Failure<'TAKEN'> | skyr.Failure<'CLOSED'>>;
declare function hold(): R.Result<number, 'TAKEN' | 'CLOSED'>;
declare const clock: R.Dependency<Date>;

export async function altStack(r = verify()) {
  verify(); // expect: no-unhandled-result
  tapError(verify(), log);
  log(unwrap(verify())); // strict: no-unsafe-unwrap
  log(map(verify(), verify)); // expect: no-nested-result
  log(fromPromise(upload(requirePositive(order).id), () => new Expired())); // strict: prefer-try-wrapper
  return isOk(r) ? r.value : r.error; // expect: prefer-match
}

export const first = skyr.fn(function* () {
  book(); // expect: no-unhandled-result
  book().unwrap(); // expect: no-unhandled-result
  book().mapFailure({ TAKEN: log }); // expect: no-unhandled-result
  book().inspectFailure(log);
  log(book().map(book), book().map(async () => { throw new Error('captured'); }));
  log(book().mapFailure({ TAKEN: () => { throw new Error('a'); } })); // expect: no-throw-in-map
  log(book().mapFailure({ TAKEN: () => skyr.ok(0) }), book().mapFailure(() => book()));
  log(book().map(async () => book())); // expect: no-nested-result
  log(book().map((n) => n > 0 && book())); // expect: no-missing-else
  log(skyr.fromThrowable(upload(requirePositive(order).id))); // strict: prefer-try-wrapper
  if (!skyr.fromThrowable(() => upload('a')).isOk()) log('a promise'); // expect: no-misused-result
  return book();
});

export const second = R.fn(function* (r = hold()) {
  hold(); // expect: no-unhandled-result
  R.pipe(hold(), R.unwrap); // expect: no-unhandled-result
  R.use(clock);
  log(hold().mapErr({ TAKEN: () => 0 }), hold().inspect(() => { throw new Error('swallowed'); }));
  hold().match({ ok: log, err: (failure) => {
    switch (failure.code) { // expect: exhaustive-error-switch
      case 'TAKEN':
    }
  } });
  return r;
});
export const wholeFailure = (r = hold()) => (r._tag === 'Ok' ? r.value : `${r.code} ${r.message}`); // expect: prefer-match

type Payment = R.AsyncResult<number, 'DECLINED' | 'OFFLINE'>;
declare function pay(): Payment;

export async function aliasedAsync() {
  pay(); // expect: no-unhandled-result
  await pay().map(log); // expect: no-unhandled-result
  await pay().inspectErr(log);
  log(pay().map(async () => hold()), hold().mapErr({ TAKEN: async () => hold() }));
  log(pay().map(hold), R.fromThrowable(upload('a'), () => R.err('OFFLINE', 'down')));
  log(pay().map((n) => { if (n) throw new RangeError('n'); })); // expect: no-throw-in-map
  log(R.wrapThrowable(async () => upload('a'))); // expect: no-misused-result
  await pay().match({ ok: log, err: ({ code }) => {
    switch (code) { // expect: exhaustive-error-switch
      case 'DECLINED':
    }
  } });
}

export function unwrapped(r = book(), held = hold()) {
  if (held.isErr()) {
    switch (held.code) { // expect: exhaustive-error-switch
      case 'TAKEN':
    }
  }
  if (r.isOk()) return;
  switch (r.unwrap().code) { // expect: exhaustive-error-switch
    case 'TAKEN':
  }
}
