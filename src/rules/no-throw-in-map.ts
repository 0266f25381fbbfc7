import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { returnFailure } from '../lib/fixes/flatten';
import { suggestions } from '../lib/fixes/suggestions';
import { escapesAt } from '../lib/analysis/throws/callback-escapes';
import { describeEscape } from '../lib/analysis/throws/escaping-throws';
import { quotedWord } from '../lib/recognition/message-words';

const harm = 'escapes the `{{operator}}` callback, and the type of the {{name}} does not show it.';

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
          followCalls: {
            type: 'boolean',
            description: 'Whether throws are followed through calls, `@throws` tags and known throwers.',
          },
        },
      },
    ],
    defaultOptions: [{ followCalls: false }],
    messages: {
      thrown: `This \`throw\` ${harm} {{advice}}`,
      thrownInCall: `{{chain}}. That ${harm} Catch it with {{wrapper}}, or return a failure.`,
      returnFailure: 'Return the failure with `{{word}}`.',
    },
  },
  create(context, file, { followCalls }) {
    return {
      'CallExpression:exit'(node) {
        for (const { call, escape, inline } of escapesAt(
          file.project,
          file.ts(node) as ts.CallExpression,
          followCalls,
        )) {
          const { role, flattens } = call.operator;
          const failure = quotedWord(call, 'err', 'a failure');
          const next = quotedWord(
            call,
            role === 'map-error' || role === 'tap-error' ? 'recover' : 'flat-map',
            'a flat-map',
          );
          const staysPut = flattens || role === 'flat-map' || role === 'recover';
          context.report({
            loc: file.squiggle(escape.node),
            messageId: escape.chain.length > 0 ? 'thrownInCall' : 'thrown',
            data: {
              operator: call.name,
              name: call.carrier.name,
              chain: describeEscape(escape),
              wrapper: quotedWord(call, 'try', 'a `try`'),
              advice: staysPut
                ? `Return ${failure} instead.`
                : role === 'generator'
                  ? `Yield ${failure} instead.`
                  : `Return ${failure} from ${next} instead.`,
            },
            suggest: suggestions({ returnFailure: inline && returnFailure(file, call, inline.fn, inline.throws) }),
          });
        }
      },
    };
  },
});
