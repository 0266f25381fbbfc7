// Maps between a host's tree and TypeScript's by position, where no parser has made both.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import * as ts from '../compiler';
import { nodesOf } from '../compiler/syntax';
import { ofKind } from '../compiler/enums';
import type { ScriptFile } from '../compiler/projects/components';
import { firstAfter } from '../compiler/lists';
import { AST_NODE_TYPES as T } from './estree';

export interface NodeMap {
  /** TypeScript's node for one of the host's. */
  ts(node: TSESTree.Node): ts.Node;
  /** The host's node for one of TypeScript's in this file. */
  es(node: ts.Node): TSESTree.Node;
  has(node: ts.Node): boolean;
}

/** The host's nodes that can have the same text as one of their own children, and TypeScript's for them. */
const HOLDERS: Partial<Record<T, (node: ts.Node) => boolean>> = {
  ExpressionStatement: ts.isExpressionStatement,
  VariableDeclaration: (node) => ts.isVariableDeclarationList(node) || ts.isVariableStatement(node),
  VariableDeclarator: ts.isVariableDeclaration,
  Property: (node) => ts.isObjectLiteralElement(node) || ts.isBindingElement(node),
  PropertyDefinition: ts.isPropertyDeclaration,
  TSPropertySignature: ts.isPropertySignature,
  TSTypeReference: ts.isTypeReferenceNode,
  TSLiteralType: ts.isLiteralTypeNode,
  TSTypeParameter: ts.isTypeParameterDeclaration,
  ImportSpecifier: ts.isImportSpecifier,
  ExportSpecifier: ts.isExportSpecifier,
  JSXAttribute: ofKind('JsxAttribute'),
};

/** `linted` are the parts of the file that the host has, if it does not have all of it. */
export function nodeMapByRange(
  source: Readonly<TSESLint.SourceCode>,
  file: ts.SourceFile,
  linted?: ScriptFile['linted'],
): NodeMap {
  let nodes: readonly ts.Node[] | undefined;
  let positions = new Int32Array();

  /** The last node to begin by `start`. A node's `pos` is where the token before it ends. */
  function lastBegunBy(start: number): ts.Node {
    if (!nodes) {
      nodes = nodesOf(file);
      positions = new Int32Array(nodes.map(({ pos }) => pos));
    }
    return nodes[firstAfter(positions, start, Number) - 1] ?? file;
  }

  /** The host counts `?` and an annotation as parts of the name or pattern before them. */
  function endOf(node: TSESTree.Node): number {
    const isName = node.type === T.Identifier || node.type === T.ObjectPattern || node.type === T.ArrayPattern;
    if (!isName || !(node.typeAnnotation || node.optional)) return node.range[1];
    const isMark = ({ value }: TSESTree.Token): boolean => value === '?' || value === '!';
    const last = node.typeAnnotation ? source.getTokenBefore(node.typeAnnotation) : source.getLastToken(node);
    return (last && isMark(last) ? source.getTokenBefore(last) : last)?.range[1] ?? node.range[1];
  }

  function tsNode(node: TSESTree.Node): ts.Node {
    if (node.type === T.Program) return file;
    const end = endOf(node);
    const isHolder = HOLDERS[node.type];
    let found = lastBegunBy(node.range[0]);
    while (found.parent && found.end < end) found = found.parent;
    if (isHolder) found = ts.findAncestor(found, (one) => (one.end > end ? 'quit' : isHolder(one))) ?? found;
    return node.type === T.VariableDeclaration && ts.isVariableStatement(found.parent) ? found.parent : found;
  }

  function esNode(given: ts.Node): TSESTree.Node {
    let node = given;
    while (ts.isParenthesizedExpression(node)) node = node.expression;
    if (ts.isSourceFile(node)) return source.ast;
    const inside: TSESTree.Node[] = [];
    const first = source.getNodeByRangeIndex(node.getStart()) ?? source.ast;
    for (let one = first; one.parent && one.range[0] >= node.pos && one.range[1] <= node.end; one = one.parent)
      inside.push(one);
    const found = inside.findLast((one) => tsNode(one) === node) ?? inside.at(-1) ?? first;
    const isExport = found.type === T.ExportNamedDeclaration || found.type === T.ExportDefaultDeclaration;
    return (isExport && !ts.isExportAssignment(node) && found.declaration) || found;
  }

  const has = (node: ts.Node): boolean =>
    node.getSourceFile() === file && (linted?.some(({ start, end }) => node.end > start && node.end <= end) ?? true);
  return { ts: tsNode, es: esNode, has };
}
