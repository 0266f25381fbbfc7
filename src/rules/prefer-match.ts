import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { suggestions } from '../lib/fixes/suggestions';
import { rewriteAsMatch } from '../lib/fixes/prefer-match/to-match';
import { changesThrow, twoWayAt } from '../lib/analysis/prefer-match/two-way-branch';

export default createRule({
  name: 'prefer-match',
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer a match call to a two-way branch on a Result' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowLonger: {
            type: 'boolean',
            description: 'Whether to report a branch whose match call would give no value and take more lines.',
          },
        },
      },
    ],
    defaultOptions: [{ allowLonger: false }],
    messages: {
      preferMatch: 'Use `{{word}}`, which gives each branch its value or error and cannot leave one out.',
      rewrite: 'Rewrite it with `{{word}}`, which wraps whatever a branch throws in a panic.',
    },
  },
  create(context, file, { allowLonger }) {
    function check(node: TSESTree.IfStatement | TSESTree.ConditionalExpression): void {
      const twoWay =
        node.alternate && twoWayAt(file.project, file.ts(node) as ts.IfStatement | ts.ConditionalExpression);
      const rewrite = twoWay && rewriteAsMatch(file, twoWay, allowLonger);
      if (!rewrite) return;
      context.report({
        loc: file.head(node, node.test),
        messageId: 'preferMatch',
        data: { word: rewrite.word },
        ...(changesThrow(file.project, twoWay) ? { suggest: suggestions({ rewrite }) } : { fix: () => rewrite.edits }),
      });
    }
    return { IfStatement: check, ConditionalExpression: check };
  },
});
