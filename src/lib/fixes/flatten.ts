// Edits that make a callback's Result join its chain.
import * as ts from '../compiler';
import { skipWrappers, isAsync, isFunction, returnValuesOf } from '../compiler/syntax';
import { argumentsOf, operatorFor } from '../dialects/model';
import { structural } from '../dialects/structural';
import { canComplete } from '../flow/control/can-complete';
import type { Nesting } from '../analysis/no-nested-result/nested-results';
import { chainTakes, isAmong } from './added-error';
import type { LintedFile } from '../host/linted-file';
import {
  callbackReturnsOfOperator,
  operatorTakes,
  takesResult,
  type CallbackReturn,
} from '../recognition/callback-returns';
import type { OperatorCall } from '../recognition/calls';
import type { ResultType } from '../recognition/results';
import { eventualResultAt, resultAt } from '../recognition/values';
import { haveSupertype, resultsReturnedBy } from './failure-code';
import { prefixWithYield, renameOperator, type Proposal, type Renaming } from './operator-code';
import { replace } from './style';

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

/** Swaps an operator that insists on one error type for its variant that joins two, such as `chainW` for `chain`. */
export function toWidening(file: LintedFile, call: OperatorCall): Renaming | undefined {
  return renameOperator(
    file,
    call,
    call.operator.names.find((name) => name.slice(0, -1) === call.name),
  );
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

const isSameKind = (call: OperatorCall, inner: ResultType): boolean =>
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
  const isSame = isSameKind(call, inner);
  const renamed = call.operator.flatTwin
    ? toFlatMap(file, call)
    : (isSame || call.dialect !== structural) && flatMapFor(file, call, inner);
  if (!renamed || !(isSame || operatorTakes(project, renamed.types, inner.carrier))) return undefined;

  const results = isFunction(fn) ? resultsReturnedBy(project, fn) : [inner];
  const errors = results.flatMap((result) => result.errors);
  const allowedErrors = callbackReturnsOfOperator(project, renamed.types)[0]?.errors;
  const known = (call.subject && eventualResultAt(project, call.subject)?.errors) ?? [];
  const values = results.flatMap((result) => result.values);
  if (allowedErrors !== 'any' && !haveSupertype(project, values)) return undefined;
  const fits =
    allowedErrors === 'fixed'
      ? errors.every((error) => isAmong(project, error, known))
      : allowedErrors === 'any' || haveSupertype(project, errors);
  return fits && errors.every((error) => chainTakes(project, call.node, error)) ? renamed : undefined;
}

export function flattenNesting(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { call, inner, node } = nesting;
  const { operator, callbacks } = call;
  if (inner.dialect !== call.dialect || !inner.isWhole) return undefined;
  const canJoin = (): boolean =>
    isSameKind(call, inner) && inner.errors.every((error) => chainTakes(file.project, call.node, error));
  if (operator.role === 'generator') {
    const isWhole = ts.isReturnStatement(node.parent) && canJoin();
    return isWhole ? prefixWithYield(file, node) : undefined;
  }
  const [callback, ...others] = callbacks;
  if (!callback || others.length > 0) return undefined;
  if (operator.role === 'ok' && !operator.flatTwin) {
    const whole = file.es(call.node);
    const isPlain =
      callback.slot === 'data' &&
      canJoin() &&
      (ts.isCallExpression(node) || ts.isIdentifier(node)) &&
      file.source.getCommentsInside(whole).length === 0;
    return isPlain ? { word: call.name, edits: [replace(whole, file.source.getText(file.es(node)))] } : undefined;
  }
  return callback.slot === 'value' || operator.flatTwin
    ? flattenCallback(file, call, inner, skipWrappers(callback.node))
    : undefined;
}
