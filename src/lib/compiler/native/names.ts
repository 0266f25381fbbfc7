// The symbols of names. Most are declared in plain sight, so the tree says which declaration is meant, and one round
// trip brings the symbols of all the declarations in a scope.
import type * as Ast from '@typescript/native/ast';
import * as ts from '..';
import { ask } from './ask';
import { declaredIn, hidesNames, isValueName, type Declared } from './scopes';
import type { NativeSymbol } from './symbols';
import type { Wrappers } from './wrappers';

/** Gives the symbol of a name or of a shorthand property's value, or nothing where the compiler must be asked. */
export function nameResolver({ checker, symbol }: Wrappers): (node: ts.Node) => NativeSymbol | undefined {
  const scopes = new Map<ts.Node, Declared | undefined>();
  const symbols = new Map<ts.Node, NativeSymbol | undefined>();
  const globals = new Map<string, NativeSymbol | undefined>();

  function scopeAt(node: ts.Node): Declared | undefined {
    if (!scopes.has(node)) scopes.set(node, declaredIn(node));
    return scopes.get(node);
  }

  function symbolIn(scope: Declared, name: ts.Identifier): NativeSymbol | undefined {
    if (!symbols.has(name)) {
      const names = [...scope.values()].filter((one) => one !== undefined);
      const found = ask(() => checker.getSymbolAtLocation(names as unknown as Ast.Node[]));
      names.forEach((one, index) => symbols.set(one, symbol(found[index])));
    }
    return symbols.get(name);
  }

  return (node) => {
    const isShorthand = ts.isShorthandPropertyAssignment(node);
    const name = isShorthand ? node.name : node;
    if (!ts.isIdentifier(name) || !(isShorthand || isValueName(name))) return undefined;
    const { text } = name;
    if (text === 'arguments' || name.flags & ts.NodeFlags.JavaScriptFile) return undefined;
    for (let inner: ts.Node = name; inner.parent; inner = inner.parent) {
      const { parent } = inner;
      if (hidesNames(parent)) return undefined;
      const scope = scopeAt(parent);
      if (!scope?.has(text)) continue;
      const declared = scope.get(text);
      return declared && symbolIn(scope, declared);
    }
    if (isShorthand) return undefined;
    if (!globals.has(text))
      globals.set(text, symbol(ask(() => checker.getSymbolAtLocation(name as unknown as Ast.Node))));
    return globals.get(text);
  };
}
