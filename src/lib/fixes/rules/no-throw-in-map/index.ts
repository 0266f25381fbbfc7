// The advice and the suggestions of no-throw-in-map.
import type { CallbackEscape } from '../../../analysis/no-throw-in-map/callback-escapes';
import { isAsync } from '../../../compiler/syntax';
import { contextualTypeOf, returnTypesOf, typeOf } from '../../../compiler/types';
import type { LintedFile } from '../../../host/linted-file';
import { callbackReturnOf, needsPromise } from '../../../recognition/callback-returns';
import { type Fixes, fixes } from '../../suggestions';
import { type Edit, replace } from '../../text/style';
import { writerFor } from '../../writer';
import { areAmong, staysPromised } from '../../writer/callback-results';
import { renameOperator } from '../../writer/swaps';
import { returnInstead } from './return-failure';

export const throwInMapSuggestions = {
  returnFailure: 'Return it as a failure.',
  returnError: 'Return the error.',
  catchInstead: 'Make it a failure with `{{name}}`.',
  returnDefect: 'Keep it a defect, with `{{name}}`.',
};

/** Whether what the callback returns is the error itself, as in a map-error. */
function makesError({ call, slot }: CallbackEscape): boolean {
  const { role, flattens } = call?.operator ?? {};
  return (
    slot === 'mapper' || role === 'err' || (slot === 'error' && !flattens && (role === 'map' || role === 'map-error'))
  );
}

/** `throw x` becomes `return x`, in a callback whose return value is the error. */
function returnError(file: LintedFile, site: CallbackEscape): Edit[] | undefined {
  const { project, source } = file;
  const { fn, statement } = site.inline ?? {};
  if (!fn || !statement || staysPromised(fn, site.call?.operator)) return undefined;
  const types = [typeOf(project, statement.expression)];
  const allowed = callbackReturnOf(project, site.node, fn);
  if (!allowed || allowed.result || (needsPromise(project, allowed) && !isAsync(fn))) return undefined;
  const expected = fn.type ? typeOf(project, fn) : allowed.errors === 'fixed' && contextualTypeOf(project, fn);
  if (expected && !areAmong(project, types, returnTypesOf(project, expected))) return undefined;
  const writer = writerFor(file, statement, site.library);
  if (writer.make('err') && !writer.make('err', { types })) return undefined;
  return [replace(source.getFirstToken(file.es(statement)) ?? file.es(statement), 'return')];
}

export function fixThrowInMap(file: LintedFile, site: CallbackEscape): Fixes<keyof typeof throwInMapSuggestions> {
  const { call, library, node, escape } = site;
  const writer = writerFor(file, node, library);
  const isMapper = makesError(site);
  const returnFailure = isMapper ? undefined : returnInstead(file, site, 'err');
  const catchInstead = call?.operator.role === 'ok' ? renameOperator(file, call, call.operator.instead) : undefined;

  function advice(): string {
    if (catchInstead) return `Use \`${catchInstead.name}\`, which catches it.`;
    if (escape.chain.length > 0 && writer.name('try'))
      return `Catch it with ${writer.quoted('try', '')}, or return a failure.`;
    if (isMapper) return 'Return the error instead.';
    if (!returnFailure) return `Fail with ${writer.quoted('err', 'a failure')} instead, in a step that can return one.`;
    const exit = returnFailure.name ? `\`${returnFailure.name}(...)\`` : 'a failure';
    return returnFailure.operator
      ? `Use \`${returnFailure.operator}\` and return ${exit} instead.`
      : `Return ${exit} instead.`;
  }
  const die = writer.name('die');
  return fixes(
    { advice: die ? `${advice()} If a defect is meant, say so with \`${die}\`.` : advice() },
    {
      returnFailure,
      returnError: isMapper && returnError(file, site),
      catchInstead,
      returnDefect: !!die && returnInstead(file, site, 'die'),
    },
  );
}
