// Whether a promise can reject. The search runs back from the promise to the calls that it waits for.
import * as ts from '../../compiler';
import { definitionOf, functionOf, referencesTo, symbolOf } from '../../compiler/symbols';
import { isFunction, nameOf, ownNodes, referenceText, returnValuesOf, skipWrappers } from '../../compiler/syntax';
import { promisedType, typeOf } from '../../compiler/types';
import { calleeSymbols } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { placesOf, returnedBy, syntaxSourcesOf } from '../syntax/backward';
import { builtInAt, type BuiltInCall } from '../syntax/built-ins';
import { search, type Tracked } from '../syntax/search';
import { describeEscape, escapesFrom, isCaughtLocally } from './escaping-throws';

/** Node's declarations. Of its promises, only those of timers always resolve. */
const NODE_TYPES = /\/(@types\/node|undici-types)\/(?!.*timers)/;

/** Why the promise here can reject, or else the promises that it waits for. `undefined` means that its source is unknown. */
type RejectionStep = string | readonly Tracked[] | undefined;

function stepIntoFunction(project: Project, callback: ts.Node): RejectionStep {
  const [escape] = escapesFrom(project, callback, { throws: true, rejections: true }, true);
  if (escape) return describeEscape(escape.chain.length > 0 ? escape : { ...escape, chain: ['an inline function'] });
  const fn = functionOf(project, callback);
  if (!fn) return undefined;
  const awaited = ownNodes(fn.body).filter((node) => ts.isAwaitExpression(node) && !isCaughtLocally(node));
  const returned = returnValuesOf(fn).filter((node) => !ts.isAwaitExpression(skipWrappers(node)));
  return [...awaited, ...returned].flatMap((node) => placesOf(node));
}

function stepIntoBuiltIn({ name, input, callbacks, takesList }: BuiltInCall): RejectionStep {
  const handlesRejection = name === 'catch' || name === 'Promise.allSettled' || callbacks.length > 1;
  const waitsForInput = !handlesRejection && (!takesList || name.startsWith('Promise.'));
  return [...(waitsForInput ? placesOf(input) : []), ...callbacks.map((callback) => returnedBy(callback, []))];
}

function stepBack(project: Project, at: Tracked): RejectionStep {
  const { node } = at;
  if (at.path[0] === 'function') return stepIntoFunction(project, node);
  if (ts.isArrayLiteralExpression(node) || ts.isSpreadElement(node)) return syntaxSourcesOf(project, at);
  if (ts.isIdentifier(node)) {
    const definition = definitionOf(project, symbolOf(project, node));
    return definition && !ts.isAwaitExpression(definition) ? placesOf(definition) : undefined;
  }
  if (ts.isNewExpression(node) && nameOf(node.expression) === 'Promise') {
    const [executor] = node.arguments ?? [];
    const reject = executor && isFunction(executor) ? executor.parameters[1]?.name : undefined;
    return ts.isIdentifier(reject) && referencesTo(project, reject).length > 0 ? 'new Promise can reject' : [];
  }
  if (!ts.isCallExpression(node)) return undefined;
  // A dynamic import fails only in a broken build, which is not what a handler around it is for.
  if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return [];
  const builtIn = builtInAt(project, node);
  if (builtIn) return stepIntoBuiltIn(builtIn);
  const callee = skipWrappers(node.expression);
  const file = calleeSymbols(project, callee)[0]?.declarations?.[0]?.getSourceFile();
  if (!file || !(project.program.isBuiltIn(file) || NODE_TYPES.test(file.fileName)))
    return functionOf(project, callee) ? [returnedBy(callee, [])] : stepIntoFunction(project, callee);
  return isThenable(project, node) ? `${referenceText(callee) ?? nameOf(callee)} can reject` : [];
}

const isThenable = (project: Project, node: ts.Node): boolean => !!promisedType(project, typeOf(project, node));

/** Why the promise can reject, if the code shows it: `load → fetch can reject`. */
export function knownRejectionOf(project: Project, promise: ts.Node): string | undefined {
  const callChains = new Map<ts.Node, string>();
  let cause: string | undefined;
  search(placesOf(promise), (at) => {
    const step = stepBack(project, at) ?? [];
    const chain = callChains.get(at.node) ?? '';
    if (typeof step === 'string') return !!(cause = chain + step);
    const isNamedFunction = at.path[0] === 'function' && !isFunction(at.node);
    for (const { node } of step)
      callChains.set(node, isNamedFunction ? `${chain}${nameOf(at.node) ?? 'a call'} → ` : chain);
    return step;
  });
  return cause;
}

/** Whether the promise that a function returns may reject. One whose source cannot be read may. */
export function mayReject(project: Project, callback: ts.Node): boolean {
  const found = search([returnedBy(callback, [])], (at) => {
    const step = stepBack(project, at);
    return typeof step === 'string' || (step ?? (at.node === callback || isThenable(project, at.node)));
  });
  return !!found;
}
