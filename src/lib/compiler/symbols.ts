// What a name refers to.
import * as ts from '.';
import { cached, type Compilation } from './compilation';
import { docTagOf, hasModifier, isConstant } from './declarations';
import { addTo, firstAfter } from './lists';
import {
  type FunctionNode,
  isAssignment,
  isFunction,
  keyOf,
  memberOf,
  nodesOf,
  outermostWrapper,
  referenceText,
  skipBind,
  skipWrappers,
} from './syntax';
import { typeOf } from './types';

/** How many aliases (`const a = b`) are followed. */
const MAX_ALIASES = 8;

/** The symbol that a name is bound to in its own file: for an import, the import. */
export function bindingOf({ checker }: Compilation, node: ts.Node): ts.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node.parent)) return checker.getShorthandAssignmentValueSymbol(node.parent);
  if (ts.isExportSpecifier(node.parent)) return checker.getExportSpecifierLocalTargetSymbol(node.parent);
  return checker.getSymbolAtLocation(memberOf(node)?.nameNode ?? node);
}

export function resolveImport({ checker }: Compilation, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol of `a` or `a.b`, through imports and re-exports. */
export const symbolOf = cached((project, expression: ts.Node): ts.Symbol | undefined => {
  const node = skipWrappers(expression);
  const member = memberOf(node);
  // Asked for the symbol of a member, the checker works out its type too. A module's table of exports is cheaper.
  const module = member && isModule(project, member.object) ? symbolOf(project, member.object) : undefined;
  const exported = member && module && project.checker.tryGetMemberInModuleExports(member.name, module);
  const symbol = exported ?? (ts.isIdentifier(node) || member ? bindingOf(project, node) : undefined);
  return symbol && resolveImport(project, symbol);
});

export function declarationOf(project: Compilation, node: ts.Node): ts.Declaration | undefined {
  return symbolOf(project, node)?.valueDeclaration;
}

function fixedValue(declaration: ts.Declaration): ts.Node | undefined {
  if (ts.isVariableDeclaration(declaration)) return isConstant(declaration) ? declaration.initializer : undefined;
  if (ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration)) return declaration.initializer;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  return ts.isExportAssignment(declaration) ? declaration.expression : undefined;
}

/** Whether only declaration files declare the symbol, so that it has no code to read. */
export function isAmbient({ program }: Compilation, symbol: ts.Symbol): boolean {
  return program.filesOf(symbol).every((file) => file.isDeclarationFile);
}

export function isDeclaredInFunction(project: Compilation, symbol: ts.Symbol): boolean {
  return !isAmbient(project, symbol) && !!ts.findAncestor(symbol.valueDeclaration?.parent, ts.isFunctionLike);
}

/** The expression that a constant or a property was defined as. */
export function definitionOf(project: Compilation, symbol: ts.Symbol | undefined): ts.Node | undefined {
  const declaration = symbol && !isAmbient(project, symbol) ? symbol.valueDeclaration : undefined;
  const value = declaration && fixedValue(declaration);
  return value && skipWrappers(value);
}

function aliasTarget(project: Compilation, symbol: ts.Symbol): ts.Symbol | undefined {
  if (isAmbient(project, symbol)) return undefined;
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isBindingElement(declaration)) {
    const definition = definitionOf(project, symbol);
    return definition && symbolOf(project, definition);
  }
  const source = declaration.parent.parent;
  const key = keyOf({ name: declaration.propertyName ?? declaration.name });
  if (!key || !ts.isObjectBindingPattern(declaration.parent) || !isConstant(source) || !source.initializer)
    return undefined;
  const property = symbolOf(project, source.initializer) && typeOf(project, source.initializer).getProperty(key);
  return property && resolveImport(project, property);
}

/** A symbol, then each one that it is another name for: `const m = E.map` and `const { map: m } = E` lead to `map`. */
export const aliasesOf = cached((project, start: ts.Symbol): ts.Symbol[] => {
  const found = [start];
  for (let next = aliasTarget(project, start); next && found.length < MAX_ALIASES; next = aliasTarget(project, next)) {
    found.push(next);
  }
  return found;
});

export function isInProject({ program }: Compilation, node: ts.Node): boolean {
  const file = node.getSourceFile();
  return !file.isDeclarationFile && !(file.fileName.includes('/node_modules/') && program.isExternal(file));
}

export function isBuiltIn({ program }: Compilation, symbol: ts.Symbol | undefined): boolean {
  return !!symbol && program.filesOf(symbol).some((file) => program.isBuiltIn(file));
}

/** The source of a function, given inline or by name, when it is in the project. */
export function functionOf(project: Compilation, expression: ts.Node): FunctionNode | undefined {
  const node = skipBind(expression);
  if (isFunction(node)) return node;
  const symbol = symbolOf(project, node);
  const target = symbol && aliasesOf(project, symbol).at(-1);
  if (!target || isAmbient(project, target)) return undefined;
  const candidates = [...(target.declarations ?? []), definitionOf(project, target)];
  const found = candidates.find((candidate): candidate is FunctionNode => !!candidate && isFunction(candidate));
  return found && !ts.isAccessor(found) && isInProject(project, found) ? found : undefined;
}

const identifiersIn = cached((_, file: ts.SourceFile): Map<string, ts.Identifier[]> => {
  const byName = new Map<string, ts.Identifier[]>();
  for (const node of nodesOf(file)) {
    if (ts.isIdentifier(node)) addTo(byName, node.text, node);
  }
  return byName;
});

export function identifiersNamed(project: Compilation, file: ts.SourceFile, name: string): readonly ts.Identifier[] {
  return identifiersIn(project, file).get(name) ?? [];
}

/** Every mention of a variable or parameter in its own file, apart from the declaration. */
export const referencesTo = cached((project, name: ts.Identifier): ts.Identifier[] => {
  const symbol = bindingOf(project, name);
  const scope = ts.findAncestor(name.parent.parent, ts.isFunctionLike) ?? name.getSourceFile();
  const all = identifiersNamed(project, name.getSourceFile(), name.text);
  const [start, end] = [scope.pos, scope.end].map((at) => firstAfter(all, at - 1, ({ pos }) => pos));
  return all.slice(start, end).filter((node) => {
    const isProperty = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    return node !== name && !isProperty && bindingOf(project, node) === symbol;
  });
});

/** The name in the declaration of the variable or parameter that an identifier refers to. */
export function variableOf(project: Compilation, node: ts.Node): ts.Identifier | undefined {
  const symbol = ts.isIdentifier(node) ? bindingOf(project, node) : undefined;
  const declaration = symbol && !isBuiltIn(project, symbol) ? symbol.valueDeclaration : undefined;
  const isVariable =
    !!declaration &&
    (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration));
  return isVariable && ts.isIdentifier(declaration.name) ? declaration.name : undefined;
}

/** Whether an expression is assigned to, directly or by destructuring. */
export function isWritten(expression: ts.Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (isAssignment(parent)) return parent.left === node;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isObjectLiteralElement(parent) && !ts.isFunctionLike(parent)) return isWritten(parent.parent);
  return ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)
    ? isWritten(parent)
    : ts.isDeleteExpression(parent);
}

export function isReassigned(project: Compilation, variable: ts.Identifier): boolean {
  const isDeclared = hasModifier(variable.parent, 'Declare');
  return !isConstant(variable.parent) && (isDeclared || referencesTo(project, variable).some(isWritten));
}

export function isExported(declaration: ts.Node): boolean {
  return hasModifier(declaration, 'Export');
}

/** The type that a `@throws` tag names, which is empty for a tag that names none. */
export function throwsTagOf(project: Compilation, symbol: ts.Symbol | undefined): string | undefined {
  // The standard library and Node also tag unlikely cases, such as a cycle given to `JSON.stringify`.
  if (isBuiltIn(project, symbol) || symbol?.valueDeclaration?.getSourceFile().fileName.includes('/@types/node/'))
    return undefined;
  const tag = symbol?.declarations?.map((node) => docTagOf(node, 'throws')).find((text) => text !== undefined);
  return tag && (/^\{(?!@)(.*?)\}/.exec(tag)?.[1]?.trim() ?? '');
}

/** The function itself, and each mention of its name. */
export function functionReferencesOf(project: Compilation, fn: FunctionNode): ts.Node[] {
  const { parent } = outermostWrapper(fn);
  const name = ts.isFunctionDeclaration(fn) ? fn.name : ts.isVariableDeclaration(parent) ? parent.name : undefined;
  return [fn, ...(name && ts.isIdentifier(name) ? referencesTo(project, name) : [])];
}

/** Whether this is an imported namespace, such as `E` or `fp.either`. */
export function isModule(project: Compilation, node: ts.Node): boolean {
  const canBe = ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isModule(project, node.expression));
  return canBe && !!((symbolOf(project, node)?.flags ?? 0) & ts.SymbolFlags.ValueModule);
}

export function exportsAll({ checker }: Compilation, file: ts.SourceFile, names: readonly string[]): boolean {
  if (!names.every((name) => file.text.includes(name))) return false;
  const module = checker.getSymbolAtLocation(file);
  const isOwn = (name: string): boolean =>
    !!module &&
    !!checker.tryGetMemberInModuleExports(name, module)?.declarations?.some((one) => one.getSourceFile() === file);
  return names.every(isOwn);
}

/** The name in the declaration of an expression's property. */
export function propertyDeclaredAt(project: Compilation, owner: ts.Node, name: string): ts.Node | undefined {
  const property = project.checker.getNonNullableType(typeOf(project, owner)).getProperty(name);
  const declaration: ts.NamedDeclaration | undefined = property && resolveImport(project, property).valueDeclaration;
  return declaration?.name;
}

/** Whether two expressions such as `order.result` name the same thing: the same members of the same variable. */
export function isSameReference(project: Compilation, a: ts.Node, b: ts.Node): boolean {
  const text = referenceText(a);
  if (!text || text !== referenceText(b)) return false;
  const [first, second] = [a, b].map((reference) => {
    let root = skipWrappers(reference);
    while (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root))
      root = skipWrappers(root.expression);
    return ts.isIdentifier(root)
      ? bindingOf(project, root)
      : ts.findAncestor(root, (node) => ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  });
  return first === second;
}
