import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('charge', 'flag', 'log', 'order', 'reserve', 'ship');
const shipped = "const shipped = await ship('a');";
const branch = '{\n  // TODO: handle the error\n}';
const thrown = '{\n  throw shipped.error;\n}';
const withClient = (returned, ...body) =>
  lines(
    "import type { SupabaseClient } from '@supabase/supabase-js';",
    `export async function list(db: SupabaseClient)${returned} {`,
    ...body.map((line) => `  ${line}`),
    '}',
  );
const query = "db.from('loans').select('id')";

testRule('no-ignored-error', {
  valid: [{ code: lines(head, shipped, 'if (shipped.isOk()) log(1);'), options: [{ allow: ['ship'] }] }],
  invalid: [
    reported(lines(head, shipped, '«if (shipped.isOk())» {', '  log(1);', '}'), 'successOnly', {
      data: { name: 'Result', errors: ' (Declined | Offline | SoldOut)' },
      suggestions: {
        throwError: [['log(1);\n}', `log(1);\n} else ${thrown}`]],
        addBranch: [['log(1);\n}', `log(1);\n} else ${branch}`]],
      },
    }),
    reported(lines(head, shipped, '«if (!shipped.isErr())» log(1); // sent'), 'successOnly', {
      suggestions: {
        throwError: [['// sent', '// sent\nelse throw shipped.error;']],
        addBranch: [['// sent', `// sent\nelse ${branch}`]],
      },
    }),
    reported(lines(head, shipped, '«if (shipped.isOk())» log(1); log(2);'), 'successOnly', {
      suggestions: {
        throwError: [['log(1);', `log(1);\nelse ${thrown}`]],
        addBranch: [['log(1);', `log(1);\nelse ${branch}`]],
      },
    }),
    reported(lines(head, shipped, '«if (shipped.isOk() && flag)» log(1);'), 'successOnly', {
      suggestions: {
        throwError: [['log(1);', 'log(1);\nif (!shipped.isOk()) throw shipped.error;']],
        addBranch: [['log(1);', `log(1);\nif (!shipped.isOk()) ${branch}`]],
      },
    }),
    reported(lines(head, "«if (flag && (await ship('a')).isOk())» log(1);"), 'successOnly'),
    reported(lines(head, shipped, '«if (shipped.isErr())» {}'), 'emptyBranch', {
      suggestions: { throwError: [['{}', thrown]] },
    }),
    reported(lines(head, 'charge(order).map(() => log(1)).mapErr(«() => log(1)»);'), 'mirroredHandler', {
      data: { operator: 'mapErr', errors: ' (Declined | Offline | SoldOut)' },
    }),
    reported(lines(head, 'while (flag) {', shipped, '«if (shipped.isErr())» continue;', 'log(1);', '}'), 'bareExit', {
      options: [{ checkBareExits: true }],
    }),
    reported(withClient('', `const { data } = await «${query}»;`, 'return data ?? [];'), 'valueOnly', {
      data: { name: 'reply', errors: ' (PostgrestError)', field: '`error`' },
      suggestions: {
        throwError: [
          ['{ data }', '{ data, error }'],
          ["'id');", "'id');\n  if (error) throw error;"],
        ],
      },
    }),
    reported(
      withClient(
        ': Promise<unknown[]>',
        'const error = 1;',
        `const { data } = await «${query}»;`,
        'return [error, data];',
      ),
      'valueOnly',
      {
        suggestions: {
          throwError: [
            ['{ data }', '{ data, error: dataError }'],
            ["'id');", "'id');\n  if (dataError) throw dataError;"],
          ],
        },
      },
    ),
    reported(
      withClient(': Promise<unknown[]>', `const reply = await «${query}»;`, 'return [reply.data];'),
      'valueOnly',
      {
        suggestions: { throwError: [["'id');", "'id');\n  if (reply.error) throw reply.error;"]] },
      },
    ),
    reported(
      lines(
        'declare function read(): Promise<[null, string] | [Error, null]>;',
        'const [, text] = await «read()»;',
        'export default text;',
      ),
      'valueOnly',
      {
        options: [{ checkOwnFunctions: true }],
        suggestions: {
          throwError: [
            ['[, text]', '[error, text]'],
            ['await read();', 'await read();\nif (error) throw error;'],
          ],
        },
      },
    ),
    reported(lines(head, 'await charge(order).match(log, «() => {}»);'), 'silentHandler', {
      data: { operator: 'match', errors: ' (Declined | Offline | SoldOut)' },
    }),
  ],
});
