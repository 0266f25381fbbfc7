// Suggestions for home-made Results, of which one file may have several.
type Outcome<T, E> = { readonly success: true; readonly data: T } | { readonly success: false; readonly error: E };

function succeed<T>(data: T): Outcome<T, never> {
  return { success: true, data };
}
function fail<E>(error: E): Outcome<never, E> {
  return { success: false, error };
}
function mapValue<T, U, E>(outcome: Outcome<T, E>, change: (data: T) => U): Outcome<U, E> {
  return outcome.success ? succeed(change(outcome.data)) : outcome;
}
function chain<T, U, E, F>(outcome: Outcome<T, E>, next: (data: T) => Outcome<U, F>): Outcome<U, E | F> {
  return outcome.success ? next(outcome.data) : outcome;
}

type Parsed<T, E> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

function ok<T>(value: T): Parsed<T, never> {
  return { ok: true, value };
}
function err<E>(error: E): Parsed<never, E> {
  return { ok: false, error };
}
function map<T, U, E>(parsed: Parsed<T, E>, change: (value: T) => U): Parsed<U, E> {
  return parsed.ok ? ok(change(parsed.value)) : parsed;
}
function flatMap<T, U, E>(parsed: Parsed<T, E>, next: (value: T) => Parsed<U, E>): Parsed<U, E> {
  return parsed.ok ? next(parsed.value) : parsed;
}

declare const stock: Outcome<number, 'SoldOut'>;
declare const amount: Parsed<number, 'Syntax'>;

export const joined = chain(stock, (n) => {
  if (!n) throw new RangeError('n'); // expect: no-throw-in-map
  return stock;
});
export const renamed = mapValue(stock, (n) => {
  if (!n) throw new RangeError('n'); // expect: no-throw-in-map
  return n;
});
export const oneErrorOnly = flatMap(amount, (n) => {
  if (!n) throw new RangeError('n'); // expect: no-throw-in-map
  return amount;
});
export const mapped = map(amount, (n) => {
  if (!n) throw new RangeError('n'); // expect: no-throw-in-map
  return n;
});
export const nested = mapValue(stock, () => stock); // expect: no-nested-result
export const makers = [fail, err];

// The flag and the error are private, so an edit has to use the methods.
declare class GuardedResult<T> {
  private isSuccess: boolean;
  private error?: string;
  isFailed(): boolean;
  getValue(): T;
  getError(): string;
}
declare function enrol(): Promise<GuardedResult<number>>;
export async function enrolOnce() {
  await enrol(); // expect: no-unhandled-result
}
