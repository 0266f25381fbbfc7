import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('charge', 'ids', 'log', 'order', 'reserve', 'ship', 'type Reserved');
const handlers = (indent = '') =>
  lines(
    '.match(',
    '  (value) => {',
    '    // TODO: use the value',
    '  },',
    '  (error) => {',
    '    // TODO: handle the error',
    '  },',
    ')',
  ).replaceAll('\n', `\n${indent}`);
const metrics = lines(
  head,
  'declare class Metrics { send(): Reserved }',
  'declare const app: { metrics: Metrics };',
  'app.metrics.send();',
);

testRule('no-unhandled-result', {
  valid: [
    {
      code: lines(head, "reserve('a');", "reserve('a').map(log);", 'ids.forEach(reserve);', 'ids.map(reserve);'),
      options: [{ allow: ['reserve'] }],
    },
    ...['send', 'metrics.send', 'Metrics.send'].map((name) => ({ code: metrics, options: [{ allow: [name] }] })),
  ],
  invalid: [
    reported(lines(head, "«reserve('a')»;"), 'dropped', {
      options: [{ allow: ['serve'] }],
      data: {
        subject: 'This Result',
        errors: ' (SoldOut | Declined | Offline)',
        advice: 'Handle it with `match`, or return it.',
      },
      suggestions: { matchIt: [["('a')", `('a')${handlers()}`]], voidIt: [['\nreserve', '\nvoid reserve']] },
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
          returnIt: [['await', 'return await']],
          matchIt: [['(order)', `(order)${handlers('    ')}`]],
          voidIt: [['await', 'void await']],
        },
      },
    ),
    reported(lines(head.slice(0, -1), 'log(1)', "await «ship('a')»"), 'dropped', {
      options: [{ allowVoid: false }],
      suggestions: { matchIt: [["await ship('a')", `;(await ship('a'))${handlers()}`]] },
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
        suggestions: { yieldIt: [['Effect.log', 'yield* Effect.log']] },
      },
    ),
    reported(lines(head, "«reserve('a').isOk()»;"), 'tested'),
    reported(lines(head, "void «reserve('a')»;"), 'voided', { options: [{ allowVoid: false }] }),
    reported(lines(head, 'ids.forEach(«reserve»);'), 'returnedInVain'),
    reported(lines(head, "await «ship('a')».then(() => log('done'));"), 'ignoredByThen'),
    reported(lines(head, "const outcome = «reserve('a').map((o) => {»", '  log(o);', '});'), 'unread'),
    reported(lines(head, "const outcome = «reserve('a')»;", 'if (ids.length) log(outcome);'), 'unreadOnSomePaths', {
      options: [{ readOnEveryPath: true }],
    }),
  ],
});
