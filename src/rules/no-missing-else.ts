import { branchingOfSwitch } from '../lib/analysis/exhaustive-error-switch/branchings';
import { unhandledErrorsIn } from '../lib/analysis/exhaustive-error-switch/unhandled-errors';
import {
  mayMissResult,
  missingResultsIn,
  takesResultFromCallback,
} from '../lib/analysis/no-missing-else/paths-without-result';
import * as ts from '../lib/compiler';
import type { FunctionNode } from '../lib/compiler/syntax';
import { fixMissingElse } from '../lib/fixes/rules/no-missing-else';
import { calledAs } from '../lib/fixes/writer/spelling';
import { createRule } from '../lib/host/create-rule';
import { isReportedByOwner } from '../lib/overlaps';
import { usesAsCallback } from '../lib/recognition/calls';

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
      useFilter: 'Use `{{name}}`, which takes the test and the failure.',
      addFailure: 'Return a failure on that path.',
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
        const branching =
          ts.isSwitchStatement(end.node) &&
          isReportedByOwner('incompleteErrorSwitch') &&
          branchingOfSwitch(project, end.node);
        if (branching && unhandledErrorsIn(project, branching, true)) continue;
        const { data, suggest } = fixMissingElse(file, { call, fn, end }, slot);
        context.report({
          loc: file.squiggle(end.node),
          messageId: end.kind,
          data: { ...data, operator: calledAs(call) },
          suggest,
        });
      }
    }

    return { Function: check };
  },
});
