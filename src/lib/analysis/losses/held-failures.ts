// Whether a value holds a failure that is its holder's to deal with, judging by its type.
import * as ts from '../../compiler';
import { isFunction } from '../../compiler/syntax';
import { lastOperator } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { canFail } from '../../recognition/results';
import { containedResultsAt, resultAt, type ContainedResult } from '../../recognition/values';

export const isLazy = ({ result }: Pick<ContainedResult, 'result'>): boolean => result.carrier.timing === 'lazy';

/** A handle, such as an Exit, may be dropped. A promise of one is the only trace that a run leaves. */
export function holdsFailure({ result, inPromise }: ContainedResult): boolean {
  return canFail(result) && (!result.carrier.handle || inPromise);
}

/** The lazy Result that a call is given, as a runner of the project's own or a curried one is. */
export function lazyArgumentOf(project: Project, node: ts.Node): ts.Node | undefined {
  const args = ts.isCallExpression(node) ? node.arguments : [];
  return args.find((one) => !isFunction(one) && resultAt(project, one)?.carrier.timing === 'lazy');
}

/** The Result in this expression that can fail. The outcome of a run is one, though its type is that of a handle. */
export function failureAt(project: Project, node: ts.Node): ContainedResult | undefined {
  const isRun = (): boolean =>
    lastOperator(project, node)?.operator.gives === 'result' || !!lazyArgumentOf(project, node);
  return containedResultsAt(project, node).find((held) => holdsFailure(held) || (canFail(held.result) && isRun()));
}
