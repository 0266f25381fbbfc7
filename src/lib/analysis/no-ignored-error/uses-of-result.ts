// What the uses of one Result do about its failure.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import {
  callOfArgument,
  callOfCallee,
  equalityOf,
  isBinary,
  isInside,
  isNullishLiteral,
  keyOf,
  memberOf,
  outermostWrapper,
} from '../../compiler/syntax';
import { elementTypesOf, membersOf, promisedType, typeOf } from '../../compiler/types';
import { isWaivingName } from '../../flow/failures/waivers';
import type { BuiltInCall } from '../../flow/syntax/built-ins';
import type { Tracked } from '../../flow/syntax/search';
import { readsOf } from '../../flow/syntax/variables';
import { someUse, type Use } from '../../flow/uses';
import { partOf } from '../../recognition/fields';
import { destructuredGuardOf, guardOf } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { keepsOnlySuccesses } from './filters';
import { type OneSidedGuard, oneSidedGuardAt, oneSidedSwitchAt } from './one-sided-guards';
import { isEmptinessTest, isValueTested, presenceTestOf } from './value-tests';

/** The uses of a Result, none of which handles its failure. */
export interface UnhandledUses {
  readonly guards: OneSidedGuard[];
  /** The calls that filter its list down to the successes. */
  readonly filters: BuiltInCall[];
  /** The reads of its value that no guard covers and that are not tested. */
  readonly values: ts.Node[];
  /** The first name or pattern that receives it. */
  holder?: ts.Node;
}

interface UseContext {
  readonly project: Project;
  readonly result: ResultType;
  /** Whether a `catch` shows that the author expected the failure to be thrown. */
  readonly expectsThrow: boolean;
  readonly found: UnhandledUses;
}

/** The whole test that a use is part of: `r.isOk()`, `isOk(r)`, `'error' in r` or `error === null`. */
function testAround(node: ts.Node, isWholeResult: boolean): ts.Node {
  const outer = outermostWrapper(node);
  const flag = /^(ok|length)$/.test(memberOf(outer.parent)?.name ?? '') ? outer.parent : undefined;
  const asOperand = isBinary(outer.parent, ts.SyntaxKind.InKeyword, ts.SyntaxKind.InstanceOfKeyword)
    ? outer.parent
    : undefined;
  const inner = (isWholeResult ? (callOfArgument(outer) ?? asOperand) : (callOfCallee(node) ?? flag)) ?? node;
  const { parent } = outermostWrapper(inner);
  return equalityOf(parent) ? parent : inner;
}

function record({ found }: UseContext, guard: OneSidedGuard | undefined): boolean {
  if (guard) found.guards.push(guard);
  return !!guard;
}

const followsSuccess = ({ found }: UseContext, { pos }: ts.Node): boolean =>
  found.guards.some(({ success }) => pos >= success.pos && pos < success.end);

function testHandles(context: UseContext, node: ts.Node, isWholeResult: boolean): boolean {
  const { project, expectsThrow } = context;
  const test = testAround(node, isWholeResult);
  const track = (guardOf(project, test) ?? destructuredGuardOf(project, test))?.track;
  return !record(context, track && oneSidedGuardAt(project, test, track, !expectsThrow));
}

/** Whether one of the reads of the Result's value is a test that tells a failure from a success. */
function valueHandles(context: UseContext, read: ts.Node, reads: readonly ts.Node[], isList: boolean): boolean {
  const { project, expectsThrow, found } = context;
  // A success always has its list, so a block that runs only if there is one is the same as `?? []`.
  const guard =
    isList || expectsThrow ? oneSidedGuardAt(project, presenceTestOf(read), 'ok', !expectsThrow) : undefined;
  if (guard?.how === 'successOnly') return !record(context, { ...guard, how: expectsThrow ? guard.how : 'valueTest' });
  if (!(isList && isEmptinessTest(read, reads)) && isValueTested(project, { node: read, path: [] })) return true;
  found.values.push(read);
  return false;
}

/** `reply.isOk() && reply.value === 'yes'` asks one question, to which a failure is one more way of saying no. */
function isComparedInGuard({ found }: UseContext, value: ts.Node): boolean {
  const comparison = equalityOf(outermostWrapper(value).parent);
  const isInCondition = ({ node }: OneSidedGuard): boolean =>
    ts.isIfStatement(node) && isInside(value, node.expression);
  return !!comparison && !isNullishLiteral(comparison.right) && found.guards.some(isInCondition);
}

function memberHandles(context: UseContext, { node, key = '' }: Use, members: readonly Use[]): boolean {
  const { project, result } = context;
  const element = ts.isBindingElement(node) ? node : undefined;
  const reads = element ? readsOf(project, element.name) : [node];
  const someRead = (handles: (read: ts.Node) => boolean): boolean =>
    reads.some((read) => !followsSuccess(context, read) && handles(read));
  if (partOf(result, key) === 'value') {
    const isValue = key === result.carrier.fields?.ok && (!element || ts.isIdentifier(element.name));
    const types = isValue ? result.values.flatMap((type) => membersOf(project, type)) : [];
    const isList = types.length > 0 && types.every((type) => elementTypesOf(project, type).length > 0);
    const all = element ? reads : members.flatMap((one) => (one.key === key ? one.node : []));
    return (
      reads.some((read) => isComparedInGuard(context, read)) ||
      someRead((read) => valueHandles(context, read, all, isList))
    );
  }
  if (element && isWaivingName(keyOf(element))) return true;
  const { tag } = result.carrier;
  return someRead((read) => {
    const { parent } = outermostWrapper(read);
    if (key !== tag?.field || !ts.isSwitchStatement(parent)) return testHandles(context, read, false);
    return !record(context, oneSidedSwitchAt(project, parent, tag.ok));
  });
}

/** `if (r && r.isOk())` first asks whether there is a Result at all. */
function isPresenceTest(node: ts.Node): boolean {
  const { parent } = outermostWrapper(node);
  return isBinary(parent, ts.SyntaxKind.AmpersandAmpersandToken) && parent.left === outermostWrapper(node);
}

/** The uses of the Result that is produced at `origin`, unless one of them handles, passes on or waives its failure. */
export function unhandledUsesOf(
  project: Project,
  origin: Tracked,
  result: ResultType,
  expectsThrow: boolean,
): UnhandledUses | undefined {
  const found: UnhandledUses = { guards: [], filters: [], values: [] };
  const context = { project, result, expectsThrow, found };
  const uses: Use[] = [];
  const others: Use[] = [];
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
    (kind === 'member' || kind === 'whole' ? uses : others).push(use);
    return false;
  });

  const isTest = ({ kind, key = '' }: Use): boolean => kind === 'whole' || partOf(result, key) !== 'value';
  const handles = (use: Use): boolean => {
    if (use.kind === 'member') return memberHandles(context, use, uses);
    return !followsSuccess(context, use.node) && !isPresenceTest(use.node) && testHandles(context, use.node, true);
  };
  // The guards are read first, since what follows a success does nothing for a failure.
  const ordered = [...uses.filter(isTest), ...uses.filter((use) => !isTest(use))];
  const passesOn = ({ kind, node }: Use): boolean =>
    kind !== 'discarded' && kind !== 'container' && !followsSuccess(context, node);
  // The number of successes, beside the length of the list, tells the number of failures.
  const isCounted = ({ node }: BuiltInCall): boolean =>
    others.some(({ key }) => key === 'length') ||
    someUse(project, { node, path: ['list'] }, ({ kind, key }) => (kind === 'moved' ? undefined : key === 'length'));
  return ordered.some(handles) || others.some(passesOn) || found.filters.some(isCounted) ? undefined : found;
}
