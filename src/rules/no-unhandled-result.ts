import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T } from '../lib/host/estree';
import type * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { matchIt, returnIt, voidIt, yieldIt } from '../lib/fixes/handle-loss';
import { suggestions } from '../lib/fixes/suggestions';
import { ignoredByThen, passedInVain, returnedInVain } from '../lib/analysis/losses/lost-in-callbacks';
import { lossesIn, type Loss } from '../lib/analysis/losses/dropped-values';
import { isCaughtLocally } from '../lib/analysis/throws/escaping-throws';
import { watchVariables } from '../lib/analysis/losses/unread-variables';
import { errorNote, handlingAdvice, subjectOf } from '../lib/recognition/message-words';
import { enclosingStatement, type FunctionNode } from '../lib/compiler/syntax';

const messages = {
  dropped: '{{subject}} is dropped, so its failure{{errors}} goes unnoticed. {{advice}}',
  droppedInTry:
    '{{subject}} is dropped, so its failure{{errors}} goes unnoticed. The `try` around it does not help, because a failure is returned, not thrown. {{advice}}',
  neverRun: '{{subject}} is dropped, so it never runs. Run it, return it, or make it a step of one that does run.',
  tested: 'The answer of this call is dropped, and with it the failure{{errors}} of the {{name}}. {{advice}}',
  voided: '`void` hides the failure{{errors}} of this {{name}}. {{advice}}',
  returnedInVain:
    '{{subject}} is returned to a caller that ignores it, so its failure{{errors}} goes unnoticed. Handle it inside the callback.',
  ignoredByThen:
    'The `then` callback runs after a failure{{errors}} too, and never looks at this {{name}}. Test its argument.',
  unread: '{{subject}} is stored in `{{variable}}` and never read, so its failure{{errors}} goes unnoticed. {{advice}}',
  unreadOnSomePaths:
    'Some paths never read `{{variable}}`, and on those its failure{{errors}} goes unnoticed. {{advice}}',
  yieldIt: 'Pass the failure on with `yield*`.',
  returnIt: 'Return it to the caller.',
  matchIt: 'Handle both outcomes with `{{word}}`.',
  voidIt: 'Drop it on purpose with `void`.',
};

export default createRule({
  name: 'no-unhandled-result',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow dropping a Result whose failure nothing has seen' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string' },
            description: 'Best-effort functions, whose Results may be dropped.',
          },
          allowVoid: { type: 'boolean', description: 'Whether `void` drops a Result on purpose.' },
          readOnEveryPath: {
            type: 'boolean',
            description: 'Whether a variable must be read on every path that does not itself fail.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] as string[], allowVoid: true, readOnEveryPath: false }],
    messages,
  },
  create(context, file, { allow, allowVoid, readOnEveryPath }) {
    const { project } = file;
    const reported = new Set<string>();

    function report(loss: Loss, how: keyof typeof messages, variable = ''): void {
      const loc = file.squiggle(loss.node);
      // Both arms of `a ? b() : c();` are one mistake, and so are two links of a chain.
      const key = `${loc.start.line} ${enclosingStatement(loss.node).pos}`;
      if (reported.has(key)) return;
      reported.add(key);
      const { result, kind } = loss;
      const canEdit = how === 'dropped' || how === 'returnedInVain';
      const dropped = how === 'dropped' && isCaughtLocally(loss.node) ? 'droppedInTry' : how;
      context.report({
        loc,
        messageId: kind === 'dropped' ? dropped : kind,
        data: {
          subject: subjectOf(loss),
          name: result.carrier.name,
          errors: errorNote(project, result),
          advice: handlingAdvice(loss),
          variable,
        },
        suggest: suggestions({
          yieldIt: canEdit && yieldIt(file, loss),
          returnIt: canEdit && returnIt(file, loss),
          matchIt: canEdit && matchIt(file, loss),
          voidIt: canEdit && allowVoid && voidIt(file, loss),
        }),
      });
    }

    function checkDropped(node: TSESTree.Node | null): void {
      for (const loss of node ? lossesIn(project, file.ts(node), allow) : []) report(loss, 'dropped');
    }
    function checkInline(node: TSESTree.Node): void {
      for (const loss of returnedInVain(project, file.ts(node) as FunctionNode, allow)) report(loss, 'returnedInVain');
    }
    function checkNamed(node: TSESTree.Node | null): void {
      if (node?.type !== T.Identifier && node?.type !== T.MemberExpression && node?.type !== T.CallExpression) return;
      for (const loss of passedInVain(project, file.ts(node), allow)) report(loss, 'returnedInVain');
    }

    return {
      ...watchVariables(file, { allow, readOnEveryPath }, ({ loss, name, how }) =>
        report(loss, how === 'never' ? 'unread' : 'unreadOnSomePaths', name),
      ),
      ExpressionStatement: (node) => checkDropped(node.expression),
      SequenceExpression: (node) => node.expressions.slice(0, -1).forEach(checkDropped),
      ForStatement: (node) => [node.init, node.update].forEach(checkDropped),
      UnaryExpression(node) {
        const losses = node.operator === 'void' ? lossesIn(project, file.ts(node.argument), allow) : [];
        for (const loss of losses) if (!allowVoid || loss.kind === 'neverRun') report(loss, 'voided');
      },
      ArrowFunctionExpression: checkInline,
      FunctionExpression: checkInline,
      CallExpression(node) {
        node.arguments.forEach(checkNamed);
        for (const loss of ignoredByThen(project, file.ts(node) as ts.CallExpression, allow))
          report(loss, 'ignoredByThen');
      },
      NewExpression: (node) => node.arguments.forEach(checkNamed),
      VariableDeclarator: (node) => checkNamed(node.id.typeAnnotation ? node.init : null),
      JSXExpressionContainer: (node) => checkNamed(node.parent.type === T.JSXAttribute ? node.expression : null),
      Property: (node) =>
        checkNamed(node.parent.type === T.ObjectExpression && node.value.type === T.Identifier ? node.value : null),
    };
  },
});
