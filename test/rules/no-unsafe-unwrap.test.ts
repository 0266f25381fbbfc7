import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines(
  "import type { Result } from 'ts-results';",
  shop('log', 'reserve'),
  'declare const r: Result<1, 2>;',
);

testRule('no-unsafe-unwrap', {
  valid: [lines(head, 'if (r.ok) log(r.unwrap(), r.val);')],
  invalid: [
    reported(lines(head, "log(reserve('a').«_unsafeUnwrap»());"), 'unwrap', {
      suggestions: {
        handle: [
          [
            '_unsafeUnwrap()',
            lines(
              'match(',
              '  (value) => value,',
              '  (error) => {',
              '    // TODO: handle the error',
              '    throw error;',
              '  },',
              ')',
            ),
          ],
        ],
      },
    }),
    reported(lines(head, 'log(r.«unwrap»());'), 'unwrap'),
    reported(lines(head, "log(reserve('a').«_unsafeUnwrapErr»());"), 'unwrapError'),
    reported(lines(head, 'log(r.«val»);'), 'sharedField', { data: { field: 'val', test: 'Test its `ok`' } }),
  ],
});
