// The callbacks that dialects list as being run by a caller that notices only a throw.
import * as ts from '../compiler';
import type { Invocation } from '../compiler/overloads';
import { symbolOf } from '../compiler/symbols';
import { skipWrappers, keyOf, memberOf } from '../compiler/syntax';
import { callSignaturesOf, contextualTypeOf } from '../compiler/types';
import type { Caller, Dialect } from '../dialects/model';
import { dialectOf, isIgnoredFile } from './libraries';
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

function isDeclaredBy(project: Project, declaration: ts.Node | undefined, dialect: Dialect): boolean {
  const file = declaration?.getSourceFile();
  return !!file && dialectOf(project, file) === dialect && !isIgnoredFile(project, file);
}

export function listedArgument(project: Project, call: Invocation): ListedCallback | undefined {
  const callee = skipWrappers(call.expression);
  for (const { dialect, caller } of callersOf(project)) {
    const argument = caller.callee && call.arguments?.[caller.callee.argument];
    if (!argument || ts.isLiteralExpression(argument) || ts.isObjectLiteralExpression(argument)) continue;
    const name = memberOf(callee)?.name ?? (ts.isIdentifier(callee) ? symbolOf(project, callee)?.name : undefined);
    if (
      name === caller.callee?.name &&
      calleeSymbols(project, callee).some((one) => isDeclaredBy(project, one.valueDeclaration, dialect))
    )
      return { caller, callback: skipWrappers(argument) };
  }
  return undefined;
}

export function listedOption(project: Project, options: ts.ObjectLiteralExpression): ListedCallback | undefined {
  const find = (key: string | undefined): ts.Node | undefined =>
    key === undefined ? undefined : options.properties.find((property) => keyOf(property) === key);
  for (const { dialect, caller } of callersOf(project)) {
    const property = find(caller.option);
    if (!property || (caller.beside && !find(caller.beside))) continue;
    const value = ts.isPropertyAssignment(property) ? skipWrappers(property.initializer) : property;
    const callback = ts.isShorthandPropertyAssignment(value) ? value.name : value;
    // A wrapper that gives the option a type of its own does something else with its answer, such as run it.
    const expected = contextualTypeOf(project, callback);
    const declarations = (expected ? callSignaturesOf(project, expected) : []).map(({ declaration }) => declaration);
    if (declarations.length > 0 && declarations.every((one) => isDeclaredBy(project, one, dialect)))
      return { caller, callback };
  }
  return undefined;
}
