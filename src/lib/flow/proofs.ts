// Reads of a Result that are right on one track only, and whether anything proves that track.
import * as ts from 'typescript';
import type { Operator, Track } from '../dialects/model';
import { mayCall, operatorCallAt, type OperatorCall } from '../recognition/calls';
import { linkAt } from '../recognition/chains';
import { guardOf } from '../recognition/guards';
import type { Project } from '../recognition/project';
import { knownTrack, type ResultType } from '../recognition/results';
import { opposite } from '../recognition/shapes';
import { isWritten, referencesTo, variableOf } from '../recognition/symbols';
import { eventualResultAt, narrowedTrack, resultAt } from '../recognition/values';
import { bare, isBinary, isFunction, isNot, nameOf, pathOf, statementsOf } from '../syntax';
import { canComplete } from './completion';

const { AmpersandAmpersandToken: And, BarBarToken: Or } = ts.SyntaxKind;

/** The track that `path` is on, given how the test came out. */
function trackGiven(project: Project, test: ts.Node, outcome: boolean, path: string): Track | undefined {
  const node = bare(test);
  if (isNot(node)) return trackGiven(project, node.operand, !outcome, path);
  if (isBinary(node, outcome ? And : Or))
    return trackGiven(project, node.right, outcome, path) ?? trackGiven(project, node.left, outcome, path);
  const guard = guardOf(project, node);
  if (!guard || pathOf(guard.subject) !== path) return undefined;
  return outcome ? guard.track : opposite(guard.track);
}

/** The tests that have come out one way by the time that `node` runs, nearest first, one level up. */
function testsAround(project: Project, node: ts.Node): [test: ts.Node, outcome: boolean][] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return [[parent.expression, node === parent.thenStatement]];
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return [[parent.condition, node === parent.whenTrue]];
  if (ts.isWhileStatement(parent) && node === parent.statement) return [[parent.expression, true]];
  if (isBinary(parent, And, Or) && node === parent.right) return [[parent.left, parent.operatorToken.kind === And]];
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
function provenTrack(project: Project, subject: ts.Node): Track | undefined {
  const narrowed = narrowedTrack(project, subject);
  const path = pathOf(subject);
  if (narrowed || !path) return narrowed;
  const variable = variableOf(project, bare(subject));
  const writes = variable ? referencesTo(project, variable).filter(isWritten) : [];
  for (let node = subject; node.parent && !(isFunction(node) && writes.length > 0); node = node.parent) {
    for (const [test, outcome] of testsAround(project, node)) {
      const track = trackGiven(project, test, outcome, path);
      const since = ts.isWhileStatement(test.parent) && !outcome ? test.parent.end : test.end;
      if (track) return writes.some(({ pos }) => pos >= since && pos < subject.pos) ? undefined : track;
    }
  }
  return undefined;
}

export interface Unwrap {
  readonly call: OperatorCall;
  readonly result: ResultType;
}

const throwsOnOneTrack = ({ role }: Operator): boolean => role === 'unwrap' || role === 'unwrap-error';

/** The throwing unwrap that this call ends in, if nothing shows that it is safe. */
export function unguardedUnwrap(project: Project, node: ts.CallExpression): Unwrap | undefined {
  const link =
    nameOf(node.expression) === 'pipe' || mayCall(project, node, throwsOnOneTrack) ? linkAt(project, node) : undefined;
  const call = link?.steps.at(-1)?.call;
  if (!link || !call || !throwsOnOneTrack(call.operator) || (operatorCallAt(project, node) ?? call) !== call)
    return undefined;
  // One more argument than a function is listed with is a default, given in place of the throw.
  if (!call.receiver && call.args.length > (call.operator.args?.length ?? 0) && call.carrier.style === 'pipe')
    return undefined;
  const result = eventualResultAt(project, link.input);
  const needed = call.operator.role === 'unwrap' ? 'ok' : 'err';
  const track =
    link.steps.length === 1 && result ? (knownTrack(result) ?? provenTrack(project, link.input)) : undefined;
  return result && track !== needed ? { call, result } : undefined;
}

/** The Result whose value and error share this field, if nothing shows which of them is being read. */
export function unguardedField(project: Project, object: ts.Node, name: string): ResultType | undefined {
  const result = resultAt(project, object);
  const { ok, err } = result?.carrier.fields ?? {};
  return name === ok && name === err && !provenTrack(project, object) ? result : undefined;
}
