// The families of node that the analyses ask about.
import type TS from 'typescript';
import { isBlock, isCatchClause, isTryStatement } from './nodes';
import { ofKind, SyntaxKind, type KindName } from './enums';

const ACCESSORS: KindName[] = ['GetAccessor', 'SetAccessor'];
const STRINGS: KindName[] = ['StringLiteral', 'NoSubstitutionTemplateLiteral'];

export const isAccessor = ofKind<TS.AccessorDeclaration>(...ACCESSORS);
export const isBreakOrContinueStatement = ofKind<TS.BreakOrContinueStatement>('BreakStatement', 'ContinueStatement');
export const isCallLikeExpression = ofKind<TS.CallLikeExpression>(
  'CallExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'Decorator',
  'JsxOpeningElement',
  'JsxSelfClosingElement',
);
export const isCaseOrDefaultClause = ofKind<TS.CaseOrDefaultClause>('CaseClause', 'DefaultClause');
export const isClassElement = ofKind<TS.ClassElement>(
  'Constructor',
  'PropertyDeclaration',
  'MethodDeclaration',
  'ClassStaticBlockDeclaration',
  ...ACCESSORS,
);
export const isClassLike = ofKind<TS.ClassLikeDeclaration>('ClassDeclaration', 'ClassExpression');
export const isFunctionLike = ofKind<TS.SignatureDeclaration>(
  'ArrowFunction',
  'FunctionDeclaration',
  'FunctionExpression',
  'MethodDeclaration',
  'Constructor',
  'MethodSignature',
  'CallSignature',
  'ConstructSignature',
  'IndexSignature',
  'FunctionType',
  'ConstructorType',
  ...ACCESSORS,
);
export const isIterationStatement = ofKind<TS.IterationStatement>(
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'DoStatement',
  'WhileStatement',
);
export const isLiteralExpression = ofKind<TS.LiteralExpression>(
  'NumericLiteral',
  'BigIntLiteral',
  'RegularExpressionLiteral',
  ...STRINGS,
);
export const isObjectLiteralElement = ofKind<TS.ObjectLiteralElement>(
  'PropertyAssignment',
  'ShorthandPropertyAssignment',
  'SpreadAssignment',
  'MethodDeclaration',
  'JsxAttribute',
  'JsxSpreadAttribute',
  ...ACCESSORS,
);
export const isStringLiteralLike = ofKind<TS.StringLiteralLike>(...STRINGS);

// prettier-ignore
export const isExpression = ofKind<TS.Expression>(
  'Identifier', 'PrivateIdentifier', 'ThisKeyword', 'SuperKeyword', 'NullKeyword', 'TrueKeyword', 'FalseKeyword',
  'NumericLiteral', 'BigIntLiteral', 'RegularExpressionLiteral', 'TemplateExpression', 'TaggedTemplateExpression',
  'ArrayLiteralExpression', 'ObjectLiteralExpression', 'PropertyAccessExpression', 'ElementAccessExpression',
  'CallExpression', 'NewExpression', 'ArrowFunction', 'FunctionExpression', 'ClassExpression',
  'ParenthesizedExpression', 'NonNullExpression', 'AsExpression', 'SatisfiesExpression', 'TypeAssertionExpression',
  'ExpressionWithTypeArguments', 'MetaProperty', 'PrefixUnaryExpression', 'PostfixUnaryExpression',
  'BinaryExpression', 'ConditionalExpression', 'DeleteExpression', 'TypeOfExpression', 'VoidExpression',
  'AwaitExpression', 'YieldExpression', 'SpreadElement', 'OmittedExpression', 'JsxElement', 'JsxSelfClosingElement',
  'JsxFragment', ...STRINGS,
);

const isDeclarationStatement = ofKind<TS.Statement>(
  'FunctionDeclaration',
  'ClassDeclaration',
  'InterfaceDeclaration',
  'TypeAliasDeclaration',
  'EnumDeclaration',
  'ModuleDeclaration',
  'ImportDeclaration',
  'ImportEqualsDeclaration',
  'ExportDeclaration',
  'ExportAssignment',
  'EmptyStatement',
);

/** The block of a function, a `try` or a `catch` does not count as a statement of its own. */
export function isStatement(node: TS.Node): node is TS.Statement {
  const { kind, parent } = node;
  if (isBlock(node)) return !isFunctionLike(parent) && !isTryStatement(parent) && !isCatchClause(parent);
  return (kind >= SyntaxKind.FirstStatement && kind <= SyntaxKind.LastStatement) || isDeclarationStatement(node);
}

export function isTypeNode(node: TS.Node): node is TS.TypeNode {
  return node.kind >= SyntaxKind.FirstTypeNode && node.kind <= SyntaxKind.LastTypeNode;
}

/** The nearest of `node` and the nodes around it that passes the test, unless the test says `quit` first. */
export function findAncestor<Found extends TS.Node>(
  node: TS.Node | undefined,
  test: (node: TS.Node) => node is Found,
): Found | undefined;
export function findAncestor(node: TS.Node | undefined, test: (node: TS.Node) => boolean | 'quit'): TS.Node | undefined;
export function findAncestor(
  node: TS.Node | undefined,
  test: (node: TS.Node) => boolean | 'quit',
): TS.Node | undefined {
  for (; node; node = node.parent) {
    const found = test(node);
    if (found) return found === 'quit' ? undefined : node;
  }
  return undefined;
}
