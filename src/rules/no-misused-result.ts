import { bypassedClauseOf, bypassedHandlerAt } from '../lib/analysis/no-misused-result/bypassed-handlers';
import {
  alwaysTruthyResult,
  conditionOperandsOf,
  isInCondition,
  isUnawaitedGuard,
  isUncalled,
  predicateOf,
  resultAlwaysReturnedBy,
  testedArgument,
} from '../lib/analysis/no-misused-result/result-as-boolean';
import {
  concatenatedResults,
  stringifiedBy,
  unprintableResult,
} from '../lib/analysis/no-misused-result/result-as-string';
import { swappedArgumentsAt } from '../lib/analysis/no-misused-result/swapped-arguments';
import { unawaitedPromiseAt } from '../lib/analysis/no-misused-result/unawaited-promises';
import * as ts from '../lib/compiler';
import { isFunction, isLogical, isNot, nameOf, returnValuesOf, skipParentheses } from '../lib/compiler/syntax';
import {
  fixBypassedClause,
  fixBypassedHandler,
  fixSwappedArguments,
  fixTruthyResult,
  fixUnawaitedPromise,
} from '../lib/fixes/rules/no-misused-result';
import { fixes } from '../lib/fixes/suggestions';
import { insertAt } from '../lib/fixes/text/style';
import { writerFor } from '../lib/fixes/writer';
import { calledAs } from '../lib/fixes/writer/spelling';
import { createRule } from '../lib/host/create-rule';
import { nameNodeOf } from '../lib/recognition/calls';
import { guardMember } from '../lib/recognition/guards';
import { errorTypesText } from '../lib/recognition/message-text';
import type { ResultType } from '../lib/recognition/results';

export default createRule({
  name: 'no-misused-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow treating a Result as a boolean, a string, a promise or an exception' },
    hasSuggestions: true,
    schema: [],
    messages: {
      truthy: 'This {{name}} is an object, so it is truthy even when it is a failure. {{advice}}',
      truthyError: 'This value may be an Error, which is truthy, so a failure passes this test. {{advice}}',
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
      swapped:
        '`{{operator}}` runs its {{position}} argument, and here that only builds an error. So the work never runs, and the error becomes the value of a success. Swap the two arguments.',
      swap: 'Swap the arguments.',
      test: 'Test whether it has succeeded.',
      call: 'Call the method.',
      await: 'Use `{{name}}`.',
    },
  },
  create(context, file) {
    const { project } = file;

    function reportTruthy(node: ts.Node, result: ResultType, canTest: boolean): void {
      const { data, suggest } = fixTruthyResult(file, node, result, canTest);
      context.report({
        loc: file.squiggle(node),
        messageId: result.isValueOrError ? 'truthyError' : 'truthy',
        data: { ...data, name: result.carrier.name },
        suggest,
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
    function checkString(expression: ts.Node): void {
      const node = skipParentheses(expression);
      const result = unprintableResult(project, node);
      if (result)
        context.report({
          node: file.es(node),
          messageId: 'string',
          data: { name: result.carrier.name, match: writerFor(file, node, result).quoted('match', 'a test') },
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
      const { data, suggest } = fixUnawaitedPromise(file, { call, promise });
      context.report({
        loc: file.squiggle(promise ?? nameNodeOf(call)),
        messageId: promise ? 'promiseAsValue' : 'unawaited',
        data: { ...data, operator: calledAs(call) },
        suggest,
      });
    }
    function checkHandler(node: ts.CallExpression): void {
      const { promise, handler } = bypassedHandlerAt(project, node) ?? {};
      if (!promise || !handler) return;
      const offered = fixBypassedHandler(file, promise);
      const data = { ...offered.data, promise: calledAs(promise), operator: calledAs(handler) };
      context.report({ loc: file.squiggle(promise.callee), messageId: 'rejectionPastHandler', ...offered, data });
    }
    function checkWrapper(node: ts.CallExpression): void {
      const swapped = swappedArgumentsAt(project, node);
      if (!swapped) return;
      const loc = file.squiggle(nameNodeOf(swapped.call));
      context.report({ loc, messageId: 'swapped', ...fixSwappedArguments(file, swapped) });
    }
    function checkMember(member: ts.Node): void {
      if (!isUncalled(member) || !guardMember(project, member)?.isMethod) return;
      const { suggest } = fixes({}, { call: [insertAt(file.es(member).range[1], '()')] });
      context.report({ loc: file.squiggle(member), messageId: 'uncalled', data: { guard: nameOf(member) }, suggest });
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
        ...fixBypassedClause(file, bypassed).data,
      };
      const messageId = promise && clause === 'catch' ? 'rejectionInTry' : clause;
      context.report({ loc: file.squiggle(node), messageId, data });
    }

    return {
      IfStatement: ({ expression }) => checkCondition(expression),
      WhileStatement: ({ expression }) => checkCondition(expression),
      DoStatement: ({ expression }) => checkCondition(expression),
      ForStatement: ({ condition }) => condition && checkCondition(condition),
      ConditionalExpression: ({ condition }) => checkCondition(condition),
      PrefixUnaryExpression: (node) => void (isNot(node) && checkCondition(node.operand)),
      BinaryExpression(node) {
        concatenatedResults(project, node).forEach(checkString);
        // In `result || fallback` the author wanted the value, so adding a guard would be no fix.
        const isAnd = node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
        if (isLogical(node)) checkCondition(node.left, isAnd || isInCondition(node));
      },
      TemplateExpression({ parent, templateSpans }) {
        if (!ts.isTaggedTemplateExpression(parent)) templateSpans.forEach((span) => checkString(span.expression));
      },
      PropertyAccessExpression: checkMember,
      ElementAccessExpression: checkMember,
      CallExpression(call) {
        const stringified = stringifiedBy(call);
        if (stringified) checkString(stringified);
        if (call.arguments.length === 0) return;
        const tested = testedArgument(project, call);
        if (tested) checkCondition(tested);
        const predicate = predicateOf(project, call);
        if (predicate) checkPredicate(predicate);
        checkPromises(call);
        checkHandler(call);
        checkWrapper(call);
      },
      TryStatement: checkTry,
    };
  },
});
