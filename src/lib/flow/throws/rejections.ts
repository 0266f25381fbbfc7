// Promises that can be shown to reject, given to a wrapper that takes it on trust that they never do.
import * as ts from '../../compiler';
import { definitionOf, functionOf, referencesTo, symbolOf } from '../../compiler/symbols';
import {
  skipWrappers,
  isFunction,
  memberOf,
  nameOf,
  possibleValuesOf,
  ownNodes,
  referenceText,
  returnValuesOf,
  type FunctionNode,
} from '../../compiler/syntax';
import { isPromise, typeOf } from '../../compiler/types';
import { calleeSymbols } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { describeEscape, escapesFrom, isCaughtLocally } from './escaping-throws';

/** Node's declarations. Of its promises, only those of timers always resolve. */
const NODE_TYPES = /\/(@types\/node|undici-types)\/(?!.*timers)/;

interface Search {
  readonly project: Project;
  readonly trustsUnknown: boolean;
  readonly visited: Set<ts.Node>;
}

function firstCause(nodes: readonly ts.Node[], causeAt: (node: ts.Node) => string | undefined): string | undefined {
  for (const node of nodes) {
    const cause = causeAt(node);
    if (cause) return cause;
  }
  return undefined;
}

function thrownBy(project: Project, callback: ts.Node): string | undefined {
  const [escape] = escapesFrom(project, callback, { throws: true, rejections: true }, true);
  return escape && describeEscape(escape.chain.length > 0 ? escape : { ...escape, chain: ['an inline function'] });
}

/** A rejection of a promise that the function returns, or awaits outside a `try`. */
function passedOnBy(search: Search, fn: FunctionNode): string | undefined {
  const awaited = ownNodes(fn.body)
    .filter(ts.isAwaitExpression)
    .filter((node) => !isCaughtLocally(node));
  const returned = returnValuesOf(fn).filter((node) => !ts.isAwaitExpression(skipWrappers(node)));
  return firstCause([...awaited, ...returned], (node) => causeOf(search, node));
}

function causeInFunction(search: Search, callback: ts.Node): string | undefined {
  const fn = functionOf(search.project, callback);
  const thrown = thrownBy(search.project, callback);
  const cause = thrown ?? (fn && passedOnBy(search, fn));
  return cause && !thrown && fn !== callback ? `${nameOf(callback) ?? 'a call'} → ${cause}` : cause;
}

function causeInPlatform(search: Search, call: ts.CallExpression): string | undefined {
  const { project } = search;
  const callee = skipWrappers(call.expression);
  const { object, name } = memberOf(callee) ?? {};
  const [first, second] = call.arguments.map(skipWrappers);
  const inCallback = (node: ts.Node | undefined): string | undefined => node && causeInFunction(search, node);
  if (name === 'catch') return inCallback(first);
  if (object && (name === 'then' || name === 'finally'))
    return (second ? inCallback(second) : causeOf(search, object)) ?? inCallback(first);
  if (object && nameOf(object) === 'Promise' && name !== 'reject') {
    const parts = first && ts.isArrayLiteralExpression(first) ? first.elements : call.arguments;
    return name === 'allSettled' ? undefined : firstCause(parts, (part) => causeOf(search, part));
  }
  if (name === 'map') return inCallback(first);
  return isPromise(typeOf(project, call)) ? `${referenceText(callee) ?? name} can reject` : undefined;
}

function causeAt(search: Search, node: ts.Node): string | undefined {
  const { project, visited } = search;
  if (visited.has(node)) return undefined;
  visited.add(node);
  const unknown = (): string | undefined =>
    !search.trustsUnknown && isPromise(typeOf(project, node)) ? 'may reject' : undefined;
  if (ts.isIdentifier(node)) {
    const definition = definitionOf(project, symbolOf(project, node));
    return definition && !ts.isAwaitExpression(definition) ? causeOf(search, definition) : unknown();
  }
  if (ts.isNewExpression(node) && nameOf(node.expression) === 'Promise') {
    const [executor] = node.arguments ?? [];
    const reject = executor && isFunction(executor) ? executor.parameters[1]?.name : undefined;
    const rejects = !!reject && ts.isIdentifier(reject) && referencesTo(project, reject).length > 0;
    return rejects ? 'new Promise can reject' : undefined;
  }
  if (!ts.isCallExpression(node)) return unknown();
  const callee = skipWrappers(node.expression);
  const file = calleeSymbols(project, callee)[0]?.declarations?.[0]?.getSourceFile();
  const isPlatform = !!file && (project.program.isBuiltIn(file) || NODE_TYPES.test(file.fileName));
  if (isPlatform) return causeInPlatform(search, node);
  return causeInFunction(search, callee) ?? (functionOf(project, callee) ? undefined : unknown());
}

function causeOf(search: Search, expression: ts.Node): string | undefined {
  return firstCause(possibleValuesOf(expression), (node) => causeAt(search, node));
}

/** Why the promise can reject, if the code shows it: `load → fetch can reject`. */
export const knownRejectionOf = (project: Project, promise: ts.Node): string | undefined =>
  causeOf({ project, visited: new Set(), trustsUnknown: true }, promise);

/** Whether the promise that a function returns may reject. One whose source cannot be read may. */
export const mayReject = (project: Project, callback: ts.Node): boolean =>
  !functionOf(project, callback) || !!causeInFunction({ project, visited: new Set(), trustsUnknown: false }, callback);
