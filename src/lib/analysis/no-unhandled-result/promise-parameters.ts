// Parameters that take a promise and cannot use the value that it resolves to.
import * as ts from '../../compiler';
import { declaredSignaturesOf } from '../../compiler/declared-types';
import { isBinary, isFunction, outermostWrapper } from '../../compiler/syntax';
import { isNullish, isPromise, isUntyped, promisedType, typeOf, unionParts } from '../../compiler/types';
import { someUse, type Use } from '../../flow/uses';
import { cached, type Project } from '../../recognition/project';
import { resultOfType } from '../../recognition/results';

/** Whether the written type is a promise of `unknown`, `any`, `void` or the function's own type parameter. */
const isOpaquePromise = cached((project, parameter: ts.ParameterDeclaration): boolean => {
  const accepted = parameter.type ? unionParts(typeOf(project, parameter.type)) : [];
  // A parameter that also accepts a Result by name expects one.
  const promise = accepted.some((type) => resultOfType(project, type)) ? undefined : accepted.find(isPromise);
  const value = promise && promisedType(project, promise);
  const isOwn = value?.isTypeParameter() && value.symbol?.declarations?.[0]?.parent === parameter.parent;
  return !!value && (isOwn || isUntyped(value) || unionParts(value).every(isNullish));
});

function parametersAt(project: Project, call: ts.CallExpression, index: number): ts.ParameterDeclaration[] {
  return declaredSignaturesOf(project, call.expression).flatMap(
    ({ declaration }) => declaration?.parameters[index] ?? [],
  );
}

/** Whether the function looks into the value after all, as in `'error' in (await work)`. */
const isInspected = cached((project, { name, parent }: ts.ParameterDeclaration): boolean => {
  const inspects = ({ kind, node, key = '' }: Use): boolean | undefined => {
    if (kind === 'member') return !/^(then|catch|finally)$/.test(key);
    return isBinary(outermostWrapper(node).parent, ts.SyntaxKind.InKeyword) || undefined;
  };
  return isFunction(parent) && someUse(project, { node: name, path: [] }, inspects);
});

export function discardsResolvedValue(project: Project, parameter: ts.ParameterDeclaration | undefined): boolean {
  return (
    !!parameter && !parameter.dotDotDotToken && isOpaquePromise(project, parameter) && !isInspected(project, parameter)
  );
}

/** Whether any of the callee's signatures has such a parameter here, without resolving an overload. */
export function mayDiscardResolvedValue(project: Project, call: ts.CallExpression, index: number): boolean {
  return parametersAt(project, call, index).some((parameter) => discardsResolvedValue(project, parameter));
}
