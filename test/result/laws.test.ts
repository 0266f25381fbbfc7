import fc from 'fast-check';
import { expect, it } from 'vitest';
import { err, gen, ok } from '../../src/result';

const result = fc.oneof(fc.integer().map(ok), fc.string().map(err));
const plain = fc.func(fc.integer());
const fallible = fc.func(result);
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1 });
const same = async (a, b) => expect({ ...(await a) }).toEqual({ ...(await b) });

for (const [name, lift] of [
  ['Result', (r) => r],
  ['AsyncResult', (r) => r.toAsync()],
]) {
  it(`${name} is a functor on both tracks`, () =>
    check(result, plain, plain, async (r, f, g) => {
      for (const map of ['map', 'mapErr']) {
        await same(
          lift(r)[map]((x) => x),
          r,
        );
        await same(
          lift(r)[map](f)[map](g),
          lift(r)[map]((x) => g(f(x))),
        );
      }
    }));

  it(`${name} is a monad on both tracks`, () =>
    check(fc.integer(), result, fallible, fallible, async (x, r, f, g) => {
      for (const [unit, bind] of [
        [ok, 'flatMap'],
        [err, 'orElse'],
      ]) {
        await same(lift(unit(x))[bind](f), f(x));
        await same(lift(r)[bind](unit), r);
        await same(
          lift(r)[bind](f)[bind](g),
          lift(r)[bind]((y) => lift(f(y))[bind](g)),
        );
      }
    }));
}

const step = fc.oneof(
  fc.tuple(fc.constantFrom('map', 'mapErr'), plain),
  fc.tuple(fc.constantFrom('flatMap', 'orElse'), fallible),
  fc.tuple(fc.constant('filterOrFail'), fc.func(fc.boolean()), plain),
);

it('gives the same outcome sync and async', () =>
  check(result, fc.array(step), async (r, steps) => {
    const run = (start, wrap) => steps.reduce((chain, [name, ...args]) => chain[name](...args.map(wrap)), start);
    const sync = run(r, (f) => f);
    const later = run(r.toAsync(), (f) => async (x) => f(x));
    await same(later, sync);
    expect(await later.unwrapOr(null)).toBe(sync.unwrapOr(null));
  }));

it('gives the same outcome from gen as from flatMap', () =>
  check(result, fallible, async (r, f) => {
    await same(
      gen(function* () {
        return f(yield* r);
      }),
      r.flatMap(f),
    );
    await same(
      gen(async function* () {
        return f(yield* r.toAsync());
      }),
      r.flatMap(f),
    );
  }));
