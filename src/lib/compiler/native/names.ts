// The symbols of names. Most are declared in plain sight, so the tree says which declaration is meant, and the
// compiler is asked only for the symbols of declarations.
import type * as Ast from '@typescript/native/ast';
import * as ts from '..';
import { inBatches, type Batched } from './in-batches';
import { declaredIn, hidesNames, isValueName, mayDeclare, type Declared } from './scopes';
import type { NativeSymbol } from './symbols';
import type { Wrappers } from './wrappers';

/** Gives the symbol of a name or of a shorthand property's value, or nothing where the compiler must be asked. */
export function nameResolver({ api, checker, symbol }: Wrappers): Batched<NativeSymbol | undefined> {
  const scopes = new Map<ts.Node, Declared | undefined>();
  /** One mention of each global stands for all of them. */
  const globals = new Map<string, ts.Identifier>();
  const symbols = inBatches((nodes) => {
    const found = checker.getSymbolAtLocation(nodes as unknown as Ast.Node[]).map(symbol);
    // Whoever asks about an import goes on to ask what it stands for.
    const imports = found.filter(
      (one) => !!one && !one.knownTarget && one.flags & ts.SymbolFlags.Alias,
    ) as NativeSymbol[];
    const targets =
      imports.length > 1 ? api.batch(...imports.map(({ remote }) => checker.getAliasedSymbol.gen(remote))) : [];
    targets.forEach((target, index) => ((imports[index] as NativeSymbol).knownTarget = symbol(target)));
    return found;
  });

  function scopeAt(node: ts.Node): Declared | undefined {
    if (!mayDeclare(node)) return undefined;
    if (!scopes.has(node)) scopes.set(node, declaredIn(node));
    return scopes.get(node);
  }

  function answer(node: ts.Node): NativeSymbol | undefined {
    const isShorthand = ts.isShorthandPropertyAssignment(node);
    const name = isShorthand ? node.name : node;
    if (!ts.isIdentifier(name) || !(isShorthand || isValueName(name))) return undefined;
    const { text } = name;
    if (text === 'arguments' || name.flags & ts.NodeFlags.JavaScriptFile) return undefined;
    for (let { parent } = name; parent; { parent } = parent) {
      if (hidesNames(parent)) return undefined;
      const scope = scopeAt(parent);
      if (!scope?.has(text)) continue;
      const declared = scope.get(text);
      return declared && symbols.answer(declared);
    }
    if (!isShorthand && !globals.has(text)) globals.set(text, name);
    const mention = globals.get(text);
    return mention && symbols.answer(mention);
  }

  return { answer, turnTo: symbols.turnTo };
}
