import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../compiler';
import type { Project } from '../recognition/project';
import type { NodeMap } from './node-map';

/** The file being linted, as the host and as TypeScript see it. Analysis uses TypeScript's tree; reports and edits use the host's. */
export interface LintedFile extends NodeMap {
  readonly project: Project;
  readonly source: Readonly<TSESLint.SourceCode>;
  /** Where to put the squiggle for a node: on the node, but never past the end of its first line. */
  squiggle(node: ts.Node): TSESTree.SourceLocation;
  /** The squiggle for the head of a branching construct: `if (test)`, `switch (test)`, or a ternary's test. */
  head(node: TSESTree.Node, test: TSESTree.Node): TSESTree.SourceLocation;
}

export function lintedFile(project: Project, source: Readonly<TSESLint.SourceCode>, nodes: NodeMap): LintedFile {
  return {
    ...nodes,
    project,
    source,
    head(node, test) {
      const last = source.getTokenBefore(source.getTokenAfter(test, ({ value }) => value !== ')') ?? test) ?? test;
      return { start: node.loc.start, end: last.loc.end };
    },
    squiggle(node) {
      const { start, end } = nodes.es(node).loc;
      if (start.line === end.line) return { start, end };
      return {
        start,
        end: { line: start.line, column: source.lines[start.line - 1]?.trimEnd().length ?? start.column },
      };
    },
  };
}
