// Where the Result that some code is looking at came from, and what holds it. It seldom needs types.
import * as ts from '../../compiler';
import { variableOf } from '../../compiler/symbols';
import { skipWrappers, callOfArgument, isFunction, memberOf, possibleValuesOf, skipAwait } from '../../compiler/syntax';
import { mayCall } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import { layersOfJoin, slotsOfJoin } from './partly-kept';
import { isPattern, LIST_METHODS } from './uses';
import { valuesOf } from './variable-values';
import { promisesGivenTo } from './wrapped-outcomes';

/** How many variables back an outcome is followed. */
const MAX_VARIABLES = 8;

export interface Origin {
  /** An expression that gives the Result, or a list that it is one of. */
  readonly node: ts.Node;
  /** Whether it is the outcome of async or lazy work. */
  readonly isWork: boolean;
}

export interface Outcome {
  /** The name or pattern that takes the Result, or else the expression that gives it and is used on the spot. */
  readonly holder: ts.Node;
  readonly isNamed: boolean;
  readonly origins: readonly Origin[];
}

/** Whether a value, or the chain that it ends, was awaited, yielded or run. */
export function isWork(project: Project, expression: ts.Node, entered = new Set<ts.Node>()): boolean {
  let node = skipWrappers(expression);
  while (ts.isCallExpression(node)) {
    if (mayCall(project, node, ({ role }) => role === 'run')) return true;
    node = skipWrappers(memberOf(node.expression)?.object ?? node.expression);
    if (ts.isIdentifier(node) && ts.isCallExpression(node.parent)) return false;
  }
  if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return true;
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].some((one) => isWork(project, one, entered));
  const variable = entered.size < MAX_VARIABLES ? variableOf(project, node) : undefined;
  if (!variable || entered.has(variable)) return false;
  return originsOf(project, variable, entered.add(variable)).some((one) => one.isWork);
}

function originsOfParameter(project: Project, parameter: ts.ParameterDeclaration, entered: Set<ts.Node>): Origin[] {
  const fn = parameter.parent;
  const call = isFunction(fn) && fn.parameters[0] === parameter ? callOfArgument(fn) : undefined;
  const member = call?.arguments[0] && skipWrappers(call.arguments[0]) === fn ? memberOf(call.expression) : undefined;
  if (member?.name === 'then') return [{ node: member.object, isWork: true }];
  const promises = call ? promisesGivenTo(project, fn, call) : [];
  if (promises.length > 0) return promises.map((node) => ({ node, isWork: true }));
  return member && LIST_METHODS.has(member.name)
    ? [{ node: member.object, isWork: isWork(project, member.object, entered) }]
    : [];
}

function originsOf(project: Project, name: ts.Node, entered = new Set<ts.Node>()): Origin[] {
  const declaration = name.parent;
  if (ts.isParameter(declaration)) return originsOfParameter(project, declaration, entered);
  if (ts.isBindingElement(declaration)) {
    const pattern = declaration.parent;
    if (!ts.isArrayBindingPattern(pattern)) return [];
    return originsOf(project, pattern, entered).map((list) => {
      const join = skipAwait(list.node);
      const isPlain = layersOfJoin(join)?.length === 0 && !declaration.dotDotDotToken;
      return { ...list, node: (isPlain && slotsOfJoin(join)?.[pattern.elements.indexOf(declaration)]) || list.node };
    });
  }
  if (!ts.isVariableDeclaration(declaration)) return [];
  const loop = declaration.parent.parent;
  const stored = ts.isIdentifier(name) ? valuesOf(project, name) : [declaration.initializer ?? []].flat();
  const values = ts.isForOfStatement(loop) ? [loop.expression] : (stored ?? []);
  return values.map((node) => ({ node, isWork: isWork(project, node, entered) }));
}

/** The outcome that a pattern takes apart, or that an expression is. A field or a parameter is somebody else's. */
export function outcomeAt(project: Project, site: ts.Node, copies = 0): Outcome | undefined {
  const node = skipWrappers(site);
  const name = isPattern(node) ? node : variableOf(project, node);
  if (!name) {
    const isMade = possibleValuesOf(node).every((one) => ts.isCallExpression(one) || ts.isYieldExpression(one));
    if (isMade) return { holder: node, isNamed: false, origins: [{ node, isWork: isWork(project, node) }] };
    // `(await pending).isOk()`
    return ts.isAwaitExpression(node) && ts.isIdentifier(skipAwait(node))
      ? { holder: node, isNamed: false, origins: [{ node, isWork: true }] }
      : undefined;
  }
  const origins = originsOf(project, name);
  const [only, ...others] = origins;
  const isCopy =
    only && others.length === 0 && only.node.parent === name.parent && ts.isIdentifier(skipWrappers(only.node));
  if (isCopy) return copies < MAX_VARIABLES ? outcomeAt(project, only.node, copies + 1) : undefined;
  return only && { holder: name, isNamed: true, origins };
}
