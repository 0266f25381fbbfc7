import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { addCases } from '../lib/fixes/add-cases';
import type { Edit } from '../lib/fixes/style';
import { suggestions } from '../lib/fixes/suggestions';
import {
  gapInChain,
  gapInSwitch,
  gapInTernaries,
  type Gap,
} from '../lib/analysis/exhaustive-error-switch/missing-error-cases';
import { formatList } from '../lib/recognition/message-text';

/** How many missing cases a message names. */
const MAX_NAMED = 8;

const missingIn = ({ missing }: Gap): string =>
  formatList(
    missing.map(({ label }) => label),
    MAX_NAMED,
  );

export default createRule({
  name: 'exhaustive-error-switch',
  meta: {
    type: 'problem',
    docs: { description: 'Require a switch over an error to cover every case' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowCatchAll: {
            type: 'boolean',
            description: 'Whether any `default` covers the rest, not only one that passes the error on.',
          },
          checkIfChains: {
            type: 'boolean',
            description: 'Whether `if`/`else if` chains and ternary chains over an error are checked too.',
          },
        },
      },
    ],
    defaultOptions: [{ allowCatchAll: true, checkIfChains: false }],
    messages: {
      missing: 'This {{construct}} does not handle {{missing}}. Add a branch for each.',
      catchAll:
        'The catch-all of this {{construct}} swallows {{missing}}, and any error added later. Add a branch for each, or pass the error on.',
      addCases: 'Add the missing cases.',
    },
  },
  create(context, file, { allowCatchAll, checkIfChains }) {
    const { project } = file;
    function report(node: TSESTree.Node, test: TSESTree.Node, construct: string, gap: Gap, edits?: Edit[]): void {
      context.report({
        loc: file.head(node, test),
        messageId: gap.hasCatchAll ? 'catchAll' : 'missing',
        data: { construct, missing: missingIn(gap) },
        suggest: suggestions({ addCases: edits }),
      });
    }
    return {
      SwitchStatement(node) {
        const gap = gapInSwitch(project, file.ts(node) as ts.SwitchStatement, allowCatchAll);
        if (gap) report(node, node.discriminant, '`switch`', gap, addCases(file, node, gap));
      },
      IfStatement(node) {
        const gap = checkIfChains && gapInChain(project, file.ts(node) as ts.IfStatement, allowCatchAll);
        if (gap) report(node, node.test, '`if` chain', gap);
      },
      ConditionalExpression(node) {
        const gap = checkIfChains && gapInTernaries(project, file.ts(node) as ts.ConditionalExpression, allowCatchAll);
        if (gap) report(node, node.test, 'ternary chain', gap);
      },
    };
  },
});
