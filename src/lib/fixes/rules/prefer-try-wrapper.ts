// The advice and the suggestions of prefer-try-wrapper.
import { isMovable } from '../../analysis/prefer-match/movable-to-callback';
import type { Uncaught } from '../../analysis/prefer-try-wrapper/uncaught-by-wrapper';
import type { LintedFile } from '../../host/linted-file';
import { type Fixes, fixes } from '../suggestions';
import { asOperand, replace } from '../text/style';
import { siblingName } from '../writer/spelling';
import { catchRejection } from '../writer/swaps';

export function fixUncaught(file: LintedFile, { call, promise }: Uncaught): Fixes<'catchIt' | 'defer'> {
  if (call.operator.role !== 'try') {
    const catchIt = catchRejection(file, call);
    return fixes({ wrapper: catchIt?.name ?? siblingName(call, call.operator.instead) }, { catchIt });
  }
  const node = file.es(promise);
  const body = asOperand(file.source.getText(node), node);
  return fixes({}, { defer: isMovable(file.project, promise) && [replace(node, `(async () => ${body})()`)] });
}
