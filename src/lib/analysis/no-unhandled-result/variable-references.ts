// Questions about one variable, or one read or write of it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, kindOf } from '../../host/estree';
import type * as ts from '../../compiler';
import type { LintedFile } from '../../host/linted-file';
import { operatorCallAt } from '../../recognition/calls';
import { changesReceiver } from '../../recognition/clients';
import { isDiscarded, referenceText, skipAwait } from '../../compiler/syntax';
import { lossesIn, type Loss } from '../../flow/failures/dropped-values';
import type { LossContext } from '../../flow/failures/context';
import { isLost } from '../../flow/failures/lost-failures';
import { failureAt } from '../../flow/failures/contained-failures';
import { slotsOfJoin } from './unread-lists';
import { isWritten } from '../../compiler/symbols';
import { someUse } from '../../flow/uses';

export type Variable = TSESLint.Scope.Variable;
export type Reference = TSESLint.Scope.Reference;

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
export function isRealRead(file: LintedFile, reference: Reference): boolean {
  const { identifier } = reference;
  if (!reference.isRead() || isInType(identifier) || onlyFilters(file, identifier)) return false;
  // The nodes of a component's template are unknown to TypeScript.
  const node = MAY_COPY.has(identifier.parent?.type) ? (file.ts(identifier) as ts.Node | undefined) : undefined;
  if (!node || isDiscarded(node) || isWritten(node)) return true;
  return someUse(file.project, { node, path: [] }, ({ kind, path }) =>
    kind === 'moved' && path.length === 0 ? undefined : kind !== 'discarded',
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

/** What is lost if nothing reads what this write stores. A copy of another variable is reported at that variable. */
export function lossesOfWrite(context: LossContext, file: LintedFile, { identifier, writeExpr }: Reference): Loss[] {
  const value = writeExpr && file.ts(writeExpr);
  if (!value) return [];
  const { parent } = identifier;
  if (parent?.type !== T.ArrayPattern) return lossesOfStored(context, value);
  const node = file.ts(identifier);
  const held = referenceText(skipAwait(value)) ? undefined : failureAt(context.project, node);
  const slot =
    parent.parent.type === T.ArrayPattern
      ? undefined
      : slotsOfJoin(skipAwait(value))?.[parent.elements.indexOf(identifier as TSESTree.Identifier)];
  if (held && slot) return lossesIn(context, slot);
  return held && isLost(context, value) ? [{ ...held, node, kind: 'dropped' }] : [];
}

export function lossesOfStored(context: LossContext, value: ts.Node): Loss[] {
  return lossesIn(context, value).filter(({ node, kind }) => kind !== 'tested' && !referenceText(node));
}
