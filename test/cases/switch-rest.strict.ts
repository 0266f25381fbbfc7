import { err, ok } from 'neverthrow';
import { log, order, reserve, type ShopError } from './shop';

class Fraud extends Error { readonly _tag = 'Fraud'; }
declare function assertNever(value: never): never;
declare function describe(error: Error): number;

// When every case leaves, the code after the switch is its default.
export function rethrows(error: ShopError) {
  switch (error._tag) {
    case 'SoldOut':
      return 409;
  }
  log('unexpected');
  throw error;
}

export function returnsIt(error: ShopError) {
  switch (error._tag) {
    case 'SoldOut':
      return ok(order);
  }
  return err(error);
}

export function returnsItsResult() {
  const outcome = reserve('a');
  if (outcome.isErr()) {
    switch (outcome.error._tag) {
      case 'SoldOut':
        return ok(order);
    }
  }
  return outcome;
}

export function throwsAnother(error: ShopError) {
  switch (error._tag) { // strict: exhaustive-error-switch
    case 'SoldOut':
      return 409;
  }
  throw new Error('unexpected');
}

export function readsIt(error: ShopError) {
  switch (error._tag) { // strict: exhaustive-error-switch
    case 'SoldOut':
      return 'Sold out';
  }
  return error.message;
}

export function chain(error: ShopError) {
  if (error._tag === 'SoldOut') return 409;
  else if (error._tag === 'Declined') return 402;
  throw error;
}

export function carriesOn() {
  const outcome = reserve('a');
  if (outcome.isErr()) {
    switch (outcome.error._tag) { // expect: exhaustive-error-switch
      case 'SoldOut':
        return 409;
    }
  }
  if (!order.id) throw new Error('id');
  log(outcome.unwrapOr(order));
  return 200;
}

export function claimsNothingIsLeft(error: ShopError) {
  switch (error._tag) { // expect: exhaustive-error-switch
    case 'SoldOut':
      return 409;
  }
  // @ts-expect-error
  assertNever(error);
}

export function oneCaseStays(error: ShopError) {
  switch (error._tag) { // expect: exhaustive-error-switch
    case 'SoldOut':
      break;
    case 'Declined':
      return 402;
  }
  throw new Error('sold out');
}

export function ternaries(error: ShopError | Fraud, three: ShopError, colour: 'a' | 'b' | 'c' | 'd') {
  return [
    error._tag === 'SoldOut' ? 409 : error._tag === 'Declined' ? 402 : 500, // strict: exhaustive-error-switch
    error instanceof Fraud ? 403 : (error._tag === 'SoldOut' ? 409 : 500),
    error._tag === 'SoldOut' ? 409 : (error._tag === 'Fraud' ? 403 : error.message), // strict: exhaustive-error-switch
    error._tag === 'SoldOut' ? 409 : error._tag === 'Declined' || error._tag === 'Fraud' ? 402 : 503,
    error._tag === 'SoldOut' ? 409 : error._tag === 'Declined' ? 402 : describe(error),
    error._tag === 'SoldOut' ? 409 : 500,
    three._tag === 'SoldOut' ? 409 : three._tag === 'Declined' ? 402 : 503,
    colour === 'a' ? 1 : colour === 'b' ? 2 : 3,
  ];
}

export function assertsAboutAnother(error: ShopError, level: 'info') {
  switch (error._tag) { // strict: exhaustive-error-switch
    case 'SoldOut':
      return 409;
    default:
      return level === 'info' ? 500 : assertNever(level);
  }
}

export function onlyTestedAfterwards(isKnown: boolean, r = reserve('a')) {
  if (r.isOk()) return 'reserved';
  if (isKnown) {
    switch (r.error._tag) { // expect: exhaustive-error-switch
      case 'SoldOut': return 'sold out';
    }
  }
  if (r.error._tag === 'Offline') return 'offline';
  return 'unknown';
}
