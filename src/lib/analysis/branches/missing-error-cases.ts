// Switches and if-chains over an error that leave cases out.
import * as ts from '../../compiler';
import {
  comparisonsOfSwitch,
  comparisonsOfTests,
  missingCases,
  type Case,
  type Comparisons,
} from '../../compiler/missing-cases';
import { isError } from '../../recognition/is-error';
import type { Project } from '../../recognition/project';
import { variableOf } from '../../compiler/symbols';
import { bare, memberOf, ownNodes, pathOf, wrapped } from '../../compiler/syntax';
import { allComplete } from '../control/can-complete';
import { assertsNever } from '../control/never-guards';

export interface Gap {
  readonly comparisons: Comparisons;
  readonly missing: readonly Case[];
  /** Whether a `default` or `else` takes the missing cases. */
  readonly hasCatchAll: boolean;
}

/** The ways to name the error or its Result, given the expression for its tag. */
function holdersOf(project: Project, subject: ts.Node, depth = 0): string[] {
  const node = bare(subject);
  let declaration: ts.Node | undefined = variableOf(project, node)?.parent;
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  const source =
    memberOf(node)?.object ??
    (declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined);
  return [pathOf(node) ?? [], source && depth < 8 ? holdersOf(project, source, depth + 1) : []].flat();
}

/** Whether the statements return, throw or yield the error itself, or something that holds it. */
function passesOn(project: Project, statements: readonly ts.Node[], { subject, by }: Comparisons): boolean {
  // A tag alone does not count, unless the tag is all there is to the error.
  const object = by === 'value' ? memberOf(bare(subject))?.object : undefined;
  const holders = holdersOf(project, object && isError(project, object) ? object : subject);
  const isWhole = (node: ts.Node): boolean => {
    const { parent } = wrapped(node);
    return (
      holders.includes(pathOf(node) ?? '') &&
      !memberOf(parent) &&
      !ts.isTemplateSpan(parent) &&
      !(ts.isPropertyAssignment(parent) && parent.name === node)
    );
  };
  const exits = statements
    .flatMap(ownNodes)
    .filter((node) => ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isYieldExpression(node));
  return exits.some((exit) => ownNodes(exit).some(isWhole));
}

function gapIn(
  project: Project,
  comparisons: Comparisons | undefined,
  rest: readonly ts.Node[] | undefined,
  allowCatchAll: boolean,
): Gap | undefined {
  if (!comparisons) return undefined;
  const hasCatchAll = !!rest && !assertsNever(project, rest);
  if ((hasCatchAll && allowCatchAll) || !isError(project, comparisons.subject)) return undefined;
  const missing = missingCases(project, comparisons);
  return missing?.length && !(hasCatchAll && passesOn(project, rest, comparisons))
    ? { comparisons, missing, hasCatchAll }
    : undefined;
}

export function gapInSwitch(project: Project, node: ts.SwitchStatement, allowCatchAll: boolean): Gap | undefined {
  const { clauses } = node.caseBlock;
  const start = clauses.findIndex(ts.isDefaultClause);
  const length = clauses
    .slice(start)
    .findIndex(({ statements }) => statements.length > 0 && !allComplete(project, statements.slice(-1)));
  const rest =
    start < 0
      ? undefined
      : clauses.slice(start, length < 0 ? undefined : start + length + 1).flatMap(({ statements }) => [...statements]);
  return gapIn(project, comparisonsOfSwitch(node), rest, allowCatchAll);
}

/** For the first `if` of a chain of at least two tests. */
export function gapInChain(project: Project, first: ts.IfStatement, allowCatchAll: boolean): Gap | undefined {
  if (ts.isIfStatement(first.parent) && first.parent.elseStatement === first) return undefined;
  const tests: ts.Node[] = [];
  let rest: ts.Statement | undefined = first;
  for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement) tests.push(rest.expression);
  return tests.length > 1 ? gapIn(project, comparisonsOfTests(tests), rest && [rest], allowCatchAll) : undefined;
}
