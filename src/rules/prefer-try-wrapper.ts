import { uncaughtByWrapperAt } from '../lib/analysis/prefer-try-wrapper/uncaught-by-wrapper';

import { fixUncaught } from '../lib/fixes/rules/prefer-try-wrapper';
import { calledAs } from '../lib/fixes/writer/spelling';
import { createRule } from '../lib/host/create-rule';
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
        '{{cause}} before there is a promise, so `{{operator}}` cannot catch it. Make the promise inside an async function.',
      rejects: '{{cause}}, and `{{operator}}` does not catch that, so it never becomes a failure. Use `{{wrapper}}`.',
      catchIt: 'Use `{{name}}`.',
      defer: 'Make the promise inside an async function.',
    },
  },
  create(context, file) {
    return {
      CallExpression(node) {
        const found = uncaughtByWrapperAt(file.project, node);
        if (!found) return;
        const { call, promise, cause } = found;
        const isEarly = call.operator.role === 'try';
        const { data, suggest } = fixUncaught(file, found);
        context.report({
          loc: file.squiggle(isEarly ? promise : nameNodeOf(call)),
          messageId: isEarly ? 'throwsEarly' : 'rejects',
          data: { ...data, cause, operator: calledAs(call) },
          suggest,
        });
      },
    };
  },
});
