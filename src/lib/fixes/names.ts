// Names for generated code: new ones that shadow nothing, and the library's own, imported if need be.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, findVariable, kindOf } from '../host/estree';
import * as ts from '../compiler';
import { booleanValue, isNullish, typeText } from '../compiler/types';
import type { LintedFile } from '../host/linted-file';
import {
  functionExportedBy,
  functionIn,
  mayProvide,
  moduleLoadedBy,
  specifiersFor,
} from '../recognition/library-exports';
import type { Library } from '../recognition/results';
import { enclosingStatement, isInside } from '../compiler/syntax';
import { bindingOf, identifiersNamed } from '../compiler/symbols';
import {
  afterTrailingComments,
  indentOf,
  insertAt,
  replace,
  rewritten,
  stringLiteral,
  styleOf,
  type Edit,
} from './style';

/** A way to write a function's name, and the edits that make it valid. */
export interface Spelling {
  readonly code: string;
  /** The same without the alias that a new import needs, for a message that no edit goes with. */
  readonly unaliased?: string;
  readonly edits: readonly Edit[];
  readonly symbol: ts.Symbol;
}

/** Whether an identifier names a variable, and not a property. */
function isVariableName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName !== node;
  return !(ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) || parent.name !== node;
}

/** The first of `names`, or else the first with a number, that is neither in scope at `node` nor used inside it. */
export function freshName(
  file: LintedFile,
  node: ts.Node,
  names: readonly string[],
  isReserved?: (name: string) => boolean,
): string {
  const scope = file.source.getScope(ts.isSourceFile(node) ? file.source.ast : file.es(node));
  const isUsed = (name: string): boolean =>
    identifiersNamed(file.project, node.getSourceFile(), name).some(
      (one) => isInside(one, node) && isVariableName(one),
    );
  const isFree = (name: string): boolean => !isReserved?.(name) && !findVariable(scope, name) && !isUsed(name);
  let name = names.find(isFree);
  for (let count = 2; !name; count += 1) name = [`${names[0]}${count}`].find(isFree);
  return name;
}

/** For each name, the nodes whose suggestions declare it, and the blocks that they declare it in. */
const reservations = new WeakMap<LintedFile, Map<string, Map<ts.Node, ts.Node>>>();

/**
 * The name for a variable that a suggestion declares in the block around `owner`: `error`, or `saveError` with the
 * prefix `save` if that is taken. Suggestions can be applied all at once, so it also differs from the names that the
 * suggestions of other nodes declare there, under any rule.
 */
export function reserveName(file: LintedFile, owner: ts.Node, word: string, prefix = ''): string {
  const { parent } = enclosingStatement(owner);
  const block = ts.isCaseOrDefaultClause(parent) ? parent.parent.parent : parent;
  const byName = reservations.get(file) ?? new Map<string, Map<ts.Node, ts.Node>>();
  const isReserved = (name: string): boolean =>
    [...(byName.get(name) ?? [])].some(([one, its]) => one !== owner && (isInside(block, its) || isInside(its, block)));
  const suffix = word.charAt(0).toUpperCase() + word.slice(1);
  const longer = /^\w+$/.test(prefix) && !prefix.endsWith(suffix) ? [prefix + suffix] : [];
  const name = freshName(file, block, [word, ...longer], isReserved);
  reservations.set(file, byName.set(name, (byName.get(name) ?? new Map<ts.Node, ts.Node>()).set(owner, block)));
  return name;
}

/** The code for the one value of a literal type. An enum's member has none unless the enum is in scope. */
export function literalCode(file: LintedFile, at: ts.Node, type: ts.Type): string | undefined {
  const text = typeText(file.project, type);
  if (type.flags & ts.TypeFlags.EnumLiteral) {
    const [, name] = /^(\w+)\.\w+$/.exec(text) ?? [];
    const variable = name ? findVariable(file.source.getScope(file.es(at)), name) : undefined;
    return variable && isValue(variable) ? text : undefined;
  }
  if (type.isStringLiteral()) return stringLiteral(file.source, type.value);
  if (isNullish(type)) return text === 'null' ? text : 'undefined';
  return type.isNumberLiteral() || booleanValue(type) !== undefined ? text : undefined;
}

function isValue({ defs: [definition] }: TSESLint.Scope.Variable): boolean {
  const kind = kindOf(definition);
  if (!definition || kind !== 'ImportBinding')
    return kind === 'FunctionName' || kind === 'Variable' || kind === 'TSEnumName';
  return [definition.node, definition.parent].every(
    (node) => !node || !('importKind' in node) || node.importKind !== 'type',
  );
}

function inScope(file: LintedFile, at: TSESTree.Node, library: Library, name: string): Spelling | undefined {
  const scope = file.source.getScope(at);
  const top = file.source.scopeManager?.scopes.find((one) => kindOf(one) === 'module');
  const found = (top?.variables ?? []).filter(isValue).flatMap((variable) => {
    const [identifier] = variable.identifiers;
    const holder =
      identifier && findVariable(scope, variable.name) === variable
        ? bindingOf(file.project, file.ts(identifier))
        : undefined;
    const { symbol, isMember } = (holder && functionIn(file.project, holder, library, name)) ?? {};
    return symbol ? [{ symbol, isMember, code: isMember ? `${variable.name}.${name}` : variable.name, edits: [] }] : [];
  });
  return found.find(({ isMember }) => !isMember) ?? found[0];
}

function importsOf({ source }: LintedFile): TSESTree.ImportDeclaration[] {
  const top = source.scopeManager?.scopes.find((one) => kindOf(one) === 'module');
  const parents = top?.variables.flatMap(({ defs }) => defs.map(({ parent }) => parent as TSESTree.Node | null));
  return [...new Set(parents)].filter((node) => node?.type === T.ImportDeclaration);
}

function addImport(file: LintedFile, binding: string, specifier: string): Edit | undefined {
  const { source } = file;
  const { eol, semi } = styleOf(source);
  const imports = importsOf(file);
  const same = imports.find(
    ({ source: from, importKind, specifiers }) =>
      from.value === specifier && importKind !== 'type' && specifiers.at(-1)?.type === T.ImportSpecifier,
  );
  const last = same?.specifiers.at(-1);
  if (same && last) {
    return insertAt(
      last.range[1],
      last.loc.start.line === same.loc.start.line ? `, ${binding}` : `,${eol}${indentOf(source, last)}${binding}`,
    );
  }
  const after = imports.at(-1);
  const line = `import { ${binding} } from ${stringLiteral(source, specifier)}${semi}`;
  const isAlone = after && source.getTokenAfter(after)?.loc.start.line !== after.loc.end.line;
  return after && isAlone
    ? insertAt(afterTrailingComments(source, after), `${eol}${indentOf(source, after)}${line}`)
    : undefined;
}

/** The edit that makes `import type { Result }` or `import { type Result }` import the value of that name too. */
function importAsValue({ source }: LintedFile, at: TSESTree.Node, specifier: string, name: string): Edit | undefined {
  const node = findVariable(source.getScope(at), name)?.defs[0]?.node;
  if (node?.type !== T.ImportSpecifier || node.parent.type !== T.ImportDeclaration) return undefined;
  const declaration = node.parent;
  if (declaration.source.value !== specifier || !/^(type\s+)?[\w$]+$/.test(source.getText(node))) return undefined;
  if (declaration.importKind !== 'type') return replace(node, name);
  const others = declaration.specifiers.filter((one) => one !== node).map(({ range }) => insertAt(range[0], 'type '));
  return replace(declaration, rewritten(source, declaration, others, '', '').replace(/\btype\s*/, ''));
}

function imported(file: LintedFile, at: TSESTree.Node, library: Library, name: string): Spelling | undefined {
  const { project, source } = file;
  const existing = importsOf(file).map(({ source: from }) => ({
    specifier: from.value,
    module: bindingOf(project, file.ts(from)),
  }));
  const entry = name === 'pipe' ? library.dialect.pipeModule : library.carrier.entry?.module;
  const fresh = specifiersFor(
    project,
    library,
    entry,
    existing.map(({ specifier }) => specifier),
  );
  // Each module that is tried is a question to the compiler, so the library's own come first.
  const candidates = [
    ...existing.filter(({ specifier }) => fresh.includes(specifier)),
    ...existing.filter(({ specifier }) => !fresh.includes(specifier)),
    ...fresh.map((specifier) => ({
      specifier,
      module: moduleLoadedBy(project, specifier, file.ts(at).getSourceFile()),
    })),
  ];
  for (const { specifier, module } of candidates) {
    const found = module && functionExportedBy(project, module, library, name);
    if (!found) continue;
    const { exportName, isMember, symbol } = found;
    const isTaken = (local: string): boolean =>
      !!findVariable(source.getScope(at), local) ||
      !!source.scopeManager?.globalScope?.through.some(({ identifier }) => identifier.name === local);
    const member = isMember ? `.${name}` : '';
    const asValue = importAsValue(file, at, specifier, exportName);
    if (asValue) return { symbol, code: exportName + member, edits: [asValue] };
    let local = exportName;
    for (let count = 2; isTaken(local); count += 1) local = `${exportName}${count}`;
    const edit = addImport(file, local === exportName ? local : `${exportName} as ${local}`, specifier);
    return edit && { symbol, code: local + member, unaliased: exportName + member, edits: [edit] };
  }
  return undefined;
}

/** How to call one of the library's functions at a place in this file. Nothing if the installed version lacks it. */
export function spell(
  file: LintedFile,
  at: TSESTree.Node,
  library: Library,
  name: string | undefined,
): Spelling | undefined {
  if (name === undefined || !mayProvide(library, name)) return undefined;
  return inScope(file, at, library, name) ?? imported(file, at, library, name);
}

/** The edits of several spellings, each of them once. */
export function importEdits(...spellings: ({ readonly edits: readonly Edit[] } | undefined)[]): Edit[] {
  const merged = new Map<string, Edit>();
  for (const edit of new Map(spellings.flatMap((one) => one?.edits ?? []).map((one) => [one.text, one])).values()) {
    // New imports from one module differ only between their braces, and become one line.
    const [bindings = ''] = /(?<=\{ ).*(?= \})/.exec(edit.text) ?? [];
    const key = edit.text.replace(`{ ${bindings} }`, '');
    merged.set(key, { ...edit, text: merged.get(key)?.text.replace(' }', () => `, ${bindings} }`) ?? edit.text });
  }
  return [...merged.values()];
}
