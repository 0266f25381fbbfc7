// Operators that no dialect lists: a home-made Result's, and a team's own on top of a library. The name gives the
// role, and the declared signature gives the rest.
import * as ts from '../compiler';
import { argumentsOf, isSource, type Argument, type Operator, type Slot } from '../dialects/model';
import { conventionalOperators, vocabulary } from '../dialects/structural';
import { descendants, isFunction } from '../compiler/syntax';
import { cached, type Project } from './project';
import { resultOfType, type ResultType } from './results';
import { definitionOf, isBuiltIn } from '../compiler/symbols';
import { callSignaturesOf, membersOf, parameterType, promisedType, returnTypesOf, symbolType } from '../compiler/types';
import { eventualResult } from './values';

const byName = new Map(
  conventionalOperators.flatMap((operator) => operator.names.map((name) => [name, operator] as const)).reverse(),
);

export function conventionalOperator(name: string): Operator | undefined {
  return byName.get(name) ?? byName.get(name.replace(vocabulary.suffix, ''));
}

export interface Convention {
  readonly operator: Operator;
  /** The Result that it takes, or else the one that it makes. */
  readonly result: ResultType | undefined;
  readonly dataLast: boolean;
}

/** A match handler's track, by its name or else by what it is given. */
function handlerSlot(project: Project, handler: ts.Symbol, subject: ResultType | undefined): Slot {
  if (vocabulary.handlers.err.test(handler.name)) return 'error';
  if (vocabulary.handlers.ok.test(handler.name)) return 'value';
  const [signature] = callSignaturesOf(project, symbolType(project, handler));
  const given = signature && parameterType(project, signature, 0);
  if (given && subject?.errors.includes(given)) return 'error';
  return given && subject?.values.includes(given) ? 'value' : 'data';
}

/** The slots of the parameters other than the Result. */
function slotsOf(
  project: Project,
  base: Operator,
  parameters: readonly ts.Symbol[],
  subject: ResultType | undefined,
): Argument[] {
  const isCallback = (parameter: ts.Symbol): boolean =>
    callSignaturesOf(project, symbolType(project, parameter)).length > 0;
  if (base.role !== 'match') {
    const leading = Math.max(0, parameters.findIndex(isCallback));
    return [...Array<Slot>(leading).fill('data'), ...argumentsOf(base)];
  }
  return parameters.map((parameter) => {
    if (isCallback(parameter)) return handlerSlot(project, parameter, subject);
    const handlers = symbolType(project, parameter).getProperties();
    return Object.fromEntries(handlers.map((handler) => [handler.name, handlerSlot(project, handler, subject)]));
  });
}

function hasCatch(project: Project, symbol: ts.Symbol): boolean {
  const sources = [...(symbol.declarations ?? []), definitionOf(project, symbol)].filter(
    (node) => !!node && isFunction(node),
  );
  const catches = (node: ts.Node): boolean =>
    ts.isCatchClause(node) ||
    (ts.isCallExpression(node) && /\b(catch|try\w*|fromThrowable|fromPromise)$/.test(node.expression.getText()));
  return sources.some((source) => descendants(source).some(catches));
}

/** What the operator does with its callback's return value, judging by the callback's type and its own return type. */
function callbackBehaviorOf(
  project: Project,
  { role }: Operator,
  callbackReturns: readonly ts.Type[],
  returned: ts.Type,
): Pick<Operator, 'flattens' | 'awaits'> {
  // If the return type is computed from the callback's, the operator may flatten or await it.
  const isComputed = !!(returned.flags & ts.TypeFlags.Conditional) || !eventualResult(project, returned);
  const isResult = (type: ts.Type): boolean => !!eventualResult(project, type);
  const isOnlyResult = (type: ts.Type): boolean =>
    membersOf(project, type).every((one) => isResult(one) || resultOfType(project, type)?.isWhole);
  const isThenable = (type: ts.Type): boolean => membersOf(project, type).some((one) => promisedType(project, one));
  return {
    flattens:
      role === 'flat-map' || role === 'recover'
        ? !callbackReturns.every(isOnlyResult)
        : isComputed || callbackReturns.some(isResult),
    awaits: isComputed || [returned, ...callbackReturns].some(isThenable),
  };
}

function conventionOf(project: Project, symbol: ts.Symbol, isMethod: boolean): Convention | undefined {
  const base = conventionalOperator(symbol.name);
  if (!base || isBuiltIn(project, symbol)) return undefined;
  const signatures = callSignaturesOf(project, symbolType(project, symbol));
  const callbackReturns = signatures.flatMap(({ parameters }) =>
    parameters.flatMap((one) => returnTypesOf(project, symbolType(project, one))),
  );
  const needsCallback = base.role !== 'match' && argumentsOf(base).some((slot) => slot !== 'data');
  if (needsCallback && callbackReturns.length === 0) return undefined;

  if (isSource(base.role)) {
    const result = signatures.map((signature) => eventualResult(project, signature.getReturnType())).find(Boolean);
    return result && !isMethod
      ? { operator: { ...base, catches: hasCatch(project, symbol) }, result, dataLast: false }
      : undefined;
  }

  const resultIn = (parameter: ts.Symbol): ResultType | undefined =>
    eventualResult(project, symbolType(project, parameter));
  for (const signature of signatures) {
    // The Result is the receiver, one of the parameters, or the parameter of the function that is returned.
    const stages = [signature, ...callSignaturesOf(project, signature.getReturnType())];
    const stage = isMethod ? signature : stages.find(({ parameters }) => parameters.some(resultIn));
    if (!stage) continue;
    const taken = isMethod ? undefined : stage.parameters.find(resultIn);
    const result = taken && resultIn(taken);
    const operator = {
      ...base,
      ...callbackBehaviorOf(project, base, callbackReturns, stage.getReturnType()),
      args: slotsOf(
        project,
        base,
        signature.parameters.filter((one) => one !== taken),
        result,
      ),
      catches: hasCatch(project, symbol),
    };
    return { operator, result, dataLast: !isMethod && signature.parameters[0] !== taken };
  }
  return undefined;
}

export const conventionalMethod = cached((project, symbol: ts.Symbol) => conventionOf(project, symbol, true));
export const conventionalFunction = cached((project, symbol: ts.Symbol) => conventionOf(project, symbol, false));
