// The expressions that produce the Result which some code is looking at. Finding them seldom needs types.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { memberOf } from '../../compiler/syntax';
import { inheritAwait, placesOf, syntaxSourcesOf } from '../../flow/syntax/backward';
import { sourcesOf, stepBefore } from '../../flow/sources';
import { search, type Path, type Tracked } from '../../flow/syntax/search';
import { mayCall } from '../../recognition/calls';
import { linkAt } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { containedResultsAt } from '../../recognition/values';

/** The calls and yields that a value comes from. A parameter or a field has none, since its owner has to handle it. */
export function originsOf(project: Project, expression: ts.Node, start: Path): Tracked[] {
  const origins: Tracked[] = [];
  search(placesOf(expression, start), (at) => {
    const { node, path, afterSteps } = at;
    // Each `await` of a stored query sends it again, and so produces a Result of its own.
    const isSent =
      !!at.isAwaited &&
      ts.isAwaitExpression(node.parent) &&
      ts.isIdentifier(node) &&
      containedResultsAt(project, node).some(({ query }) => query);
    const isMade = isSent || afterSteps !== undefined || ts.isCallExpression(node) || ts.isYieldExpression(node);
    const step = isBindingName(node) && afterSteps === undefined ? sourcesOf : syntaxSourcesOf;
    const sources = afterSteps === undefined && !isSent ? step(project, at) : undefined;
    if (sources?.every((one) => one.path[0] !== 'function')) return inheritAwait(at, sources);
    if (isMade && !path.includes('settled') && !path.includes('err')) origins.push(at);
    return false;
  });
  return origins;
}

/** Whether a value, or the start of the chain that it ends, was awaited, yielded or run. */
export function isFromAsyncWork(project: Project, origin: Tracked): boolean {
  return !!search([origin], (at) => {
    const { node, afterSteps } = at;
    if (at.isAwaited || ts.isYieldExpression(node)) return true;
    if (afterSteps !== undefined) {
      const call = (stepBefore(project, at) ?? linkAt(project, node)?.steps[0])?.call;
      return !!call && call.carrier.timing !== 'eager';
    }
    if (!ts.isCallExpression(node)) return syntaxSourcesOf(project, at) ?? false;
    const receiver = memberOf(node.expression)?.object;
    return (
      mayCall(project, node, ({ role }) => role === 'run') ||
      (!!receiver && isChain(project, node) && placesOf(receiver))
    );
  });
}

const isChain = (project: Project, call: ts.CallExpression): boolean => mayCall(project, call, () => true);
