// The search forward: from a value to its uses, through the language and through the operators of Results.
import * as ts from '../compiler';
import { accessOf, elementsOf, isBindingName, isPattern, keyOfBinding } from '../compiler/patterns';
import { enclosingFunction, outermostValueParent, outermostWrapper, skipWrappers } from '../compiler/syntax';
import { isSource, type Track } from '../dialects/model';
import { type OperatorCall, operatorCallAt, useAsCallback } from '../recognition/calls';
import { nextLinkOf, type Step, stepsOfCall } from '../recognition/chains';
import { partOf, resultOfPattern } from '../recognition/fields';
import type { Project } from '../recognition/project';
import type { ResultType } from '../recognition/results';
import { unnarrowedResultAt } from '../recognition/values';
import { isTrack, isValueSlot, outputPathOf, SLOT_OF, treatmentOf, wrapsWholeResult } from './roles';
import { movedTo, type SyntaxUse, syntaxUsesOf, useByCallback, useOf } from './syntax/forward';
import { type Path, search, type Tracked, type Verdict } from './syntax/search';

export interface Use extends SyntaxUse {
  /** The step of a chain that receives the Result which holds the value. */
  readonly step?: Step;
}

/** The place after `count` steps of a call, which is the call itself after the last. */
function placeAfter(project: Project, node: ts.Node, count: number, path: Path): Tracked {
  if (count < stepsOfCall(project, node).length) return { node, path, afterSteps: count };
  return { node, path: operatorCallAt(project, node)?.operator.deferred ? ['function', ...path] : path };
}

/** The place in a chain that receives an expression's value, or the output of a data-last operator. */
function placeInChain(project: Project, node: ts.Node, path: Path): Tracked | undefined {
  const next = nextLinkOf(project, node);
  return next && placeAfter(project, next.end, stepsOfCall(project, next.end).length - next.steps.length, path);
}

/** The place that holds an operator's output. */
export function outputOf(project: Project, { node, subject, operator }: OperatorCall, path: Path): Tracked {
  if (isSource(operator.role)) return placeAfter(project, node, 0, path);
  return (subject ? undefined : placeInChain(project, node, path)) ?? { node, path };
}

function usesByOperator(at: Tracked, call: OperatorCall, track: Track, after: (path: Path) => Tracked): Use[] {
  const inner = at.path.slice(1);
  const treatment = treatmentOf(call, track);
  const callbacks = call.callbacks.filter(({ slot }) => slot === SLOT_OF[track] || slot === 'result');
  const uses = callbacks.map(({ node, slot }) => useByCallback(node, slot === 'result' ? at.path : inner));
  if (treatment === 'throws' || call.operator.gives === 'handle') return [useOf('escaped', at), ...uses];
  if (treatment === 'extracts') return [useOf('moved', at, [after(inner)]), ...uses];
  if (treatment !== 'passes') return [useOf('container', at), ...uses];
  return [useOf('moved', at, [after(wrapsWholeResult(call) ? ['ok', ...at.path] : at.path)]), ...uses];
}

/** A function that is no known operator, such as a retry or a span, is taken to pass the Result on. */
function usesByStep(project: Project, at: Tracked, index: number): Use[] {
  const step = stepsOfCall(project, at.node)[index];
  const [track] = at.path;
  const after = (path: Path): Tracked => placeAfter(project, at.node, index + 1, path);
  if (!step || !isTrack(track)) return [useOf('escaped', at)];
  const uses = step.call ? usesByOperator(at, step.call, track, after) : [useOf('moved', at, [after(at.path)])];
  return uses.map((use) => ({ ...use, step }));
}

/** `part` is a member access or an element of a pattern, and `target` is the place that has its value. */
function useOfField(path: Path, result: ResultType | undefined, part: ts.Node, target: ts.Node, key = ''): Use {
  const at = { node: part, path };
  const field = result && partOf(result, key);
  if (!field) return useOf('escaped', at);
  const isTracked = key === result.carrier.fields?.[path[0] as Track];
  return isTracked ? movedTo(at, target, path.slice(1)) : { ...useOf('container', at), key };
}

/** The uses of a Result that holds the value on one of its tracks. */
function usesOfResult(project: Project, at: Tracked): Use[] | undefined {
  const { node, path } = at;
  if (isPattern(node)) {
    const result = resultOfPattern(project, node);
    return elementsOf(node).map((element) => useOfField(path, result, element, element.name, keyOfBinding(element)));
  }
  const outer = outermostWrapper(node);
  if (isBindingName(node) || outermostValueParent(outer) !== outer) return undefined;
  const next = placeInChain(project, node, path);
  if (next) return [useOf('moved', at, [next])];
  const { parent } = outer;
  if (ts.isYieldExpression(parent)) {
    if (path[0] === 'ok') return [movedTo(at, parent, path.slice(1))];
    const generator = enclosingFunction(parent);
    const runner = generator && useAsCallback(project, generator)?.call;
    return runner && [useOf('returned', at, [outputOf(project, runner, path)])];
  }
  const access = accessOf(parent);
  const result = access?.object === outer && access.key !== 'then' ? unnarrowedResultAt(project, outer) : undefined;
  return result && [useOfField(path, result, parent, parent, access?.key)];
}

/** The value is an argument that an operator wraps, or is returned from one of its callbacks. */
function usesAsOperand(project: Project, at: Tracked): Use[] | undefined {
  const use = isBindingName(at.node) ? undefined : useAsCallback(project, skipWrappers(at.node));
  if (!use) return undefined;
  const isValue = isValueSlot(use.slot) && at.path[0] !== 'function';
  if (!isValue && at.path[0] !== 'function') return undefined;
  const path = outputPathOf(use.call, use.slot, isValue ? at.path : at.path.slice(1));
  if (path) return [useOf('moved', at, [outputOf(project, use.call, path)])];
  return isValue ? undefined : [useOf('discarded', at)];
}

/** One step forward. */
function usesAt(project: Project, at: Tracked): Use[] {
  if (at.afterSteps !== undefined) return usesByStep(project, at, at.afterSteps);
  const inResult = isTrack(at.path[0]) ? usesOfResult(project, at) : undefined;
  return inResult ?? usesAsOperand(project, at) ?? syntaxUsesOf(project, at);
}

/**
 * Whether `judge` returns `true` for any use of the value. It returns `false` to follow that use no further,
 * `undefined` to follow it as usual, or the places to go on from. When the budget runs out, it judges an escape.
 */
export function someUse(project: Project, start: Tracked, judge: (use: Use) => Verdict | undefined): boolean {
  const visit = (at: Tracked): Verdict => {
    const next: (readonly Tracked[])[] = [];
    for (const use of usesAt(project, at)) {
      const verdict = judge(use) ?? use.next;
      if (verdict === true) return true;
      if (verdict) next.push(verdict);
    }
    return next.flat();
  };
  return search([start], visit) ?? judge(useOf('escaped', start)) === true;
}

/** The uses in which the value ends inside its own function. */
export function localUsesOf(project: Project, start: Tracked): Use[] {
  const uses: Use[] = [];
  someUse(project, start, (use) => (use.kind === 'moved' ? undefined : uses.push(use) < 0));
  return uses;
}
