import { Effect, Result as EffectResult } from 'effect';
import { ok, okAsync, type Result } from 'neverthrow';
import { z } from 'zod';
import { charge, ids, log, order, reserve, ship, type Reserved, type ShopError } from './shop';

declare function notify(text: string): Effect.Effect<void, 'Bounced'>;
declare function audit(outcome: Reserved): void;

export const inline = reserve('a').map((o) => reserve(o.id)); // expect: no-nested-result
export const turnsAsync = reserve('a').map(charge); // expect: no-nested-result
export const promised = charge(order).map((o) => ship(o.id)); // expect: no-nested-result
export const redundant = reserve('a').map((o) => ok(o.id)); // expect: no-nested-result
export const wrappedAgain = () => ok(reserve('a')); // expect: no-nested-result
export const ignoredLater = reserve('a').map((o) => reserve(o.id)).map(() => 'done'); // expect: no-nested-result
export const printed = reserve('a').map((o) => reserve(o.id)).match((inner) => log(inner), log); // expect: no-nested-result
export const intoVoid = (): Result<void, ShopError> => reserve('a').map((o) => void log(o)).map<void>(() => reserve('b')); // expect: no-nested-result
export const neverRuns = notify('a').pipe(Effect.map(() => notify('b'))); // expect: no-nested-result
export const inSync = Effect.sync(() => notify('a')); // expect: no-nested-result
export const failureAsSuccess = Effect.gen(function* () {
  yield* Effect.map(notify('a'), () => notify('b')); // expect: no-nested-result
  return Effect.fail('Late'); // expect: no-nested-result
});

export const throughGeneric = Effect.scopedWith(Effect.fnUntraced(function* () {
  return notify('a'); // expect: no-nested-result
}));

export const takenByGeneric = Effect.runPromise(Effect.succeed(notify('a'))).then(Effect.runPromise);
export const flat = reserve('a').andThen((o) => reserve(o.id));
export const list = reserve('a').map(() => ids.map(reserve));
export const flattened = notify('a').pipe(Effect.map(() => notify('b')), Effect.flatten);
export const flattenedAround = Effect.flatten(Effect.map(notify('a'), () => notify('b')));
export const byIdentity = reserve('a').map((o) => reserve(o.id)).andThen((inner) => inner);
export const tested = reserve('a').map((o) => reserve(o.id)).map((inner) => inner.isOk());
export const handedOver = reserve('a').map((o) => reserve(o.id)).map(audit);
export const saidSo: Result<Reserved, ShopError> = reserve('a').map((o) => reserve(o.id)).mapErr((error) => error);
export const saidSoInside = (): Result<Reserved, ShopError> => reserve('a').andThen((o) => ok(reserve(o.id)));
export const saidSoInTheCall = okAsync<Reserved>(reserve('a'));
export const overruled = Effect.succeed(notify('a')) as any;
export const payload = reserve('a').map((o) => z.string().safeParse(o.id));
export const choice = notify('a').pipe(Effect.map(EffectResult.succeed), Effect.catch(() => Effect.succeed(EffectResult.fail(1))));
export const untypedChoice = (): Effect.Effect<unknown, 'Bounced'> => Effect.map(notify('a'), () => EffectResult.succeed(1));
export const untypedWork = (): Effect.Effect<unknown, 'Bounced'> => Effect.map(notify('a'), () => notify('b')); // expect: no-nested-result
export const runLater = Effect.gen(function* () {
  const later = yield* Effect.succeed(notify('a'));
  yield* later;
});
export function flattenedLater() {
  const nested = reserve('a').map((o) => reserve(o.id));
  return nested.isOk() && nested.value.isOk();
}

export const memoized = Effect.gen(function* () {
  const once = yield* Effect.cached(notify('a'));
  return ids.length > 0 ? once : yield* Effect.cached(notify('b'));
});

const resume = notify('resumed');
export const pause = Effect.sync(() => resume);
export const paused = Effect.as(notify('paused'), resume);
export const wrappedCall = Effect.succeed(notify('a')); // expect: no-nested-result
export const forgotten = Effect.gen(function* () {
  if (ids.length === 0) return Effect.void;
  yield* notify('a');
  return resume; // expect: no-nested-result
});

function* greet(name: string) {
  yield* notify(name);
}
export const namedBody = Effect.fnUntraced(greet, Effect.asVoid);
export const plainBody = Effect.fn((name: string) => notify(name));

// @ts-expect-error
import { register } from './not-installed';
register({ steps: reserve('a').map((o) => reserve(o.id)) });

export const handledInside = charge(order).map((o) => charge(o).mapErr(log).map(log));
export const onlyRenamedInside = charge(order).map((o) => charge(o).mapErr(() => 'late')); // expect: no-nested-result

interface Step extends Effect.Effect<void, 'Bounced'> { readonly label?: string }
declare function repeat<R>(start: Effect.Effect<Step, never, R>): R[];
export const askedForBySubtype = repeat(Effect.succeed(notify('a')));
export const innerOverruled = Effect.succeed(notify('a') as any);
