// Edits that replace a `throw` in a callback with what it means: a failure, or a defect.
import type { CallbackEscape } from '../../analysis/no-throw-in-map/callback-escapes';
import { isAsync } from '../../compiler/syntax';
import { contextualTypeOf, typeOf } from '../../compiler/types';
import type { LintedFile } from '../../host/linted-file';
import { callbackReturnOf, needsPromise } from '../../recognition/callback-returns';
import { chainTakes, isAmong } from '../added-error';
import { canBeMade, staysPromised, type FailureReturn } from '../failure-code';
import { defectInCallback, failureInCallback, makesError, wrapExit, type InlineCallback } from '../failure-in-callback';
import { renameOperator, spellConstructor, type Proposal } from '../operator-code';
import { replace, type Edit } from '../style';

type Inline = NonNullable<CallbackEscape['inline']>;

function replaceThrow(
  file: LintedFile,
  site: CallbackEscape,
  find: (callback: InlineCallback, statement: Inline['statement']) => FailureReturn | undefined,
): (Proposal & { operator?: string }) | undefined {
  const { inline } = site;
  const found = inline && find({ ...site, fn: inline.fn }, inline.statement);
  return found && { ...found, edits: [...wrapExit(file, inline.statement, found.write), ...found.edits] };
}

/** `throw x` becomes `return err(x)`. */
export function returnFailure(file: LintedFile, site: CallbackEscape): ReturnType<typeof replaceThrow> {
  return replaceThrow(file, site, (callback, statement) =>
    failureInCallback(file, callback, statement, [typeOf(file.project, statement.expression)]),
  );
}

/** `throw x` becomes `return Effect.die(x)`, which has the same outcome. */
export function returnDefect(file: LintedFile, site: CallbackEscape): Proposal | undefined {
  return replaceThrow(file, site, (callback, statement) => defectInCallback(file, callback, statement));
}

/** `throw x` becomes `return x`, in a callback whose return value is the error. */
export function returnError(file: LintedFile, site: CallbackEscape): Edit[] | undefined {
  const { project, source } = file;
  const { fn, statement } = site.inline ?? {};
  if (!fn || !statement || !makesError(site) || staysPromised(fn, site.call?.operator)) return undefined;
  const error = typeOf(project, statement.expression);
  const allowed = callbackReturnOf(project, site.node, fn);
  if (!allowed || allowed.result || (needsPromise(project, allowed) && !isAsync(fn))) return undefined;

  const expected = fn.type ? typeOf(project, fn) : allowed.errors === 'fixed' && contextualTypeOf(project, fn);
  const known = expected ? expected.getCallSignatures().map((signature) => signature.getReturnType()) : undefined;
  const fail = spellConstructor(file, statement, site.library, 'err');
  if (known && !isAmong(project, error, known)) return undefined;
  if (fail && (fail.arity !== 1 || !canBeMade(project, fail, error))) return undefined;
  const node = file.es(statement);
  return chainTakes(project, site.node, error) ? [replace(source.getFirstToken(node) ?? node, 'return')] : undefined;
}

/** Swaps a wrapper that lets a rejection out for the one that catches it. */
export function catchInstead(file: LintedFile, { call, node }: CallbackEscape): Proposal | undefined {
  return call?.operator.role === 'ok' && chainTakes(file.project, node, undefined)
    ? renameOperator(file, call, call.operator.instead)
    : undefined;
}
