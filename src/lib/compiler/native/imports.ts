// Many files import the same name from the same module, so the compiler is asked only about the first of those imports.
import fs from 'node:fs';
import path from 'node:path';
import * as ts from '..';
import { nodesInImports } from '../syntax';
import type { Queries } from './queries';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';

/** The symbol of a named import. It stands in for the compiler's, and shares its target with all imports like it. */
export class ImportSymbol implements ts.Symbol {
  readonly name: string;
  readonly flags: number = ts.SymbolFlags.Alias;
  readonly declarations: readonly ts.Declaration[];
  private knownTarget?: NativeSymbol;

  constructor(
    private readonly imports: Imports,
    private readonly identifier: ts.Identifier,
  ) {
    this.name = identifier.text;
    this.declarations = [identifier.parent as ts.Declaration];
  }

  get files(): readonly ts.SourceFile[] {
    return [this.identifier.getSourceFile()];
  }

  get target(): NativeSymbol {
    return (this.knownTarget ??= this.imports.targetOf(this.identifier));
  }

  get type(): NativeType {
    return this.target.type;
  }
}

export class Imports {
  private readonly firstImports = new Map<string, ts.Node>();
  private readonly packageFolders = new Map<string, string>();

  constructor(private readonly queries: Queries) {}

  /** The symbol that this name declares, if it is that of a named import. */
  declaredBy(name: ts.Identifier): ImportSymbol | undefined {
    return ts.isImportSpecifier(name.parent) ? new ImportSymbol(this, name) : undefined;
  }

  targetOf(name: ts.Node): NativeSymbol {
    const { symbolAt, aliasTarget } = this.queries;
    const first = this.firstLike(name);
    if (!symbolAt.isRequested(first)) {
      const names = nodesInImports(name.getSourceFile())
        .filter(ts.isImportSpecifier)
        .map((one) => this.firstLike(one.name));
      symbolAt.prefetchAll(names, (alias) => alias && aliasTarget.prefetch(alias));
    }
    return aliasTarget.get(symbolAt.get(first) as NativeSymbol);
  }

  private firstLike(name: ts.Node): ts.Node {
    const { propertyName = name } = name.parent as { propertyName?: ts.Node };
    const specifier = (ts.findAncestor(name, ts.isImportDeclaration)?.moduleSpecifier as ts.Identifier).text;
    const { dir, ext } = path.parse(name.getSourceFile().fileName);
    const module = specifier.startsWith('.') ? path.join(dir, specifier) : `${this.packageFolder(dir)} ${specifier}`;
    // The extension and the package of the importing file decide between the CommonJS and the ES module types.
    const key = `${ext} ${module} ${(propertyName as ts.Identifier).text}`;
    if (!this.firstImports.has(key)) this.firstImports.set(key, name);
    return this.firstImports.get(key) as ts.Node;
  }

  /** The nearest folder that can change what a package's name resolves to. */
  private packageFolder(folder: string): string {
    let found = this.packageFolders.get(folder);
    if (found === undefined) {
      const parent = path.dirname(folder);
      const isRoot = ['package.json', 'node_modules', 'tsconfig.json'].some((one) =>
        fs.existsSync(path.join(folder, one)),
      );
      this.packageFolders.set(folder, (found = isRoot || parent === folder ? folder : this.packageFolder(parent)));
    }
    return found;
  }
}
