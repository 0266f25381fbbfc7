import ts from 'typescript';
import { type Edit, keepOnly, type Mutation, replace } from './edits';
import { calleeName, canFail, FAILURE_TESTS, SUCCESS_TESTS, VALUE_FIELDS } from './libraries';

/** Removes a leading keyword, without letting what is left join the line above in code that has no semicolons. */
function dropKeyword(node: ts.Node, operand: ts.Node, statement: ts.Node): Edit[] {
  const joins = ts.isBlock(statement.parent) && statement.getStart() === node.getStart();
  const text = joins && /^[([`<]/.test(operand.getText()) ? ';' : '';
  return [{ start: node.getStart(), end: operand.getStart(), text }];
}

/** `return save(x)` becomes `save(x)`. A bare variable is no site: nobody writes `result;`. */
export const dropReturn: Mutation = (node, checker) => {
  if (!ts.isReturnStatement(node) || !node.expression) return undefined;
  const value = ts.isAwaitExpression(node.expression) ? node.expression.expression : node.expression;
  if (!ts.isCallExpression(value) && !ts.isNewExpression(value)) return undefined;
  return canFail(checker, checker.getTypeAtLocation(value)) ? dropKeyword(node, node.expression, node) : undefined;
};

function dropYieldWhere(valueIsUsed: boolean): Mutation {
  return (node, checker) => {
    if (!ts.isYieldExpression(node) || !node.asteriskToken || !node.expression) return undefined;
    const isUsed = !ts.isExpressionStatement(node.parent) && !ts.isReturnStatement(node.parent);
    if (isUsed !== valueIsUsed || !canFail(checker, checker.getTypeAtLocation(node.expression))) return undefined;
    return dropKeyword(node, node.expression, node.parent);
  };
}

/** `yield* save(x)` becomes `save(x)`, as a statement or after `return`. */
export const dropYield = dropYieldWhere(false);

/** `const user = yield* load(id)` becomes `const user = load(id)`. */
export const dropUsedYield = dropYieldWhere(true);

interface Guard {
  subject: ts.Identifier;
  /** Whether the test is true of a failure. */
  onFailure: boolean;
}

function namedGuard(subject: ts.Node | undefined, name = ''): Guard | undefined {
  if (!subject || !ts.isIdentifier(subject) || ![...FAILURE_TESTS, ...SUCCESS_TESTS].includes(name)) return undefined;
  return { subject, onFailure: FAILURE_TESTS.includes(name) };
}

function negate(guard: Guard | undefined): Guard | undefined {
  return guard && { ...guard, onFailure: !guard.onFailure };
}

function readGuard(test: ts.Expression): Guard | undefined {
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken) {
    return negate(readGuard(test.operand));
  }
  if (ts.isPropertyAccessExpression(test)) return namedGuard(test.expression, test.name.text);
  if (ts.isCallExpression(test)) {
    return test.arguments[0] ? namedGuard(test.arguments[0], calleeName(test)?.text) : readGuard(test.expression);
  }
  if (ts.isBinaryExpression(test) && ts.isPropertyAccessExpression(test.left) && ts.isStringLiteral(test.right)) {
    const guard = namedGuard(test.left.expression, test.right.text);
    return test.operatorToken.getText().startsWith('!') ? negate(guard) : guard;
  }
  return undefined;
}

/** Whether, outside the removed code, a local Result is used for nothing but its success value. */
function isOnlyReadForValue(subject: ts.Identifier, removed: Edit[], checker: ts.TypeChecker): boolean {
  const symbol = checker.getSymbolAtLocation(subject);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return false;

  const seesFailure = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node) || node.text !== subject.text) return ts.forEachChild(node, seesFailure) ?? false;
    const { parent } = node;
    if (parent === declaration || removed.some(({ start, end }) => start < node.end && node.end <= end)) return false;
    if (ts.isShorthandPropertyAssignment(parent)) return checker.getShorthandAssignmentValueSymbol(parent) === symbol;
    if (checker.getSymbolAtLocation(node) !== symbol) return false;
    return !(ts.isPropertyAccessExpression(parent) && VALUE_FIELDS.includes(parent.name.text));
  };
  return !seesFailure(declaration.getSourceFile());
}

/** Removes the one test of a local Result, with its failure branch. */
export const removeGuard: Mutation = (node, checker) => {
  if (!ts.isIfStatement(node)) return undefined;
  const guard = readGuard(node.expression);
  if (!guard || !canFail(checker, checker.getTypeAtLocation(guard.subject))) return undefined;
  if (!guard.onFailure && !node.elseStatement) return undefined;
  const success = guard.onFailure ? node.elseStatement : node.thenStatement;
  const edits = success ? keepOnly(node, success) : [replace(node, ';')];
  return isOnlyReadForValue(guard.subject, edits, checker) ? edits : undefined;
};
