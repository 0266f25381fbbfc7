// How a type is written at a place in a file.
import * as ts from '.';
import type { Compilation } from './compilation';
import { isReference, typeText, unionParts } from './types';

function nameAt({ checker }: Compilation, type: ts.Type, at: ts.Node): string | undefined {
  const isGeneric = type.aliasSymbol ? !!type.aliasTypeArguments : isReference(type) && !!type.target?.typeParameters;
  const wanted = type.aliasSymbol ?? type.symbol;
  if (!wanted || isGeneric || !(wanted.flags & ts.SymbolFlags.Type)) return undefined;
  // The type of a class itself has the same symbol as that of its instances.
  if (type.getConstructSignatures().length > 0) return undefined;
  return checker
    .getSymbolsInScope(at, ts.SymbolFlags.Type | ts.SymbolFlags.Alias)
    .find(
      (symbol) =>
        symbol.name === wanted.name &&
        (symbol.flags & ts.SymbolFlags.Alias
          ? checker.getAliasedSymbol(symbol)
          : checker.getExportSymbolOfSymbol(symbol)) === wanted,
    )?.name;
}

/** The members of the union of these types, if each is a primitive, a literal or has its name in scope. */
export function writtenAt(
  project: Compilation,
  types: readonly ts.Type[],
  at: ts.Node,
  quoted: (text: string) => string,
): string[] | undefined {
  const write = (type: ts.Type): (string | undefined)[] => {
    const name = nameAt(project, type, at);
    if (name) return [name];
    if (type.flags & ts.TypeFlags.EnumLike) return [undefined];
    if (type.isStringLiteral()) return [quoted(type.value)];
    const parts = unionParts(type);
    if (parts.length > 1) return parts.flatMap(write);
    return [type.isNumberLiteral() || type.intrinsicName ? typeText(project, type) : undefined];
  };
  const members = types.flatMap(write);
  return members.every((member) => member !== undefined) ? [...new Set(members)].sort() : undefined;
}
