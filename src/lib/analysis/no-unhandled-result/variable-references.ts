// Questions about one variable, or one read or write of it.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { isExported, isWritten } from '../../compiler/symbols';
import {
  callOfCallee,
  isAssignment,
  isDiscarded,
  memberOf,
  outermostWrapper,
  referenceText,
  skipAwait,
} from '../../compiler/syntax';
import { failureAt } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { isLost } from '../../flow/failures/lost-failures';
import { someUse } from '../../flow/uses';
import type { LintedFile } from '../../host/linted-file';
import { operatorCallAt } from '../../recognition/calls';
import { changesReceiver } from '../../recognition/clients';
import type { Project } from '../../recognition/project';
import { type Loss, lossesIn } from './dropped-values';
import { slotsOfJoin } from './unread-lists';

export interface Write {
  readonly name: ts.Node;
  /** The declaration or the assignment. */
  readonly node: ts.Node;
  readonly value: ts.Node;
}

/** The write in which this name is given a whole value, or an element of a list. */
export function writeAt(name: ts.Node): Write | undefined {
  let target = name;
  const isPlainElement = (node: ts.Node): node is ts.BindingElement =>
    ts.isBindingElement(node) && ts.isArrayBindingPattern(node.parent) && !node.dotDotDotToken && !node.initializer;
  while (isPlainElement(target.parent) || ts.isArrayLiteralExpression(target.parent))
    target = isPlainElement(target.parent) ? target.parent.parent : target.parent;
  const node = target.parent;
  if (ts.isVariableDeclaration(node))
    return node.name === target && node.initializer ? { name, node, value: node.initializer } : undefined;
  return isAssignment(node) && node.left === target && ts.isExpressionStatement(outermostWrapper(node).parent)
    ? { name, node, value: node.right }
    : undefined;
}

const declarationAround = (name: ts.Node): ts.Node | undefined =>
  ts.findAncestor(name, (node) => ts.isVariableDeclaration(node) || ts.isParameter(node));

/** Whether the variable is neither exported nor disposed of by `using`. */
export function isLocal(name: ts.Identifier): boolean {
  const declaration = declarationAround(name);
  if (!declaration || ts.isParameter(declaration)) return !!declaration;
  return !isExported(declaration) && !(declaration.parent.flags & ts.NodeFlags.Using);
}

/** This needs the host's scopes, so it is asked last. */
export function isReadOutsideScript(file: LintedFile, name: ts.Identifier): boolean {
  const declaration = declarationAround(name);
  const isTopLevel = ts.isVariableDeclaration(declaration) && ts.isSourceFile(declaration.parent.parent.parent);
  return isTopLevel && file.isReadOutsideScript(name.text);
}

/** `query.eq('id', id);` changes a query, and neither sends it nor reads its reply. */
function onlyFilters(project: Project, identifier: ts.Node): boolean {
  let node = identifier;
  while (memberOf(node.parent)?.object === node && callOfCallee(node.parent))
    node = callOfCallee(node.parent) as ts.Node;
  return node !== identifier && ts.isExpressionStatement(node.parent) && changesReceiver(project, node);
}

/** `const b = a` is a read of `a` only if `b` is read or waived. */
export function isRealRead(project: Project, node: ts.Node): boolean {
  const { parent } = node;
  const isUpdate = ts.isBinaryExpression(parent) && parent.operatorToken.kind !== Kind.EqualsToken;
  if (isWritten(node)) return isUpdate;
  if (isBindingName(node) || ts.findAncestor(node, ts.isTypeQueryNode) || onlyFilters(project, node)) return false;
  const mayCopy =
    ts.isVariableDeclaration(parent) ||
    isAssignment(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isAsExpression(parent);
  if (!mayCopy || isDiscarded(node)) return true;
  return someUse(project, { node, path: [] }, ({ kind, path }) =>
    kind === 'moved' && path.length === 0 ? undefined : kind !== 'discarded',
  );
}

export function isFailureBuilt(project: Project, { value }: Write): boolean {
  return operatorCallAt(project, value)?.operator.role === 'err';
}

/** What is lost if nothing reads what this write stores. A copy of another variable is reported at that variable. */
export function lossesOfWrite(context: LossContext, { name, node, value }: Write): Loss[] {
  if (name.parent === node) return lossesOfStored(context, value);
  const element = ts.isBindingElement(name.parent) ? name.parent : name;
  const list = element.parent as ts.ArrayLiteralExpression;
  const held = referenceText(skipAwait(value)) ? undefined : failureAt(context.project, name);
  const index = list.elements.indexOf(element as ts.Expression);
  const slot = list.parent === node ? slotsOfJoin(skipAwait(value))?.[index] : undefined;
  if (held && slot) return lossesIn(context, slot);
  return held && isLost(context, value) ? [{ ...held, node: name, kind: 'dropped' }] : [];
}

export function lossesOfStored(context: LossContext, value: ts.Node): Loss[] {
  return lossesIn(context, value).filter(({ node, kind }) => kind !== 'tested' && !referenceText(node));
}
