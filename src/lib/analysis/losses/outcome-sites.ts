// The places where a failure may be ignored, found by syntax and names so that most code needs no types.
import * as ts from '../../compiler';
import { variableOf } from '../../compiler/symbols';
import { skipWrappers, equalityOf, isNot, memberOf } from '../../compiler/syntax';
import { vocabulary } from '../../dialects/structural';
import { keyOfBinding } from '../../recognition/fields';
import { guardOf } from '../../recognition/guards';
import { perProject, type Project } from '../../recognition/project';
import { isBareExit, isLogical, statementsIn } from './idle-guards';
import type { Reach } from '../no-ignored-error/ignored-failures';
import { elementsOf, isPattern } from './uses';

const valueWords = perProject((project) => {
  const listed = project.dialects.flatMap(({ carriers }) => carriers.flatMap(({ fields }) => fields?.ok ?? []));
  return new Set([...vocabulary.fields.ok, ...listed, 'count', '0', '1']);
});

/** Whether some Result keeps its value under this key. */
export const isValueWord = (project: Project, key: string): boolean => valueWords(project).has(key);

function testsIn(condition: ts.Node): ts.Node[] {
  const node = skipWrappers(condition);
  if (isNot(node)) return testsIn(node.operand);
  return isLogical(node) ? [...testsIn(node.left), ...testsIn(node.right)] : [node];
}

/** The pattern that gave the name in a test such as `error` or `error === null`. */
function patternTestedBy(project: Project, test: ts.Node): ts.Node | undefined {
  const declaration = variableOf(project, equalityOf(test)?.left ?? test)?.parent;
  return ts.isBindingElement(declaration) ? declaration.parent : undefined;
}

/** Whether a pattern could take only the value of a Result that is judged for that. */
export function mayTakeValue(project: Project, pattern: ts.Node, { checkOwnFunctions }: Reach): boolean {
  if (checkOwnFunctions) return isPattern(pattern);
  return (
    ts.isObjectBindingPattern(pattern) &&
    elementsOf(pattern).some((one) => isValueWord(project, keyOfBinding(one) ?? ''))
  );
}

/** The Results that an `if`, or a `switch`, `&&` or `||` in its place, tests while it has nothing to do on one side. */
export function subjectsOfIdle(project: Project, node: ts.Node, { checkBareExits }: Reach): ts.Node[] {
  if (ts.isSwitchStatement(node))
    return node.caseBlock.clauses.length < 3 ? [memberOf(skipWrappers(node.expression))?.object ?? []].flat() : [];
  const isIdle = (branch: ts.Node | undefined): boolean =>
    !branch || statementsIn(branch).every((one) => checkBareExits && isBareExit(one));
  const mayBeIdle = ts.isIfStatement(node) && (isIdle(node.elseStatement) || isIdle(node.thenStatement));
  const condition = mayBeIdle ? node.expression : isLogical(node) && node.left;
  if (!condition) return [];
  // After a branch that ends by leaving, the rest of the block is the other branch.
  const last = mayBeIdle && !node.elseStatement ? statementsIn(node.thenStatement).at(-1) : undefined;
  const leaves = ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last);
  if (leaves && !(checkBareExits && isBareExit(last))) return [];
  return testsIn(condition).flatMap((test) => patternTestedBy(project, test) ?? guardOf(project, test)?.subject ?? []);
}
