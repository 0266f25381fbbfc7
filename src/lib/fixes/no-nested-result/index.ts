// The advice and the suggestions of no-nested-result.
import type { Nesting, NestingSite } from '../../analysis/no-nested-result/nested-results';
import type { LintedFile } from '../../host/linted-file';
import type { WrappedValue } from '../../flow/wrapped-values';
import { quotedName } from '../advice';
import { suggestions, type Fixes } from '../suggestions';
import { adviceToUnnest, failWith, unnest } from './unnest';

export const suggestionMessages = {
  flatten: 'Use `{{word}}`.',
  unwrap: 'Remove the outer success.',
  removeWrapper: 'Remove the wrapper.',
};

type MessageId = keyof typeof suggestionMessages;

export function fixNestedResult(file: LintedFile, nesting: Nesting, site: NestingSite): Fixes<MessageId> {
  const edit = unnest(file, nesting, site);
  return {
    advice: adviceToUnnest(file, nesting, site, edit),
    suggest: suggestions(
      site === 'ok' ? { unwrap: edit } : edit?.word === '' ? { removeWrapper: edit } : { flatten: edit },
    ),
  };
}

/** For an error that was made the value of a success. */
export function fixErrorAsSuccess(file: LintedFile, error: WrappedValue): Fixes<MessageId> {
  const { call, node } = error;
  const fail = quotedName(file, node, call, 'err', 'a failure');
  return {
    advice: call.operator.role === 'generator' ? 'Write `return yield*`.' : `Fail with ${fail}.`,
    suggest: suggestions({ flatten: failWith(file, error) }),
  };
}
