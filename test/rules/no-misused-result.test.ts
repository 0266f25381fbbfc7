import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('log', 'reserve', 'ship', 'upload');
const effect = "import { Effect } from 'effect';";
const inTry = (clause) =>
  lines(head, effect, `log(Effect.gen(function* () { try { «yield* Effect.fail<1>(1)»; } ${clause} { log(2); } }));`);

testRule('no-misused-result', {
  valid: [lines(head, "if (reserve('a').isOk()) log(1);")],
  invalid: [
    reported(lines(head, "if (!«reserve('a')») log(1);"), 'truthy', {
      data: { name: 'Result', advice: 'Test it with `isErr`.' },
      suggestions: { test: [["!reserve('a')", "reserve('a').isErr()"]] },
    }),
    reported(lines(head, "if («await ship('a')») log(1);"), 'truthy', {
      suggestions: { test: [["await ship('a')", "(await ship('a')).isOk()"]] },
    }),
    reported(
      lines("import * as E from 'fp-ts/Either';", 'declare const r: E.Either<1, 2>;', 'while («r») break;'),
      'truthy',
      {
        suggestions: { test: [['(r)', '(E.isRight(r))']] },
      },
    ),
    reported(lines(head, "log(«reserve('a').isOk»);"), 'uncalled', { suggestions: { call: [['isOk', 'isOk()']] } }),
    reported(lines(head, "log(`${«reserve('a')»}`);"), 'string'),
    reported(lines(head, "log(reserve('a').«map»(async (o) => upload(o.id)));"), 'unawaited', {
      data: { operator: 'map', advice: 'Use `asyncMap`.' },
      suggestions: { await: [['.map', '.asyncMap']] },
    }),
    reported(lines(head, effect, "log(Effect.succeed(«upload('a')»));"), 'promiseAsValue', {
      data: { operator: 'Effect.succeed', advice: 'Use `Effect.tryPromise`.' },
      suggestions: { await: [['succeed(', 'tryPromise(() => ']] },
    }),
    reported(inTry('catch'), 'catch', { data: { errors: ' (1)', operator: 'Effect.gen', recover: '`Effect.catch`' } }),
    reported(inTry('catch').replace('fail<1>(1)', "promise(() => upload('a'))"), 'rejectionInTry', {
      data: {
        promise: 'Effect.promise',
        operator: 'Effect.gen',
        wrapper: 'Effect.tryPromise',
        recover: '`Effect.catch`',
      },
    }),
    reported(
      lines(head, effect, "log(«Effect.promise»(() => upload('a')).pipe(Effect.catch(Effect.log)));"),
      'rejectionPastHandler',
      {
        data: { promise: 'Effect.promise', operator: 'Effect.catch', wrapper: 'Effect.tryPromise' },
        suggestions: { await: [['Effect.promise', 'Effect.tryPromise']] },
      },
    ),
    reported(
      lines(head, "import { fromThrowable } from 'neverthrow';", 'log(«fromThrowable»(() => new Error(), upload));'),
      'swapped',
      {
        data: { operator: 'fromThrowable', position: 'first' },
        suggestions: { swap: [['() => new Error(), upload', 'upload, () => new Error()']] },
      },
    ),
    reported(inTry('finally'), 'finally', {
      data: { cause: 'failure', errors: ' (1)', operator: 'Effect.gen', advice: 'Clean up with `Effect.ensuring`.' },
    }),
  ],
});
