// What is lost when an expression's value goes nowhere.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { gather } from '../../compiler/lists';
import { mayCall } from '../../recognition/calls';
import { linkAt } from '../../recognition/chains';
import { exactTypeOf, mayBe, outlineOf } from '../../compiler/declared-types';
import { guardMember, guardTrack } from '../../recognition/guards';
import { dialectOf } from '../../recognition/libraries';
import { calleeSymbols, isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { resultOfType, type ResultType } from '../../recognition/results';
import { callSignaturesOf, typeOf } from '../../compiler/types';
import { eventualResultAt, holdingsAt, mayHold, type Holding } from '../../recognition/values';
import { bare, memberOf, nameOf, outcomesOf, pathOf, settled } from '../../compiler/syntax';
import { holdsFailure, isAllowed, isSeen, type Search } from './failure-is-seen';

export interface Loss extends Holding {
  readonly node: ts.Node;
  /** A Result is `dropped`, a lazy one is `neverRun`, or it is only `tested` or converted and that answer is dropped. */
  readonly kind: 'dropped' | 'neverRun' | 'tested';
}

const BUILT_IN_MAKERS = new Set(['map', 'flatMap', 'from', 'all', 'resolve', 'then', 'call', 'apply']);

/** Calls such as `queue.pop()` and `builder.where(...)`, which change their receiver and hand back what it holds or is. */
function handsBack(project: Project, node: ts.Node, { result }: Holding): boolean {
  const member = ts.isCallExpression(node) ? memberOf(bare(node.expression)) : undefined;
  if (!member || !ts.isCallExpression(node)) return false;
  if (isBuiltInCallee(project, node.expression))
    return result.carrier.timing === 'lazy' && !BUILT_IN_MAKERS.has(member.name);
  return (
    !!pathOf(member.object) &&
    !linkAt(project, node) &&
    member.name !== 'then' &&
    outlineOf(project, member.object).some(({ symbol }) => symbol === exactTypeOf(project, node).symbol) &&
    typeOf(project, member.object) === typeOf(project, node)
  );
}

/** `yield*` gives what was inside a success. That is a failure of its own only when it was put there to be looked at. */
function yieldsOutcome(project: Project, { expression }: ts.YieldExpression): boolean {
  const node = expression && bare(expression);
  if (!node || !ts.isCallExpression(node)) return false;
  const link = linkAt(project, node);
  if (link) return link.steps.at(-1)?.call?.operator.role === 'convert';
  const file = calleeSymbols(project, bare(node.expression))[0]?.valueDeclaration?.getSourceFile();
  const mayYieldOne = (type: ts.Type): boolean =>
    !!resultOfType(project, type)?.values.some((value) => mayHold(project, value));
  return !!file && !dialectOf(project, file) && mayBe(project, node, mayYieldOne);
}

const leavesChain = ({ role }: Operator): boolean =>
  !!guardTrack(role) || role === 'convert' || role === 'match' || role === 'fallback';

/** The loss in an expression that is no Result itself: a test, a conversion, or the exit of a lazy chain. */
function lossOfAnswer(search: Search, node: ts.Node): Loss | undefined {
  const { project } = search;
  const loss = (kind: Loss['kind'], result: ResultType | undefined): Loss | undefined =>
    result && { node, kind, result, inPromise: false, inArray: false };
  if (!ts.isCallExpression(node)) {
    const guard = guardMember(project, node);
    return guard?.isMethod === false ? loss('tested', guard.result) : undefined;
  }
  const link =
    nameOf(node.expression) === 'pipe' || mayCall(project, node, leavesChain) ? linkAt(project, node) : undefined;
  const last = link?.steps.at(-1)?.call;
  if (!link || !last || !leavesChain(last.operator)) return undefined;
  const result = eventualResultAt(project, link.input);
  if (last.carrier.timing === 'lazy') {
    return callSignaturesOf(project, typeOf(project, node)).length > 0
      ? loss('neverRun', result && { ...result, carrier: last.carrier })
      : undefined;
  }
  if (last.operator.role === 'match' || last.operator.role === 'fallback' || result?.carrier.handle) return undefined;
  const isPlainTest = !!guardTrack(last.operator.role) && link.steps.length === 1 && !!pathOf(link.input);
  return isPlainTest || !isSeen(search, node) ? loss('tested', result) : undefined;
}

function lossOf(search: Search, node: ts.Node): Loss | undefined {
  const { project } = search;
  const isYield = ts.isYieldExpression(node);
  const isValue =
    ts.isCallExpression(node) ||
    ts.isIdentifier(node) ||
    !!memberOf(node) ||
    ts.isNewExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTaggedTemplateExpression(node);
  if (ts.isIdentifier(node) && node.text.startsWith('_')) return undefined;
  if (isYield ? !node.asteriskToken || !yieldsOutcome(project, node) : !isValue) return undefined;

  const holdings = holdingsAt(project, node);
  const lazy = holdings.find(({ result }) => result.carrier.timing === 'lazy');
  const held = lazy ?? holdings.find((one) => holdsFailure([one]));
  if (!held) return holdings.length === 0 ? lossOfAnswer(search, node) : undefined;
  if (handsBack(project, node, held)) return undefined;
  if (!lazy) return isSeen(search, node) ? undefined : { ...held, node, kind: 'dropped' };
  const isExcused = isYield || (ts.isCallExpression(node) ? isAllowed(search, node.expression) : lazy.inPromise);
  return isExcused ? undefined : { ...lazy, node, kind: 'neverRun' };
}

/** The losses if this expression's value goes nowhere, each at the expression that produced it. */
export function lossesIn(project: Project, expression: ts.Node, allow: readonly string[] = []): Loss[] {
  const outcomes = outcomesOf(expression);
  // The left of `a ?? b` is there to be tested, and often to be filled in.
  const produced = outcomes.length > 1 ? outcomes.filter((node) => !pathOf(settled(node))) : outcomes;
  return gather(produced, (node) => lossOf({ project, allow, depth: 0 }, node) ?? []);
}
