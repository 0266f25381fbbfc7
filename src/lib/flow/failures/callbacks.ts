// What a callback does with its argument.
import * as ts from '../../compiler';
import { declaredSignaturesOf } from '../../compiler/declared-types';
import { accessOf } from '../../compiler/patterns';
import { functionOf, isWritten, referencesTo, variableOf } from '../../compiler/symbols';
import {
  isDiscarded,
  isFunction,
  isInside,
  nameOf,
  ownNodes,
  returnValuesOf,
  skipWrappers,
} from '../../compiler/syntax';
import { isErrorObject, isString, membersOf, returnTypesOf, typeOf } from '../../compiler/types';
import { isBuiltInCallee, operatorAt } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { search, type Verdict } from '../syntax/search';

export function ignoresArgument(project: Project, callback: ts.Node): boolean {
  if (!isFunction(callback)) {
    const signatures = declaredSignaturesOf(project, callback);
    return signatures.length > 0 && signatures.every(({ parameters }) => parameters.length === 0);
  }
  const name = callback.parameters[0]?.name;
  return !name || (ts.isIdentifier(name) && referencesTo(project, name).length === 0);
}

/** Whether a function of the standard library only computes a value. One that returns nothing must do something else. */
function onlyComputes(project: Project, callee: ts.Node): boolean {
  const returnsNothing = returnTypesOf(project, typeOf(project, callee)).every(
    ({ flags }) => flags & ts.TypeFlags.Void,
  );
  return !returnsNothing && !BUILT_IN_EFFECTS.test(nameOf(callee) ?? '');
}

/** The functions of the standard library that return a value and also have a side effect. */
const BUILT_IN_EFFECTS =
  /^(push|unshift|splice|pop|shift|add|set\w*|delete|assign|fetch|reject|call|apply|then|dispatchEvent|append\w*|send\w*|open|confirm)$/;

function onlyBuildsError(project: Project, callee: ts.Node): boolean {
  const returned = returnTypesOf(project, typeOf(project, callee)).flatMap((type) => membersOf(project, type));
  return returned.length > 0 && returned.every((type) => isErrorObject(type) || isString(type));
}

function effectsOf(project: Project, callee: ts.Node, countsThrows: boolean): Verdict {
  if (operatorAt(project, callee)) return false;
  const fn = functionOf(project, callee);
  if (!fn && isBuiltInCallee(project, callee)) return !onlyComputes(project, callee);
  if (!fn) return !onlyBuildsError(project, callee);
  const nodes = ownNodes(fn.body);
  const isEffect = (node: ts.Node): boolean => {
    if (ts.isThrowStatement(node)) return countsThrows;
    if (ts.isCallExpression(node)) return isDiscarded(node);
    const isTarget =
      (ts.isIdentifier(node) || !!accessOf(node) || ts.isElementAccessExpression(node)) && isWritten(node);
    const variable = isTarget ? variableOf(project, node) : undefined;
    return isTarget && (!variable || !isInside(variable, fn));
  };
  // A callback that has to return a lazy action can write that action as a function.
  const returned = returnValuesOf(fn).map(skipWrappers).filter(isFunction);
  const called = nodes
    .filter(ts.isCallExpression)
    .flatMap((call) => [call.expression, ...call.arguments.filter(isFunction)]);
  return nodes.some(isEffect) || [...returned, ...called].map((node) => ({ node, path: [] }));
}

/**
 * Whether a callback does more than compute a value: it has a call as a statement, writes to something outside itself,
 * throws, or calls a function that does. A function whose source is not in the project is assumed to, unless it returns
 * an Error or a string.
 */
export function hasSideEffects(project: Project, callback: ts.Node, countsThrows = true): boolean {
  return search([{ node: callback, path: [] }], ({ node }) => effectsOf(project, node, countsThrows)) ?? true;
}
