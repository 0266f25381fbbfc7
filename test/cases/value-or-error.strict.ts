// A call that gives a value or an Error, with nothing around either.
import { flag, ids, log } from './shop';

type Result<T> = T | Error;
class Missing extends Error { readonly kind = 'Missing'; }
class Locked extends Error { readonly kind = 'Locked'; }
const isError = <T>(outcome: Result<T>): outcome is Error => outcome instanceof Error;
declare function verify(password: string): Promise<Result<boolean>>;
declare function revoke(): Promise<Result<undefined>>;
declare function flush(): Promise<void | Error>;
declare function findUser(): Promise<{ name: string } | Missing | Locked>;
declare function lookUp(): Promise<string | undefined | Error>;
declare function withRetry<T>(work: () => Promise<T>): Promise<T>;

export async function dropped() {
  await verify('a'); // expect: no-unhandled-result
  await revoke(); // expect: no-unhandled-result
  await flush(); // expect: no-unhandled-result
  await withRetry(() => findUser()); // expect: no-unhandled-result
  await Promise.all(ids.map(verify)); // expect: no-unhandled-result
  const unread = await findUser(); // expect: no-unhandled-result
  ids.forEach(verify); // expect: no-unhandled-result
}

export async function passedOn(): Promise<Result<string>> {
  await findUser(); // expect: no-unhandled-result
  if (flag) throw new Locked(); // strict: no-throw-in-result-function
  return 'done';
}

export async function tested() {
  if (await verify('a')) log('open'); // expect: no-misused-result
  const user = await findUser();
  if (!(user instanceof Error)) log(user.name); // expect: no-ignored-error
  const valid = await verify('a');
  if (!isError(valid)) log(valid); // expect: no-ignored-error
}

export async function handled() {
  const failure = await revoke();
  if (failure) log(failure);
  const text = await lookUp();
  if (!text) return;
  if (text instanceof Error) return log(text);
  const user = await findUser();
  if (user instanceof Missing) return log(`${user}`);
  log(user);
}

const alwaysSucceeds = async (): Promise<Result<number>> => 1;
declare function lastFault(): Error | undefined;
declare function toError(cause: unknown): Error | string;
declare function take<T>(queue: T[]): T;
declare function loadMany(): Promise<(string | Error)[]>;

export async function noResults(reasons: (string | Error)[], box: { reason: string | Error }) {
  await alwaysSucceeds(); // strict: no-unhandled-result
  if (lastFault() || box.reason || reasons[0]) log(1);
  toError(1);
  take(reasons);
  reasons.pop();
  await loadMany();
}
