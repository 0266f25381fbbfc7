import { all, err, gen, isErr, ok, tryOrElse, tryOrElseAsync, type AsyncResult, type Result } from 'eslint-plugin-railway/result';
import { log, upload } from '../shop';

declare function read(key: string): Result<string, 'missing' | 'stale'>;
declare function store(key: string): AsyncResult<void, 'stale'>;

export const joined = gen(async function* () {
  read('a'); // expect: no-unhandled-result
  store('a'); // expect: no-unhandled-result
  all([read('a'), read('b')]); // expect: no-unhandled-result
  read('a').mapErr(log).filterOrFail(Boolean, () => 'empty'); // expect: no-unhandled-result
  read('a').toAsync().mapErr((error) => (log(error), error));
  if (!(yield* read('a'))) throw new Error('a'); // expect: no-throw-in-map
  return ok(1);
});
// @ts-expect-error
export const open = read('a').flatMap((text) => {
  if (text) return ok(text); // expect: no-missing-else
});
export const thrown = store('a').map(() => {
  throw new Error('a'); // expect: no-throw-in-map
});
export const nested = store('a').map(() => read('a')); // expect: no-nested-result
export const notAwaited = tryOrElse(String, () => upload('a')); // expect: no-misused-result
export const awaited = tryOrElseAsync(String, () => upload('a'));
export const byFunction = (r = read('a')) => (isErr(r) ? err(r.error) : ok(r.value)); // expect: prefer-match
export const byTag = (r = read('a')) => ('Ok' !== r._tag ? r.error : r.value.length); // expect: prefer-match
