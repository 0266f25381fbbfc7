// Whether a value is what some async work gave, or a part of that.
import * as ts from '../compiler';
import { referencesTo, variableOf } from '../compiler/symbols';
import {
  skipWrappers,
  callOfArgument,
  isAssignment,
  nameOf,
  possibleValuesOf,
  outermostWrapper,
} from '../compiler/syntax';
import type { Project } from './project';

/** How many variables and properties lie between a value and its `await`, at most. */
const MAX_STEPS = 4;

function isBoundToAwaited(project: Project, declaration: ts.Node, steps: number): boolean {
  if (ts.isParameter(declaration)) {
    const call = callOfArgument(declaration.parent);
    return (
      !!call &&
      nameOf(skipWrappers(call.expression)) === 'then' &&
      call.arguments[0] === outermostWrapper(declaration.parent)
    );
  }
  if (ts.isBindingElement(declaration)) return isBoundToAwaited(project, declaration.parent.parent, steps);
  if (!ts.isVariableDeclaration(declaration)) return false;
  const loop = declaration.parent.parent;
  const source = ts.isForOfStatement(loop) ? loop.expression : declaration.initializer;
  return !!source && isAwaitedValue(project, source, steps + 1);
}

/** `node` is an expression, or the pattern that takes a value apart. */
export function isAwaitedValue(project: Project, node: ts.Node, steps = 0): boolean {
  if (steps > MAX_STEPS) return false;
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return isBoundToAwaited(project, node.parent, steps);
  return possibleValuesOf(node).some((outcome) => {
    const outer = outermostWrapper(outcome).parent;
    if (outcome !== node && ts.isAwaitExpression(outer)) return true;
    const isPart = ts.isPropertyAccessExpression(outcome) || ts.isElementAccessExpression(outcome);
    if (isPart) return isAwaitedValue(project, outcome.expression, steps + 1);
    const variable = variableOf(project, outcome);
    if (!variable) return false;
    const isAssignedOne = ({ parent }: ts.Node): boolean =>
      isAssignment(parent) && ts.isAwaitExpression(skipWrappers(parent.right));
    return isBoundToAwaited(project, variable.parent, steps) || referencesTo(project, variable).some(isAssignedOne);
  });
}
