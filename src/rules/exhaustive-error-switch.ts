import type { TSESTree } from '@typescript-eslint/utils';
import {
  type Branching,
  branchingOfIfChain,
  branchingOfSwitch,
  branchingOfTernaries,
} from '../lib/analysis/exhaustive-error-switch/branchings';
import { branchingOfPatternMatch, branchingOfTable } from '../lib/analysis/exhaustive-error-switch/lookups';
import { type UnhandledErrors, unhandledErrorsIn } from '../lib/analysis/exhaustive-error-switch/unhandled-errors';
import { SyntaxKind as Kind } from '../lib/compiler';
import { isBinary } from '../lib/compiler/syntax';
import { fixSwitch } from '../lib/fixes/rules/exhaustive-error-switch';
import type { Fixes } from '../lib/fixes/suggestions';
import { createRule } from '../lib/host/create-rule';
import { formatList } from '../lib/recognition/message-text';

/** How many missing cases a message names. */
const MAX_NAMED = 8;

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
            description: 'Whether any `default` covers the missing cases, or only one that passes the error on.',
          },
          checkIfChains: {
            type: 'boolean',
            description: 'Whether to check `if`/`else if` chains and ternary chains too.',
          },
          checkLookups: {
            type: 'boolean',
            description: "Whether to check lookup tables with a fallback and ts-pattern's `otherwise` too.",
          },
        },
      },
    ],
    defaultOptions: [{ allowCatchAll: true, checkIfChains: false, checkLookups: false }],
    messages: {
      missing: 'This {{construct}} does not handle {{missing}}. Add {{remedy}} for each.',
      catchAll:
        'The catch-all of this {{construct}} hides {{missing}}, and any error that is added later. Add {{remedy}} for each, or pass the error on.',
      addCases: 'Add the missing cases.',
    },
  },
  create(context, file, { allowCatchAll, checkIfChains, checkLookups }) {
    const { project } = file;
    const check = (branching: Branching | undefined): UnhandledErrors | undefined =>
      unhandledErrorsIn(project, branching, allowCatchAll);

    function report(
      loc: TSESTree.SourceLocation,
      construct: string,
      found: UnhandledErrors,
      offered?: Fixes<'addCases'>,
    ): void {
      const labels = found.missing.map(({ label }) => label);
      const remedy = construct === 'lookup table' ? 'an entry' : 'a branch';
      context.report({
        loc,
        messageId: found.hasCatchAll ? 'catchAll' : 'missing',
        data: { construct, remedy, missing: formatList(labels, MAX_NAMED) },
        suggest: offered?.suggest,
      });
    }

    return {
      SwitchStatement(node) {
        const found = check(branchingOfSwitch(project, node));
        if (found) report(file.head(node, node.expression), '`switch`', found, fixSwitch(file, node, found));
      },
      IfStatement(node) {
        const found = checkIfChains && check(branchingOfIfChain(project, node));
        if (found) report(file.head(node, node.expression), '`if` chain', found);
      },
      ConditionalExpression(node) {
        const found = checkIfChains && check(branchingOfTernaries(node));
        // The last arm cannot have a test, so it may stand for one case.
        if (found && (!found.hasCatchAll || found.missing.length > 1))
          report(file.head(node, node.condition), 'ternary chain', found);
      },
      BinaryExpression(node) {
        const hasFallback = checkLookups && isBinary(node, Kind.BarBarToken, Kind.QuestionQuestionToken);
        const found = hasFallback && check(branchingOfTable(project, node));
        if (found) report(file.squiggle(node.left), 'lookup table', found);
      },
      CallExpression(node) {
        const found = checkLookups && check(branchingOfPatternMatch(project, node));
        if (found) report(file.squiggle(found.comparisons.subject.parent), '`match`', found);
      },
    };
  },
});
