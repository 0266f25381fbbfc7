import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { deferPromise } from '../lib/fixes/correct-misuse';
import { suggestions } from '../lib/fixes/suggestions';
import { earlyThrowAt } from '../lib/analysis/throws/callback-escapes';
import { describeEscape } from '../lib/analysis/throws/escaping-throws';

export default createRule({
  name: 'prefer-try-wrapper',
  meta: {
    type: 'problem',
    docs: { description: 'Require a wrapper that takes a function where making the promise can throw' },
    hasSuggestions: true,
    schema: [],
    messages: {
      throwsEarly:
        '{{chain}} before there is a promise, so `{{operator}}` cannot catch it. Make the promise inside {{wrapper}}.',
      defer: 'Make the promise inside {{word}}.',
    },
  },
  create(context, file) {
    return {
      'CallExpression:exit'(node) {
        const found = earlyThrowAt(file.project, file.ts(node) as ts.CallExpression);
        if (!found) return;
        const { call, escape, promise } = found;
        const defer = deferPromise(file, call, promise);
        context.report({
          loc: file.squiggle(promise),
          messageId: 'throwsEarly',
          data: {
            chain: describeEscape(escape),
            operator: call.name,
            wrapper: defer?.word ?? 'a wrapper that takes a function',
          },
          suggest: suggestions({ defer }),
        });
      },
    };
  },
});
