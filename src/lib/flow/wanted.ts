// Whether something odd inside a success, such as another Result or a promise, is there on purpose.
import ts from 'typescript';
import { useAsCallback, type OperatorCall } from '../recognition/calls';
import { onwardFrom } from '../recognition/chains';
import type { Project } from '../recognition/project';
import { isConstant, referencesTo } from '../recognition/symbols';
import { contextualTypeOf, returnTypesOf, typeOf } from '../recognition/types';
import { holdingsOfType } from '../recognition/values';
import { carriedTo, isFunction, memberOf, returnerOf } from '../syntax';

/** How many calls, callbacks and variables on a value is followed. Past that it counts as wanted. */
const MAX_HOPS = 16;

function takesValue({ operator, callbacks }: OperatorCall): boolean {
  const readsValue = callbacks.some(
    ({ node, slot }) => slot === 'value' && (!isFunction(node) || node.parameters.length > 0),
  );
  return readsValue || ['flatten', 'unwrap', 'fallback'].includes(operator.role);
}

function asksFor(project: Project, type: ts.Type | undefined, isOdd: (type: ts.Type) => boolean): boolean {
  const types = type ? [type, ...returnTypesOf(project, type)] : [];
  return types.flatMap((one) => holdingsOfType(project, one)).some(({ result }) => result.values.some(isOdd));
}

/** `node` makes a Result whose value is odd. It is wanted if later code takes that value out, or a written type asks for it. */
export function isWanted(project: Project, node: ts.Node, isOdd: (type: ts.Type) => boolean, hops = 0): boolean {
  if (hops > MAX_HOPS) return true;
  if (ts.isCallExpression(node) && node.typeArguments?.some((argument) => isOdd(typeOf(project, argument))))
    return true;
  const next = (from: ts.Node): boolean => isWanted(project, from, isOdd, hops + 1);

  const onward = onwardFrom(project, node);
  if (onward) {
    // A function that is no known operator gets the whole of it, and may well know what to do.
    const isTaken = onward.steps.some(({ call }) => call && takesValue(call));
    return isTaken || next(onward.end);
  }
  const outer = carriedTo(node);
  const { parent } = outer;
  if (ts.isYieldExpression(parent)) return !ts.isExpressionStatement(carriedTo(parent).parent) && !returnerOf(parent);
  if (memberOf(parent)) return ['value', 'right', 'success', 'val'].includes(memberOf(parent)?.name ?? '');
  if (ts.isVariableDeclaration(parent) && !parent.type && ts.isIdentifier(parent.name) && isConstant(parent)) {
    return referencesTo(project, parent.name).some(next);
  }
  const returner = returnerOf(node);
  const use = returner && !returner.type ? useAsCallback(project, returner) : undefined;
  if (use) return next(use.call.node);
  return asksFor(
    project,
    outer === node
      ? contextualTypeOf(project, node)
      : (contextualTypeOf(project, node) ?? contextualTypeOf(project, outer)),
    isOdd,
  );
}
