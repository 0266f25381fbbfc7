// A thenable that is declared to hold anything, and comes to hold a Result.
import { Future, Result } from '@swan-io/boxed';

export const thrown = Future.value(Result.Ok<number, string>(1)).mapOk(() => {
  throw new Error('a'); // expect: no-throw-in-map
});
