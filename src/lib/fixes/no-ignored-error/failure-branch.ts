// The edits for a test of a Result whose failure branch is missing or empty.
import * as ts from '../../compiler';
import { enclosingStatement, equalityOf, isNot, outermostWrapper, statementsOf } from '../../compiler/syntax';
import type { Track } from '../../dialects/model';
import type { LintedFile } from '../../host/linted-file';
import { block, insertAfter } from '../statements';
import { afterTrailingComments, indentOf, insertAt, replace, styleOf, type Edit } from '../style';

export interface IgnoredGuard {
  /** The `if`, `switch` or `&&` that the test belongs to. */
  readonly node: ts.Node;
  /** The test of the Result, which may be only a part of the condition. */
  readonly test: ts.Node;
  /** The track that the Result is on when the test is true. */
  readonly track: Track;
}

/** The code for the opposite of a test. */
function negation(test: ts.Node): string {
  if (!ts.isBinaryExpression(test)) return `!${test.getText()}`;
  const operator = test.operatorToken.getText();
  const opposite = `${operator.startsWith('!') ? '=' : '!'}${operator.slice(1)}`;
  return equalityOf(test) ? `${test.left.getText()} ${opposite} ${test.right.getText()}` : `!(${test.getText()})`;
}

/**
 * Makes `line` the body of the failure branch: of the empty one, of a new `else`, or of a second `if` where the
 * condition tests more than the Result. That last edit repeats the test, so it needs a Result that `isStored` in a variable.
 */
export function fillFailureBranch(
  file: LintedFile,
  guard: IgnoredGuard,
  isStored: boolean,
  line: string,
): Edit[] | undefined {
  if (ts.isSwitchStatement(guard.node)) return undefined;
  const { source } = file;
  const { eol } = styleOf(source);
  const statement = enclosingStatement(guard.node);
  const node = file.es(statement);
  const indent = indentOf(source, node);
  const body = block(file, [line], indent);
  // A new branch has braces if the existing one has. A comment needs them too, as does code that more code follows.
  const hasBraces = ts.isIfStatement(statement) && ts.isBlock(statement.thenStatement);
  const endsLine = source.getTokenAfter(node)?.loc.start.line !== node.loc.end.line;
  const added = hasBraces || !endsLine || line.startsWith('//') ? body : line;

  let condition = outermostWrapper(guard.test);
  let isTrueOnFailure = guard.track === 'err';
  for (; isNot(condition.parent); condition = outermostWrapper(condition.parent)) isTrueOnFailure = !isTrueOnFailure;
  if (ts.isIfStatement(statement) && statement.expression === condition) {
    const branch = isTrueOnFailure ? statement.thenStatement : statement.elseStatement;
    if (branch) return /^\{\s*\}$/.test(branch.getText()) ? [replace(file.es(branch), body)] : undefined;
    if (ts.isBlock(statement.thenStatement)) return [insertAt(node.range[1], ` else ${body}`)];
    if (ts.isExpressionStatement(statement.thenStatement))
      return [insertAt(afterTrailingComments(source, node), `${eol}${indent}else ${added}`)];
  }
  // A test that comes later in the condition may rely on what comes before it.
  const start = ts.isIfStatement(statement) ? statement.expression.getStart() : node.range[0];
  const isFirst = /^[\s(!]*$/.test(source.text.slice(start, guard.test.getStart()));
  if (!isStored || !isFirst || isTrueOnFailure || !statementsOf(statement.parent)) return undefined;
  const failed = guard.track === 'err' ? guard.test.getText() : negation(guard.test);
  return [insertAfter(file, statement, `if (${failed}) ${added}`)];
}
