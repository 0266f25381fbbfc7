// Calls that a test expects to throw, and that therefore give no Result.
import * as ts from '../../compiler';
import { callOfArgument, enclosingFunction, nameOf, outermostValueParent, statementsOf } from '../../compiler/syntax';
import { vocabulary } from '../../dialects/structural';

/** The names in `assert.rejects(...)`, or in `expect(...).toThrow()` after the call. */
function namesAround(assertion: ts.CallExpression): string[] {
  const names = [nameOf(assertion.expression) ?? ''];
  for (let node = assertion.parent; names[0] === 'expect' && ts.isPropertyAccessExpression(node); node = node.parent)
    names.push(node.name.text);
  return names;
}

/** Whether this is given to such an assertion, or is the last thing that a callback of one does. */
export function isExpectedToThrow(node: ts.Node): boolean {
  const outer = outermostValueParent(node);
  const fn = enclosingFunction(node);
  const isLast = !!fn && (fn.body === outer || statementsOf(fn.body)?.at(-1) === outer.parent);
  const assertion = callOfArgument(outer) ?? (isLast ? callOfArgument(fn) : undefined);
  const names = assertion ? namesAround(assertion) : [];
  return names.some((name) => vocabulary.throwAssertions.test(name)) && !names.includes('not');
}
