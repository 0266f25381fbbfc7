// Results that are handed to a caller that notices only a rejection, and so takes a returned failure for a success.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { definitionOf, functionOf, referencesTo, symbolOf } from '../../compiler/symbols';
import {
  skipWrappers,
  callOfCallee,
  outermostValueParent,
  isFunction,
  memberOf,
  nameOf,
  possibleValuesOf,
  referenceText,
  returnValuesOf,
  returningFunctionOf,
  skipBind,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import {
  isObject,
  isUntyped,
  promisedType,
  returnTypeOf,
  returnTypesOf,
  signatureOf,
  typeOf,
  unionParts,
} from '../../compiler/types';
import { operatorCallAt } from '../../recognition/calls';
import { listedArgument, listedOption, type ListedCallback } from '../../recognition/listed-callers';
import type { Project } from '../../recognition/project';
import { containedResultsOfType } from '../../recognition/values';
import { isBlind, mayBeBlind } from './blind-parameters';
import { ignoresArgument } from './callback-parameters';
import { comesOutAgain } from './comes-out-again';
import { lossesIn, type Loss } from '../../flow/failures/dropped-values';
import type { Search } from './fate';
import { fateOfCall } from './fate-so-far';
import { holdsFailure } from './held-failures';
import { isSuccessLiteral } from './success-literals';

export interface CallerLoss extends Loss {
  /** What happens after a failure. */
  readonly harm: string;
}

/** Whoever takes a promise waits for it, which also starts a lazy thenable. */
function lossesOfPromise(search: Search, expression: ts.Node): Loss[] {
  return lossesIn(search, expression).flatMap((loss): Loss[] => {
    if (loss.kind === 'tested') return [];
    const isStarted = loss.kind !== 'dropped' && !!promisedType(search.project, typeOf(search.project, loss.node));
    const isThenable = isStarted && (loss.kind === 'neverSent' || !loss.inPromise);
    return [isThenable ? { ...loss, kind: 'dropped' } : loss];
  });
}

/** Failures such as `{ success: false, error }`, which are Results only as a part of what their function returns. */
function writtenFailures(project: Project, fn: FunctionNode, returned: ts.Node): Loss[] {
  const literals = possibleValuesOf(returned).filter(
    (node) => ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment),
  );
  const type = literals.length > 0 ? returnTypeOf(project, fn) : undefined;
  const held = type && containedResultsOfType(project, type).find((one) => !one.inArray && holdsFailure(one));
  const failures = held ? literals.filter((node) => !isSuccessLiteral(project, node)) : [];
  return failures.flatMap((node) => (held ? { ...held, inPromise: false, node, kind: 'dropped' } : []));
}

function lossesOfCallback(search: Search, callback: ts.Node): Loss[] {
  const { project } = search;
  if (isFunction(callback))
    return returnValuesOf(callback).flatMap((node) => [
      ...lossesOfPromise(search, node),
      ...writtenFailures(project, callback, node),
    ]);
  const name = skipBind(callback);
  const fn = functionOf(project, name);
  if (fn) {
    const isLost = fateOfCall(search, name) === 'lost';
    return (isLost ? lossesOfCallback(search, fn) : []).slice(0, 1).map((loss) => ({ ...loss, node: callback }));
  }
  const held = returnTypesOf(project, typeOf(project, name))
    .flatMap((type) => containedResultsOfType(project, type))
    .find(holdsFailure);
  return held && fateOfCall(search, name) === 'lost' ? [{ ...held, node: callback, kind: 'dropped' }] : [];
}

function returnedToListed(search: Search, call: ts.Node, { caller, callback }: ListedCallback): CallerLoss[] {
  const losses = lossesOfCallback(search, callback);
  const [first] = losses;
  if (!first || (!ts.isCallExpression(call) && !ts.isNewExpression(call))) return [];
  return comesOutAgain(search, call, callback, first.result)
    ? []
    : losses.map((loss) => ({ ...loss, harm: caller.harm }));
}

const isUsed = (node: ts.Node): boolean => {
  const { parent } = outermostValueParent(node);
  return !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent);
};

/** Whether a function of the project takes the value out of the promise that it is given, whatever its type says. */
function readsValue(project: Project, callee: ts.Node, index: number): boolean {
  const name = functionOf(project, callee)?.parameters[index]?.name;
  return (ts.isIdentifier(name) ? referencesTo(project, name) : []).some((mention) => {
    if (ts.isAwaitExpression(outermostWrapper(mention).parent)) return isUsed(mention) && !returningFunctionOf(mention);
    const [onValue] = (memberOf(mention.parent)?.name === 'then' && callOfCallee(mention.parent)?.arguments) || [];
    return !!onValue && !ignoresArgument(project, skipWrappers(onValue));
  });
}

/** Whether the call gives something that could be the value again, under a type that hides it, to code that uses it. */
function mayHandBack(project: Project, call: ts.CallExpression): boolean {
  const type = typeOf(project, call);
  const given = promisedType(project, type) ?? type;
  const isPlain = unionParts(given).every((part) => !isUntyped(part) && !isObject(part));
  const isHandlersAnswer = !!returningFunctionOf(call) && !isUntyped(given) && given === type;
  return isUsed(call) && !isPlain && !isHandlersAnswer;
}

/** A call that is not awaited, a variable that holds one, or a function that could return one. It needs no types. */
function mayBeFreshPromise(project: Project, node: ts.Node): boolean {
  if (isFunction(node)) return !node.asteriskToken && node.parameters.length === 0 && returnValuesOf(node).length > 0;
  if (ts.isAwaitExpression(node)) return false;
  return possibleValuesOf(node).some((one) => {
    const value = ts.isIdentifier(one) ? definitionOf(project, symbolOf(project, one)) : one;
    return ts.isCallExpression(value) || ts.isConditionalExpression(value);
  });
}

/** Work is handed over in a statement or by a handler. Any other call is made for its value. It needs no types. */
function mayHandOver(call: ts.CallExpression): boolean {
  return (
    !isUsed(call) ||
    (!!returningFunctionOf(call) && !!referenceText(call.expression) && nameOf(call.expression) !== 'pipe')
  );
}

function givenToBlind(search: Search, call: ts.CallExpression, argument: ts.Node, index: number): CallerLoss[] {
  const { project } = search;
  const node = skipWrappers(argument);
  if (!mayBeFreshPromise(project, node)) return [];
  if (!mayBeBlind(project, call, index) || operatorCallAt(project, call)) return [];

  const losses = isFunction(node) ? lossesOfCallback(search, node) : lossesOfPromise(search, node);
  const [first] = losses;
  const signature = first && signatureOf(project, call);
  if (!first || !isBlind(project, signature?.declaration?.parameters[index])) return [];
  if (
    comesOutAgain(search, call, node, first.result) ||
    mayHandBack(project, call) ||
    readsValue(project, call.expression, index)
  )
    return [];
  const callee = referenceText(call.expression)?.split('.').slice(-2).join('.') ?? memberOf(call.expression)?.name;
  const harm = `${callee ? `\`${callee}\`` : 'the callee'} takes it for a success`;
  return losses.map((loss) => ({ ...loss, harm }));
}

/** The Results that a call, a `new` or an object of options hands to a caller that notices only rejections. */
export function lostToCaller(search: Search, node: ts.Node): CallerLoss[] {
  const { project } = search;
  if (ts.isObjectLiteralExpression(node)) {
    const listed = listedOption(project, node);
    const isCall = (one: ts.Node): boolean | 'quit' =>
      ts.isCallExpression(one) || ts.isNewExpression(one) || (ts.isStatement(one) && 'quit');
    const call = listed && ts.findAncestor(node, isCall);
    return call ? returnedToListed(search, call, listed) : [];
  }
  const call = node as Invocation;
  const listed = listedArgument(project, call);
  if (listed) return returnedToListed(search, call, listed);
  return ts.isCallExpression(call) && mayHandOver(call)
    ? call.arguments.flatMap((argument, index) => givenToBlind(search, call, argument, index))
    : [];
}
