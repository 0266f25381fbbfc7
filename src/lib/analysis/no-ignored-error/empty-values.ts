// Empty values that stand in for a failed read, and what becomes of them.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { memberValueOf } from '../../compiler/patterns';
import {
  callOfCallee,
  enclosingStatement,
  isBinary,
  isDiscarded,
  nameOf,
  outermostWrapper,
  skipAwait,
  statementsOfBranch,
} from '../../compiler/syntax';
import { canComplete } from '../../flow/control/can-complete';
import type { Tracked } from '../../flow/syntax/search';
import { someUse } from '../../flow/uses';
import { operatorCallAt } from '../../recognition/calls';
import type { Project } from '../../recognition/project';

/** `[]`, `{}`, `''`, the JSON text of one of those, or a new collection. */
function isEmptyLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  if (ts.isNewExpression(node)) return !node.arguments?.length && /^(Map|Set)$/.test(nameOf(node.expression) ?? '');
  return ts.isStringLiteralLike(node) && ['', '{}', '[]'].includes(node.text);
}

/** The empty value that an expression is, or that it makes a success of. */
function emptyValueIn(project: Project, expression: ts.Node | undefined): ts.Node | undefined {
  const node = expression && skipAwait(expression);
  if (!ts.isCallExpression(node)) return node && isEmptyLiteral(node) ? node : undefined;
  const empty = node.arguments.length === 1 ? emptyValueIn(project, node.arguments[0]) : undefined;
  return empty && operatorCallAt(project, node)?.operator.role === 'ok' ? empty : undefined;
}

/** The empty value that a branch consists of, or only returns. */
export function emptyValueOfBranch(project: Project, branch: ts.Node | undefined): ts.Node | undefined {
  if (!branch || ts.isExpression(branch)) return emptyValueIn(project, branch);
  const [only, ...rest] = statementsOfBranch(branch);
  return ts.isReturnStatement(only) && rest.length === 0 ? emptyValueIn(project, only.expression) : undefined;
}

/** A write is taken to be an awaited or yielded call whose own value is discarded. */
function isWrite(call: ts.Node): boolean {
  const { parent } = outermostWrapper(call);
  return (ts.isAwaitExpression(parent) || ts.isYieldExpression(parent)) && isDiscarded(parent);
}

/** The expression that is built from this whole value: an object or a string with it inside, or a call that takes it. */
function builtFrom(node: ts.Node): ts.Node | undefined {
  const { parent } = outermostWrapper(node);
  if (ts.isObjectLiteralElement(parent) || ts.isSpreadElement(parent) || ts.isTemplateSpan(parent))
    return parent.parent;
  return ts.isCallExpression(parent) || isBinary(parent, Kind.PlusToken) ? parent : undefined;
}

/** Whether the value, or something that is built from it, is an argument of a write. */
function reachesWrite(project: Project, start: Tracked): boolean {
  const isArgument = new Set<ts.Node>();
  return someUse(project, start, ({ kind, node, path, key }) => {
    const isValue = path.every((layer) => layer === 'list' || typeof layer === 'number');
    if (!isValue || kind === 'returned' || kind === 'moved') return undefined;
    // What is read from an empty value is missing too, as in `{ ...document.entries }`.
    if (kind === 'member' && key !== 'length' && !callOfCallee(node)) return [{ node: memberValueOf(node), path: [] }];
    const next = kind === 'member' || kind === 'container' ? callOfCallee(node) : builtFrom(node);
    if (!next) return false;
    // `write(value).pipe(...)` is a write, and `value.forEach(...)` is not.
    if (isArgument.has(node) || (ts.isCallExpression(next) && !callOfCallee(node))) isArgument.add(next);
    const receiver = ts.isPropertyAccessExpression(node) ? node.expression : undefined;
    if (receiver && isArgument.has(receiver)) isArgument.add(next);
    return (isArgument.has(next) && isWrite(next)) || [{ node: next, path: [] }];
  });
}

/** Whether a guard clause such as `if (!text) return;` reads the value, and so keeps an empty one from being written. */
function hasGuardClause(project: Project, start: Tracked): boolean {
  return someUse(project, start, ({ node, next }) => {
    if (next.length > 0) return undefined;
    const statement = enclosingStatement(node);
    return ts.isIfStatement(statement) && !canComplete(project, statement.thenStatement);
  });
}

function isEverUsed(project: Project, start: Tracked): boolean {
  return someUse(project, start, ({ kind, next }) => (next.length > 0 ? undefined : kind !== 'discarded'));
}

/** Why it is a mistake to turn a failure into this empty value: it is written somewhere, or it is not even used. */
export function misuseOfEmptyValue(
  project: Project,
  node: ts.Node,
  isAlwaysMistake: boolean,
): 'emptyValueWritten' | 'emptyValue' | undefined {
  const start = { node, path: [] };
  if (reachesWrite(project, start) && !hasGuardClause(project, start)) return 'emptyValueWritten';
  return isAlwaysMistake || !isEverUsed(project, start) ? 'emptyValue' : undefined;
}
