import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = lines("import { err, ok } from 'neverthrow';", shop('Declined', 'order', 'type Reserved'));
const throwing = (type, thrown, value = 'ok(order)') =>
  lines(head, `export ${type} {`, `  if (order.total < 0) «throw ${thrown};»`, `  return ${value};`, '}');

testRule('no-throw-in-result-function', {
  valid: [lines(head, 'export function total(): number { throw new Declined(); }')],
  invalid: [
    reported(throwing('function pay(): Reserved', 'new Declined()'), 'thrown', {
      suggestions: { returnFailure: [['throw new Declined()', 'return err(new Declined())']] },
    }),
    reported(throwing('function pay(): Promise<Reserved>', 'new Declined()', 'Promise.resolve(ok(order))'), 'thrown', {
      suggestions: { returnFailure: [['throw new Declined()', 'return Promise.resolve(err(new Declined()))']] },
    }),
    reported(
      throwing(
        'async function pay(): Promise<{ ok: true } | { ok: false; error: Error }>',
        'new Error()',
        '{ ok: true }',
      ),
      'thrown',
      { suggestions: { returnFailure: [['throw new Error()', 'return { ok: false, error: new Error() }']] } },
    ),
    // The return type does not allow this error.
    reported(throwing('function pay(): Reserved', 'new RangeError()'), 'thrown'),
  ],
});

// No other rule is on here, so nothing else would report a throw that a callback reaches through a call.
testRule('no-throw-in-result-function', {
  valid: [],
  invalid: [
    reported(
      lines(
        throwing('function pay(): Reserved', 'new RangeError()'),
        'export const paid = ok(1).andThen(() => pay());',
      ),
      'thrown',
    ),
  ],
});
