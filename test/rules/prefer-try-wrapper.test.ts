import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = (from) => lines(from, shop('upload'), 'const send = (text: string) => upload(JSON.parse(text));');
const neverthrow = head("import { ResultAsync } from 'neverthrow';");

testRule('prefer-try-wrapper', {
  valid: [lines(neverthrow, "ResultAsync.fromPromise(upload('a'), String);")],
  invalid: [
    reported(lines(neverthrow, "ResultAsync.fromPromise(«send('a')», String);"), 'throwsEarly', {
      data: { cause: 'send → JSON.parse throws SyntaxError', operator: 'ResultAsync.fromPromise' },
      suggestions: { defer: [["send('a')", "(async () => send('a'))()"]] },
    }),
    reported(lines(head("import { Result } from 'oxide.ts';"), "Result.safe(«send('a')»);"), 'throwsEarly', {
      suggestions: { defer: [["send('a')", "(async () => send('a'))()"]] },
    }),
    reported(lines(neverthrow, "ResultAsync.«fromSafePromise»(fetch('a'));"), 'rejects', {
      data: { cause: 'fetch can reject', operator: 'ResultAsync.fromSafePromise', wrapper: 'ResultAsync.fromPromise' },
      suggestions: {
        catchIt: [
          ["fromSafePromise(fetch('a'))", "fromPromise(fetch('a'), (cause) => /* TODO: name the error */ cause)"],
        ],
      },
    }),
  ],
});
