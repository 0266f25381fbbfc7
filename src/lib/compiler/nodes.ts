// The nodes of TypeScript's syntax tree, which has the same form in every version.
import type TS from 'typescript';
import { ofKind } from './enums';

export type {
  AssertionExpression,
  BinaryExpression,
  BindingElement,
  Block,
  BreakOrContinueStatement,
  CallExpression,
  CallLikeExpression,
  CaseOrDefaultClause,
  ConciseBody,
  ConditionalExpression,
  ConstructorDeclaration,
  Declaration,
  ElementAccessExpression,
  Expression,
  ExpressionStatement,
  FunctionLikeDeclaration,
  Identifier,
  IfStatement,
  InterfaceDeclaration,
  NamedDeclaration,
  NewExpression,
  Node,
  NonNullExpression,
  ObjectLiteralExpression,
  ParameterDeclaration,
  ParenthesizedExpression,
  PrefixUnaryExpression,
  PropertyAccessExpression,
  SatisfiesExpression,
  SignatureDeclaration,
  SourceFile,
  Statement,
  SwitchStatement,
  TryStatement,
  IterationStatement,
  ArrayLiteralExpression,
  ThrowStatement,
  TypeReferenceNode,
  VariableDeclaration,
  YieldExpression,
} from 'typescript';

export const isArrayBindingPattern = ofKind<TS.ArrayBindingPattern>('ArrayBindingPattern');
export const isArrayLiteralExpression = ofKind<TS.ArrayLiteralExpression>('ArrayLiteralExpression');
export const isArrowFunction = ofKind<TS.ArrowFunction>('ArrowFunction');
export const isAsExpression = ofKind<TS.AsExpression>('AsExpression');
export const isAwaitExpression = ofKind<TS.AwaitExpression>('AwaitExpression');
export const isBinaryExpression = ofKind<TS.BinaryExpression>('BinaryExpression');
export const isBlock = ofKind<TS.Block>('Block');
export const isBreakStatement = ofKind<TS.BreakStatement>('BreakStatement');
export const isCallExpression = ofKind<TS.CallExpression>('CallExpression');
export const isCaseClause = ofKind<TS.CaseClause>('CaseClause');
export const isCatchClause = ofKind<TS.CatchClause>('CatchClause');
export const isComputedPropertyName = ofKind<TS.ComputedPropertyName>('ComputedPropertyName');
export const isConditionalExpression = ofKind<TS.ConditionalExpression>('ConditionalExpression');
export const isDefaultClause = ofKind<TS.DefaultClause>('DefaultClause');
export const isDeleteExpression = ofKind<TS.DeleteExpression>('DeleteExpression');
export const isDoStatement = ofKind<TS.DoStatement>('DoStatement');
export const isElementAccessExpression = ofKind<TS.ElementAccessExpression>('ElementAccessExpression');
export const isEnumDeclaration = ofKind<TS.EnumDeclaration>('EnumDeclaration');
export const isExportAssignment = ofKind<TS.ExportAssignment>('ExportAssignment');
export const isExportSpecifier = ofKind<TS.ExportSpecifier>('ExportSpecifier');
export const isExpressionStatement = ofKind<TS.ExpressionStatement>('ExpressionStatement');
export const isForInStatement = ofKind<TS.ForInStatement>('ForInStatement');
export const isForOfStatement = ofKind<TS.ForOfStatement>('ForOfStatement');
export const isForStatement = ofKind<TS.ForStatement>('ForStatement');
export const isFunctionDeclaration = ofKind<TS.FunctionDeclaration>('FunctionDeclaration');
export const isFunctionExpression = ofKind<TS.FunctionExpression>('FunctionExpression');
export const isIdentifier = ofKind<TS.Identifier>('Identifier');
export const isIfStatement = ofKind<TS.IfStatement>('IfStatement');
export const isImportDeclaration = ofKind<TS.ImportDeclaration>('ImportDeclaration');
export const isImportSpecifier = ofKind<TS.ImportSpecifier>('ImportSpecifier');
export const isInterfaceDeclaration = ofKind<TS.InterfaceDeclaration>('InterfaceDeclaration');
export const isLabeledStatement = ofKind<TS.LabeledStatement>('LabeledStatement');
export const isMethodDeclaration = ofKind<TS.MethodDeclaration>('MethodDeclaration');
export const isModuleBlock = ofKind<TS.ModuleBlock>('ModuleBlock');
export const isNewExpression = ofKind<TS.NewExpression>('NewExpression');
export const isNonNullExpression = ofKind<TS.NonNullExpression>('NonNullExpression');
export const isObjectBindingPattern = ofKind<TS.ObjectBindingPattern>('ObjectBindingPattern');
export const isObjectLiteralExpression = ofKind<TS.ObjectLiteralExpression>('ObjectLiteralExpression');
export const isParenthesizedExpression = ofKind<TS.ParenthesizedExpression>('ParenthesizedExpression');
export const isPostfixUnaryExpression = ofKind<TS.PostfixUnaryExpression>('PostfixUnaryExpression');
export const isPrefixUnaryExpression = ofKind<TS.PrefixUnaryExpression>('PrefixUnaryExpression');
export const isPropertyAccessExpression = ofKind<TS.PropertyAccessExpression>('PropertyAccessExpression');
export const isPropertyAssignment = ofKind<TS.PropertyAssignment>('PropertyAssignment');
export const isPropertyDeclaration = ofKind<TS.PropertyDeclaration>('PropertyDeclaration');
export const isPropertySignature = ofKind<TS.PropertySignature>('PropertySignature');
export const isQualifiedName = ofKind<TS.QualifiedName>('QualifiedName');
export const isReturnStatement = ofKind<TS.ReturnStatement>('ReturnStatement');
export const isSatisfiesExpression = ofKind<TS.SatisfiesExpression>('SatisfiesExpression');
export const isShorthandPropertyAssignment = ofKind<TS.ShorthandPropertyAssignment>('ShorthandPropertyAssignment');
export const isSourceFile = ofKind<TS.SourceFile>('SourceFile');
export const isSpreadAssignment = ofKind<TS.SpreadAssignment>('SpreadAssignment');
export const isSpreadElement = ofKind<TS.SpreadElement>('SpreadElement');
export const isSwitchStatement = ofKind<TS.SwitchStatement>('SwitchStatement');
export const isTaggedTemplateExpression = ofKind<TS.TaggedTemplateExpression>('TaggedTemplateExpression');
export const isTemplateExpression = ofKind<TS.TemplateExpression>('TemplateExpression');
export const isTemplateSpan = ofKind<TS.TemplateSpan>('TemplateSpan');
export const isThrowStatement = ofKind<TS.ThrowStatement>('ThrowStatement');
export const isTryStatement = ofKind<TS.TryStatement>('TryStatement');
export const isTypeAliasDeclaration = ofKind<TS.TypeAliasDeclaration>('TypeAliasDeclaration');
export const isTypeOfExpression = ofKind<TS.TypeOfExpression>('TypeOfExpression');
export const isVariableDeclaration = ofKind<TS.VariableDeclaration>('VariableDeclaration');
export const isVariableDeclarationList = ofKind<TS.VariableDeclarationList>('VariableDeclarationList');
export const isVariableStatement = ofKind<TS.VariableStatement>('VariableStatement');
export const isVoidExpression = ofKind<TS.VoidExpression>('VoidExpression');
export const isWhileStatement = ofKind<TS.WhileStatement>('WhileStatement');
export const isYieldExpression = ofKind<TS.YieldExpression>('YieldExpression');
export const isConstructorDeclaration = ofKind<TS.ConstructorDeclaration>('Constructor');
export const isParameter = ofKind<TS.ParameterDeclaration>('Parameter');
export const isTypeParameterDeclaration = ofKind<TS.TypeParameterDeclaration>('TypeParameter');

export const isConditionalTypeNode = ofKind<TS.ConditionalTypeNode>('ConditionalType');
export const isIndexedAccessTypeNode = ofKind<TS.IndexedAccessTypeNode>('IndexedAccessType');
export const isIntersectionTypeNode = ofKind<TS.IntersectionTypeNode>('IntersectionType');
export const isLiteralTypeNode = ofKind<TS.LiteralTypeNode>('LiteralType');
export const isMappedTypeNode = ofKind<TS.MappedTypeNode>('MappedType');
export const isTypeLiteralNode = ofKind<TS.TypeLiteralNode>('TypeLiteral');
export const isTypePredicateNode = ofKind<TS.TypePredicateNode>('TypePredicate');
export const isTypeQueryNode = ofKind<TS.TypeQueryNode>('TypeQuery');
export const isTypeReferenceNode = ofKind<TS.TypeReferenceNode>('TypeReference');
export const isUnionTypeNode = ofKind<TS.UnionTypeNode>('UnionType');

const isPatternPart = ofKind<TS.BindingElement>('BindingElement');
const isOmitted = ofKind<TS.OmittedExpression>('OmittedExpression');

export const isBindingElement = (node: TS.Node | undefined): node is TS.BindingElement =>
  isPatternPart(node) && node.name !== undefined;

/** A hole in an array or its pattern. In a pattern, TypeScript 7 has a binding element without a name. */
export const isOmittedExpression = (node: TS.Node | undefined): node is TS.OmittedExpression =>
  isOmitted(node) || (isPatternPart(node) && node.name === undefined);

/** The default of a type parameter. The compilers have different names for the field. */
export function defaultTypeOf(parameter: TS.TypeParameterDeclaration): TS.TypeNode | undefined {
  return parameter.default ?? (parameter as { defaultType?: TS.TypeNode }).defaultType;
}
