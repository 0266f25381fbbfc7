import type { TSESLint } from '@typescript-eslint/utils';
import type { Proposal } from './operator-code';
import type { Edit } from './style';

/** ESLint's form of the proposals that fit, by message id. A message can use the proposal's `{{word}}`. */
export function suggestions<Id extends string>(
  proposals: Partial<Record<Id, Proposal | readonly Edit[] | false>>,
): TSESLint.SuggestionReportDescriptor<Id>[] {
  return (Object.keys(proposals) as Id[]).flatMap((messageId) => {
    const proposal: Proposal | readonly Edit[] | false | undefined = proposals[messageId];
    if (!proposal) return [];
    const { word, edits } = 'edits' in proposal ? proposal : { word: '', edits: proposal };
    return [{ messageId, data: { word }, fix: () => edits }];
  });
}

/** What a report offers: a sentence of advice for its message, and the edits that follow that advice. */
export interface Fixes<Id extends string> {
  readonly advice: string;
  readonly suggest: TSESLint.SuggestionReportDescriptor<Id>[];
}
