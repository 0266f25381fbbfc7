import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('charge', 'ids', 'log', 'order', 'reserve', 'ship', 'type Reserved');
const handlers = (indent = '') =>
  lines('.match(', '  () => {},', '  () => {', '    // TODO: handle the error', '  },', ')').replaceAll(
    '\n',
    `\n${indent}`,
  );
const checked = (code, exit = 'throw result.error', indent = '') =>
  `const result = ${code};\n${indent}if (result.isErr()) ${exit};`;
const unfinished = (condition, indent = '') => `if (${condition}) {\n${indent}  // TODO: handle the error\n${indent}}`;
const tagSave = [['declare function save', '/** @discardable */\ndeclare function save']];
const metrics = lines(
  head,
  'declare class Metrics { send(): Reserved }',
  'declare const app: { metrics: Metrics };',
  'app.metrics.send();',
);

const inGenerator = (...body) =>
  lines(
    "import { Data, Effect } from 'effect';",
    "class Banned extends Data.TaggedError('Banned') {}",
    'export const job = Effect.gen(function* () {',
    ...body,
    '});',
  );
const withClient = (statement) =>
  lines(
    "import type { SupabaseClient } from '@supabase/supabase-js';",
    'export async function close(db: SupabaseClient) {',
    `  ${statement}`,
    '}',
  );

const failingWith = (errorType, errors) =>
  reported(
    lines(
      "import type { Result } from 'neverthrow';",
      'declare const brand: unique symbol;',
      'declare class KnownError extends Error {}',
      `declare function save(): Result<void, ${errorType}>;`,
      '«save()»;',
    ),
    'dropped',
    {
      data: { subject: 'This Result', errors, advice: 'Handle it with `match`, or return it.' },
      suggestions: {
        throwError: [['\nsave();', `\n${checked('save()')}`]],
        matchIt: [['\nsave()', `\nsave()${handlers()}`]],
        voidIt: [['\nsave', '\nvoid save']],
        tagIt: tagSave,
      },
    },
  );

testRule('no-unhandled-result', {
  valid: [
    lines("import { warmCache } from './built';", 'warmCache();'),
    {
      code: lines(head, "reserve('a');", "reserve('a').map(log);", 'ids.forEach(reserve);', 'ids.map(reserve);'),
      options: [{ allow: ['reserve'] }],
    },
    ...['send', 'metrics.send', 'Metrics.send'].map((name) => ({ code: metrics, options: [{ allow: [name] }] })),
  ],
  invalid: [
    failingWith('KnownError & { firstLongPropertyName: string; secondLongName: string; [brand]: 1 }', ' (KnownError)'),
    failingWith(
      'Error & { firstLongPropertyName: string; secondLongName: string; [brand]: 1 } | undefined',
      ' (Error)',
    ),
    failingWith(
      '{ firstLongPropertyName: string; secondLongName: string; [brand]: 1 }',
      ' ({ firstLongPropertyName, secondLongName })',
    ),
    failingWith('NotDeclared', ''),
    reported(
      lines(
        'declare function save(): { success: true; data: 1 } | { success: false; error: Error };',
        '«save()»;',
        'export {};',
      ),
      'dropped',
      {
        data: { subject: 'This Result', errors: ' (Error)', advice: 'Test its `success`, or return it.' },
        suggestions: {
          throwError: [['\nsave();', '\nconst result = save();\nif (!result.success) throw result.error;']],
          addBranch: [['\nsave();', `\nconst result = save();\n${unfinished('!result.success')}`]],
          voidIt: [['\nsave', '\nvoid save']],
          tagIt: tagSave,
        },
      },
    ),
    reported(lines(head, "«reserve('a')»;"), 'dropped', {
      options: [{ allow: ['serve'] }],
      data: {
        subject: 'This Result',
        errors: ' (Declined | Offline | SoldOut)',
        advice: 'Handle it with `match`, or return it.',
      },
      suggestions: {
        throwError: [["reserve('a');", checked("reserve('a')")]],
        matchIt: [["('a')", `('a')${handlers()}`]],
        voidIt: [['\nreserve', '\nvoid reserve']],
      },
    }),
    reported(
      lines(
        head,
        'async function run(): Promise<Reserved | void> {',
        '  try {',
        '    await «charge(order)»;',
        '  } catch {}',
        '}',
      ),
      'droppedInTry',
      {
        suggestions: {
          throwError: [['await charge(order);', checked('await charge(order)', 'throw result.error', '    ')]],
          matchIt: [['(order)', `(order)${handlers('    ')}`]],
          voidIt: [['await', 'void await']],
        },
      },
    ),
    reported(lines(head.slice(0, -1), 'log(1)', "await «ship('a')»"), 'dropped', {
      options: [{ allowVoid: false }],
      suggestions: {
        throwError: [["await ship('a')", checked("await ship('a')").replaceAll(';', '')]],
        matchIt: [["await ship('a')", `;(await ship('a'))${handlers()}`]],
      },
    }),
    reported(
      lines(
        "import { Effect } from 'effect';",
        'Effect.gen(function* () {',
        "  «Effect.log('a')»;",
        '}).pipe(Effect.runSync);',
      ),
      'neverRun',
      {
        data: { subject: 'This Effect', advice: 'Run it with `yield*`.' },
        suggestions: { yieldIt: [['Effect.log', 'yield* Effect.log']] },
      },
    ),
    reported(lines("import { Effect } from 'effect';", "«Effect.log('a')»;"), 'neverRun', {
      data: {
        subject: 'This Effect',
        advice: 'Run it with `Effect.runPromise`, return it, or make it a step of one that does run.',
      },
      suggestions: { runIt: [["Effect.log('a')", "void Effect.runPromise(Effect.log('a'))"]] },
    }),
    reported(inGenerator("const text = «Effect.succeed('a')»;", 'yield* Effect.log(text);'), 'notYielded', {
      suggestions: { yieldIt: [['= Effect.succeed', '= yield* Effect.succeed']] },
    }),
    reported(inGenerator('if (Date.now()) «new Banned()»;'), 'errorNotYielded', {
      suggestions: { yieldIt: [['new Banned', 'return yield* new Banned']] },
    }),
    reported(withClient("void «db.from('loans').delete()»;"), 'neverSent', {
      data: { name: 'query', advice: 'Await it and test its `error`.' },
      suggestions: {
        awaitAndThrow: [
          ['void db', 'const { error } = await db'],
          ['delete();', 'delete();\n  if (error) throw error;'],
        ],
        addBranch: [
          ['void db', 'const { error } = await db'],
          ['delete();', `delete();\n  ${unfinished('error', '  ')}`],
        ],
      },
    }),
    reported(withClient("«db.from('loans').delete().throwOnError()»;"), 'neverSent', {
      suggestions: { runIt: [['db.from', 'await db.from']] },
    }),
    reported(
      lines(
        head,
        "const stamp = () => reserve('a').orTee(log);",
        'ids.forEach(() => {',
        '  const unused = «stamp()»;',
        '});',
      ),
      'unread',
      {
        data: {
          subject: 'This Result',
          variable: 'unused',
          errors: ' (Declined | Offline | SoldOut)',
          advice: 'Handle it with `match`, or return it.',
        },
        suggestions: {
          matchIt: [['= stamp();', `= stamp();\n  unused${handlers('  ')};`]],
          tagIt: [['const stamp', '/** @discardable */\nconst stamp']],
        },
      },
    ),
    reported(
      lines(
        head,
        '/**',
        ' * Counts a visit.',
        ' */',
        "const count = () => reserve('a');",
        'setTimeout(() => «count()»);',
      ),
      'returnedToVoidCallback',
      {
        suggestions: {
          matchIt: [['count()', `count()${handlers()}`]],
          voidIt: [['=> count', '=> void count']],
          tagIt: [['visit.', 'visit.\n * @discardable']],
        },
      },
    ),
    reported(
      lines("import { Effect } from 'effect';", "«Effect.runSyncExit(Effect.fail<'Busy'>('Busy'))»;"),
      'dropped',
      {
        data: { subject: 'This Exit', errors: ' ("Busy")', advice: 'Handle it with `Exit.match`, or return it.' },
        suggestions: {
          throwError: [
            ['{ Effect }', '{ Effect, Exit }'],
            ['Effect.runSyncExit', 'const result = Effect.runSyncExit'],
            ["'));", "'));\nif (Exit.isFailure(result)) throw result.cause;"],
          ],
          matchIt: [
            ['{ Effect }', '{ Effect, Exit }'],
            ['Effect.runSyncExit', 'Exit.match(Effect.runSyncExit'],
            [
              "'));",
              lines(
                "')), {",
                '  onSuccess: () => {},',
                '  onFailure: () => {',
                '    // TODO: handle the error',
                '  },',
                '});',
              ),
            ],
          ],
          voidIt: [['Effect.runSyncExit', 'void Effect.runSyncExit']],
        },
      },
    ),
    reported(lines(head, "const [paid] = await Promise.all([charge(order), «ship('a')»]);", 'log(paid);'), 'leftOut'),
    reported(lines(head, 'log(«ids.map(reserve)».length);'), 'onlyCounted'),
    reported(lines(head, 'let last;', 'for (const id of ids) last = «reserve(id)»;', 'log(last);'), 'overwritten'),
    reported(lines(head, "«reserve('a').isOk()»;"), 'tested'),
    reported(lines(head, "void «reserve('a')»;"), 'voided', {
      options: [{ allowVoid: false }],
      suggestions: {
        throwError: [["void reserve('a');", checked("reserve('a')")]],
        matchIt: [["('a')", `('a')${handlers()}`]],
      },
    }),
    reported(lines(head, 'ids.forEach(«reserve»);'), 'returnedToVoidCallback'),
    reported(lines(head, "await «ship('a')».then(() => log('done'));"), 'ignoredByThen'),
    reported(lines(head, "const outcome = «reserve('a').map((o) => {»", '  log(o);', '});'), 'unread', {
      suggestions: {
        throwError: [['});', '});\nif (outcome.isErr()) throw outcome.error;']],
        matchIt: [['});', `});\noutcome${handlers()};`]],
      },
    }),
    reported(lines(head, "const outcome = «reserve('a')»;", 'if (ids.length) log(outcome);'), 'unreadOnSomePaths', {
      options: [{ readOnEveryPath: true }],
    }),
  ],
});
