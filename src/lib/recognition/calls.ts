// "What does this call do?": one answer for method, data-first and data-last calls.
import * as ts from '../compiler';
import { argumentsOf, isSource, type Argument, type Operator, type Slot } from '../dialects/model';
import {
  skipWrappers,
  callOfArgument,
  isFunction,
  isGenerator,
  isInside,
  keyOf,
  outermostWrapper,
  type FunctionNode,
} from '../compiler/syntax';
import { declaredTypesOf } from '../compiler/declared-types';
import { operatorAt, candidateOperators, type OperatorName } from './operators';
import { cached, type Project } from './project';
import { definitionOf, functionReferencesOf, symbolOf } from '../compiler/symbols';
import { eventualResultAt } from './values';

export interface Callback {
  /** An inline function, an object's method, or a name. */
  readonly node: ts.Node;
  readonly slot: Slot;
}

export interface OperatorCall extends OperatorName {
  /** The call, or just the name when the operator is handed to a pipe as it is. */
  readonly node: ts.Node;
  readonly callee: ts.Node;
  /** The Result that it acts on. A data-last call has none until it is applied. */
  readonly subject: ts.Node | undefined;
  /** The other arguments. */
  readonly args: readonly ts.Expression[];
  /** Those arguments by slot, with objects of handlers taken apart. */
  readonly callbacks: readonly Callback[];
  /** Whether its error callbacks see only some of the errors. */
  readonly isPartial: boolean;
}

export interface CallbackUse {
  readonly call: OperatorCall;
  readonly slot: Slot;
}

function handlersIn(project: Project, argument: ts.Node): ts.ObjectLiteralExpression | undefined {
  const node = ts.isIdentifier(argument) ? definitionOf(project, symbolOf(project, argument)) : argument;
  return node && ts.isObjectLiteralExpression(node) ? node : undefined;
}

function valueOf(property: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(property)) return skipWrappers(property.initializer);
  return ts.isShorthandPropertyAssignment(property) ? property.name : property;
}

/** The expressions and methods that an object's properties hold. */
export function propertyValues({ properties }: ts.ObjectLiteralExpression): ts.Node[] {
  return properties.filter((property) => !ts.isSpreadAssignment(property)).map(valueOf);
}

function callbacksIn(project: Project, argument: ts.Expression, place: Argument | undefined): Callback[] {
  const node = skipWrappers(argument);
  if (typeof place !== 'object') return place ? [{ node, slot: place }] : [];
  const handlers = handlersIn(project, node);
  if (!handlers)
    return Object.values(place)
      .slice(0, 1)
      .map((slot) => ({ node, slot }));
  return handlers.properties.flatMap((property) => {
    const key = keyOf(property) ?? '';
    const slot = Object.hasOwn(place, key) ? place[key] : place['*'];
    return !slot || ts.isSpreadAssignment(property) ? [] : [{ node: valueOf(property), slot }];
  });
}

function cannotBeResult(node: ts.Node): boolean {
  return isFunction(node) || ts.isLiteralExpression(node) || ts.isArrayLiteralExpression(node);
}

/** Where the Result stands among a function's arguments, if it is there at all. */
function subjectIndex(project: Project, { operator, dataLast }: OperatorName, args: readonly ts.Expression[]): number {
  const expected = argumentsOf(operator).length;
  const index = dataLast ? args.length - 1 : 0;
  const candidate = args[index];
  if (isSource(operator.role) || !candidate || cannotBeResult(skipWrappers(candidate))) return -1;
  // Optional arguments make the count unreliable, unless there are too few or none to choose from.
  if (args.length === 1 && expected > 0) return -1;
  const isCertain = args.length > expected && operator.role !== 'unwrap' && operator.role !== 'unwrap-error';
  return isCertain || eventualResultAt(project, candidate) ? index : -1;
}

function describe(
  project: Project,
  name: OperatorName,
  node: ts.Node,
  callee: ts.Node,
  all: readonly ts.Expression[],
): OperatorCall {
  const index = name.receiver ? -1 : subjectIndex(project, name, all);
  const args = all.filter((_, position) => position !== index);
  const places = argumentsOf(name.operator);
  // A generator's body may follow a `this` value or options, and operators may follow it.
  const isCallable = (arg: ts.Node): boolean =>
    isFunction(skipWrappers(arg)) || declaredTypesOf(project, arg).some((type) => type.getCallSignatures().length > 0);
  const body =
    name.operator.role === 'generator'
      ? (args.find((arg) => isGenerator(skipWrappers(arg))) ?? args.find(isCallable))
      : undefined;
  const callbacks = body
    ? callbacksIn(project, body, 'body')
    : args.flatMap((arg, position) => callbacksIn(project, arg, places[position]));
  const isKeyed = places.some(
    (place, position) =>
      typeof place === 'object' &&
      '*' in place &&
      !!args[position] &&
      handlersIn(project, skipWrappers(args[position])),
  );
  return {
    ...name,
    node,
    callee,
    subject: name.receiver ?? all[index],
    args,
    callbacks,
    isPartial: !!name.operator.partial || isKeyed,
  };
}

/** A method that is listed twice means the listing with as many arguments as the call. */
function overloadOf(name: OperatorName, { arguments: { length } }: ts.CallExpression): OperatorName {
  if (!name.receiver || name.isConventional || length <= argumentsOf(name.operator).length) return name;
  const operator = name.carrier.operators.find(
    (one) => one.names.includes(name.name) && !isSource(one.role) && argumentsOf(one).length === length,
  );
  return operator ? { ...name, operator } : name;
}

/** The operator that a call runs, if it runs one. */
export const operatorCallAt = cached((project, node: ts.Node): OperatorCall | undefined => {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = skipWrappers(node.expression);
  if (!ts.isCallExpression(callee)) {
    const name = operatorAt(project, callee);
    return name && describe(project, overloadOf(name, node), node, callee, node.arguments);
  }
  // A source can take its body in a second call: `fn('name')(body)`, `tryOrElse(onError)(body)`.
  const first = operatorCallAt(project, callee);
  if (!first || !isSource(first.operator.role)) return undefined;
  const isCurried =
    first.operator.role === 'generator'
      ? node.arguments.some((argument) => isGenerator(skipWrappers(argument))) ||
        ts.isLiteralExpression(first.args[0] ?? node)
      : first.args.length <= argumentsOf(first.operator).indexOf('body');
  return isCurried ? describe(project, first, node, first.callee, [...first.args, ...node.arguments]) : undefined;
});

/** An operator that is handed to a pipe without being called, such as `flatten`. */
export function bareOperatorAt(project: Project, node: ts.Node): OperatorCall | undefined {
  const name = operatorAt(project, node);
  return name && describe(project, name, node, node, []);
}

/** Whether a call could run an operator that passes the test. It needs no types, so rules ask it first. */
export function mayCall(project: Project, call: ts.CallExpression, test: (operator: Operator) => boolean): boolean {
  const callee = skipWrappers(call.expression);
  return candidateOperators(project, ts.isCallExpression(callee) ? skipWrappers(callee.expression) : callee).some(test);
}

/** The operator call that takes this function or name as a callback, and the slot that it fills. */
export function useAsCallback(
  project: Project,
  node: ts.Node,
  test: (operator: Operator) => boolean = () => true,
): CallbackUse | undefined {
  const { parent } = outermostWrapper(node);
  const property = ts.isObjectLiteralElement(node) ? node : parent;
  const argument = ts.isObjectLiteralExpression(property.parent ?? property) ? property.parent : node;
  const callNode = callOfArgument(argument);
  const call = callNode && mayCall(project, callNode, test) ? operatorCallAt(project, callNode) : undefined;
  const slot = call?.callbacks.find((callback) => callback.node === node)?.slot;
  return call && slot && test(call.operator) ? { call, slot } : undefined;
}

/** The same for a function wherever its own file passes it, inline or by name. */
export function usesAsCallback(
  project: Project,
  fn: FunctionNode,
  test: (operator: Operator) => boolean,
): CallbackUse[] {
  return functionReferencesOf(project, fn).flatMap((node) => useAsCallback(project, node, test) ?? []);
}

/** The node to point at for a call: its operator's name, or `usedAt` when the operator was stored somewhere else. */
export function nameNodeOf({ callee, node }: OperatorCall, usedAt = node): ts.Node {
  if (!isInside(callee, usedAt)) return usedAt;
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}
