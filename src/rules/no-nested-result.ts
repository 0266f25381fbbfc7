import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { calledAs, quotedName } from '../lib/fixes/advice';
import { calledBeside } from '../lib/fixes/correct-misuse';
import { flattenNesting } from '../lib/fixes/flatten';
import { suggestions } from '../lib/fixes/suggestions';
import { failWith, flattenAfter, roleMeant, runHandlers, useOnError } from '../lib/fixes/unnest';
import {
  errorsAsSuccessIn,
  nestingsIn,
  neverRuns,
  placeOf,
  type Nesting,
} from '../lib/analysis/nesting/nested-results';
import type { Wrapped } from '../lib/analysis/nesting/wrapped-values';
import { nameNodeOf } from '../lib/recognition/calls';
import { errorNote } from '../lib/recognition/message-words';

const EDITS = {
  map: flattenNesting,
  ok: flattenNesting,
  generator: flattenNesting,
  wrapper: flattenAfter,
  mapError: useOnError,
  error: undefined,
  handler: runHandlers,
};

export default createRule({
  name: 'no-nested-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow putting a Result inside a success or a failure' },
    hasSuggestions: true,
    schema: [],
    messages: {
      map: '`{{operator}}` puts the {{inner}} from its callback inside a success, {{harm}}. Use {{flatMap}}.',
      ok: '`{{operator}}` puts this {{inner}} inside a success, {{harm}}. Use it as it is.',
      generator: 'This `return` puts the {{inner}} inside a success, {{harm}}. Write `return yield*`.',
      wrapper: '`{{operator}}` puts the {{inner}} that it gets inside a success, {{harm}}. {{advice}}',
      mapError: '`{{operator}}` makes the {{inner}} from its callback the error itself, {{harm}}. Use {{flatMap}}.',
      error: '`{{operator}}` makes this {{inner}} the error itself, {{harm}}. Give it a plain error.',
      handler: '`{{operator}}` puts the {{inner}} from its handler inside a success, {{harm}}. Use {{flatMap}}.',
      errorAsSuccess:
        'This error becomes the value of a success, so nothing fails and no error handler sees it. {{advice}}',
      flatten: 'Use `{{word}}`.',
      unwrap: 'Remove the outer success.',
    },
  },
  create(context, file) {
    const { project } = file;

    function harmOf(nesting: Nesting): string {
      if (neverRuns(nesting)) return 'where it never runs';
      if (nesting.track === 'err') return 'so the outcome is a failure whatever it holds';
      return `where its failure${errorNote(project, nesting.inner)} goes unnoticed`;
    }
    function reportNesting(nesting: Nesting): void {
      const { call, inner, node } = nesting;
      const place = placeOf(nesting);
      const edit = EDITS[place]?.(file, nesting);
      const role =
        place === 'mapError' ? roleMeant(nesting) : call.operator.role === 'fallback' ? 'recover' : 'flat-map';
      const twin = place === 'handler' && call.operator.instead && calledBeside(call, call.operator.instead);
      const word = edit?.word ?? twin;
      const flatMap = word ? `\`${word}\`` : quotedName(file, call.node, call, role, `a ${role}`);
      const isAtValue = (place === 'generator' || place === 'error' || place === 'handler') && file.has(node);
      context.report({
        loc: file.squiggle(isAtValue ? node : nameNodeOf(call)),
        messageId: place,
        data: {
          operator: calledAs(call),
          inner: inner.carrier.name,
          harm: harmOf(nesting),
          flatMap,
          advice: edit ? `Flatten it with ${flatMap}.` : `Pass its failure on with ${flatMap}.`,
        },
        suggest: suggestions({ unwrap: place === 'ok' && edit, flatten: place !== 'ok' && edit }),
      });
    }
    function reportError(error: Wrapped): void {
      const { call, node } = error;
      const fail = quotedName(file, node, call, 'err', 'a failure');
      const advice = call.operator.role === 'generator' ? 'Write `return yield*`.' : `Fail with ${fail}.`;
      const suggest = suggestions({ flatten: failWith(file, error) });
      context.report({ loc: file.squiggle(node), messageId: 'errorAsSuccess', data: { advice }, suggest });
    }

    return {
      'CallExpression:exit'(node) {
        const call = file.ts(node) as ts.CallExpression;
        nestingsIn(project, call).forEach(reportNesting);
        errorsAsSuccessIn(project, call).forEach(reportError);
      },
    };
  },
});
