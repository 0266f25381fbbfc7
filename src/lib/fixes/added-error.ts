// Whether the code after a step of a chain still compiles when that step gains an error.
import * as ts from '../compiler';
import { functionOf, referencesTo } from '../compiler/symbols';
import {
  callOfArgument,
  outermostValueParent,
  enclosingFunction,
  isFunction,
  memberOf,
  returningFunctionOf,
} from '../compiler/syntax';
import {
  callSignaturesOf,
  contextualTypeOf,
  isAssignable,
  isUntyped,
  membersOf,
  parameterType,
  returnTypesOf,
  typeOf,
} from '../compiler/types';
import { callbackReturnOf } from '../recognition/callback-returns';
import { useAsCallback, type OperatorCall } from '../recognition/calls';
import { nextLinkOf } from '../recognition/chains';
import type { Project } from '../recognition/project';
import type { ResultType } from '../recognition/results';
import { eventualResult } from '../recognition/values';

/** An error to be added. One whose type is not known fits only where anything does. */
type Added = ts.Type | undefined;

function fits(project: Project, error: Added, target: ts.Type): boolean {
  return isUntyped(target) || (!!error && isAssignable(project, error, target));
}

/** Whether each member of the error is one of the known ones. */
export function isAmong(project: Project, error: Added, known: readonly ts.Type[]): boolean {
  const parts = error ? membersOf(project, error) : [error];
  return parts.every((part) => known.some((type) => fits(project, part, type)));
}

/** The Result that a type is, promises or returns. */
export function resultMadeBy(project: Project, type: ts.Type): ResultType | undefined {
  return [type, ...returnTypesOf(project, type)].map((one) => eventualResult(project, one)).find(Boolean);
}

function handlerTakes(project: Project, handler: ts.Node, error: Added): boolean {
  const parameter = isFunction(handler) ? functionOf(project, handler)?.parameters[0] : undefined;
  if (!parameter || parameter.type) {
    return callSignaturesOf(project, typeOf(project, handler)).every((signature) => {
      const type = parameterType(project, signature, 0);
      return !type || type.isTypeParameter() || fits(project, error, type);
    });
  }
  if (!ts.isIdentifier(parameter.name)) return false;
  return referencesTo(project, parameter.name).every((use) => {
    const member = memberOf(use.parent);
    if (member?.object === use) return !!error?.getProperty(member.name);
    const expected = returningFunctionOf(use) ? undefined : contextualTypeOf(project, use);
    return !!expected && fits(project, error, expected);
  });
}

/** Whether this step accepts the new error, or `undefined` if it only passes the error on to the next step. */
function stepTakes(project: Project, call: OperatorCall, error: Added): boolean | undefined {
  const { callbacks, operator, isPartial } = call;
  const isFixed = ({ node }: { node: ts.Node }): boolean =>
    callbackReturnOf(project, call.node, node)?.errors === 'fixed';
  const handlers = isPartial ? [] : callbacks.filter(({ slot }) => slot === 'error');
  if (!handlers.every(({ node }) => handlerTakes(project, node, error))) return false;
  if (handlers.length > 0 && operator.role !== 'tap' && operator.role !== 'tap-error') return true;
  return operator.role !== 'fallback' && callbacks.some(isFixed) ? false : undefined;
}

function destinationTakes(project: Project, end: ts.Node, error: Added): boolean {
  const outer = outermostValueParent(end);
  const isYielded = ts.isYieldExpression(outer.parent);
  const fn = isYielded ? enclosingFunction(outer) : returningFunctionOf(end);
  const use = fn && !fn.type ? useAsCallback(project, fn) : undefined;
  if (fn && use) {
    const isOpen = isYielded || callbackReturnOf(project, use.call.node, fn)?.errors === 'any';
    return isOpen && chainTakes(project, use.call.node, error);
  }
  // What a generic function expects of its argument was inferred from that argument.
  if (callOfArgument(fn && !fn.type ? fn : outer)) return true;
  if (isYielded) return !fn?.type;
  const expected = contextualTypeOf(project, outer);
  const written = expected && resultMadeBy(project, expected);
  return !written || isAmong(project, error, written.errors);
}

/** `step` is a call of an operator, in any style. */
export function chainTakes(project: Project, step: ts.Node, error: Added): boolean {
  if (isAmong(project, error, resultMadeBy(project, typeOf(project, step))?.errors ?? [])) return true;
  let end = step;
  for (let onward = nextLinkOf(project, end); onward; onward = nextLinkOf(project, end)) {
    for (const { call } of onward.steps) {
      const verdict = call && stepTakes(project, call, error);
      if (verdict !== undefined) return verdict;
    }
    end = onward.end;
  }
  return destinationTakes(project, end, error);
}
