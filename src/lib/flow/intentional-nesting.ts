// Whether a value is put inside a Result on purpose. It is if later code treats the inner value as what it is. If the
// Result escapes first, it is if the author treats the value as data, and not as the next step of the work.
import * as ts from '../compiler';
import { variableOf } from '../compiler/symbols';
import { referenceText } from '../compiler/syntax';
import { isCastToUntyped } from '../compiler/types';
import { operatorFor } from '../dialects/model';
import { structural } from '../dialects/structural';
import { operatorCallAt } from '../recognition/calls';
import type { Project } from '../recognition/project';
import { canFail, type ResultType } from '../recognition/results';
import { isInnerValueUsed } from './inner-values';
import { isExit } from './roles';
import type { WrappedValue } from './wrapped-values';

/** What is inside: a Result, a promise, or an error that could have been yielded. */
export type Inner = ResultType | 'promise' | 'error';

/** Whether the value is only passed on: it comes out of another success, or is a stored lazy value or promise. */
function isPassedOn(project: Project, { node, callback, call, isCallback }: WrappedValue, inner: Inner): boolean {
  const declaration = variableOf(project, node)?.parent;
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : node;
  if (declaration?.parent === callback.node || (value && ts.isYieldExpression(value))) return true;
  const isGivenOut = call.operator.role === 'ok' || callback.slot === 'data' || isExit(call.operator.role);
  const isWork = typeof inner === 'string' || inner.carrier.timing === 'lazy';
  return isGivenOut && isWork && !isCallback && !!referenceText(node);
}

/** Whether a Result is of a kind that the outer one cannot flatten or that is also used as plain data. */
function isDataResult(project: Project, { call, node }: WrappedValue, inner: ResultType): boolean {
  // A home-made shape or a client's reply is often a response body, to be passed along whole.
  if (inner.dialect !== call.dialect && (inner.dialect === structural || inner.carrier.operators.length === 0))
    return true;
  // A stream cannot be flattened into another kind of lazy value, so it is meant as data there.
  const isStream =
    inner.carrier.timing === 'lazy' && inner.dialect === call.dialect && !operatorFor(inner.carrier, 'match');
  if (isStream && inner.carrier !== call.carrier) return true;
  // Libraries with lazy types also use their eager one for two-way choices.
  const { role } = call.operator;
  const isBuiltHere = (role === 'ok' || isExit(role)) && operatorCallAt(project, node)?.operator.role === 'err';
  return (
    call.carrier.timing === 'lazy' &&
    inner.carrier.timing === 'eager' &&
    (!canFail(inner) || isBuiltHere || isExit(role))
  );
}

export function isNestedOnPurpose(project: Project, nesting: WrappedValue, inner: Inner): boolean {
  if (isCastToUntyped(project, nesting.node)) return true;
  const isResult = typeof inner !== 'string';
  const isData = isPassedOn(project, nesting, inner) || (isResult && isDataResult(project, nesting, inner));
  return isInnerValueUsed(project, nesting, isResult ? 'result' : inner, isData);
}
