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
      TypeReference(node) {
        const found = untypedErrorIn(file.project, node);
        if (found) context.report({ loc: file.squiggle(node), messageId: 'untyped', data: found });
      },
    };
  },
});
