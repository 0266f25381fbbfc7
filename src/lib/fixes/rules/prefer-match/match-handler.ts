// One branch of an `if` or a ternary, written as a match call's handler.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Branch } from '../../../analysis/prefer-match/two-way-branch';
import { AST_NODE_TYPES as T } from '../../../host/estree';
import type { LintedFile } from '../../../host/linted-file';
import { asOperand, type Edit, indentOf, replace, rewritten, styleOf } from '../../text/style';

export interface HandlerPlan {
  readonly parameter: string;
  /** The code that is kept: the branch, or only the expression of its one statement. */
  readonly body: TSESTree.Node;
  readonly edits: readonly Edit[];
}

/** Comments that act on the line they are on or the next, and so cannot be moved. */
export const isDirective = ({ value }: TSESTree.Comment): boolean =>
  /@ts-|eslint-|oxlint-|prettier-ignore|biome-ignore|(istanbul|c8|v8) ignore/.test(value);

export const contains = (outer: TSESTree.Node, { range }: { range: Readonly<TSESTree.Range> }): boolean =>
  outer.range[0] <= range[0] && range[1] <= outer.range[1];

/** The expression that can stand for a branch's statements. A returned value of several lines keeps its `return`. */
function loneExpression([only, ...others]: readonly TSESTree.Node[], omitsBraces: boolean): TSESTree.Node | undefined {
  if (others.length > 0) return undefined;
  if (only?.type === T.ReturnStatement)
    return (only.loc.start.line === only.loc.end.line && only.argument) || undefined;
  return omitsBraces && only?.type === T.ExpressionStatement && only.expression.type === T.CallExpression
    ? only.expression
    : undefined;
}

/** `fallback` names the parameter if the branch does not. With `omitsBraces`, a lone call loses its braces. */
export function planHandler(file: LintedFile, branch: Branch, fallback: string, omitsBraces: boolean): HandlerPlan {
  const { source } = file;
  const node = file.es(branch.body);
  const comments = source.getCommentsInside(node);
  const isPinned = comments.some(isDirective);
  const candidate = branch.naming && !isPinned ? file.es(branch.naming.statement) : undefined;
  const naming = candidate && !comments.some((comment) => contains(candidate, comment)) ? candidate : undefined;
  const parameter = (naming && branch.naming?.name.getText()) ?? fallback;

  const statements = (node.type === T.BlockStatement ? node.body : [node]).filter((one) => one !== naming);
  const body = (!isPinned && loneExpression(statements, omitsBraces)) || node;
  const edits = branch.reads
    .map((read) => file.es(read))
    .filter((read) => !naming || !contains(naming, read))
    .map((read) => {
      const { parent } = read;
      const isShorthand =
        parent?.type === T.Property &&
        !parent.computed &&
        source.getText(parent) === `${parameter}: ${source.getText(read)}`;
      return replace(isShorthand ? parent : read, parameter);
    });
  const next = naming && body === node ? source.getTokenAfter(naming, { includeComments: true }) : undefined;
  if (naming && next) edits.push({ range: [naming.range[0], next.range[0]], text: '' });
  return { parameter, body, edits };
}

/** `indent` is where the handler starts, if it is on a line of its own. */
export function handlerCode(
  { source }: LintedFile,
  { parameter, body, edits }: HandlerPlan,
  indent: string | undefined,
): string {
  const { eol, step } = styleOf(source);
  const moved = (from: string, to = ''): string => rewritten(source, body, edits, from, to);
  if (body.type === T.BlockStatement)
    return `(${parameter}) => ${moved(indentOf(source, source.getLastToken(body) ?? body), indent)}`;
  const lineIndent = indentOf(source, body);
  // The later lines of a ternary's operand are indented from the operand, which starts after `? ` or `: `.
  const followsOperator = /^\s*[?:] $/.test(
    source.lines[body.loc.start.line - 1]?.slice(0, body.loc.start.column) ?? '',
  );
  const from = followsOperator ? lineIndent + (step === '\t' ? step : '  ') : lineIndent;
  if (!/(Statement|Declaration)$/.test(body.type)) return `(${parameter}) => ${asOperand(moved(from, indent), body)}`;
  return `(${parameter}) => {${eol}${indent}${step}${moved(from, `${indent}${step}`)}${eol}${indent}}`;
}
