// Resolves identifiers to symbols. The syntax tree usually shows which declaration a name refers to, so the compiler is
// asked only about declarations, and not at all about local variables.
import * as ts from '..';
import { Imports, type ImportSymbol } from './imports';
import type { Queries } from './queries';
import { declaredIn, hidesNames, isValueName, mayDeclare, type Declared } from './scopes';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';

/** The symbol of a parameter or a local variable. No other file can refer to one, so the compiler's is not needed. */
class LocalSymbol implements ts.Symbol {
  readonly name: string;
  readonly valueDeclaration: ts.Declaration;
  readonly declarations: readonly ts.Declaration[];

  constructor(
    private readonly queries: Queries,
    private readonly identifier: ts.Identifier,
    readonly flags: number,
  ) {
    this.name = identifier.text;
    this.valueDeclaration = identifier.parent as ts.Declaration;
    this.declarations = [this.valueDeclaration];
  }

  get files(): readonly ts.SourceFile[] {
    return [this.identifier.getSourceFile()];
  }

  get type(): NativeType {
    return this.queries.typeAt.get(this.identifier);
  }
}

/** The symbol flags of a parameter or of a block-scoped variable below the top level, and 0 for anything else. */
function localFlagsOf(declaration: ts.Node): number {
  let root = declaration;
  while (ts.isBindingElement(root)) root = root.parent.parent;
  if (root.flags & ts.NodeFlags.JavaScriptFile) return 0;
  if (ts.isParameter(root)) return root.modifiers ? 0 : ts.SymbolFlags.FunctionScopedVariable;
  if (!ts.isVariableDeclaration(root) || !(root.parent.flags & ts.NodeFlags.BlockScoped)) return 0;
  const scope = root.parent.parent.parent;
  return ts.isSourceFile(scope) || scope.kind === ts.SyntaxKind.ModuleBlock ? 0 : ts.SymbolFlags.BlockScopedVariable;
}

export type ResolvedSymbol = NativeSymbol | LocalSymbol | ImportSymbol | undefined;

export class NameResolver {
  private readonly scopes = new Map<ts.Node, Declared | undefined>();
  private readonly declared = new Map<ts.Node, ResolvedSymbol>();
  /** The first reference to each global, which is asked about in place of all the others. */
  private readonly globals = new Map<string, ts.Identifier>();

  private readonly imports: Imports;

  constructor(private readonly queries: Queries) {
    this.imports = new Imports(queries);
  }

  /** The names that a node declares, if it is a scope. */
  private scopeAt(node: ts.Node): Declared | undefined {
    if (!mayDeclare(node)) return undefined;
    if (!this.scopes.has(node)) this.scopes.set(node, declaredIn(node));
    return this.scopes.get(node);
  }

  /** The symbol of a name or of a shorthand property's value, or undefined where the compiler must be asked. */
  resolve(node: ts.Node): ResolvedSymbol {
    const isShorthand = ts.isShorthandPropertyAssignment(node);
    const name = isShorthand ? node.name : node;
    if (!ts.isIdentifier(name) || !(isShorthand || isValueName(name))) return undefined;
    const { text } = name;
    if (text === 'arguments' || name.flags & ts.NodeFlags.JavaScriptFile) return undefined;
    for (let { parent } = name; parent; { parent } = parent) {
      if (hidesNames(parent)) return undefined;
      const scope = this.scopeAt(parent);
      if (!scope?.has(text)) continue;
      const declared = scope.get(text);
      return declared && this.declaredBy(declared);
    }
    if (!isShorthand && !this.globals.has(text)) this.globals.set(text, name);
    const reference = this.globals.get(text);
    return reference && this.queries.symbolAt.get(reference);
  }

  /** Replaces the compiler's symbol for a local variable with the plugin's, so that a variable has only one. */
  canonical(symbol: NativeSymbol | undefined): ResolvedSymbol {
    const mayBeLocal = symbol && symbol.flags & ts.SymbolFlags.Variable && !symbol.files[0]?.isDeclarationFile;
    const declaration = mayBeLocal ? symbol.valueDeclaration : undefined;
    const name = declaration && localFlagsOf(declaration) ? (declaration as ts.NamedDeclaration).name : undefined;
    return ts.isIdentifier(name) ? this.declaredBy(name) : symbol;
  }

  private declaredBy(name: ts.Identifier): ResolvedSymbol {
    let symbol = this.declared.get(name);
    if (!symbol) {
      const flags = localFlagsOf(name.parent);
      symbol = flags
        ? new LocalSymbol(this.queries, name, flags)
        : (this.imports.declaredBy(name) ?? this.queries.symbolAt.get(name));
      this.declared.set(name, symbol);
    }
    return symbol;
  }
}
