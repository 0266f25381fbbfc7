// Names for generated code: new variables that shadow nothing, and the values of literal types.
import * as ts from '../../compiler';
import { identifiersNamed } from '../../compiler/symbols';
import { enclosingStatement, isInside } from '../../compiler/syntax';
import { booleanValue, isNullish, typeText } from '../../compiler/types';
import type { Track } from '../../dialects/model';
import { findVariable } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import { isValue } from './imports';
import { stringLiteral } from './style';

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
  const scope = file.source.getScope(file.es(node));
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
 * The name for a variable that a suggestion declares in the block around `owner`: `error` or, if that is taken,
 * `saveError` with the first word of a `hint` such as `saveOrder`. Suggestions can be applied all at once, so it also
 * differs from the names that the suggestions of other nodes declare there, under any rule.
 */
export function reserveName(file: LintedFile, owner: ts.Node, word: string, hint = ''): string {
  const { parent } = enclosingStatement(owner);
  const block = ts.isCaseOrDefaultClause(parent) ? parent.parent.parent : parent;
  const byName = reservations.get(file) ?? new Map<string, Map<ts.Node, ts.Node>>();
  const isReserved = (name: string): boolean =>
    [...(byName.get(name) ?? [])].some(([one, its]) => one !== owner && (isInside(block, its) || isInside(its, block)));
  const suffix = word.charAt(0).toUpperCase() + word.slice(1);
  const [prefix] = /^[a-z]+/.exec(hint) ?? [];
  const longer = prefix && prefix !== word ? [prefix + suffix] : [];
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

/** Names for the parameters of the handlers of a match call that takes the place of this node. */
export function parameterNames(file: LintedFile, around: ts.Node): Record<Track, string> {
  return { ok: freshName(file, around, ['value', 'okValue']), err: freshName(file, around, ['error', 'failure']) };
}
