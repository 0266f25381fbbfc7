// Results that are put in a local variable and then not read.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { recordPaths } from '../../flow/control/code-paths';
import { failsFunction } from '../../flow/control/failure-branches';
import type { LossContext } from '../../flow/failures/context';
import type { Loss } from '../../flow/failures/dropped-values';
import { isWaivingName } from '../../flow/failures/waivers';
import { AST_NODE_TYPES as T } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import {
  isFailureBuilt,
  isLocal,
  isPlaceholder,
  isRealRead,
  lossesOfStored,
  lossesOfWrite,
  type Reference,
  runsInOrder,
  type Variable,
  writeNode,
} from './variable-references';

export interface Unread {
  readonly loss: Loss;
  readonly name: string;
  readonly how: 'unread' | 'unreadOnSomePaths' | 'overwritten';
}

/** Expressions that cannot make a new Result. */
const PLAIN_DATA = new Set([
  T.Literal,
  T.TemplateLiteral,
  T.BinaryExpression,
  T.UnaryExpression,
  T.ObjectExpression,
  T.Identifier,
  T.MemberExpression,
]);

/** A write in a `try` block may not happen, so it hides nothing from the code after that block. */
function mayBeSkipped(write: TSESTree.Node, lastRead: number): boolean {
  for (let node = write; node.parent; node = node.parent) {
    if (node.parent.type === T.TryStatement && node.parent.block === node && node.range[1] < lastRead) return true;
  }
  return false;
}

const LOOPS = new Set([T.ForStatement, T.ForInStatement, T.ForOfStatement, T.WhileStatement, T.DoWhileStatement]);

/** Whether an assignment stands in a loop that never reads the variable. */
function isUnreadInLoop(write: TSESTree.Node, reads: readonly Reference[]): boolean {
  let loop = write.type === T.AssignmentExpression ? write.parent : undefined;
  while (loop && !LOOPS.has(loop.type)) loop = loop.parent;
  const [start, end] = loop?.range ?? [0, Infinity];
  return !reads.some(({ identifier: { range } }) => range[0] >= start && range[1] <= end);
}

/** Listeners that call `report` for each Result that is stored and not read. */
export function watchVariables(
  context: LossContext,
  file: LintedFile,
  readOnEveryPath: boolean,
  report: (unread: Unread) => void,
): TSESLint.RuleListener {
  const { project, source } = file;
  const isWatched = (variable: Variable): boolean => isLocal(variable) && !isWaivingName(variable.name);
  const variables = (source.scopeManager?.scopes ?? []).flatMap((scope) => scope.variables.filter(isWatched));
  const paths = recordPaths();

  // Paths matter only where a variable is written again, or where every path must read it.
  const needsPaths = ({ defs, references }: Variable): boolean =>
    (readOnEveryPath || defs.length > 1 || references.some((one) => one.isWrite() && !one.init)) &&
    references.some(({ writeExpr }) => !!writeExpr && !PLAIN_DATA.has(writeExpr.type));
  const watched = new Set(
    variables
      .filter(needsPaths)
      .flatMap(({ references }) => references.flatMap((one) => [one.identifier, writeNode(one)])),
  );

  function check(variable: Variable): void {
    const writes = variable.references.filter((one) => one.isWrite() && writeNode(one));
    if (writes.length === 0) return;
    const flag = (write: Reference, how: Unread['how']): void =>
      lossesOfWrite(context, file, write).forEach((loss) => report({ loss, name: variable.name, how }));
    const reads = variable.references.filter((one) => isRealRead(file, one));
    if (reads.length === 0) return writes.forEach((write) => flag(write, 'unread'));

    // A closure or a template can read the variable at any time.
    const isHere = ({ from, identifier }: Reference): boolean =>
      from.variableScope === variable.scope.variableScope && paths.isMarked(identifier) && runsInOrder(identifier);
    const isExport = ({ identifier }: Reference): boolean => identifier.parent.type === T.ExportSpecifier;
    if (!needsPaths(variable) || !reads.every(isHere) || reads.some(isExport)) return;

    const readNodes = new Set<TSESTree.Node>(reads.map(({ identifier }) => identifier));
    const lastRead = reads.reduce((last, { identifier }) => Math.max(last, identifier.range[1]), 0);
    const local = writes.filter(isHere);
    const nodes = [...readNodes, ...local.flatMap((write) => (write.isRead() ? [] : (writeNode(write) ?? [])))];
    const reachesRead = paths.searchFor({
      nodes,
      at: (node) => (readNodes.has(node) ? 'found' : mayBeSkipped(node, lastRead) ? 'go on' : 'stop'),
    });
    const missesRead = paths.searchFor({
      nodes,
      at: (node) => (readNodes.has(node) ? 'stop' : 'found'),
      isExit: (statement) => failsFunction(project, file.ts(statement)),
      findsEnd: true,
      skipsCatch: true,
    });
    for (const write of local.filter((one) => !isPlaceholder(file, one))) {
      const start = writeNode(write) as TSESTree.Node;
      const runsAgain = (): boolean => paths.searchFor({ nodes: [start], at: () => 'found', skipsCatch: true })(start);
      if (!reachesRead(start)) flag(write, 'unread');
      else if (isUnreadInLoop(start, reads) && !isFailureBuilt(file, write) && runsAgain()) flag(write, 'overwritten');
      else if (
        readOnEveryPath &&
        lossesOfWrite(context, file, write).some(({ kind }) => kind === 'dropped') &&
        missesRead(start)
      )
        flag(write, 'unreadOnSomePaths');
    }
  }

  /** A pattern that takes a Result apart, and of whose names none is read. */
  function checkPattern(node: TSESTree.VariableDeclarator): void {
    if (node.id.type === T.Identifier || !node.init) return;
    const taken = source.getDeclaredVariables(node);
    if (taken.some((one) => !isWatched(one) || one.references.some((other) => isRealRead(file, other)))) return;
    for (const loss of lossesOfStored(context, file.ts(node.init)))
      if (!loss.inArray) report({ loss, name: source.getText(node.id).replace(/\s+/g, ' '), how: 'unread' });
  }

  const mark = (node: TSESTree.Node): void => void (watched.has(node) && paths.mark(node));
  const markExit = (node: TSESTree.Node): void => void (runsInOrder(node) && paths.markExit(node));
  return {
    ...(watched.size > 0 && {
      ...paths.listeners,
      Identifier: mark,
      'VariableDeclarator:exit': mark,
      'AssignmentExpression:exit': mark,
    }),
    ...(readOnEveryPath && { 'ReturnStatement:exit': markExit, 'ExpressionStatement:exit': markExit }),
    VariableDeclaration: (node) => node.declarations.forEach(checkPattern),
    'Program:exit': () => variables.forEach(check),
  };
}
