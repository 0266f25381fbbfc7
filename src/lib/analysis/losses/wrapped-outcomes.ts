// The outcome that a callback gets from a catching wrapper just before it, as in `fromPromise(query).map(callback)`.
import * as ts from '../../compiler';
import {
  skipWrappers,
  callOfArgument,
  isFunction,
  memberOf,
  possibleValuesOf,
  returnValuesOf,
} from '../../compiler/syntax';
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, useAsCallback } from '../../recognition/calls';
import { nextLinkOf } from '../../recognition/chains';
import type { Project } from '../../recognition/project';

const waits = ({ role, awaits, args }: Operator): boolean =>
  (role === 'try' || role === 'ok') && (!!awaits || !!args?.includes('promise'));

/** What could be the input of a step, in each calling style. */
function inputsOf(step: ts.CallExpression): ts.Node[] {
  const pipe = callOfArgument(step);
  return [step, ...(pipe ? [pipe] : [])]
    .flatMap((call) => [memberOf(call.expression)?.object, call.arguments[0]])
    .flatMap((node) => (node ? skipWrappers(node) : []));
}

/** The promises whose value this callback is given. */
export function promisesGivenTo(project: Project, fn: ts.Node, step: ts.CallExpression): ts.Node[] {
  const input = inputsOf(step).find((node) => ts.isCallExpression(node) && mayCall(project, node, waits));
  const wrapper = input && operatorCallAt(project, input);
  if (!wrapper || !waits(wrapper.operator) || useAsCallback(project, fn)?.slot !== 'value') return [];
  if (nextLinkOf(project, input)?.steps[0]?.node !== step) return [];
  return wrapper.callbacks.flatMap(({ node, slot }) => {
    if (isFunction(node)) return slot === 'mapper' ? [] : returnValuesOf(node).flatMap(possibleValuesOf);
    return slot === 'promise' ? [node] : [];
  });
}
