// The advice and the suggestions of no-nested-result.
import { type Nesting, type NestingSite, neverRuns } from '../../../analysis/no-nested-result/nested-results';
import { operatorFor } from '../../../dialects/model';
import type { WrappedValue } from '../../../flow/wrapped-values';
import type { LintedFile } from '../../../host/linted-file';
import { type Fixes, fixes, type Proposal } from '../../suggestions';
import { writerFor } from '../../writer';
import { isSameKind } from '../../writer/flat-maps';
import { calledAs, siblingName } from '../../writer/spelling';
import { renameOperator } from '../../writer/swaps';
import { isNoPromise, unnest, yieldReturned } from './unnest';

export const nestedResultSuggestions = {
  flatten: 'Use `{{name}}`.',
  unwrap: 'Remove the outer success.',
  removeWrapper: 'Remove the wrapper.',
};

type MessageId = keyof typeof nestedResultSuggestions;

function adviceFor(file: LintedFile, nesting: Nesting, site: NestingSite, edit: Proposal | undefined): string {
  const { call, inner } = nesting;
  const { role, instead, flatTwin } = call.operator;
  const writer = writerFor(file, call.node, call);
  if (site === 'error') return 'Give it a plain error.';
  if (site === 'promised') return 'Return it from a callback that is not `async`.';
  if (site === 'wrapper' && isNoPromise(file, nesting)) return `It is not a promise, so remove \`${calledAs(call)}\`.`;

  const canJoin =
    !!edit || isSameKind(call, inner) || (inner.dialect === call.dialect && call.carrier.timing === 'async');
  if (canJoin && site === 'generator') return 'Write `return yield*`.';
  if (canJoin && site === 'ok') return 'Use it as it is.';
  const twin = site === 'handler' ? instead : flatTwin;
  const joiningRole = site === 'mapError' || role === 'fallback' ? 'recover' : 'flat-map';
  const name = edit?.name ?? (twin ? siblingName(call, twin) : writer.name(joiningRole));
  if (!canJoin || !name) {
    const step = neverRuns(nesting) ? 'Run' : inner.carrier.timing === 'async' ? 'Await and test' : 'Test';
    return `${step} the ${inner.carrier.name}, and turn its failure into ${writer.quoted('err', 'one of the outer Result')}.`;
  }
  if (site === 'wrapper') return `Flatten it with \`${name}\` afterwards.`;
  if (site === 'mapError' && !edit)
    return `Run it in \`${name}\`, and fail with the original error after it unless it is meant as a recovery.`;
  return `Use \`${name}\`.`;
}

export function fixNestedResult(file: LintedFile, nesting: Nesting, site: NestingSite): Fixes<MessageId> {
  const edit = unnest(file, nesting, site);
  const messageId = site === 'ok' ? 'unwrap' : edit?.name ? 'flatten' : 'removeWrapper';
  return fixes<MessageId>({ advice: adviceFor(file, nesting, site, edit) }, { [messageId]: edit });
}

/** For an error that was made the value of a success. */
export function fixErrorAsSuccess(file: LintedFile, { call, node, callback }: WrappedValue): Fixes<MessageId> {
  if (call.operator.role === 'generator')
    return fixes({ advice: 'Write `return yield*`.' }, { flatten: yieldReturned(file, node) });
  const isWhole = call.operator.role === 'ok' && callback.slot === 'data' && callback.node === node;
  const flatten = isWhole && renameOperator(file, call, operatorFor(call.carrier, 'err')?.names[0]);
  return fixes({ advice: `Fail with ${writerFor(file, node, call).quoted('err', 'a failure')}.` }, { flatten });
}
