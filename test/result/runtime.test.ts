import { describe, expect, it, vi } from 'vitest';
import {
  AsyncResult,
  TaggedError,
  all,
  allAsync,
  err,
  gen,
  isErr,
  isOk,
  ok,
  tryOrElse,
  tryOrElseAsync,
} from '../../src/result';

const boom = new Error('boom');
const explode = () => {
  throw boom;
};

describe('Result', () => {
  it('has a tag and one payload', () => {
    expect({ ...ok(1) }).toEqual({ _tag: 'Ok', value: 1 });
    expect({ ...ok() }).toEqual({ _tag: 'Ok', value: undefined });
    expect({ ...err('a') }).toEqual({ _tag: 'Err', error: 'a' });
  });

  it('is tested by method and by function', () => {
    expect([ok(0).isOk(), ok(0).isErr(), isOk(ok(0)), isErr(ok(0))]).toEqual([true, false, true, false]);
    expect([err(undefined).isOk(), err(undefined).isErr(), isOk(err(0)), isErr(err(0))]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it('runs each operator on its own track only', () => {
    const spy = vi.fn();
    expect({ ...err('a').map(spy).flatMap(spy).filterOrFail(spy, spy) }).toEqual({ ...err('a') });
    expect({ ...ok(1).mapErr(spy).orElse(spy) }).toEqual({ ...ok(1) });
    expect(spy).not.toHaveBeenCalled();
  });

  it('filters, recovers and leaves', () => {
    const positive = (n) =>
      ok(n).filterOrFail(
        (value) => value > 0,
        (value) => `not ${value}`,
      );
    expect(positive(1).unwrapOr(9)).toBe(1);
    expect(positive(0).unwrapOr(9)).toBe(9);
    expect(positive(0).match({ ok: () => 'fine', err: (error) => error })).toBe('not 0');
    expect(
      positive(0)
        .orElse((error) => ok(error.length))
        .unwrapOr(0),
    ).toBe(5);
  });

  it('catches only in the try wrappers', async () => {
    expect(() => ok(1).map(explode)).toThrow(boom);
    expect(() =>
      gen(function* () {
        yield* ok(1);
        throw boom;
      }),
    ).toThrow(boom);
    await expect(ok(1).toAsync().map(explode)).rejects.toBe(boom);
    expect(tryOrElse((thrown) => [thrown], explode).error).toEqual([boom]);
    expect(tryOrElse(explode, () => 1).value).toBe(1);
    expect(() => tryOrElse(explode, explode)).toThrow(boom);
  });

  it('turns both throws and rejections into async failures', async () => {
    expect((await tryOrElseAsync((thrown) => thrown, explode)).error).toBe(boom);
    expect(
      (
        await tryOrElseAsync(
          (thrown) => thrown,
          () => Promise.reject(boom),
        )
      ).error,
    ).toBe(boom);
    expect((await tryOrElseAsync(explode, async () => 1)).value).toBe(1);
  });
});

describe('all', () => {
  it('gives every value, or the first failure', () => {
    expect(all([ok(1), ok('a')]).value).toEqual([1, 'a']);
    expect(all([ok(1), err('first'), err('second')]).error).toBe('first');
    expect(all([]).value).toEqual([]);
  });

  it('is async when any item is', async () => {
    const joined = all([ok(1), ok(2).toAsync(), Promise.resolve(ok(3))]);
    expect(joined).toBeInstanceOf(AsyncResult);
    expect((await joined).value).toEqual([1, 2, 3]);
    expect((await all([err('first').toAsync(), err('second')])).error).toBe('first');
  });
});

describe('allAsync', () => {
  it.each([[[]], [[ok(1), ok(2)]], [[ok(1).toAsync(), Promise.resolve(ok(2))]]])('is async for %j', async (items) => {
    expect(allAsync(items)).toBeInstanceOf(AsyncResult);
    expect((await allAsync(items).map(async ({ length }) => length)).value).toBe(items.length);
  });

  it('gives the first failure in the list, not the first in time', async () => {
    expect((await allAsync([ok(0), err('first').toAsync().mapErr(String), err('second')])).error).toBe('first');
  });
});

describe('gen', () => {
  it('stops at the first failure and still runs finally blocks', async () => {
    const trace = [];
    const sync = gen(function* () {
      try {
        try {
          trace.push(yield* ok(1));
          trace.push(yield* err('first'));
        } finally {
          yield* err('while closing');
        }
      } finally {
        trace.push('closed');
      }
      return ok(0);
    });
    const later = await gen(async function* () {
      try {
        trace.push(yield* ok(2).toAsync(), yield* ok(3));
        trace.push(yield* err('late').toAsync());
      } finally {
        await Promise.resolve();
        trace.push('closed');
      }
      return ok(0);
    });
    expect([sync.error, later.error, trace]).toEqual(['first', 'late', [1, 'closed', 2, 3, 'closed']]);
  });
});

it('makes tagged errors real errors', () => {
  class Missing extends TaggedError {
    _tag = 'Missing';
  }
  const error = new Missing('no such key', { cause: boom });
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error._tag, error.cause]).toEqual(['Missing: no such key', 'Missing', boom]);
});

describe('tap and tapErr', () => {
  it.each([
    [ok(1), [['tap', 1]]],
    [err('a'), [['tapErr', 'a']]],
  ])('see only their own track of %j, and change nothing', async (result, calls) => {
    for (const start of [result, result.toAsync()]) {
      const seen = [];
      const outcome = await start
        .tap((value) => seen.push(['tap', value]))
        .tapErr((error) => seen.push(['tapErr', error]));
      expect([outcome, seen]).toEqual([result, calls]);
    }
  });

  it.each([
    ['tap', ok(1)],
    ['tapErr', err('a')],
  ])('%s of an AsyncResult waits for its callback, and does not catch', async (name, result) => {
    await expect(result.toAsync()[name](() => Promise.reject(new Error('log failed')))).rejects.toThrow('log failed');
  });
});
