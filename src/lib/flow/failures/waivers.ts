// The ways in which an author says that a failure does not matter.
import * as ts from '../../compiler';
import { tagOfCallee, tagOfType } from '../../compiler/doc-tags';
import { symbolOf } from '../../compiler/symbols';
import { isFunction, keyOf, nameOf, outermostWrapper, referenceText, skipWrappers } from '../../compiler/syntax';
import { membersOf } from '../../compiler/types';
import { cached } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import type { LossContext } from './context';

export const isWaivingName = (name: string | undefined): boolean => !!name?.startsWith('_');

/** Whether the `allow` option lists this callee. A name matches a callee that ends with it, or `Class.method`. */
export function isAllowed({ project, allow }: LossContext, callee: ts.Node): boolean {
  if (allow.length === 0) return false;
  const symbol = symbolOf(project, callee);
  const owner = symbol?.declarations?.[0]?.parent;
  const ownerName = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? owner.name?.text : '';
  const names = [referenceText(callee), nameOf(skipWrappers(callee)), `${ownerName}.${symbol?.name}`];
  return allow.some((name) => names.some((candidate) => `.${candidate}`.endsWith(`.${name}`)));
}

/** Whether the `allow` option or a `@discardable` tag waives the failures of this function. */
export function isWaivedCallee(context: LossContext, callee: ts.Node): boolean {
  return isAllowed(context, callee) || tagOfCallee(context.project, callee, 'discardable') !== undefined;
}

/** Whether every type that the Result can fail with has a `@discardable` tag. */
export const hasOnlyDiscardableErrors = cached((project, { errors }: ResultType): boolean => {
  const hasTag = (type: ts.Type): boolean => tagOfType(project, type, 'discardable') !== undefined;
  return errors.every((error) => hasTag(error) || membersOf(project, error).every(hasTag));
});

const COMMENT = /\/\/(.*)|\/\*([^]*?)\*\//g;

/** A directive to a tool, such as `eslint-disable-line`, `@ts-expect-error` or `key: value`. */
const DIRECTIVE = /^(@ts-|(eslint|oxlint|biome|prettier)-|(istanbul|[cv]8) ignore|[\w-]+: \S+$)/;

/** A line that is a statement, or a piece of one: `log(error);`, `return x`, `if (x) {`, `});` or `key: value,`. */
const CODE =
  /^(await |yield\*? |void )?[\w$.?]+(\(.*[({,)];?| = .*)?[;,]?$|^(return|throw|const|let|if \()\b.*[;{)]$|^[)}\]]|^[\w$]+: .*,$/;

function isExplanation(line: string): boolean {
  const text = line.replace(/^[\s*]+/, '').trim();
  const isOneWord = /^[\w-]+\.?$/.test(text);
  return /\p{L}/u.test(text) && !DIRECTIVE.test(text) && (isOneWord || !CODE.test(text));
}

function commentLinesOf(node: ts.Node): string[] {
  const whole = ts.isPropertyAssignment(node.parent) ? node.parent : outermostWrapper(node);
  const { text } = node.getSourceFile();
  // A comment at the end of the previous line is about that line.
  const above = text.slice(whole.pos, whole.getStart()).replace(/^.*\r?\n/, '');
  const own = whole.getText();
  const after = own.includes('\n')
    ? ''
    : (/^[ \t)\]},;]*(\/[/*].*)/.exec(text.slice(whole.end, whole.end + 500))?.[1] ?? '');
  // Code that does nothing has no string in it that could look like a comment.
  return [...`${above}${own}\n${after}`.matchAll(COMMENT)].flatMap(([, line, block]) =>
    (line ?? block ?? '').split('\n'),
  );
}

/** Whether a comment says that the branch or the handler is still to be written. */
export function isUnfinished(node: ts.Node): boolean {
  return commentLinesOf(node).some((line) => /\b(TODO|FIXME)\b|^\W*(todo|fixme)\b/.test(line));
}

/**
 * Whether a branch or a handler that does nothing is explained: by a parameter such as `_error`, or by a comment in it,
 * above it, or after it on its only line. Commented-out code explains nothing, and neither does a TODO.
 */
export function isExplained(node: ts.Node): boolean {
  if (isFunction(node) && isWaivingName(keyOf(node.parameters[0] ?? {}))) return true;
  return !isUnfinished(node) && commentLinesOf(node).some(isExplanation);
}
