import { Result as Badrap } from '@badrap/result';
import { Option as SapphireOption, Result as Sapphire } from '@sapphire/result';
import { Future, Result as Boxed } from '@swan-io/boxed';
import { fromTry, right, type Either as Sweet } from '@sweet-monads/either';
import { ResultOperator, createOk, isOk, unwrapOk, type Result as Plain } from 'option-t/plain_result';
import { andThenForResult } from 'option-t/plain_result/and_then';
import { inspectErrForResult } from 'option-t/plain_result/inspect';
import { mapForResult } from 'option-t/plain_result/map';
import { mapOrElseForResult } from 'option-t/plain_result/map_or_else';
import { EitherAsync, Just, Right, type Either } from 'purify-ts';
import { log, upload, type ShopError } from '../shop';

declare function purify(): Either<ShopError, number>;
declare function purifyLater(): EitherAsync<ShopError, number>;
declare function boxed(): Boxed<number, ShopError>;
declare function future(): Future<Boxed<number, ShopError>>;
declare function badrap(): Badrap<number, ShopError>;
declare function sapphire(): Sapphire<number, 'busy' | 'gone'>;
declare function sweet(): Sweet<'busy' | 'gone', number>;
declare function plain(): Plain<number, 'busy' | 'gone'>;

export async function byPurify(r = purify()) {
  purify(); // expect: no-unhandled-result
  purify().extract(); // expect: no-unhandled-result
  purifyLater(); // expect: no-unhandled-result
  purifyLater().ifLeft(log); // expect: no-unhandled-result
  await purifyLater(); // expect: no-unhandled-result
  await purifyLater().run(); // expect: no-unhandled-result
  EitherAsync(() => upload('a')); // expect: no-unhandled-result
  Just(1).map(log);
  purify().ifLeft(log);
  purify().caseOf({ Left: log, Right: log });
  purifyLater().caseOf({ Left: log, Right: log });
  purifyLater().ifLeft(log).run();
  await purifyLater().ifLeft(log);
  log(await Promise.all([purifyLater(), purifyLater()]));
  log(EitherAsync<ShopError, number>(async ({ liftEither, fromPromise }) => (await liftEither(purify())) + (await fromPromise(purifyLater()))));
  log(EitherAsync.fromPromise(async () => purify()));
  log(purifyLater().chain(async (n) => { if (n) throw new RangeError('n'); return Right(n); }));
  log(purify().map((n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(purify().map(() => purify())); // expect: no-nested-result
  log(purifyLater().map(() => purifyLater())); // expect: no-nested-result
  log(purify().map(() => purify()).join());
  log(purify().unsafeCoerce()); // strict: no-unsafe-unwrap
  if (r.isRight()) log(r.unsafeCoerce());
  return purifyLater();
}

export async function byBoxed(r = boxed()) {
  boxed(); // expect: no-unhandled-result
  future().mapOk(log); // expect: no-unhandled-result
  await future(); // expect: no-unhandled-result
  await future().toPromise(); // expect: no-unhandled-result
  Future.value(1).map(log);
  future().tapError(log);
  future().tapError(log).tap(() => log('done'));
  future().onResolve(log);
  future().tap((outcome) => log(outcome));
  future().map((outcome) => outcome.match({ Ok: log, Error: log }));
  log(Future.value(1).map(() => boxed()), future().map((outcome) => outcome.map(String)), future().mapOkToResult(boxed));
  log(future().mapOk(() => future())); // expect: no-nested-result
  log(future().mapOk((n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(boxed().map(async (n) => n)); // expect: no-misused-result
  log(await future().resultToPromise()); // strict: no-unsafe-unwrap
  return r.isOk() ? r.value : r.error; // expect: prefer-match
}

export function byBadrap(r = badrap()) {
  badrap(); // expect: no-unhandled-result
  badrap().map(log); // expect: no-unhandled-result
  badrap().map(log, (error) => (log(error), error));
  badrap().unwrap(log, log);
  log(badrap().unwrap(String)); // strict: no-unsafe-unwrap
  log(badrap().map((n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(badrap().unwrap(String, (error) => { throw error; }));
  log(Badrap.ok(badrap())); // expect: no-nested-result
  return r.isOk ? r.value : r.error; // expect: prefer-match
}

export function bySapphire(r = sapphire()) {
  sapphire(); // expect: no-unhandled-result
  sapphire().andThen((count) => Sapphire.ok(count + 1)); // expect: no-unhandled-result
  Sapphire.from(() => JSON.parse('{')); // expect: no-unhandled-result
  Sapphire.ok(1).inspect(log);
  SapphireOption.from(() => 1);
  sapphire().inspectErr(log);
  log(Sapphire.from(sapphire), Sapphire.fromAsync(async () => sapphire()));
  log(sapphire().map(() => sapphire())); // expect: no-nested-result
  log(sapphire().map((n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(sapphire().unwrap()); // strict: no-unsafe-unwrap
  log(Sapphire.safeTry(function* ({ $ }) {
    yield* sapphire()[$];
    yield* sapphire().unwrapSafe();
    return Sapphire.ok(1);
  }));
  if (r.isErr()) {
    switch (r.unwrapErr()) { // expect: exhaustive-error-switch
      case 'busy':
    }
  }
  return r.isOk() ? r.unwrap() : r.unwrapErr(); // expect: prefer-match
}

export function bySweetMonads(r = sweet()) {
  sweet(); // expect: no-unhandled-result
  fromTry(() => JSON.parse('{')); // expect: no-unhandled-result
  right(1).map(log);
  sweet().mapLeft(log);
  log(sweet().asyncMap(async (n) => n));
  log(sweet().mapRight(() => sweet())); // expect: no-nested-result
  log(sweet().map((n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(r.value); // strict: no-unsafe-unwrap
  if (r.isLeft()) {
    switch (r.value) { // expect: exhaustive-error-switch
      case 'busy':
    }
  }
  return r.isRight() ? r.value : r.value.length; // expect: prefer-match
}

export function byOptionT(r = plain()) {
  plain(); // expect: no-unhandled-result
  ResultOperator.map(plain(), log); // expect: no-unhandled-result
  inspectErrForResult(plain(), log);
  ResultOperator.inspectErr(plain(), log);
  mapOrElseForResult(plain(), log, log);
  log(andThenForResult(plain(), createOk));
  log(mapForResult(plain(), () => plain())); // expect: no-nested-result
  log(ResultOperator.map(plain(), (n) => { if (n) throw new RangeError('n'); return n; })); // expect: no-throw-in-map
  log(unwrapOk(plain())); // strict: no-unsafe-unwrap
  if (!r.ok) {
    switch (r.err) { // expect: exhaustive-error-switch
      case 'busy':
    }
  }
  return isOk(r) ? r.val : r.err.length; // expect: prefer-match
}
