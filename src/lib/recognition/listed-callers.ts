// The callbacks that dialects list as being run by a caller that notices only a throw.
import * as ts from '../compiler';
import { symbolOf } from '../compiler/symbols';
import { bare, keyOf, memberOf } from '../compiler/syntax';
import { contextualTypeOf, membersOf } from '../compiler/types';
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

function isDeclaredBy(project: Project, symbol: ts.Symbol | undefined, dialect: Dialect): boolean {
  const files = symbol?.declarations?.map((declaration) => declaration.getSourceFile()) ?? [];
  return files.some((file) => dialectOf(project, file) === dialect && !isIgnoredFile(project, file));
}

export function listedArgument(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
): ListedCallback | undefined {
  const callee = bare(call.expression);
  for (const { dialect, caller } of callersOf(project)) {
    const argument = caller.callee && call.arguments?.[caller.callee.argument];
    if (!argument || ts.isLiteralExpression(argument) || ts.isObjectLiteralExpression(argument)) continue;
    const name = memberOf(callee)?.name ?? (ts.isIdentifier(callee) ? symbolOf(project, callee)?.name : undefined);
    if (
      name === caller.callee?.name &&
      calleeSymbols(project, callee).some((one) => isDeclaredBy(project, one, dialect))
    )
      return { caller, callback: bare(argument) };
  }
  return undefined;
}

export function listedOption(project: Project, options: ts.ObjectLiteralExpression): ListedCallback | undefined {
  const find = (key: string | undefined): ts.Node | undefined =>
    key === undefined ? undefined : options.properties.find((property) => keyOf(property) === key);
  for (const { dialect, caller } of callersOf(project)) {
    const property = find(caller.option);
    if (!property || (caller.beside && !find(caller.beside))) continue;
    const expected = contextualTypeOf(project, options);
    const symbols = (expected ? membersOf(project, expected) : []).map((type) => type.getProperty(caller.option ?? ''));
    if (!symbols.some((symbol) => isDeclaredBy(project, symbol, dialect))) continue;
    if (ts.isPropertyAssignment(property)) return { caller, callback: bare(property.initializer) };
    return { caller, callback: ts.isShorthandPropertyAssignment(property) ? property.name : property };
  }
  return undefined;
}
