// Swaps an operator for the one that makes its callback's Result join the chain.
import * as ts from '../../compiler';
import { isAsync, isFunction, returnValuesOf } from '../../compiler/syntax';
import { argumentsOf, operatorFor } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import { canComplete } from '../../flow/control/can-complete';
import type { LintedFile } from '../../host/linted-file';
import {
  type CallbackReturn,
  callbackReturnsOfOperator,
  operatorTakes,
  takesResult,
} from '../../recognition/callback-returns';
import type { OperatorCall } from '../../recognition/calls';
import type { ResultType } from '../../recognition/results';
import { eventualResultAt, resultAt } from '../../recognition/values';
import type { Proposal } from '../suggestions';
import { acceptsErrors, haveSupertype, resultsReturnedBy } from './callback-results';
import { renameOperator, type Renaming } from './swaps';

/** The library's name for a role. A home-made Result may have a method or a function of any conventional name. */
function nameFor(file: LintedFile, call: OperatorCall, role: 'flat-map' | 'recover'): string | undefined {
  const names = operatorFor(call.carrier, role)?.names ?? [];
  return call.dialect === structural ? names.find((name) => renameOperator(file, call, name)) : names[0];
}

/** Whether the call has one callback, which wants no more than the value or the error. */
function hasPlainCallback({ callbacks: [callback, ...others] }: OperatorCall): boolean {
  return !!callback && others.length === 0 && !(isFunction(callback.node) && callback.node.parameters.length > 1);
}

/** Swaps an operator whose callback returns a plain value for the one whose callback returns a Result. */
export function toFlatMap(file: LintedFile, call: OperatorCall): Renaming | undefined {
  const { role, flatTwin } = call.operator;
  if (!hasPlainCallback(call)) return undefined;
  if (flatTwin) return renameOperator(file, call, flatTwin);
  const isPlain = call.isConventional || call.operator.names[0] === operatorFor(call.carrier, role)?.names[0];
  return isPlain && (role === 'map' || role === 'map-error')
    ? renameOperator(file, call, nameFor(file, call, role === 'map' ? 'flat-map' : 'recover'))
    : undefined;
}

/** The flat-map whose callback may return this kind of Result. */
function flatMapFor(file: LintedFile, call: OperatorCall, inner: ResultType): Renaming | undefined {
  const { project } = file;
  const others = call.carrier.operators
    .filter((operator) => operator.role === 'flat-map' && argumentsOf(operator).length === 1)
    .flatMap((operator) => operator.names);
  const first = nameFor(file, call, 'flat-map');
  for (const name of new Set([first, ...(call.dialect === structural ? [] : others)])) {
    const renamed = renameOperator(file, call, name);
    const overloads = renamed ? callbackReturnsOfOperator(project, renamed.types) : [];
    // One that takes any value at all may not take in another kind of Result than its own.
    const isMeant = (allowed: CallbackReturn): boolean =>
      !!allowed.result || (name === first && inner.carrier === call.carrier);
    if (overloads.some((allowed) => isMeant(allowed) && takesResult(project, allowed, inner.carrier))) return renamed;
  }
  return undefined;
}

export const isSameKind = (call: OperatorCall, inner: ResultType): boolean =>
  inner.carrier === call.carrier || (inner.dialect === structural && inner.file === call.file);

/** Swaps the call's operator for one that flattens the `inner` Result, which its callback `fn` returns. */
export function flattenCallback(
  file: LintedFile,
  call: OperatorCall,
  inner: ResultType,
  fn: ts.Node,
): Proposal | undefined {
  const { project } = file;
  const isAlwaysResult =
    !isFunction(fn) ||
    (!isAsync(fn) &&
      !(ts.isBlock(fn.body) && canComplete(project, fn.body)) &&
      returnValuesOf(fn).every((one) => resultAt(project, one)?.isWhole));
  if (!isAlwaysResult || !hasPlainCallback(call)) return undefined;
  // The twin of `flatMapIO` takes an IOEither, and not the kind of Result that the chain is.
  const isSame = isSameKind(call, inner) && !call.operator.wrapsOutcome;
  const renamed = call.operator.flatTwin
    ? toFlatMap(file, call)
    : (isSame || call.dialect !== structural) && flatMapFor(file, call, inner);
  if (!renamed || !(isSame || operatorTakes(project, renamed.types, inner.carrier))) return undefined;

  const results = isFunction(fn) ? resultsReturnedBy(project, fn) : [inner];
  const errors = results.flatMap((result) => result.errors);
  const allowed = callbackReturnsOfOperator(project, renamed.types)[0]?.errors ?? 'one';
  const known = (allowed === 'fixed' && call.subject && eventualResultAt(project, call.subject)?.errors) || [];
  const values = results.flatMap((result) => result.values);
  return (allowed === 'any' || haveSupertype(project, values)) && acceptsErrors(project, allowed, errors, known)
    ? renamed
    : undefined;
}
