// Whether any use of one Result can tell its failure from a success.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler';
import { accessOf, isBindingName } from '../../compiler/patterns';
import {
  callOfArgument,
  callOfCallee,
  equalityOf,
  isBinary,
  isInside,
  keyOf,
  memberOf,
  outermostWrapper,
} from '../../compiler/syntax';
import { elementTypesOf, membersOf, promisedType, typeOf, unionParts } from '../../compiler/types';
import { isWaivingName } from '../../flow/failures/waivers';
import type { BuiltInCall } from '../../flow/syntax/built-ins';
import type { Tracked } from '../../flow/syntax/search';
import { readsOf } from '../../flow/syntax/variables';
import { someUse, type Use } from '../../flow/uses';
import { isFromPackage, partOf } from '../../recognition/fields';
import { destructuredGuardOf, guardOf } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { narrowedTrack } from '../../recognition/values';
import { type BlindBranch, blindBranchAt, blindSwitchAt, type BranchContext, branchesOf } from './branches';
import { keepsOnlySuccesses } from './filters';
import { isValueTested, valueTestAt } from './value-tests';

/** The uses of a Result, none of which notices its failure. */
export interface BlindUses {
  readonly branches: BlindBranch[];
  /** The calls that filter its list down to the successes. */
  readonly filters: BuiltInCall[];
  /** The reads of its value that take a failure for missing or empty data. */
  readonly values: ts.Node[];
  /** The first name or pattern that receives it. */
  holder?: ts.Node;
}

interface UseContext extends BranchContext {
  readonly result: ResultType;
  readonly found: BlindUses;
}

/** The whole test that a use is part of: `r.isOk()`, `isOk(r)`, `'error' in r` or `error === null`. */
function testAround(node: ts.Node, isWholeResult: boolean): ts.Node {
  const outer = outermostWrapper(node);
  const flag = /^(ok|length)$/.test(memberOf(outer.parent)?.name ?? '') ? outer.parent : undefined;
  const asOperand = isBinary(outer.parent, Kind.InKeyword, Kind.InstanceOfKeyword) ? outer.parent : undefined;
  const inner = (isWholeResult ? (callOfArgument(outer) ?? asOperand) : (callOfCallee(node) ?? flag)) ?? node;
  const { parent } = outermostWrapper(inner);
  return equalityOf(parent) ? parent : inner;
}

const followsSuccess = ({ found }: UseContext, node: ts.Node): boolean =>
  found.branches.some((branch) => branch.followsSuccess(node));

/** Records a branch that does not notice the failure, and says whether there was none. */
function notices({ found }: UseContext, blind: BlindBranch | undefined): boolean {
  if (blind) found.branches.push(blind);
  return !blind;
}

/**
 * Whether tests of the value send some successes the way of the failure. A reply's missing data is taken to be a
 * failure, and so is a missing part of it, as in `if (!data?.user)`.
 */
function looksIntoValue(project: Project, result: ResultType, reads: readonly ts.Node[]): boolean {
  const hasPart = (type: ts.Type, flags: number): boolean => unionParts(type).some((one) => one.flags & flags);
  const { BooleanLike, NumberLike, Null, Undefined } = ts.TypeFlags;
  const tests = reads.map(valueTestAt).filter(({ looksInside }) => looksInside);
  if (isFromPackage(project, result))
    return tests.some(({ test }) => !accessOf(test) || hasPart(typeOf(project, test), BooleanLike | NumberLike));
  const isOptional = result.values.some((type) => hasPart(type, BooleanLike | Null | Undefined));
  return isOptional ? reads.length > 0 : tests.length > 0;
}

/** Any use of the error or of the whole Result notices the failure, unless it is only a test. */
function trackUseNotices(context: UseContext, node: ts.Node, isWholeResult: boolean): boolean {
  const { project, result } = context;
  const { parent } = outermostWrapper(node);
  const { tag } = result.carrier;
  if (tag && ts.isSwitchStatement(parent)) return notices(context, blindSwitchAt(project, parent, tag.ok));
  const test = testAround(node, isWholeResult);
  const track = (guardOf(project, test) ?? destructuredGuardOf(project, test))?.track;
  const tested = { test, isTrueOnFailure: track === 'err' };
  return !track || notices(context, blindBranchAt(context, tested));
}

/** A test of the value is a test of the track. One that takes a failure for an empty list is like `rows ?? []`. */
function valueUseNotices(context: UseContext, read: ts.Node): boolean {
  const { project, result, found } = context;
  const tested = valueTestAt(read);
  const branches = branchesOf(tested);
  if (!branches) {
    found.values.push(read);
    return isValueTested(project, { node: read, path: [] });
  }
  const blind = blindBranchAt(context, tested);
  const types = result.values.flatMap((type) => membersOf(project, type));
  const isList = types.length > 0 && types.every((type) => elementTypesOf(project, type).length > 0);
  const isEmptyList = !!blind && isList && (blind.how === 'successOnly' || context.looksIntoValue(branches.condition));
  const isEmptyData = isEmptyList || blind?.how === 'sharedBranch';
  return notices(context, isEmptyData ? { ...blind, how: 'valueOnly' } : blind);
}

/** `if (r && r.isOk())` first asks whether there is a Result at all. */
function isPresenceTest(node: ts.Node): boolean {
  const { parent } = outermostWrapper(node);
  return isBinary(parent, Kind.AmpersandAmpersandToken) && parent.left === outermostWrapper(node);
}

/** The uses of the Result that is produced at `origin`, unless one of them notices, passes on or waives its failure. */
export function blindUsesOf(
  project: Project,
  origin: Tracked,
  result: ResultType,
  expectsThrow: boolean,
): BlindUses | undefined {
  const found: BlindUses = { branches: [], filters: [], values: [] };
  const uses: Use[] = [];
  someUse(project, origin, (use) => {
    const { kind, node, path, builtIn } = use;
    if (path.length === 0 && isBindingName(node) && !promisedType(project, typeOf(project, node)))
      found.holder ??= node;
    if (builtIn && keepsOnlySuccesses(project, builtIn)) {
      if (!found.filters.some((one) => one.node === builtIn.node)) found.filters.push(builtIn);
      return false;
    }
    // A Result that is put in a list is passed on, unless that happens only after a success.
    const isListed =
      kind === 'moved' && !isBindingName(node) && use.next.some((one) => one.path.length > path.length) && found.holder;
    if (kind === 'moved' && !isListed) return undefined;
    uses.push(use);
    return false;
  });

  // Both tracks can keep their payload under one name.
  const isOnSuccess = (node: ts.Node): boolean => narrowedTrack(project, accessOf(node)?.object ?? node) === 'ok';
  const isValue = ({ kind, node, key = '' }: Use): boolean =>
    kind === 'member' &&
    (partOf(result, key) === 'value' || (partOf(result, key) !== 'indicator' && isOnSuccess(node)));
  const readsIn = ({ node }: Use): ts.Node[] => (ts.isBindingElement(node) ? readsOf(project, node.name) : [node]);
  const valueReads = uses.filter(isValue).flatMap(readsIn);
  const context: UseContext = {
    project,
    result,
    found,
    expectsThrow,
    looksIntoValue: (condition) =>
      looksIntoValue(
        project,
        result,
        valueReads.filter((read) => isInside(read, condition)),
      ),
  };
  function useNotices(use: Use): boolean {
    const { kind, node } = use;
    if (kind === 'discarded' || kind === 'container') return false;
    if (kind === 'member' && ts.isBindingElement(node) && isWaivingName(keyOf(node))) return true;
    return (kind === 'member' ? readsIn(use) : [node]).some((read) => {
      if (followsSuccess(context, read) || (kind === 'whole' && isPresenceTest(read))) return false;
      return (kind !== 'member' && kind !== 'whole') || trackUseNotices(context, read, kind === 'whole');
    });
  }
  // The number of successes, beside the length of the list, tells the number of failures.
  const isCounted = ({ node }: BuiltInCall): boolean =>
    uses.some(({ kind, key }) => kind !== 'member' && key === 'length') ||
    someUse(project, { node, path: ['list'] }, ({ kind, key }) => (kind === 'moved' ? undefined : key === 'length'));
  const isInTestedCondition = (read: ts.Node): boolean =>
    found.branches.some((branch) => isInside(read, branchesOf(branch)?.condition ?? branch.test));
  // The tests of the track are read first, since what follows a success does nothing for a failure.
  const isTest = ({ kind }: Use): boolean => kind === 'member' || kind === 'whole';
  const isNoticed =
    uses.some((use) => isTest(use) && !isValue(use) && useNotices(use)) ||
    valueReads.some(
      (read) => !followsSuccess(context, read) && !isInTestedCondition(read) && valueUseNotices(context, read),
    ) ||
    uses.some((use) => !isTest(use) && useNotices(use)) ||
    found.filters.some(isCounted);
  return isNoticed ? undefined : found;
}
