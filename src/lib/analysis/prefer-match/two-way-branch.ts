// An `if`/`else` or a ternary that does what a match call does.
import * as ts from '../../compiler';
import type { Track } from '../../dialects/model';
import { operatorCallAt } from '../../recognition/calls';
import { conventionalOperator } from '../../recognition/conventional-operators';
import { guardOf } from '../../recognition/guards';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { knownTrack, type ResultType } from '../../recognition/results';
import { declarationOf, isReassigned, isWritten, variableOf } from '../../compiler/symbols';
import { isAssignable, typeOf } from '../../compiler/types';
import {
  skipParentheses,
  skipWrappers,
  callOfCallee,
  descendants,
  enclosingFunction,
  isAssignment,
  keyOf,
  memberOf,
  ownNodes,
  ownStatements,
  referenceText,
  outermostWrapper,
} from '../../compiler/syntax';
import { canComplete } from '../../flow/control/can-complete';
import { knownThrow } from '../../flow/throws/known-throwers';
import { isMovable } from './movable-to-callback';
import { namingIn, type Naming } from './payload-name';

export interface Branch {
  readonly body: ts.Node;
  /** The expressions that the handler's parameter stands in for. */
  readonly reads: readonly ts.Node[];
  /** The expressions that give its value. There are none if it is only run for its effects. */
  readonly values: readonly ts.Node[];
  readonly naming: Naming | undefined;
}

export interface TwoWay extends Record<Track, Branch> {
  readonly node: ts.IfStatement | ts.ConditionalExpression;
  readonly subject: ts.Node;
  readonly result: ResultType;
}

/** The read of the value or the error that this mention of the Result is part of. */
function readAt(project: Project, mention: ts.Node, { carrier }: ResultType, track: Track): ts.Node | undefined {
  let access = mention.parent;
  while (ts.isParenthesizedExpression(access)) access = access.parent;
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  if (track === 'err' && carrier.wholeFailure) return callOfCallee(access) ? undefined : mention;
  const call = callOfCallee(access);
  if (!call)
    return access.name.text === carrier.fields?.[track] &&
      !isWritten(access) &&
      !ts.isTaggedTemplateExpression(access.parent)
      ? access
      : undefined;
  const isUnwrap =
    call.arguments.length === 0 &&
    operatorCallAt(project, call)?.operator.role === (track === 'ok' ? 'unwrap' : 'unwrap-error');
  return isUnwrap ? call : undefined;
}

/** A handler gets the payload once, at its start. That is the same only if the Result cannot change before a read. */
function isUnchangedUntilRead(project: Project, subject: ts.Node, body: ts.Node, reads: readonly ts.Node[]): boolean {
  const variable = variableOf(project, subject);
  if (variable && !isReassigned(project, variable)) return true;
  for (let node = subject; memberOf(node); node = skipWrappers(memberOf(node)?.object ?? node)) {
    const declaration = declarationOf(project, node);
    if (!declaration || ts.isAccessor(declaration)) return false;
  }
  const own = ownNodes(body);
  const last = reads.at(-1)?.pos ?? 0;
  const mayChange = (node: ts.Node): boolean =>
    ts.isIterationStatement(node) ||
    ((ts.isCallLikeExpression(node) || isAssignment(node)) && node.end <= last && !reads.includes(node));
  return reads.every((read) => own.includes(read)) && !own.some(mayChange);
}

function valuesOf(project: Project, body: ts.Node): ts.Node[] | undefined {
  if (!ts.isStatement(body) && !ts.isBlock(body)) return [body];
  const returns = ownStatements(body).filter(ts.isReturnStatement);
  const values = returns.flatMap(({ expression }) => expression ?? []);
  if (returns.length === 0) return canComplete(project, body) ? [] : undefined;
  return values.length === returns.length && !canComplete(project, body) ? values : undefined;
}

/** Whether nothing in the branch can be expected to throw. */
function cannotThrow(project: Project, { body, reads }: Branch): boolean {
  return ownNodes(body).every((node) => {
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return !ts.isThrowStatement(node);
    const role = operatorCallAt(project, node)?.operator.role;
    if (reads.includes(node) || role === 'ok' || role === 'err') return true;
    const isStandard =
      isBuiltInCallee(project, node.expression) || referenceText(node.expression)?.startsWith('console.');
    return isStandard && knownThrow(project, node.expression) === undefined && !node.arguments?.some(ts.isFunctionLike);
  });
}

/** Whether a branch may throw in a library whose match call wraps that error in a panic. */
export const changesThrow = (project: Project, { result, ok, err }: TwoWay): boolean =>
  !!result.carrier.panics && !(cannotThrow(project, ok) && cannotThrow(project, err));

function branchOf(
  project: Project,
  body: ts.Node,
  subject: ts.Node,
  result: ResultType,
  track: Track,
): Branch | undefined {
  const path = referenceText(subject);
  let root = subject;
  for (let member = memberOf(root); member; member = memberOf(root)) root = skipWrappers(member.object);
  const all = descendants(body);
  // Without the `if`, the Result is no longer narrowed, so the payload must be all that the branch takes from it.
  const mentions = all.filter(
    (node) =>
      node === skipWrappers(node) && referenceText(node) === path && (node.parent as ts.NamedDeclaration).name !== node,
  );
  const isShorthand = (node: ts.Node): boolean => ts.isShorthandPropertyAssignment(node) && node.name.text === path;
  const isShadowed = (node: ts.Node): boolean =>
    (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node) || ts.isFunctionLike(node)) &&
    (keyOf(node) === referenceText(root) ||
      (referenceText(root) === 'this' && ts.isFunctionLike(node) && !ts.isArrowFunction(node)));
  const reads = mentions.map((mention) => readAt(project, mention, result, track));
  if (
    !reads[0] ||
    !reads.every((read) => !!read) ||
    all.some((node) => isShorthand(node) || isShadowed(node) || ts.isTypeQueryNode(node))
  )
    return undefined;

  const payload = (track === 'ok' ? result.values : result.errors)[0];
  const isAsDeclared =
    reads[0] === mentions[0] || (!!payload && isAssignable(project, payload, typeOf(project, reads[0])));
  const values = valuesOf(project, body);
  const isSafe =
    isAsDeclared &&
    isUnchangedUntilRead(project, subject, body, reads) &&
    isMovable(project, body, (node) => reads.includes(node));
  return values && isSafe ? { body: skipParentheses(body), reads, values, naming: namingIn(body, reads) } : undefined;
}

/** The operators of a Result are written with `if`, and `match` itself cannot be written any other way. */
function definesOperator(node: ts.Node, { file }: ResultType): boolean {
  for (let fn = enclosingFunction(node); fn && file === node.getSourceFile(); fn = enclosingFunction(fn)) {
    if (conventionalOperator(keyOf(fn) ?? keyOf(outermostWrapper(fn).parent as ts.NamedDeclaration) ?? '')) return true;
  }
  return false;
}

function testAndBranchesOf(
  node: ts.IfStatement | ts.ConditionalExpression,
): [test: ts.Node, yes: ts.Node, no: ts.Node] | undefined {
  if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse];
  const isInChain = ts.isIfStatement(node.parent) && node.parent.elseStatement === node;
  return node.elseStatement && !ts.isIfStatement(node.elseStatement) && !isInChain
    ? [node.expression, node.thenStatement, node.elseStatement]
    : undefined;
}

export function twoWayAt(project: Project, node: ts.IfStatement | ts.ConditionalExpression): TwoWay | undefined {
  const [test, yes, no] = testAndBranchesOf(node) ?? [];
  const guard = test && guardOf(project, test);
  if (!guard || guard.isLoose || !yes || !no) return undefined;
  const { result, track } = guard;
  const subject = skipParentheses(guard.subject);
  const isPlainName = descendants(subject).every(
    (part) =>
      ts.isIdentifier(part) ||
      ts.isParenthesizedExpression(part) ||
      part.kind === ts.SyntaxKind.ThisKeyword ||
      (ts.isPropertyAccessExpression(part) && !part.questionDotToken),
  );
  const isOneResult =
    result.isWhole &&
    result.members.length <= 2 &&
    result.values.length === 1 &&
    result.errors.length === 1 &&
    !knownTrack(result);
  if (
    !isPlainName ||
    referenceText(subject) === 'this' ||
    !isOneResult ||
    result.carrier.timing !== 'eager' ||
    definesOperator(node, result)
  )
    return undefined;

  const ok = branchOf(project, track === 'ok' ? yes : no, subject, result, 'ok');
  const err = ok && branchOf(project, track === 'ok' ? no : yes, subject, result, 'err');
  return ok && err && (ok.values.length === 0) === (err.values.length === 0)
    ? { node, subject, result, ok, err }
    : undefined;
}
