// A test runner waits for a promise, but never runs an Effect.
import { test as nodeTest } from 'node:test';
import { afterEach, it as jestTest } from '@jest/globals';
import { Effect } from 'effect';
import { beforeAll, describe, test } from 'vitest';
import { log } from './shop';

const check = Effect.sync(() => log('checked'));

describe('orders', () => {
  beforeAll(() => check); // expect: no-unhandled-result
  test('returned', () => Effect.andThen(check, check)); // expect: no-unhandled-result
  // @ts-expect-error -- Vitest's types reject it here.
  test.each([1, 2])('returned for each row', () => check); // expect: no-unhandled-result
  test('run', () => Effect.runPromise(check));
});

// @ts-expect-error -- Jest's types reject it too.
afterEach(() => check); // expect: no-unhandled-result
jestTest('run', () => Effect.runPromise(check));

// @ts-expect-error -- So do Node's.
nodeTest('returned', () => check); // expect: no-unhandled-result
nodeTest('run', () => Effect.runPromise(check));
