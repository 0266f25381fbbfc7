// The edits that say that a failure does not matter.
import type { Loss } from '../../../analysis/no-unhandled-result/dropped-values';
import * as ts from '../../../compiler';
import { declarationOf, functionOf } from '../../../compiler/symbols';
import { nameOf, outermostWrapper } from '../../../compiler/syntax';
import type { LintedFile } from '../../../host/linted-file';
import { operatorCallAt } from '../../../recognition/calls';
import { linkAt } from '../../../recognition/chains';
import type { Proposal } from '../../suggestions';
import { isUnderDirective } from '../../text/statements';
import { type Edit, insertAt, styleOf } from '../../text/style';

export function addVoid(file: LintedFile, { node }: Loss): Edit[] | undefined {
  const inner = ts.isAwaitExpression(outermostWrapper(node).parent) ? outermostWrapper(node).parent : node;
  const outer = outermostWrapper(inner);
  const { parent } = outer;
  if (ts.isYieldExpression(node)) return undefined;
  if (ts.isExpressionStatement(parent))
    return ts.isAsExpression(outer) || ts.isSatisfiesExpression(outer)
      ? [insertAt(file.rangeOf(parent)[0], 'void ('), insertAt(file.rangeOf(outer)[1], ')')]
      : [insertAt(file.rangeOf(parent)[0], 'void ')];
  const isOperand =
    ts.isConditionalExpression(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isBinaryExpression(parent) && parent.right === outer);
  return isOperand && ts.isCallExpression(node) && outer === inner
    ? [insertAt(file.rangeOf(outer)[0], 'void ')]
    : undefined;
}

/** Adds `@discardable` to the doc comment of the function that is called, if this file declares it. */
export function addDiscardableTag(file: LintedFile, { node }: Loss): Proposal | undefined {
  const { project, source } = file;
  const callee =
    ts.isCallExpression(node) && !linkAt(project, node) && !operatorCallAt(project, node) ? node.expression : undefined;
  const declaration = callee && declarationOf(project, callee);
  if (!callee || !declaration || !file.has(declaration)) return undefined;
  if (!ts.isFunctionLike(declaration) && !functionOf(project, callee)) return undefined;
  const owner = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const start = file.rangeOf(owner)[0];
  const { line, column } = source.getLocFromIndex(start);
  const before = source.lines[line - 1]?.slice(0, column) ?? '';
  const lineBreak = before.trim() === '' && !isUnderDirective(file, owner) ? styleOf(source).eol + before : ' ';

  const fullStart = start - (owner.getStart() - owner.pos);
  const comment = [...source.text.slice(fullStart, start).matchAll(/\/\*\*[^]*?(\s*)\*\//g)].at(-1);
  if (!comment) return { name: nameOf(callee), edits: [insertAt(start, `/** @discardable */${lineBreak}`)] };
  const [text, gap = ''] = comment;
  const end = fullStart + comment.index + text.length - gap.length - '*/'.length;
  return {
    name: nameOf(callee),
    edits: [insertAt(end, gap.includes('\n') ? `${gap}* @discardable` : ' @discardable')],
  };
}
