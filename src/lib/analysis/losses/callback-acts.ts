// Whether an error callback does something about the error, rather than only building another one.
import * as ts from '../../compiler';
import { isBuiltInCallee, operatorAt } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { functionOf, variableOf } from '../../compiler/symbols';
import {
  isErrorObject,
  isNever,
  isNullish,
  isObject,
  isString,
  membersOf,
  returnTypesOf,
  typeOf,
} from '../../compiler/types';
import {
  skipWrappers,
  isAssignment,
  isFunction,
  nameOf,
  ownNodes,
  returnValuesOf,
  type FunctionNode,
} from '../../compiler/syntax';

/** How many helpers deep a callback is read. */
const MAX_DEPTH = 3;

/** The functions of the standard library that both return something and have an effect. */
const BUILT_IN_EFFECTS =
  /^(push|unshift|splice|add|set\w*|delete|assign|fetch|reject|call|apply|then|dispatchEvent|append\w*|send\w*)$/;

const ERROR_KEYS = ['_tag', 'kind', 'type', 'code', 'message'];

/** Whether a function that returns this is there to describe or classify an error. */
function isDescription(project: Project, type: ts.Type): boolean {
  return membersOf(project, type).every(
    (member) =>
      isString(member) ||
      !!(member.flags & ts.TypeFlags.BooleanLike) ||
      isErrorObject(member) ||
      (isObject(member) && ERROR_KEYS.some((key) => member.getProperty(key)) && !member.getProperty('status')),
  );
}

function bodyActs(project: Project, fn: FunctionNode, depth: number): boolean {
  // A callback that must return a lazy action may write it out as a function.
  if (returnValuesOf(fn).some((node) => isFunction(skipWrappers(node)) && acts(project, skipWrappers(node), depth)))
    return true;
  return ownNodes(fn.body).some((node) => {
    if (ts.isThrowStatement(node)) return true;
    if (isAssignment(node)) {
      const variable = variableOf(project, node.left);
      return !variable || variable.pos < fn.pos || variable.end > fn.end;
    }
    if (!ts.isCallExpression(node)) return false;
    const inline = node.arguments.filter(isFunction);
    return (
      ts.isExpressionStatement(node.parent) || [node.expression, ...inline].some((one) => acts(project, one, depth + 1))
    );
  });
}

export function acts(project: Project, callback: ts.Node, depth = 0): boolean {
  if (isFunction(callback)) return bodyActs(project, callback, depth);
  if (operatorAt(project, callback)) return false;
  const returned = returnTypesOf(project, typeOf(project, callback));
  if (returned.every((type) => isNullish(type) || isNever(type))) return true;
  if (isBuiltInCallee(project, callback)) return BUILT_IN_EFFECTS.test(nameOf(callback) ?? '');
  const fn = depth < MAX_DEPTH ? functionOf(project, callback) : undefined;
  return fn ? bodyActs(project, fn, depth) : !returned.every((type) => isDescription(project, type));
}
