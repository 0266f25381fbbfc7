// Questions about one variable, or one read or write of it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, findVariable, kindOf } from '../../host/estree';
import * as ts from '../../compiler';
import type { LintedFile } from '../../host/linted-file';
import { operatorCallAt } from '../../recognition/calls';
import { changesReceiver } from '../../recognition/clients';
import { outermostValueParent, isAssignment, referenceText, skipAwait } from '../../compiler/syntax';
import { lossesIn, type Loss } from '../../flow/failures/dropped-values';
import type { Search } from './fate';
import { isLost } from './fate-so-far';
import { failureAt } from './held-failures';
import { slotsOfJoin } from './partly-kept';
import { isWaived } from './waivers';

export type Variable = TSESLint.Scope.Variable;
export type Reference = TSESLint.Scope.Reference;

/** How many copies (`const b = a`) a value is followed through. Past that it counts as read. */
const MAX_COPIES = 8;

const MAY_COPY = new Set([
  T.VariableDeclarator,
  T.AssignmentExpression,
  T.AwaitExpression,
  T.ConditionalExpression,
  T.TSAsExpression,
]);

/** Whether only this file's code can read the variable. */
export function isLocal({ defs: [definition], eslintUsed, scope }: Variable & { eslintUsed?: boolean }): boolean {
  if (!definition || eslintUsed || kindOf(scope) === 'global') return false;
  if (kindOf(definition) !== 'Variable') return kindOf(definition) === 'Parameter';
  // Svelte's `{@const}` is a declaration without a `kind`.
  const declaration = definition.parent as Partial<TSESTree.VariableDeclaration> | null;
  return declaration?.parent?.type !== T.ExportNamedDeclaration && !declaration?.kind?.includes('using');
}

/** The declarator or assignment whose end is the moment that the write happens. */
export function writeNode({ identifier }: Reference): TSESTree.Node | undefined {
  let node: TSESTree.Node = identifier;
  while (node.parent?.type === T.ArrayPattern) node = node.parent;
  const { parent } = node;
  if (parent?.type === T.VariableDeclarator) return parent.init && parent.id === node ? parent : undefined;
  return parent?.type === T.AssignmentExpression && parent.left === node && parent.parent.type === T.ExpressionStatement
    ? parent
    : undefined;
}

/** Svelte's markup and `$:` statements run whenever what they read changes, wherever they are written. */
export function runsInOrder({ parent }: TSESTree.Node): boolean {
  const type: string = parent?.type ?? '';
  return !parent || type === 'SvelteScriptElement' || (!type.startsWith('Svelte') && runsInOrder(parent));
}

/** The other local variable that this read only copies the value into. */
function copyOf(file: LintedFile, { identifier, from, resolved }: Reference): Variable | undefined {
  // A template's nodes are unknown to TypeScript.
  const node = MAY_COPY.has(identifier.parent?.type) ? (file.ts(identifier) as ts.Node | undefined) : undefined;
  const parent = node && outermostValueParent(node).parent;
  if (!parent) return undefined;
  const isAssigned = isAssignment(parent) && ts.isExpressionStatement(parent.parent);
  const target = isAssigned ? parent.left : ts.isVariableDeclaration(parent) && parent.name;
  const copy = target && ts.isIdentifier(target) ? findVariable(from, target.text) : undefined;
  return copy && copy !== resolved && isLocal(copy) ? copy : undefined;
}

/** Whether the name stands in a type, as in `typeof r` or `typeof r.value`. */
function isInType(identifier: TSESTree.Node): boolean {
  const { parent } = identifier;
  return parent?.type === T.TSTypeQuery || (parent?.type === T.TSQualifiedName && isInType(parent));
}

/** `query.eq('id', id);` changes a query, and neither sends it nor reads its reply. */
function onlyFilters(file: LintedFile, identifier: TSESTree.Node): boolean {
  let node = identifier;
  while (
    node.parent?.type === T.MemberExpression &&
    node.parent.object === node &&
    node.parent.parent.type === T.CallExpression
  )
    node = node.parent.parent;
  const call =
    node !== identifier && node.parent?.type === T.ExpressionStatement && (file.ts(node) as ts.Node | undefined);
  return !!call && changesReceiver(file.project, call);
}

/** `const b = a` is a read of `a` only if `b` is read or waived. */
export function isRealRead(search: Search, file: LintedFile, reference: Reference, copies = 0): boolean {
  if (!reference.isRead() || isInType(reference.identifier) || onlyFilters(file, reference.identifier)) return false;
  const copy = copies < MAX_COPIES ? copyOf(file, reference) : undefined;
  return (
    !copy || isWaived(search, copy) || copy.references.some((other) => isRealRead(search, file, other, copies + 1))
  );
}

export function isFailureBuilt(file: LintedFile, { writeExpr }: Reference): boolean {
  return !!writeExpr && operatorCallAt(file.project, file.ts(writeExpr))?.operator.role === 'err';
}

/** `let outcome = err('not tried')` only gives a variable something to hold until the work is done. */
export function isPlaceholder(file: LintedFile, write: Reference): boolean {
  const isWrittenAgain = !!write.init && !!write.resolved?.references.some((other) => other.isWrite() && !other.init);
  return isWrittenAgain && isFailureBuilt(file, write);
}

/** What is lost if nothing reads what this write stores. A copy of another variable is that variable's matter. */
export function lossesOfWrite(search: Search, file: LintedFile, { identifier, writeExpr }: Reference): Loss[] {
  const value = writeExpr && file.ts(writeExpr);
  if (!value) return [];
  const { parent } = identifier;
  if (parent?.type !== T.ArrayPattern) return lossesOfStored(search, value);
  const node = file.ts(identifier);
  const held = referenceText(skipAwait(value)) ? undefined : failureAt(search.project, node);
  const slot =
    parent.parent.type === T.ArrayPattern
      ? undefined
      : slotsOfJoin(skipAwait(value))?.[parent.elements.indexOf(identifier as TSESTree.Identifier)];
  if (held && slot) return lossesIn(search, slot);
  return held && isLost(search, value) ? [{ ...held, node, kind: 'dropped' }] : [];
}

export function lossesOfStored(search: Search, value: ts.Node): Loss[] {
  return lossesIn(search, value).filter(({ node, kind }) => kind !== 'tested' && !referenceText(node));
}
