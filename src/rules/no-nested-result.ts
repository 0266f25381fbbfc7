import { lazyValuesHiddenByVoid } from '../lib/analysis/no-nested-result/nested-in-void';
import {
  errorsAsSuccessIn,
  type Nesting,
  nestingsIn,
  nestingSiteOf,
  neverRuns,
} from '../lib/analysis/no-nested-result/nested-results';
import type * as ts from '../lib/compiler';
import { fixErrorAsSuccess, fixNestedResult, nestedResultSuggestions } from '../lib/fixes/rules/no-nested-result';
import { writerFor } from '../lib/fixes/writer';
import { calledAs } from '../lib/fixes/writer/spelling';
import type { WrappedValue } from '../lib/flow/wrapped-values';
import { createRule } from '../lib/host/create-rule';
import { nameNodeOf } from '../lib/recognition/calls';
import { errorTypesText } from '../lib/recognition/message-text';

export default createRule({
  name: 'no-nested-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow putting a Result inside a success or a failure' },
    hasSuggestions: true,
    schema: [],
    messages: {
      map: '`{{operator}}` puts the {{inner}} from its callback inside a success, {{harm}}. {{advice}}',
      ok: '`{{operator}}` puts this {{inner}} inside a success, {{harm}}. {{advice}}',
      generator: 'This `return` puts the {{inner}} inside a success, {{harm}}. {{advice}}',
      wrapper: '`{{operator}}` puts the {{inner}} that it gets inside a success, {{harm}}. {{advice}}',
      mapError: '`{{operator}}` makes the {{inner}} from its callback the error itself, {{harm}}. {{advice}}',
      error: '`{{operator}}` makes this {{inner}} the error itself, {{harm}}. {{advice}}',
      handler: '`{{operator}}` puts the {{inner}} from its handler inside a success, {{harm}}. {{advice}}',
      promised:
        '`{{operator}}` waits for its `async` callback, and takes the {{inner}} from it for a plain value, {{harm}}. {{advice}}',
      errorAsSuccess:
        'This error becomes the value of a success, so nothing fails and no error handler sees it. {{advice}}',
      inVoid:
        'This {{outer}} succeeds with another {{inner}}, which the type `void` hides, so it never runs. Run it with {{flatMap}}.',
      ...nestedResultSuggestions,
    },
  },
  create(context, file) {
    const { project } = file;

    function reportNesting(nesting: Nesting): void {
      const { call, inner, node } = nesting;
      const site = nestingSiteOf(project, nesting);
      const { data, suggest } = fixNestedResult(file, nesting, site);
      const isAtValue = (site === 'generator' || site === 'error' || site === 'handler') && file.has(node);
      const harm =
        nesting.track === 'err'
          ? 'so the chain stays a failure even if that succeeds'
          : `where its failure${errorTypesText(project, inner)} goes unnoticed`;
      context.report({
        loc: file.squiggle(isAtValue ? node : nameNodeOf(call)),
        messageId: site,
        data: {
          operator: calledAs(call),
          inner: inner.carrier.name,
          harm: neverRuns(nesting) ? 'where it never runs' : harm,
          ...data,
        },
        suggest,
      });
    }
    function reportError(error: WrappedValue): void {
      context.report({
        loc: file.squiggle(error.node),
        messageId: 'errorAsSuccess',
        ...fixErrorAsSuccess(file, error),
      });
    }
    function checkWrittenType(owner: ts.Node): void {
      for (const { node, outer, inner } of lazyValuesHiddenByVoid(project, owner)) {
        const flatMap = writerFor(file, node, outer).quoted('flatten', 'a flat-map');
        const data = { outer: outer.carrier.name, inner: inner.carrier.name, flatMap };
        context.report({ loc: file.squiggle(node), messageId: 'inVoid', data });
      }
    }

    return {
      VariableDeclaration: checkWrittenType,
      Function: checkWrittenType,
      CallExpression(call) {
        nestingsIn(project, call).forEach(reportNesting);
        errorsAsSuccessIn(project, call).forEach(reportError);
      },
    };
  },
});
