// What a call to a client does beyond its type: whether it is sent, changes a query, or has its failure handled.
import * as ts from '../compiler';
import { referencesTo } from '../compiler/symbols';
import {
  skipWrappers,
  callOfCallee,
  outermostValueParent,
  isAsync,
  memberOf,
  referenceText,
  returningFunctionOf,
} from '../compiler/syntax';
import type { Client } from '../dialects/model';
import { siblingReadsFailure } from './client-options';
import type { Project } from './project';
import { containedResultsAt, type ContainedResult } from './values';

/** Whether this expression gives a query that nothing awaits. An async function awaits what it returns. */
export function isNeverSent({ query, inArray }: ContainedResult, node: ts.Node): boolean {
  if (!query || inArray) return !!query;
  const outer = outermostValueParent(node);
  const returner = returningFunctionOf(node);
  const awaiter = ts.findAncestor(node, (one) => ts.isAwaitExpression(one) || (one === outer && 'quit'));
  return !awaiter && !(returner && isAsync(returner));
}

/** Whether a call such as `query.eq(...).limit(1)` only changes a query that is stored somewhere. */
export function changesReceiver(project: Project, call: ts.Node): boolean {
  const isMutable = (node: ts.Node): boolean =>
    containedResultsAt(project, node).some(({ query, inArray }) => query?.mutable && !inArray);
  let node = skipWrappers(call);
  if (
    !ts.isCallExpression(node) ||
    !isMutable(node) ||
    !isNeverSent(containedResultsAt(project, node)[0] as ContainedResult, node)
  )
    return false;
  while (ts.isCallExpression(node))
    node = skipWrappers(memberOf(skipWrappers(node.expression))?.object ?? node.expression);
  return !!referenceText(node) && isMutable(node);
}

/** Whether a variable's other uses turn throwing on, or read the state that is kept beside the function. */
export function isHandledThroughVariable(
  project: Project,
  variable: ts.Identifier,
  { throwing, state }: Client,
): boolean {
  const element = variable.parent;
  if (ts.isBindingElement(element)) return siblingReadsFailure(project, element, { state });
  return referencesTo(project, variable).some(({ parent }) => {
    const name = memberOf(parent)?.name ?? '';
    const call = throwing?.includes(name) ? callOfCallee(parent) : undefined;
    return !!state?.includes(name) || (!!call && ts.isExpressionStatement(call.parent));
  });
}
