// Results that are used while their failure is neither seen nor waived.
import * as ts from '../../compiler';
import {
  callOfArgument,
  callOfCallee,
  outermostValueParent,
  equalityOf,
  isBinary,
  keyOf,
  skipAwait,
  outermostWrapper,
} from '../../compiler/syntax';
import { booleanValue, elementTypesOf, membersOf } from '../../compiler/types';
import { isFromPackage, partOf, resultOfPattern } from '../../recognition/fields';
import { destructuredGuardOf, guardOf } from '../../recognition/guards';
import { canFail, type ResultType } from '../../recognition/results';
import { unnarrowedResultAt } from '../../recognition/values';
import type { Fate, Search } from '../losses/fate';
import { fateOfSuccess, fateSoFar } from '../losses/fate-so-far';
import { judgeGuard, judgeSwitch, type IdleGuard } from '../losses/idle-guards';
import type { Outcome } from '../losses/outcomes';
import { isPattern, usesOfName, usesOfValue, type Use } from '../losses/uses';
import { isCoerced, isValueTested, presenceTestOf, readsOfName } from '../losses/value-is-tested';
import { isWaived } from '../losses/waivers';

/** The places that are judged beyond the ones where a failure is nearly always lost by mistake. */
export interface Reach {
  readonly checkSync: boolean;
  readonly checkOwnFunctions: boolean;
  readonly checkBareExits: boolean;
}

export interface IgnoredFailure {
  readonly result: ResultType;
  readonly outcome: Outcome;
  /** The expression that gave the Result. */
  readonly origin: ts.Node;
  /** Missing where only the value is taken. */
  readonly guard: IdleGuard | undefined;
}

/** What one use does for the failure. A use that reads the `value` does nothing for it. */
interface Reading {
  readonly node: ts.Node;
  readonly effect: Exclude<Fate, 'lost'> | 'value' | IdleGuard;
  /** The stretch of the file that this use keeps for a success. */
  readonly success?: IdleGuard['success'];
}

/** The whole of the test that a use is part of: `r.isOk()`, `isOk(r)`, `'error' in r` or `error === null`. */
function testAround(node: ts.Node, isWhole: boolean): ts.Node {
  const outer = outermostValueParent(node);
  const asOperand = isBinary(outer.parent, ts.SyntaxKind.InKeyword) ? outer.parent : undefined;
  const inner = (isWhole ? (callOfArgument(outer) ?? asOperand) : callOfCallee(node)) ?? node;
  const { parent } = outermostWrapper(inner);
  return equalityOf(parent) ? parent : inner;
}

function readAsTest(search: Search, node: ts.Node, isWhole: boolean): Reading {
  const test = testAround(node, isWhole);
  const guard = guardOf(search.project, test) ?? destructuredGuardOf(search.project, test);
  return { node, effect: guard ? judgeGuard(search, test, guard.track) : 'seen' };
}

/** `if (r && r.isOk())` asks first whether there is a Result at all. */
function isPresenceTest(node: ts.Node): boolean {
  const { parent } = outermostWrapper(node);
  return isBinary(parent, ts.SyntaxKind.AmpersandAmpersandToken) && parent.left === outermostWrapper(node);
}

/** `types` are those of the value, where this is a read of the value itself and not of a part of it. */
function readAsValue(search: Search, node: ts.Node, types: readonly ts.Type[]): Reading {
  const { project } = search;
  const members = types.flatMap((type) => membersOf(project, type));
  const are = (test: (type: ts.Type) => boolean): boolean => members.length > 0 && members.every(test);
  // A success always has its list, so to work on the list if there is one, and do nothing else, is `?? []` at length.
  const listTest = are((type) => elementTypesOf(project, type).length > 0) ? presenceTestOf(node) : undefined;
  const guard = listTest && judgeGuard(search, listTest, 'ok');
  if (typeof guard === 'object' && guard.how === 'successOnly')
    return { node, effect: 'value', success: guard.success };
  // And for a boolean, `!!data` is `data ?? false`.
  const isDefaulted = are((type) => booleanValue(type) !== undefined) && isCoerced(node);
  return { node, effect: !isDefaulted && isValueTested(search, node) ? 'seen' : 'value' };
}

function readingsOf(search: Search, result: ResultType, use: Use): Reading[] {
  const { kind, node } = use;
  if (kind === 'blind' || (kind === 'whole' && isPresenceTest(node))) return [];
  if (kind === 'whole') return [readAsTest(search, node, true)];
  if (kind !== 'part') return [{ node, effect: kind === 'waived' ? 'waived' : 'seen' }];

  const part = partOf(result, use.key);
  const taken = ts.isBindingElement(node) ? node : undefined;
  const reads = taken ? readsOfName(search, taken.name) : [node];
  const isDirect = use.key === result.carrier.fields?.ok && (!taken || ts.isIdentifier(taken.name));
  if (part === 'value') return reads.map((read) => readAsValue(search, read, isDirect ? result.values : []));
  if (taken && isWaived(search, { name: keyOf(taken) ?? '' })) return [{ node, effect: 'waived' }];
  const { tag } = result.carrier;
  return reads.map((read) => {
    const { parent } = outermostWrapper(read);
    const isSwitched = use.key === tag?.field && ts.isSwitchStatement(parent);
    return isSwitched ? { node: read, effect: judgeSwitch(search, parent, tag.ok) } : readAsTest(search, read, false);
  });
}

const isGuard = (effect: Reading['effect']): effect is IdleGuard => typeof effect === 'object';

/** A handle that a generator asks for may be dropped, but once it is tested it is a Result like any other. */
function fateOfOrigin(search: Search, result: ResultType, origin: ts.Node): Fate {
  const node = skipAwait(origin);
  const input = result.carrier.handle && ts.isYieldExpression(node) ? node.expression : undefined;
  return input ? fateOfSuccess(search, { result }, { input, steps: [] }) : fateSoFar(search, origin);
}

/** How the failure of this outcome is ignored, if it is. `site` is one of the places that use it. */
export function ignoredIn(search: Search, outcome: Outcome, site: ts.Node, reach: Reach): IgnoredFailure | undefined {
  const { project } = search;
  const origins = outcome.origins.filter(({ isWork }) => isWork || reach.checkSync);
  if (origins.length === 0) return undefined;
  const result = isPattern(site) ? resultOfPattern(project, site) : unnarrowedResultAt(project, site);
  if (result?.carrier.timing !== 'eager' || !canFail(result)) return undefined;

  const uses = outcome.isNamed ? usesOfName(search, outcome.holder) : usesOfValue(search, outcome.holder);
  const readings = uses.flatMap((use) => readingsOf(search, result, use));
  const guards = readings.map(({ effect }) => effect).filter(isGuard);
  // What is done with a Result that is known to be a success does nothing for a failure.
  const followsSuccess = ({ pos }: ts.Node): boolean =>
    [...guards, ...readings].some(({ success }) => !!success && pos >= success.pos && pos < success.end);
  const counts = ({ node, effect }: Reading): boolean =>
    isGuard(effect) ? effect.how === 'bareExit' && !reach.checkBareExits : effect !== 'value' && !followsSuccess(node);
  if (readings.length === 0 || readings.some(counts)) return undefined;
  if (guards.length === 0 && !reach.checkOwnFunctions && !isFromPackage(project, result)) return undefined;

  const origin = origins.find(({ node }) => fateOfOrigin(search, result, node) === 'lost')?.node;
  return origin && { result, outcome, origin, guard: guards[0] };
}
