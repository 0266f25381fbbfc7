// Which throws escape a piece of code, directly or through the project's own functions.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { operatorCallAt, useAsCallback } from '../../recognition/calls';
import { cached, type Project } from '../../recognition/project';
import { functionOf, isInProject, symbolOf } from '../../compiler/symbols';
import { isErrorObject, promisedType, returnTypesOf, typeOf, typeText } from '../../compiler/types';
import {
  skipWrappers,
  isAsync,
  isFunction,
  nameOf,
  ownNodes,
  ownStatements,
  referenceText,
  returningFunctionOf,
  skipBind,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import { knownThrow } from './known-throwers';
import { neverReturns } from '../control/can-complete';
import { isUnreachable } from '../control/never-guards';

/** How many calls deep a throw is looked for. */
const MAX_CALL_DEPTH = 8;

/** Which of a function's ways of failing reach the code in question. */
export interface Exposure {
  readonly throws: boolean;
  readonly rejections: boolean;
}

export interface Escape {
  /** The `throw`, or the call that leads to one. */
  readonly node: ts.Node;
  /** The functions on the way, outermost first. */
  readonly chain: readonly string[];
  /** The type that is thrown, or the empty string. */
  readonly thrown: string;
  /** Where a `throw` statement was found: the type itself, and the function that contains the statement. */
  readonly type?: ts.Type;
  readonly thrower?: FunctionNode;
}

function isCaught(node: ts.Node, root: ts.Node): boolean {
  for (let inner = node; inner !== root; inner = inner.parent) {
    if (ts.isTryStatement(inner.parent) && inner.parent.tryBlock === inner && inner.parent.catchClause) return true;
  }
  return false;
}

/** Whether a `try` in the same function catches what this node throws. */
export function isCaughtLocally(node: ts.Node): boolean {
  return isCaught(node, ts.findAncestor(node.parent, isFunction) ?? node.getSourceFile());
}

const uncaughtThrows = cached((_, fn: FunctionNode): ts.ThrowStatement[] =>
  ownStatements(fn.body).filter((node): node is ts.ThrowStatement => ts.isThrowStatement(node) && !isCaught(node, fn)),
);

/** Whether the function has a `throw` of its own that may escape. It needs no types. */
export function hasThrow(project: Project, fn: FunctionNode): boolean {
  return uncaughtThrows(project, fn).length > 0;
}

/** In `throw yield* failure` the generator is never resumed. The `throw` only tells the compiler so. */
function failsFirst(project: Project, { expression }: ts.ThrowStatement): boolean {
  return ts.isYieldExpression(skipWrappers(expression)) && neverReturns(project, expression);
}

/** The function's own `throw` statements that can run and that it does not catch. */
export const ownThrowsOf = cached((project, fn: FunctionNode): ts.ThrowStatement[] =>
  uncaughtThrows(project, fn).filter((node) => !failsFirst(project, node) && !isUnreachable(project, node)),
);

function ownEscapes(project: Project, thrower: FunctionNode): Escape[] {
  return ownThrowsOf(project, thrower).map((node) => {
    const type = typeOf(project, node.expression);
    return { node, chain: [], thrown: isErrorObject(type) ? typeText(project, type) : '', type, thrower };
  });
}

/** The calls that run with `root`. A library's operators are left to the rules that know them. */
const callsIn = cached((project, root: ts.Node): Invocation[] =>
  ownNodes(root).filter(
    (node): node is Invocation =>
      ts.isNewExpression(node) || (ts.isCallExpression(node) && !operatorCallAt(project, node)),
  ),
);

const calleeOf = cached((project, call: Invocation): FunctionNode | undefined => {
  const isSuper = call.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (ts.isCallExpression(call) && !isSuper) return functionOf(project, call.expression);
  const constructors = typeOf(project, call.expression)
    .getConstructSignatures()
    .map(({ declaration }) => declaration?.parent);
  const owner = constructors.find((node) => !!node && ts.isClassLike(node));
  const body = owner?.members.find(
    (member): member is ts.ConstructorDeclaration & FunctionNode =>
      ts.isConstructorDeclaration(member) && isFunction(member),
  );
  return body && isInProject(project, body) ? body : undefined;
});

/** Async functions and generators fail later, for whoever awaits or runs them. */
const failsLater = (fn: FunctionNode): boolean => isAsync(fn) || !!fn.asteriskToken;
const isExposed = (fn: FunctionNode, exposure: Exposure): boolean =>
  failsLater(fn) ? exposure.rejections : exposure.throws;

function exposureOf(call: Invocation, owner: FunctionNode, exposure: Exposure): Exposure {
  const throws = isExposed(owner, exposure) && !isCaught(call, owner);
  const { parent } = outermostWrapper(call);
  const isWaitedFor = ts.isAwaitExpression(parent) || (ts.isYieldExpression(parent) && !!parent.asteriskToken);
  return { throws, rejections: isWaitedFor ? throws : exposure.rejections && returningFunctionOf(call) === owner };
}

function labelOf(callee: ts.Node): string {
  const node = skipBind(callee);
  return (
    referenceText(node)?.replace(/^this\./, '') ?? nameOf(node) ?? (isFunction(node) ? 'an inline function' : 'a call')
  );
}

interface Visit {
  readonly callee: ts.Node;
  readonly call: Invocation | undefined;
  readonly exposure: Exposure;
}

type Throw = Omit<Escape, 'node'>;

function declaredThrow(project: Project, { callee, call, exposure }: Visit): string | undefined {
  const thrown = knownThrow(project, callee, call && [...(call.arguments ?? [])]);
  if (thrown === undefined) return undefined;
  const isLater = returnTypesOf(project, typeOf(project, callee)).some((type) => promisedType(project, type));
  return (isLater ? exposure.rejections : exposure.throws) ? thrown : undefined;
}

/** The answers of `throwInside`, by exposure and depth. They make the search linear in the size of the call graph. */
const knownThrowsIn = cached<FunctionNode, Map<string, Throw | undefined>>(() => new Map());

function throwInside(project: Project, fn: FunctionNode, exposure: Exposure, depth: number): Throw | undefined {
  const known = knownThrowsIn(project, fn);
  const key = `${exposure.throws} ${exposure.rejections} ${depth}`;
  if (known.has(key)) return known.get(key);
  let found: Throw | undefined;
  for (const call of callsIn(project, fn.body))
    found ??= throwAtDepth(project, { callee: call.expression, call, exposure: exposureOf(call, fn, exposure) }, depth);
  known.set(key, found);
  return found;
}

/** The first throw that is at most this many calls below the callee. */
function throwAtDepth(project: Project, visit: Visit, depth: number): Throw | undefined {
  const { callee, call, exposure } = visit;
  if (!exposure.throws && !exposure.rejections) return undefined;
  const fn = call ? calleeOf(project, call) : functionOf(project, callee);
  const own = fn && isExposed(fn, exposure) ? ownEscapes(project, fn)[0] : undefined;
  const thrown = own?.thrown ?? (symbolOf(project, callee) && declaredThrow(project, visit));
  let found: Throw | undefined;
  if (thrown === undefined) found = fn && depth > 0 ? throwInside(project, fn, exposure, depth - 1) : undefined;
  else if (!call || !isUnreachable(project, call)) found = { ...own, chain: [], thrown };
  return found && { ...found, chain: [`${ts.isNewExpression(call) ? 'new ' : ''}${labelOf(callee)}`, ...found.chain] };
}

/** Searches one call deeper at a time, so that the chain is the shortest. */
function firstThrow(project: Project, start: Visit): Throw | undefined {
  let found: Throw | undefined;
  for (let depth = 0; !found && depth < MAX_CALL_DEPTH; depth += 1) found = throwAtDepth(project, start, depth);
  return found;
}

function throughCall(project: Project, call: Invocation, exposure: Exposure): Escape[] {
  const found = firstThrow(project, { callee: call.expression, call, exposure });
  return found ? [{ ...found, node: call }] : [];
}

/** Whether the call helps to make the promise that a catching wrapper takes. Its throws are that wrapper's matter. */
function feedsWrapper(project: Project, call: Invocation, owner: FunctionNode): boolean {
  for (let node: ts.Node = call; node !== owner && !ts.isStatement(node); node = node.parent) {
    if (useAsCallback(project, node)?.slot === 'promise') return true;
  }
  return false;
}

/** The throws that escape a callback: those in an inline one, or the first that a named one has. */
export function escapesFrom(project: Project, callback: ts.Node, exposure: Exposure, followCalls: boolean): Escape[] {
  if (isFunction(callback)) {
    const own = isExposed(callback, exposure) ? ownEscapes(project, callback) : [];
    const calls = followCalls ? callsIn(project, callback.body) : [];
    const isNew = (call: Invocation): boolean =>
      !ts.findAncestor(call, (node) => (node === callback ? 'quit' : ts.isThrowStatement(node)));
    const followed = calls
      .filter(isNew)
      .flatMap((call) => throughCall(project, call, exposureOf(call, callback, exposure)));
    return [...own, ...followed.filter(({ node }) => !feedsWrapper(project, node as Invocation, callback))];
  }
  if (followCalls) {
    const found = firstThrow(project, { callee: callback, call: undefined, exposure });
    return found ? [{ ...found, node: callback }] : [];
  }
  const fn = functionOf(project, callback);
  const [first] = fn && isExposed(fn, exposure) ? ownEscapes(project, fn) : [];
  return first ? [{ ...first, node: callback, chain: [labelOf(callback)] }] : [];
}

/** The first throw that can happen while an expression is being evaluated. */
export function throwWhileEvaluating(project: Project, expression: ts.Node): Escape | undefined {
  for (const call of callsIn(project, expression)) {
    const [found] = throughCall(project, call, {
      throws: true,
      rejections: ts.isAwaitExpression(outermostWrapper(call).parent),
    });
    if (found) return found;
  }
  return undefined;
}

/** `normalize → check throws RangeError` */
export function describeEscape({ chain, thrown }: Escape): string {
  return `${chain.join(' → ')} throws ${thrown}`.trim();
}
