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
    function check(node: ts.IfStatement | ts.ConditionalExpression, test: ts.Node): void {
      const twoWay = twoWayAt(file.project, node);
      const offered = twoWay && fixTwoWayBranch(file, twoWay, allowLonger);
      if (!offered) return;
      const { data, fix, suggest } = offered;
      context.report({ loc: file.head(node, test), messageId: 'preferMatch', data, fix, suggest });
    }
    return {
      IfStatement: (node) => node.elseStatement && check(node, node.expression),
      ConditionalExpression: (node) => check(node, node.condition),
    };
  },
});
