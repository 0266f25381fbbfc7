// The suggestions of no-ignored-error.
import * as ts from '../../compiler';
import { referencesTo, variableOf } from '../../compiler/symbols';
import { equalityOf, memberOf, skipWrappers } from '../../compiler/syntax';
import type { LintedFile } from '../../host/linted-file';
import { destructuredPart } from '../../recognition/fields';
import { guardOf } from '../../recognition/guards';
import type { ResultType } from '../../recognition/results';
import { failureTestOf } from '../failure-test';
import { returnExit, throwExit, type FailureExit } from '../return-error';
import { styleOf, type Edit } from '../style';
import { suggestions, type Fixes } from '../suggestions';
import { checkError } from './check-error';
import { fillFailureBranch, type IgnoredGuard } from './failure-branch';

export const suggestionMessages = {
  returnError: 'If it fails, return its error.',
  throwError: 'If it fails, throw its error.',
  addBranch: 'Add a branch for the failure.',
};

export interface IgnoredError {
  readonly result: ResultType;
  /** The variable name or the pattern that receives the Result, or the expression itself where nothing does. */
  readonly holder: ts.Node;
  /** The test whose failure branch is missing or does nothing. There is none where only the value is read. */
  readonly guard?: IgnoredGuard & { readonly how: string };
}

/** Puts a `return` or a `throw` in the failure branch of a guard. */
function exitInBranch(
  file: LintedFile,
  result: ResultType,
  guard: IgnoredGuard,
  keyword: FailureExit['keyword'],
): Edit[] | undefined {
  const { project, source } = file;
  const test = result.isWhole ? failureTestOf(file, guard.node, result) : undefined;
  // Without `strictNullChecks`, the guard may not narrow the Result to the members that have an error.
  if (!test || (test.narrows && !project.program.hasStrictNullChecks && !ts.isCallExpression(guard.test)))
    return undefined;
  const isErrorTested = ts.isIdentifier(guard.test) && destructuredPart(project, guard.test)?.part === 'error';
  const subject = guardOf(project, guard.test)?.subject;
  const holder = subject && variableOf(project, skipWrappers(subject));
  if (!holder && !isErrorTested) return undefined;
  // The exit narrows the Result to a success, and a later comparison with a failure's tag would not compile.
  const isComparedLater = (name: ts.Node): boolean => name.pos >= guard.node.end && !!equalityOf(name.parent.parent);
  if (holder && referencesTo(project, holder).some(isComparedLater)) return undefined;

  const failure = isErrorTested ? { ...test, failureTypes: [] } : test;
  const exit = (keyword === 'return' ? returnExit : throwExit)(file, guard.node, failure);
  const variable = holder?.text ?? '';
  // Where a reply has several error properties, the guard narrows it to the one that it tests.
  const isOneOfSeveral = test.testedKeys?.includes(memberOf(guard.test)?.name ?? '');
  const line = exit?.write(isErrorTested || isOneOfSeveral ? guard.test.getText() : test.error(variable), variable);
  const edits = line ? fillFailureBranch(file, guard, true, line + styleOf(source).semi) : undefined;
  return edits && [...edits, ...(exit?.edits ?? [])];
}

export function fixIgnoredError(
  file: LintedFile,
  ignored: IgnoredError,
): Fixes<keyof typeof suggestionMessages>['suggest'] {
  const { result, holder, guard } = ignored;
  const exitBy = (keyword: FailureExit['keyword']): Edit[] | undefined =>
    guard ? exitInBranch(file, result, guard, keyword) : checkError(file, holder, result, keyword);
  const isStored = ts.isIdentifier(holder) || !ts.isExpression(holder);
  return suggestions({
    returnError: exitBy('return'),
    throwError: exitBy('throw'),
    addBranch: guard?.how === 'successOnly' && fillFailureBranch(file, guard, isStored, '// TODO: handle the error'),
  });
}
