// What a report of a lost Result tells its reader to do, in the words of the suggestions beside it.
import type { Loss } from '../../flow/failures/dropped-values';
import { operatorFor } from '../../dialects/model';
import type { LintedFile } from '../../host/linted-file';
import { isPair } from '../../recognition/fields';
import { canFail } from '../../recognition/results';
import { adviceToHandle, typedName } from '../advice';

/** What the suggestions offer. */
interface Offered {
  readonly canYield: boolean;
  readonly match: string | undefined;
}

export function adviceOnLoss(file: LintedFile, loss: Loss, { canYield, match }: Offered): string {
  const { node, result, kind } = loss;
  const field = isPair(result) ? undefined : result.carrier.fields?.err;
  if (kind === 'neverSent') return canFail(result) && field ? `Await it and test its \`${field}\`.` : 'Await it.';
  if (kind === 'neverRun') {
    if (canYield) return 'Run it with `yield*`.';
    const run = operatorFor(result.carrier, 'run') && typedName(file, node, result, 'run');
    return `Run it${run ? ` with \`${run}\`` : ''}, return it, or make it a step of one that does run.`;
  }
  if (canYield) return `Pass the failure on with \`yield*\`${match ? `, or handle it with \`${match}\`` : ''}.`;
  if (match) return `Handle it with \`${match}\`, or return it.`;
  return adviceToHandle(file, node, loss);
}
