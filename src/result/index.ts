/** The outcome of work that can fail: a value of type `T`, or an error of type `E`. */
export type Result<T, E> = Ok<T> | Err<E>;

type AnyResult = Result<unknown, Anything>;
type Awaitable<T> = T | PromiseLike<T>;
type ValueOf<R> = R extends Ok<infer T> ? T : never;
type ErrorOf<R> = R extends Err<infer E> ? E : never;
// Every type fits this. As the bound of a `const` type parameter, it keeps array literals from becoming readonly.
type Anything = NonNullable<unknown> | null | undefined | void | Anything[] | { [key: string]: Anything };

// The operators read their types from `this`, so they can be called on any union of `Ok`s and `Err`s,
// such as the inferred return type of a function that fails in two ways.
abstract class Operators {
  /** Whether this is a success. Both branches narrow. */
  isOk(): this is Ok<unknown>;
  isOk(this: AnyResult): boolean {
    return this._tag === 'Ok';
  }

  /** Whether this is a failure. Both branches narrow. */
  isErr(): this is Err<unknown> {
    return !this.isOk();
  }

  /** Changes the value. @example ok(2).map((n) => n * 2) // ok(4) */
  map<R extends AnyResult, U>(this: R, f: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>> {
    return this.flatMap((value) => ok(f(value)));
  }

  /** Changes the error. @example err(404).mapErr(String) // err('404') */
  mapErr<R extends AnyResult, const F extends Anything>(this: R, f: (error: ErrorOf<R>) => F): Result<ValueOf<R>, F> {
    return this.orElse((error) => err(f(error)));
  }

  /** Runs the next step that can fail. @example ok(0).flatMap((n) => (n ? ok(1 / n) : err('zero'))) // err('zero') */
  flatMap<R extends AnyResult, Next extends AnyResult>(
    this: R,
    f: (value: ValueOf<R>) => Next,
  ): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>> {
    return this.match({ ok: f, err: () => this }) as never;
  }

  /** Recovers from a failure. @example err('miss').orElse(() => ok(0)) // ok(0) */
  orElse<R extends AnyResult, Next extends AnyResult>(
    this: R,
    f: (error: ErrorOf<R>) => Next,
  ): Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>> {
    return this.match({ ok: () => this, err: f }) as never;
  }

  /** Runs a side effect on a success, and keeps the Result. @example ok(1).tap((n) => n + 1) // ok(1) */
  tap<R extends AnyResult>(this: R, f: (value: ValueOf<R>) => unknown): Result<ValueOf<R>, ErrorOf<R>> {
    return this.map((value) => {
      f(value);
      return value;
    });
  }

  /** Runs a side effect on a failure, such as logging it, and keeps the Result. @example err('a').tapErr(String) // err('a') */
  tapErr<R extends AnyResult>(this: R, f: (error: ErrorOf<R>) => unknown): Result<ValueOf<R>, ErrorOf<R>> {
    return this.orElse((error) => {
      f(error);
      return new Err(error);
    });
  }

  /** Fails unless the value passes a test. @example ok(0).filterOrFail((n) => n > 0, () => 'zero') // err('zero') */
  filterOrFail<R extends AnyResult, U extends ValueOf<R>, const F extends Anything>(
    this: R,
    predicate: (value: ValueOf<R>) => value is U,
    onFalse: (value: ValueOf<R>) => F,
  ): Result<U, ErrorOf<R> | F>;
  filterOrFail<R extends AnyResult, const F extends Anything>(
    this: R,
    predicate: (value: ValueOf<R>) => boolean,
    onFalse: (value: ValueOf<R>) => F,
  ): Result<ValueOf<R>, ErrorOf<R> | F>;
  filterOrFail(
    this: AnyResult,
    predicate: (value: unknown) => boolean,
    onFalse: (value: unknown) => unknown,
  ): AnyResult {
    return this.flatMap((value) => (predicate(value) ? this : err(onFalse(value))));
  }

  /** Moves to the async operators. @example await ok(1).toAsync().map(async (n) => n + 1) // ok(2) */
  toAsync<R extends AnyResult>(this: R): AsyncResult<ValueOf<R>, ErrorOf<R>> {
    return new AsyncResult(this as never);
  }

  /** Handles both tracks. @example ok(1).match({ ok: String, err: () => null }) // '1' */
  match<R extends AnyResult, A, B>(
    this: R,
    on: { ok: (value: ValueOf<R>) => A; err: (error: ErrorOf<R>) => B },
  ): A | B {
    const result = this as Result<ValueOf<R>, ErrorOf<R>>;
    return result._tag === 'Ok' ? on.ok(result.value) : on.err(result.error);
  }

  /** The value, or `fallback` for a failure. @example err('miss').unwrapOr(0) // 0 */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): ValueOf<R> | U {
    return this.match({ ok: (value) => value, err: () => fallback });
  }
}

/** A success. Make one with {@link ok}. */
export class Ok<T> extends Operators {
  readonly _tag = 'Ok';
  readonly value: T;

  constructor(value: T) {
    super();
    this.value = value;
  }

  // eslint-disable-next-line require-yield -- `yield*` on a success gives its value without pausing.
  *[Symbol.iterator](): Generator<never, T> {
    return this.value;
  }
}

/** A failure. Make one with {@link err}. */
export class Err<E> extends Operators {
  readonly _tag = 'Err';
  readonly error: E;

  constructor(error: E) {
    super();
    this.error = error;
  }

  *[Symbol.iterator](): Generator<Err<E>, never> {
    return (yield this) as never;
  }
}

/** A Result that arrives later. Awaiting it gives a {@link Result}. Its operators await what their callbacks return. */
export class AsyncResult<T, E> implements PromiseLike<Result<T, E>> {
  private readonly promise: Promise<Result<T, E>>;

  /** @example await new AsyncResult(Promise.resolve(ok(1))) // ok(1) */
  constructor(result: Awaitable<Result<T, E>>) {
    this.promise = Promise.resolve(result);
  }

  then<A = Result<T, E>, B = never>(
    onSettled?: ((result: Result<T, E>) => Awaitable<A>) | null,
    onThrown?: ((thrown: unknown) => Awaitable<B>) | null,
  ): Promise<A | B> {
    return this.promise.then(onSettled, onThrown);
  }

  map<U>(f: (value: T) => U): AsyncResult<Awaited<U>, E> {
    return this.flatMap(async (value) => ok(await f(value)));
  }

  mapErr<const F extends Anything>(f: (error: E) => F): AsyncResult<T, Awaited<F>> {
    return this.orElse(async (error) => err(await (f(error) as Awaitable<F>)));
  }

  flatMap<Next extends Awaitable<AnyResult>>(
    f: (value: T) => Next,
  ): AsyncResult<ValueOf<Awaited<Next>>, E | ErrorOf<Awaited<Next>>> {
    return new AsyncResult(this.match({ ok: f, err }) as never);
  }

  orElse<Next extends Awaitable<AnyResult>>(
    f: (error: E) => Next,
  ): AsyncResult<T | ValueOf<Awaited<Next>>, ErrorOf<Awaited<Next>>> {
    return new AsyncResult(this.match({ ok, err: f }) as never);
  }

  tap(f: (value: T) => unknown): AsyncResult<T, E> {
    return this.flatMap(async (value) => {
      await f(value);
      return ok(value);
    });
  }

  tapErr(f: (error: E) => unknown): AsyncResult<T, E> {
    return this.orElse(async (error) => {
      await f(error);
      return new Err(error);
    });
  }

  filterOrFail<U extends T, const F extends Anything>(
    predicate: (value: T) => value is U,
    onFalse: (value: T) => F,
  ): AsyncResult<U, E | Awaited<F>>;
  filterOrFail<const F extends Anything>(
    predicate: (value: T) => Awaitable<boolean>,
    onFalse: (value: T) => F,
  ): AsyncResult<T, E | Awaited<F>>;
  filterOrFail(predicate: (value: T) => Awaitable<boolean>, onFalse: (value: T) => unknown): PromiseLike<AnyResult> {
    return this.flatMap(async (value) => ((await predicate(value)) ? ok(value) : err(await onFalse(value))));
  }

  toAsync(): AsyncResult<T, E> {
    return this;
  }

  match<A, B>(on: { ok: (value: T) => A; err: (error: E) => B }): Promise<Awaited<A | B>> {
    return this.then((result) => result.match(on) as never);
  }

  unwrapOr<U>(fallback: U): Promise<Awaited<T | U>> {
    return this.match({ ok: (value) => value, err: () => fallback });
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Err<E>, T> {
    return yield* await this;
  }
}

/**
 * A base for errors that a `switch` can tell apart.
 * @example class NotFound extends TaggedError { readonly _tag = 'NotFound'; }
 */
export abstract class TaggedError extends Error {
  abstract readonly _tag: string;
  override name: string = this.constructor.name;
}

/** Makes a success. @example ok(1).value // 1 */
export function ok(): Ok<void>;
export function ok<T>(value: T): Ok<T>;
export function ok(value?: unknown): Ok<unknown> {
  return new Ok(value);
}

/** Makes a failure. Literals keep their types, and arrays stay mutable. @example err('busy').error // 'busy' */
export function err<const E extends Anything>(error: E): Err<E> {
  return new Err(error);
}

/** Whether `result` is a success. @example [ok(1), err('a')].filter(isOk) // [ok(1)] */
export function isOk<R extends AnyResult>(result: R): result is Extract<R, Ok<unknown>> {
  return result.isOk();
}

/** Whether `result` is a failure. @example [ok(1), err('a')].filter(isErr) // [err('a')] */
export function isErr<R extends AnyResult>(result: R): result is Extract<R, Err<unknown>> {
  return result.isErr();
}

/** Calls `fn` and turns a throw into a failure. @example tryOrElse(() => 'bad', () => JSON.parse('{')) // err('bad') */
export function tryOrElse<T, const E extends Anything>(onError: (thrown: unknown) => E, fn: () => T): Result<T, E> {
  try {
    return ok(fn());
  } catch (thrown) {
    return err(onError(thrown));
  }
}

/**
 * Calls `fn` and turns a throw or a rejection into a failure.
 * @example await tryOrElseAsync(() => 'down', () => Promise.reject(new Error())) // err('down')
 */
export function tryOrElseAsync<T, const E extends Anything>(
  onError: (thrown: unknown) => E,
  fn: () => Awaitable<T>,
): AsyncResult<T, E> {
  const attempt = new Promise<T>((resolve) => resolve(fn()));
  return new AsyncResult<T, E>(attempt.then(ok<T>, (thrown) => err(onError(thrown))));
}

type Values<Results> = { -readonly [K in keyof Results]: ValueOf<Awaited<Results[K]>> };

/**
 * Every value, or the first failure in the list.
 * @example all([ok(1), ok('a')]) // ok([1, 'a'])
 */
export function all<const Results extends readonly AnyResult[]>(
  results: Results,
): Result<Values<Results>, ErrorOf<Results[number]>>;
/**
 * @deprecated Use {@link allAsync}. For a list that is empty or already settled this gives a plain Result, despite its
 * type, so `.then` throws and an async `map` is not awaited.
 */
export function all<const Results extends readonly Awaitable<AnyResult>[]>(
  results: Results,
): AsyncResult<Values<Results>, ErrorOf<Awaited<Results[number]>>>;
export function all(results: readonly Awaitable<AnyResult>[]): Awaitable<AnyResult> {
  if (results.some((result) => 'then' in result)) return allAsync(results);
  const settled = results as readonly AnyResult[];
  return settled.find(isErr) ?? ok(settled.map((result) => (result as Ok<unknown>).value));
}

/**
 * Waits for every item, then gives every value or the first failure in the list. It is async for any list.
 * @example await allAsync([ok(1), ok('a').toAsync()]) // ok([1, 'a'])
 */
export function allAsync<const Results extends readonly Awaitable<AnyResult>[]>(
  results: Results,
): AsyncResult<Values<Results>, ErrorOf<Awaited<Results[number]>>> {
  return new AsyncResult(
    Promise.all(results as readonly PromiseLike<AnyResult>[]).then((settled) => all(settled)) as never,
  );
}

/**
 * Runs a generator in which `yield*` gives a Result's value or stops at its failure. `finally` blocks still run.
 * @example gen(function* () { return ok((yield* ok(1)) + (yield* ok(2))); }) // ok(3)
 */
export function gen<Failure extends Err<unknown>, R extends AnyResult>(
  body: () => Generator<Failure, R>,
): Result<ValueOf<R>, ErrorOf<Failure | R>>;
export function gen<Failure extends Err<unknown>, R extends AnyResult>(
  body: () => AsyncGenerator<Failure, R>,
): AsyncResult<ValueOf<R>, ErrorOf<Failure | R>>;
export function gen(
  body: () => Generator<AnyResult, AnyResult> | AsyncGenerator<AnyResult, AnyResult>,
): Awaitable<AnyResult> {
  const steps = body();
  // A `finally` block can fail too, and pause the generator again: closing repeats until it is done.
  if (Symbol.iterator in steps) {
    const first = steps.next();
    for (let step = first; !step.done;) step = steps.return(first.value);
    return first.value;
  }
  return new AsyncResult(
    steps.next().then(async (first) => {
      for (let step = first; !step.done;) step = await steps.return(first.value);
      return first.value;
    }),
  );
}
