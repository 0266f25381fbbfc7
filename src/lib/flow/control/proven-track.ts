// Whether a Result is known to be a success or a failure at some place in the code.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { isSameReference, isWritten, referencesTo, variableOf } from '../../compiler/symbols';
import {
  isBinary,
  isFunction,
  isLogical,
  isNot,
  referenceText,
  skipWrappers,
  statementsOf,
} from '../../compiler/syntax';
import type { Track } from '../../dialects/model';
import { guardOf } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import { opposite } from '../../recognition/shapes';
import { narrowedTrack } from '../../recognition/values';
import { canComplete } from './can-complete';

/** What the test proves about the Result `subject` when it evaluates to `isTrue`. */
function trackGiven(project: Project, test: ts.Node, isTrue: boolean, subject: ts.Node): Track | undefined {
  const node = skipWrappers(test);
  if (isNot(node)) return trackGiven(project, node.operand, !isTrue, subject);
  if (isBinary(node, isTrue ? Kind.AmpersandAmpersandToken : Kind.BarBarToken))
    return trackGiven(project, node.right, isTrue, subject) ?? trackGiven(project, node.left, isTrue, subject);
  const guard = guardOf(project, node);
  if (!guard || !isSameReference(project, guard.subject, subject)) return undefined;
  return isTrue ? guard.track : opposite(guard.track);
}

/** The conditions in the parent of `node` whose value is known when `node` runs, nearest first. */
export function testsAround(project: Project, node: ts.Node): [test: ts.Node, isTrue: boolean][] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return [[parent.expression, node === parent.thenStatement]];
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return [[parent.condition, node === parent.whenTrue]];
  if (ts.isWhileStatement(parent) && node === parent.statement) return [[parent.expression, true]];
  if (isLogical(parent) && node === parent.right)
    return [[parent.left, parent.operatorToken.kind === Kind.AmpersandAmpersandToken]];
  const siblings = statementsOf(parent) ?? [];
  const index = Math.max(0, siblings.indexOf(node as ts.Statement));
  return siblings
    .slice(0, index)
    .reverse()
    .flatMap((before): [ts.Node, boolean][] => {
      if (ts.isWhileStatement(before)) return [[before.expression, false]];
      if (!ts.isIfStatement(before)) return [];
      if (!canComplete(project, before.thenStatement)) return [[before.expression, false]];
      return before.elseStatement && !canComplete(project, before.elseStatement) ? [[before.expression, true]] : [];
    });
}

/** The track that narrowing or a guard proves. Guards are read too, since some libraries narrow only one branch. */
export function provenTrack(project: Project, subject: ts.Node): Track | undefined {
  const narrowed = narrowedTrack(project, subject);
  if (narrowed || !referenceText(subject)) return narrowed;
  const variable = variableOf(project, skipWrappers(subject));
  const writes = variable ? referencesTo(project, variable).filter(isWritten) : [];
  for (let node = subject; node.parent && !(isFunction(node) && writes.length > 0); node = node.parent) {
    for (const [test, isTrue] of testsAround(project, node)) {
      const track = trackGiven(project, test, isTrue, subject);
      const since = ts.isWhileStatement(test.parent) && !isTrue ? test.parent.end : test.end;
      if (track) return writes.some(({ pos }) => pos >= since && pos < subject.pos) ? undefined : track;
    }
  }
  return undefined;
}
