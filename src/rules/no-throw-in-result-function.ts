import { escapesAt } from '../lib/analysis/no-throw-in-map/callback-escapes';
import {
  throwsBesideResult,
  type ThrowsBesideResult,
} from '../lib/analysis/no-throw-in-result-function/throws-beside-result';
import type { Invocation } from '../lib/compiler/overloads';

import { fixThrowInResultFunction } from '../lib/fixes/rules/no-throw-in-result-function';
import { createRule } from '../lib/host/create-rule';
import { isReportedByOwner } from '../lib/overlaps';
import { withArticle } from '../lib/recognition/message-text';

export default createRule({
  name: 'no-throw-in-result-function',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow throwing from a function that returns a Result' },
    hasSuggestions: true,
    schema: [],
    messages: {
      thrown:
        'This function returns {{result}}, so its callers do not expect a `throw`, and its type does not show this error. Return {{failure}} instead.',
      returnFailure: 'Return the error as a failure.',
    },
  },
  create(context, file) {
    const { project } = file;
    const throwing: ThrowsBesideResult[] = [];
    const calls: Invocation[] = [];

    function report(found: ThrowsBesideResult): void {
      for (const statement of found.statements) {
        const { data, suggest } = fixThrowInResultFunction(file, found, statement);
        context.report({
          loc: file.squiggle(statement),
          messageId: 'thrown',
          data: { ...data, result: withArticle(found.result.carrier.name) },
          suggest,
        });
      }
    }

    return {
      Function(node) {
        const found = throwsBesideResult(project, node);
        if (found) throwing.push(found);
      },
      CallExpression: (node) => void calls.push(node),
      NewExpression: (node) => void calls.push(node),
      end() {
        if (throwing.length === 0) return;
        const options = { followCalls: true, allowDefects: false };
        const escapes = isReportedByOwner('throwInCalledFunction')
          ? calls.flatMap((node) => escapesAt(project, node, options))
          : [];
        const reported = new Set(escapes.map(({ escape }) => escape.thrower));
        throwing.filter(({ fn }) => !reported.has(fn)).forEach(report);
      },
    };
  },
});
