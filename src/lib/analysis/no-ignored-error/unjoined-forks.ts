// Lazy work that is started in the background and can fail, while its handle is dropped.
import * as ts from '../../compiler';
import { skipAwait } from '../../compiler/syntax';
import type { Operator } from '../../dialects/model';
import type { LossContext } from '../../flow/failures/context';
import { hasFailure } from '../../flow/failures/contained-failures';
import { isLostAt } from '../../flow/failures/lost-failures';
import { inputOf } from '../../flow/sources';
import type { OperatorCall } from '../../recognition/calls';
import { chainEndingIn, inputResultOf } from '../../recognition/chains';
import type { ResultType } from '../../recognition/results';
import { resultAt } from '../../recognition/values';

const isFork = ({ gives }: Operator): boolean => gives === 'handle';

/** `expression` is that of a statement, so its value is dropped. */
export function unjoinedForkAt(
  context: LossContext,
  expression: ts.Node,
): { call: OperatorCall; result: ResultType } | undefined {
  const { project } = context;
  const value = skipAwait(expression);
  const node = ts.isYieldExpression(value) && value.expression ? skipAwait(value.expression) : value;
  const call = chainEndingIn(project, node, isFork)?.call;
  // A fork that is itself lazy and is not yielded never starts, which no-unhandled-result reports.
  if (!call || (node === value && resultAt(project, node))) return undefined;
  const result = inputResultOf(project, call);
  const input = result && hasFailure(project, result) ? inputOf(project, call, ['err']) : undefined;
  return result && input && isLostAt(context, [input]) ? { call, result } : undefined;
}
