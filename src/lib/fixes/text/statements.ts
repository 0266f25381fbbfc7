// Writing statements, and putting them in place of existing code.
import type { TSESTree } from '@typescript-eslint/utils';
import * as ts from '../../compiler';
import { keyOf, nodesOf, statementsOf } from '../../compiler/syntax';
import { AST_NODE_TYPES as T } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import { cached } from '../../recognition/project';
import { afterTrailingComments, type Edit, indentOf, insertAt, replace, styleOf } from './style';

/** A block of statements, whose closing brace is at `indent`. */
export function block({ source }: LintedFile, statements: readonly string[], indent: string): string {
  const { eol, step } = styleOf(source);
  return `{${statements.map((statement) => eol + indent + step + statement).join('')}${eol}${indent}}`;
}

/** The comment in a branch or a handler that the user still has to write. */
export const HANDLE_ERROR_TODO = '// TODO: handle the error';

/** Whether the line above a node has a comment such as `@ts-expect-error`, which covers only the node's present line. */
export function isUnderDirective(file: LintedFile, node: ts.Node): boolean {
  const { source } = file;
  const { line } = source.getLocFromIndex(file.rangeOf(node)[0]);
  return /(\/\/|\/\*).*(@ts-(expect-error|ignore)|-disable-next-line)/.test(source.lines[line - 2] ?? '');
}

/** The same block, with the first statement on the line of the opening brace if `kept` must stay on that line. */
export function blockAround(file: LintedFile, kept: ts.Node, statements: readonly string[], indent: string): string {
  const code = block(file, statements, indent);
  return isUnderDirective(file, kept) ? code.replace(/^\{\s+/, '{ ') : code;
}

const usesBraces = cached((_, file: ts.SourceFile): boolean => {
  const all = nodesOf(file).filter(ts.isIfStatement);
  return all.length > 0 && all.every(({ thenStatement }) => ts.isBlock(thenStatement));
});

/** An `if` around one statement or comment. A statement gets braces in a file where every `if` has them. */
export function ifStatement(file: LintedFile, at: ts.Node, condition: string, body: string, indent: string): string {
  const needsBraces = body.startsWith('//') || usesBraces(file.project, at.getSourceFile());
  return `if (${condition}) ${needsBraces ? block(file, [body], indent) : body}`;
}

/** Where a statement ends. In a file without semicolons, one that starts the next line is not counted. */
function lastTokenOf({ source }: LintedFile, node: TSESTree.Node): TSESTree.Token | TSESTree.Node {
  const [before, last = node] = source.getLastTokens(node, 2);
  return before && source.getText(last) === ';' && before.loc.end.line < last.loc.start.line ? before : last;
}

/** The semicolon that generated code needs if more code follows it on the same line. */
function separator({ source }: LintedFile, last: TSESTree.Token | TSESTree.Node, code: string): string {
  const next = source.getTokenAfter(last);
  return next?.loc.start.line === last.loc.end.line && next.value !== '}' && !/[;}]$/.test(code) ? ';' : '';
}

/** Adds a statement on a new line after another, which must be directly in a block. */
export function insertAfter(file: LintedFile, statement: ts.Node, code: string): Edit {
  const { source } = file;
  const node = file.es(statement);
  const last = lastTokenOf(file, node);
  const text = styleOf(source).eol + indentOf(source, node) + code + separator(file, last, code);
  return insertAt(afterTrailingComments(source, last), text);
}

/** Adds a statement on a new line before another and its comments. The other must be directly in a block. */
export function insertBefore(file: LintedFile, statement: ts.Node, code: string): Edit {
  const { source } = file;
  const node = file.es(statement);
  const startsLine = (one: TSESTree.Node | TSESTree.Comment): boolean =>
    indentOf(source, one).length === one.loc.start.column;
  const first = source.getCommentsBefore(node).find(startsLine) ?? node;
  return insertAt(first.range[0], code + styleOf(source).eol + indentOf(source, node));
}

/** Turns `return x` or `throw x` into a `return` of what `wrap` writes around `x`. */
export function wrapExit(file: LintedFile, exit: ts.Node, wrap: (code: string) => string): Edit[] {
  const node = file.es(exit);
  const keyword = file.source.getFirstToken(node) ?? node;
  const argument = 'argument' in node ? node.argument : undefined;
  if (!argument) return [replace(keyword, `return ${wrap('undefined')}`)];
  const code = file.source.getText(argument);
  return [
    replace(keyword, 'return'),
    replace(argument, wrap(argument.type === T.SequenceExpression ? `(${code})` : code)),
  ];
}

/** Adds a `return` of this value after the last statement of a function's body. */
export function appendReturn(file: LintedFile, body: ts.Block, value: string): Edit {
  return insertAfter(file, body.statements.at(-1) ?? body, `return ${value}${styleOf(file.source).semi}`);
}

/** Braces for a `case` that gets its first declaration, which `no-case-declarations` asks for. */
function bracesForCase(file: LintedFile, clause: ts.Node): Edit[] {
  // Braces would hide an existing declaration from the other clauses.
  const declares = (statement: ts.Node): boolean =>
    ts.isVariableStatement(statement) || !!keyOf(statement as ts.NamedDeclaration);
  if (!ts.isCaseOrDefaultClause(clause) || clause.statements.some(declares)) return [];
  const { source } = file;
  const node = file.es(clause);
  const colon = source.getTokenBefore(file.es(clause.statements[0] ?? clause)) ?? node;
  const close = `${styleOf(source).eol}${indentOf(source, node)}}`;
  return [insertAt(colon.range[1], ' {'), insertAt(afterTrailingComments(source, node), close)];
}

/** The place of one statement or of an arrow function's expression body, ready to take several statements. */
export interface StatementSlot {
  /** The indentation that the new statements get. */
  readonly indent: string;
  fill(statements: readonly string[]): Edit[];
}

/** `kept` is the part of `old` that the new statements contain. There is no slot if a comment outside it would be lost. */
export function slotOf(file: LintedFile, old: ts.Node, kept: ts.Node): StatementSlot | undefined {
  const { source } = file;
  const { eol, step } = styleOf(source);
  const node = file.es(old);
  const last = ts.isStatement(old) ? lastTokenOf(file, node) : node;
  const before = source.getTokenBefore(node, { includeComments: true });
  const losesComment = ({ range }: TSESTree.Comment): boolean =>
    range[1] <= last.range[1] && (range[0] < file.rangeOf(kept)[0] || range[1] > file.rangeOf(kept)[1]);
  if (source.getCommentsInside(node).some(losesComment) || ts.isParenthesizedExpression(old)) return undefined;

  // A comment at the end of the old statement stays at the end of the first new one.
  const end = ts.isStatement(old) ? afterTrailingComments(source, last) : last.range[1];
  const comment = source.text.slice(last.range[1], end);
  const withComment = ([first = '', ...rest]: readonly string[]): string[] => [first + comment, ...rest];
  // Svelte's parser shows TypeScript a block around the statement after `$:`, though there is none in the file.
  const isInBlock = (!!statementsOf(old.parent) && before?.value !== ':') || ts.isCaseOrDefaultClause(old.parent);
  // The body of an `if`, a loop or an arrow function gets braces, which open on the line of its header.
  const header = !isInBlock && before && source.getTokenBefore(node) === before ? before : undefined;
  const outer = indentOf(source, header?.value === ')' ? file.es(old.parent) : (header ?? node));
  const indent = isInBlock ? outer : outer + step;

  function fill(statements: readonly string[]): Edit[] {
    if (isInBlock) {
      const code = withComment(statements).join(eol + indent);
      const edit: Edit = { range: [node.range[0], end], text: code + separator(file, last, code) };
      return code.startsWith('const ') ? [edit, ...bracesForCase(file, old.parent)] : [edit];
    }
    const next = source.getTokenAfter(last);
    const joinsElse = next?.value === 'else' && source.text.slice(end, next.range[0]).trim() === '';
    const text = (header ? ' ' : '') + blockAround(file, kept, withComment(statements), outer) + (joinsElse ? ' ' : '');
    return [{ range: [header?.range[1] ?? node.range[0], joinsElse ? next.range[0] : end], text }];
  }
  return { indent, fill };
}
