// Whether a transaction has written something by the time that its callback returns a failure.
import * as ts from '../../compiler';
import { functionOf, variableOf } from '../../compiler/symbols';
import {
  callOfArgument,
  callOfCallee,
  descendants,
  enclosingStatement,
  isInside,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import { canComplete } from '../../flow/control/can-complete';
import { readsOf } from '../../flow/syntax/variables';
import { someUse } from '../../flow/uses';
import type { Project } from '../../recognition/project';

/** Whether this reference to the transaction leads to one of the methods that write, here or in a function of the project. */
function leadsToWrite(project: Project, reference: ts.Node, writes: readonly string[]): boolean {
  return someUse(project, { node: reference, path: [] }, ({ kind, node, key = '' }) => {
    if (kind === 'member') return (writes.includes(key) && !!callOfCallee(node)) || [{ node, path: [] }];
    if (kind !== 'whole') return kind === 'moved' && undefined;
    const call = callOfArgument(node);
    const index = call?.arguments.indexOf(outermostWrapper(node) as ts.Expression) ?? -1;
    const next = call ? functionOf(project, call.expression)?.parameters[index]?.name : callOfCallee(node);
    return next ? [{ node: next, path: [] }] : false;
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
  if (isInside(returned, statement) || (attempt && isInside(write, attempt))) return true;
  const guard = ts.findAncestor(returned, ts.isIfStatement)?.expression ?? returned;
  const names = descendants(statement, (node) => !ts.isExpression(node)).filter(ts.isVariableDeclaration);
  return names.some(({ name }) =>
    readsOf(project, name).some((read) => isInside(read, guard) || isInside(read, returned)),
  );
}

/** `callback` takes the transaction as its first parameter. A write that fails, or matches no row, changes nothing. */
export function followsWrite(
  project: Project,
  callback: FunctionNode,
  returned: ts.Node,
  writes: readonly string[],
): boolean {
  const transaction = callback.parameters[0]?.name;
  // A Result in a variable had already failed when it was stored there.
  const failure = variableOf(project, returned) ?? returned;
  return (transaction ? readsOf(project, transaction) : []).some(
    (reference) =>
      reference.end <= failure.pos &&
      reaches(project, reference, returned) &&
      !isCausedBy(project, reference, returned) &&
      leadsToWrite(project, reference, writes),
  );
}
