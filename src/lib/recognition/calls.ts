// "What does this call do?" Method, data-first and data-last calls are all described in the same way.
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
import { declaredSignaturesOf } from '../compiler/declared-types';
import { operatorAt, candidateOperators, type OperatorName } from './operators';
import { cached, type Project } from './project';
import { definitionOf, functionReferencesOf, symbolOf } from '../compiler/symbols';
import { subjectArgumentOf } from './subject-argument';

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

function callbacksIn(project: Project, argument: ts.Expression, parameter: Argument | undefined): Callback[] {
  const node = skipWrappers(argument);
  if (typeof parameter !== 'object') return parameter ? [{ node, slot: parameter }] : [];
  const handlers = handlersIn(project, node);
  if (!handlers)
    return Object.values(parameter)
      .slice(0, 1)
      .map((slot) => ({ node, slot }));
  return handlers.properties.flatMap((property) => {
    const key = keyOf(property) ?? '';
    const slot = Object.hasOwn(parameter, key) ? parameter[key] : parameter['*'];
    return !slot || ts.isSpreadAssignment(property) ? [] : [{ node: valueOf(property), slot }];
  });
}

/** An operator that is listed twice means the entry with as many arguments as the call. */
function entryFor({ operator, carrier, name, isConventional }: OperatorName, count: number): Operator {
  if (isConventional || count <= argumentsOf(operator).length) return operator;
  const fits = (one: Operator): boolean =>
    one.names.includes(name) && isSource(one.role) === isSource(operator.role) && argumentsOf(one).length === count;
  return carrier.operators.find(fits) ?? operator;
}

/** A generator's body may follow a `this` value or options, and operators may follow it. */
function generatorBodyIn(project: Project, args: readonly ts.Expression[]): ts.Expression | undefined {
  const isCallable = (arg: ts.Node): boolean =>
    isFunction(skipWrappers(arg)) || declaredSignaturesOf(project, arg).length > 0;
  return args.find((arg) => isGenerator(skipWrappers(arg))) ?? args.find(isCallable);
}

function describeCall(
  project: Project,
  name: OperatorName,
  node: ts.Node,
  callee: ts.Node,
  allArgs: readonly ts.Expression[],
): OperatorCall {
  const takesSubject = !name.receiver && !isSource(name.operator.role) && ts.isCallExpression(node);
  const subjectArgument = takesSubject ? subjectArgumentOf(project, node, name.dataLast) : undefined;
  const args = allArgs.filter((arg) => arg !== subjectArgument);
  const operator = entryFor(name, args.length);
  const expected = argumentsOf(operator);
  const repeats = operator.variadic ? Math.max(0, args.length - expected.length) : 0;
  const body = operator.role === 'generator' ? generatorBodyIn(project, args) : undefined;
  const callbacks = body
    ? callbacksIn(project, body, 'body')
    : args.flatMap((arg, position) => callbacksIn(project, arg, expected[Math.max(0, position - repeats)]));
  // An object with one handler for each tag may leave some tags out.
  const [last, lastArg] = [expected.at(-1), args[expected.length - 1]];
  const isKeyed = typeof last === 'object' && '*' in last && !!lastArg && !!handlersIn(project, skipWrappers(lastArg));
  const subject = name.receiver ?? subjectArgument;
  return { ...name, operator, node, callee, subject, args, callbacks, isPartial: !!operator.partial || isKeyed };
}

/** The operator that a call runs, if it runs one. */
export const operatorCallAt = cached((project, node: ts.Node): OperatorCall | undefined => {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = skipWrappers(node.expression);
  if (!ts.isCallExpression(callee)) {
    const name = operatorAt(project, callee);
    return name && describeCall(project, name, node, callee, node.arguments);
  }
  // A source can take its body in a second call: `fn('name')(body)`, `tryOrElse(onError)(body)`.
  const first = operatorCallAt(project, callee);
  if (!first || !isSource(first.operator.role)) return undefined;
  const isCurried =
    first.operator.role === 'generator'
      ? node.arguments.some((argument) => isGenerator(skipWrappers(argument))) ||
        ts.isLiteralExpression(first.args[0] ?? node)
      : first.args.length <= argumentsOf(first.operator).indexOf('body');
  return isCurried ? describeCall(project, first, node, first.callee, [...first.args, ...node.arguments]) : undefined;
});

/** An operator that is handed to a pipe without being called, such as `flatten`. */
export function uncalledOperatorAt(project: Project, node: ts.Node): OperatorCall | undefined {
  const name = operatorAt(project, node);
  return name && describeCall(project, name, node, node, []);
}

/** Whether a call could run an operator that passes the test. It needs no types, so rules ask it first. */
export function mayCall(project: Project, call: ts.CallExpression, test: (operator: Operator) => boolean): boolean {
  const callee = skipWrappers(call.expression);
  return candidateOperators(project, ts.isCallExpression(callee) ? skipWrappers(callee.expression) : callee).some(test);
}

/** The operator that a call runs, if it passes the test. A call whose name rules that out costs no types. */
export function operatorCallWhere(
  project: Project,
  node: ts.Node,
  test: (operator: Operator) => boolean,
): OperatorCall | undefined {
  const call = ts.isCallExpression(node) && mayCall(project, node, test) ? operatorCallAt(project, node) : undefined;
  return call && test(call.operator) ? call : undefined;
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
  const call = callNode && operatorCallWhere(project, callNode, test);
  const slot = call?.callbacks.find((callback) => callback.node === node)?.slot;
  return call && slot && { call, slot };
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
