import { lines, reported, testRule } from '../support/rule-tester';

const head = lines("import type { Effect } from 'effect';", "import type { Either } from 'fp-ts/Either';");

testRule('no-untyped-error', {
  valid: [
    lines(head, 'type A = Either<Error, unknown>;'),
    lines(head, 'type A = Effect.Effect<any, Missing, unknown>;'),
  ],
  invalid: [
    reported(lines(head, 'type A = «Either<unknown, number>»;'), 'untyped', {
      data: { name: 'Either', error: 'unknown' },
    }),
    reported(lines(head, 'type A = Promise<«Effect.Effect<number, any>»>;'), 'untyped', {
      data: { name: 'Effect', error: 'any' },
    }),
  ],
});
