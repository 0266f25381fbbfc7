// What to do about a throw that escapes a callback, and the edits that do it.
import { isGenerator } from '../../compiler/syntax';
import { operatorFor } from '../../dialects/model';
import type { CallbackEscape } from '../../analysis/no-throw-in-map/callback-escapes';
import type { LintedFile } from '../../host/linted-file';
import { callbackReturnOf } from '../../recognition/callback-returns';
import { typedName } from '../advice';
import { libraryToReturn } from '../failure-code';
import { spell } from '../names';
import { renameOperator, type Proposal } from '../operator-code';
import { makesError } from '../failure-in-callback';
import { catchInstead, returnDefect, returnError, returnFailure } from './replace-throw';
import type { Edit } from '../style';

export interface ThrowAdvice {
  readonly advice: string;
  readonly proposals: {
    readonly returnFailure: Proposal | undefined;
    readonly returnError: Edit[] | undefined;
    readonly catchInstead: Proposal | undefined;
    readonly returnDefect: Proposal | undefined;
  };
}

/** How to fail properly. It is empty where the callback may not fail at all, as in a finalizer. */
function wayToFail(file: LintedFile, site: CallbackEscape, edit: ReturnType<typeof returnFailure>): string {
  const { call, library, node, slot, callback, inline } = site;
  const write = (code: string | undefined, operator?: string): string => {
    const exit = code ? `write \`return ${code}(...)\`` : 'return a failure';
    return operator
      ? `Use \`${operator}\` and ${exit} instead.`
      : `${exit.charAt(0).toUpperCase()}${exit.slice(1)} instead.`;
  };
  if (edit) return write(edit.word, edit.operator);
  if (makesError(site)) return 'Return the error instead.';
  const { role, flattens, instead, flatTwin } = call?.operator ?? {};
  if (role === 'try') return `Remove \`${call?.operator.catchesUnless}\`, so that it is caught.`;
  const twin = (name: string | undefined): string | undefined => call && renameOperator(file, call, name)?.word;
  const wrapper = role === 'ok' && twin(instead);
  if (wrapper) return `Use \`${wrapper}\`, which catches it.`;

  const fail = typedName(file, node, library, 'err');
  if (isGenerator(inline?.fn ?? callback) && !(role === 'generator' && flattens))
    return write(fail && `yield* ${fail}`);
  const allowed = callbackReturnOf(file.project, node, callback);
  const isAsked = !!allowed?.result && (!!call || allowed.result.isWhole);
  if (isAsked && allowed.errors === 'fixed' && allowed.result?.errors.length === 0) return '';
  if (isAsked || (allowed && (flattens || role === 'flat-map' || role === 'recover' || role === 'generator'))) {
    const asked = inline ? libraryToReturn(file.project, inline.fn, library, allowed) : allowed?.result;
    return write(typedName(file, node, asked ?? library, 'err'));
  }
  const next = slot === 'error' || role === 'fallback' ? 'recover' : 'flat-map';
  const step = call && (twin(flatTwin) ?? typedName(file, node, library, next));
  if (step) return write(fail, step);
  return `Do what can fail in a step of its own${fail ? `, with \`${fail}\`` : ''}.`;
}

/** A callback that cannot return a defect is made to fail, and a later step turns that failure into one. */
function wayToDie(file: LintedFile, site: CallbackEscape, edit: Proposal | undefined): string | undefined {
  const { call, library, node, escape } = site;
  const die = operatorFor(library.carrier, 'die');
  if (!die) return undefined;
  const isIndirect = !edit && (makesError(site) || !!call?.operator.instead || escape.chain.length > 0);
  const name = isIndirect
    ? spell(file, file.es(node), library, die.instead)?.code
    : (edit?.word ?? typedName(file, node, library, 'die'));
  return name && `If a defect is meant, ${isIndirect ? 'follow that' : 'say so'} with \`${name}\`.`;
}

export function adviceOnThrow(file: LintedFile, site: CallbackEscape): ThrowAdvice {
  const { library, node, escape } = site;
  const proposals = {
    returnFailure: returnFailure(file, site),
    returnError: returnError(file, site),
    catchInstead: catchInstead(file, site),
    returnDefect: returnDefect(file, site),
  };
  const wrapper = escape.chain.length > 0 && !proposals.catchInstead && typedName(file, node, library, 'try');
  const sentences = [
    wrapper ? `Catch it with \`${wrapper}\`, or return a failure.` : wayToFail(file, site, proposals.returnFailure),
    wayToDie(file, site, proposals.returnDefect),
  ];
  return { advice: sentences.filter(Boolean).join(' ') || 'Handle it inside the callback.', proposals };
}
