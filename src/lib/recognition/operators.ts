// Which operator a name refers to.
import * as ts from '../compiler';
import { isSource, operatorNamed, type Dialect, type Operator } from '../dialects/model';
import { conventionalOperators, structural } from '../dialects/structural';
import { addTo, fastFlatMap } from '../compiler/lists';
import { skipWrappers, keyOf, memberOf } from '../compiler/syntax';
import { conventionalFunction, conventionalMethod, conventionalOperator } from './conventional-operators';
import { declaredTypesOf } from '../compiler/declared-types';
import { hasModifier } from '../compiler/declarations';
import { declaredName } from '../compiler/packages';
import { carriersIn, dialectOf, isIgnoredFile, libraryDeclarationsOf } from './libraries';
import { cached, perProject, type Project } from './project';
import { resultOfType, type Library } from './results';
import { aliasesOf, isBuiltIn, isDeclaredInFunction, isModule, symbolOf, resolveImport } from '../compiler/symbols';
import { genericOf, typeOf } from '../compiler/types';
import { eventualResult, mayBeResult, resultAt } from './values';

export interface OperatorName extends Library {
  readonly operator: Operator;
  /** The library's name for it, whatever it was imported as. */
  readonly name: string;
  /** For a method, the Result that it is called on. */
  readonly receiver?: ts.Expression;
  readonly dataLast: boolean;
  /** Whether it is known only by its name and signature. */
  readonly isConventional: boolean;
}

const operatorsByName = perProject((project): Map<string, Operator[]> => {
  const found = new Map<string, Operator[]>();
  for (const operator of project.dialects.flatMap(({ carriers }) => carriers.flatMap(({ operators }) => operators))) {
    for (const name of operator.names) addTo(found, name, operator);
  }
  return found;
});

/** Everything that the name means in any dialect. */
export const operatorsNamed = cached((project, name: string): readonly Operator[] => {
  const conventional = conventionalOperator(name);
  const all = [
    ...(operatorsByName(project).get(name) ?? []),
    ...conventionalOperators.filter(({ names }) => names.includes(name)),
  ];
  // What a conventional operator flattens, awaits or catches depends on its signature.
  return conventional ? [...all, conventional, { ...conventional, flattens: true }] : all;
});

/** Reserved words are declared as `try_` or `_catch`, and exported without the mark. */
export const plainName = ({ name }: ts.Symbol): string => name.replace(/^_?(try|catch|let)_?$|\$\d+$/, '$1');

/** The class, interface or constant that a function is a static member of. `false` for an instance member. */
function ownerOf(declaration: ts.Declaration, statics: readonly string[]): string | undefined | false {
  const { parent } = declaration;
  if (ts.isClassLike(parent)) {
    return hasModifier(declaration, 'Static') && declaredName(parent);
  }
  if (ts.isInterfaceDeclaration(parent)) return statics.includes(parent.name.text) && parent.name.text;
  if (ts.isTypeLiteralNode(parent) || ts.isObjectLiteralExpression(parent)) {
    return ts.isVariableDeclaration(parent.parent) && keyOf(parent.parent);
  }
  return ts.isParameter(declaration) || ts.findAncestor(parent, ts.isFunctionLike) ? false : undefined;
}

function libraryFunction(project: Project, symbol: ts.Symbol): OperatorName | undefined {
  const name = plainName(symbol);
  for (const declaration of libraryDeclarationsOf(project, symbol)) {
    const file = declaration.getSourceFile();
    const offers = carriersIn(project, file).flatMap((carrier) => {
      const operator =
        carrier.operators.find(({ names, functionOnly }) => functionOnly && names.includes(name)) ??
        operatorNamed(carrier, name);
      const owner = ownerOf(declaration, carrier.statics ?? []);
      return operator && owner !== false ? [{ carrier, operator, isOwn: owner === carrier.name }] : [];
    });
    const { carrier, operator } = offers.find(({ isOwn }) => isOwn) ?? offers[0] ?? {};
    if (!carrier || !operator || isIgnoredFile(project, file)) continue;
    const dialect = dialectOf(project, file) as Dialect;
    return { dialect, carrier, file, operator, name, dataLast: !!carrier.dataLast, isConventional: false };
  }
  return undefined;
}

/** The operator that a function is, under any alias. */
export const operatorOfSymbol = cached((project, start: ts.Symbol): OperatorName | undefined => {
  const symbols = aliasesOf(project, start).filter((symbol) => operatorsNamed(project, plainName(symbol)).length > 0);
  const listed = symbols.map((symbol) => libraryFunction(project, symbol)).find(Boolean);
  if (listed) return listed;
  for (const symbol of symbols.filter((one) => !isBuiltIn(project, one))) {
    const file = symbol.valueDeclaration?.getSourceFile();
    // What a known library does not list is not an operator.
    if (!file || (file.isDeclarationFile && dialectOf(project, file))) continue;
    const { operator, result, dataLast = false } = conventionalFunction(project, symbol) ?? {};
    if (operator && result) return { ...result, operator, name: symbol.name, dataLast, isConventional: true };
  }
  return undefined;
});

function methodOf(project: Project, receiver: ts.Expression, name: string): OperatorName | undefined {
  if (!mayBeResult(project, receiver)) return undefined;
  // Which of a library's Results it is mostly shows in declarations. A home-made one is known only as a whole.
  const [first, ...others] = declaredTypesOf(project, receiver).map((type) => resultOfType(project, type));
  const isPlain = first?.dialect !== structural && others.every((other) => other?.carrier === first?.carrier);
  const result = (project.shortcuts && isPlain && first) || resultAt(project, receiver);
  if (!result) return undefined;
  const { dialect, carrier, file } = result;
  const found = { dialect, carrier, file, name, receiver, dataLast: false };
  if (dialect !== structural) {
    const operator = carrier.operators.find(
      (one) => !isSource(one.role) && !one.functionOnly && one.names.includes(name),
    );
    return operator && { ...found, operator, isConventional: false };
  }
  // Each variant has its own copy of a method, and often only one of them uses the callback.
  const operators = result.members.flatMap((member) => {
    const symbol = member.getProperty(name);
    return (symbol && conventionalMethod(project, symbol)?.operator) ?? [];
  });
  const operator = operators.find(({ catches }) => catches) ?? operators[0];
  return operator && { ...found, operator, isConventional: true };
}

/** A method of a home-made class that wraps the promise of a home-made Result. */
function asyncMethodOf(project: Project, receiver: ts.Expression, name: string): OperatorName | undefined {
  const isWrapper = (type: ts.Type): boolean => !!type.getProperty('then') && !!type.getProperty(name);
  if (!declaredTypesOf(project, receiver).some(isWrapper)) return undefined;
  const type = typeOf(project, receiver);
  const [result, method] = [eventualResult(project, type), type.getProperty(name)];
  // The methods of a client's query build the request, also where one is named `match` or `filter`.
  if (result?.dialect !== structural || result.carrier.client || !method) return undefined;
  const operator = conventionalMethod(project, method)?.operator;
  const carrier = { ...result.carrier, timing: 'async' } as const;
  return (
    operator && {
      dialect: structural,
      carrier,
      file: result.file,
      operator,
      name,
      receiver,
      dataLast: false,
      isConventional: true,
    }
  );
}

/** The symbols that a callee can be, found without checking its receiver's arguments. */
export function calleeSymbols(project: Project, callee: ts.Node): ts.Symbol[] {
  const member = memberOf(callee);
  const symbols = member
    ? declaredTypesOf(project, member.object).map((type) =>
        genericOf(project.checker.getApparentType(type)).getProperty(member.name),
      )
    : [symbolOf(project, callee)];
  return fastFlatMap(symbols, (symbol) => (symbol ? resolveImport(project, symbol) : []));
}

export function calleeDeclaration(project: Project, callee: ts.Node): ts.Declaration | undefined {
  return calleeSymbols(project, skipWrappers(callee))[0]?.valueDeclaration;
}

export function isBuiltInCallee(project: Project, callee: ts.Node): boolean {
  return calleeSymbols(project, skipWrappers(callee)).some((symbol) => isBuiltIn(project, symbol));
}

/** What a callee could mean, judging by its name or by the name that it was exported under. No type is needed. */
export const candidateOperators = cached((project, callee: ts.Node): readonly Operator[] => {
  const member = memberOf(callee);
  const direct = member ? operatorsNamed(project, member.name) : [];
  if (direct.length > 0 || !(member ? isModule(project, member.object) : ts.isIdentifier(callee))) return direct;
  const symbol = symbolOf(project, callee);
  return symbol ? meaningsOfSymbol(project, symbol) : [];
});

const meaningsOfSymbol = cached((project, symbol: ts.Symbol): readonly Operator[] => {
  // Only at the top of a file does a constant give an operator another name; following every local one costs types.
  return (isDeclaredInFunction(project, symbol) ? [symbol] : aliasesOf(project, symbol)).flatMap((alias) =>
    operatorsNamed(project, plainName(alias)),
  );
});

/** The operator that `map`, `E.map` or `result.map` is. */
export const operatorAt = cached((project, expression: ts.Node): OperatorName | undefined => {
  const callee = skipWrappers(expression);
  if (candidateOperators(project, callee).length === 0) return undefined;
  const member = memberOf(callee);
  const method =
    member && (methodOf(project, member.object, member.name) ?? asyncMethodOf(project, member.object, member.name));
  if (method) return method;
  return calleeSymbols(project, callee)
    .map((symbol) => operatorOfSymbol(project, symbol))
    .find(Boolean);
});

/** The installed method of that name, if the Result has one. */
export function methodType(project: Project, receiver: ts.Node, name: string): ts.Type | undefined {
  const method = project.checker.getNonNullableType(typeOf(project, receiver)).getProperty(name);
  return method && project.checker.getTypeOfSymbol(method);
}
