// Questions about TypeScript's syntax tree that need no types.
import * as ts from '.';
import { SyntaxKind as Kind } from './enums';
import { fastFlatMap } from './lists';

export type FunctionNode = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

export function isAsync(node: FunctionNode): boolean {
  return node.modifiers?.some(({ kind }) => kind === Kind.AsyncKeyword) ?? false;
}

export function isGenerator(node: ts.Node): boolean {
  return isFunction(node) && !!node.asteriskToken;
}

type Wrapper = ts.ParenthesizedExpression | ts.NonNullExpression | ts.AssertionExpression | ts.SatisfiesExpression;

function isWrapper(node: ts.Node): node is Wrapper {
  switch (node.kind) {
    case Kind.ParenthesizedExpression:
    case Kind.NonNullExpression:
    case Kind.AsExpression:
    case Kind.TypeAssertionExpression:
    case Kind.SatisfiesExpression:
      return true;
    default:
      return false;
  }
}

export function skipParentheses(node: ts.Node): ts.Node {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** The expression inside any parentheses and casts. */
export function skipWrappers(node: ts.Node): ts.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The expression inside any parentheses, casts and awaits. */
export function skipAwait(node: ts.Node): ts.Node {
  while (isWrapper(node) || ts.isAwaitExpression(node)) node = node.expression;
  return node;
}

/** The expression together with the parentheses and casts around it. */
export function outermostWrapper(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

/** The call that this expression is the callee of. */
export function callOfCallee(node: ts.Node): ts.CallExpression | undefined {
  const outer = outermostWrapper(node);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** The call that this expression is an argument of. */
export function callOfArgument(node: ts.Node): ts.CallExpression | undefined {
  const outer = outermostWrapper(node);
  return ts.isCallExpression(outer.parent) && outer.parent.expression !== outer ? outer.parent : undefined;
}

/** `a.b` and `a['b']` alike. */
export function memberOf(node: ts.Node): { object: ts.Expression; name: string; nameNode: ts.Node } | undefined {
  if (ts.isPropertyAccessExpression(node))
    return { object: node.expression, name: node.name.text, nameNode: node.name };
  if (!ts.isElementAccessExpression(node) || !ts.isStringLiteralLike(node.argumentExpression)) return undefined;
  return { object: node.expression, name: node.argumentExpression.text, nameNode: node.argumentExpression };
}

/** The last name in `a` or `a.b`. */
export function nameOf(node: ts.Node): string | undefined {
  return ts.isIdentifier(node) ? node.text : memberOf(node)?.name;
}

export function keyOf(node: { name?: ts.Node }): string | undefined {
  return node.name && (ts.isIdentifier(node.name) || ts.isStringLiteralLike(node.name)) ? node.name.text : undefined;
}

/** `a`, `this.a` or `a.b[i]` as text that is equal for equal references, or nothing for any other expression. */
export function referenceText(expression: ts.Node): string | undefined {
  const node = skipWrappers(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (node.kind === Kind.ThisKeyword) return 'this';
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const object = referenceText(node.expression);
  return (
    object &&
    `${object}.${memberOf(node)?.name ?? `[${(node as ts.ElementAccessExpression).argumentExpression.getText()}]`}`
  );
}

export function isBinary(node: ts.Node, ...operators: ts.SyntaxKind[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

/** `a && b` or `a || b`. */
export function isLogical(node: ts.Node): node is ts.BinaryExpression {
  return isBinary(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken);
}

export function isNot(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment;
}

/** `undefined`, `null` or `void x`. */
export function isNullishLiteral(node: ts.Node): boolean {
  return (
    node.kind === Kind.NullKeyword || ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === 'undefined')
  );
}

/** The two sides of an equality test, and whether it is `===` rather than `!==`. */
export function equalityOf(node: ts.Node): { left: ts.Node; right: ts.Node; equal: boolean } | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const equal = kind === Kind.EqualsEqualsEqualsToken || kind === Kind.EqualsEqualsToken;
  if (!equal && kind !== Kind.ExclamationEqualsEqualsToken && kind !== Kind.ExclamationEqualsToken) return undefined;
  const [left, right] = [skipWrappers(node.left), skipWrappers(node.right)];
  const isSwapped = ts.isLiteralExpression(left) || isNullishLiteral(left);
  return isSwapped ? { left: right, right: left, equal } : { left, right, equal };
}

/** The nodes below `root`, and `root` itself, in source order. `enters` decides which nodes are looked into. */
export function descendants(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (!enters(node)) continue;
    node.forEachChild(collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
  return found;
}

let latest: { file: ts.SourceFile; nodes: readonly ts.Node[] } | undefined;

/** All the nodes inside a file, in source order. Several questions about the linted file start from them. */
export function nodesOf(file: ts.SourceFile): readonly ts.Node[] {
  if (latest?.file !== file) latest = { file, nodes: descendants(file).slice(1) };
  return latest.nodes;
}

/** The nodes that run with `root`: the insides of nested functions and classes are left out. */
export function ownNodes(root: ts.Node): ts.Node[] {
  return descendants(root, (node) => !ts.isFunctionLike(node) && !ts.isClassLike(node));
}

/** The statements below `root`, without those of nested functions. Cheaper than `ownNodes`, as it skips expressions. */
export function ownStatements(root: ts.Node): ts.Node[] {
  return descendants(
    root,
    (node) =>
      !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isVariableStatement(node),
  );
}

export function enclosingFunction(node: ts.Node): FunctionNode | undefined {
  return ts.findAncestor(node.parent, isFunction);
}

/** The expressions that a function returns. */
export function returnValuesOf({ body }: FunctionNode): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  return fastFlatMap(ownStatements(body), (node) =>
    ts.isReturnStatement(node) && node.expression ? [node.expression] : [],
  );
}

/** The expressions whose value an expression can have: through casts, awaits, `?:`, `&&`, `||`, `??` and commas. */
export function possibleValuesOf(expression: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = skipAwait(next);
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    else if (isBinary(node, Kind.AmpersandAmpersandToken, Kind.CommaToken)) pending.push(node.right);
    else if (isBinary(node, Kind.BarBarToken, Kind.QuestionQuestionToken)) pending.push(node.right, node.left);
    else found.push(node);
  }
  return found;
}

/** The inverse of `possibleValuesOf`: the largest expression that can have this one's value. */
export function outermostValueParent(expression: ts.Node): ts.Node {
  for (let node = outermostWrapper(expression); ; node = outermostWrapper(node.parent)) {
    const { parent } = node;
    const carries =
      ts.isAwaitExpression(parent) ||
      (ts.isConditionalExpression(parent) && parent.condition !== node) ||
      (isBinary(parent, Kind.AmpersandAmpersandToken, Kind.CommaToken) && parent.right === node) ||
      isBinary(parent, Kind.BarBarToken, Kind.QuestionQuestionToken);
    if (!carries) return node;
  }
}

/** Whether an expression's value ends in a statement, and so goes nowhere. */
export const isDiscarded = (node: ts.Node): boolean => ts.isExpressionStatement(outermostValueParent(node).parent);

/** The function that returns this expression's value. */
export function returningFunctionOf(expression: ts.Node): FunctionNode | undefined {
  const node = outermostValueParent(expression);
  const isReturned =
    ts.isReturnStatement(node.parent) || (ts.isArrowFunction(node.parent) && node.parent.body === node);
  return isReturned ? enclosingFunction(node) : undefined;
}

export function statementsOf(node: ts.Node): readonly ts.Statement[] | undefined {
  const hasStatements =
    ts.isBlock(node) || ts.isSourceFile(node) || ts.isCaseOrDefaultClause(node) || ts.isModuleBlock(node);
  return hasStatements ? node.statements : undefined;
}

/** The statements of a branch, whether or not it has braces. */
export function statementsOfBranch(branch: ts.Node): readonly ts.Statement[] {
  const statements = ts.isBlock(branch) ? branch.statements : [branch as ts.Statement];
  return statements.filter(({ kind }) => kind !== Kind.EmptyStatement);
}

export function enclosingStatement(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ts.isStatement) ?? node;
}

export function isInside(node: ts.Node, root: ts.Node): boolean {
  return node.pos >= root.pos && node.end <= root.end && node.getSourceFile() === root.getSourceFile();
}

/** The function in `f.bind(owner)`, or else the expression itself. */
export function skipBind(expression: ts.Node): ts.Node {
  const node = skipWrappers(expression);
  const member = ts.isCallExpression(node) ? memberOf(node.expression) : undefined;
  return member?.name === 'bind' && referenceText(member.object) && (node as ts.CallExpression).arguments.length === 1
    ? member.object
    : node;
}

/** The nodes of a file's import declarations. */
export function nodesInImports(file: ts.SourceFile): ts.Node[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => descendants(statement));
}
