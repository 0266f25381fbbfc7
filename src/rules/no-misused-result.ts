import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T } from '../lib/host/estree';
import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import {
  adviceToAwait,
  adviceToCleanUp,
  awaitCallback,
  siblingName,
  catchRejection,
  testSuccess,
} from '../lib/fixes/correct-misuse';
import { insertAt } from '../lib/fixes/style';
import { suggestions } from '../lib/fixes/suggestions';
import {
  stringifiedBy,
  concatenatedResults,
  unprintableResult,
} from '../lib/analysis/no-misused-result/result-as-string';
import {
  resultAlwaysReturnedBy,
  alwaysTruthyResult,
  conditionOperandsOf,
  isInCondition,
  isUnawaitedGuard,
  isUncalled,
  predicateOf,
  testedArgument,
} from '../lib/analysis/no-misused-result/result-as-boolean';
import { unawaitedPromiseAt } from '../lib/analysis/no-misused-result/unawaited-promises';
import { nameNodeOf } from '../lib/recognition/calls';
import { guardMember } from '../lib/recognition/guards';
import type { ResultType } from '../lib/recognition/results';
import { errorTypesText } from '../lib/recognition/message-text';
import { adviceToTest, calledAs, quotedName } from '../lib/fixes/advice';
import { bypassedClauseOf, bypassedHandlerAt } from '../lib/analysis/no-misused-result/bypassed-handlers';
import { isFunction, nameOf, returnValuesOf } from '../lib/compiler/syntax';

export default createRule({
  name: 'no-misused-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow treating a Result as a boolean, a string, a promise or an exception' },
    hasSuggestions: true,
    schema: [],
    messages: {
      truthy: 'This {{name}} is an object, so it is truthy even when it is a failure. {{advice}}',
      promisedGuard: 'This guard returns a promise, which is always truthy. Await it.',
      uncalled: '`{{guard}}` is a method, so without the call it is always truthy. Write `{{guard}}()`.',
      string:
        'This {{name}} becomes "[object Object]" in a string, failed or not. Take out its value or error with {{match}} first.',
      unawaited:
        '`{{operator}}` does not wait for the promise from its callback, so a rejection never becomes a failure. {{advice}}',
      promiseAsValue:
        '`{{operator}}` makes this promise the value of a success without waiting for it, so a rejection never becomes a failure. {{advice}}',
      catch:
        'A failure{{errors}} here is not thrown: it ends `{{operator}}` at once, and the `catch` never runs. Handle it with {{recover}} before the `yield*`.',
      finally:
        'A {{cause}}{{errors}} here ends `{{operator}}` without resuming the generator, so the `finally` never runs. {{advice}}',
      rejectionInTry:
        '`{{promise}}` turns a rejection into a defect, which ends `{{operator}}` at once, so the `catch` never sees it. Use `{{wrapper}}`, and handle its error with {{recover}}.',
      rejectionPastHandler:
        '`{{promise}}` turns a rejection into a defect, which `{{operator}}` does not see. Use `{{wrapper}}`.',
      test: 'Test for success with `{{word}}`.',
      call: 'Call the method.',
      await: 'Use `{{word}}`.',
    },
  },
  create(context, file) {
    const { project } = file;

    function reportTruthy(node: ts.Node, result: ResultType, canTest: boolean): void {
      const data = { name: result.carrier.name, advice: adviceToTest(file, node, result) };
      context.report({
        loc: file.squiggle(node),
        messageId: 'truthy',
        data,
        suggest: suggestions({ test: canTest && testSuccess(file, node, result) }),
      });
    }
    function checkCondition(test: ts.Node, canTest = true): void {
      for (const node of conditionOperandsOf(test)) {
        const result = alwaysTruthyResult(project, node);
        if (result) reportTruthy(node, result, canTest);
        else if (isUnawaitedGuard(project, node))
          context.report({ loc: file.squiggle(node), messageId: 'promisedGuard' });
      }
    }
    function checkTest({ test }: { test: TSESTree.Node | null }): void {
      if (test) checkCondition(file.ts(test));
    }
    function checkString(node: TSESTree.Node): void {
      const result = unprintableResult(project, file.ts(node));
      if (result)
        context.report({
          node,
          messageId: 'string',
          data: { name: result.carrier.name, match: quotedName(file, file.ts(node), result, 'match', 'a test') },
        });
    }
    function checkPredicate(predicate: ts.Node): void {
      if (isFunction(predicate)) return returnValuesOf(predicate).forEach((returned) => checkCondition(returned));
      const result = resultAlwaysReturnedBy(project, predicate);
      if (result) reportTruthy(predicate, result, false);
    }
    function checkPromises(node: ts.CallExpression): void {
      const { call, promise } = unawaitedPromiseAt(project, node) ?? {};
      if (!call) return;
      const edit = awaitCallback(file, call, promise);
      context.report({
        loc: file.squiggle(promise ?? nameNodeOf(call)),
        messageId: promise ? 'promiseAsValue' : 'unawaited',
        data: { operator: calledAs(call), advice: edit ? `Use \`${edit.word}\`.` : adviceToAwait(file, call) },
        suggest: suggestions({ await: edit }),
      });
    }
    function checkHandler(node: ts.CallExpression): void {
      const { promise, handler } = bypassedHandlerAt(project, node) ?? {};
      if (!promise || !handler) return;
      const { instead = '' } = promise.operator;
      context.report({
        loc: file.squiggle(promise.callee),
        messageId: 'rejectionPastHandler',
        data: { promise: calledAs(promise), operator: calledAs(handler), wrapper: siblingName(promise, instead) },
        suggest: suggestions({ await: catchRejection(file, promise, instead) }),
      });
    }
    // Nested `try` statements can be bypassed by the same `yield*`.
    const reportedYields = new Set<ts.Node>();
    function checkTry(statement: ts.Node): void {
      const bypassed = bypassedClauseOf(project, statement);
      if (!bypassed || reportedYields.has(bypassed.node)) return;
      const { node, result, promise, runner, clause } = bypassed;
      reportedYields.add(node);
      const data = {
        cause: promise ? 'rejection' : 'failure',
        errors: result ? errorTypesText(project, result) : '',
        operator: calledAs(runner),
        promise: promise && calledAs(promise),
        wrapper: promise && siblingName(promise, promise.operator.instead ?? ''),
        recover: quotedName(file, node, result ?? runner, 'recover', 'a test'),
        advice: adviceToCleanUp(runner),
      };
      const messageId = promise && clause === 'catch' ? 'rejectionInTry' : clause;
      context.report({ loc: file.squiggle(node), messageId, data });
    }

    return {
      'IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression': checkTest,
      UnaryExpression: (node) => checkTest({ test: node.operator === '!' ? node.argument : null }),
      LogicalExpression(node) {
        // In `result || fallback` the author wanted the value, so adding a guard would be no fix.
        if (node.operator !== '??')
          checkCondition(file.ts(node.left), node.operator === '&&' || isInCondition(file.ts(node)));
      },
      TemplateLiteral(node) {
        if (node.parent.type !== T.TaggedTemplateExpression) node.expressions.forEach(checkString);
      },
      'BinaryExpression, AssignmentExpression': (node: TSESTree.Node) =>
        concatenatedResults(project, file.ts(node)).forEach((operand) => checkString(file.es(operand))),
      MemberExpression(node) {
        const member = file.ts(node);
        if (!isUncalled(member) || !guardMember(project, member)?.isMethod) return;
        const suggest = suggestions({ call: [insertAt(node.range[1], '()')] });
        context.report({ loc: file.squiggle(member), messageId: 'uncalled', data: { guard: nameOf(member) }, suggest });
      },
      'CallExpression:exit'(node) {
        const callNode = file.ts(node) as ts.CallExpression;
        const stringified = stringifiedBy(callNode);
        if (stringified) checkString(file.es(stringified));
        if (node.arguments.length === 0) return;
        const tested = testedArgument(project, callNode);
        if (tested) checkCondition(tested);
        const predicate = predicateOf(project, callNode);
        if (predicate) checkPredicate(predicate);
        checkPromises(callNode);
        checkHandler(callNode);
      },
      TryStatement: (node) => checkTry(file.ts(node)),
    };
  },
});
