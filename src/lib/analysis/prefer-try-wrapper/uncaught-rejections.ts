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
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { calleeSymbols } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { describeEscape, escapesFrom, isCaughtLocally } from '../../flow/throws/escaping-throws';

export interface Rejection {
  readonly call: OperatorCall;
  /** Such as `load → fetch can reject`. */
  readonly cause: string;
}

/** How many functions and variables deep a rejection is looked for. */
const MAX_DEPTH = 8;

/** Node's declarations. Of its promises, only those of timers always resolve. */
const NODE_TYPES = /\/(@types\/node|undici-types)\/(?!.*timers)/;

interface Search {
  readonly project: Project;
  readonly depth: number;
  readonly visited: Set<ts.Node>;
}

const deeper = (search: Search): Search => ({ ...search, depth: search.depth + 1 });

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
  return firstCause([...awaited, ...returned], (node) => causeOf(deeper(search), node));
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
  const inCallback = (node: ts.Node | undefined): string | undefined => node && causeInFunction(deeper(search), node);
  if (name === 'catch') return inCallback(first);
  if (object && (name === 'then' || name === 'finally'))
    return (second ? inCallback(second) : causeOf(deeper(search), object)) ?? inCallback(first);
  if (object && nameOf(object) === 'Promise' && name !== 'reject') {
    const parts = first && ts.isArrayLiteralExpression(first) ? first.elements : call.arguments;
    return name === 'allSettled' ? undefined : firstCause(parts, (part) => causeOf(deeper(search), part));
  }
  if (name === 'map') return inCallback(first);
  return isPromise(typeOf(project, call)) ? `${referenceText(callee) ?? name} can reject` : undefined;
}

function causeAt(search: Search, node: ts.Node): string | undefined {
  const { project, depth, visited } = search;
  if (depth > MAX_DEPTH || visited.has(node)) return undefined;
  visited.add(node);
  if (ts.isIdentifier(node)) {
    const definition = definitionOf(project, symbolOf(project, node));
    return definition && !ts.isAwaitExpression(definition) ? causeOf(deeper(search), definition) : undefined;
  }
  if (ts.isNewExpression(node) && nameOf(node.expression) === 'Promise') {
    const [executor] = node.arguments ?? [];
    const reject = executor && isFunction(executor) ? executor.parameters[1]?.name : undefined;
    const rejects = !!reject && ts.isIdentifier(reject) && referencesTo(project, reject).length > 0;
    return rejects ? 'new Promise can reject' : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = skipWrappers(node.expression);
  const file = calleeSymbols(project, callee)[0]?.declarations?.[0]?.getSourceFile();
  const isPlatform = !!file && (project.program.isBuiltIn(file) || NODE_TYPES.test(file.fileName));
  return isPlatform ? causeInPlatform(search, node) : causeInFunction(search, callee);
}

function causeOf(search: Search, expression: ts.Node): string | undefined {
  return firstCause(possibleValuesOf(expression), (node) => causeAt(search, node));
}

/** A wrapper that runs a function, as `Effect.promise` does, is how a library says that a rejection is a defect. */
const trustsPromise = ({ role, args, instead }: Operator): boolean =>
  role === 'ok' && args?.[0] === 'promise' && instead !== undefined;

export function rejectionAt(project: Project, node: ts.CallExpression): Rejection | undefined {
  const call = mayCall(project, node, trustsPromise) ? operatorCallAt(project, node) : undefined;
  const [promise] = call && trustsPromise(call.operator) ? call.args : [];
  const cause = promise && causeOf({ project, depth: 0, visited: new Set() }, promise);
  return call && cause ? { call, cause } : undefined;
}
