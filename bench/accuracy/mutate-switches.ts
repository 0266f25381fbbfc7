import ts from 'typescript';
import { type Mutation, replace } from './edits';
import { callbackRole, canFail, ERROR_FIELDS, isCallback, unionMembers } from './libraries';

/** Whether a value is, or is part of, an Error or what a Result's failure track holds. */
function isError(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const members = unionMembers(checker.getTypeAtLocation(node));
  if (members.every((member) => member.getProperty('stack') && member.getProperty('message'))) return true;
  if (ts.isPropertyAccessExpression(node)) {
    const owners = unionMembers(checker.getTypeAtLocation(node.expression));
    const isFailure = ERROR_FIELDS.includes(node.name.text) && owners.every((owner) => canFail(checker, owner));
    return isFailure || isError(node.expression, checker);
  }
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!declaration) return false;
  if (ts.isParameter(declaration)) {
    return isCallback(declaration.parent) && callbackRole(checker, declaration.parent) === 'on-error';
  }
  const initializer = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return !!initializer && initializer.end <= node.pos && isError(initializer, checker);
}

/** A `default` handles a deleted case, unless it only claims to be unreachable. */
function isCatchAll(clause: ts.CaseOrDefaultClause): boolean {
  return ts.isDefaultClause(clause) && !/never|absurd|unreachable|exhaustive/i.test(clause.getText());
}

/** Removes one case of a switch over an error with a closed set of tags and no catch-all. */
export const deleteCase: Mutation = (node, checker) => {
  if (!ts.isCaseClause(node)) return undefined;
  const { clauses, parent } = node.parent;
  if (clauses.length < 2 || clauses.some(isCatchAll)) return undefined;
  const isClosed = unionMembers(checker.getTypeAtLocation(parent.expression)).every(
    (tag) => tag.flags & ts.TypeFlags.Literal,
  );
  return isClosed && isError(parent.expression, checker) ? [replace(node, '')] : undefined;
};
