// Questions about one variable, or one read or write of it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, findVariable, kindOf } from '../../host/estree';
import * as ts from '../../compiler';
import type { LintedFile } from '../../host/linted-file';
import { operatorCallAt } from '../../recognition/calls';
import { holdingsAt } from '../../recognition/values';
import { carriedTo, isAssignment, pathOf, settled } from '../../compiler/syntax';
import { lossesIn, type Loss } from './dropped-values';
import { holdsFailure, isSeen } from './failure-is-seen';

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

/** Whether only this file's code can read the variable, and its name does not say that it is unused. */
export function isLocal({ name, defs: [definition], eslintUsed, scope }: Variable & { eslintUsed?: boolean }): boolean {
  if (!definition || eslintUsed || name.startsWith('_') || kindOf(scope) === 'global') return false;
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
  const parent = node && carriedTo(node).parent;
  if (!parent) return undefined;
  const isAssigned = isAssignment(parent) && ts.isExpressionStatement(parent.parent);
  const target = isAssigned ? parent.left : ts.isVariableDeclaration(parent) && parent.name;
  const copy = target && ts.isIdentifier(target) ? findVariable(from, target.text) : undefined;
  return copy && copy !== resolved && isLocal(copy) ? copy : undefined;
}

/** `const b = a` is a read of `a` only if `b` is read. */
export function isRealRead(file: LintedFile, reference: Reference, copies = 0): boolean {
  if (!reference.isRead()) return false;
  const copy = copies < MAX_COPIES ? copyOf(file, reference) : undefined;
  return !copy || copy.references.some((other) => isRealRead(file, other, copies + 1));
}

/** `let outcome = err('not tried')` only gives a variable something to hold until the work is done. */
export function isPlaceholder(file: LintedFile, { init, writeExpr, resolved }: Reference): boolean {
  const isWrittenAgain = !!init && !!resolved?.references.some((other) => other.isWrite() && !other.init);
  return isWrittenAgain && !!writeExpr && operatorCallAt(file.project, file.ts(writeExpr))?.operator.role === 'err';
}

/** What is lost if nothing reads what this write stores. A copy of another variable is that variable's matter. */
export function lossesOfWrite(
  file: LintedFile,
  { identifier, writeExpr }: Reference,
  allow: readonly string[],
): Loss[] {
  const { project } = file;
  const value = writeExpr && file.ts(writeExpr);
  if (!value) return [];
  if (identifier.parent?.type !== T.ArrayPattern) {
    return lossesIn(project, value, allow).filter(({ node, kind }) => kind !== 'tested' && !pathOf(node));
  }
  const node = file.ts(identifier);
  const held = holdingsAt(project, node).find((one) => holdsFailure([one]));
  const isLost = held && !pathOf(settled(value)) && !isSeen({ project, allow, depth: 0 }, value);
  return isLost ? [{ ...held, node, kind: 'dropped' }] : [];
}
