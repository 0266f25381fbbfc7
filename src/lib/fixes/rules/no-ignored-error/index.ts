// The advice and the suggestions of no-ignored-error.
import type { BlindBranch } from '../../../analysis/no-ignored-error/branches';
import type { IgnoredFailure } from '../../../analysis/no-ignored-error/ignored-failures';
import * as ts from '../../../compiler';
import { isPattern } from '../../../compiler/patterns';
import { referencesTo, variableOf } from '../../../compiler/symbols';
import { equalityOf, isNot, memberOf, outermostWrapper, skipWrappers } from '../../../compiler/syntax';
import type { LintedFile } from '../../../host/linted-file';
import { destructuredPart } from '../../../recognition/fields';
import { guardOf } from '../../../recognition/guards';
import { type FailureCheck, failureCheckAt } from '../../failure-check';
import { type Fixes, fixes } from '../../suggestions';
import { block } from '../../text/statements';
import { afterTrailingComments, type Edit, indentOf, insertAt, replace, styleOf } from '../../text/style';
import { writerFor } from '../../writer';
import { insertCheck } from './insert-check';

export const ignoredErrorSuggestions = {
  yieldIt: 'If it fails, pass the failure on with `yield*`.',
  returnError: 'If it fails, return its error.',
  throwError: 'If it fails, throw its error.',
  addBranch: 'Add a branch for the failure.',
};

const MESSAGE_IDS = { inPlace: 'addBranch', yield: 'yieldIt', return: 'returnError', throw: 'throwError' } as const;

/** Puts the branch of a check in an `if` that tests nothing but the Result: in its empty failure branch, or in a new `else`. */
function fillFailureBranch(
  file: LintedFile,
  { node, test, isTrueOnFailure: isTestTrueOnFailure }: BlindBranch,
  check: FailureCheck,
): Edit[] | undefined {
  const { project, source } = file;
  let condition = outermostWrapper(test);
  let isTrueOnFailure = isTestTrueOnFailure;
  for (; isNot(condition.parent); condition = outermostWrapper(condition.parent)) isTrueOnFailure = !isTrueOnFailure;
  if (!ts.isIfStatement(node) || node.expression !== condition) return undefined;

  const isErrorTested = ts.isIdentifier(test) && destructuredPart(project, test)?.part === 'error';
  const subject = guardOf(project, test)?.subject;
  const holder = subject && variableOf(project, skipWrappers(subject));
  if (!subject && !isErrorTested) return undefined;
  // Without `strictNullChecks`, the guard may not narrow the Result to the members that have an error.
  const isNarrowed = !check.test.narrows || project.program.hasStrictNullChecks || ts.isCallExpression(test);
  // The exit narrows the Result to a success, and a later comparison with a failure's tag would not compile.
  const isComparedLater = (name: ts.Node): boolean => name.pos >= node.end && !!equalityOf(name.parent.parent);
  const canRead = holder ? isNarrowed && !referencesTo(project, holder).some(isComparedLater) : isErrorTested;
  if (check.exit !== 'inPlace' && !canRead) return undefined;
  // Where a reply has several error properties, the guard narrows it to the one that it tests.
  const isOneOfSeveral = check.test.errorKeys?.includes(memberOf(test)?.name ?? '');
  const line = check.branch(holder?.text ?? '', isErrorTested || isOneOfSeveral ? test.getText() : undefined);

  const es = file.es(node);
  const indent = indentOf(source, es);
  const body = block(file, [line], indent);
  const branch = isTrueOnFailure ? node.thenStatement : node.elseStatement;
  if (branch)
    return /^\{\s*\}$/.test(branch.getText()) ? [replace(file.es(branch), body), ...check.exitEdits] : undefined;
  if (ts.isBlock(node.thenStatement)) return [insertAt(es.range[1], ` else ${body}`), ...check.exitEdits];
  // A comment needs braces, as does code that more code follows.
  const needsBraces = source.getTokenAfter(es)?.loc.start.line === es.loc.end.line || check.exit === 'inPlace';
  const added = `${styleOf(source).eol}${indent}else ${needsBraces ? body : line}`;
  return ts.isExpressionStatement(node.thenStatement)
    ? [insertAt(afterTrailingComments(source, es), added), ...check.exitEdits]
    : undefined;
}

export function fixIgnoredError(
  file: LintedFile,
  ignored: IgnoredFailure,
): Fixes<keyof typeof ignoredErrorSuggestions> {
  const { result, holder, guard, filter } = ignored;
  const at = guard?.node ?? holder;
  const data = { test: writerFor(file, at, result).test('err')?.description ?? 'it' };
  // A failure branch that has code or a comment in it is not replaced.
  const hasBranch = !!guard && !['successOnly', 'sharedBranch', 'sameValue'].includes(guard.how);
  function editsFor(check: FailureCheck): Edit[] | undefined {
    const filled =
      guard && (result.isWhole || check.exit === 'inPlace') ? fillFailureBranch(file, guard, check) : undefined;
    return filled ?? (hasBranch ? undefined : insertCheck(file, holder, guard?.node, check));
  }
  const checks = ([undefined, 'inPlace'] as const).flatMap(
    (exit) => (!filter && failureCheckAt(file, at, [result], { isDestructured: isPattern(holder), exit })) || [],
  );
  return fixes<keyof typeof ignoredErrorSuggestions>(
    data,
    Object.fromEntries(checks.map((check) => [MESSAGE_IDS[check.exit], editsFor(check)])),
  );
}
