import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('requirePositive', 'reserve', 'type Order');
const chainOf = (depth) =>
  lines(
    head,
    'const f1 = requirePositive;',
    ...Array.from({ length: depth - 1 }, (_, n) => `const f${n + 2} = (o: Order) => f${n + 1}(o);`),
    `reserve('a').map((o) => «f${depth}(o)»);`,
  );
const followCalls = [{ followCalls: true }];

testRule('no-throw-in-map', {
  valid: [
    chainOf(2).replace(/[«»]/g, ''),
    { name: 'past the bound', code: chainOf(9).replace(/[«»]/g, ''), options: followCalls },
  ],
  invalid: [
    reported(
      lines(head, "reserve('a').map((o) => {", "  if (!o.id) «throw new Error('id');»", '  return o.total;', '});'),
      'thrown',
      {
        data: { operator: 'map', name: 'Result', advice: 'Use `andThen` and return `err(...)` instead.' },
        suggestions: {
          returnFailure: [
            [head, lines(head, "import { err, ok } from 'neverthrow';")],
            ['.map', '.andThen'],
            ["throw new Error('id')", "return err(new Error('id'))"],
            ['return o.total', 'return ok(o.total)'],
          ],
        },
      },
    ),
    reported(
      lines("import { Effect } from 'effect';", 'Effect.gen(function* () {', "  «throw new Error('a');»", '});'),
      'thrown',
      {
        options: [{ allowDefects: false }],
        data: {
          operator: 'Effect.gen',
          name: 'Effect',
          advice: 'Return `yield* Effect.fail(...)` instead. If a defect is meant, say so with `Effect.die`.',
        },
        suggestions: {
          returnFailure: [["throw new Error('a')", "return yield* Effect.fail(new Error('a'))"]],
          returnDefect: [["throw new Error('a')", "return yield* Effect.die(new Error('a'))"]],
        },
      },
    ),
    reported(lines(head, "reserve('a').map(«requirePositive»);"), 'thrownInCall'),
    reported(
      lines(head, 'const normalize = (o: Order) => requirePositive(o);', "reserve('a').map((o) => «normalize(o)»);"),
      'thrownInCall',
      {
        options: followCalls,
        data: {
          chain: 'normalize → requirePositive throws RangeError',
          operator: 'map',
          name: 'Result',
          advice: 'Catch it with `fromThrowable`, or return a failure.',
        },
      },
    ),
    reported(chainOf(8), 'thrownInCall', { name: 'at the bound', options: followCalls }),
  ],
});
