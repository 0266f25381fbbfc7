import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines(
  "import { Effect } from 'effect';",
  "import { ok } from 'neverthrow';",
  shop('charge', 'log', 'reserve'),
);

testRule('no-nested-result', {
  valid: [lines(head, "log(reserve('a').asyncAndThen(charge));")],
  invalid: [
    reported(lines(head, "log(reserve('a').«map»((o) => reserve(o.id)));"), 'map', {
      suggestions: { flatten: [['.map', '.andThen']] },
    }),
    reported(lines(head, "log(reserve('a').«map»(charge));"), 'map', {
      data: {
        operator: 'map',
        inner: 'ResultAsync',
        harm: 'where its failure (SoldOut | Declined | Offline) goes unnoticed',
        flatMap: '`asyncAndThen`',
      },
      suggestions: { flatten: [['.map', '.asyncAndThen']] },
    }),
    reported(lines(head, "log(«ok»(reserve('a')));"), 'ok', {
      suggestions: { unwrap: [["ok(reserve('a'))", "reserve('a')"]] },
    }),
    reported(lines(head, "log(Effect.gen(function* () { return «Effect.fail('a')»; }));"), 'generator', {
      suggestions: { flatten: [['return', 'return yield*']] },
    }),
  ],
});
