import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines(shop('SoldOut', 'Declined as Refused', 'log', 'type ShopError'), 'declare const error: ShopError;');
const todo = (name) => `  case '${name}':\n    throw new Error('TODO: handle ${name}');`;
const withDefault = lines(
  head,
  '«switch (error._tag)» {',
  "  case 'SoldOut':",
  '    break;',
  '  default:',
  '    log(500);',
  '}',
);

testRule('exhaustive-error-switch', {
  valid: [withDefault.replace(/[«»]/g, '')],
  invalid: [
    reported(
      lines(head, 'const codes: Record<string, number> = { SoldOut: 409 };', 'log(«codes[error._tag]» ?? 500);'),
      'catchAll',
      {
        options: [{ allowCatchAll: false, checkLookups: true }],
        data: { construct: 'lookup table', remedy: 'an entry', missing: '"Declined" and "Offline"' },
      },
    ),
    reported(
      lines(
        head,
        "import { match } from 'ts-pattern';",
        "«match(error)».with({ _tag: 'Offline' }, () => 503).otherwise(() => 500);",
      ),
      'catchAll',
      {
        options: [{ allowCatchAll: false, checkLookups: true }],
        data: { construct: '`match`', remedy: 'a branch', missing: '"Declined" and "SoldOut"' },
      },
    ),
    reported(lines(head, '«switch (error._tag)» {', "  case 'SoldOut':", '    log(409);', '}'), 'missing', {
      data: { construct: '`switch`', remedy: 'a branch', missing: '"Declined" and "Offline"' },
      suggestions: { addCases: [['log(409);', lines('log(409);', '    break;', todo('Declined'), todo('Offline'))]] },
    }),
    reported(withDefault, 'catchAll', {
      options: [{ allowCatchAll: false }],
      suggestions: { addCases: [['break;', lines('break;', todo('Declined'), todo('Offline'))]] },
    }),
    reported(
      lines(head, '«switch (true)» {', '  case error instanceof SoldOut: {', '    break;', '  }', '}'),
      'missing',
      {
        suggestions: {
          addCases: [
            [
              '  }',
              lines(
                '  }',
                '  case error instanceof Refused: {',
                "    throw new Error('TODO: handle Declined');",
                '  }',
                '  // TODO: add a case for Offline',
              ),
            ],
          ],
        },
      },
    ),
    reported(
      lines(head, "«if (error._tag === 'SoldOut')» log(409);", "else if (error._tag === 'Declined') log(402);"),
      'missing',
      {
        options: [{ checkIfChains: true }],
        data: { construct: '`if` chain', remedy: 'a branch', missing: '"Offline"' },
      },
    ),
  ],
});
