// Whether a transaction has written something by the time that its callback returns a failure.
import * as ts from '../../compiler';
import { functionOf, symbolOf, variableOf } from '../../compiler/symbols';
import {
  callOfArgument,
  callOfCallee,
  descendants,
  enclosingStatement,
  type FunctionNode,
  isFunction,
  isInside,
  memberOf,
  nameOf,
  outermostValueParent,
  outermostWrapper,
  returningFunctionOf,
  skipWrappers,
} from '../../compiler/syntax';
import type { Caller } from '../../dialects/model';
import { canComplete } from '../../flow/control/can-complete';
import { isFailureBranch } from '../../flow/control/failure-branches';
import { failureAt } from '../../flow/failures/contained-failures';
import { readsOf } from '../../flow/syntax/variables';
import { someUse } from '../../flow/uses';
import { operatorCallAt, useAsCallback } from '../../recognition/calls';
import type { Project } from '../../recognition/project';

/** The whole chain of members and calls that an expression starts, or is an argument of. */
function chainAround(node: ts.Node): ts.Node {
  let top = outermostWrapper(ts.isObjectLiteralElement(node.parent) ? node.parent.parent : node);
  top = callOfArgument(top) ?? top;
  while (!ts.isAwaitExpression(top.parent) && calleeOrObjectOf(top.parent) === top) top = outermostWrapper(top.parent);
  return top;
}

function calleeOrObjectOf(node: ts.Node): ts.Node | undefined {
  if (ts.isTaggedTemplateExpression(node)) return node.tag;
  return ts.isCallExpression(node) ? node.expression : memberOf(node)?.object;
}

/** Raw SQL that changes no rows. */
const READING_SQL = /^[\w.]*[`'"]\s*(select|show|explain|set|lock|with\b(?![^]*\b(insert|update|delete)\b))/i;

/** What the names in a chain, and the SQL that it is given, say that it does. */
function effectOfChain(chain: ts.Node, { writes, reads }: Caller): 'writes' | 'reads' | 'unknown' {
  const links: ts.Node[] = [];
  for (let node: ts.Node | undefined = skipWrappers(chain); node; node = calleeOrObjectOf(skipWrappers(node)))
    links.push(node);
  const names = links.flatMap((node) => (callOfCallee(node) && nameOf(node)) || []);
  if (names.some((name) => writes?.includes(name))) return 'writes';
  const texts = links.flatMap((node) =>
    ts.isCallExpression(node) ? node.arguments.slice(0, 1) : ts.isTaggedTemplateExpression(node) ? node.template : [],
  );
  const isRead = (name: string): boolean =>
    !!reads?.some((start) => name.startsWith(start) && !/^[a-rt-z]/.test(name.slice(start.length)));
  return names.some(isRead) || texts.some((node) => READING_SQL.test(node.getText())) ? 'reads' : 'unknown';
}

/** Whether this reference to the transaction leads to a write, here or in a function of the project. */
function leadsToWrite(project: Project, reference: ts.Node, caller: Caller): boolean {
  return someUse(project, { node: reference, path: [] }, ({ kind, node }) => {
    if (kind !== 'member' && kind !== 'whole') return kind === 'moved' && undefined;
    if (ts.isBindingElement(node)) return [{ node: node.name, path: [] }];
    const call = callOfArgument(node);
    const parameter =
      call &&
      functionOf(project, call.expression)?.parameters[call.arguments.indexOf(outermostWrapper(node) as ts.Expression)];
    const chain = chainAround(node);
    const effect = effectOfChain(chain, caller);
    // A helper that is named as a read, such as `findOrder(tx)`, is taken at its word.
    if (parameter) return effect !== 'reads' && [{ node: parameter.name, path: [] }];
    // A query or a repository that is stored without being awaited does nothing until it is used.
    if (effect !== 'writes' && ts.isVariableDeclaration(chain.parent)) return [{ node: chain, path: [] }];
    // The calls on a stored query mostly refine it, so there only the listed methods count.
    const isStored = ts.isVariableDeclaration(
      symbolOf(project, memberOf(node)?.object ?? node)?.valueDeclaration ?? node,
    );
    const isCall = ts.isCallLikeExpression(skipWrappers(chain));
    return effect === 'writes' || (effect === 'unknown' && isCall && !isStored && !!caller.reads);
  });
}

/** Whether the code can go on from a write to a return that comes later in the text. */
function reaches(project: Project, write: ts.Node, returned: ts.Node): boolean {
  for (let node = enclosingStatement(write); !isInside(returned, node); node = node.parent) {
    const isOtherBranch =
      ts.isIfStatement(node.parent) && node === node.parent.thenStatement && isInside(returned, node.parent);
    if (isOtherBranch || (ts.isStatement(node) && !canComplete(project, node))) return false;
  }
  return true;
}

/** Whether a failure is returned because of what this write gave, as in `if (!updated) return err(...)`. */
function isCausedBy(project: Project, write: ts.Node, returned: ts.Node): boolean {
  const statement = enclosingStatement(write);
  const attempt = ts.findAncestor(returned, ts.isCatchClause)?.parent;
  // In `write().andThen(() => charge())`, only a failure that is built on the spot can be about the write.
  if (isInside(returned, statement))
    return isInside(write, returned) || operatorCallAt(project, returned)?.operator.role === 'err';
  if (attempt && isInside(write, attempt)) return true;
  const guard = ts.findAncestor(returned, ts.isIfStatement)?.expression ?? returned;
  const names = descendants(statement, (node) => !ts.isExpression(node)).filter(ts.isVariableDeclaration);
  return names.some(({ name }) =>
    readsOf(project, name).some((read) => isInside(read, guard) || isInside(read, returned)),
  );
}

/** The steps inside a returned chain or generator that can fail by themselves. */
function failingStepsIn(project: Project, returned: ts.Node): ts.Node[] {
  return descendants(returned).filter((node) => {
    if (!ts.isCallExpression(node))
      return !isFunction(node) && useAsCallback(project, node, ({ role }) => role === 'flat-map')?.slot === 'value';
    const isStep = !!returningFunctionOf(node) || ts.isYieldExpression(outermostValueParent(node).parent);
    return node !== returned && isStep && !!failureAt(project, node) && !mayFollowFailureIn(project, node, returned);
  });
}

/** Whether a step only runs after an earlier one has failed, as the callback of `orElse` does. */
function mayFollowFailureIn(project: Project, step: ts.Node, chain: ts.Node): boolean {
  return !!ts.findAncestor(step, (node) => (node === chain ? 'quit' : isFailureBranch(project, node)));
}

/** `callback` takes the transaction as its first parameter. A write that fails, or matches no row, changes nothing. */
export function followsWrite(project: Project, callback: FunctionNode, returned: ts.Node, caller: Caller): boolean {
  const transaction = callback.parameters[0]?.name;
  const references = transaction ? readsOf(project, transaction) : [];
  const isRollback = (reference: ts.Node): boolean =>
    !!caller.rollback &&
    memberOf(reference.parent)?.name === caller.rollback &&
    reference.end <= returned.pos &&
    isInside(returned, enclosingStatement(reference).parent);
  if (references.some(isRollback)) return false;

  const follows = (failure: ts.Node, reference: ts.Node): boolean =>
    // A Result in a variable had already failed when it was stored there.
    reference.end <= (failure === returned ? (variableOf(project, failure) ?? failure) : failure).pos &&
    reaches(project, reference, failure) &&
    !isCausedBy(project, reference, failure);
  const failures = [returned, ...failingStepsIn(project, returned)];
  return references.some(
    (reference) => failures.some((one) => follows(one, reference)) && leadsToWrite(project, reference, caller),
  );
}
