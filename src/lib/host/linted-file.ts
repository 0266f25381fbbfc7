import type { ParserServices, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../compiler';
import type { Project } from '../recognition/project';

/** The file being linted, as ESLint and as TypeScript see it. Analysis uses TypeScript's tree; reports and edits use ESLint's. */
export interface LintedFile {
  readonly project: Project;
  readonly source: Readonly<TSESLint.SourceCode>;
  /** TypeScript's node for one of ESLint's. */
  ts(node: TSESTree.Node): ts.Node;
  /** ESLint's node for one of TypeScript's in this file. */
  es(node: ts.Node): TSESTree.Node;
  has(node: ts.Node): boolean;
  /** Where to put the squiggle for a node: on the node, but never past the end of its first line. */
  squiggle(node: ts.Node): TSESTree.SourceLocation;
  /** The squiggle for the head of a branching construct: `if (test)`, `switch (test)`, or a ternary's test. */
  head(node: TSESTree.Node, test: TSESTree.Node): TSESTree.SourceLocation;
}

export function lintedFile(
  project: Project,
  source: Readonly<TSESLint.SourceCode>,
  services: Pick<ParserServices, 'esTreeNodeToTSNodeMap' | 'tsNodeToESTreeNodeMap'>,
): LintedFile {
  const es = (node: ts.Node): TSESTree.Node => services.tsNodeToESTreeNodeMap.get(node);
  return {
    project,
    source,
    ts: (node) => services.esTreeNodeToTSNodeMap.get(node),
    es,
    has: (node) => services.tsNodeToESTreeNodeMap.has(node),
    head(node, test) {
      const last = source.getTokenBefore(source.getTokenAfter(test, ({ value }) => value !== ')') ?? test) ?? test;
      return { start: node.loc.start, end: last.loc.end };
    },
    squiggle(node) {
      const { start, end } = es(node).loc;
      if (start.line === end.line) return { start, end };
      return {
        start,
        end: { line: start.line, column: source.lines[start.line - 1]?.trimEnd().length ?? start.column },
      };
    },
  };
}
