// Calls a rule's listeners for the nodes of TypeScript's tree.
import type TS from 'typescript';
import { type KindName, SyntaxKind } from './enums';
import { type FunctionNode, isFunction, nodesOf } from './syntax';

interface NodeByKind {
  ArrayBindingPattern: TS.ArrayBindingPattern;
  BinaryExpression: TS.BinaryExpression;
  BindingElement: TS.BindingElement;
  CallExpression: TS.CallExpression;
  ConditionalExpression: TS.ConditionalExpression;
  DoStatement: TS.DoStatement;
  ElementAccessExpression: TS.ElementAccessExpression;
  ExpressionStatement: TS.ExpressionStatement;
  ForStatement: TS.ForStatement;
  IfStatement: TS.IfStatement;
  JsxAttribute: TS.JsxAttribute;
  NewExpression: TS.NewExpression;
  ObjectBindingPattern: TS.ObjectBindingPattern;
  ObjectLiteralExpression: TS.ObjectLiteralExpression;
  Parameter: TS.ParameterDeclaration;
  PrefixUnaryExpression: TS.PrefixUnaryExpression;
  PropertyAccessExpression: TS.PropertyAccessExpression;
  PropertyAssignment: TS.PropertyAssignment;
  ShorthandPropertyAssignment: TS.ShorthandPropertyAssignment;
  SwitchStatement: TS.SwitchStatement;
  TemplateExpression: TS.TemplateExpression;
  TryStatement: TS.TryStatement;
  TypeReference: TS.TypeReferenceNode;
  VariableDeclaration: TS.VariableDeclaration;
  VoidExpression: TS.VoidExpression;
  WhileStatement: TS.WhileStatement;
}

export type Visitor = { readonly [Kind in keyof NodeByKind]?: (node: NodeByKind[Kind]) => void } & {
  /** Any function, method, accessor or constructor that has a body. */
  readonly Function?: (node: FunctionNode) => void;
  /** Runs after all the other listeners. */
  readonly end?: () => void;
};

const FUNCTIONS: readonly KindName[] = [
  'ArrowFunction',
  'FunctionExpression',
  'FunctionDeclaration',
  'MethodDeclaration',
  'Constructor',
  'GetAccessor',
  'SetAccessor',
];

type Listener = (node: TS.Node) => void;

/** Reading a node's kind is slow on TypeScript 7, so the rules share the kinds of the file that they walk. */
let latest: { nodes: readonly TS.Node[]; kinds: Uint16Array } | undefined;

/** Visits the nodes that pass the test, in source order. */
export function visit(file: TS.SourceFile, visitor: Visitor, test: (node: TS.Node) => boolean): void {
  const { Function: onFunction, end, ...byName } = visitor;
  const listeners = new Array<Listener | undefined>(SyntaxKind.Count).fill(undefined);
  for (const [name, listener] of Object.entries(byName)) listeners[SyntaxKind[name as KindName]] = listener as Listener;
  for (const name of onFunction ? FUNCTIONS : [])
    listeners[SyntaxKind[name]] = (node) => void (isFunction(node) && onFunction?.(node));

  const nodes = nodesOf(file);
  if (latest?.nodes !== nodes) latest = { nodes, kinds: new Uint16Array(nodes.map(({ kind }) => kind)) };
  const { kinds } = latest;
  for (let index = 0; index < kinds.length; index += 1) {
    const listener = listeners[kinds[index] as number];
    if (listener && test(nodes[index] as TS.Node)) listener(nodes[index] as TS.Node);
  }
  end?.();
}
