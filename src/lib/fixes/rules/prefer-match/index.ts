// The autofix: an `if`/`else` or a ternary, rewritten as a match call.
import type { TSESTree } from '@typescript-eslint/utils';
import { canReturnCalls, keepsType } from '../../../analysis/prefer-match/match-keeps-type';
import { changesThrow, type TwoWay } from '../../../analysis/prefer-match/two-way-branch';
import type { Track } from '../../../dialects/model';
import { AST_NODE_TYPES as T } from '../../../host/estree';
import type { LintedFile } from '../../../host/linted-file';
import { type Fixes, fixes, type Proposal } from '../../suggestions';
import { parameterNames } from '../../text/names';
import { indentOf, replace, styleOf } from '../../text/style';
import { writerFor } from '../../writer';
import { operandOf } from '../../writer/calls';
import { contains, handlerCode, isDirective, planHandler } from './match-handler';
import { withoutUnusedGuard } from './unused-guard';

/** The last column that a rewrite on one line may reach. */
const MAX_WIDTH = 100;

/** The same for the body of a handler, which has its parameter and an arrow in front of it. */
const MAX_BODY_WIDTH = MAX_WIDTH - 20;

type IfOrTernary = TSESTree.IfStatement | TSESTree.ConditionalExpression;

const linesIn = (text: string): number => text.split('\n').length;

/** The branch that a comment is about. */
function trackOfComment(file: LintedFile, twoWay: TwoWay, { range, loc }: TSESTree.Comment): Track {
  const [first, second] =
    twoWay.ok.body.pos < twoWay.err.body.pos ? (['ok', 'err'] as const) : (['err', 'ok'] as const);
  const body = file.es(twoWay[first].body);
  const trails = loc.start.line === body.loc.end.line && range[0] < (file.source.getTokenAfter(body)?.range[0] ?? 0);
  return range[0] < body.range[1] || trails ? first : second;
}

/** The comments beside a branch that would be on another line than its code, if that took more lines or fewer. */
function neighbours({ source }: LintedFile, node: IfOrTernary): TSESTree.Comment[] {
  const above = source.getCommentsBefore(source.getFirstToken(node) ?? node).slice(-1);
  return [...above, ...source.getCommentsAfter(node).filter(({ loc }) => loc.start.line === node.loc.end.line)];
}

function asStatement({ source }: LintedFile, node: IfOrTernary, code: string): string {
  // The `if` ended in a brace, which needed no semicolon whatever came next.
  const next = source.getTokenAfter(node);
  const runsOn =
    !!next && next.value !== '}' && (next.loc.start.line === node.loc.end.line || /^[([`+\-/*<]/.test(next.value));
  return code + (runsOn ? ';' : styleOf(source).semi);
}

/** Without `allowLonger`, there is no rewrite where the match would give no value and be harder to read. */
function rewriteAsMatch(file: LintedFile, twoWay: TwoWay, allowLonger: boolean): Proposal | undefined {
  const { source, project } = file;
  const call = writerFor(file, twoWay.subject, twoWay.result).match();
  if (!call || !keepsType(project, twoWay, call.typing)) return undefined;

  const node = file.es(twoWay.node) as IfOrTernary;
  const names = parameterNames(file, twoWay.node);
  const omitsBraces = canReturnCalls(project, twoWay, call.typing);
  const plans = {
    ok: planHandler(file, twoWay.ok, names.ok, omitsBraces),
    err: planHandler(file, twoWay.err, names.err, omitsBraces),
  };
  const comments = source.getCommentsInside(node);
  const reads = [...twoWay.ok.reads, ...twoWay.err.reads].map((read) => file.es(read));
  const stray = comments.filter((comment) => !contains(plans.ok.body, comment) && !contains(plans.err.body, comment));
  if (stray.some(isDirective) || comments.some((comment) => reads.some((read) => contains(read, comment))))
    return undefined;

  const write = (indent: string | undefined, kept: readonly TSESTree.Comment[] = []): string => {
    const handler = (track: Track): { code: string; comments: string[] } => ({
      code: handlerCode(file, plans[track], indent === undefined ? undefined : indent + styleOf(source).step),
      comments: kept
        .filter((comment) => trackOfComment(file, twoWay, comment) === track)
        .map(({ range }) => source.text.slice(...range)),
    });
    return call.write(operandOf(file, file.es(twoWay.subject)), { ok: handler('ok'), err: handler('err') }, indent);
  };
  const indent = indentOf(source, node);
  const givesValue = twoWay.ok.values.length > 0;
  const isStatement = node.type === T.IfStatement;
  const lines = linesIn(source.getText(node));
  const isLonger = linesIn(write(indent)) > lines;
  const inline = write(undefined);
  const fitsOneLine =
    (!isStatement && lines === 1) ||
    (isLonger && linesIn(inline) === 1 && node.loc.start.column + inline.length < MAX_WIDTH);
  // A call of several lines, such as a `push` of a long object, is harder to read as the body of an arrow function.
  const hasLongCall = [plans.ok, plans.err].some(
    ({ body }) =>
      body.type === T.CallExpression &&
      (linesIn(source.getText(body)) > 1 || indent.length + source.getText(body).length > MAX_BODY_WIDTH),
  );
  if (!givesValue && (hasLongCall || (isLonger && !fitsOneLine)) && !allowLonger) return undefined;

  // Comments need lines of their own, and do not count towards the length.
  const isOneLine = fitsOneLine && stray.length === 0;
  if (!(isOneLine && lines === 1) && neighbours(file, node).some(isDirective)) return undefined;
  const code = isOneLine ? inline : write(indent, stray);
  const text = isStatement ? asStatement(file, node, givesValue ? `return ${code}` : code) : code;
  const edits = withoutUnusedGuard(source, node.test, replace(node, text), call.edits);
  return edits && { name: call.name, edits };
}

/** There is nothing to report where no rewrite is safe. One that changes what a throw becomes is only a suggestion. */
export function fixTwoWayBranch(file: LintedFile, twoWay: TwoWay, allowLonger: boolean): Fixes<'rewrite'> | undefined {
  const rewrite = rewriteAsMatch(file, twoWay, allowLonger);
  if (!rewrite) return undefined;
  const data = { name: rewrite.name };
  return changesThrow(file.project, twoWay) ? fixes(data, { rewrite }) : { ...fixes(data), fix: () => rewrite.edits };
}
