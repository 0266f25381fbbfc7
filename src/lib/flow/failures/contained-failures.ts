// Whether, judging by its type, a value contains a failure that someone has to handle.
import * as ts from '../../compiler';
import { isFunction, skipWrappers } from '../../compiler/syntax';
import { operatorCallAt } from '../../recognition/calls';
import { lastOperator } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { canFail, type ResultType } from '../../recognition/results';
import { containedResultsAt, resultAt, type ContainedResult } from '../../recognition/values';
import { hasOnlyDiscardableErrors } from './waivers';

export const isLazy = ({ result }: Pick<ContainedResult, 'result'>): boolean => result.carrier.timing === 'lazy';

export function hasFailure(project: Project, result: ResultType): boolean {
  return canFail(result) && !hasOnlyDiscardableErrors(project, result);
}

/** A handle, such as an Exit, may be dropped. A promise of one may not, since it is all that is left of a run. */
export function needsHandling(project: Project, { result, inPromise }: ContainedResult): boolean {
  return (!result.carrier.handle || inPromise) && hasFailure(project, result);
}

/** The lazy Result among the arguments of a call, such as a call to the project's own runner. */
export function lazyArgumentOf(project: Project, node: ts.Node): ts.Node | undefined {
  const args = ts.isCallExpression(node) ? node.arguments : [];
  return args.find((one) => !isFunction(one) && resultAt(project, one)?.carrier.timing === 'lazy');
}

/** The Result in this expression that needs handling. The outcome of a run does, though its type is that of a handle. */
export function failureAt(project: Project, node: ts.Node): ContainedResult | undefined {
  const isRun = (): boolean =>
    lastOperator(project, node)?.operator.gives === 'result' || !!lazyArgumentOf(project, node);
  const contained = containedResultsAt(project, node);
  const failure = contained.find((one) => needsHandling(project, one) || (hasFailure(project, one.result) && isRun()));
  const call = !failure && contained.length > 0 ? operatorCallAt(project, node) : undefined;
  return call?.operator.omitsErrorType && call.subject ? failureAt(project, skipWrappers(call.subject)) : failure;
}
