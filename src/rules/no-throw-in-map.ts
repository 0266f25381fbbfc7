import { escapesAt } from '../lib/analysis/no-throw-in-map/callback-escapes';
import * as ts from '../lib/compiler';
import type { Invocation } from '../lib/compiler/overloads';
import { fixThrowInMap, throwInMapSuggestions } from '../lib/fixes/rules/no-throw-in-map';
import { calledAs } from '../lib/fixes/writer/spelling';
import { describeEscape } from '../lib/flow/throws/escaping-throws';
import { createRule } from '../lib/host/create-rule';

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
      ...throwInMapSuggestions,
    },
  },
  create(context, file, options) {
    function check(node: Invocation): void {
      for (const site of escapesAt(file.project, node, options)) {
        const { call, callee, escape, library } = site;
        const { data, suggest } = fixThrowInMap(file, site);
        context.report({
          loc: file.squiggle(escape.node),
          messageId: escape.chain.length > 0 ? 'thrownInCall' : 'thrown',
          data: {
            operator: call ? calledAs(call) : `${ts.isNewExpression(node) ? 'new ' : ''}${callee.getText()}`,
            name: library.carrier.name,
            chain: describeEscape(escape),
            ...data,
          },
          suggest,
        });
      }
    }

    return { CallExpression: check, NewExpression: check };
  },
});
