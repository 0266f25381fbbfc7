// The advice and the suggestions of no-unhandled-result.
import type { Loss } from '../../../analysis/no-unhandled-result/dropped-values';
import * as ts from '../../../compiler';
import { isFunction, outermostValueParent, outermostWrapper, returningFunctionOf } from '../../../compiler/syntax';
import { contextualTypeOf } from '../../../compiler/types';
import { isLazy } from '../../../flow/failures/contained-failures';
import type { LintedFile } from '../../../host/linted-file';
import { useAsCallback } from '../../../recognition/calls';
import { canFail, type Library, resultOfType } from '../../../recognition/results';
import { containedResultsAt, resultAt } from '../../../recognition/values';
import { canYieldAt } from '../../exit';
import { type Fixes, fixes } from '../../suggestions';
import { asStatementStart, indentOf, replace } from '../../text/style';
import { adviceToTest, writerFor } from '../../writer';
import { operandOf, unfinishedMatch } from '../../writer/calls';
import { flattenCallback } from '../../writer/flat-maps';
import { addCheck, appendThen } from './add-check';
import { type Handling, unhandledResultSuggestions } from './messages';
import { runOrYield, yieldError, yieldStored } from './run';
import { addDiscardableTag, addVoid } from './waivers';

/**
 * Where the unhandled Result is, which decides the edits that can apply.
 * - `discarded`: its value is not used, or is returned from a callback whose caller ignores it.
 * - `notYielded`: a generator stores it without `yield*`.
 * - `passedToCaller`: it goes to a function that notices only a rejection.
 * - `inMarkup`: a component's template names the handler, where no edit can reach.
 */
export type Position = 'discarded' | 'notYielded' | 'passedToCaller' | 'inMarkup' | 'other';

/** Whether the expression gives the Result, and nothing depends on its type, so that it can be replaced as a whole. */
function isReplaceable({ project }: LintedFile, { node }: Loss, position: Position): boolean {
  const { parent } = outermostValueParent(node);
  const isValue = !isFunction(node) && containedResultsAt(project, node).length > 0;
  // A cast or `satisfies` describes the Result, and so does the written return type of a callback.
  const isCast = [node, node.parent].some(
    (one) => ts.isAsExpression(one.parent) || ts.isSatisfiesExpression(one.parent),
  );
  return (
    isValue && !isCast && !returningFunctionOf(node)?.type && (position === 'discarded' || ts.isVoidExpression(parent))
  );
}

/** Swaps a tap that ignores its callback's Result for the one that fails with it: `andTee` becomes `andThrough`. */
function swapTap(file: LintedFile, { node, result, inArray }: Loss): Handling | undefined {
  const callback = returningFunctionOf(node) ?? node;
  const call = useAsCallback(file.project, callback)?.call;
  const hasTwin = call?.operator.role === 'tap' && call.operator.flatTwin && call.dialect === result.dialect;
  const swapped = hasTwin && !inArray ? flattenCallback(file, call, result, callback) : undefined;
  return swapped && { ...swapped, messageId: 'swapTap' };
}

/** Turns a promised failure into a rejection, for a caller that notices nothing else. */
function rejectOnFailure(file: LintedFile, { node, kind }: Loss): Handling | undefined {
  const { project } = file;
  // The `then` of a library's async Result returns a plain promise, which does not fit where that Result is expected.
  const expected = ts.isAwaitExpression(node.parent) ? undefined : contextualTypeOf(project, node);
  const isAsyncResultExpected = !!expected && resultOfType(project, expected)?.carrier.timing === 'async';
  return kind === 'dropped' && ts.isCallExpression(node) && !isAsyncResultExpected
    ? appendThen(file, node, 'throw')
    : undefined;
}

/** The edit that sends the failure where something receives it, or that starts lazy work. */
function passOn(file: LintedFile, loss: Loss, position: Position): Handling | undefined {
  if (position === 'passedToCaller') return rejectOnFailure(file, loss);
  if (position === 'notYielded') return yieldStored(file, loss);
  return (
    (isReplaceable(file, loss, position) ? runOrYield(file, loss) : undefined) ??
    addCheck(file, loss, position === 'discarded')
  );
}

function addMatch(file: LintedFile, { node, inPromise }: Loss): Handling | undefined {
  const { project, source } = file;
  const { parent } = outermostWrapper(node);
  const subject = inPromise && ts.isAwaitExpression(parent) ? parent : node;
  const result = resultAt(project, subject);
  const match = result && !isLazy({ result }) ? writerFor(file, subject, result).match() : undefined;
  if (!match) return undefined;
  const es = file.es(subject);
  const code = asStatementStart(source, es, unfinishedMatch(file, match, operandOf(file, es), indentOf(source, es)));
  return { messageId: 'matchIt', name: match.name, edits: [...match.edits, replace(es, code)] };
}

/** The edit that leaves the user a place to handle the failure. */
function handleInPlace(file: LintedFile, loss: Loss, position: Position): Handling | undefined {
  if (position === 'passedToCaller' || position === 'notYielded' || !canFail(loss.result)) return undefined;
  const canReplace = isReplaceable(file, loss, position);
  const isAwaited = ts.isAwaitExpression(outermostWrapper(loss.node).parent);
  const then = (): Handling | undefined =>
    canReplace && !isAwaited ? appendThen(file, loss.node, 'inPlace') : undefined;
  const check = (): Handling | undefined => addCheck(file, loss, position === 'discarded', 'inPlace');
  // Work that has not started is awaited where that is possible.
  if (loss.kind !== 'dropped') return check() ?? then();
  return (canReplace ? addMatch(file, loss) : undefined) ?? then() ?? check();
}

function adviceFor(file: LintedFile, loss: Loss, first: Handling | undefined): string {
  const { node, result, kind, inArray } = loss;
  const writer = writerFor(file, node, result);
  const test = writer.test('err');
  if (first?.messageId === 'swapTap') return `Use \`${first.name}\`, which passes the failure on.`;
  if (kind === 'neverSent') return canFail(result) && test ? `Await it and test ${test.description}.` : 'Await it.';
  if (kind === 'neverRun' && canYieldAt(file, node, result)) return 'Run it with `yield*`.';
  if (kind === 'neverRun')
    return `Run it${writer.name('run') ? ` with ${writer.quoted('run', '')}` : ''}, return it, or make it a step of one that does run.`;
  if (inArray) return 'Test each one.';
  const match = writer.match()?.name;
  if (first?.messageId === 'yieldIt')
    return `Pass the failure on with \`yield*\`${match ? `, or handle it with \`${match}\`` : ''}.`;
  if (match) return `Handle it with \`${match}\`, or return it.`;
  return `${result.carrier.timing === 'async' ? 'Await it and test the Result' : adviceToTest(test)}, or return it.`;
}

export function fixUnhandledResult(
  file: LintedFile,
  loss: Loss,
  position: Position,
  allowVoid: boolean,
): Fixes<keyof typeof unhandledResultSuggestions> {
  if (loss.mustUse) return fixes({ subject: loss.mustUse.name, advice: loss.mustUse.note || 'Use it, or return it.' });
  const returner = returningFunctionOf(loss.node);
  // An operator expects a lazy value from its callback, and would not take the outcome of one.
  const isLazyStep = isLazy(loss) && !!returner && !!useAsCallback(file.project, returner);
  const isEditable = position !== 'inMarkup' && loss.kind !== 'tested' && !isLazyStep;
  const swapped = position === 'discarded' ? swapTap(file, loss) : undefined;
  const handlings = (
    isEditable ? [swapped ?? passOn(file, loss, position), handleInPlace(file, loss, position)] : [swapped]
  ).filter((one) => !!one);
  // Tools apply the first suggestion unattended, so one that hides the failure is never the first.
  const mayWaive = handlings.length > 0 && loss.kind === 'dropped';
  return fixes(
    { advice: adviceFor(file, loss, handlings[0]) },
    {
      ...Object.fromEntries(handlings.map((one) => [one.messageId, one])),
      voidIt: mayWaive && allowVoid && position === 'discarded' && addVoid(file, loss),
      tagIt: mayWaive && addDiscardableTag(file, loss),
    },
  );
}

/** For a statement that builds one of `library`'s yieldable errors and does not yield it. */
export function fixUnyieldedError(
  file: LintedFile,
  node: ts.Node,
  library: Library,
): Fixes<keyof typeof unhandledResultSuggestions> {
  return fixes({}, { yieldIt: yieldError(file, node, library) });
}
