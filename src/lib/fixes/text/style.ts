// Writing code the way that the file does.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T, AST_TOKEN_TYPES } from '../../host/estree';

export type Source = Readonly<TSESLint.SourceCode>;

export type Edit = TSESLint.RuleFix;

export interface Style {
  readonly eol: string;
  /** One level of indentation. */
  readonly step: string;
  /** `;`, or nothing. */
  readonly semi: string;
  readonly quote: string;
}

/** The start of a large file shows its style well enough. */
const SAMPLED_TOKENS = 10_000;

const styles = new WeakMap<Source, Style>();

function indentStep({ lines }: Source): string {
  const votes = new Map<string, number>();
  let previous = '';
  for (const line of lines) {
    const indent = /^[ \t]*(?=[^\s*])/.exec(line)?.[0];
    if (indent === undefined) continue;
    const step = indent.startsWith(previous) ? indent.slice(previous.length) : '';
    if (step) votes.set(step, (votes.get(step) ?? 0) + 1);
    previous = indent;
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '  ';
}

function detect(source: Source): Style {
  const tokens = source.ast.tokens.slice(0, SAMPLED_TOKENS);
  const endsLine = (token: TSESTree.Token, index: number): boolean =>
    token.loc.end.line !== tokens[index + 1]?.loc.start.line;
  const lineEnds = tokens.filter(endsLine);
  const withSemi = lineEnds.filter(({ value }) => value === ';').length;
  const without = lineEnds.filter(({ type, value }) => value === ')' || type === AST_TOKEN_TYPES.String).length;
  const strings = tokens.filter(({ type }) => type === AST_TOKEN_TYPES.String);
  const doubles = strings.filter(({ value }) => value.startsWith('"')).length;
  return {
    eol: /\r?\n/.exec(source.text)?.[0] ?? '\n',
    step: indentStep(source),
    // Lines inside a chain end in `)` in any style, so a few semicolons outweigh them.
    semi: withSemi * 3 >= without && withSemi > 0 ? ';' : '',
    quote: doubles * 2 > strings.length ? '"' : "'",
  };
}

export function styleOf(source: Source): Style {
  const style = styles.get(source) ?? detect(source);
  styles.set(source, style);
  return style;
}

/** The indentation of the line that a node starts on. */
export function indentOf(source: Source, node: TSESTree.Node | TSESTree.Token): string {
  return /^[ \t]*/.exec(source.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

export function stringLiteral(source: Source, text: string): string {
  const json = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
  );
  if (styleOf(source).quote === '"') return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

export const replace = (node: { range: TSESTree.Range }, text: string): Edit => ({ range: node.range, text });
export const insertAt = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

export const surround = (node: TSESTree.Node, before: string, after: string): Edit[] => [
  insertAt(node.range[0], before),
  insertAt(node.range[1], after),
];

/** An expression's text, in parentheses unless `.member` can follow it as it is. */
export function asReceiver(source: Source, node: TSESTree.Node): string {
  const isTight = [
    T.Identifier,
    T.CallExpression,
    T.MemberExpression,
    T.ThisExpression,
    T.TSNonNullExpression,
  ].includes(node.type);
  return isTight || (node.type === T.NewExpression && source.getText(node).endsWith(')'))
    ? source.getText(node)
    : `(${source.getText(node)})`;
}

/** The same for a place where an argument or an arrow function's body goes. */
export function asOperand(text: string, node: TSESTree.Node): string {
  return text.startsWith('{') || node.type === T.SequenceExpression ? `(${text})` : text;
}

/** Text that is to start a statement, kept apart from a previous statement that has no semicolon. */
export function asStatementStart(source: Source, node: TSESTree.Node, text: string): string {
  const before = source.getTokenBefore(node);
  const isFirst =
    node.parent?.type === T.ExpressionStatement && 'body' in node.parent.parent
      ? Array.isArray(node.parent.parent.body)
      : node.parent?.parent?.type === T.SwitchCase;
  return text.startsWith('(') && isFirst && before && ![';', '{', ':'].includes(before.value) ? `;${text}` : text;
}

/** The offset at the end of a node's last line if only comments follow it there, or else the node's end. */
export function afterTrailingComments(source: Source, node: TSESTree.Node | TSESTree.Token): number {
  return (
    source.getCommentsAfter(node).findLast(({ loc }) => loc.start.line === node.loc.end.line)?.range[1] ?? node.range[1]
  );
}

/** A node's text with `edits` made, and its later lines moved from the indentation `from` to `to`. */
export function rewritten(
  source: Source,
  node: TSESTree.Node,
  edits: readonly Edit[],
  from: string,
  to: string,
): string {
  const [start, end] = node.range;
  // White space inside a string is part of the program.
  const isText = (token: TSESTree.Token): boolean =>
    token.type === AST_TOKEN_TYPES.Template ||
    token.type === AST_TOKEN_TYPES.String ||
    (token.type === AST_TOKEN_TYPES.JSXText && /^["']/.test(token.value));
  const fixed = [...source.getTokens(node).filter(isText), ...edits].map(({ range }) => range);
  const shifts = [...source.text.slice(start, end).matchAll(/\n([ \t]*)(?=\S)/g)].flatMap(
    ({ index, 1: indent = '' }): Edit[] => {
      const at = start + index + 1;
      const isFixed = fixed.some(([low, high]) => low < at && at < high);
      return isFixed || !indent.startsWith(from) ? [] : [{ range: [at, at + from.length], text: to }];
    },
  );
  let text = '';
  let done = start;
  for (const { range, text: inserted } of [...shifts, ...edits].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    text += source.text.slice(done, range[0]) + inserted;
    done = range[1];
  }
  return text + source.text.slice(done, end);
}
