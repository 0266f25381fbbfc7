import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T } from '../lib/host/estree';
import * as ts from '../lib/compiler';
import { createRule } from '../lib/host/create-rule';
import { calledAs } from '../lib/fixes/advice';
import { fixIgnoredError, suggestionMessages } from '../lib/fixes/no-ignored-error';
import { searchIn, searchOptions } from '../lib/analysis/losses/fate';
import { idleHandlerOf } from '../lib/analysis/losses/idle-handlers';
import { ignoredIn, type IgnoredFailure } from '../lib/analysis/no-ignored-error/ignored-failures';
import { isValueWord, mayTakeValue, subjectsOfIdle } from '../lib/analysis/losses/outcome-sites';
import { outcomeAt } from '../lib/analysis/losses/outcomes';
import { errorTypesText } from '../lib/recognition/message-text';
import { skipAwait } from '../lib/compiler/syntax';

const messages = {
  successOnly:
    'Only the success of this {{name}} has a branch, so after a failure{{errors}} the code carries on in silence. Add a branch for the failure, with a comment in it if there is nothing to do.',
  emptyBranch:
    'The branch for the failure{{errors}} of this {{name}} is empty. Handle the failure there, or say in a comment there why it does not matter.',
  bareExit:
    'The branch for the failure{{errors}} of this {{name}} leaves without a trace of it. Pass the failure on or log it, or say in a comment there why it does not matter.',
  valueOnly:
    'Only the value of this {{name}} is taken, so a failure{{errors}} looks like an empty answer. Take {{field}} too and test it.',
  idleHandler:
    'This handler of `{{operator}}` turns every failure{{errors}} into nothing. Log the error or pass it on, or say in a comment inside the handler why it does not matter.',
  mirroredHandler:
    'This handler of `{{operator}}` does only what a success does too, so a failure{{errors}} leaves no trace. Log the error or pass it on, or say in a comment inside the handler why it does not matter.',
};

export default createRule({
  name: 'no-ignored-error',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a Result while its failure is neither seen nor waived' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...searchOptions,
          checkBareExits: { type: 'boolean', description: 'Whether a failure branch that only leaves is reported.' },
          checkOwnFunctions: {
            type: 'boolean',
            description: "Whether taking only the value is reported for the project's own Result types too.",
          },
          checkSync: { type: 'boolean', description: 'Whether synchronous Results are judged too.' },
        },
      },
    ],
    defaultOptions: [
      { allow: [] as string[], checkBareExits: false, checkOwnFunctions: false, checkSync: false, readCallees: true },
    ],
    messages: { ...messages, ...suggestionMessages },
  },
  create(context, file, options) {
    const { project } = file;
    const search = searchIn(project, options);
    const judged = new Set<ts.Node>();

    function locate({ guard, origin, outcome }: IgnoredFailure): TSESTree.SourceLocation {
      // Several names can take their Results from one list, so each stands for its own.
      const isShared = ts.isBindingElement(outcome.holder.parent) && !ts.isArrayLiteralExpression(origin.parent);
      if (!guard)
        return file.squiggle(isShared || ts.isParameter(outcome.holder.parent) ? outcome.holder : skipAwait(origin));
      const { node, test } = guard;
      return ts.isBinaryExpression(node) ? file.squiggle(test) : file.head(file.es(node), file.es(node.expression));
    }

    function checkOutcome(site: ts.Node): void {
      const outcome = outcomeAt(project, site);
      if (!outcome || judged.has(outcome.holder) || outcome.holder.getSourceFile() !== site.getSourceFile()) return;
      judged.add(outcome.holder);
      const ignored = ignoredIn(search, outcome, site, options);
      // One condition can test several Results.
      if (!ignored || (ignored.guard && judged.has(ignored.guard.node))) return;
      if (ignored.guard) judged.add(ignored.guard.node);
      const { carrier } = ignored.result;
      const field = /^\D/.test(carrier.fields?.err ?? '') ? `\`${carrier.fields?.err}\`` : 'the error';
      context.report({
        loc: locate(ignored),
        messageId: ignored.guard?.how ?? 'valueOnly',
        data: { name: carrier.name, errors: errorTypesText(project, ignored.result), field },
        suggest: fixIgnoredError(file, { result: ignored.result, holder: outcome.holder, guard: ignored.guard }),
      });
    }

    const checkGuard = (node: TSESTree.Node): void =>
      subjectsOfIdle(project, file.ts(node), options).forEach(checkOutcome);
    const checkPattern = (node: TSESTree.Node): void => {
      const pattern = file.ts(node);
      if (mayTakeValue(project, pattern, options)) checkOutcome(pattern);
    };

    return {
      IfStatement: checkGuard,
      SwitchStatement: checkGuard,
      ExpressionStatement: ({ expression }) => void (expression.type === T.LogicalExpression && checkGuard(expression)),
      ObjectPattern: checkPattern,
      ArrayPattern: checkPattern,
      MemberExpression({ object, property }) {
        const key = property.type === T.Literal ? property.raw : property.type === T.Identifier && property.name;
        const owner = key && isValueWord(project, key) ? (file.ts(object) as ts.Node | undefined) : undefined;
        if (owner) checkOutcome(owner);
      },
      CallExpression(node) {
        const call = file.ts(node);
        const idle = ts.isCallExpression(call) ? idleHandlerOf(search, call, options) : undefined;
        if (!idle) return;
        context.report({
          loc: file.squiggle(file.has(idle.handler) ? idle.handler : call),
          messageId: idle.how,
          data: { operator: calledAs(idle.call), errors: errorTypesText(project, idle.result) },
        });
      },
    };
  },
});
