// Throws and rejections that are not caught by a wrapper which takes a promise, such as `fromPromise`.
import type * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { describeEscape, isCaughtLocally, throwWhileEvaluating } from '../../flow/throws/escaping-throws';
import { knownRejectionOf } from '../../flow/throws/rejections';
import { operatorCallWhere, type OperatorCall } from '../../recognition/calls';
import type { Project } from '../../recognition/project';

export interface Uncaught {
  readonly call: OperatorCall;
  readonly promise: ts.Node;
  /** For the message: `check throws RangeError` or `load → fetch can reject`. */
  readonly cause: string;
}

const takesPromise = ({ role, args, instead }: Operator): boolean =>
  (role === 'try' || (role === 'ok' && instead !== undefined)) && !!args?.includes('promise');

export function uncaughtByWrapperAt(project: Project, node: ts.CallExpression): Uncaught | undefined {
  const call = operatorCallWhere(project, node, takesPromise);
  const promise = call?.callbacks.find(({ slot }) => slot === 'promise')?.node;
  if (!call || !promise) return undefined;
  // A catching wrapper misses only a throw that comes before the promise exists. The other kind misses a rejection too.
  const early = call.operator.role === 'try' && !isCaughtLocally(node) && throwWhileEvaluating(project, promise);
  const cause = early ? describeEscape(early) : call.operator.role === 'ok' && knownRejectionOf(project, promise);
  return cause ? { call, promise, cause } : undefined;
}
