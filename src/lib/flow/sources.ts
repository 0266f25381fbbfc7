// One step back: from a value to its sources, through the language and through the operators of Results.
import * as ts from '../compiler';
import { declaredSignaturesOf } from '../compiler/declared-types';
import { passedThroughArgumentsOf } from '../compiler/pass-through';
import { isBindingName } from '../compiler/patterns';
import { isFunction, memberOf, ownNodes, referenceText, returnValuesOf, skipWrappers } from '../compiler/syntax';
import { isSource } from '../dialects/model';
import { operatorCallAt, propertyValues, useAsCallback, type Callback, type OperatorCall } from '../recognition/calls';
import { linkAt, nextLinkOf, type Step } from '../recognition/chains';
import { isBuiltInCallee } from '../recognition/operators';
import type { Project } from '../recognition/project';
import { containedResultsOfType, eventualResultAt, resultAt } from '../recognition/values';
import { isTrack, isValueSlot, outputPathOf, treatmentOf, wrapsWholeResult } from './roles';
import { placesOf, returnedBy, syntaxSourcesOf } from './syntax/backward';
import { builtInAt } from './syntax/built-ins';
import { insideList, type Path, type Tracked } from './syntax/search';

/** The step of a chain that gives the value at this place. */
export function stepBefore(project: Project, { node, afterSteps }: Tracked): Step | undefined {
  return afterSteps ? linkAt(project, node)?.steps[afterSteps - 1] : undefined;
}

/** The place of the input of that step. */
export function inputBefore({ node, afterSteps = 1, path: own }: Tracked, path = own): Tracked {
  return { node, path, afterSteps: afterSteps - 1 };
}

/** The place of the Result that an operator acts on, in any calling style. */
export function inputOf(project: Project, call: OperatorCall, path: Path): Tracked | undefined {
  const next = call.subject ? { end: call.node, steps: [] } : nextLinkOf(project, call.node);
  const link = next && linkAt(project, next.end);
  return link && { node: next.end, path, afterSteps: link.steps.length - next.steps.length - 1 };
}

/** Some operators take a function in place of a promise or a Result. A lazy Result can be a function itself. */
function isCallable(project: Project, node: ts.Node): boolean {
  if (isFunction(node) || !referenceText(node)) return isFunction(node);
  return declaredSignaturesOf(project, node).length > 0 && !resultAt(project, node);
}

/** The places in an argument from which a value can get to this path in the operator's output. */
export function sourcesInArgument(
  project: Project,
  call: OperatorCall,
  { node, slot }: Callback,
  path: Path,
): Tracked[] {
  // A mapper's return value describes a failure, and is not the reason that there is one.
  const candidates = path[0] === 'ok' ? [path, path.slice(1)] : [path];
  const inner = candidates.find((one) => outputPathOf(call, slot, one)?.length === path.length);
  if (!inner) return [];
  return isValueSlot(slot) && !isCallable(project, node)
    ? placesOf(node, inner, slot === 'promise')
    : [returnedBy(node, inner)];
}

/** The paths in an operator's input from which a value gets to this path in its output. */
export function inputPathsOf(call: OperatorCall, path: Path): Path[] {
  const [layer] = path;
  if (layer === 'ok' && wrapsWholeResult(call)) return [path.slice(1)];
  const treatment = isTrack(layer) && treatmentOf(call, layer);
  const isKept = treatment === 'passes' || (treatment === 'maps' && layer === 'err');
  const extracted = (['ok', 'err'] as const).filter((track) => treatmentOf(call, track) === 'extracts');
  return [...(isKept ? [path] : []), ...extracted.map((track) => [track, ...path])];
}

/** A combination can fail with any of its members. With an option, some make each member's outcome a success. */
function sourcesOfCombination(project: Project, { args }: OperatorCall, path: Path): Tracked[] {
  const members = args.map(skipWrappers).flatMap((one) => {
    if (ts.isArrayLiteralExpression(one)) return [...one.elements];
    return ts.isObjectLiteralExpression(one) ? propertyValues(one) : [one];
  });
  const inner = path[0] === 'ok' ? insideList(path.slice(1)) : undefined;
  const holdsResult = (member: ts.Node): boolean =>
    !!eventualResultAt(project, member)?.values.some((value) => containedResultsOfType(project, value).length > 0);
  return members.flatMap((member) => {
    const own: Path = !inner ? path : isTrack(inner[0]) && !holdsResult(member) ? inner : ['ok', ...inner];
    return isCallable(project, member) ? [returnedBy(member, own)] : placesOf(member, own);
  });
}

function sourcesOfGenerator(call: OperatorCall, path: Path): Tracked[] | undefined {
  const body = call.callbacks[0]?.node;
  if (!body || !isFunction(body)) return undefined;
  const isFailure = path[0] === 'err';
  const yields = isFailure ? ownNodes(body.body).filter(ts.isYieldExpression) : [];
  const joins = call.operator.flattens || !body.asteriskToken;
  const returned = joins || !isFailure ? returnValuesOf(body) : [];
  return [
    ...yields.flatMap(({ expression }) => (expression ? placesOf(expression, path) : [])),
    ...returned.flatMap((value) => placesOf(value, joins ? path : path.slice(1))),
  ];
}

function sourcesOfCall(project: Project, at: Tracked, node: ts.CallExpression): Tracked[] | undefined {
  const { path } = at;
  const link = linkAt(project, node);
  if (link) return [{ node, path, afterSteps: link.steps.length }];
  const call = operatorCallAt(project, node);
  if (call?.operator.role === 'generator') return sourcesOfGenerator(call, path);
  if (call?.operator.role === 'combine') return sourcesOfCombination(project, call, path);
  if (call)
    return isSource(call.operator.role)
      ? call.callbacks.flatMap((one) => sourcesInArgument(project, call, one, path))
      : undefined;
  if (builtInAt(project, node)) return syntaxSourcesOf(project, at);
  const member = memberOf(node.expression);
  if ((member?.name === 'call' || member?.name === 'apply') && isBuiltInCallee(project, node.expression))
    return [returnedBy(skipWrappers(member.object), path)];
  const generic = passedThroughArgumentsOf(project, node);
  return (
    generic && [
      ...generic.values.flatMap((value) => placesOf(value, path)),
      ...generic.callbacks.map((callback) => returnedBy(callback, path)),
    ]
  );
}

/** The first parameter of an operator's callback receives what is on one track of the operator's input. */
function sourcesOfOperatorParameter(project: Project, { node, path }: Tracked): Tracked[] | undefined {
  const fn = node.parent.parent;
  const use = isFunction(fn) && fn.parameters[0] === node.parent ? useAsCallback(project, fn) : undefined;
  if (use?.slot !== 'value' && use?.slot !== 'error') return undefined;
  const input = inputOf(project, use.call, [use.slot === 'value' ? 'ok' : 'err', ...path]);
  return input && [input];
}

/**
 * The places that the value comes from, or `undefined` where it is made or comes from outside. At a call to some other
 * function, the caller can go on into its body with `returnedBy`. An operator that `addsFailure` is a source too.
 */
export function sourcesOf(project: Project, at: Tracked): Tracked[] | undefined {
  const { node, path, afterSteps } = at;
  if (afterSteps === 0) {
    const runner = operatorCallAt(project, node);
    return runner?.operator.role === 'generator'
      ? sourcesOfGenerator(runner, path)
      : placesOf(linkAt(project, node)?.input ?? node, path);
  }
  if (afterSteps) {
    const call = stepBefore(project, at)?.call;
    return (
      call && [
        ...call.callbacks.flatMap((callback) => sourcesInArgument(project, call, callback, path)),
        ...inputPathsOf(call, path).map((one) => inputBefore(at, one)),
      ]
    );
  }
  if (path[0] === 'function') return syntaxSourcesOf(project, at);
  if (ts.isCallExpression(node)) return sourcesOfCall(project, at, node);
  if (ts.isYieldExpression(node)) return node.expression && placesOf(node.expression, ['ok', ...path], true);
  const isParameter = ts.isParameter(node.parent) && isBindingName(node);
  return (isParameter ? sourcesOfOperatorParameter(project, at) : undefined) ?? syntaxSourcesOf(project, at);
}
