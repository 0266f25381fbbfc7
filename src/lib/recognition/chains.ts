// Chains of operators, however they are spelled: `r.a().b()`, `b(a(r))`, `pipe(r, a, b)`, `r.pipe(a, b)`, `flow(a, b)(r)`.
import * as ts from '../compiler';
import { definitionOf, isModule, symbolOf } from '../compiler/symbols';
import {
  callOfArgument,
  callOfCallee,
  isFunction,
  memberOf,
  nameOf,
  outermostValueParent,
  outermostWrapper,
  skipAwait,
  skipWrappers,
} from '../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, parameterType } from '../compiler/types';
import { type Carrier, isSource, type Operator } from '../dialects/model';
import { mayCall, type OperatorCall, operatorCallAt, uncalledOperatorAt } from './calls';
import { cached, type Project } from './project';
import type { ResultType } from './results';
import { eventualResult, eventualResultAt, mayBeResult, resultAt } from './values';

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

const isOperatorStep = ({ call }: Step): boolean => !!call && !isSource(call.operator.role);

function isNamed(project: Project, callee: ts.Node, name: string): boolean {
  return nameOf(callee) === name || (ts.isIdentifier(callee) && symbolOf(project, callee)?.name === name);
}

/** The steps of an expression that is a function from a Result. */
function stepsOf(project: Project, expression: ts.Node, entered: readonly ts.Node[] = []): Step[] {
  const node = skipWrappers(expression);
  if (ts.isCallExpression(node)) {
    if (isNamed(project, node.expression, 'flow'))
      return node.arguments.flatMap((step) => stepsOf(project, step, entered));
    const call = operatorCallAt(project, node);
    return [{ node, call: call && !call.subject && !isSource(call.operator.role) ? call : undefined }];
  }
  const call = uncalledOperatorAt(project, node);
  const isName = ts.isIdentifier(node) || isModule(project, memberOf(node)?.object ?? node);
  const stored = !call && isName ? definitionOf(project, symbolOf(project, node)) : undefined;
  const steps =
    ts.isCallExpression(stored) && !entered.includes(stored) ? stepsOf(project, stored, [...entered, stored]) : [];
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

/** A promise of a Result goes through the operator in `promise.then(map(f))`. */
function linkThroughThen(project: Project, call: ts.CallExpression): Link | undefined {
  const member = memberOf(call.expression);
  const steps = member?.name === 'then' && call.arguments[0] ? stepsOf(project, call.arguments[0]) : [];
  return member && steps.some(isOperatorStep) ? { input: member.object, steps } : undefined;
}

/** `Effect.fn(function* () {}, step, step)` takes the steps that follow its body as more arguments. */
function linkAfterBody(project: Project, { operator, args, callbacks: [body] }: OperatorCall): Link | undefined {
  if (operator.role !== 'generator' || !operator.deferred || !body) return undefined;
  const rest = args.slice(args.map(skipWrappers).indexOf(body.node) + 1);
  return rest.length > 0 ? { input: body.node, steps: rest.flatMap((step) => stepsOf(project, step)) } : undefined;
}

/** Whether the callee is a lazy Result, as in `task()` or `reader(environment)`. The callee's own type is asked last. */
function runsLazyResult(project: Project, call: ts.CallExpression): boolean {
  const isLazy = ({ timing }: Carrier): boolean => timing === 'lazy';
  if (call.arguments.length > 1 || !mayBeResult(project, call.expression)) return false;
  if (!eventualResultAt(project, call)?.dialect.carriers.some(isLazy)) return false;
  const callee = resultAt(project, call.expression);
  return !!callee && isLazy(callee.carrier);
}

/** The last link of the chain that ends in this expression. */
export const linkAt = cached((project, node: ts.Node): Link | undefined => {
  if (!ts.isCallExpression(node)) return undefined;
  const pipe = pipeParts(project, node);
  if (pipe) return { input: pipe.input, steps: pipe.rest.flatMap((step) => stepsOf(project, step)) };

  const call = operatorCallAt(project, node);
  if (call) return call.subject ? { input: call.subject, steps: [{ node, call }] } : linkAfterBody(project, call);

  const steps = node.arguments.length === 1 ? stepsOf(project, node.expression) : [];
  if (node.arguments[0] && steps.some(isOperatorStep)) return { input: node.arguments[0], steps };
  return runsLazyResult(project, node) ? { input: node.expression, steps: [] } : linkThroughThen(project, node);
});

/** The steps in one call of a chain, or in a `flow`. */
export function stepsOfCall(project: Project, call: ts.Node): readonly Step[] {
  const isFlow = ts.isCallExpression(call) && isNamed(project, call.expression, 'flow');
  return isFlow ? stepsOf(project, call) : (linkAt(project, call)?.steps ?? []);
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

/** The last link of a chain and its last operator, if that passes the test. A call whose name rules it out costs no types. */
export function chainEndingIn(
  project: Project,
  node: ts.Node,
  test: (operator: Operator) => boolean,
): { link: Link; call: OperatorCall } | undefined {
  const mayEnd = ts.isCallExpression(node) && (nameOf(node.expression) === 'pipe' || mayCall(project, node, test));
  const link = mayEnd ? linkAt(project, node) : undefined;
  const call = link?.steps.at(-1)?.call;
  return link && call && test(call.operator) ? { link, call } : undefined;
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
  const steps = stepsOfCall(project, end);
  const input = linkAt(project, end)?.input;
  if (input && outermostWrapper(input) === outer) return { end, steps };
  const index = steps.findIndex((step) => step.node === node);
  return index < 0 ? undefined : { end, steps: steps.slice(index + 1) };
}

/** The Result that an operator acts on. In the middle of a pipe, only the type that its step is expected to have shows it. */
export function inputResultOf(project: Project, { subject, node }: OperatorCall): ResultType | undefined {
  const link = subject ? undefined : linkAt(project, nextLinkOf(project, node)?.end ?? node);
  const input = subject ?? (link?.steps[0]?.node === node ? link.input : undefined);
  if (input && !isFunction(input)) return eventualResultAt(project, input);
  const expected = link && contextualTypeOf(project, node);
  const [signature] = expected ? callSignaturesOf(project, expected) : [];
  const type = signature && parameterType(project, signature, 0);
  return type && eventualResult(project, type);
}
