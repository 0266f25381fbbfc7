// What an operator lets its callback return, read from the installed signature.
import * as ts from '../compiler';
import { outlineOf } from '../compiler/declared-types';
import { descendants, isInside, keyOf } from '../compiler/syntax';
import {
  callSignaturesOf,
  isPromise,
  membersOf,
  parameterType,
  propertyType,
  returnTypesOf,
  signatureOf,
  symbolType,
  typeArgumentsOf,
  unionParts,
} from '../compiler/types';
import type { Project } from './project';
import { resultOfType, type ResultType } from './results';
import { eventualResult } from './values';

export interface Answer {
  /** The kind of Result that it asks for. There is none where it takes any value. */
  readonly result: ResultType | undefined;
  /**
   * The errors that the callback's paths may have: `any`, those that fit `one` of them (the compiler infers no union
   * there), or only the `fixed` type that comes from elsewhere.
   */
  readonly errors: 'any' | 'one' | 'fixed';
  /** It takes nothing but a promise. */
  readonly needsPromise?: boolean;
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

function answerAt(project: Project, signature: ts.Signature, index: number, key?: string): Answer | undefined {
  const argument = parameterType(project, signature, index);
  const callback = argument && key !== undefined ? propertyType(project, argument, key) : argument;
  const [returned] = callback ? returnTypesOf(project, callback) : [];
  // A parameter that is all inferred, such as an object of handlers by tag, takes whatever it is given.
  if (argument?.isTypeParameter() && !returned) return { result: undefined, errors: 'any' };
  if (!returned) return undefined;

  const parameter = signature.parameters[index] ?? signature.parameters.at(-1);
  const isOwn = (type: ts.Type): boolean => isFree(signature, parameter?.valueDeclaration, type);
  const parts = unionParts(returned).flatMap((part) => (isPromise(part) ? typeArgumentsOf(project, part) : part));
  const result = eventualResult(project, returned);
  const needsPromise = membersOf(project, returned).every(isPromise);
  if (parts.some(isOwn)) return { result, errors: 'any', needsPromise };
  if (!result) return parts.some((part) => part.isTypeParameter()) ? { result, errors: 'fixed' } : undefined;
  const isOpen = !result.carrier.fixedError && result.errors.flatMap(unionParts).some(isOwn);
  return { result, errors: isOpen ? 'one' : 'fixed', needsPromise };
}

/** The answer for a callback that is written inside a call. Nothing if it has to be something else than a Result. */
export function answerOf(project: Project, call: ts.Node, callback: ts.Node): Answer | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const index = call.arguments.findIndex((argument) => isInside(callback, argument));
  const declaration = signatureOf(project, call)?.declaration;
  const signatures = outlineOf(project, call.expression).flatMap((type) => callSignaturesOf(project, type));
  const signature = signatures.find((one) => one.declaration === declaration) ?? signatures[0];
  const property = ts.findAncestor(callback, (node) => (node === call ? 'quit' : ts.isObjectLiteralElement(node)));
  if (!signature || index < 0) return undefined;
  const answer = answerAt(project, signature, index, ts.isObjectLiteralElement(property) ? keyOf(property) : undefined);
  return answer && call.typeArguments ? { ...answer, errors: 'fixed' } : answer;
}

/** The answer for the first callback of an operator that has this type. */
export function answerOfOperator(project: Project, types: readonly ts.Type[]): Answer | undefined {
  const isCallback = (parameter: ts.Symbol): boolean => {
    const type = symbolType(project, parameter);
    return !resultOfType(project, type) && callSignaturesOf(project, type).length > 0;
  };
  const signature = types
    .flatMap((type) => callSignaturesOf(project, type))
    .find(({ parameters }) => parameters.some(isCallback));
  return signature && answerAt(project, signature, signature.parameters.findIndex(isCallback));
}
