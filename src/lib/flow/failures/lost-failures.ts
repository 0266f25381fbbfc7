// Whether a value has a failure that nothing on the way to it has handled or waived. The search runs back to its sources.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { definitionOf, functionOf, isExported, symbolOf, variableOf } from '../../compiler/symbols';
import {
  isFunction,
  memberOf,
  possibleValuesOf,
  referenceText,
  returnValuesOf,
  skipAwait,
  skipWrappers,
} from '../../compiler/syntax';
import { returnTypesOf, typeOf } from '../../compiler/types';
import { isReportedByOwner } from '../../overlaps';
import { type Callback, type OperatorCall, operatorCallAt } from '../../recognition/calls';
import { lastOperator, linkAt, linksOf } from '../../recognition/chains';
import { dialectDeclaring } from '../../recognition/libraries';
import { calleeDeclaration, isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { resultOfType } from '../../recognition/results';
import { type ContainedResult, containedResultsAt, containedResultsOfType, resultAt } from '../../recognition/values';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';
import { addsFailure, isTap, treatmentOf } from '../roles';
import { inputBefore, inputPathsOf, sourcesInArgument, sourcesOf, stepBefore } from '../sources';
import { placesOf, returnedBy } from '../syntax/backward';
import { builtInAt } from '../syntax/built-ins';
import { search, type Tracked } from '../syntax/search';
import { pushOnto, readsOf } from '../syntax/variables';
import { hasSideEffects, ignoresArgument } from './callbacks';
import { calleeCanFail } from './callee-can-fail';
import { failureAt, isLazy, lazyArgumentOf, needsHandling } from './contained-failures';
import { type LossContext, lossContext } from './context';
import { isHandledByCallee } from './handled-by-callee';
import { receivesResult } from './listeners';
import { isAllowed, isExplained, isWaivedCallee, isWaivingName } from './waivers';

/** What one place on the way says about the failure. */
interface Finding {
  /**
   * - `lost`: a failure is made here.
   * - `excused`: the failure is handled or waived here, cannot happen, or comes from code that may handle it.
   * - `unknown`: a library function here may add a failure of its own, such as a timeout.
   */
  readonly status?: 'lost' | 'excused' | 'unknown';
  readonly next?: readonly Tracked[];
}

const LOST: Finding = { status: 'lost' };
const EXCUSED: Finding = { status: 'excused' };

/** Whether a library declares this function and its dialect does not list it, as with a retry or a span. */
function isUnlisted(project: Project, callee: ts.Node): boolean {
  return !!dialectDeclaring(project, calleeDeclaration(project, callee));
}

/** The places in the arguments of an unlisted function that its Result can come from. */
function operandsOf(project: Project, args: readonly ts.Node[], { path }: Tracked): Tracked[] {
  const isValue = (node: ts.Node): boolean => !isFunction(node) && containedResultsAt(project, node).length > 0;
  return args.map(skipWrappers).flatMap((node) => (isValue(node) ? placesOf(node, path) : returnedBy(node, path)));
}

/** A helper of the project, such as `logFailure(result)`, that reads the Result in an argument and returns it. */
function inspectsArgument(project: Project, callee: ts.Node): boolean {
  const fn = functionOf(project, callee);
  const returned = fn ? returnValuesOf(fn).flatMap((value) => placesOf(value)) : [];
  const isParameter = ({ node }: Tracked): boolean => {
    const start = variableOf(project, skipAwait(linksOf(project, node).at(-1)?.input ?? node));
    return start?.parent.parent === fn && !!start && containedResultsAt(project, start).length > 0;
  };
  return returned.length > 0 && returned.every(isParameter);
}

/** The failure comes from a call to this function. If it only passes an argument on, its body decides. */
function judgeCallee(context: LossContext, callee: ts.Node, at: Tracked, isHandle: boolean): Finding {
  const { project } = context;
  if (isWaivedCallee(context, callee)) return EXCUSED;
  const fn = isHandle || inspectsArgument(project, callee) ? functionOf(project, callee) : undefined;
  if (fn) return { next: [returnedBy(fn, at.path)] };
  return context.readCallees && !at.path.includes('ok') && !calleeCanFail(project, callee) ? EXCUSED : LOST;
}

function handlesError(project: Project, { operator, callbacks, isPartial }: OperatorCall): boolean {
  const handlers = callbacks.filter(({ slot }) => slot === 'error' || slot === 'mapper');
  const listeners = callbacks.filter(({ slot }) => slot === 'result');
  if (listeners.length > 0) return listeners.some(({ node }) => !ignoresArgument(project, node));
  // An operator that catches swallows what its handler throws.
  const handles = ({ node }: Callback): boolean =>
    hasSideEffects(project, node, !(operator.catches && isTap(operator.role))) ||
    (isTap(operator.role) && isFunction(node) && isExplained(node));
  // A handler that selects by the whole cause leaves out only interruptions and the like.
  return (
    (!isPartial || !!operator.givesCause) &&
    (operator.role === 'match' || (handlers.length > 0 && handlers.every(handles)))
  );
}

function judgeOperator({ project }: LossContext, call: OperatorCall, at: Tracked): Finding {
  if (at.path[0] !== 'err') {
    // A tap or a filter reads the Result that is inside the success.
    const reads = ({ slot, node }: Callback): boolean => slot === 'value' && !ignoresArgument(project, node);
    return treatmentOf(call, 'ok') === 'passes' && call.callbacks.some(reads)
      ? EXCUSED
      : { next: sourcesOf(project, at) };
  }
  if (addsFailure(call)) return LOST;
  // An error callback that builds a failure passes on the one that it was given.
  const isRebuilt = ({ node }: Tracked): boolean => operatorCallAt(project, node)?.operator.role === 'err';
  const returned = call.callbacks.map((callback) => {
    const sources = sourcesInArgument(project, call, callback, at.path);
    const fn = callback.slot === 'error' && sources.length > 0 ? functionOf(project, callback.node) : undefined;
    const values = fn && sourcesOf(project, returnedBy(fn, at.path));
    return { added: values?.filter((one) => !isRebuilt(one)) ?? sources, passesOn: !!values?.some(isRebuilt) };
  });
  const added = returned.flatMap((one) => one.added);
  if (handlesError(project, call)) return { status: 'excused', next: added };
  const passesOn = treatmentOf(call, 'err') === 'replaces' && returned.some((one) => one.passesOn);
  const inputs = passesOn ? [at.path] : inputPathsOf(call, at.path);
  return { next: [...added, ...inputs.map((path) => inputBefore(at, path))] };
}

/** A step of a pipe that is no known operator. */
function judgeOtherStep(context: LossContext, node: ts.Node, at: Tracked): Finding {
  const { project } = context;
  if (isWaivedCallee(context, node)) return EXCUSED;
  if (inspectsArgument(project, node)) return judgeCallee(context, node, at, false);
  const [callee, ...args] = ts.isCallExpression(node) ? [node.expression, ...node.arguments] : [node];
  return isUnlisted(project, callee)
    ? { status: 'unknown', next: [inputBefore(at), ...operandsOf(project, args, at)] }
    : LOST;
}

function judgeCallback(context: LossContext, at: Tracked): Finding {
  const { project } = context;
  const { node } = at;
  if (isFunction(node)) return node.asteriskToken ? LOST : { next: sourcesOf(project, at) };
  // `const save = (id) => store.save(id)` is the same as writing that callback inline.
  const fn = context.readCallees ? functionOf(project, node) : undefined;
  if (
    fn &&
    ts.isCallExpression(fn.body) &&
    !isWaivedCallee(context, node) &&
    fn.getSourceFile() === node.getSourceFile()
  )
    return { next: [{ ...at, node: fn }] };
  const type = typeOf(project, node);
  const returned = returnTypesOf(project, type);
  // Some operators take a Result in place of a function that returns one.
  if (returned.length === 0)
    return { next: containedResultsOfType(project, type).length > 0 ? placesOf(node, at.path.slice(1)) : [] };
  const results = returned.flatMap((one) => containedResultsOfType(project, one));
  const failure = at.path.includes('ok') ? results[0] : results.find((one) => needsHandling(project, one));
  return failure ? judgeCallee(context, node, { node, path: at.path.slice(1) }, !!failure.result.carrier.handle) : {};
}

/** A method of a collection returns what the collection holds, which other code can still read there. */
function isStillStored(project: Project, call: ts.CallExpression): boolean {
  const builtIn = builtInAt(project, call);
  if (!builtIn)
    return !/^(call|apply)$/.test(memberOf(call.expression)?.name ?? '') && isBuiltInCallee(project, call.expression);
  if (!builtIn.takesList || !builtIn.keeps || builtIn.name.startsWith('Promise.')) return false;
  return (
    !ts.isCallExpression(skipAwait(builtIn.input)) || builtIn.callbacks.some((one) => !ignoresArgument(project, one))
  );
}

function judgeCall(context: LossContext, node: ts.CallExpression, at: Tracked, failure?: ContainedResult): Finding {
  const { project } = context;
  const { expression: callee, arguments: args } = node;
  if (isAllowed(context, callee)) return EXCUSED;
  if (linkAt(project, node)) return { next: sourcesOf(project, at) };
  const source = operatorCallAt(project, node);
  if (source) {
    if (at.path[0] === 'err' && addsFailure(source)) return handlesError(project, source) ? EXCUSED : LOST;
    const next = sourcesOf(project, at);
    const hasUnknownFailures = source.operator.role === 'generator' || source.operator.role === 'combine';
    return next ? { status: hasUnknownFailures ? 'unknown' : undefined, next } : LOST;
  }
  if (!failure?.result.madeBy && isStillStored(project, node)) return EXCUSED;
  if (failure && isHandledByCallee(context, node, failure.result)) return EXCUSED;
  const isHandle = !!failure?.result.carrier.handle;
  const lazy = isHandle ? lazyArgumentOf(project, node) : undefined;
  if (lazy) return { next: placesOf(lazy, at.path) };
  // The Exit that a function such as `Fiber.await` succeeds with is a handle, and may be dropped.
  const values = at.path[0] === 'ok' ? resultAt(project, node)?.values : undefined;
  if (values?.some((value) => resultOfType(project, value)?.carrier.handle)) return EXCUSED;

  const next = inspectsArgument(project, callee) ? undefined : sourcesOf(project, at);
  if (next) return isWaivedCallee(context, callee) ? EXCUSED : { next };
  const receiver = memberOf(skipWrappers(callee))?.object;
  const isMethod = !!failure && !!receiver && args.length > 0 && containedResultsAt(project, receiver).length > 0;
  if (isMethod && args.some((one) => receivesResult(project, one, failure.result))) return EXCUSED;
  if (!isUnlisted(project, callee)) return judgeCallee(context, callee, at, isHandle);
  const operands = [...(receiver && resultAt(project, receiver) ? [receiver] : []), ...args];
  return { status: 'unknown', next: operandsOf(project, operands, at) };
}

function judgeReference(context: LossContext, at: Tracked, failure: ContainedResult | undefined): Finding {
  const { project } = context;
  const { node, path } = at;
  // Each `await` of a query sends it again, and each run of a lazy value has its own outcome.
  if (failure?.query) return isHandledByCallee(context, node, failure.result) ? EXCUSED : LOST;
  if (failure ? isLazy(failure) : path[0] === 'ok') {
    if (isWaivedCallee(context, node)) return EXCUSED;
    const definition = definitionOf(project, symbolOf(project, node));
    return definition ? { next: placesOf(definition, path) } : LOST;
  }
  const variable = variableOf(project, node);
  if (!variable || isWaivingName(variable.text) || isExported(variable.parent)) return EXCUSED;
  const isReadElsewhere = readsOf(project, variable).some((read) => read !== node && !pushOnto(read));
  return isReadElsewhere ? EXCUSED : { next: sourcesOf(project, at) };
}

function judgeExpression(context: LossContext, at: Tracked): Finding {
  const { project } = context;
  const { node, path } = at;
  const isList = ts.isSpreadElement(node) || (ts.isArrayLiteralExpression(node) && !resultAt(project, node));
  if (isList || ts.isYieldExpression(node)) return { next: sourcesOf(project, at) };
  const failure = path.includes('ok') ? undefined : failureAt(project, node);
  if (!failure && !path.includes('ok')) {
    if (ts.isYieldExpression(node.parent) && yieldableErrorOf(project, typeOf(project, node))) return LOST;
    if (containedResultsAt(project, node).length > 0 || !(linkAt(project, node) ?? lastOperator(project, node)))
      return {};
  }
  if (ts.isCallExpression(node)) return judgeCall(context, node, at, failure);
  if (ts.isTaggedTemplateExpression(node)) return judgeCallee(context, node.tag, at, false);
  // An async Result can keep its promise in a field, to be awaited by that name.
  const owner = memberOf(node)?.object;
  if (owner && resultAt(project, owner)?.carrier.timing === 'async') return { next: placesOf(owner, path) };
  if (referenceText(node)) return judgeReference(context, at, failure);
  return ts.isNewExpression(node) ? LOST : EXCUSED;
}

function judgePlace(context: LossContext, at: Tracked): Finding {
  const { project } = context;
  const step = stepBefore(project, at);
  if (step) return step.call ? judgeOperator(context, step.call, at) : judgeOtherStep(context, step.node, at);
  if (at.afterSteps === 0) return { next: sourcesOf(project, at) };
  if (at.path[0] === 'function') return judgeCallback(context, at);
  if (!isBindingName(at.node)) return judgeExpression(context, at);
  const next = sourcesOf(project, at);
  return next ? { next } : LOST;
}

/** Whether the failure that is tracked at one of these places is lost, if the value there goes no further. */
export function isLostAt(context: LossContext, places: readonly Tracked[]): boolean {
  const statuses = new Set<Finding['status']>();
  const isFound = search(places, (at) => {
    const { status, next = [] } = judgePlace(context, at);
    statuses.add(status);
    return status === 'lost' || next;
  });
  // If no source explains why the type can fail, the failure is that of a function which the dialect does not list.
  return isFound === true || (isFound === false && statuses.has('unknown') && !statuses.has('excused'));
}

/** Whether a Result in this expression has a failure that is lost, if its value goes no further. */
export const isLost = (context: LossContext, expression: ts.Node): boolean =>
  isLostAt(context, placesOf(expression, ['err']));

/** The same for the Result that a function returns. */
export const returnsLostFailure = (context: LossContext, callback: ts.Node): boolean =>
  isLostAt(context, [returnedBy(callback, ['err'])]);

/** Whether dropping this value loses a failure or lazy work, and the rule for dropped Results is on. */
export function isReportedAsDropped(project: Project, expression: ts.Node): boolean {
  const isLoss = (node: ts.Node): boolean =>
    containedResultsAt(project, node).some(isLazy) ||
    (!!failureAt(project, node) && isLost(lossContext(project), node));
  return (
    isReportedByOwner('droppedResult') &&
    possibleValuesOf(expression).some((node) => !ts.isYieldExpression(node) && isLoss(node))
  );
}
