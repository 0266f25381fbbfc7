import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines(shop('log', 'type Reserved'), 'declare const r: Reserved;');
const fixed = (before, after, top = head, topAfter = top, options = []) =>
  reported(lines(top, before), 'preferMatch', { output: lines(topAfter, after), options });
const either = (names) => `import { ${names} } from 'fp-ts/lib/Either.js';`;
const longer = lines(
  '«if (r.isOk())» {',
  '  const order = r.value;',
  '  log(order);',
  '  log(r.value.id);',
  '} else log(r.error);',
);

testRule('prefer-match', {
  valid: [lines(head, 'if (r.isErr()) throw r.error;', 'log(r.value);'), lines(head, longer.replace(/[«»]/g, ''))],
  invalid: [
    // better-result wraps a handler's throw in a panic, so this rewrite is only suggested.
    reported(
      lines(
        "import type { Result } from 'better-result';",
        shop('log'),
        'const f = (r: Result<1, 2>) => («r.isOk()» ? log(r.value) : log(r.error));',
      ),
      'preferMatch',
      {
        suggestions: {
          rewrite: [
            [
              'r.isOk() ? log(r.value) : log(r.error)',
              'r.match({ ok: (value) => log(value), err: (error) => log(error) })',
            ],
          ],
        },
      },
    ),
    fixed(
      longer,
      lines(
        'r.match(',
        '  (order) => {',
        '    log(order);',
        '    log(order.id);',
        '  },',
        '  (error) => log(error),',
        ');',
      ),
      head,
      head,
      [{ allowLonger: true }],
    ),
    fixed(
      lines(
        'function f() {',
        '  «if (r.isOk())» {',
        '    return JSON.stringify({',
        '      order: r.value,',
        '    });',
        '  } else {',
        '    return String(r.error);',
        '  }',
        '}',
      ),
      lines(
        'function f() {',
        '  return r.match(',
        '    (value) => {',
        '      return JSON.stringify({',
        '        order: value,',
        '      });',
        '    },',
        '    (error) => String(error),',
        '  );',
        '}',
      ),
    ),
    fixed(
      lines(
        'const text = «r.isOk()»',
        '  ? JSON.stringify({',
        '      order: r.value,',
        '    })',
        '  : String(r.error);',
      ),
      lines(
        'const text = r.match(',
        '  (value) => JSON.stringify({',
        '    order: value,',
        '  }),',
        '  (error) => String(error),',
        ');',
      ),
    ),
    fixed(
      lines('«if ((r).isOk())» log((r).value);', 'else log(r.error);'),
      'r.match((value) => log(value), (error) => log(error));',
    ),
    fixed(
      lines(
        '«if (r.isOk())» {',
        '  // paid',
        '  const { id } = r.value;',
        '  log(id);',
        '} else {',
        '  log(r.error);',
        '}',
      ),
      lines('r.match(', '  // paid', '  ({ id }) => log(id),', '  (error) => log(error),', ');'),
    ),
    fixed(
      'log(«r.isErr()» ? r.error.message : { value: r.value });',
      'log(r.match((value) => ({ value }), (error) => error.message));',
    ),
    fixed(
      'const f = (value: 1, error: 2) => («r.isOk()» ? r.value.total + value : r.error);',
      'const f = (value: 1, error: 2) => (r.match((okValue) => okValue.total + value, (failure) => failure));',
    ),
    fixed(
      lines(
        'function f() {',
        '  «if (r.isOk())» {',
        '    return r.value.id;',
        '  } // paid',
        '  // refused',
        '  else {',
        '    log(`a',
        '  b`);',
        '    return r.error.message;',
        '  }',
        '}',
      ),
      lines(
        'function f() {',
        '  return r.match(',
        '    // paid',
        '    (value) => value.id,',
        '    // refused',
        '    (error) => {',
        '      log(`a',
        '  b`);',
        '      return error.message;',
        '    },',
        '  );',
        '}',
      ),
    ),
    fixed(
      lines('«if (r.isOk)» log(r.value)', 'else {', '\tlog(r.error)', '}', '[1].forEach(log)'),
      lines('r.match({', '\tOk: (value) => log(value),', '\tErr: (error) => log(error),', '});', '[1].forEach(log)'),
      lines("import type Result from 'true-myth/result'", shop('log').slice(0, -1), 'declare const r: Result<1, 2>'),
    ),
    fixed(
      'const f = (r: Either<string, number>) => («isLeft(r)» ? r.left : r.right);',
      'const f = (r: Either<string, number>) => (pipe(r, matchW((error) => error, (value) => value)));',
      either('isLeft, type Either'),
      lines(either('type Either, matchW'), "import { pipe } from 'fp-ts/lib/function.js';"),
    ),
  ],
});
