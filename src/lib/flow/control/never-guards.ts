// Code that is written never to run, such as `default: assertNever(error)`.
import * as ts from '../../compiler';
import { declaredTypesOf } from '../../compiler/declared-types';
import { comparisonsOfSwitch, isExhaustive } from '../../compiler/missing-cases';
import { descendants, nameOf, ownNodes, statementsOf } from '../../compiler/syntax';
import { isNever, symbolType, typeOf } from '../../compiler/types';
import type { Project } from '../../recognition/project';
import { alwaysHolds, canComplete } from './can-complete';

const isNeverKeyword = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.NeverKeyword;

/** Whether the node compiles only when some value has the type `never`. */
function isNeverAssertion(project: Project, node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node) || ts.isSatisfiesExpression(node)) return isNeverKeyword(node.type);
  if ((!ts.isCallExpression(node) && !ts.isNewExpression(node)) || !node.arguments?.length) return false;
  // `assertNever(value as never)` compiles for any value.
  if (node.arguments.some((argument) => ts.isAsExpression(argument) && isNeverKeyword(argument.type))) return false;
  if (node.typeArguments?.length === 1 && isNeverKeyword(node.typeArguments[0])) return true;
  const signatures = declaredTypesOf(project, node.expression).flatMap((type) => [
    ...type.getCallSignatures(),
    ...type.getConstructSignatures(),
  ]);
  return (
    signatures.length > 0 &&
    signatures.every(({ parameters }) => parameters.some((one) => isNever(symbolType(project, one))))
  );
}

/** It is anchored at the start, so that `hostUnreachable()` does not match. */
const UNREACHABLE_NAME =
  /^(assert|throw|expect|ensure|should)?_?(unreachable|never|not_?reached|panic|absurd|impossible|exhaustive(ness)?)(Case|Check|Guard|Happen|Code)?(Error)?$/i;

/** `unreachable()`, `panic('...')` or `new Error('unreachable')`. */
function isNamedUnreachable(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
  const name = nameOf(node.expression) ?? '';
  const [message] = node.arguments ?? [];
  return UNREACHABLE_NAME.test(name) || (name === 'Error' && /^['"`]unreachable\b/i.test(message?.getText() ?? ''));
}

const isConditional = (node: ts.Node): boolean =>
  ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isConditionalExpression(node) || ts.isFunctionLike(node);

/** Whether the code says, outside any condition of its own, that it cannot run. The claim may be wrong. */
export function claimsUnreachable(project: Project, code: readonly ts.Node[]): boolean {
  return code
    .flatMap((root) => descendants(root, (node) => !isConditional(node)))
    .some((node) => isNamedUnreachable(node) || isNeverAssertion(project, node));
}

function usesNeverValue(project: Project, root: ts.Node): boolean {
  return ownNodes(root).some((node) => {
    const isValue = ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
    return isValue && isNever(typeOf(project, node));
  });
}

/** Whether the types prove that this statement or call never runs. */
export function isUnreachable(project: Project, site: ts.Node): boolean {
  const statement = ts.findAncestor(
    site,
    (node) =>
      !!node.parent && (!!statementsOf(node.parent) || ts.isIfStatement(node.parent) || ts.isFunctionLike(node.parent)),
  );
  if (!statement) return false;
  const siblings = statementsOf(statement.parent) ?? [];
  const before = siblings.slice(0, Math.max(0, siblings.indexOf(statement as ts.Statement)));
  if (before.some((node) => isConditional(node) && !canComplete(project, node))) return true;
  const unconditional = [...before, site].flatMap((root) => descendants(root, (node) => !isConditional(node)));
  if (unconditional.some((node) => isNeverAssertion(project, node)) || usesNeverValue(project, site)) return true;

  const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
  const owner = branch.parent;
  if (ts.isIfStatement(owner)) return owner.elseStatement === branch && alwaysHolds(project, owner.expression);
  if (ts.isDefaultClause(owner)) return isExhaustive(project, comparisonsOfSwitch(owner.parent.parent));
  return ts.isFunctionLike(owner) && owner.parameters.some(({ type }) => isNeverKeyword(type));
}
