import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines(
  "import { Effect } from 'effect';",
  "import { ResultAsync, ok } from 'neverthrow';",
  shop('charge', 'log', 'reserve', 'ship'),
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
        harm: 'where its failure (Declined | Offline | SoldOut) goes unnoticed',
        advice: 'Use `asyncAndThen`.',
      },
      suggestions: { flatten: [['.map', '.asyncAndThen']] },
    }),
    reported(lines(head, "log(«ok»(reserve('a')));"), 'ok', {
      suggestions: { unwrap: [["ok(reserve('a'))", "reserve('a')"]] },
    }),
    reported(lines(head, "log(Effect.gen(function* () { return «Effect.fail('a')»; }));"), 'generator', {
      suggestions: { flatten: [['return', 'return yield*']] },
    }),
    reported(lines(head, "log(ResultAsync.«fromPromise»(ship('a'), String));"), 'wrapper', {
      data: {
        operator: 'ResultAsync.fromPromise',
        inner: 'Result',
        harm: 'where its failure (Declined | Offline | SoldOut) goes unnoticed',
        advice: 'Flatten it with `andThen` afterwards.',
      },
      suggestions: { flatten: [['String)', 'String).andThen((inner) => inner)']] },
    }),
    reported(lines(head, "log(Effect.«promise»(() => ship('a')));"), 'wrapper', {
      data: {
        operator: 'Effect.promise',
        inner: 'Result',
        harm: 'where its failure (Declined | Offline | SoldOut) goes unnoticed',
        advice: 'Test the Result, and turn its failure into `Effect.fail`.',
      },
    }),
    reported(lines(head, "log(Effect.«promise»(() => Effect.log('a')));"), 'wrapper', {
      data: {
        operator: 'Effect.promise',
        inner: 'Effect',
        harm: 'where it never runs',
        advice: 'It is not a promise, so remove `Effect.promise`.',
      },
      suggestions: { removeWrapper: [["Effect.promise(() => Effect.log('a'))", "Effect.log('a')"]] },
    }),
    // With `orElse` in its place, the order would be charged after a failure.
    reported(lines(head, "log(reserve('a').«mapErr»(() => reserve('failed')).asyncAndThen(charge));"), 'mapError', {
      data: {
        operator: 'mapErr',
        inner: 'Result',
        harm: 'so the chain stays a failure even if that succeeds',
        advice: 'Run it in `orElse`, and fail with the original error after it unless it is meant as a recovery.',
      },
    }),
    reported(lines(head, "log(reserve('a').«mapErr»(() => reserve('spare')));"), 'mapError', {
      suggestions: { flatten: [['mapErr', 'orElse']] },
    }),
    reported(lines(head, "log(Effect.«mapError»(Effect.fail('a'), (why) => Effect.log(why)));"), 'mapError', {
      suggestions: { flatten: [['mapError', 'tapError']] },
    }),
    reported(
      lines(head, "log(Effect.match(Effect.fail('a'), { onSuccess: () => 1, onFailure: () => «Effect.log('b')» }));"),
      'handler',
      {
        data: {
          operator: 'Effect.match',
          inner: 'Effect',
          harm: 'where it never runs',
          advice: 'Use `Effect.matchEffect`.',
        },
      },
    ),
  ],
});
