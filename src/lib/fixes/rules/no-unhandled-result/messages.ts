// The suggestions that no-unhandled-result can offer.
import type { Proposal } from '../../suggestions';

export const unhandledResultSuggestions = {
  yieldIt: 'Add `yield*`.',
  swapTap: 'Use `{{name}}`, which passes the failure on.',
  returnError: 'If it fails, return its error.',
  throwError: 'If it fails, throw its error.',
  awaitAndReturn: 'Await it, and return its error if it fails.',
  awaitAndThrow: 'Await it, and throw its error if it fails.',
  throwInThen: 'If it fails, throw its error from a `then` callback.',
  runIt: 'Run it with `{{name}}`.',
  matchIt: 'Handle the failure here, with `{{name}}`.',
  addBranch: 'Handle the failure here, in a branch of its own.',
  voidIt: 'Drop it on purpose with `void`.',
  tagIt: 'Mark `{{name}}` as `@discardable`, so that every caller may drop its Result.',
};

/** An edit that deals with the failure, and the suggestion that it is. */
export interface Handling extends Proposal {
  readonly messageId: keyof typeof unhandledResultSuggestions;
}
