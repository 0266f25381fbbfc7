import type { TSESTree } from '@typescript-eslint/utils';
import { branchingOfSwitch } from '../lib/analysis/exhaustive-error-switch/branchings';
import { unhandledErrorsIn } from '../lib/analysis/exhaustive-error-switch/unhandled-errors';
import * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { addFailure, libraryOf, passOn, useFilter } from '../lib/fixes/add-missing-result';
import { calledAs, quotedName } from '../lib/fixes/advice';
import { suggestions } from '../lib/fixes/suggestions';
import { continuesChain, mayEndOpen, openEndsOf } from '../lib/analysis/no-missing-else/ends-without-result';
import { usesAsCallback } from '../lib/recognition/calls';
import { withArticle } from '../lib/recognition/message-text';
import type { FunctionNode } from '../lib/compiler/syntax';

const harm = 'the `{{operator}}` callback can end without {{result}}. Return {{ok}} or {{err}} on that path too.';

export default createRule({
  name: 'no-missing-else',
  meta: {
    type: 'problem',
    docs: { description: 'Require a Result on every path of a flat-map or recover callback' },
    hasSuggestions: true,
    schema: [],
    messages: {
      if: `This \`if\` has no \`else\`, so ${harm}`,
      branch: `A branch here does not return, so ${harm}`,
      switch: `This \`switch\` has no \`default\`, so ${harm}`,
      catch: `This \`catch\` does not return, so ${harm}`,
      loop: `Nothing is returned after this loop, so ${harm}`,
      return: `This \`return\` has no value, so ${harm}`,
      and: `The left side of this \`&&\` can be false, so ${harm}`,
      or: `The left side of this can be a plain value, so ${harm}`,
      nothing: `This is not {{result}}, so ${harm}`,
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
        mayEndOpen(fn) &&
        usesAsCallback(project, fn, continuesChain).find(({ slot }) => slot === 'value' || slot === 'error');
      if (!use) return;
      const { call, slot } = use;
      for (const end of openEndsOf(project, fn, call.operator)) {
        // exhaustive-error-switch reports such a switch, and names the missing cases.
        if (ts.isSwitchStatement(end.node) && unhandledErrorsIn(project, branchingOfSwitch(project, end.node), true))
          continue;
        const open = { call, fn, end };
        const library = libraryOf(file, open) ?? call;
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
            useFilter: useFilter(file, open),
            addFailure: addFailure(file, open),
            passValue: slot === 'value' && passOn(file, open, 'ok'),
            passError: slot === 'error' && passOn(file, open, 'err'),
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
