// "What does this test prove?"
import * as ts from '../compiler';
import { accessOf } from '../compiler/patterns';
import { equalityOf, isBinary, isNot, isNullishLiteral, memberOf, skipWrappers } from '../compiler/syntax';
import { callSignaturesOf, propertyType, typeOf } from '../compiler/types';
import type { Role, Track } from '../dialects/model';
import { structural } from '../dialects/structural';
import { operatorCallWhere } from './calls';
import { errorGuardOf } from './error-guards';
import { type FieldTest, mayTell, type Proof, proofOf } from './field-tests';
import { type Destructured, destructuredPart } from './fields';
import { operatorsNamed } from './operators';
import type { Project } from './project';
import type { ResultType } from './results';
import { opposite } from './shapes';
import { isFlagName } from './shapes/properties';
import { resultAt } from './values';

export interface Guard extends Proof {
  readonly subject: ts.Node;
  readonly result: ResultType;
}

export function guardTrack(role: Role | undefined): Track | undefined {
  if (role === 'is-ok') return 'ok';
  return role === 'is-err' ? 'err' : undefined;
}

/** For `r.isOk`, whether that is a method or a boolean property. */
export function guardMember(project: Project, node: ts.Node): (Guard & { isMethod: boolean }) | undefined {
  const member = memberOf(node);
  if (!member || !operatorsNamed(project, member.name).some(({ role }) => guardTrack(role))) return undefined;
  const result = resultAt(project, member.object);
  const operator = result?.carrier.operators.find(({ role, names }) => guardTrack(role) && names.includes(member.name));
  // In `{ ok: T } | { err: E }` the names hold the payloads.
  const track = member.name === result?.carrier.fields?.ok ? undefined : guardTrack(operator?.role);
  const type = result?.members[0] && propertyType(project, result.members[0], member.name);
  return (
    track && type && { subject: member.object, result, track, isMethod: callSignaturesOf(project, type).length > 0 }
  );
}

function guardByCall(project: Project, node: ts.CallExpression): Guard | undefined {
  const call = operatorCallWhere(project, node, ({ role }) => !!guardTrack(role));
  const track = guardTrack(call?.operator.role);
  const result = track && call?.subject && resultAt(project, call.subject);
  return result && call.subject && result.carrier.timing === 'eager'
    ? { subject: call.subject, result, track }
    : undefined;
}

/** What `left === right` proves by the tag of a library's Result. */
function guardByTag(project: Project, left: ts.Node, right: ts.Node): Guard | undefined {
  const member = memberOf(left);
  const result = member && resultAt(project, member.object);
  const tag = result?.carrier.tag;
  if (!result || member.name !== tag?.field || result.dialect === structural) return undefined;
  const compared = typeOf(project, right);
  const text = compared.isStringLiteral() ? compared.value : compared.symbol?.name;
  const track = (['ok', 'err'] as const).find((candidate) => text && tag[candidate] === text);
  return track && { subject: member.object, result, track };
}

function guardByField(project: Project, object: ts.Node, key: string, test: FieldTest): Guard | undefined {
  const result = mayTell(project, key, test) ? resultAt(project, object) : undefined;
  const proof = result?.dialect === structural ? proofOf(project, result, key, test) : undefined;
  return result && proof && { subject: object, result, ...proof };
}

function guardByAccess(project: Project, node: ts.Node, test: FieldTest): Guard | undefined {
  const access = accessOf(node);
  return access && guardByField(project, access.object, access.key, test);
}

function negated<Proven extends Proof>(guard: Proven | undefined): Proven | undefined {
  return guard && { ...guard, track: opposite(guard.track) };
}

/** Takes `!`, `=== true` and `!==` off a test, and has `read` judge the expression and what is asked of it. */
function readTest<Proven extends Proof>(
  test: ts.Node,
  read: (node: ts.Node, test: FieldTest) => Proven | undefined,
): Proven | undefined {
  const node = skipWrappers(test);
  if (isNot(node)) return negated(readTest(node.operand, read));
  const equality = equalityOf(node);
  if (!equality) {
    const { object, name = '' } = memberOf(node) ?? {};
    return (
      read(node, { kind: 'truthy' }) ??
      (object && (isFlagName(name) || name === 'length') ? read(object, { kind: 'flag', name }) : undefined)
    );
  }
  const { left, right, equal } = equality;
  const isTrue = right.kind === ts.SyntaxKind.TrueKeyword;
  if (isTrue || right.kind === ts.SyntaxKind.FalseKeyword)
    return isTrue === equal ? readTest(left, read) : negated(readTest(left, read));
  const guard = read(left, isNullishLiteral(right) ? { kind: 'nothing' } : { kind: 'equals', to: right });
  return equal ? guard : negated(guard);
}

export function guardOf(project: Project, condition: ts.Node): Guard | undefined {
  return readTest(condition, (node, test) => {
    if (test.kind !== 'truthy')
      return (
        guardByAccess(project, node, test) ?? (test.kind === 'equals' ? guardByTag(project, node, test.to) : undefined)
      );
    if (ts.isCallExpression(node)) return errorGuardOf(project, node) ?? guardByCall(project, node);
    if (ts.isIdentifier(node) || ts.isAwaitExpression(node) || isBinary(node, ts.SyntaxKind.InstanceOfKeyword))
      return errorGuardOf(project, node);
    if (isBinary(node, ts.SyntaxKind.InKeyword) && ts.isStringLiteralLike(node.left))
      return guardByField(project, node.right, node.left.text, { kind: 'in' });
    const guard = guardMember(project, node);
    if (!guard) return guardByAccess(project, node, test);
    return guard.isMethod ? undefined : guard;
  });
}

/** The same for a test of a name that a pattern took out of a Result, as in `const [error, user] = ...; if (error)`. */
export function destructuredGuardOf(project: Project, condition: ts.Node): (Destructured & Proof) | undefined {
  return readTest(condition, (node, test) => {
    const taken = ts.isIdentifier(node) ? destructuredPart(project, node) : undefined;
    const proof = taken && proofOf(project, taken.result, taken.key, test);
    return proof && { ...taken, ...proof };
  });
}
