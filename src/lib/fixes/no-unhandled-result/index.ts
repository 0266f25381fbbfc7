// The advice and the suggestions of no-unhandled-result.
import type * as ts from '../../compiler';
import { operatorFor } from '../../dialects/model';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import { isPair } from '../../recognition/fields';
import { canFail, type Library } from '../../recognition/results';
import { adviceToHandle, typedName } from '../advice';
import type { Proposal } from '../operator-code';
import { suggestions, type Fixes } from '../suggestions';
import { yieldError, yieldStatement, yieldStored } from './add-yield';
import { addMatch, addVoid, returnResult, swapTap } from './alternatives';
import { propagate, rejectOnFailure, type Propagation } from './propagate';

export const suggestionMessages = {
  yieldIt: 'Add `{{word}}`.',
  swapTap: 'Use `{{word}}`, which passes the failure on.',
  returnError: 'If it fails, return its error.',
  throwError: 'If it fails, throw its error.',
  awaitAndReturn: 'Await it, and return its error if it fails.',
  awaitAndThrow: 'Await it, and throw its error if it fails.',
  throwInThen: 'If it fails, throw its error from a `then` callback.',
  runIt: 'Run it with `{{word}}`.',
  returnIt: 'Return it to the caller.',
  matchIt: 'Handle the success and the failure with `{{word}}`.',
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

/** The suggestion that handles the failure and needs no further editing. */
type Handling = Proposal & { readonly messageId: Propagation['messageId'] | 'yieldIt' | 'swapTap' };

function handlingOf(file: LintedFile, loss: Loss, position: Position): Handling | undefined {
  if (position === 'inMarkup') return undefined;
  if (position === 'passedToCaller') return rejectOnFailure(file, loss);
  const yielded = position === 'notYielded' ? yieldStored(file, loss) : yieldStatement(file, loss);
  if (yielded ?? position === 'notYielded') return yielded && { ...yielded, messageId: 'yieldIt' };
  const swapped = position === 'discarded' ? swapTap(file, loss) : undefined;
  return swapped ? { ...swapped, messageId: 'swapTap' } : propagate(file, loss, position === 'discarded');
}

function adviceFor(file: LintedFile, loss: Loss, handling: Handling | undefined, match: string | undefined): string {
  const { node, result, kind } = loss;
  const { messageId, word } = handling ?? {};
  const field = isPair(result) ? undefined : result.carrier.fields?.err;
  if (kind === 'neverSent') return canFail(result) && field ? `Await it and test its \`${field}\`.` : 'Await it.';
  if (messageId === 'swapTap') return `Use \`${word}\`, which passes the failure on.`;
  if (kind === 'neverRun') {
    if (messageId === 'yieldIt') return 'Run it with `yield*`.';
    const run = operatorFor(result.carrier, 'run') && typedName(file, node, result, 'run');
    return `Run it${run ? ` with \`${run}\`` : ''}, return it, or make it a step of one that does run.`;
  }
  if (messageId === 'yieldIt')
    return `Pass the failure on with \`yield*\`${match ? `, or handle it with \`${match}\`` : ''}.`;
  return match ? `Handle it with \`${match}\`, or return it.` : adviceToHandle(file, node, loss);
}

export function fixUnhandledResult(
  file: LintedFile,
  loss: Loss,
  position: Position,
  allowVoid: boolean,
): Fixes<MessageId> {
  const handling = handlingOf(file, loss, position);
  const returnIt = position === 'discarded' ? returnResult(file, loss) : undefined;
  const matchIt = position === 'discarded' ? addMatch(file, loss) : undefined;
  // Tools apply the first suggestion unattended, so one that hides the failure is never the only one.
  const voidIt = position === 'discarded' && allowVoid && !!(handling ?? returnIt ?? matchIt) && addVoid(file, loss);
  return {
    advice: adviceFor(file, loss, handling, matchIt?.word),
    suggest: suggestions<MessageId>({ ...(handling && { [handling.messageId]: handling }), returnIt, matchIt, voidIt }),
  };
}

/** For a statement that builds one of `library`'s yieldable errors and does not yield it. */
export function fixUnyieldedError(file: LintedFile, node: ts.Node, library: Library): Fixes<MessageId>['suggest'] {
  return suggestions({ yieldIt: yieldError(file, node, library) });
}
