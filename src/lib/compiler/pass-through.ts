// Generic functions that can only return what they are given, such as a lock, a retry or a transaction.
import * as ts from '.';
import type { Compilation } from './compilation';
import { declaredSignaturesOf } from './declared-types';
import { skipWrappers } from './syntax';
import { isNullish, promisedType, returnTypeOf, returnTypesOf, signatureOf, typeOf, unionParts } from './types';

/** The arguments that a call can return: values that it returns as they are, and callbacks whose return values it returns. */
export interface Suppliers {
  readonly values: readonly ts.Node[];
  readonly callbacks: readonly ts.Node[];
}

/** The members of a type once it is awaited, without `null`, `undefined` and `void`. */
function awaitedParts(project: Compilation, type: ts.Type): ts.Type[] {
  return unionParts(type)
    .flatMap((part) => unionParts(promisedType(project, part) ?? part))
    .map((part) => (part.aliasSymbol?.name === 'Awaited' && part.aliasTypeArguments?.[0]) || part)
    .filter((part) => !isNullish(part));
}

/** For a call to a function that is declared to return its own type parameter, the arguments that give it one. */
export function passedThroughArgumentsOf(project: Compilation, call: ts.CallExpression): Suppliers | undefined {
  const signatures = declaredSignaturesOf(project, call.expression);
  const isGeneric = signatures.some((one) => one.declaration?.typeParameters);
  const declaration =
    !isGeneric || call.arguments.some(ts.isSpreadElement) ? undefined : signatureOf(project, call)?.declaration;
  const returned = declaration?.typeParameters && returnTypeOf(project, declaration);
  const [parameter, ...others] = new Set(returned ? awaitedParts(project, returned) : []);
  if (!declaration || !parameter?.isTypeParameter() || others.length > 0) return undefined;

  const isReturnedType = (type: ts.Type): boolean => awaitedParts(project, type).includes(parameter);
  const given = call.arguments.flatMap((argument, index) => {
    const parameter = declaration.parameters[index];
    return parameter ? [{ node: skipWrappers(argument), type: typeOf(project, parameter) }] : [];
  });
  const values = given.filter(({ type }) => isReturnedType(type)).map(({ node }) => node);
  const callbacks = given
    .filter(({ type }) => returnTypesOf(project, type).some(isReturnedType))
    .map(({ node }) => node);
  return values.length + callbacks.length > 0 ? { values, callbacks } : undefined;
}
