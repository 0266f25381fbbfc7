import type { TSESTree } from '@typescript-eslint/utils';
import { twoWayAt } from '../lib/analysis/prefer-match/two-way-branch';
import type * as ts from '../lib/compiler';
import { fixTwoWayBranch } from '../lib/fixes/rules/prefer-match';
import { createRule } from '../lib/host/create-rule';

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
      preferMatch: 'Use `{{name}}`, which gives each branch its value or error and cannot leave one out.',
      rewrite: 'Rewrite it with `{{name}}`, which wraps whatever a branch throws in a panic.',
    },
  },
  create(context, file, { allowLonger }) {
    function check(node: TSESTree.IfStatement | TSESTree.ConditionalExpression): void {
      const twoWay =
        node.alternate && twoWayAt(file.project, file.ts(node) as ts.IfStatement | ts.ConditionalExpression);
      const offered = twoWay && fixTwoWayBranch(file, twoWay, allowLonger);
      if (offered) context.report({ loc: file.head(node, node.test), messageId: 'preferMatch', ...offered });
    }
    return { IfStatement: check, ConditionalExpression: check };
  },
});
