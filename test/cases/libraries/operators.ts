// A team's own data-last operators, and a barrel.
import type { Result } from 'neverthrow';
import { log } from '../shop';

export { map as renamed } from 'effect/Effect';
export { pipe } from 'effect';

export const map = <T, U>(f: (value: T) => U) => <E>(input: Result<T, E>): Result<U, E> => input.map(f);
export const mapErr = <E, F>(f: (error: E) => F) => <T>(input: Result<T, E>): Result<T, F> => input.mapErr(f);
export function andThen<T, U, F>(f: (value: T) => Result<U, F>) {
  return <E>(input: Result<T, E>): Result<U, E | F> => input.andThen(f);
}
export const logErrors = mapErr((error: string) => {
  log(error);
  return error;
});
