// Calls that keep only the successes of a list of Results.
import * as ts from '../../compiler';
import { variableOf } from '../../compiler/symbols';
import { isBinary, isFunction, returnValuesOf, skipWrappers } from '../../compiler/syntax';
import type { BuiltInCall } from '../../flow/syntax/built-ins';
import { guardOf } from '../../recognition/guards';
import { operatorAt } from '../../recognition/operators';
import type { Project } from '../../recognition/project';

/** Whether this is `filter(isOk)`, `filter((one) => one.isOk())` or `flatMap((one) => (one.isOk() ? [...] : []))`. */
export function keepsOnlySuccesses(project: Project, { name, callbacks: [callback] }: BuiltInCall): boolean {
  if (!callback || (name !== 'filter' && name !== 'flatMap')) return false;
  if (!isFunction(callback)) return operatorAt(project, callback)?.operator.role === 'is-ok';
  const [returned, ...others] = returnValuesOf(callback).map(skipWrappers);
  if (!returned || others.length > 0 || (ts.isBlock(callback.body) && callback.body.statements.length > 1))
    return false;

  const isEmptyList = (node: ts.Node): boolean => ts.isArrayLiteralExpression(node) && node.elements.length === 0;
  const proves = (condition: ts.Node, track: string): boolean => {
    const test = skipWrappers(condition);
    if (track === 'ok' && isBinary(test, ts.SyntaxKind.AmpersandAmpersandToken))
      return proves(test.left, track) || proves(test.right, track);
    const guard = guardOf(project, test);
    return guard?.track === track && variableOf(project, skipWrappers(guard.subject)) === callback.parameters[0]?.name;
  };
  if (name === 'filter') return proves(returned, 'ok');
  if (!ts.isConditionalExpression(returned)) return false;
  return isEmptyList(returned.whenFalse)
    ? proves(returned.condition, 'ok')
    : isEmptyList(returned.whenTrue) && proves(returned.condition, 'err');
}
