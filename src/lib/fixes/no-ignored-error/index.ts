// The suggestions of no-ignored-error.
import type { LintedFile } from '../../host/linted-file';
import { suggestions, type Fixes } from '../suggestions';
import { addFailureBranch, leaveWithError, type IgnoredError } from './notice-failure';

export const suggestionMessages = {
  addBranch: 'Add a branch for the failure.',
  throwError: 'Throw `{{word}}` when there is one.',
  returnError: 'Return `{{word}}` when there is one.',
};

export function fixIgnoredError(
  file: LintedFile,
  ignored: IgnoredError,
): Fixes<keyof typeof suggestionMessages>['suggest'] {
  return suggestions({
    addBranch: addFailureBranch(file, ignored),
    throwError: leaveWithError(file, ignored, 'throw'),
    returnError: leaveWithError(file, ignored, 'return'),
  });
}
