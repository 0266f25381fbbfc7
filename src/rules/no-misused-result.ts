import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T } from '../lib/host/estree';
import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { awaitCallback, awaitingTwin, testSuccess } from '../lib/fixes/correct-misuse';
import { insertAt } from '../lib/fixes/style';
import { suggestions } from '../lib/fixes/suggestions';
import { printedBy, textOperands, unprintable } from '../lib/analysis/misuse/result-as-string';
import {
  alwaysReturned,
  alwaysTruthy,
  decidersOf,
  isInTest,
  isUnawaitedGuard,
  isUncalled,
  predicateOf,
  testedArgument,
} from '../lib/analysis/misuse/result-as-boolean';
import { unawaitedAt } from '../lib/analysis/misuse/unawaited-promises';
import { nameNodeOf } from '../lib/recognition/calls';
import { guardMember } from '../lib/recognition/guards';
import type { ResultType } from '../lib/recognition/results';
import { quotedWord, testAdvice } from '../lib/recognition/message-words';
import { isFunction, nameOf, returnedBy } from '../lib/compiler/syntax';

export default createRule({
  name: 'no-misused-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a Result as a boolean or a string, and callbacks that are not awaited' },
    hasSuggestions: true,
    schema: [],
    messages: {
      truthy: 'This {{name}} is an object, so it counts as true even when it is a failure. {{advice}}',
      promisedGuard: 'This test gives a promise, which always counts as true. Await it.',
      uncalled: '`{{guard}}` is a method, so without the call it always counts as true. Write `{{guard}}()`.',
      string:
        'This {{name}} becomes "[object Object]" in a string, failed or not. Take out its value or error with {{match}} first.',
      unawaited:
        '`{{operator}}` does not wait for the promise from its callback, so a rejection never becomes a failure. {{advice}}',
      test: 'Test for success with `{{word}}`.',
      call: 'Call the method.',
      await: 'Use `{{word}}`.',
    },
  },
  create(context, file) {
    const { project } = file;

    function reportTruthy(node: ts.Node, result: ResultType, canTest: boolean): void {
      const data = { name: result.carrier.name, advice: testAdvice(result) };
      context.report({
        loc: file.squiggle(node),
        messageId: 'truthy',
        data,
        suggest: suggestions({ test: canTest && testSuccess(file, node, result) }),
      });
    }
    function checkDeciders(test: ts.Node, canTest = true): void {
      for (const node of decidersOf(test)) {
        const result = alwaysTruthy(project, node);
        if (result) reportTruthy(node, result, canTest);
        else if (isUnawaitedGuard(project, node))
          context.report({ loc: file.squiggle(node), messageId: 'promisedGuard' });
      }
    }
    function checkTest({ test }: { test: TSESTree.Node | null }): void {
      if (test) checkDeciders(file.ts(test));
    }
    function checkString(node: TSESTree.Node): void {
      const result = unprintable(project, file.ts(node));
      if (result)
        context.report({
          node,
          messageId: 'string',
          data: { name: result.carrier.name, match: quotedWord(result, 'match', 'a test') },
        });
    }
    function checkPredicate(predicate: ts.Node): void {
      if (isFunction(predicate)) return returnedBy(predicate).forEach((answer) => checkDeciders(answer));
      const result = alwaysReturned(project, predicate);
      if (result) reportTruthy(predicate, result, false);
    }

    return {
      'IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression': checkTest,
      UnaryExpression: (node) => checkTest({ test: node.operator === '!' ? node.argument : null }),
      LogicalExpression(node) {
        // In `result || fallback` a test is not what was meant.
        if (node.operator !== '??')
          checkDeciders(file.ts(node.left), node.operator === '&&' || isInTest(file.ts(node)));
      },
      TemplateLiteral(node) {
        if (node.parent.type !== T.TaggedTemplateExpression) node.expressions.forEach(checkString);
      },
      'BinaryExpression, AssignmentExpression': (node: TSESTree.Node) =>
        textOperands(project, file.ts(node)).forEach((operand) => checkString(file.es(operand))),
      MemberExpression(node) {
        const member = file.ts(node);
        if (!isUncalled(member) || !guardMember(project, member)?.isMethod) return;
        const suggest = suggestions({ call: [insertAt(node.range[1], '()')] });
        context.report({ loc: file.squiggle(member), messageId: 'uncalled', data: { guard: nameOf(member) }, suggest });
      },
      'CallExpression:exit'(node) {
        const callNode = file.ts(node) as ts.CallExpression;
        const printed = printedBy(callNode);
        if (printed) checkString(file.es(printed));
        if (node.arguments.length === 0) return;
        const tested = testedArgument(project, callNode);
        if (tested) checkDeciders(tested);
        const predicate = predicateOf(project, callNode);
        if (predicate) checkPredicate(predicate);
        const call = unawaitedAt(project, callNode);
        if (!call) return;
        const twin = awaitingTwin(call);
        const advice =
          twin && twin.name !== call.name
            ? `Use \`${twin.name}\`.`
            : 'Turn the promise into a Result first, and chain that.';
        const suggest = suggestions({ await: awaitCallback(file, call) });
        context.report({
          loc: file.squiggle(nameNodeOf(call)),
          messageId: 'unawaited',
          data: { operator: call.name, advice },
          suggest,
        });
      },
    };
  },
});
