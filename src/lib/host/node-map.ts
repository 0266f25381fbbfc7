// Maps between a host's tree and TypeScript's by position, where no parser has made both.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import * as ts from '../compiler';
import { nodesOf } from '../compiler/syntax';
import { ofKind } from '../compiler/vocabulary';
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
  ImportSpecifier: ofKind('ImportSpecifier'),
  ExportSpecifier: ts.isExportSpecifier,
  JSXAttribute: ofKind('JsxAttribute'),
};

export function nodeMapByRange(source: Readonly<TSESLint.SourceCode>, file: ts.SourceFile): NodeMap {
  /** For each position, the nodes that end there, from the outside in. */
  let byEnd: Map<number, ts.Node[]> | undefined;

  function endingAt(end: number): readonly ts.Node[] {
    if (!byEnd) {
      byEnd = new Map();
      for (const node of nodesOf(file)) {
        if (!byEnd.get(node.end)?.push(node)) byEnd.set(node.end, [node]);
      }
    }
    return byEnd.get(end) ?? [];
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
    const [start, end] = [node.range[0], endOf(node)];
    // A node's `pos` is where the token before it ends, so the last one to begin by `start` begins there.
    const begun = endingAt(end).filter(({ pos }) => pos <= start);
    const isHolder = HOLDERS[node.type];
    const found = (isHolder && begun.findLast(isHolder)) ?? begun.at(-1) ?? file;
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

  return { ts: tsNode, es: esNode, has: (node) => node.getSourceFile() === file };
}
