import type { TSESTree } from '@typescript-eslint/utils';
import { branchingOfSwitch } from '../lib/analysis/exhaustive-error-switch/branchings';
import { unhandledErrorsIn } from '../lib/analysis/exhaustive-error-switch/unhandled-errors';
import * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { addFailure, resultKindToReturn, passOn, useFilter } from '../lib/fixes/add-missing-result';
import { calledAs, quotedName } from '../lib/fixes/advice';
import { suggestions } from '../lib/fixes/suggestions';
import {
  takesResultFromCallback,
  mayMissResult,
  missingResultsIn,
} from '../lib/analysis/no-missing-else/paths-without-result';
import { usesAsCallback } from '../lib/recognition/calls';
import { withArticle } from '../lib/recognition/message-text';
import type { FunctionNode } from '../lib/compiler/syntax';

const consequence =
  'the `{{operator}}` callback can end without {{result}}. Return {{ok}} or {{err}} on that path too.';

export default createRule({
  name: 'no-missing-else',
  meta: {
    type: 'problem',
    docs: { description: 'Require a Result on every path of a flat-map or recover callback' },
    hasSuggestions: true,
    schema: [],
    messages: {
      if: `This \`if\` has no \`else\`, so ${consequence}`,
      branch: `A branch here does not return, so ${consequence}`,
      switch: `This \`switch\` has no \`default\`, so ${consequence}`,
      catch: `This \`catch\` does not return, so ${consequence}`,
      loop: `Nothing is returned after this loop, so ${consequence}`,
      return: `This \`return\` has no value, so ${consequence}`,
      and: `The left side of this \`&&\` can be false, so ${consequence}`,
      nothing: `This value is not {{result}}, so ${consequence}`,
      useFilter: 'Use `{{word}}`, which takes the test and the failure.',
      addFailure: 'Return a failure with `{{word}}` on that path.',
      passValue: 'Pass the value on unchanged.',
      passError: 'Pass the error on unchanged.',
    },
  },
  create(context, file) {
    const { project } = file;

    function check(fn: FunctionNode): void {
      const use =
        mayMissResult(fn) &&
        usesAsCallback(project, fn, takesResultFromCallback).find(({ slot }) => slot === 'value' || slot === 'error');
      if (!use) return;
      const { call, slot } = use;
      for (const end of missingResultsIn(project, fn, call.operator)) {
        // exhaustive-error-switch reports such a switch, and names the missing cases.
        if (ts.isSwitchStatement(end.node) && unhandledErrorsIn(project, branchingOfSwitch(project, end.node), true))
          continue;
        const callback = { call, fn, end };
        const library = resultKindToReturn(file, callback) ?? call;
        context.report({
          loc: file.squiggle(end.node),
          messageId: end.kind,
          data: {
            operator: calledAs(call),
            result: withArticle(library.carrier.name),
            ok: quotedName(file, end.node, library, 'ok', 'a success'),
            err: quotedName(file, end.node, library, 'err', 'a failure'),
          },
          suggest: suggestions({
            useFilter: useFilter(file, callback),
            addFailure: addFailure(file, callback),
            passValue: slot === 'value' && passOn(file, callback, 'ok'),
            passError: slot === 'error' && passOn(file, callback, 'err'),
          }),
        });
      }
    }

    return {
      'ArrowFunctionExpression, FunctionExpression, FunctionDeclaration': (node: TSESTree.Node) =>
        check(file.ts(node) as FunctionNode),
    };
  },
});
