// Results that are handed to a caller that notices only a rejection, and so takes a returned failure for a success.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { definitionOf, functionOf, symbolOf } from '../../compiler/symbols';
import {
  type FunctionNode,
  isFunction,
  memberOf,
  nameOf,
  outermostValueParent,
  possibleValuesOf,
  referenceText,
  returningFunctionOf,
  returnValuesOf,
  skipBind,
  skipWrappers,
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
import { returnValueCanFail } from '../../flow/failures/callee-can-fail';
import { failureAt, isLazy, needsHandling } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { returnsLostFailure } from '../../flow/failures/lost-failures';
import { isSuccessValue } from '../../flow/failures/success-values';
import { isWaivedCallee } from '../../flow/failures/waivers';
import { operatorCallAt } from '../../recognition/calls';
import { listedArgument, type ListedCallback, listedOptions } from '../../recognition/listed-callers';
import type { Project } from '../../recognition/project';
import { type ContainedResult, containedResultsOfType } from '../../recognition/values';
import { type Loss, lossesIn } from './dropped-values';
import { discardsResolvedValue, mayDiscardResolvedValue } from './promise-parameters';
import { escapesFunction, isGivenOption, isReadLater } from './read-later';
import { followsWrite } from './transactions';

export interface CallerLoss extends Loss {
  /** What happens after a failure. */
  readonly harm: string;
}

/** A function that takes a promise awaits it, which also starts a lazy thenable. */
function lossesOfPromise(context: LossContext, expression: ts.Node): Loss[] {
  return lossesIn(context, expression).flatMap((loss): Loss[] => {
    if (loss.kind === 'tested' || loss.kind === 'mustUse') return [];
    const isStarted = loss.kind !== 'dropped' && !!promisedType(context.project, typeOf(context.project, loss.node));
    const isThenable = isStarted && (loss.kind === 'neverSent' || !loss.inPromise);
    return [isThenable ? { ...loss, kind: 'dropped' } : loss];
  });
}

function failureReturnedBy(project: Project, types: readonly ts.Type[]): ContainedResult | undefined {
  return types.flatMap((type) => containedResultsOfType(project, type)).find((one) => needsHandling(project, one));
}

/** Failures such as `{ success: false, error }`, which are Results only as a part of what their function returns. */
function writtenFailures(project: Project, fn: FunctionNode, returned: ts.Node): Loss[] {
  const literals = possibleValuesOf(returned).filter(
    (node) => ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment),
  );
  const type = literals.length > 0 ? returnTypeOf(project, fn) : undefined;
  const held = type && failureReturnedBy(project, [type]);
  const failures = held && !held.inArray ? literals.filter((node) => !isSuccessValue(project, node)) : [];
  return failures.flatMap((node) => (held ? { ...held, inPromise: false, node, kind: 'dropped' } : []));
}

function lossesOfCallback(context: LossContext, callback: ts.Node): Loss[] {
  const { project } = context;
  if (isFunction(callback))
    return returnValuesOf(callback).flatMap((node) => [
      ...lossesOfPromise(context, node),
      ...writtenFailures(project, callback, node),
    ]);
  const name = skipBind(callback);
  const fn = functionOf(project, name);
  if (!returnsLostFailure(context, name)) return [];
  if (fn)
    return lossesOfCallback(context, fn)
      .slice(0, 1)
      .map((loss) => ({ ...loss, node: callback }));
  const failure = failureReturnedBy(project, returnTypesOf(project, typeOf(project, name)));
  return failure ? [{ ...failure, node: callback, kind: 'dropped' }] : [];
}

/** Every return value that can be a failure, whether or not the callback has logged it. */
function failuresOfCallback(context: LossContext, callback: ts.Node): Loss[] {
  const { project } = context;
  if (!isFunction(callback)) return lossesOfCallback(context, callback);
  const failure = failureReturnedBy(project, [returnTypeOf(project, callback) ?? []].flat());
  if (!failure || isLazy(failure)) return [];
  const canBeFailure = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node) && isWaivedCallee(context, node.expression)) return false;
    return ts.isObjectLiteralExpression(node)
      ? !isSuccessValue(project, node)
      : !!failureAt(project, node) && returnValueCanFail(project, node);
  };
  return returnValuesOf(callback)
    .flatMap(possibleValuesOf)
    .filter((node) => canBeFailure(node))
    .map((node) => ({ ...failure, inPromise: false, ...failureAt(project, node), node, kind: 'dropped' }));
}

function returnedToListed(context: LossContext, call: Invocation, { caller, callback }: ListedCallback): CallerLoss[] {
  const { project } = context;
  const { harm, writes, reads, evenIfRead, unlessEscapes } = caller;
  let losses = evenIfRead ? failuresOfCallback(context, callback) : lossesOfCallback(context, callback);
  if (writes ?? reads)
    losses = losses.filter(({ node }) => isFunction(callback) && followsWrite(project, callback, node, caller));
  const [first] = losses;
  if (!first || (unlessEscapes && escapesFunction(project, call))) return [];
  return !evenIfRead && isReadLater(project, call, callback, first.result)
    ? []
    : losses.map((loss) => ({ ...loss, harm }));
}

const isValueUsed = (node: ts.Node): boolean => {
  const { parent } = outermostValueParent(node);
  return !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent);
};

/** Whether the call gives something that could be the value again, under a type that hides it, to code that uses it. */
function mayReturnValue(project: Project, call: ts.CallExpression): boolean {
  const type = typeOf(project, call);
  const given = promisedType(project, type) ?? type;
  const isPlain = unionParts(given).every((part) => !isUntyped(part) && !isObject(part));
  const isReturnedFromHandler = !!returningFunctionOf(call) && !isUntyped(given) && given === type;
  return isValueUsed(call) && !isPlain && !isReturnedFromHandler;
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

/** Background work is started in a statement, or by the return value of a handler. Any other call is made for its value. */
function mayStartBackgroundWork(call: ts.CallExpression): boolean {
  return (
    !isValueUsed(call) ||
    (!!returningFunctionOf(call) && !!referenceText(call.expression) && nameOf(call.expression) !== 'pipe')
  );
}

function passedAsOpaquePromise(
  context: LossContext,
  call: ts.CallExpression,
  argument: ts.Node,
  index: number,
): CallerLoss[] {
  const { project } = context;
  const node = skipWrappers(argument);
  if (!mayBeFreshPromise(project, node)) return [];
  const mayDiscard = (): boolean => mayDiscardResolvedValue(project, call, index);
  // Where the checker is expensive, the callee's declaration is cheaper to read than the type of the argument.
  if ((project.shortcuts && !mayDiscard()) || operatorCallAt(project, call)) return [];

  const losses = isFunction(node) ? lossesOfCallback(context, node) : lossesOfPromise(context, node);
  const [first] = losses;
  const signature = first && mayDiscard() ? signatureOf(project, call) : undefined;
  if (!first || !discardsResolvedValue(project, signature?.declaration?.parameters[index])) return [];
  if (isReadLater(project, call, node, first.result) || mayReturnValue(project, call)) return [];
  const callee = referenceText(call.expression)?.split('.').slice(-2).join('.') ?? memberOf(call.expression)?.name;
  const harm = `${callee ? `\`${callee}\`` : 'the callee'} takes it for a success`;
  return losses.map((loss) => ({ ...loss, harm }));
}

/** The Results that a call, a `new` or an object of options hands to a caller that notices only rejections. */
export function lostToCaller(context: LossContext, node: ts.Node): CallerLoss[] {
  const { project } = context;
  if (ts.isObjectLiteralExpression(node)) {
    const candidates = listedOptions(project, node);
    const isCall = (one: ts.Node): boolean | 'quit' =>
      ts.isCallExpression(one) || ts.isNewExpression(one) || (ts.isStatement(one) && 'quit');
    const call = candidates.length > 0 ? (ts.findAncestor(node, isCall) as Invocation | undefined) : undefined;
    const listed =
      call && candidates.find(({ caller }) => !caller.beside || isGivenOption(project, call, node, caller.beside));
    return listed ? returnedToListed(context, call, listed) : [];
  }
  const call = node as Invocation;
  const listed = listedArgument(project, call);
  if (listed) return returnedToListed(context, call, listed);
  return ts.isCallExpression(call) && mayStartBackgroundWork(call)
    ? call.arguments.flatMap((argument, index) => passedAsOpaquePromise(context, call, argument, index))
    : [];
}
