import type { TSESTree } from '@typescript-eslint/utils';
import { escapesAt } from '../lib/analysis/no-throw-in-map/callback-escapes';
import {
  throwsBesideResult,
  type ThrowsBesideResult,
} from '../lib/analysis/no-throw-in-result-function/throws-beside-result';
import type { Invocation } from '../lib/compiler/overloads';
import type { FunctionNode } from '../lib/compiler/syntax';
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
    const calls: TSESTree.Node[] = [];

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
      'ArrowFunctionExpression, FunctionExpression, FunctionDeclaration'(node: TSESTree.Node) {
        const found = throwsBesideResult(project, file.ts(node) as FunctionNode);
        if (found) throwing.push(found);
      },
      'CallExpression, NewExpression': (node: TSESTree.Node) => void calls.push(node),
      'Program:exit'() {
        if (throwing.length === 0) return;
        const options = { followCalls: true, allowDefects: false };
        const escapes = isReportedByOwner('throwInCalledFunction')
          ? calls.flatMap((node) => escapesAt(project, file.ts(node) as Invocation, options))
          : [];
        const reported = new Set(escapes.map(({ escape }) => escape.thrower));
        throwing.filter(({ fn }) => !reported.has(fn)).forEach(report);
      },
    };
  },
});
