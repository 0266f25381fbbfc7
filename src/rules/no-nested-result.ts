import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { flattenNesting } from '../lib/fixes/flatten';
import { suggestions } from '../lib/fixes/suggestions';
import { nestingsIn } from '../lib/analysis/nesting/nested-results';
import { nameNodeOf } from '../lib/recognition/calls';
import { errorNote, quotedWord } from '../lib/recognition/message-words';

export default createRule({
  name: 'no-nested-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow putting a Result inside a success' },
    hasSuggestions: true,
    schema: [],
    messages: {
      map: '`{{operator}}` puts the {{inner}} from its callback inside a success, {{harm}}. Use {{flatMap}}.',
      ok: '`{{operator}}` puts this {{inner}} inside a success, {{harm}}. Use it as it is.',
      generator: 'This `return` puts the {{inner}} inside a success, {{harm}}. Write `return yield*`.',
      flatten: 'Use `{{word}}`.',
      unwrap: 'Remove the outer success.',
    },
  },
  create(context, file) {
    const { project } = file;
    return {
      'CallExpression:exit'(node) {
        for (const nesting of nestingsIn(project, file.ts(node) as ts.CallExpression)) {
          const { call, inner } = nesting;
          const role = call.operator.role as 'map' | 'ok' | 'generator';
          const edit = flattenNesting(file, nesting);
          context.report({
            loc: file.squiggle(role === 'generator' ? nesting.node : nameNodeOf(call)),
            messageId: role,
            data: {
              operator: call.name,
              inner: inner.carrier.name,
              harm:
                inner.carrier.timing === 'lazy'
                  ? 'where it never runs'
                  : `where its failure${errorNote(project, inner)} goes unnoticed`,
              flatMap: edit ? `\`${edit.word}\`` : quotedWord(call, 'flat-map', 'a flat-map'),
            },
            suggest: suggestions({ unwrap: role === 'ok' && edit, flatten: role !== 'ok' && edit }),
          });
        }
      },
    };
  },
});
