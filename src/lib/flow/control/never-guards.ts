// Code that is there to prove that it cannot run: `default: assertNever(error)` and its relatives.
import * as ts from '../../compiler';
import { comparisonsOfSwitch, isExhaustive } from '../../compiler/missing-cases';
import { declaredTypesOf } from '../../compiler/declared-types';
import type { Project } from '../../recognition/project';
import { isNever, symbolType, typeOf } from '../../compiler/types';
import { ownNodes, statementsOf } from '../../compiler/syntax';
import { alwaysHolds, canComplete } from './can-complete';

const isNeverKeyword = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.NeverKeyword;

function isNeverAssertion(project: Project, node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node) || ts.isSatisfiesExpression(node)) return isNeverKeyword(node.type);
  if ((!ts.isCallExpression(node) && !ts.isNewExpression(node)) || !node.arguments?.length) return false;
  // A cast takes the proof away.
  if (node.arguments.some((argument) => ts.isAsExpression(argument) && isNeverKeyword(argument.type))) return false;
  if (node.typeArguments?.some(isNeverKeyword) && node.typeArguments.length === 1) return true;
  const signatures = declaredTypesOf(project, node.expression).flatMap((type) => [
    ...type.getCallSignatures(),
    ...type.getConstructSignatures(),
  ]);
  return (
    signatures.length > 0 &&
    signatures.every(({ parameters }) => parameters.some((one) => isNever(symbolType(project, one))))
  );
}

export function neverAssertionsIn(project: Project, code: readonly ts.Node[]): ts.Node[] {
  return code.flatMap(ownNodes).filter((node) => isNeverAssertion(project, node));
}

/** Whether the statements claim that some value is `never`, whether or not the claim holds. */
export function assertsNever(project: Project, statements: readonly ts.Node[]): boolean {
  return statements.some((statement) => ownNodes(statement).some((node) => isNeverAssertion(project, node)));
}

function mentionsNever(project: Project, root: ts.Node): boolean {
  return ownNodes(root).some((node) => {
    const isValue = ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
    return isValue && isNever(typeOf(project, node));
  });
}

/** How many statements before a `throw` are searched for the proof that it cannot run. */
const GUARD_REACH = 3;

/** Whether the types say that this statement or call never runs. */
export function isUnreachable(project: Project, site: ts.Node): boolean {
  const statement = ts.findAncestor(
    site,
    (node) =>
      !!node.parent && (!!statementsOf(node.parent) || ts.isIfStatement(node.parent) || ts.isFunctionLike(node.parent)),
  );
  if (!statement) return false;
  const siblings = statementsOf(statement.parent) ?? [];
  const index = siblings.indexOf(statement as ts.Statement);
  const before = siblings.slice(Math.max(0, index - GUARD_REACH), Math.max(0, index));
  const isBranching = (node: ts.Node): boolean => ts.isIfStatement(node) || ts.isSwitchStatement(node);
  if (before.some((node) => isBranching(node) && !canComplete(project, node))) return true;
  const isPlain = (node: ts.Node): boolean => ts.isVariableStatement(node) || ts.isExpressionStatement(node);
  if (assertsNever(project, [...before.filter(isPlain), site]) || mentionsNever(project, site)) return true;

  const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
  const owner = branch.parent;
  if (ts.isIfStatement(owner)) return owner.elseStatement === branch && alwaysHolds(project, owner.expression);
  if (ts.isDefaultClause(owner)) return isExhaustive(project, comparisonsOfSwitch(owner.parent.parent));
  return ts.isFunctionLike(owner) && owner.parameters.some(({ type }) => isNeverKeyword(type));
}
