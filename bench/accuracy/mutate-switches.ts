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

/** Removes the first case of a switch over an error with a closed set of tags and no catch-all. */
export const deleteCase: Mutation = (node, checker) => {
  if (!ts.isCaseClause(node)) return undefined;
  const { clauses, parent } = node.parent;
  if (clauses.length < 2 || clauses[0] !== node || clauses.some(isCatchAll)) return undefined;
  if (!isError(parent.expression, checker)) return undefined;
  const tags = unionMembers(checker.getNonNullableType(checker.getTypeAtLocation(parent.expression)));
  return tags.every((tag) => tag.flags & ts.TypeFlags.Literal) ? [replace(node, '')] : undefined;
};
