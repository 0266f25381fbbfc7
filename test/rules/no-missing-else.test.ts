import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines("import { ok } from 'neverthrow';", shop('order', 'reserve'));
const importErr = ['{ ok }', '{ ok, err }'];
const GAP = "'TODO: name the failure'";

testRule('no-missing-else', {
  valid: [lines(head, "reserve('a').andThen((o) => (o.total ? ok(o) : reserve('b')));")],
  invalid: [
    reported(
      lines(
        "import { Effect } from 'effect3';",
        'declare const row: Effect.Effect<{ id: 1 } | null>;',
        'Effect.andThen(row, (one) => «one && Effect.succeed(one)»);',
      ),
      'and',
      {
        suggestions: {
          useFilter: [
            [
              'andThen(row, (one) => one && Effect.succeed(one))',
              `filterOrFail(row, (one): one is NonNullable<typeof one> => Boolean(one), () => ${GAP})`,
            ],
          ],
          addFailure: [['&& Effect.succeed(one)', `? Effect.succeed(one) : Effect.fail(${GAP})`]],
          passValue: [['&& Effect.succeed(one)', '? Effect.succeed(one) : Effect.succeed(one)']],
        },
      },
    ),
    reported(lines(head, "reserve('a').andThen((o) => {", '  «if (o.total) return ok(o);» // paid', '});'), 'if', {
      data: { operator: 'andThen', result: 'a Result', ok: '`ok`', err: '`err`' },
      suggestions: {
        addFailure: [importErr, ['// paid', `// paid\n  return err(${GAP});`]],
        passValue: [['// paid', '// paid\n  return ok(o);']],
      },
    }),
    reported(
      lines(head, "reserve('a').orElse((fault) => {", '  if (fault.cause) «return;»', '  return ok(order);', '});'),
      'return',
      {
        suggestions: {
          addFailure: [importErr, ['return;', `return err(${GAP});`]],
          passError: [importErr, ['return;', 'return err(fault);']],
        },
      },
    ),
    reported(lines(head, "reserve('a').andThen(({ total }) => «total > 0 && ok(total)»);"), 'and', {
      suggestions: { addFailure: [importErr, ['&& ok(total)', `? ok(total) : err(${GAP})`]] },
    }),
    reported(
      lines(
        "import { Effect } from 'effect3';",
        'Effect.succeed(1).pipe(Effect.andThen((n) => (n > 0 ? Effect.succeed(n) : «undefined»)));',
      ),
      'nothing',
      {
        suggestions: {
          useFilter: [
            ['andThen((n) => (n > 0 ? Effect.succeed(n) : undefined))', `filterOrFail((n) => n > 0, () => ${GAP})`],
          ],
          addFailure: [['undefined', `Effect.fail(${GAP})`]],
          passValue: [['undefined', 'Effect.succeed(n)']],
        },
      },
    ),
  ],
});
