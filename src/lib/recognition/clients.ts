// What a call to a client does beyond its type: whether it is sent, changes a query, or has its failure handled.
import * as ts from '../compiler';
import { definitionOf, referencesTo, symbolOf, variableOf } from '../compiler/symbols';
import {
  skipWrappers,
  callOfCallee,
  outermostValueParent,
  isAsync,
  memberOf,
  referenceText,
  returningFunctionOf,
  skipAwait,
} from '../compiler/syntax';
import type { Client } from '../dialects/model';
import { configurationHandlesFailure } from './client-options';
import { keyOfBinding } from './fields';
import type { Project } from './project';
import { containedResultsAt, type ContainedResult } from './values';

/** How many calls, members and variables back the making of a client is looked for. */
const MAX_STEPS = 32;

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
function usesHandle(project: Project, variable: ts.Identifier, { throwing, state }: Client): boolean {
  const element = variable.parent;
  if (ts.isBindingElement(element))
    return element.parent.elements.some(
      (one) => !ts.isOmittedExpression(one) && state?.includes(keyOfBinding(one) ?? ''),
    );
  return referencesTo(project, variable).some(({ parent }) => {
    const name = memberOf(parent)?.name ?? '';
    const call = throwing?.includes(name) ? callOfCallee(parent) : undefined;
    return !!state?.includes(name) || (!!call && ts.isExpressionStatement(call.parent));
  });
}

/** The expression that this one was made from: a callee, an owner, or the definition of a name. */
function madeFrom(project: Project, node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node)) return node.expression;
  const symbol = symbolOf(project, node);
  let declaration: ts.Node | undefined = symbol?.valueDeclaration;
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  const initial = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return initial ?? definitionOf(project, symbol) ?? memberOf(node)?.object;
}

/** Whether an option or a method, on the call or on the way to it, handles the failure of a reply or throws it. */
export function isHandledByCall(project: Project, expression: ts.Node): boolean {
  const client = containedResultsAt(project, expression).find(({ result }) => result.carrier.client)?.result.carrier
    .client;
  if (!client || !(client.options ?? client.conditionalOptions ?? client.throwing ?? client.state)) return false;
  const path: ts.Node[] = [];
  let node: ts.Node | undefined = expression;
  for (let steps = 0; node && steps < MAX_STEPS; steps++) {
    node = skipAwait(node);
    path.push(node);
    const variable = variableOf(project, node);
    if (variable && usesHandle(project, variable, client)) return true;
    node = madeFrom(project, node);
  }
  return configurationHandlesFailure(project, path, client);
}
