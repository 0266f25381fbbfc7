// Operators that no dialect lists: a home-made Result's, and a team's own on top of a library. The name gives the
// role, and the declared signature gives the rest.
import ts from 'typescript';
import { argumentsOf, isSource, type Argument, type Operator, type Slot } from '../dialects/model';
import { conventionalOperators, vocabulary } from '../dialects/structural';
import { descendants, isFunction } from '../syntax';
import { cached, type Project } from './project';
import { resultOfType, type ResultType } from './results';
import { definitionOf, isBuiltIn } from './symbols';
import { callSignaturesOf, membersOf, promisedType, returnTypesOf, symbolType } from './types';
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

function handlerSlot(name: string): Slot {
  if (vocabulary.handlers.err.test(name)) return 'error';
  return vocabulary.handlers.ok.test(name) ? 'value' : 'data';
}

function matchArguments(project: Project, parameters: readonly ts.Symbol[]): Argument[] {
  return parameters.map((parameter) => {
    const type = symbolType(project, parameter);
    if (callSignaturesOf(project, type).length > 0) return handlerSlot(parameter.name);
    return Object.fromEntries(type.getProperties().map(({ name }) => [name, handlerSlot(name)]));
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

function describe(project: Project, symbol: ts.Symbol, base: Operator, isMethod: boolean): Convention | undefined {
  const resultIn = (parameter: ts.Symbol): ResultType | undefined =>
    eventualResult(project, symbolType(project, parameter));
  const signatures = callSignaturesOf(project, symbolType(project, symbol));
  for (const signature of signatures) {
    const curried = callSignaturesOf(project, signature.getReturnType())[0];
    const taken = isMethod ? undefined : [...signature.parameters, ...(curried?.parameters ?? [])].find(resultIn);
    const returned = (taken && !signature.parameters.includes(taken) && curried ? curried : signature).getReturnType();
    const others = signature.parameters.filter((parameter) => parameter !== taken);
    const callbackReturns = signatures.flatMap(({ parameters }) =>
      parameters.flatMap((one) => returnTypesOf(project, symbolType(project, one))),
    );
    const needsCallback = base.role !== 'match' && argumentsOf(base).some((slot) => slot !== 'data');
    if (needsCallback && callbackReturns.length === 0) continue;

    if (isSource(base.role)) {
      const result = eventualResult(project, returned);
      if (result && !isMethod)
        return { operator: { ...base, catches: hasCatch(project, symbol) }, result, dataLast: false };
      continue;
    }
    if (!taken && !isMethod) continue;

    const isComputed = !!(returned.flags & ts.TypeFlags.Conditional) || !eventualResult(project, returned);
    const offered = callbackReturns.flatMap((type) => membersOf(project, type));
    const isStrict =
      (base.role === 'flat-map' || base.role === 'recover') &&
      callbackReturns.every((type) => resultOfType(project, type)?.isWhole ?? eventualResult(project, type));
    const operator: Operator = {
      ...base,
      args:
        base.role === 'match'
          ? matchArguments(project, others)
          : [
              ...others
                .slice(0, -1)
                .filter((one) => callSignaturesOf(project, symbolType(project, one)).length === 0)
                .map((): Slot => 'data'),
              ...argumentsOf(base),
            ],
      flattens:
        !isStrict &&
        (base.role === 'flat-map' ||
          base.role === 'recover' ||
          isComputed ||
          callbackReturns.some((type) => eventualResult(project, type))),
      awaits:
        isComputed ||
        [returned, ...offered].some((type) => membersOf(project, type).some((one) => promisedType(project, one))),
      catches: hasCatch(project, symbol),
    };
    return { operator, result: taken && resultIn(taken), dataLast: !!taken && signature.parameters[0] !== taken };
  }
  return undefined;
}

function conventionOf(project: Project, symbol: ts.Symbol, isMethod: boolean): Convention | undefined {
  const base = conventionalOperator(symbol.name);
  return base && !isBuiltIn(project, symbol) ? describe(project, symbol, base, isMethod) : undefined;
}

export const conventionalMethod = cached((project, symbol: ts.Symbol) => conventionOf(project, symbol, true));
export const conventionalFunction = cached((project, symbol: ts.Symbol) => conventionOf(project, symbol, false));
