// The autofix: an `if`/`else` or a ternary, rewritten as a match call.
import type { TSESTree } from '@typescript-eslint/utils';
import { AST_NODE_TYPES as T } from '../host/estree';
import type { Track } from '../dialects/model';
import { keepsType } from '../analysis/matching/match-keeps-type';
import type { Branch, TwoWay } from '../analysis/matching/two-way-branch';
import type { LintedFile } from '../host/linted-file';
import { bare } from '../compiler/syntax';
import { matchCallOn, parameterNames } from './match-call';
import type { Proposal } from './operator-code';
import { asOperand, indentOf, replace, rewritten, styleOf } from './style';
import { withoutUnusedGuard } from './unused-guard';

/** Comments that act on the line they are on or the next, and so cannot be moved. */
const DIRECTIVE = /@ts-|eslint-|prettier-ignore|biome-ignore|(istanbul|c8|v8) ignore/;

const contains = (outer: TSESTree.Node, { range }: TSESTree.Comment): boolean =>
  outer.range[0] <= range[0] && range[1] <= outer.range[1];

/** The part of a branch that becomes the handler's body: for a lone `return x`, just `x`. */
function bodyOf(file: LintedFile, { body }: Branch): TSESTree.Node {
  const node = file.es(body);
  const [only, ...others] = node.type === T.BlockStatement ? node.body : [node];
  const isLoneReturn =
    only?.type === T.ReturnStatement && others.length === 0 && file.source.getCommentsInside(node).length === 0;
  return (isLoneReturn && only.argument) || node;
}

/** `indent` is where the handler starts, if it is on a line of its own. */
function handlerCode(
  file: LintedFile,
  branch: Branch,
  body: TSESTree.Node,
  parameter: string,
  indent: string | undefined,
): string {
  const { source } = file;
  const { eol, step } = styleOf(source);
  const edits = branch.reads.map((read) => {
    const node = file.es(read);
    const { parent } = node;
    const isShorthand =
      parent?.type === T.Property &&
      !parent.computed &&
      source.getText(parent) === `${parameter}: ${source.getText(node)}`;
    return replace(isShorthand ? parent : node, parameter);
  });
  const moved = (from: string, to = ''): string => rewritten(source, body, edits, from, to);
  if (body.type === T.BlockStatement)
    return `(${parameter}) => ${moved(indentOf(source, source.getLastToken(body) ?? body), indent)}`;
  const from = indentOf(source, body);
  if (!/(Statement|Declaration)$/.test(body.type)) return `(${parameter}) => ${asOperand(moved(from, indent), body)}`;
  return `(${parameter}) => {${eol}${indent}${step}${moved(from, `${indent}${step}`)}${eol}${indent}}`;
}

export function rewriteAsMatch(file: LintedFile, twoWay: TwoWay): Proposal | undefined {
  const { source, project } = file;
  const call = matchCallOn(file, twoWay.subject, twoWay.result);
  if (!call || !keepsType(project, twoWay, call.typing)) return undefined;

  const node = file.es(twoWay.node) as TSESTree.IfStatement | TSESTree.ConditionalExpression;
  const bodies = { ok: bodyOf(file, twoWay.ok), err: bodyOf(file, twoWay.err) };
  const reads = [...twoWay.ok.reads, ...twoWay.err.reads].map((read) => file.es(bare(read)));
  const comments = source.getCommentsInside(node);
  const stray = comments.filter((comment) => !contains(bodies.ok, comment) && !contains(bodies.err, comment));
  const [above] = source.getCommentsBefore(source.getFirstToken(node) ?? node).slice(-1);
  const isStatement = node.type === T.IfStatement;
  const isOneLine = !isStatement && node.loc.start.line === node.loc.end.line && stray.length === 0;
  const pinned = [
    ...stray,
    ...(isOneLine
      ? []
      : [above, ...source.getCommentsAfter(node).filter(({ loc }) => loc.start.line === node.loc.end.line)]),
  ];
  if (
    pinned.some((comment) => DIRECTIVE.test(comment?.value ?? '')) ||
    comments.some((comment) => reads.some((read) => contains(read, comment)))
  )
    return undefined;

  const { step, semi } = styleOf(source);
  const indent = isOneLine ? undefined : indentOf(source, node);
  const names = parameterNames(file, twoWay.node);
  const first: Track = bodies.ok.range[0] < bodies.err.range[0] ? 'ok' : 'err';
  const isWithFirst = ({ range, loc }: TSESTree.Comment): boolean =>
    range[0] < bodies[first].range[0] ||
    (loc.start.line === file.es(twoWay[first].body).loc.end.line &&
      range[0] < (source.getTokenAfter(file.es(twoWay[first].body))?.range[0] ?? 0));
  const handler = (track: Track): { code: string; comments: string[] } => ({
    code: handlerCode(
      file,
      twoWay[track],
      bodies[track],
      names[track],
      indent === undefined ? undefined : indent + step,
    ),
    comments: stray
      .filter((comment) => isWithFirst(comment) === (track === first))
      .map(({ range }) => source.text.slice(...range)),
  });
  let text = call.write({ ok: handler('ok'), err: handler('err') }, indent);
  if (isStatement) {
    // The `if` ended in a brace, which needed no semicolon whatever came next.
    const next = source.getTokenAfter(node);
    const runsOn =
      !!next && next.value !== '}' && (next.loc.start.line === node.loc.end.line || /^[([`+\-/*<]/.test(next.value));
    text = `${twoWay.ok.values.length > 0 ? 'return ' : ''}${text}${runsOn ? ';' : semi}`;
  }
  const edits = withoutUnusedGuard(source, node.test, replace(node, text), call.edits);
  return edits && { word: call.word, edits };
}
