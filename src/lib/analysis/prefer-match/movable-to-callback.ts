// Whether code does the same, and still compiles, once it is moved into a callback.
import * as ts from '../../compiler';
import { isConstant } from '../../compiler/declarations';
import type { Project } from '../../recognition/project';
import { bindingOf, identifiersNamed, isReassigned, isWritten, symbolOf, variableOf } from '../../compiler/symbols';
import { isAssertionCall, isAssignable, isUntyped, symbolType, typeOf } from '../../compiler/types';
import {
  skipWrappers,
  descendants,
  enclosingFunction,
  isInside,
  isNullishLiteral,
  memberOf,
  ownNodes,
  referenceText,
} from '../../compiler/syntax';
import { jumpTargetOf } from '../../flow/control/can-complete';

/** Whether the node, such as an `await` or a `break`, cannot be moved into another function. */
function isTiedToFunction(project: Project, node: ts.Node, root: ts.Node): boolean {
  if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return true;
  if (ts.isForOfStatement(node)) return !!node.awaitModifier;
  if (ts.isBreakOrContinueStatement(node)) return !isInside(jumpTargetOf(node) ?? node.getSourceFile(), root);
  if (ts.isVariableDeclarationList(node)) return !/^(let|const)\b/.test(node.getText());
  return (
    ts.isCallExpression(node) &&
    (node.expression.kind === ts.SyntaxKind.SuperKeyword ||
      (ts.isExpressionStatement(node.parent) && isAssertionCall(project, node)))
  );
}

/** A variable such as `let x;` takes its type from the assignments that run before each use. */
function hasEvolvingType({ parent }: ts.Identifier): boolean {
  if (!ts.isVariableDeclaration(parent) || parent.type || !ts.isVariableStatement(parent.parent.parent)) return false;
  const value = parent.initializer;
  return !value || isNullishLiteral(value) || (ts.isArrayLiteralExpression(value) && value.elements.length === 0);
}

/** Whether the code after an assignment can rely on it, for narrowing or for definite assignment. */
function isReliedOn(project: Project, target: ts.Node, declared: ts.Type | undefined): boolean {
  const declaration = variableOf(project, target)?.parent;
  if (declaration && ts.isVariableDeclaration(declaration) && !declaration.initializer) return true;
  const owner = enclosingFunction(target);
  if ((!owner || ts.isConstructorDeclaration(owner)) && referenceText(target)?.startsWith('this.')) return true;
  // Assigning a property to a function declares it.
  const isExpando = symbolOf(project, target)?.declarations?.some(
    (node) => ts.isBinaryExpression(node) || !!memberOf(node),
  );
  return !!isExpando || !!declared?.isUnion();
}

/** Whether a reference loses something in a callback: its narrowing, or the effect of assigning to it. */
function changesInCallback(project: Project, node: ts.Node, root: ts.Node): boolean {
  let base = node;
  while (ts.isPropertyAccessExpression(base) || ts.isElementAccessExpression(base))
    base = skipWrappers(base.expression);
  const variable = variableOf(project, base);
  if (variable ? isInside(variable, root) : node === base && !isImport(project, node)) return false;
  if (variable && hasEvolvingType(variable)) return true;

  const symbol = symbolOf(project, node);
  const declared = symbol && symbolType(project, symbol);
  if (isWritten(node)) return isReliedOn(project, node, declared ?? typeOf(project, node));
  if (node === base && variable && keepsNarrowing(variable) && !isReassigned(project, variable)) return false;
  if (declared) return isNarrowed(project, node, declared);
  // A lookup has no symbol to compare with, so any earlier mention of it may have narrowed it.
  const earlier = ts.isIdentifier(base) ? identifiersNamed(project, root.getSourceFile(), base.text) : [];
  return earlier.some(
    (other) =>
      other.end <= root.pos &&
      !!ts.findAncestor(other, (one) => referenceText(one) === referenceText(node) || (ts.isStatement(one) && 'quit')),
  );
}

const isImport = (project: Project, node: ts.Node): boolean =>
  !!((bindingOf(project, node)?.flags ?? 0) & ts.SymbolFlags.Alias) &&
  !!((symbolOf(project, node)?.flags ?? 0) & ts.SymbolFlags.Variable);

/** Before TypeScript 5.4, only constants and parameters stay narrowed in a callback. */
function keepsNarrowing(variable: ts.Identifier): boolean {
  const declaration = ts.findAncestor(variable, (node) => ts.isParameter(node) || ts.isVariableDeclaration(node));
  return !!declaration && (ts.isParameter(declaration) || isConstant(declaration));
}

function isNarrowed(project: Project, node: ts.Node, declared: ts.Type): boolean {
  const actual = typeOf(project, node);
  return actual !== declared && (isUntyped(declared) || !isAssignable(project, declared, actual));
}

function isVariableOrMember(node: ts.Node): boolean {
  if (!ts.isIdentifier(node))
    return (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) && !!referenceText(node);
  return ts.isShorthandPropertyAssignment(node.parent) || (node.parent as ts.NamedDeclaration).name !== node;
}

/** `isReplaced` names the references that will not be there afterwards. */
export function isMovable(
  project: Project,
  root: ts.Node,
  isReplaced: (node: ts.Node) => boolean = () => false,
): boolean {
  if (ownNodes(root).some((node) => isTiedToFunction(project, node, root))) return false;
  return !descendants(root, (node) => !isReplaced(node)).some(
    (node) => isVariableOrMember(node) && !isReplaced(node) && changesInCallback(project, node, root),
  );
}
