// Which values a node declares, by syntax alone.
import * as ts from '..';
import { ownStatements } from '../syntax';
import { ofKind, SyntaxKind as Kind } from '../enums';

/** The declaration of each name. It is missing where only the compiler can tell what the name means. */
export type Declared = Map<string, ts.Identifier | undefined>;

/** Whether names inside can mean things that the tree does not show, or are looked up in a way of their own. */
export const hidesNames = ofKind<ts.Node>(
  'ModuleDeclaration',
  'EnumDeclaration',
  'WithStatement',
  'Decorator',
  'ComputedPropertyName',
);

const isScope = ofKind('SourceFile', 'Block', 'CaseBlock', 'CatchClause', 'ClassExpression');
export const mayDeclare = (node: ts.Node): boolean =>
  isScope(node) || ts.isFunctionLike(node) || ts.isIterationStatement(node);

const isNamedStatement = ofKind<ts.NamedDeclaration>('FunctionDeclaration', 'ClassDeclaration', 'EnumDeclaration');
const isUnclear = ofKind<ts.NamedDeclaration>('ModuleDeclaration', 'ImportEqualsDeclaration');
const isNamedExpression = ofKind<ts.NamedDeclaration>('FunctionExpression', 'ClassExpression');

/** Whether an identifier is a variable's declaration or a plain mention of a value: no property, label or type. */
export function isValueName(name: ts.Identifier): boolean {
  const { parent } = name;
  switch (parent.kind) {
    case Kind.PropertyAccessExpression:
      return (parent as ts.PropertyAccessExpression).expression === name && !isInHeritage(parent);
    case Kind.PropertyAssignment:
    case Kind.PropertyDeclaration:
      return (parent as ts.NamedDeclaration).name !== name;
    case Kind.BindingElement:
      return (parent as ts.BindingElement).propertyName !== name;
    case Kind.VariableDeclaration:
    case Kind.Parameter:
    case Kind.TemplateSpan:
    case Kind.JsxExpression:
    case Kind.SpreadAssignment:
    case Kind.CaseClause:
      return true;
    case Kind.ExpressionWithTypeArguments:
    case Kind.MetaProperty:
    case Kind.LabeledStatement:
    case Kind.BreakStatement:
    case Kind.ContinueStatement:
      return false;
    default:
      return ts.isExpression(parent) || (parent.kind >= Kind.FirstStatement && parent.kind <= Kind.LastStatement);
  }
}

function isInHeritage(node: ts.Node): boolean {
  while (ts.isPropertyAccessExpression(node)) node = node.parent;
  return node.kind === Kind.ExpressionWithTypeArguments;
}

function namesIn(name: ts.Node | undefined): ts.Identifier[] {
  if (!name) return [];
  if (ts.isIdentifier(name)) return [name];
  const isPattern = ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name);
  return isPattern ? [...name.elements].flatMap((element) => namesIn((element as ts.NamedDeclaration).name)) : [];
}

function variablesIn(node: ts.Node | undefined, hoisted: boolean): ts.Identifier[] {
  const list = node && ts.isVariableStatement(node) ? node.declarationList : node;
  if (!list || !ts.isVariableDeclarationList(list) || !(list.flags & ts.NodeFlags.BlockScoped) !== hoisted) return [];
  return list.declarations.flatMap(({ name }) => namesIn(name));
}

function importedBy(statement: ts.Node): ts.Identifier[] {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const bindings = clause?.namedBindings;
  const named =
    bindings && ('elements' in bindings && bindings.kind === Kind.NamedImports ? bindings.elements : [bindings]);
  return [clause, ...(named ?? [])].flatMap((one) => namesIn((one as ts.NamedDeclaration | undefined)?.name));
}

/** The names that a node declares for the nodes inside it, if it is a scope. */
export function declaredIn(node: ts.Node): Declared | undefined {
  const clear: ts.Identifier[] = [];
  const unclear: ts.Identifier[] = [];
  if (ts.isFunctionLike(node)) clear.push(...node.parameters.flatMap(({ name }) => namesIn(name)));
  else if (ts.isCatchClause(node)) clear.push(...namesIn(node.variableDeclaration?.name));
  else if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    clear.push(...variablesIn(node.initializer, false));
  } else if (ts.isBlock(node) || ts.isSourceFile(node) || node.kind === Kind.CaseBlock) {
    const lists =
      node.kind === Kind.CaseBlock ? (node.parent as ts.SwitchStatement).caseBlock.clauses : [node as ts.Block];
    for (const statement of lists.flatMap(({ statements }) => [...statements])) {
      clear.push(...variablesIn(statement, false), ...importedBy(statement));
      if (isNamedStatement(statement)) clear.push(...namesIn(statement.name));
      if (isUnclear(statement)) unclear.push(...namesIn(statement.name));
    }
    const holdsVars = !ts.isBlock(node)
      ? ts.isSourceFile(node)
      : !ts.isStatement(node.parent) || ts.isFunctionLike(node.parent);
    if (holdsVars && mentionsVar(node)) unclear.push(...ownStatements(node).flatMap((one) => variablesIn(one, true)));
  }
  if (isNamedExpression(node)) unclear.push(...namesIn(node.name));
  if (clear.length + unclear.length === 0) return undefined;

  const declared: Declared = new Map();
  for (const name of clear) declared.set(name.text, declared.has(name.text) ? undefined : name);
  for (const name of unclear) declared.set(name.text, undefined);
  return declared;
}

function mentionsVar(node: ts.Node): boolean {
  return /\bvar\b/.test(node.getSourceFile().text.slice(node.pos, node.end));
}
