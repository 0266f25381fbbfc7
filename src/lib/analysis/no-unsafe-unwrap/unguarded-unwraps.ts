// Reads that are valid only for a success, or only for a failure, where no guard proves which the Result is.
import type * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { chainEndingIn } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { knownTrack, type ResultType } from '../../recognition/results';
import { eventualResultAt, resultAt } from '../../recognition/values';
import { provenTrack } from '../../flow/control/proven-track';

export interface Unwrap {
  readonly call: OperatorCall;
  readonly result: ResultType;
}

const isThrowingUnwrap = ({ role }: Operator): boolean => role === 'unwrap' || role === 'unwrap-error';

/** The throwing unwrap that this call ends in, if nothing shows that it is safe. */
export function unguardedUnwrap(project: Project, node: ts.CallExpression): Unwrap | undefined {
  const { link, call } = chainEndingIn(project, node, isThrowingUnwrap) ?? {};
  if (!link || !call || (operatorCallAt(project, node) ?? call) !== call) return undefined;
  // In `unwrap(result, 0)` the extra argument is a default, so the call does not throw.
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
