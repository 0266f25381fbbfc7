// What the installed match function accepts.
import * as ts from '../compiler';
import { callSignaturesOf, membersOf, propertyType, returnTypesOf, symbolType } from '../compiler/types';
import { type Argument, argumentsOf, type Operator, operatorFor, type Role } from '../dialects/model';
import { structural } from '../dialects/structural';
import { conventionalFunction, conventionalMethod } from './conventional-operators';
import type { Project } from './project';
import type { ResultType } from './results';

export interface MatchTyping {
  /** Both handlers must return the same type. */
  readonly wantsOneType: boolean;
  /** Its return type is computed from theirs, so the expected type does not reach them. */
  readonly isComputed: boolean;
}

/** Whether the arguments are a handler for each track and nothing else. */
export function isTwoWay(parameters: readonly Argument[]): boolean {
  const slots = parameters.flatMap((parameter) =>
    typeof parameter === 'object' ? Object.values(parameter) : parameter,
  );
  return slots.length === 2 && slots.includes('value') && slots.includes('error');
}

export function matchTyping(project: Project, match: ts.Type): MatchTyping | undefined {
  const signatures = callSignaturesOf(project, match).filter(({ typeParameters }) => typeParameters?.length);
  const handlerReturns = (signature: ts.Signature): ts.Type[] =>
    signature.parameters.flatMap((parameter) => {
      const type = symbolType(project, parameter);
      const handlers =
        type.getProperties().length <= 2 ? type.getProperties().map((one) => symbolType(project, one)) : [];
      return [type, ...handlers].flatMap((handler) => returnTypesOf(project, handler));
    });
  if (signatures.length === 0) return undefined;
  return {
    wantsOneType: !signatures.some(
      (signature) =>
        new Set(handlerReturns(signature).filter(({ flags }) => flags & ts.TypeFlags.TypeParameter)).size === 2,
    ),
    isComputed: signatures.some((signature) => signature.getReturnType().flags & ts.TypeFlags.Conditional),
  };
}

/** Whether a home-made match function returns what its handlers return, and does nothing else. */
export function isPlainMatch(project: Project, match: ts.Type, operator: Operator): boolean {
  const returned = returnTypesOf(project, match).flatMap((type) => (type.isUnion() ? type.types : type));
  return (
    !operator.catches &&
    isTwoWay(argumentsOf(operator)) &&
    returned.every(({ flags }) => flags & ts.TypeFlags.TypeParameter)
  );
}

/** Whether a home-made function is for this Result, and not for another that its file declares. */
export function isFunctionFor(project: Project, symbol: ts.Symbol, { carrier, members }: ResultType): boolean {
  const taken = conventionalFunction(project, symbol)?.result;
  const declared = new Set(taken?.members.map((member) => member.symbol));
  return taken?.carrier.fields?.err === carrier.fields?.err && members.every((member) => declared.has(member.symbol));
}

/** The Result's own method for a role, under the name and with the arguments that it has here. */
export function methodForRole(
  project: Project,
  result: ResultType,
  role: Role,
): { name: string; operator: Operator; type: ts.Type } | undefined {
  const listed = operatorFor(result.carrier, role);
  const whole = project.checker.getApparentType(result.type);
  for (const name of listed?.names ?? []) {
    const type = propertyType(project, whole, name);
    const symbol = membersOf(project, whole)[0]?.getProperty(name);
    if (!listed || !type || !symbol) continue;
    if (result.dialect !== structural) return { name, operator: listed, type };
    const operator = conventionalMethod(project, symbol)?.operator;
    if (operator) return { name, operator, type };
  }
  return undefined;
}
