// Reading and extending the imports of a file.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, findVariable, kindOf } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import {
  afterTrailingComments,
  type Edit,
  indentOf,
  insertAt,
  replace,
  rewritten,
  stringLiteral,
  styleOf,
} from './style';

export function isValue({ defs: [definition] }: TSESLint.Scope.Variable): boolean {
  const kind = kindOf(definition);
  if (!definition || kind !== 'ImportBinding')
    return kind === 'FunctionName' || kind === 'Variable' || kind === 'TSEnumName';
  return [definition.node, definition.parent].every(
    (node) => !node || !('importKind' in node) || node.importKind !== 'type',
  );
}

export function importsOf({ source }: LintedFile): TSESTree.ImportDeclaration[] {
  const top = source.scopeManager?.scopes.find((one) => kindOf(one) === 'module');
  const parents = top?.variables.flatMap(({ defs }) => defs.map(({ parent }) => parent as TSESTree.Node | null));
  return [...new Set(parents)].filter((node) => node?.type === T.ImportDeclaration);
}

export function addImport(file: LintedFile, binding: string, specifier: string): Edit | undefined {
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
export function importAsValue(
  { source }: LintedFile,
  at: TSESTree.Node,
  specifier: string,
  name: string,
): Edit | undefined {
  const node = findVariable(source.getScope(at), name)?.defs[0]?.node;
  if (node?.type !== T.ImportSpecifier || node.parent.type !== T.ImportDeclaration) return undefined;
  const declaration = node.parent;
  if (declaration.source.value !== specifier || !/^(type\s+)?[\w$]+$/.test(source.getText(node))) return undefined;
  if (declaration.importKind !== 'type') return replace(node, name);
  const others = declaration.specifiers.filter((one) => one !== node).map(({ range }) => insertAt(range[0], 'type '));
  return replace(declaration, rewritten(source, declaration, others, '', '').replace(/\btype\s*/, ''));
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
