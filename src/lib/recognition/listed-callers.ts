// The callbacks that dialects list as being run by a caller that notices only a throw.
import * as ts from '../compiler';
import type { Invocation } from '../compiler/overloads';
import { symbolOf } from '../compiler/symbols';
import { callOfArgument, keyOf, memberOf, skipWrappers } from '../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, typeOf } from '../compiler/types';
import type { Caller, Dialect } from '../dialects/model';
import { dialectDeclaring, dialectOf, isIgnoredFile } from './libraries';
import { calleeSymbols } from './operators';
import { perProject, type Project } from './project';

export interface ListedCallback {
  readonly caller: Caller;
  /** An inline function, an object's method, or a name. */
  readonly callback: ts.Node;
}

const callersOf = perProject((project): { dialect: Dialect; caller: Caller }[] =>
  project.dialects.flatMap((dialect) => (dialect.callers ?? []).map((caller) => ({ dialect, caller }))),
);

const testFunctionsOf = perProject(
  (project) => new Set(project.dialects.flatMap(({ testFunctions = [] }) => testFunctions)),
);

function isDeclaredBy(project: Project, declaration: ts.Node | undefined, dialect: Dialect): boolean {
  const file = declaration?.getSourceFile();
  return !!file && dialectOf(project, file) === dialect && !isIgnoredFile(project, file);
}

/** The name that a function has where it is declared, which a default export keeps too. */
function declaredNameOf(project: Project, callee: ts.Node): string | undefined {
  const symbol = ts.isIdentifier(callee) ? symbolOf(project, callee) : undefined;
  return symbol?.name === 'default' ? keyOf((symbol.valueDeclaration ?? {}) as ts.NamedDeclaration) : symbol?.name;
}

/** Whether a callback is passed to a call such as `it(...)`, `it.only(...)` or `it.each(rows)(...)`. It needs no types. */
export function mayBeTest(project: Project, callback: ts.Node): boolean {
  let callee: ts.Node | undefined = callOfArgument(callback)?.expression;
  while (callee && !ts.isIdentifier(callee))
    callee = ts.isCallExpression(callee) ? callee.expression : memberOf(callee)?.object;
  return !!callee && testFunctionsOf(project).has(callee.text);
}

/** Whether a test runner declares the type of this callback. A wrapper that runs lazy values declares its own. */
export function isTest(project: Project, callback: ts.Node): boolean {
  const expected = contextualTypeOf(project, callback);
  const signatures = expected ? callSignaturesOf(project, expected) : [];
  return signatures.length > 0 && signatures.every((one) => dialectDeclaring(project, one.declaration)?.testFunctions);
}

export function listedArgument(project: Project, call: Invocation): ListedCallback | undefined {
  const callee = skipWrappers(call.expression);
  if (!call.arguments?.length) return undefined;
  const calleeName = memberOf(callee)?.name ?? declaredNameOf(project, callee);
  for (const { dialect, caller } of callersOf(project)) {
    const { name, owner } = caller.callee ?? {};
    if (name !== calleeName) continue;
    const argument = caller.callee && call.arguments[caller.callee.argument];
    if (!argument || ts.isLiteralExpression(argument) || ts.isObjectLiteralExpression(argument)) continue;
    const declared = calleeSymbols(project, callee).flatMap((symbol) => symbol.declarations?.[0] ?? []);
    // A method that a mapped type has made, as in an extended Prisma client, is declared only by its signatures.
    const declarations = declared.length
      ? declared
      : callSignaturesOf(project, typeOf(project, callee)).map((signature) => signature.declaration);
    const isListed = (declaration: ts.Node | undefined): boolean =>
      isDeclaredBy(project, declaration, dialect) &&
      (!owner || keyOf(declaration?.parent as ts.NamedDeclaration) === owner);
    if (declarations.some(isListed)) return { caller, callback: skipWrappers(argument) };
  }
  return undefined;
}

export function listedOptions(project: Project, options: ts.ObjectLiteralExpression): ListedCallback[] {
  return callersOf(project).flatMap(({ dialect, caller }) => {
    const property = caller.option && options.properties.find((one) => keyOf(one) === caller.option);
    if (!property) return [];
    const value = ts.isPropertyAssignment(property) ? skipWrappers(property.initializer) : property;
    const callback = ts.isShorthandPropertyAssignment(value) ? value.name : value;
    // A wrapper that gives the option a type of its own does something else with its return value, such as run it.
    const expected = contextualTypeOf(project, callback);
    const declarations = (expected ? callSignaturesOf(project, expected) : []).map(({ declaration }) => declaration);
    return declarations.length > 0 && declarations.every((one) => isDeclaredBy(project, one, dialect))
      ? { caller, callback }
      : [];
  });
}

/**
 * Whether a call is `expect(value)` or its matcher, as in `expect(value).not.toBe(other)`. Such a call returns no Result
 * and takes no `void` callback. Most calls in a test file are like that, and their types are slow to compute.
 */
export function isAssertion(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  let matcher: ts.Node = node.expression;
  if (ts.isIdentifier(matcher) && matcher.text === 'expect')
    for (matcher = node; ts.isPropertyAccessExpression(matcher.parent);) matcher = matcher.parent;
  if (!ts.isPropertyAccessExpression(matcher) || !/^to[A-Z]/.test(matcher.name.text)) return false;
  let subject: ts.Node = matcher;
  while (ts.isPropertyAccessExpression(subject)) subject = subject.expression;
  return ts.isCallExpression(subject) && ts.isIdentifier(subject.expression) && subject.expression.text === 'expect';
}
