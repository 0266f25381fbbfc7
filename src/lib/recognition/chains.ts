// Chains of operators, however they are spelled: `r.a().b()`, `b(a(r))`, `pipe(r, a, b)`, `r.pipe(a, b)`, `flow(a, b)(r)`.
import * as ts from '../compiler';
import { isSource } from '../dialects/model';
import {
  skipWrappers,
  callOfArgument,
  callOfCallee,
  outermostValueParent,
  memberOf,
  nameOf,
  skipAwait,
  outermostWrapper,
} from '../compiler/syntax';
import { bareOperatorAt, operatorCallAt, type OperatorCall } from './calls';
import type { Project } from './project';
import { definitionOf, isModule, symbolOf } from '../compiler/symbols';
import { resultAt } from './values';

/** One function that a Result goes through. `call` is missing when it is no known operator. */
export interface Step {
  readonly node: ts.Node;
  readonly call: OperatorCall | undefined;
}

/** One call of a chain: the value that goes in, and the steps that it goes through. */
export interface Link {
  readonly input: ts.Node;
  readonly steps: readonly Step[];
}

/** How many stored operators deep a step is followed. */
const MAX_STORED = 8;

function isNamed(project: Project, callee: ts.Node, name: string): boolean {
  return nameOf(callee) === name || (ts.isIdentifier(callee) && symbolOf(project, callee)?.name === name);
}

/** The steps of an expression that is a function from a Result. */
function stepsOf(project: Project, expression: ts.Node, depth = 0): Step[] {
  const node = skipWrappers(expression);
  if (ts.isCallExpression(node)) {
    if (isNamed(project, node.expression, 'flow'))
      return node.arguments.flatMap((step) => stepsOf(project, step, depth));
    const call = operatorCallAt(project, node);
    return [{ node, call: call && !call.subject && !isSource(call.operator.role) ? call : undefined }];
  }
  const call = bareOperatorAt(project, node);
  const isName = ts.isIdentifier(node) || isModule(project, memberOf(node)?.object ?? node);
  const stored = !call && isName && depth < MAX_STORED ? definitionOf(project, symbolOf(project, node)) : undefined;
  const steps = stored && ts.isCallExpression(stored) ? stepsOf(project, stored, depth + 1) : [];
  return steps.some((step) => step.call) ? steps : [{ node, call }];
}

/** The input of a `pipe` call, and the functions after it. */
function pipeParts(
  project: Project,
  call: ts.CallExpression,
): { input: ts.Node; rest: readonly ts.Node[] } | undefined {
  const callee = skipWrappers(call.expression);
  if (!isNamed(project, callee, 'pipe')) return undefined;
  const receiver = memberOf(callee)?.object;
  if (receiver && !isModule(project, receiver)) return { input: receiver, rest: call.arguments };
  return call.arguments[0] && { input: call.arguments[0], rest: call.arguments.slice(1) };
}

/** The last link of the chain that ends in this expression. */
export function linkAt(project: Project, node: ts.Node): Link | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const pipe = pipeParts(project, node);
  if (pipe) return { input: pipe.input, steps: pipe.rest.flatMap((step) => stepsOf(project, step)) };

  const call = operatorCallAt(project, node);
  if (call) return call.subject && { input: call.subject, steps: [{ node, call }] };

  const steps = node.arguments.length === 1 ? stepsOf(project, node.expression) : [];
  if (node.arguments[0] && steps.some((step) => step.call && !isSource(step.call.operator.role)))
    return { input: node.arguments[0], steps };
  // Calling a lazy Result runs it.
  return resultAt(project, node.expression)?.carrier.timing === 'lazy'
    ? { input: node.expression, steps: [] }
    : undefined;
}

/** Every link of the chain that ends in this expression, last first. */
export function linksOf(project: Project, end: ts.Node): Link[] {
  const links: Link[] = [];
  for (let link = linkAt(project, end); link; link = linkAt(project, skipAwait(link.input))) links.push(link);
  return links;
}

/** The operator that made this expression's value, if one did. */
export function lastOperator(project: Project, node: ts.Node): OperatorCall | undefined {
  return (linkAt(project, node)?.steps.at(-1) ?? { call: operatorCallAt(project, node) }).call;
}

/**
 * Where a value, or the output of a data-last operator, goes next in its chain: the steps that follow within the same
 * or the enclosing call, and that call.
 */
export function nextLinkOf(project: Project, node: ts.Node): { end: ts.Node; steps: readonly Step[] } | undefined {
  const outer = outermostValueParent(node);
  const asReceiver = memberOf(outer.parent)?.object === outer ? callOfCallee(outer.parent) : undefined;
  const end = asReceiver ?? callOfArgument(outer) ?? callOfCallee(outer);
  if (!end) return undefined;
  const link = isNamed(project, end.expression, 'flow')
    ? { input: end, steps: stepsOf(project, end) }
    : linkAt(project, end);
  if (!link) return undefined;
  if (outermostWrapper(link.input) === outer) return { end, steps: link.steps };
  const index = link.steps.findIndex((step) => step.node === node);
  return index < 0 ? undefined : { end, steps: link.steps.slice(index + 1) };
}
