// The advice and the suggestions of no-misused-result.
import type { BypassedClause } from '../../analysis/no-misused-result/bypassed-handlers';
import type { SwappedArguments } from '../../analysis/no-misused-result/swapped-arguments';
import type { UnawaitedPromise } from '../../analysis/no-misused-result/unawaited-promises';
import { isMovable } from '../../analysis/prefer-match/movable-to-callback';
import type * as ts from '../../compiler';
import { isLogical, isNot, outermostWrapper, referenceText } from '../../compiler/syntax';
import { argumentsOf, type Operator } from '../../dialects/model';
import { isTap } from '../../flow/roles';
import type { LintedFile } from '../../host/linted-file';
import type { OperatorCall } from '../../recognition/calls';
import type { ResultType } from '../../recognition/results';
import { type Fixes, fixes, type Proposal } from '../suggestions';
import { asReceiver, replace } from '../text/style';
import { adviceToTest, writerFor } from '../writer';
import { calledAs, siblingName } from '../writer/spelling';
import { catchRejection, renameOperator } from '../writer/swaps';

/** `r` becomes `r.isOk()`, `r.ok` or `isOk(r)`, and `!r` becomes the test for a failure. */
export function fixTruthyResult(
  file: LintedFile,
  subject: ts.Node,
  result: ResultType,
  canTest: boolean,
): Fixes<'test'> {
  const { timing } = result.carrier;
  if (timing !== 'eager') return fixes({ advice: `${timing === 'lazy' ? 'Run' : 'Await'} it, and test the Result.` });
  // The value itself may be what the test is about, so the test for an Error cannot take its place.
  if (result.isValueOrError)
    return fixes({ advice: `${adviceToTest(writerFor(file, subject, result).test('err'))} first.` });
  const { parent } = outermostWrapper(subject);
  const isNegated = isNot(parent) && !isNot(outermostWrapper(parent).parent);
  const test = writerFor(file, subject, result).test(isNegated ? 'err' : 'ok');
  const operand = asReceiver(file.source, file.es(subject));
  const code = test?.write(operand) ?? '';
  // A call must not be repeated, and a test with an operator of its own must stay whole inside another.
  const isSafe = !!referenceText(subject) || code.split(operand).length === 2;
  const target = isNegated ? parent : subject;
  const needsParentheses = isNot(target.parent)
    ? code.includes(' ')
    : isLogical(target.parent) && code.includes(' || ');
  const edits = test && [...test.edits, replace(file.es(target), needsParentheses ? `(${code})` : code)];
  return fixes({ advice: `${adviceToTest(test)}.` }, { test: canTest && isSafe && edits });
}

/** Swaps the operator for the one that does the same and waits for the promise. */
function awaitingTwin(file: LintedFile, call: OperatorCall, promise: ts.Node | undefined): Proposal | undefined {
  const { carrier, operator, args } = call;
  if (operator.role === 'ok') {
    const catching = carrier.operators.find(({ role, instead }) => role === 'ok' && instead)?.instead;
    const isWhole = !promise || (args[0] === promise && isMovable(file.project, promise));
    return isWhole && catching ? catchRejection(file, call, catching) : undefined;
  }
  const isTwin = (other: Operator): boolean =>
    other.role === operator.role &&
    !!other.awaits &&
    !other.deferred === !operator.deferred &&
    JSON.stringify(argumentsOf(other)) === JSON.stringify(argumentsOf(operator));
  // The awaiting twin of a tap accepts only a `Promise<void>`.
  return promise || isTap(operator.role)
    ? undefined
    : renameOperator(file, call, carrier.operators.find(isTwin)?.names[0]);
}

export function fixUnawaitedPromise(file: LintedFile, { call, promise }: UnawaitedPromise): Fixes<'await'> {
  const edit = awaitingTwin(file, call, promise);
  const next = call.operator.role === 'generator' ? 'yield' : 'chain';
  const advice = edit ? `Use \`${edit.name}\`.` : `Turn the promise into a Result first, and ${next} that.`;
  return fixes({ advice }, { await: edit });
}

/** For a rejection that becomes a defect, and so goes past a handler. */
export function fixBypassedHandler(file: LintedFile, promise: OperatorCall): Fixes<'await'> {
  return fixes({ wrapper: siblingName(promise, promise.operator.instead) }, { await: catchRejection(file, promise) });
}

export function fixBypassedClause(file: LintedFile, { node, result, promise, runner }: BypassedClause): Fixes<never> {
  const { finalizer } = runner.operator;
  return fixes({
    wrapper: promise && siblingName(promise, promise.operator.instead),
    recover: writerFor(file, node, result ?? runner).quoted('recover', 'a test'),
    advice: finalizer
      ? `Clean up with \`${siblingName(runner, finalizer)}\`.`
      : `Clean up after \`${calledAs(runner)}\` has returned.`,
  });
}

export function fixSwappedArguments(file: LintedFile, { call, body, mapper }: SwappedArguments): Fixes<'swap'> {
  const [first, second] = [file.es(body), file.es(mapper)];
  const swap = [replace(first, file.source.getText(second)), replace(second, file.source.getText(first))];
  return fixes({ operator: calledAs(call), position: body.pos < mapper.pos ? 'first' : 'second' }, { swap });
}
