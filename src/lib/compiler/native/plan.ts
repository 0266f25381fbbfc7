// Predicts, by syntax alone, which nodes the rules will ask the compiler about.
import * as ts from '..';
import { ofKind, SyntaxKind as Kind } from '../enums';
import { addTo } from '../lists';
import { descendants, enclosingFunction, isBinary, nodesOf, possibleValuesOf } from '../syntax';

export interface Plan {
  /** Expressions that may be a Result: calls, receivers of methods, conditions, and printed or returned values. */
  readonly values: ts.Node[];
  /** Arguments and JSX attributes that may be the name of a function. */
  readonly namedArguments: ts.Node[];
  /** Callees of the form `a.b`, by the text of `a`, which may be an imported namespace. */
  readonly calleesByObject: Map<string, ts.PropertyAccessExpression[]>;
}

const isNameOrMember = ofKind('Identifier', 'PropertyAccessExpression', 'ElementAccessExpression');

export function planFor(nodes: readonly ts.Node[]): Plan {
  const plan: Plan = { values: [], namedArguments: [], calleesByObject: new Map() };
  const addValue = (node: ts.Node | undefined): void => void (isNameOrMember(node) && plan.values.push(node));
  const addValues = (node: ts.Node | undefined): void => node && possibleValuesOf(node).forEach(addValue);
  const addArgument = (node: ts.Node): void => void (isNameOrMember(node) && plan.namedArguments.push(node));

  function addCondition(node: ts.Node): void {
    addValue(node);
    const tested = ts.isBinaryExpression(node) ? node.left : node;
    if (ts.isPropertyAccessExpression(tested)) addValue(tested.expression);
  }

  function addCall(call: ts.CallExpression | ts.NewExpression): void {
    const callee = call.expression;
    plan.values.push(call);
    if (ts.isPropertyAccessExpression(callee)) {
      const object = callee.expression;
      addValue(object);
      if (ts.isIdentifier(object)) addTo(plan.calleesByObject, object.text, callee);
    }
    call.arguments?.forEach(addArgument);
  }

  for (const node of nodes) {
    if (node.kind === Kind.Identifier) continue;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) addCall(node);
    else if (ts.isIfStatement(node)) addCondition(node.expression);
    else if (ts.isConditionalExpression(node)) addCondition(node.condition);
    else if (ts.isPrefixUnaryExpression(node)) addCondition(node.operand);
    else if (ts.isTemplateSpan(node) || ts.isReturnStatement(node)) addValues(node.expression);
    else if (ts.isArrowFunction(node)) addValues(node.body);
    else if (node.kind === Kind.JsxExpression) node.forEachChild(addArgument);
    else if (isBinary(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.PlusToken))
      [node.left, node.right].forEach(addCondition);
  }
  return plan;
}

/** Tells a callee from an argument, and the left side of an operator from the right. */
export const isFirstChild = (node: ts.Node): boolean => node.pos === node.parent.pos;

/**
 * The nodes in the same syntactic position as this one. A rule that asks about one of them tends to ask about all.
 * Outside the linted file only the same function is searched, so that the rest of that file need not be checked.
 */
export function similarNodes(node: ts.Node, lintedFile: ts.SourceFile | undefined): ts.Node[] {
  const { kind, parent } = node;
  const file = node.getSourceFile();
  if (!parent?.parent || file.isDeclarationFile) return [];
  const isType = ts.isTypeNode(node);
  const nodes = file === lintedFile ? nodesOf(file) : descendants((!isType && enclosingFunction(node)) || file);
  const hasSamePosition = (other: ts.Node): boolean =>
    other.parent.kind === parent.kind &&
    other.parent.parent?.kind === parent.parent.kind &&
    isFirstChild(other) === isFirstChild(node);
  return nodes.filter((other) => other.kind === kind && (isType || hasSamePosition(other)));
}
