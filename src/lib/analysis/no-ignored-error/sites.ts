// The places where a failure may be ignored. They are found by syntax and names, so that most code needs no types.
import * as ts from '../../compiler';
import { elementsOf, isPattern, keyOfBinding } from '../../compiler/patterns';
import { variableOf } from '../../compiler/symbols';
import { equalityOf, isLogical, isNot, memberOf, skipWrappers } from '../../compiler/syntax';
import { vocabulary } from '../../dialects/structural';
import { destructuredGuardOf, guardOf } from '../../recognition/guards';
import { perProject, type Project } from '../../recognition/project';
import { includedClientsOf } from '../../recognition/results';
import type { IgnoredErrorContext } from './ignored-failures';

const valueKeys = perProject((project) => {
  const listed = project.dialects.flatMap(({ carriers }) => carriers.flatMap(({ fields }) => fields?.ok ?? []));
  const included = includedClientsOf(project).flatMap(({ values, carrier }) => [...values, carrier.fields?.ok]);
  return new Set([...vocabulary.fields.ok, ...listed, ...included, 'count', '0', '1']);
});

/** Whether some kind of Result keeps its value under this key. */
export const isValueKey = (project: Project, key: string): boolean => valueKeys(project).has(key);

function testsIn(condition: ts.Node): ts.Node[] {
  const node = skipWrappers(condition);
  if (isNot(node)) return testsIn(node.operand);
  return isLogical(node) ? [...testsIn(node.left), ...testsIn(node.right)] : [node];
}

/** The pattern that declares the name in a test such as `error` or `error === null`. */
function patternTestedBy(project: Project, test: ts.Node): ts.Node | undefined {
  const flagOwner =
    /^(ok|length)$/.test(memberOf(test)?.name ?? '') && destructuredGuardOf(project, test)
      ? memberOf(test)?.object
      : undefined;
  const declaration = variableOf(project, equalityOf(test)?.left ?? flagOwner ?? test)?.parent;
  return ts.isBindingElement(declaration) && ts.isIdentifier(declaration.name) ? declaration.parent : undefined;
}

/** Whether a pattern could take the value out of a Result. */
export function mayTakeValue({ project, checkOwnFunctions }: IgnoredErrorContext, pattern: ts.Node): boolean {
  if (checkOwnFunctions) return isPattern(pattern);
  return (
    ts.isObjectBindingPattern(pattern) &&
    elementsOf(pattern).some((one) => isValueKey(project, keyOfBinding(one) ?? ''))
  );
}

/** The Results, or the patterns for them, that an `if`, a `switch`, a `?:`, an `&&` or an `||` tests. */
export function subjectsOfGuard(project: Project, node: ts.Node): ts.Node[] {
  if (ts.isSwitchStatement(node))
    return node.caseBlock.clauses.length < 3 ? [memberOf(skipWrappers(node.expression))?.object ?? []].flat() : [];
  const condition = ts.isConditionalExpression(node) ? node.condition : ts.isIfStatement(node) ? node.expression : node;
  return testsIn(isLogical(node) ? node.left : condition).flatMap(
    (test) => patternTestedBy(project, test) ?? guardOf(project, test)?.subject ?? [],
  );
}
