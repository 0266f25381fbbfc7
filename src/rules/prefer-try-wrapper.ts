import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { siblingName, catchRejection, deferPromise } from '../lib/fixes/correct-misuse';
import { suggestions } from '../lib/fixes/suggestions';
import { calledAs } from '../lib/fixes/advice';
import { uncaughtByWrapperAt, type Uncaught } from '../lib/analysis/prefer-try-wrapper/uncaught-by-wrapper';
import { nameNodeOf } from '../lib/recognition/calls';

export default createRule({
  name: 'prefer-try-wrapper',
  meta: {
    type: 'problem',
    docs: { description: 'Require a wrapper that catches every way in which a promise can fail' },
    hasSuggestions: true,
    schema: [],
    messages: {
      throwsEarly:
        '{{chain}} before there is a promise, so `{{operator}}` cannot catch it. Make the promise inside {{wrapper}}.',
      rejects: '{{cause}}, and `{{operator}}` does not catch that, so it never becomes a failure. Use `{{wrapper}}`.',
      catchIt: 'Use `{{word}}`.',
      defer: 'Make the promise inside {{word}}.',
    },
  },
  create(context, file) {
    function reportEarlyThrow({ call, promise, cause }: Uncaught): void {
      const defer = deferPromise(file, call, promise);
      context.report({
        loc: file.squiggle(promise),
        messageId: 'throwsEarly',
        data: { chain: cause, operator: calledAs(call), wrapper: defer?.word ?? 'a wrapper that takes a function' },
        suggest: suggestions({ defer }),
      });
    }
    function reportRejection({ call, cause }: Uncaught): void {
      const { instead = '' } = call.operator;
      const catchIt = catchRejection(file, call, instead);
      context.report({
        loc: file.squiggle(nameNodeOf(call)),
        messageId: 'rejects',
        data: { cause, operator: calledAs(call), wrapper: catchIt?.word ?? siblingName(call, instead) },
        suggest: suggestions({ catchIt }),
      });
    }

    return {
      'CallExpression:exit'(node) {
        const found = uncaughtByWrapperAt(file.project, file.ts(node) as ts.CallExpression);
        if (found) (found.call.operator.role === 'try' ? reportEarlyThrow : reportRejection)(found);
      },
    };
  },
});
