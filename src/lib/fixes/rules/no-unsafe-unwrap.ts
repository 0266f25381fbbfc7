// The advice and the suggestion of no-unsafe-unwrap.
import type { Unwrap } from '../../analysis/no-unsafe-unwrap/unguarded-unwraps';
import type { LintedFile } from '../../host/linted-file';
import { type Fixes, fixes, type Proposal } from '../suggestions';
import { parameterNames } from '../text/names';
import { block, HANDLE_ERROR_TODO } from '../text/statements';
import { indentOf, replace, styleOf } from '../text/style';
import { adviceToTest, writerFor } from '../writer';
import { operandOf } from '../writer/calls';

/** Replaces an unwrap with a match call that throws explicitly. */
function matchInstead(file: LintedFile, { call, result }: Unwrap): Proposal | undefined {
  const { source } = file;
  const { semi, step } = styleOf(source);
  const [node, subject] = [file.es(call.node), call.subject && file.es(call.subject)];
  const match = writerFor(file, call.node, result).match();
  if (!subject || !match || source.getCommentsInside(node).length > source.getCommentsInside(subject).length)
    return undefined;
  const names = parameterNames(file, call.node);
  const indent = indentOf(source, node);
  const onError = block(file, [HANDLE_ERROR_TODO, `throw ${names.err}${semi}`], indent + step);
  const handlers = { ok: { code: `(${names.ok}) => ${names.ok}` }, err: { code: `(${names.err}) => ${onError}` } };
  return {
    name: match.name,
    edits: [...match.edits, replace(node, match.write(operandOf(file, subject), handlers, indent))],
  };
}

export function fixUnsafeUnwrap(file: LintedFile, unwrap: Unwrap): Fixes<'handle'> {
  const { call, result } = unwrap;
  const wantsValue = call.operator.role === 'unwrap';
  const test =
    result.carrier.timing === 'eager'
      ? adviceToTest(writerFor(file, call.node, result).test(wantsValue ? 'ok' : 'err'))
      : 'Await it and test the Result';
  return fixes({ test }, { handle: wantsValue && matchInstead(file, unwrap) });
}
