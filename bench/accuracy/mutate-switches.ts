import ts from 'typescript';
import { type Mutation, replace } from './edits';
import { unionMembers } from './libraries';

/**
 * Whether a reader would take the subject for an error or its tag: by a name in it, or because it is an Error. This is
 * wider than what the rule follows, so that the switches which it leaves alone are counted too.
 */
function isError(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (/err(or)?(?![a-z])|failure|\bleft\b/i.test(node.getText().replace(/(?<=[a-z])(?=[A-Z])/g, ' '))) return true;
  const owner = ts.isPropertyAccessExpression(node) ? node.expression : node;
  return unionMembers(checker.getTypeAtLocation(owner)).every((type) => type.getProperty('stack'));
}

/** A `default` handles a deleted case, unless it only claims to be unreachable. */
function isCatchAll(clause: ts.CaseOrDefaultClause): boolean {
  return ts.isDefaultClause(clause) && !/never|absurd|unreachable|exhaustive/i.test(clause.getText());
}

/** What a switch tells apart: its subject, or the value whose class it tests. */
function subjectOf({ expression, caseBlock }: ts.SwitchStatement): { node: ts.Expression; byClass: boolean } {
  if (ts.isPropertyAccessExpression(expression) && expression.name.text === 'constructor')
    return { node: expression.expression, byClass: true };
  const test = caseBlock.clauses.find(ts.isCaseClause)?.expression;
  return test && ts.isBinaryExpression(test) && test.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    ? { node: test.left, byClass: true }
    : { node: expression, byClass: false };
}

/** Removes the first case of a switch over an error with a closed set of cases, and its catch-all if it has one. */
export const deleteCase: Mutation = (node, checker) => {
  if (!ts.isCaseClause(node)) return undefined;
  const { clauses, parent } = node.parent;
  const subject = clauses[0] === node && clauses.filter(ts.isCaseClause).length > 1 && subjectOf(parent);
  if (!subject || !isError(subject.node, checker)) return undefined;
  const cases = unionMembers(checker.getNonNullableType(checker.getTypeAtLocation(subject.node)));
  const flag = subject.byClass ? ts.TypeFlags.Object | ts.TypeFlags.Intersection : ts.TypeFlags.Literal;
  const isClosed = cases.length > 1 && cases.every(({ flags }) => flags & flag);
  return isClosed ? [node, ...clauses.filter(isCatchAll)].map((clause) => replace(clause, '')) : undefined;
};
