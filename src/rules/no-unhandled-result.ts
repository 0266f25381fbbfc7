import type { TSESTree } from '@typescript-eslint/utils';
import { failingMethodOf, type Loss, lossesIn } from '../lib/analysis/no-unhandled-result/dropped-values';
import { notYielded, yieldableErrorBuiltBy } from '../lib/analysis/no-unhandled-result/forgotten-yields';
import { lostToCaller } from '../lib/analysis/no-unhandled-result/rejection-only-callers';
import { onlyCounted, unreadInJoin } from '../lib/analysis/no-unhandled-result/unread-lists';
import { type Unread, unreadIn, unreadInPattern } from '../lib/analysis/no-unhandled-result/unread-variables';
import {
  ignoredByThen,
  lossesReturnedBy,
  passedAsVoidCallback,
  returnedToVoidCallback,
} from '../lib/analysis/no-unhandled-result/void-callbacks';
import * as ts from '../lib/compiler';
import type { Invocation } from '../lib/compiler/overloads';
import { accessOf } from '../lib/compiler/patterns';
import { isBinary, isFunction, skipParentheses } from '../lib/compiler/syntax';
import { fixUnhandledResult, fixUnyieldedError } from '../lib/fixes/rules/no-unhandled-result';
import { unhandledResultSuggestions } from '../lib/fixes/rules/no-unhandled-result/messages';
import { isOnFailingPath } from '../lib/flow/control/failure-branches';
import { lossContext, lossOptionsSchema } from '../lib/flow/failures/context';
import { isCaughtLocally } from '../lib/flow/throws/escaping-throws';
import { createRule } from '../lib/host/create-rule';
import { markupHandlers } from '../lib/host/markup-handlers';
import { isAssertion } from '../lib/recognition/listed-callers';
import { errorTypesText, subjectOf } from '../lib/recognition/message-text';

const messages = {
  dropped: '{{subject}} is dropped, so its failure{{errors}} goes unnoticed. {{advice}}',
  droppedInTry:
    '{{subject}} is dropped, so its failure{{errors}} goes unnoticed. The `try` around it does not help, because a failure is returned, not thrown. {{advice}}',
  neverRun: '{{subject}} is dropped, so it never runs. {{advice}}',
  mustUse: '{{subject}} must be used, and nothing reads it. {{advice}}',
  neverSent: 'This {{name}} is never sent, because nothing awaits it. {{advice}}',
  notYielded: '{{subject}} is used as if it were its value, which only `yield*` gives. {{advice}}',
  errorNotYielded: 'This error is built and dropped, so nothing fails. Fail with it by `yield*`, in a generator.',
  leftOut: 'Nothing takes this {{name}} out of the list, so its failure{{errors}} goes unnoticed. Take it and test it.',
  onlyCounted:
    'Nothing looks at any {{name}} in this list, so a failure{{errors}} goes unnoticed: it adds to the length, and `allSettled` calls it fulfilled. Test each one.',
  overwritten:
    'The next iteration overwrites `{{variable}}` before it is read, so only the last failure{{errors}} can be noticed. Test it inside the loop.',
  tested: 'The return value of this call is dropped, and with it the failure{{errors}} of the {{name}}. {{advice}}',
  voided: '`void` hides the failure{{errors}} of this {{name}}. {{advice}}',
  returnedToVoidCallback:
    '{{subject}} is returned to a caller that ignores it, so its failure{{errors}} goes unnoticed. Handle it inside the callback.',
  lostToCaller:
    '{{subject}} goes to a caller that notices only a rejection, so after a failure{{errors}} {{harm}}. Handle the failure first, or throw it.',
  ignoredByThen:
    'The `then` callback runs after a failure{{errors}} too, and never looks at this {{name}}. Test its argument.',
  unread: '{{subject}} is stored in `{{variable}}` and never read, so its failure{{errors}} goes unnoticed. {{advice}}',
  unreadOnSomePaths:
    'Some paths never read `{{variable}}`, and on those its failure{{errors}} goes unnoticed. {{advice}}',
};

type How = keyof typeof messages;

/** Both arms of `a ? b() : c();` are one mistake, and so are two links of a chain. Each element of a list is its own. */
function mistakeOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const isWhole =
    ts.isArrayLiteralExpression(parent) || ts.isBindingElement(parent) || ts.isVariableDeclaration(parent);
  return isWhole || ts.isStatement(parent) || isFunction(parent) || !ts.isExpression(parent) ? node : mistakeOf(parent);
}

export default createRule({
  name: 'no-unhandled-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow dropping a Result whose failure is not handled' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...lossOptionsSchema,
          allowVoid: { type: 'boolean', description: 'Whether `void` drops a Result on purpose.' },
          checkFailingPaths: {
            type: 'boolean',
            description: 'Whether a Result is reported in a failure branch or a `catch` that goes on to fail.',
          },
          readOnEveryPath: {
            type: 'boolean',
            description: 'Whether a variable must be read on every path that does not itself fail.',
          },
        },
      },
    ],
    defaultOptions: [
      { allow: [] as string[], allowVoid: true, checkFailingPaths: false, readCallees: true, readOnEveryPath: false },
    ],
    messages: { ...messages, ...unhandledResultSuggestions },
  },
  create(context, file, { allowVoid, checkFailingPaths, readOnEveryPath, ...options }) {
    const { project } = file;
    const analysis = lossContext(project, options);
    const reported = new Set<unknown>();

    /** A chain whose failing call is on a later line than its receiver is underlined at that call. */
    function locate({ node }: Loss): TSESTree.SourceLocation {
      const whole = file.squiggle(node);
      const method = failingMethodOf(project, node);
      const atMethod = method && file.squiggle(node, method);
      return atMethod && atMethod.start.line > whole.start.line ? atMethod : whole;
    }

    /** `markupLocation` is where the markup of a component names a handler, which no edit can reach. */
    function report(loss: Loss, how: How, variable = '', markupLocation?: TSESTree.SourceLocation): void {
      const mistake = markupLocation ?? mistakeOf(loss.node);
      const isCleanUp = loss.kind === 'dropped' && !checkFailingPaths && isOnFailingPath(project, loss.node);
      if (isCleanUp || reported.has(mistake)) return;
      reported.add(mistake);
      const loc = markupLocation ?? locate(loss);
      const { result, kind } = loss;
      const isDiscarded = how === 'dropped' || how === 'returnedToVoidCallback';
      const position = markupLocation ? 'inMarkup' : isDiscarded ? 'discarded' : how === 'notYielded' ? how : 'other';
      const { data, suggest } = fixUnhandledResult(file, loss, position, allowVoid);
      const dropped = how === 'dropped' && isCaughtLocally(loss.node) ? 'droppedInTry' : how;
      context.report({
        loc,
        messageId: kind === 'dropped' || how === 'notYielded' ? dropped : kind,
        data: {
          subject: subjectOf(loss),
          name: kind === 'neverSent' ? loss.query?.name : result.carrier.name,
          errors: errorTypesText(project, result),
          variable,
          ...data,
        },
        suggest,
      });
    }
    const reportAll = (losses: readonly Loss[], how: How): void => losses.forEach((loss) => report(loss, how));

    function checkDropped(node: ts.Node | undefined): void {
      if (node) reportAll(lossesIn(analysis, node), 'dropped');
    }
    function checkStatement({ expression }: ts.ExpressionStatement): void {
      const node = skipParentheses(expression);
      const library = yieldableErrorBuiltBy(project, node);
      if (!library) return checkDropped(expression);
      const { suggest } = fixUnyieldedError(file, node, library);
      context.report({ loc: file.squiggle(node), messageId: 'errorNotYielded', suggest });
    }
    function checkCaller(node: ts.Node): void {
      for (const loss of lostToCaller(analysis, node)) {
        const data = { subject: subjectOf(loss), errors: errorTypesText(project, loss.result), harm: loss.harm };
        const { suggest } = fixUnhandledResult(file, loss, 'passedToCaller', allowVoid);
        if (loss.kind !== 'dropped') report(loss, 'returnedToVoidCallback');
        else context.report({ loc: locate(loss), messageId: 'lostToCaller', data, suggest });
      }
    }
    function checkNamed(expression: ts.Node | undefined): void {
      const node = expression && skipParentheses(expression);
      if (node && (ts.isIdentifier(node) || accessOf(node) || ts.isCallExpression(node)))
        reportAll(passedAsVoidCallback(analysis, node), 'returnedToVoidCallback');
    }
    function checkInvocation(node: Invocation): void {
      if (isAssertion(node)) return;
      checkCaller(node);
      node.arguments?.forEach(checkNamed);
    }
    const reportUnread = (found: readonly Unread[]): void =>
      found.forEach(({ loss, name, how }) => report(loss, how, name));
    function checkBinding({ name }: { name?: ts.Node }): void {
      if (ts.isIdentifier(name)) reportUnread(unreadIn(analysis, file, name, readOnEveryPath));
    }

    return {
      ExpressionStatement: checkStatement,
      BinaryExpression: (node) => checkDropped(isBinary(node, ts.SyntaxKind.CommaToken) ? node.left : undefined),
      ForStatement: (node) => [node.initializer, node.incrementor].forEach(checkDropped),
      VoidExpression(node) {
        const losses = lossesIn(analysis, node.expression);
        reportAll(
          losses.filter(({ kind }) => !allowVoid || kind === 'neverRun' || kind === 'neverSent'),
          'voided',
        );
      },
      Function(node) {
        if (!ts.isFunctionDeclaration(node))
          reportAll(returnedToVoidCallback(analysis, node), 'returnedToVoidCallback');
      },
      CallExpression(call) {
        checkInvocation(call);
        reportAll(ignoredByThen(analysis, call), 'ignoredByThen');
        for (const loss of unreadInJoin(analysis, call)) report(loss, loss.inArray ? 'onlyCounted' : 'leftOut');
      },
      NewExpression: checkInvocation,
      ObjectLiteralExpression: checkCaller,
      PropertyAccessExpression({ expression, name }) {
        if (name.text === 'length') reportAll(onlyCounted(analysis, skipParentheses(expression)), 'onlyCounted');
      },
      VariableDeclaration(node) {
        const value = node.initializer && skipParentheses(node.initializer);
        checkBinding(node);
        reportUnread(unreadInPattern(analysis, file, node));
        if (node.type) checkNamed(value);
        else if (ts.isCallExpression(value)) reportAll(notYielded(analysis, value), 'notYielded');
      },
      BindingElement: checkBinding,
      Parameter: checkBinding,
      JsxAttribute: ({ initializer }) => checkNamed((initializer as { expression?: ts.Node } | undefined)?.expression),
      PropertyAssignment: ({ initializer }) => checkNamed(ts.isIdentifier(initializer) ? initializer : undefined),
      ShorthandPropertyAssignment: ({ name }) => checkNamed(name),
      end() {
        for (const { node, loc } of markupHandlers(file))
          for (const loss of lossesReturnedBy(analysis, node))
            report(loss, 'returnedToVoidCallback', '', isFunction(node) ? undefined : loc);
      },
    };
  },
});
