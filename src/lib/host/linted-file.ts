import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import * as ts from '../compiler';
import { skipParentheses } from '../compiler/syntax';
import { isComponentName, type ScriptFile } from '../compiler/projects/components';
import type { Project } from '../recognition/project';
import { kindOf } from './estree';
import type { HostContext } from './host-process';
import type { NodeMap } from './node-map';

/** The file being linted, as the host and as TypeScript see it. Analysis uses TypeScript's tree; reports and edits use the host's. */
export interface LintedFile extends NodeMap {
  readonly project: Project;
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly root: ts.SourceFile;
  readonly isComponent: boolean;
  /** Whether the expressions in a component's markup are in TypeScript's tree. */
  readonly hasTypedMarkup: boolean;
  /** Whether the user wrote this node, and not a parser that turns a component's markup into TypeScript. */
  isUserCode(node: ts.Node): boolean;
  /** Whether a top-level variable may be read by a component's markup, or by other scripts because it is global. */
  isReadOutsideScript(name: string): boolean;
  /** Where a node is in the host's text, with any parentheses. A component's parser gives TypeScript another text. */
  rangeOf(node: ts.Node): TSESTree.Range;
  /** Where to put the squiggle for a node: from its start, or from that of `first`, but never past the end of that line. */
  squiggle(node: ts.Node, first?: ts.Node): TSESTree.SourceLocation;
  /** The squiggle for the head of a branching construct: `if (test)`, `switch (test)`, or a ternary's test. */
  head(node: ts.Node, test: ts.Node): TSESTree.SourceLocation;
}

/** Svelte's parser makes an `if` statement for `{#if}`, for example, and then leaves it out of the host's tree. */
function isInTree(node: TSESTree.Node): boolean {
  return (
    !node.type.startsWith('Svelte') &&
    Object.values(node.parent ?? {})
      .flat()
      .includes(node)
  );
}

export function lintedFile(
  project: Project,
  context: HostContext,
  root: ts.SourceFile,
  nodes: NodeMap,
  script?: ScriptFile,
): LintedFile {
  const source = context.sourceCode;
  const isComponent = isComponentName(context.physicalFilename);
  return {
    ...nodes,
    project,
    source,
    root,
    isComponent,
    hasTypedMarkup: !script,
    isUserCode: (node) => !isComponent || (nodes.has(node) && (!!script || isInTree(nodes.es(node)))),
    rangeOf(node) {
      const isAnchor = (one: ts.Node): boolean => nodes.has(one) && (ts.isStatement(one) || ts.isCallExpression(one));
      const anchor = isComponent && !script ? ts.findAncestor(skipParentheses(node), isAnchor) : undefined;
      const shift = anchor ? nodes.es(anchor).range[1] - anchor.end : 0;
      return [node.getStart() + shift, node.end + shift];
    },
    isReadOutsideScript(name) {
      if (script)
        return script.outside.split(/[^\p{ID_Continue}$]+/u).some((word) => word === name || word === `$${name}`);
      const variable = source.scopeManager?.scopes.flatMap((scope) => scope.set.get(name) ?? [])[0];
      const isInMarkup = ({ identifier }: TSESLint.Scope.Reference): boolean =>
        source.getAncestors(identifier).some(({ type }) => /^Svelte(Element|MustacheTag|\w+Block)$/.test(type));
      return (
        !variable ||
        kindOf(variable.scope) === 'global' ||
        !!variable.eslintUsed ||
        variable.references.some(isInMarkup)
      );
    },
    head(node, condition) {
      const test = nodes.es(condition);
      const last = source.getTokenBefore(source.getTokenAfter(test, ({ value }) => value !== ')') ?? test) ?? test;
      return { start: nodes.es(node).loc.start, end: last.loc.end };
    },
    squiggle(node, first = node) {
      const [{ start }, { end }] = [nodes.es(first).loc, nodes.es(node).loc];
      if (start.line === end.line) return { start, end };
      return {
        start,
        end: { line: start.line, column: source.lines[start.line - 1]?.trimEnd().length ?? start.column },
      };
    },
  };
}
