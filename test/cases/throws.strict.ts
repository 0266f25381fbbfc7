import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Result, ResultAsync, fromPromise, ok, safeTry } from 'neverthrow';
import { Offline, charge, flag, ids, log, order, requirePositive, reserve, upload } from './shop';

declare function assertNever(value: never): never;
/** @throws {RangeError} */
declare function documented(id: string): string;

export const inMap = reserve('a').map((o) => {
  if (o.total < 0) throw new RangeError('total'); // expect: no-throw-in-map
  if (flag) return;
  return o;
});
export const inAsyncMap = charge(order).map(async (o) => {
  throw new Error(o.id); // expect: no-throw-in-map
});
export const inAsyncChain = charge(order).map((o) => {
  if (!o.id) throw new Offline(); // expect: no-throw-in-map
  log(o);
});
export const inFlatMap = reserve('a').andThen((o) => {
  if (!o.id) throw new Error('id'); // expect: no-throw-in-map
  return ok(o);
});
export const inMapErr = reserve('a').mapErr((error) => {
  if (flag) throw error; // expect: no-throw-in-map
  return error.message;
});
export const rethrown = reserve('a').map((o) => {
  try {
    return requirePositive(o);
  } catch (cause) {
    throw new Error('bad order', { cause }); // expect: no-throw-in-map
  }
});
export const imported = reserve('a').map(requirePositive); // expect: no-throw-in-map
export const inGenerator = safeTry(function* () {
  const o = yield* reserve('a');
  if (!o.id) throw new Error('id'); // expect: no-throw-in-map
  return ok(o);
});

export const swallowedByTheLibrary = reserve('a').andTee(() => {
  throw new Error('ignored');
});
export const onlyDefined = reserve('a').map((o) => () => {
  throw new Error(o.id);
});
export const wrapped = Result.fromThrowable(requirePositive, (cause) => {
  throw cause;
});
export const leaving = reserve('a').match(log, (error) => {
  throw error;
});
export const unreachable = reserve('a').mapErr((error) => {
  switch (error._tag) {
    case 'SoldOut':
    case 'Declined':
    case 'Offline':
      return 400;
    default:
      throw new Error('unreachable');
  }
});
export const unreachableAfter = reserve('a').mapErr((error) => {
  if (error._tag === 'SoldOut') return 409;
  if (error._tag === 'Declined' || error._tag === 'Offline') return 402;
  throw new Error(`unreachable: ${error}`);
});
export const arrayMap = ids.map((id) => {
  throw new Error(id);
});

function check(id: string) {
  if (!id) throw new RangeError('id');
  return id;
}
function absurd(value: never): never {
  throw new Error(String(value));
}
const normalize = (id: string) => check(id.trim());
const even = (n: number): boolean => n === 0 || odd(n - 1);
const odd = (n: number): boolean => n !== 0 && even(n - 1);
const checkLater = async (id: string) => check(id);
const request = (id: string) => upload(check(id));
function careful(id: string) {
  try {
    return normalize(id);
  } catch {
    return '';
  }
}
class Sku {
  constructor(id: string) {
    check(id);
  }
  static parse(id: string) {
    return this.make(id);
  }
  static make(id: string) {
    return new Sku(id);
  }
}

export const throughCalls = reserve('a').map((o) => normalize(o.id)); // strict: no-throw-in-map
export const throughImports = reserve('a').map((o) => requirePositive(o)); // strict: no-throw-in-map
export const throughMethods = reserve('a').map((o) => Sku.parse(o.id)); // strict: no-throw-in-map
export const throughName = ok('a').map(normalize); // strict: no-throw-in-map
export const knownByName = ok('1').map(JSON.parse); // strict: no-throw-in-map
export const known = reserve('a').map((o) => new URL(o.id)); // strict: no-throw-in-map
export const fromNode = reserve('a').map((o) => readFileSync(o.id)); // strict: no-throw-in-map
export const tagged = reserve('a').map((o) => documented(o.id)); // strict: no-throw-in-map
export const awaited = charge(order).map(async (o) => log(await checkLater(o.id))); // strict: no-throw-in-map
export const returned = charge(order).map((o) => checkLater(o.id)); // strict: no-throw-in-map
export const handled = charge(order).map((o) => checkLater(o.id).catch(log));
export const recursive = reserve('a').map((o) => even(o.total));
export const stopped = reserve('a').map((o) => careful(o.id));
export const constant = reserve('a').map((o) => [BigInt(1), new URL('file:///'), JSON.stringify(o), resolve(o.id)]);
export const guarded = ok<'a'>('a').map((key) => (key === 'a' ? 1 : absurd(key)));

export const tooEarly = ResultAsync.fromPromise(request('a'), () => new Offline()); // strict: prefer-try-wrapper
export const inArgument = fromPromise(upload(check('a')).then(log), () => new Offline()); // strict: prefer-try-wrapper
export const oneReport = charge(order).andThen((o) => fromPromise(request(o.id), () => new Offline())); // strict: prefer-try-wrapper
export const inTime = fromPromise(checkLater('a'), () => new Offline());
export const notKnown = fromPromise(upload('a'), () => new Offline());
