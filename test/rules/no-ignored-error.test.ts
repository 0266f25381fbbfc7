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
/** The two suggestions that add a test after the text `after`. */
const checks = (error, after, indent, ...others) => ({
  throwError: [...others, [after, `${after}\n${indent}if (${error}) throw ${error};`]],
  addBranch: [...others, [after, `${after}\nif (${error}) ${branch}`.replaceAll('\n', `\n${indent}`)]],
});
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
        throwError: [['if (', 'if (shipped.isErr()) throw shipped.error;\nif (']],
        addBranch: [['if (', `if (shipped.isErr()) ${branch}\nif (`]],
      },
    }),
    reported(lines(head, "«if (flag && (await ship('a')).isOk())» log(1);"), 'successOnly'),
    reported(lines(head, shipped, '«if (shipped.isErr())» {}'), 'emptyBranch', {
      suggestions: { throwError: [['{}', thrown]], addBranch: [['{}', branch]] },
    }),
    reported(lines(head, 'charge(order).map(() => log(1)).mapErr(«() => log(1)»);'), 'mirroredHandler', {
      data: { operator: 'mapErr', errors: ' (Declined | Offline | SoldOut)' },
    }),
    reported(lines(head, 'while (flag) {', shipped, '«if (shipped.isErr())» continue;', 'log(1);', '}'), 'bareExit', {
      options: [{ checkBareExits: true }],
    }),
    reported(withClient('', `const { data } = await «${query}»;`, 'return data ?? [];'), 'valueOnly', {
      data: { name: 'reply', errors: ' (PostgrestError)', test: 'its `error`' },
      suggestions: checks('error', "'id');", '  ', ['{ data }', '{ data, error }']),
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
        suggestions: checks('dataError', "'id');", '  ', ['{ data }', '{ data, error: dataError }']),
      },
    ),
    reported(
      withClient(': Promise<unknown[]>', `const reply = await «${query}»;`, 'return [reply.data];'),
      'valueOnly',
      {
        suggestions: checks('reply.error', "'id');", '  '),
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
        suggestions: checks('error', 'await read();', '', ['[, text]', '[error, text]']),
      },
    ),
    reported(lines(head, 'await charge(order).match(log, «() => {}»);'), 'silentHandler', {
      data: { operator: 'match', errors: ' (Declined | Offline | SoldOut)' },
    }),
  ],
});
