// Wrappers that take it on trust that a promise never rejects.
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Effect } from 'effect';
import { ResultAsync, fromSafePromise } from 'neverthrow';
import { ids, log } from './shop';

declare function unknownWork(): Promise<void>;
async function check(id: string) {
  if (!id) throw new RangeError('id');
  return id;
}
async function load(url: string) {
  return (await fetch(url)).status;
}
async function loadOrZero(url: string) {
  try {
    return await load(url);
  } catch {
    return 0;
  }
}
const started = load('a');

export const thrown = ResultAsync.fromSafePromise(check('a')); // strict: prefer-try-wrapper
export const deep = fromSafePromise(load('a')); // strict: prefer-try-wrapper
export const stored = fromSafePromise(started); // strict: prefer-try-wrapper
export const chained = fromSafePromise(readFile('a', 'utf8').then((text) => text.length)); // strict: prefer-try-wrapper
export const joined = fromSafePromise(Promise.all(ids.map(check))); // strict: prefer-try-wrapper
export const built = fromSafePromise(new Promise((resolve, reject) => (ids[0] ? resolve(1) : reject(new Error('none'))))); // strict: prefer-try-wrapper
export const promisedSafe = (): ResultAsync<number, never> => fromSafePromise(load('a')); // strict: prefer-try-wrapper

export const meantAsADefect = Effect.promise(() => load('a'));
export const caught = fromSafePromise(load('a').catch(log));
export const caughtInside = fromSafePromise(loadOrZero('a'));
export const settled = fromSafePromise(Promise.allSettled(ids.map(check)));
export const resolved = fromSafePromise(Promise.resolve(1));
export const timer = fromSafePromise(sleep(1));
export const onlyResolves = fromSafePromise(new Promise((resolve) => setTimeout(resolve, 1)));
export const cannotTell = fromSafePromise(unknownWork());
