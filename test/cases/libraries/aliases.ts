import * as Effects from 'effect/Effect';
import { map as transform } from 'effect/Effect';
import { err, ok, type Result as Six } from 'neverthrow6';
import type { ResultAsync as Seven } from 'neverthrow7';
import { log } from '../shop';
import { andThen, logErrors, map, mapErr, pipe, renamed } from './operators';

declare function six(): Six<number, 'a' | 'b'>;
declare function seven(): Seven<number, 'a' | 'b'>;
declare function eight(): import('neverthrow').Result<number, 'a' | 'b'>;
const { map: picked } = Effects;
const stored = Effects.map;
const fail = (): never => {
  throw new Error('a');
};

export async function lost() {
  six(); // expect: no-unhandled-result
  await seven(); // expect: no-unhandled-result
  pipe(eight(), map(log)); // expect: no-unhandled-result
  pipe(eight(), mapErr((error) => error.toUpperCase())); // expect: no-unhandled-result
  pipe(eight(), map(log), mapErr((error) => (log(error), error)));
  pipe(eight(), logErrors);
  logErrors(eight());
}

export const thrown = [
  transform(fail), // expect: no-throw-in-map
  picked(fail), // expect: no-throw-in-map
  stored(fail), // expect: no-throw-in-map
  renamed(fail), // expect: no-throw-in-map
  pipe(eight(), map(fail)), // expect: no-throw-in-map
];
export const nested = pipe(eight(), map(eight)); // expect: no-nested-result
export const tags = pipe(eight(), mapErr((error) => {
  switch (error) { // expect: exhaustive-error-switch
    case 'a':
  }
}));
// @ts-expect-error
export const open = andThen((n: number) => {
  if (n > 0) return eight(); // expect: no-missing-else
});
// Version 6's match wants one type from both branches.
export const oneType = (r = six()) => (r.isOk() ? r.value : r.error.length); // expect: prefer-match
export const twoTypes = (r = six()) => (r.isOk() ? ok(r.value) : err(r.error));
