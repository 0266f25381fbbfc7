// Calls that make no new value, because they give back their receiver, an argument, or something that is stored.
import * as ts from '../../compiler';
import { declaredTypesOf, exactTypeOf } from '../../compiler/declared-types';
import { isInProject } from '../../compiler/symbols';
import { isFunction, memberOf, referenceText, skipWrappers } from '../../compiler/syntax';
import { isNullish, promisedType, returnTypeOf, signatureOf, typeOf, unionParts } from '../../compiler/types';
import { linkAt } from '../../recognition/chains';
import { changesReceiver } from '../../recognition/clients';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { type ContainedResult, resultAt } from '../../recognition/values';
import { builtInAt } from '../syntax/built-ins';
import { isLazy } from './contained-failures';
import { receivesResult } from './listeners';

/** The members of the declared return type of a call, once it is awaited. */
function declaredReturnOf(project: Project, declaration: ts.SignatureDeclaration): readonly ts.Type[] {
  const returned = returnTypeOf(project, declaration);
  return returned ? unionParts(promisedType(project, returned) ?? returned) : [];
}

/**
 * Whether a package's function is declared to give a `T` or nothing, where that `T` is its owner's or is that of an
 * argument: what a cache holds, as with `get` and `setQueryData`.
 */
function returnsCachedValue(project: Project, call: ts.CallExpression, result: ResultType): boolean {
  const declaration = signatureOf(project, call)?.declaration;
  const parts = declaration && !isInProject(project, declaration) ? declaredReturnOf(project, declaration) : [];
  const isOwners = (part: ts.Type): boolean =>
    part.isTypeParameter() && part.symbol?.declarations?.[0]?.parent !== declaration;
  const isGiven = (argument: ts.Node): boolean =>
    isFunction(argument)
      ? receivesResult(project, argument, result)
      : resultAt(project, argument)?.dialect === result.dialect;
  const isGeneric = parts.some(({ flags }) => flags & ts.TypeFlags.Instantiable);
  return parts.some(isNullish) && (parts.some(isOwners) || (isGeneric && call.arguments.some(isGiven)));
}

/** Whether a built-in returns a value that it has made or been given, and not one that its receiver holds. */
function makesValue(project: Project, call: ts.CallExpression, name: string): boolean {
  const builtIn = builtInAt(project, call);
  return builtIn ? !!builtIn.returns || builtIn.name !== name : name === 'call' || name === 'apply';
}

/** Whether this is a chain such as `total.note(a).note(b)`, each call of which gives back a receiver that is stored. */
export function returnsStoredReceiver(project: Project, node: ts.Node): boolean {
  const member = ts.isCallExpression(node) ? memberOf(skipWrappers(node.expression)) : undefined;
  if (!member || !ts.isCallExpression(node) || member.name === 'then') return false;
  const receiver = skipWrappers(member.object);
  return (
    (!!referenceText(receiver) || ts.isCallExpression(receiver)) &&
    !linkAt(project, node) &&
    declaredTypesOf(project, receiver).some(({ symbol }) => symbol === exactTypeOf(project, node).symbol) &&
    typeOf(project, member.object) === typeOf(project, node) &&
    !isBuiltInCallee(project, node.expression) &&
    (!!referenceText(receiver) || returnsStoredReceiver(project, receiver))
  );
}

/** Calls such as `queue.pop()`, `cache.refresh()` and `builder.where(...)`. */
export function returnsStoredValue(project: Project, node: ts.Node, { result }: ContainedResult): boolean {
  if (!ts.isCallExpression(node)) return false;
  if (changesReceiver(project, node) || (!result.isWhole && returnsCachedValue(project, node, result))) return true;
  const member = memberOf(skipWrappers(node.expression));
  if (member && isLazy({ result }) && isBuiltInCallee(project, node.expression))
    return !makesValue(project, node, member.name);
  return returnsStoredReceiver(project, node);
}
