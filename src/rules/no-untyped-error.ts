import { createRule } from '../lib/host/create-rule';
import { untypedErrorIn } from '../lib/recognition/written-types';

export default createRule({
  name: 'no-untyped-error',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `any` and `unknown` as the error type of a Result' },
    schema: [],
    messages: {
      untyped:
        'The error of this {{name}} is `{{error}}`, so callers cannot tell its failures apart. Name the errors that it can have.',
    },
  },
  create(context, file) {
    return {
      TSTypeReference(node) {
        const found = untypedErrorIn(file.project, file.ts(node));
        if (found) context.report({ loc: file.squiggle(file.ts(node)), messageId: 'untyped', data: found });
      },
    };
  },
});
