// The advice and the suggestions of no-unhandled-result.
import type * as ts from '../../compiler';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import type { Library } from '../../recognition/results';
import { suggestions, type Fixes } from '../suggestions';
import { failWith, matchIt, returnIt, sendIt, voidIt, yieldIt, yieldStored } from './handle-loss';
import { adviceOnLoss } from './loss-advice';
import { rejectOnFailure } from './reject-on-failure';

export const suggestionMessages = {
  rejectIt: 'Throw the failure.',
  yieldIt: 'Add `yield*`.',
  sendIt: 'Await it, and throw if it fails.',
  returnIt: 'Return it to the caller.',
  matchIt: 'Handle both outcomes with `{{word}}`.',
  voidIt: 'Drop it on purpose with `void`.',
};

type MessageId = keyof typeof suggestionMessages;

/**
 * Where the unhandled Result is, which decides the edits that can apply.
 * - `discarded`: its value is not used, or is returned from a callback whose caller ignores it.
 * - `notYielded`: a generator stores it without `yield*`.
 * - `passedToCaller`: it goes to a function that notices only a rejection.
 * - `inMarkup`: a component's template names the handler, where no edit can reach.
 */
export type Position = 'discarded' | 'notYielded' | 'passedToCaller' | 'inMarkup' | 'other';

export function fixUnhandledResult(
  file: LintedFile,
  loss: Loss,
  position: Position,
  allowVoid: boolean,
): Fixes<MessageId> {
  if (position === 'passedToCaller')
    return { advice: '', suggest: suggestions({ rejectIt: rejectOnFailure(file, loss) }) };
  const isDiscarded = position === 'discarded';
  const proposals = {
    yieldIt: position === 'notYielded' ? yieldStored(file, loss) : isDiscarded && yieldIt(file, loss),
    sendIt: position !== 'inMarkup' && sendIt(file, loss),
    returnIt: isDiscarded && returnIt(file, loss),
    matchIt: isDiscarded ? matchIt(file, loss) : undefined,
    voidIt: isDiscarded && allowVoid && voidIt(file, loss),
  };
  const advice = adviceOnLoss(file, loss, { canYield: !!proposals.yieldIt, match: proposals.matchIt?.word });
  return { advice, suggest: suggestions(proposals) };
}

/** For a statement that builds one of `library`'s yieldable errors and does not yield it. */
export function fixUnyieldedError(file: LintedFile, node: ts.Node, library: Library): Fixes<MessageId>['suggest'] {
  return suggestions({ yieldIt: failWith(file, node, library) });
}
