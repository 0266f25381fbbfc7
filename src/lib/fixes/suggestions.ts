// The form in which every rule gets its advice and its edits.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Edit } from './text/style';

/** A suggestion, apart from its message. */
export interface Proposal {
  /** The function that the message names. */
  readonly name?: string;
  readonly edits: readonly Edit[];
}

/** What a report offers: the words that its message takes from the user's library, and the edits that follow them. */
export interface Fixes<Id extends string> {
  readonly data: Readonly<Record<string, string | undefined>>;
  readonly suggest: TSESLint.SuggestionReportDescriptor<Id>[];
  readonly fix?: TSESLint.ReportFixFunction;
}

/** `proposals` are in order of preference, by message id. The message of a suggestion can use its `{{name}}`. */
export function fixes<Id extends string>(
  data: Fixes<Id>['data'],
  proposals: Partial<Record<Id, Proposal | readonly Edit[] | false>> = {},
): Fixes<Id> {
  const suggest = (Object.keys(proposals) as Id[]).flatMap((messageId) => {
    const proposal: Proposal | readonly Edit[] | false | undefined = proposals[messageId];
    if (!proposal) return [];
    const { name, edits } = 'edits' in proposal ? proposal : { name: undefined, edits: proposal };
    return [{ messageId, data: { name }, fix: () => edits }];
  });
  return { data, suggest };
}
