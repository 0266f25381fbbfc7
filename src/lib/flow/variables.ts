// Results that are put in a local variable and then not read.
import { AST_NODE_TYPES as T, TSESLint, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { LintedFile } from '../linted-file';
import type { Project } from '../recognition/project';
import { knownTrack } from '../recognition/results';
import { variableOf } from '../recognition/symbols';
import { eventualResultAt, holdingsAt, narrowedTrack } from '../recognition/values';
import { carriedTo, isAssignment, outcomesOf, pathOf, settled } from '../syntax';
import { neverReturns } from './completion';
import { lossesIn, type Loss } from './losses';
import { recordPaths } from './paths';
import { holdsFailure, isSeen } from './seen';

type Variable = TSESLint.Scope.Variable;
type Reference = TSESLint.Scope.Reference;

export interface Unread {
  readonly loss: Loss;
  readonly name: string;
  readonly how: 'never' | 'onSomePaths';
}

interface Options {
  readonly allow: readonly string[];
  readonly readOnEveryPath: boolean;
}

const PLAIN_DATA = new Set([
  T.Literal,
  T.TemplateLiteral,
  T.BinaryExpression,
  T.UnaryExpression,
  T.ObjectExpression,
  T.Identifier,
  T.MemberExpression,
]);

/** Whether only this file's code can read the variable, and its name does not say that it is unused. */
function isLocal({ name, defs: [definition], eslintUsed, scope }: Variable & { eslintUsed?: boolean }): boolean {
  if (!definition || eslintUsed || name.startsWith('_') || scope.type === TSESLint.Scope.ScopeType.global) return false;
  if (definition.type !== TSESLint.Scope.DefinitionType.Variable)
    return definition.type === TSESLint.Scope.DefinitionType.Parameter;
  // Svelte's `{@const}` is a declaration without a `kind`.
  return definition.parent?.parent?.type !== T.ExportNamedDeclaration && !definition.parent?.kind?.includes('using');
}

/** The declarator or assignment whose end is the moment that the write happens. */
function writeNode({ identifier }: Reference): TSESTree.Node | undefined {
  let node: TSESTree.Node = identifier;
  while (node.parent?.type === T.ArrayPattern) node = node.parent;
  const { parent } = node;
  if (parent?.type === T.VariableDeclarator) return parent.init && parent.id === node ? parent : undefined;
  return parent?.type === T.AssignmentExpression && parent.left === node && parent.parent.type === T.ExpressionStatement
    ? parent
    : undefined;
}

function failsPath(project: Project, statement: ts.Node): boolean {
  if (ts.isExpressionStatement(statement)) return neverReturns(project, statement.expression);
  if (!ts.isReturnStatement(statement) || !statement.expression) return false;
  return outcomesOf(statement.expression).every((node) => {
    const result = eventualResultAt(project, node);
    return neverReturns(project, node) || (result ? knownTrack(result) : narrowedTrack(project, node)) === 'err';
  });
}

/** A write in a `try` block may not happen, so it hides nothing from the code after that block. */
function mayBeSkipped(write: TSESTree.Node, lastRead: number): boolean {
  for (let node = write; node.parent; node = node.parent) {
    if (node.parent.type === T.TryStatement && node.parent.block === node && node.range[1] < lastRead) return true;
  }
  return false;
}

/** Svelte's markup and `$:` statements run whenever what they read changes, wherever they are written. */
function runsInOrder({ parent }: TSESTree.Node): boolean {
  const type: string = parent?.type ?? '';
  return !parent || type === 'SvelteScriptElement' || (!type.startsWith('Svelte') && runsInOrder(parent));
}

/** Listeners that call `report` for each Result that is stored and not read. */
export function watchVariables(
  file: LintedFile,
  { allow, readOnEveryPath }: Options,
  report: (unread: Unread) => void,
): TSESLint.RuleListener {
  const { project, source } = file;
  const variables = (source.scopeManager?.scopes ?? []).flatMap((scope) => scope.variables.filter(isLocal));
  const byDeclaration = new Map(variables.map((variable) => [variable.identifiers[0] as TSESTree.Node, variable]));
  const paths = recordPaths();

  /** `const b = a` is a read of `a` only if `b` is read. */
  function isRealRead(reference: Reference, depth = 0): boolean {
    if (!reference.isRead()) return false;
    const { type } = reference.identifier.parent ?? {};
    if (
      type !== T.VariableDeclarator &&
      type !== T.AwaitExpression &&
      type !== T.AssignmentExpression &&
      type !== T.ConditionalExpression &&
      type !== T.TSAsExpression
    )
      return true;
    const node = file.ts(reference.identifier) as ts.Node | undefined;
    const parent = node && carriedTo(node).parent;
    const target =
      parent &&
      (ts.isVariableDeclaration(parent)
        ? parent.name
        : isAssignment(parent) && ts.isExpressionStatement(parent.parent) && parent.left);
    const declaration = target && target !== node && variableOf(project, target);
    const alias = declaration && file.has(declaration) ? byDeclaration.get(file.es(declaration)) : undefined;
    return !alias || depth > 8 || alias.references.some((other) => isRealRead(other, depth + 1));
  }

  function lossesOf(reference: Reference): Loss[] {
    const value = reference.writeExpr && file.ts(reference.writeExpr);
    if (!value) return [];
    if (reference.identifier.parent?.type !== T.ArrayPattern) {
      return lossesIn(project, value, allow).filter(({ node, kind }) => kind !== 'tested' && !pathOf(node));
    }
    const node = file.ts(reference.identifier);
    const held = holdingsAt(project, node).find((one) => holdsFailure([one]));
    return held && !pathOf(settled(value)) && !isSeen({ project, allow, depth: 0 }, value)
      ? [{ ...held, node, kind: 'dropped' }]
      : [];
  }

  // Paths matter only where a variable is written again, or where every path must read it.
  const needsPaths = ({ references }: Variable): boolean =>
    (readOnEveryPath || references.some((one) => one.isWrite() && !one.init)) &&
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
      lossesOf(write).forEach((loss) => report({ loss, name: variable.name, how }));
    const reads = variable.references.filter((one) => isRealRead(one));
    if (reads.length === 0) return writes.forEach((write) => flag(write, 'never'));

    // A closure or a template can read the variable at any time.
    const isHere = ({ from, identifier }: Reference): boolean =>
      from.variableScope === variable.scope.variableScope && paths.isMarked(identifier) && runsInOrder(identifier);
    if (
      !needsPaths(variable) ||
      !reads.every(isHere) ||
      reads.some(({ identifier }) => identifier.parent.type === T.ExportSpecifier)
    )
      return;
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
      isExit: (statement) => failsPath(project, file.ts(statement)),
      findsEnd: true,
    });
    for (const write of local) {
      const start = writeNode(write) as TSESTree.Node;
      if (!reachesRead(start)) flag(write, 'never');
      else if (readOnEveryPath && lossesOf(write).some(({ kind }) => kind === 'dropped') && missesRead(start))
        flag(write, 'onSomePaths');
    }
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
    'Program:exit': () => variables.forEach(check),
  };
}
