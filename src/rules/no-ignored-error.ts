import type { TSESTree } from '@typescript-eslint/utils';
import { keepsOnlySuccesses } from '../lib/analysis/no-ignored-error/filters';
import { type IgnoredFailure, ignoredFailureAt } from '../lib/analysis/no-ignored-error/ignored-failures';
import { silentHandlerOf } from '../lib/analysis/no-ignored-error/silent-handlers';
import { isValueKey, mayTakeValue, subjectsOfGuard } from '../lib/analysis/no-ignored-error/sites';
import { unjoinedForkAt } from '../lib/analysis/no-ignored-error/unjoined-forks';
import * as ts from '../lib/compiler';
import { variableOf } from '../lib/compiler/symbols';
import { isLogical, memberOf, skipParentheses, skipWrappers } from '../lib/compiler/syntax';
import { fixIgnoredError, ignoredErrorSuggestions } from '../lib/fixes/rules/no-ignored-error';
import { calledAs } from '../lib/fixes/writer/spelling';
import { lossContext, lossOptionsSchema } from '../lib/flow/failures/context';
import { builtInNamedAt } from '../lib/flow/syntax/built-ins';
import { createRule } from '../lib/host/create-rule';
import { nameNodeOf } from '../lib/recognition/calls';
import { errorTypesText } from '../lib/recognition/message-text';

const messages = {
  successOnly:
    'Only the success of this {{name}} has a branch, so after a failure{{errors}} the code continues silently. Add a branch for the failure, with a comment in it if there is nothing to do.',
  successOnlyInTry:
    'Only the success of this {{name}} has a branch. A failure{{errors}} is returned, not thrown, so the `catch` does not run for it. Add a branch for the failure.',
  emptyBranch:
    'The branch for the failure{{errors}} of this {{name}} is empty. Handle the failure there, or say in a comment there why it does not matter.',
  bareExit:
    'The branch for the failure{{errors}} of this {{name}} exits without reporting it. Pass the failure on or log it, or say in a comment there why it does not matter.',
  sharedBranch:
    'This test sends a failure{{errors}} of the {{name}} the same way as some successes, so nothing can tell them apart. Test for the failure on its own first.',
  sameValue:
    'A failure{{errors}} gives a value here that a success can give too, so it looks like missing data. Log the error or pass it on, or say in a comment why it does not matter.',
  filtered:
    'Only the successes of this list are kept, so each failure{{errors}} disappears silently. Log or count the failures too.',
  valueOnly:
    'Only the value of this {{name}} is read, so a failure{{errors}} looks like missing data. Test {{test}} first.',
  emptyValue:
    'A failure{{errors}} becomes an empty value here, so it looks like a success. Log the error or pass it on, or say in a comment why it does not matter.',
  emptyValueWritten:
    'A failure{{errors}} becomes an empty value here, which a later call receives as if it were the real data. Pass the failure on, or fall back only for the error that means "not found".',
  silentHandler:
    'This handler of `{{operator}}` turns every failure{{errors}} into nothing. Log the error or pass it on, or say in a comment inside the handler why it does not matter.',
  mirroredHandler:
    'This handler of `{{operator}}` does only what a success does too, so a failure{{errors}} leaves no trace. Log the error or pass it on, or say in a comment inside the handler why it does not matter.',
  unjoinedFork:
    '`{{operator}}` starts work that can fail{{errors}}, and nothing waits for it. Log or handle the error before you fork, or keep what it returns and join it.',
};

export default createRule({
  name: 'no-ignored-error',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a Result while its failure is neither handled nor waived' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...lossOptionsSchema,
          checkBareExits: { type: 'boolean', description: 'Whether a failure branch that only exits is reported.' },
          checkEmptyValues: {
            type: 'boolean',
            description: 'Whether every failure that becomes an empty value is reported, wherever that value goes.',
          },
          checkOwnFunctions: {
            type: 'boolean',
            description: "Whether taking only the value is reported for the project's own Result types too.",
          },
          checkSync: { type: 'boolean', description: 'Whether synchronous Results are checked too.' },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [] as string[],
        checkBareExits: false,
        checkEmptyValues: false,
        checkOwnFunctions: false,
        checkSync: false,
        readCallees: true,
      },
    ],
    messages: { ...messages, ...ignoredErrorSuggestions },
  },
  create(context, file, options) {
    const { project } = file;
    const analysis = { ...options, ...lossContext(project, options) };
    const checked = new Set<ts.Node>();
    const reported = new Set<ts.Node>();

    function locate({ guard, filter, origin, holder }: IgnoredFailure): TSESTree.SourceLocation {
      if (filter) return file.squiggle(memberOf(filter.expression)?.nameNode ?? filter);
      // Several names can take their Results from one list or chain, so each stands for its own.
      if (!guard) return file.squiggle(origin.path.length > 0 || ts.isParameter(holder.parent) ? holder : origin.node);
      const { node, test } = guard;
      const isStatement = ts.isIfStatement(node) || ts.isSwitchStatement(node);
      return isStatement ? file.head(node, node.expression) : file.squiggle(test);
    }

    function checkResult(site: ts.Node, isList = false): void {
      const key = variableOf(project, skipWrappers(site)) ?? site;
      if (checked.has(key) && !isList) return;
      if (!isList) checked.add(key);
      const ignored = ignoredFailureAt(analysis, skipWrappers(site), isList);
      // One condition can test several Results, and one Result can be reached from several places.
      const mistake = ignored && (ignored.guard?.node ?? ignored.filter ?? ignored.holder);
      if (!mistake || reported.has(mistake) || mistake.getSourceFile() !== file.root || !file.isUserCode(mistake))
        return;
      reported.add(mistake);
      const { data, suggest } = fixIgnoredError(file, ignored);
      context.report({
        loc: locate(ignored),
        messageId: ignored.how,
        data: { ...data, name: ignored.result.carrier.name, errors: errorTypesText(project, ignored.result) },
        suggest,
      });
    }

    function checkGuard(node: ts.Node): void {
      for (const subject of subjectsOfGuard(project, node)) checkResult(subject);
    }
    function checkPattern(pattern: ts.Node): void {
      if (mayTakeValue(analysis, pattern)) checkResult(pattern);
    }
    function checkMember(object: ts.Node, key: ts.Node): void {
      const isKnown =
        ts.isLiteralExpression(key) || (ts.isIdentifier(key) && ts.isPropertyAccessExpression(key.parent));
      if (isKnown && isValueKey(project, key.text)) checkResult(skipParentheses(object));
    }

    return {
      IfStatement: checkGuard,
      SwitchStatement: checkGuard,
      ConditionalExpression: checkGuard,
      ObjectBindingPattern: checkPattern,
      ArrayBindingPattern: checkPattern,
      ExpressionStatement(statement) {
        const expression = skipParentheses(statement.expression);
        if (isLogical(expression)) return checkGuard(expression);
        const fork = unjoinedForkAt(analysis, expression);
        if (!fork) return;
        const data = { operator: calledAs(fork.call), errors: errorTypesText(project, fork.result) };
        context.report({ loc: file.squiggle(nameNodeOf(fork.call, expression)), messageId: 'unjoinedFork', data });
      },
      PropertyAccessExpression: (node) => checkMember(node.expression, node.name),
      ElementAccessExpression: (node) => checkMember(node.expression, node.argumentExpression),
      CallExpression(call) {
        const builtIn = builtInNamedAt(call);
        if (builtIn && keepsOnlySuccesses(project, builtIn)) checkResult(builtIn.input, true);
        const silent = silentHandlerOf(analysis, call);
        if (!silent) return;
        context.report({
          loc: file.squiggle(file.has(silent.handler) ? silent.handler : call),
          messageId: silent.how,
          data: { operator: calledAs(silent.call), errors: errorTypesText(project, silent.result) },
        });
      },
    };
  },
});
