// A rewrite drops the guard's call. If that was the last use of a name, `noUnusedLocals` would fail the build.
import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, findVariable } from '../../../host/estree';
import type { Edit, Source } from '../../text/style';
import { contains } from './match-handler';

/** `edits` with the specifier gone, or nothing if that would lose a comment or is not a plain removal. */
function withoutSpecifier(source: Source, specifier: TSESTree.Node, edits: readonly Edit[]): Edit[] | undefined {
  const declaration = specifier.parent;
  if (declaration?.type !== T.ImportDeclaration || source.getCommentsInside(declaration).length > 0) return undefined;
  const peers: TSESTree.Node[] = declaration.specifiers.filter(({ type }) => type === specifier.type);
  const [before, after] = [-1, 1].map((offset) => peers[peers.indexOf(specifier) + offset]);
  if (after) return [...edits, { range: [specifier.range[0], after.range[0]], text: '' }];
  if (before) return [...edits, { range: [before.range[1], specifier.range[1]], text: '' }];

  // A name that is being added to the same import takes this one's place.
  const added = edits.find((edit) => contains(specifier, edit));
  if (added)
    return [
      ...edits.filter((edit) => edit !== added),
      { range: specifier.range, text: added.text.replace(/^,\s*/, '') },
    ];
  if (declaration.specifiers.length > 1) return undefined;
  const lineEnd = /^\r?\n/.exec(source.text.slice(declaration.range[1], declaration.range[1] + 2))?.[0] ?? '';
  const isAnchor = edits.some(({ range }) => range[0] === declaration.range[1]);
  return [
    ...edits,
    { range: [declaration.range[0], declaration.range[1] + (isAnchor ? 0 : lineEnd.length)], text: '' },
  ];
}

/**
 * All the edits of a rewrite that drops `test`, given its own edit and those for its imports.
 * Nothing if it would leave a name unused that cannot be removed.
 */
export function withoutUnusedGuard(
  source: Source,
  test: TSESTree.Node,
  rewrite: Edit,
  imports: readonly Edit[],
): Edit[] | undefined {
  const scope = source.getScope(test);
  const dropped = scope.references.filter(({ identifier }) => contains(test, identifier));
  let edits: Edit[] | undefined = [...imports];
  let end = rewrite.range[1];
  for (const { identifier } of dropped) {
    const variable = findVariable(scope, identifier.name);
    const [definition] = variable?.defs ?? [];
    const isExported = [definition?.node, definition?.parent].some(
      (node) => node?.parent?.type === T.ExportNamedDeclaration,
    );
    const isKept = new RegExp(`(?<![\\w$.])${identifier.name.replaceAll('$', '\\$')}[.,(]`).test(rewrite.text);
    if (!variable || !definition || isExported || isKept) continue;
    const [first, second] = variable.references.filter((one) => one.isRead());
    if (!second) edits = edits && withoutSpecifier(source, definition.node, edits);
    // Overlapping the next use holds its fix back for one pass, in which it can see whether it is the last.
    else if (first?.identifier === identifier) end = Math.max(end, second.identifier.range[0]);
  }
  const text = rewrite.text + source.text.slice(rewrite.range[1], end);
  return edits && [...edits, { range: [rewrite.range[0], end], text }];
}
