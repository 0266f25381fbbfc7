import ts from 'typescript';
import { insert, type Mutation, replace } from './edits';
import { callbackRole, canFail, isCallback, roleOf } from './libraries';

/** `.andThen(save)` becomes `.map(save)`, where `save` can fail. */
export const flatMapToMap: Mutation = (node, checker) => {
  const access = node.parent;
  if (!ts.isPropertyAccessExpression(access) || access.name !== node) return undefined;
  const call = access.parent;
  if (!ts.isCallExpression(call) || call.expression !== access || roleOf(checker, call) !== 'flat-map')
    return undefined;
  const fails = call.arguments.some((argument) =>
    checker
      .getTypeAtLocation(argument)
      .getCallSignatures()
      .some((signature) => canFail(checker, signature.getReturnType())),
  );
  return fails ? [replace(node, 'map')] : undefined;
};

function isFlatMapBody(node: ts.Node, checker: ts.TypeChecker): boolean {
  return isCallback(node.parent) && node.parent.body === node && callbackRole(checker, node.parent) === 'flat-map';
}

function endsFlatMap(statement: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = statement;
  if (ts.isIfStatement(parent)) return endsFlatMap(parent, checker);
  if (!ts.isBlock(parent) || parent.statements.at(-1) !== statement) return false;
  return isFlatMapBody(parent, checker) || endsFlatMap(parent, checker);
}

function returnsFailure(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isReturnStatement(node))
    return !!node.expression && canFail(checker, checker.getTypeAtLocation(node.expression));
  return !ts.isFunctionLike(node) && !!ts.forEachChild(node, (child) => returnsFailure(child, checker));
}

function isReturnedByFlatMap(value: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = value;
  if (ts.isParenthesizedExpression(parent)) return isReturnedByFlatMap(parent, checker);
  return ts.isReturnStatement(parent) ? endsFlatMap(parent, checker) : isFlatMapBody(value, checker);
}

/**
 * Removes a branch of a flat-map callback that can fail: an `else`, the last `return` after an `if` that returns, or
 * the second arm of a ternary, which becomes `undefined`.
 */
export const deleteElse: Mutation = (node, checker) => {
  const { parent } = node;
  if (ts.isIfStatement(parent) && parent.elseStatement === node) {
    const isSite = endsFlatMap(parent, checker) && returnsFailure(node, checker);
    return isSite ? [{ start: parent.thenStatement.end, end: node.end, text: '' }] : undefined;
  }
  if (ts.isReturnStatement(node) && ts.isBlock(parent)) {
    const previous = parent.statements.at(-2);
    const followsIf = previous && ts.isIfStatement(previous) && /\breturn\b/.test(previous.getText());
    return followsIf && endsFlatMap(node, checker) && returnsFailure(node, checker) ? [replace(node, '')] : undefined;
  }
  if (ts.isConditionalExpression(parent) && parent.whenFalse === node) {
    const isSite = isReturnedByFlatMap(parent, checker) && canFail(checker, checker.getTypeAtLocation(node));
    return isSite ? [replace(node, 'undefined')] : undefined;
  }
  return undefined;
};

/** Conditional, so that the callback keeps its type and the rest of it stays reachable. */
const THROW = " if (Math.random() < 0.5) throw new Error('mutant'); ";

/** Adds a `throw` to a map or flat-map callback, or to a Result generator. */
export const insertThrow: Mutation = (node, checker) => {
  if (!isCallback(node)) return undefined;
  const role = callbackRole(checker, node);
  if (role !== 'map' && role !== 'flat-map' && role !== 'generator') return undefined;
  const { body } = node;
  if (ts.isBlock(body)) return [insert(body.getStart() + 1, THROW)];
  return [insert(body.getStart(), `{${THROW}return `), insert(body.end, '; }')];
};
