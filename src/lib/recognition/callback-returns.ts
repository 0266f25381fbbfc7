// What an operator lets its callback return, read from the installed signature.
import * as ts from '../compiler';
import { declaredTypesOf } from '../compiler/declared-types';
import { descendants, isInside, keyOf } from '../compiler/syntax';
import {
  callSignaturesOf,
  isPromise,
  membersOf,
  parameterType,
  promisedType,
  propertyType,
  returnTypesOf,
  signatureOf,
  symbolType,
  typeArgumentsOf,
  unionParts,
} from '../compiler/types';
import type { Carrier } from '../dialects/model';
import { structural } from '../dialects/structural';
import type { Project } from './project';
import { resultOfType, type ResultType } from './results';
import { eventualResult } from './values';

export interface CallbackReturn {
  /** The kind of Result that it asks for. There is none where it takes any value. */
  readonly result: ResultType | undefined;
  /**
   * The errors that the callback's paths may have: `any`, those that fit `one` of them (the compiler infers no union
   * there), or only the `fixed` type that comes from elsewhere.
   */
  readonly errors: 'any' | 'one' | 'fixed';
  /** The declared type. */
  readonly type?: ts.Type;
}

/** Whether the type parameter is inferred from this parameter alone. */
function isFree(signature: ts.Signature, parameter: ts.Node | undefined, type: ts.Type): boolean {
  const { declaration, typeParameters = [] } = signature;
  if (!declaration || !parameter || !typeParameters.includes(type)) return false;
  return !descendants(declaration).some(
    (node) =>
      ts.isIdentifier(node) &&
      node.text === type.symbol?.name &&
      !isInside(node, parameter) &&
      ts.findAncestor(node, (outer) => (outer === declaration ? 'quit' : ts.isParameter(outer))),
  );
}

function callbackReturnAt(
  project: Project,
  signature: ts.Signature,
  index: number,
  key?: string,
): CallbackReturn | undefined {
  const argument = parameterType(project, signature, index);
  const callback = argument && key !== undefined ? propertyType(project, argument, key) : argument;
  const [declared] = callback ? returnTypesOf(project, callback) : [];
  const isGenerator = /^(Async)?Generator$/.test(declared?.symbol?.name ?? '');
  const returned = declared && isGenerator ? typeArgumentsOf(project, declared)[1] : declared;
  // A parameter that is all inferred, such as an object of handlers by tag, takes whatever it is given.
  if (argument?.isTypeParameter() && !returned) return { result: undefined, errors: 'any' };
  if (!returned) return undefined;

  const parameter = signature.parameters[index] ?? signature.parameters.at(-1);
  const isOwn = (type: ts.Type): boolean => isFree(signature, parameter?.valueDeclaration, type);
  const parts = unionParts(returned).flatMap((part) => (isPromise(part) ? typeArgumentsOf(project, part) : part));
  const result = eventualResult(project, returned);
  if (parts.some(isOwn)) return { result, errors: 'any', type: returned };
  if (!result)
    return parts.some((part) => part.isTypeParameter()) ? { result, errors: 'fixed', type: returned } : undefined;
  const isOpen = !result.carrier.fixedError && result.errors.flatMap(unionParts).some(isOwn);
  return { result, errors: isOpen ? 'one' : 'fixed', type: returned };
}

/** What an inline callback of this call may return, or `undefined` if it may not return a Result. */
export function callbackReturnOf(project: Project, call: ts.Node, callback: ts.Node): CallbackReturn | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const index = call.arguments.findIndex((argument) => isInside(callback, argument));
  const declaration = signatureOf(project, call)?.declaration;
  const signatures = declaredTypesOf(project, call.expression).flatMap((type) => callSignaturesOf(project, type));
  const signature = signatures.find((one) => one.declaration === declaration) ?? signatures[0];
  const property = ts.findAncestor(callback, (node) => (node === call ? 'quit' : ts.isObjectLiteralElement(node)));
  if (!signature || index < 0) return undefined;
  const allowed = callbackReturnAt(
    project,
    signature,
    index,
    ts.isObjectLiteralElement(property) ? keyOf(property) : undefined,
  );
  return allowed && call.typeArguments ? { ...allowed, errors: 'fixed' } : allowed;
}

/** What the first callback of an operator with these types may return, for each overload. */
export function callbackReturnsOfOperator(project: Project, types: readonly ts.Type[]): CallbackReturn[] {
  const isCallback = (parameter: ts.Symbol): boolean => {
    const type = symbolType(project, parameter);
    return !resultOfType(project, type) && callSignaturesOf(project, type).length > 0;
  };
  return types
    .flatMap((type) => callSignaturesOf(project, type))
    .flatMap((signature) => {
      const index = signature.parameters.findIndex(isCallback);
      return (index >= 0 && callbackReturnAt(project, signature, index)) || [];
    });
}

export function needsPromise(project: Project, { type }: CallbackReturn): boolean {
  return !!type && membersOf(project, type).every(isPromise);
}

/** Whether a callback that is not async may return this kind of Result. */
export function takesResult(project: Project, { result, type }: CallbackReturn, { name, timing }: Carrier): boolean {
  if (!result || !type) return true;
  if (result.dialect === structural)
    return membersOf(project, type).some((member) => !promisedType(project, member) === (timing === 'eager'));
  return membersOf(project, type).some((member) => {
    const carrier = resultOfType(project, member)?.carrier;
    return carrier
      ? carrier.name === name && carrier.timing === timing
      : timing !== 'eager' && member.symbol?.name === 'PromiseLike';
  });
}

/** Whether any overload of an operator takes this kind of Result from its callback. */
export function operatorTakes(project: Project, types: readonly ts.Type[], carrier: Carrier): boolean {
  return callbackReturnsOfOperator(project, types).some((allowed) => takesResult(project, allowed, carrier));
}
