// Decides whether a branching is over an error, and which of the error's cases it leaves unhandled.
import * as ts from '../../compiler';
import { type Case, type Comparisons, missingCases } from '../../compiler/missing-cases';
import { accessOf } from '../../compiler/patterns';
import { isSameReference } from '../../compiler/symbols';
import { enclosingStatement, outermostWrapper, ownNodes, ownStatements, skipWrappers } from '../../compiler/syntax';
import { allComplete } from '../../flow/control/can-complete';
import { claimsUnreachable } from '../../flow/control/never-guards';
import { ownersOf } from '../../flow/syntax/backward';
import type { Project } from '../../recognition/project';
import { unnarrowedResultAt } from '../../recognition/values';
import type { Branching } from './branchings';
import { failureTagsAt, isErrorOrPartOfOne } from './error-values';

export interface UnhandledErrors {
  readonly comparisons: Comparisons;
  readonly missing: readonly Case[];
  /** Whether a catch-all receives the missing cases without passing them on. */
  readonly hasCatchAll: boolean;
}

/** The places where the code mentions one of the values. */
function mentionsOf(project: Project, values: readonly ts.Node[], code: readonly ts.Node[]): ts.Node[] {
  const isKey = (node: ts.Node): boolean =>
    (ts.isPropertyAssignment(node.parent) || ts.isPropertyAccessExpression(node.parent)) && node.parent.name === node;
  return code
    .flatMap(ownNodes)
    .filter((node) => !isKey(node) && values.some((value) => isSameReference(project, node, value)));
}

/** Whether the code returns, throws or yields the error itself, or something that contains it. */
function passesErrorOn(project: Project, { comparisons, parameter }: Branching, code: readonly ts.Node[]): boolean {
  const { subject, by, property } = comparisons;
  // Returning `error.code` does not pass the error on, unless the code is the whole error.
  const object = by === 'value' && !property ? accessOf(skipWrappers(subject))?.object : undefined;
  const owners = ownersOf(project, object && isErrorOrPartOfOne(project, object) ? object : subject).filter(
    (owner) => isErrorOrPartOfOne(project, owner) || unnarrowedResultAt(project, owner),
  );
  const isExit = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isYieldExpression(node);
  const exits = code.flatMap((root) => (ts.isExpression(root) ? root : ownNodes(root).filter(isExit)));
  return mentionsOf(project, parameter ? [parameter, ...owners] : owners, exits).some((node) => {
    const { parent } = outermostWrapper(node);
    return !accessOf(parent) && !ts.isTemplateSpan(parent);
  });
}

/** The statements after a branching act as its `default` when they throw, or use the error for more than a test. */
function actsAsDefault(project: Project, branching: Branching, following: readonly ts.Statement[]): boolean {
  const { subject } = branching.comparisons;
  const isResultTag = failureTagsAt(project, subject).length > 0;
  const errors = ownersOf(project, subject).filter(
    (owner) => isResultTag || (!unnarrowedResultAt(project, owner) && isErrorOrPartOfOne(project, owner)),
  );
  const isJump = (node: ts.Node): boolean => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
  return (
    mentionsOf(project, errors, following).some((node) => !ts.isIfStatement(enclosingStatement(node))) ||
    passesErrorOn(project, branching, following) ||
    (!following.flatMap(ownStatements).some(isJump) && !allComplete(project, following))
  );
}

function missingErrors(project: Project, comparisons: Comparisons): readonly Case[] {
  const missing = missingCases(project, comparisons) ?? [];
  if (missing.length === 0 || isErrorOrPartOfOne(project, comparisons.subject)) return missing;
  // A switch over the tag of a Result that has several failures is about errors once it names one of them.
  const failures = failureTagsAt(project, comparisons.subject);
  const missingFailures = missing.filter(({ label }) => failures.includes(label));
  return missingFailures.length < failures.length ? missingFailures : [];
}

export function unhandledErrorsIn(
  project: Project,
  branching: Branching | undefined,
  allowCatchAll: boolean,
): UnhandledErrors | undefined {
  if (!branching) return undefined;
  const { comparisons, fallback, following } = branching;
  const rest = fallback ?? following;
  const canRun = !!rest && !claimsUnreachable(project, rest);
  if (fallback && canRun && allowCatchAll) return undefined;
  const missing = missingErrors(project, comparisons);
  if (missing.length === 0) return undefined;
  const hasCatchAll = canRun && (!following || actsAsDefault(project, branching, following));
  const isHandled = hasCatchAll && (allowCatchAll || passesErrorOn(project, branching, rest));
  return isHandled ? undefined : { comparisons, missing, hasCatchAll };
}
