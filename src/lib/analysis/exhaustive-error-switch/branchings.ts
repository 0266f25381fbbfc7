// Reads switches, `if` chains and ternary chains into one form: what is compared, and what runs when nothing matches.
import * as ts from '../../compiler';
import { comparisonsOfSwitch, comparisonsOfTests, type Comparisons } from '../../compiler/missing-cases';
import { outermostWrapper, skipWrappers, statementsOf } from '../../compiler/syntax';
import { allComplete, canComplete, hasBreak } from '../../flow/control/can-complete';
import type { Project } from '../../recognition/project';

export interface Branching {
  readonly comparisons: Comparisons;
  /** The `default`, the final `else` or their equivalent. */
  readonly fallback?: readonly ts.Node[];
  /** Without a fallback: the statements after the construct, if every branch exits before them. */
  readonly following?: readonly ts.Statement[];
  /** The parameter through which a fallback function receives the compared value. */
  readonly parameter?: ts.Node;
}

/** The statements that run when this one completes, up to the end of its function, loop or case. */
function statementsAfter(project: Project, node: ts.Node): ts.Statement[] {
  const { parent } = node;
  const siblings = statementsOf(parent) ?? [];
  const after = siblings.slice(siblings.indexOf(node as ts.Statement) + 1);
  const continues = (ts.isBlock(parent) || ts.isIfStatement(parent)) && allComplete(project, after);
  return continues ? [...after, ...statementsAfter(project, parent)] : after;
}

export function branchingOfSwitch(project: Project, node: ts.SwitchStatement): Branching | undefined {
  const comparisons = comparisonsOfSwitch(node);
  if (!comparisons) return undefined;
  const { clauses } = node.caseBlock;
  const start = clauses.findIndex(ts.isDefaultClause);
  if (start < 0) {
    const allExit = !hasBreak(node) && !allComplete(project, clauses.at(-1)?.statements ?? []);
    return { comparisons, following: allExit ? statementsAfter(project, node) : undefined };
  }
  // An empty `default` shares the statements of the clause below it.
  const clause = clauses.slice(start).find(({ statements }) => statements.length > 0);
  return { comparisons, fallback: clause?.statements ?? [] };
}

/** Reads a chain of at least two tests, given its first `if`. */
export function branchingOfIfChain(project: Project, first: ts.IfStatement): Branching | undefined {
  if (ts.isIfStatement(first.parent) && first.parent.elseStatement === first) return undefined;
  const chain: ts.IfStatement[] = [];
  let last: ts.Statement | undefined = first;
  for (; last && ts.isIfStatement(last); last = last.elseStatement) chain.push(last);
  const comparisons = chain.length > 1 && comparisonsOfTests(chain.map(({ expression }) => expression));
  if (!comparisons) return undefined;
  if (last) return { comparisons, fallback: [last] };
  const allExit = chain.every(({ thenStatement }) => !canComplete(project, thenStatement));
  return { comparisons, following: allExit ? statementsAfter(project, first) : undefined };
}

/** Reads a chain of at least two tests, given its outermost ternary. */
export function branchingOfTernaries(first: ts.ConditionalExpression): Branching | undefined {
  const outer = outermostWrapper(first);
  if (ts.isConditionalExpression(outer.parent) && outer.parent.whenFalse === outer) return undefined;
  const tests: ts.Node[] = [];
  let last: ts.Node = first;
  for (; ts.isConditionalExpression(last); last = skipWrappers(last.whenFalse)) tests.push(last.condition);
  const comparisons = tests.length > 1 && comparisonsOfTests(tests);
  return comparisons ? { comparisons, fallback: [last] } : undefined;
}
