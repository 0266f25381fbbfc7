// "What does this test prove?"
import * as ts from '../compiler';
import type { Role, Track } from '../dialects/model';
import { structural } from '../dialects/structural';
import { bare, equalityOf, isNot, isNothing, memberOf } from '../compiler/syntax';
import { mayCall, operatorCallAt } from './calls';
import { meaningsOf } from './operators';
import type { Project } from './project';
import type { ResultType } from './results';
import { opposite } from './shapes';
import { callSignaturesOf, propertyType, typeOf } from '../compiler/types';
import { resultAt } from './values';

export interface Guard {
  readonly subject: ts.Node;
  readonly result: ResultType;
  /** The subject's track where the test is true. It is on the other where the test is false. */
  readonly track: Track;
}

export function guardTrack(role: Role | undefined): Track | undefined {
  if (role === 'is-ok') return 'ok';
  return role === 'is-err' ? 'err' : undefined;
}

/** For `r.isOk`, whether that is a method or a boolean property. */
export function guardMember(project: Project, node: ts.Node): (Guard & { isMethod: boolean }) | undefined {
  const member = memberOf(node);
  if (!member || !meaningsOf(project, member.name).some(({ role }) => guardTrack(role))) return undefined;
  const result = resultAt(project, member.object);
  const operator = result?.carrier.operators.find(({ role, names }) => guardTrack(role) && names.includes(member.name));
  const track = guardTrack(operator?.role);
  const type = result?.members[0] && propertyType(project, result.members[0], member.name);
  return (
    track && type && { subject: member.object, result, track, isMethod: callSignaturesOf(project, type).length > 0 }
  );
}

function byCall(project: Project, node: ts.CallExpression): Guard | undefined {
  const call = mayCall(project, node, ({ role }) => !!guardTrack(role)) ? operatorCallAt(project, node) : undefined;
  const track = guardTrack(call?.operator.role);
  const result = track && call?.subject && resultAt(project, call.subject);
  return result && call.subject && result.carrier.timing === 'eager'
    ? { subject: call.subject, result, track }
    : undefined;
}

/** What `left === right` proves. */
function byEquality(project: Project, left: ts.Node, right: ts.Node): Guard | undefined {
  if (right.kind === ts.SyntaxKind.TrueKeyword) return guardOf(project, left);
  if (right.kind === ts.SyntaxKind.FalseKeyword) return negated(guardOf(project, left));
  const member = memberOf(left);
  const result = member && resultAt(project, member.object);
  if (!member || !result) return undefined;
  const { tag, fields } = result.carrier;
  if (isNothing(right)) {
    const isNullError = result.dialect === structural && member.name === fields?.err && !tag;
    return isNullError ? { subject: member.object, result, track: 'ok' } : undefined;
  }
  const compared = member.name === tag?.field ? typeOf(project, right) : undefined;
  const text = compared?.isStringLiteral() ? compared.value : compared?.symbol?.name;
  const track = (['ok', 'err'] as const).find((candidate) => text && tag?.[candidate] === text);
  return track && { subject: member.object, result, track };
}

function negated(guard: Guard | undefined): Guard | undefined {
  return guard && { ...guard, track: opposite(guard.track) };
}

export function guardOf(project: Project, test: ts.Node): Guard | undefined {
  const node = bare(test);
  if (isNot(node)) return negated(guardOf(project, node.operand));
  if (ts.isCallExpression(node)) return byCall(project, node);
  const equality = equalityOf(node);
  if (equality) {
    const guard = byEquality(project, equality.left, equality.right);
    return equality.equal ? guard : negated(guard);
  }
  const guard = guardMember(project, node);
  return guard?.isMethod ? undefined : guard;
}
