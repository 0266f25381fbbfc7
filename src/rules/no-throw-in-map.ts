import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../lib/host/create-rule';
import { AST_NODE_TYPES as T } from '../lib/host/estree';
import { calledAs } from '../lib/fixes/advice';
import { adviceOnThrow } from '../lib/fixes/no-throw-in-map';
import { suggestions } from '../lib/fixes/suggestions';
import { escapesAt } from '../lib/analysis/no-throw-in-map/callback-escapes';
import { describeEscape } from '../lib/flow/throws/escaping-throws';
import type { Invocation } from '../lib/compiler/overloads';

const consequence =
  'escapes the `{{operator}}` callback, and the error type of the {{name}} does not show it. {{advice}}';

export default createRule({
  name: 'no-throw-in-map',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow throws that escape the callbacks of a Result chain' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDefects: {
            type: 'boolean',
            description:
              "Whether, in a library that has defects, a `throw` outside an operator's callback is allowed unless the code shows that a failure was meant.",
          },
          followCalls: {
            type: 'boolean',
            description: 'Whether throws are followed through calls, `@throws` tags and known throwers.',
          },
        },
      },
    ],
    defaultOptions: [{ allowDefects: true, followCalls: false }],
    messages: {
      thrown: `This \`throw\` ${consequence}`,
      thrownInCall: `{{chain}}. That ${consequence}`,
      returnFailure: 'Return the failure with `{{word}}`.',
      returnError: 'Return the error.',
      catchInstead: 'Make it a failure with `{{word}}`.',
      returnDefect: 'Keep it a defect, with `{{word}}`.',
    },
  },
  create(context, file, options) {
    function check(node: TSESTree.Node): void {
      for (const site of escapesAt(file.project, file.ts(node) as Invocation, options)) {
        const { call, callee, escape, library } = site;
        const { advice, proposals } = adviceOnThrow(file, site);
        context.report({
          loc: file.squiggle(escape.node),
          messageId: escape.chain.length > 0 ? 'thrownInCall' : 'thrown',
          data: {
            operator: call ? calledAs(call) : `${node.type === T.NewExpression ? 'new ' : ''}${callee.getText()}`,
            name: library.carrier.name,
            chain: describeEscape(escape),
            advice,
          },
          suggest: suggestions(proposals),
        });
      }
    }

    return { 'CallExpression:exit': check, 'NewExpression:exit': check };
  },
});
