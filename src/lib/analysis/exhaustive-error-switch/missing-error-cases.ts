// Switches, if-chains and ternary chains over an error that leave cases out.
import * as ts from '../../compiler';
import {
  comparisonsOfSwitch,
  comparisonsOfTests,
  missingCases,
  type Case,
  type Comparisons,
} from '../../compiler/missing-cases';
import { accessOf } from '../../recognition/fields';
import { failureTagsAt, isError } from '../../flow/error-values';
import type { Project } from '../../recognition/project';
import { variableOf } from '../../compiler/symbols';
import {
  skipWrappers,
  ownNodes,
  ownStatements,
  referenceText,
  statementsOf,
  outermostWrapper,
} from '../../compiler/syntax';
import { allComplete, canComplete, jumpTargetOf } from '../../flow/control/can-complete';
import { assertsNever, neverAssertionsIn } from '../../flow/control/never-guards';

export interface Gap {
  readonly comparisons: Comparisons;
  readonly missing: readonly Case[];
  /** Whether a `default`, an `else` or the code that follows takes the missing cases. */
  readonly hasCatchAll: boolean;
}

/** What becomes of the cases that are left out. */
interface Rest {
  readonly code: readonly ts.Node[];
  /** It only follows the branches, so it is their catch-all only if it fails or looks at the error. */
  readonly isImplied?: boolean;
}

/** The ways to name the error or its Result, given the expression for its tag. */
function holdersOf(project: Project, subject: ts.Node, depth = 0): ts.Node[] {
  const node = skipWrappers(subject);
  let declaration: ts.Node | undefined = variableOf(project, node)?.parent;
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  const source =
    accessOf(node)?.object ??
    (declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined);
  return [
    ...(referenceText(node) ? [node] : []),
    ...(source && depth < 8 ? holdersOf(project, source, depth + 1) : []),
  ];
}

function mentionsOf(holders: readonly ts.Node[], code: readonly ts.Node[]): ts.Node[] {
  const paths = new Set(holders.map(referenceText));
  const isKey = (node: ts.Node): boolean =>
    (ts.isPropertyAssignment(node.parent) || ts.isPropertyAccessExpression(node.parent)) && node.parent.name === node;
  return code.flatMap(ownNodes).filter((node) => paths.has(referenceText(node)) && !isKey(node));
}

/** Whether the code returns, throws or yields the error itself, or something that holds it. */
function passesOn(project: Project, code: readonly ts.Node[], { subject, by }: Comparisons): boolean {
  // A tag alone does not count, unless the tag is all there is to the error.
  const object = by === 'value' ? accessOf(skipWrappers(subject))?.object : undefined;
  const holders = holdersOf(project, object && isError(project, object) ? object : subject);
  const isExit = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isYieldExpression(node);
  const exits = code.flatMap((root) => (ts.isExpression(root) ? root : ownNodes(root).filter(isExit)));
  return mentionsOf(holders, exits).some((node) => {
    const { parent } = outermostWrapper(node);
    return !accessOf(parent) && !ts.isTemplateSpan(parent);
  });
}

/** Whether the code asserts that this error, and not some other value, is `never`. */
function claimsNoneLeft(project: Project, code: readonly ts.Node[], { subject }: Comparisons): boolean {
  const claims = neverAssertionsIn(project, code);
  return claims.length > 0 && mentionsOf(holdersOf(project, subject), claims).length > 0;
}

function dealsWithError(project: Project, code: readonly ts.Node[], comparisons: Comparisons): boolean {
  const isOwnTag = failureTagsAt(project, comparisons.subject).length > 0;
  const errors = holdersOf(project, comparisons.subject).filter((holder) => isOwnTag || isError(project, holder));
  const isJump = (node: ts.Node): boolean => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
  const alwaysThrows = (): boolean =>
    !code.flatMap(ownStatements).some(isJump) && !allComplete(project, code.filter(ts.isStatement));
  return mentionsOf(errors, code).length > 0 || passesOn(project, code, comparisons) || alwaysThrows();
}

/** The statements that run next when this one completes, as far as the end of its function, loop or case. */
function codeAfter(project: Project, node: ts.Node): ts.Statement[] {
  const { parent } = node;
  const siblings = statementsOf(parent) ?? [];
  const after = siblings.slice(siblings.indexOf(node as ts.Statement) + 1);
  const goesOn = (ts.isBlock(parent) || ts.isIfStatement(parent)) && allComplete(project, after);
  return goesOn ? [...after, ...codeAfter(project, parent)] : after;
}

/** A Result's own tag is about its errors once a case names one of its several failures. */
function missingErrors(project: Project, comparisons: Comparisons): readonly Case[] | undefined {
  if (isError(project, comparisons.subject)) return missingCases(project, comparisons);
  const failures = failureTagsAt(project, comparisons.subject);
  if (failures.length < 2) return undefined;
  const missing = missingCases(project, comparisons)?.filter(({ label }) => failures.includes(label));
  return missing?.length === failures.length ? undefined : missing;
}

function gapIn(
  project: Project,
  comparisons: Comparisons | undefined,
  restOf: () => Rest | undefined,
  allowCatchAll: boolean,
): Gap | undefined {
  const missing = comparisons && missingErrors(project, comparisons);
  if (!comparisons || !missing?.length) return undefined;
  const rest = restOf();
  const hasCatchAll =
    !!rest &&
    !claimsNoneLeft(project, rest.code, comparisons) &&
    (!rest.isImplied || dealsWithError(project, rest.code, comparisons));
  const isCovered = hasCatchAll && (allowCatchAll || passesOn(project, rest.code, comparisons));
  return isCovered ? undefined : { comparisons, missing, hasCatchAll };
}

/** The `default` clause's statements, and those that it falls into. */
function defaultOf(project: Project, { caseBlock: { clauses } }: ts.SwitchStatement): ts.Statement[] | undefined {
  const start = clauses.findIndex(ts.isDefaultClause);
  if (start < 0) return undefined;
  const length = clauses
    .slice(start)
    .findIndex(({ statements }) => statements.length > 0 && !allComplete(project, statements.slice(-1)));
  return clauses.slice(start, length < 0 ? undefined : start + length + 1).flatMap(({ statements }) => [...statements]);
}

export function gapInSwitch(project: Project, node: ts.SwitchStatement, allowCatchAll: boolean): Gap | undefined {
  const code = defaultOf(project, node);
  if (code && allowCatchAll && !assertsNever(project, code)) return undefined;
  const allLeave = (): boolean =>
    !ownStatements(node).some((inner) => ts.isBreakStatement(inner) && jumpTargetOf(inner) === node) &&
    !allComplete(project, node.caseBlock.clauses.at(-1)?.statements ?? []);
  const rest = (): Rest | undefined =>
    code ? { code } : allLeave() ? { code: codeAfter(project, node), isImplied: true } : undefined;
  return gapIn(project, comparisonsOfSwitch(node), rest, allowCatchAll);
}

/** For the first `if` of a chain of at least two tests. */
export function gapInChain(project: Project, first: ts.IfStatement, allowCatchAll: boolean): Gap | undefined {
  if (ts.isIfStatement(first.parent) && first.parent.elseStatement === first) return undefined;
  const links: ts.IfStatement[] = [];
  let last: ts.Statement | undefined = first;
  for (; last && ts.isIfStatement(last); last = last.elseStatement) links.push(last);
  if (links.length < 2) return undefined;
  const allLeave = (): boolean => links.every(({ thenStatement }) => !canComplete(project, thenStatement));
  const rest = (): Rest | undefined =>
    last ? { code: [last] } : allLeave() ? { code: codeAfter(project, first), isImplied: true } : undefined;
  return gapIn(project, comparisonsOfTests(links.map(({ expression }) => expression)), rest, allowCatchAll);
}

/** The same for ternaries. Their last arm can have no test, so it may stand for one case. */
export function gapInTernaries(
  project: Project,
  first: ts.ConditionalExpression,
  allowCatchAll: boolean,
): Gap | undefined {
  const outer = outermostWrapper(first);
  if (ts.isConditionalExpression(outer.parent) && outer.parent.whenFalse === outer) return undefined;
  const tests: ts.Node[] = [];
  let last: ts.Node = first;
  for (; ts.isConditionalExpression(last); last = skipWrappers(last.whenFalse)) tests.push(last.condition);
  if (tests.length < 2) return undefined;
  const gap = gapIn(project, comparisonsOfTests(tests), () => ({ code: [last] }), allowCatchAll);
  return gap?.hasCatchAll && gap.missing.length === 1 ? undefined : gap;
}
