// The advice and the suggestion of no-throw-in-result-function.
import type { ThrowsBesideResult } from '../../analysis/no-throw-in-result-function/throws-beside-result';
import type * as ts from '../../compiler';
import { typeOf } from '../../compiler/types';
import type { LintedFile } from '../../host/linted-file';
import { type Fixes, fixes } from '../suggestions';
import { wrapExit } from '../text/statements';
import { writerFor } from '../writer';
import { returnedFailureOf } from '../writer/returned-failures';

export function fixThrowInResultFunction(
  file: LintedFile,
  { fn, result }: ThrowsBesideResult,
  statement: ts.ThrowStatement,
): Fixes<'returnFailure'> {
  const name = writerFor(file, statement, result).name('err');
  const failure = returnedFailureOf(file, statement, fn, [typeOf(file.project, statement.expression)]);
  const returnFailure = failure && [...wrapExit(file, statement, (error) => failure.write(error)), ...failure.edits];
  return fixes({ failure: name ? `\`${name}(...)\`` : 'a failure' }, { returnFailure });
}
