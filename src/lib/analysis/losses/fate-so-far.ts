// The fate of the failures in an expression if its value goes no further: the search runs back to where they arose.
import * as ts from '../../compiler';
import { isSource } from '../../dialects/model';
import { operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { lastOperator, linkAt, linksOf, type Link, type Step } from '../../recognition/chains';
import { isHandledByCall } from '../../recognition/clients';
import type { Project } from '../../recognition/project';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';
import { dialectOf } from '../../recognition/libraries';
import { calleeSymbols } from '../../recognition/operators';
import {
  definitionOf,
  functionOf,
  isExported,
  isWritten,
  referencesTo,
  symbolOf,
  variableOf,
} from '../../compiler/symbols';
import type { Suppliers } from '../../compiler/pass-through';
import { returnTypesOf, typeOf } from '../../compiler/types';
import { containedResultsAt, containedResultsOfType, resultAt, type ContainedResult } from '../../recognition/values';
import {
  skipWrappers,
  callOfCallee,
  isFunction,
  memberOf,
  possibleValuesOf,
  ownNodes,
  referenceText,
  returnValuesOf,
  skipAwait,
} from '../../compiler/syntax';
import { calleeCanFail } from './callee-can-fail';
import { acts } from './callback-acts';
import { showsOutcome } from './callback-parameters';
import { deeper, worstOf, type Fate, type Search } from './fate';
import { failureAt, holdsFailure, isLazy, lazyArgumentOf } from './held-failures';
import { supplyOf } from './suppliers';
import { isAllowed, isWaived } from './waivers';

/** Past this depth a failure counts as seen. */
const MAX_DEPTH = 12;

/** `passes` means that a step neither sees the failures before it nor adds any that are lost. */
type Verdict = Fate | 'passes';

/** The fate of a failure that a function is declared to return, when nothing looks at it. */
export function fateOfCall(search: Search, callee: ts.Node, held?: ContainedResult): Fate {
  if (isWaived(search, { callee })) return 'waived';
  if (held?.result.carrier.handle) {
    // A handle is the outcome of a run only where the function can be seen to run something.
    const fn = functionOf(search.project, callee);
    return fn ? fateOfReturns(deeper(search), fn) : 'seen';
  }
  return search.readCallees && !calleeCanFail(search.project, callee) ? 'impossible' : 'lost';
}

/** The fate of what a callback returns. With `passesOn`, a failure that it builds on the spot is the one it was given. */
function fateOfReturns(search: Search, callback: ts.Node, passesOn = false): Fate {
  const { project } = search;
  const fn = isFunction(callback) || passesOn ? functionOf(project, callback) : undefined;
  if (fn !== callback && isWaived(search, { callee: callback })) return 'waived';
  if (fn?.asteriskToken) return 'lost';
  if (fn) {
    const isNew = (node: ts.Node): boolean => !passesOn || operatorCallAt(project, node)?.operator.role !== 'err';
    return worstOf(returnValuesOf(fn).flatMap(possibleValuesOf).filter(isNew), (node) =>
      fateSoFar(deeper(search), node),
    );
  }
  const type = typeOf(project, callback);
  const returned = returnTypesOf(project, type);
  if (returned.length === 0) return containedResultsOfType(project, type).some(holdsFailure) ? 'lost' : 'impossible';
  const held = returned.flatMap((one) => containedResultsOfType(project, one)).find(holdsFailure);
  return held ? fateOfCall(search, callback, held) : 'impossible';
}

/** A helper of the project's own, such as `logFailure(result)`, that looks at a Result and hands it back. */
function inspectsArgument(search: Search, callee: ts.Node, isResult: (index: number) => boolean): boolean {
  const { project } = search;
  const fn = functionOf(project, callee);
  const parameters = fn?.parameters.filter((_, index) => isResult(index)).map(({ name }) => name) ?? [];
  const returned = fn && parameters.length > 0 ? returnValuesOf(fn).flatMap(possibleValuesOf) : [];
  const isHandedBack = (node: ts.Node): boolean => {
    const start = variableOf(project, skipAwait(linksOf(project, node).at(-1)?.input ?? node));
    return parameters.some((parameter) => parameter === start);
  };
  return returned.length > 0 && returned.every((node) => isHandedBack(node) && !isLost(deeper(search), node));
}

/** A runner fails with what its body yields. Its type says that it can, so something that is yielded does. */
function fateOfGenerator(search: Search, { operator, callbacks: [body] }: OperatorCall): Fate {
  const { project } = search;
  if (!body || !isFunction(body.node)) return 'lost';
  const yielded = ownNodes(body.node.body).flatMap((node) => (ts.isYieldExpression(node) && node.expression) || []);
  const fate = worstOf([...yielded, ...(operator.flattens ? returnValuesOf(body.node) : [])], (node) =>
    yieldableErrorOf(project, typeOf(project, node)) ? 'lost' : fateSoFar(deeper(search), node),
  );
  return fate === 'impossible' ? 'lost' : fate;
}

function judgeOperator(search: Search, call: OperatorCall): Verdict {
  const { operator, callbacks, isPartial } = call;
  const { role } = operator;
  const onError = callbacks.filter(({ node, slot }) =>
    slot === 'result' ? !isFunction(node) || node.parameters.length > 0 : slot === 'error' || slot === 'mapper',
  );
  const isActedOn = onError.length > 0 && onError.every(({ node }) => acts(search.project, node));
  if (role === 'combine') return worstOf(call.args, (argument) => fateSoFar(deeper(search), argument));
  if (callbacks.some(({ node, slot }) => slot === 'other' && isLost(deeper(search), node))) return 'lost';
  if (role === 'ok' && operator.flattens) return 'lost';
  if (role === 'ok' || role === 'die') return 'impossible';
  if (role === 'generator') return fateOfGenerator(search, call);
  if (isSource(role)) return role === 'try' && isActedOn ? 'seen' : 'lost';
  if (role === 'filter' || role === 'flatten' || role === 'unwrap' || role === 'fallback') return 'lost';
  const isTap = role === 'tap' || role === 'tap-error';
  if (operator.catches === true && callbacks.length > 0 && !isTap && !call.isConventional) return 'lost';

  const joinsChain = operator.flattens || role === 'flat-map' || role === 'recover' || role === 'match';
  if (joinsChain && callbacks.some(({ node, slot }) => fateOfReturns(search, node, slot === 'error') === 'lost'))
    return 'lost';
  if (role === 'match' || (isActedOn && !isPartial)) return 'seen';
  return role === 'tap-error' &&
    !isPartial &&
    onError.some(({ node }) => isFunction(node) && isWaived(search, { idle: node }))
    ? 'waived'
    : 'passes';
}

/** Whether a library declares this function and its dialect does not list it, as with a retry or a span. */
function isUnlisted(project: Project, callee: ts.Node): boolean {
  const file = calleeSymbols(project, skipWrappers(callee))[0]?.valueDeclaration?.getSourceFile();
  return !!file && !!dialectOf(project, file);
}

function fateOfSupply(search: Search, { values, callbacks }: Suppliers): Fate {
  return worstOf([...values, ...callbacks], (one) =>
    values.includes(one) ? fateSoFar(deeper(search), one) : fateOfReturns(search, one),
  );
}

function judgeStep(search: Search, { node, call }: Step): Verdict {
  if (call) return judgeOperator(search, call);
  if (isWaived(search, { callee: node })) return 'waived';
  if (inspectsArgument(search, node, (index) => index === 0)) return 'seen';
  const [callee, ...args] = ts.isCallExpression(node) ? [node.expression, ...node.arguments] : [node];
  const addsNone =
    isUnlisted(search.project, callee) && args.every((one) => fateOfReturns(search, skipWrappers(one)) !== 'lost');
  return addsNone ? 'passes' : 'lost';
}

function judgeSteps(search: Search, steps: readonly Step[]): Verdict {
  for (const step of steps.toReversed()) {
    const verdict = judgeStep(search, step);
    if (verdict !== 'passes') return verdict;
  }
  return 'passes';
}

/** The fate of the failures that come out of some steps of a chain. */
export function fateAfter(search: Search, { input, steps }: Link): Fate {
  const verdict = judgeSteps(search, steps);
  return verdict === 'passes' ? fateSoFar(deeper(search), input) : verdict;
}

/** A variable is still there after it is dropped, so what counts is whether anything else looks at it. */
function fateOfVariable(search: Search, node: ts.Identifier): Fate {
  const { project } = search;
  if (isWaived(search, { name: node.text })) return 'waived';
  const variable = variableOf(project, node);
  if (!variable || isExported(variable.parent)) return 'seen';
  const values = [definitionOf(project, symbolOf(project, node)) ?? []].flat();
  const isOpen = values.length === 0;
  for (const other of referencesTo(project, variable)) {
    const push = memberOf(other.parent)?.name === 'push' ? callOfCallee(other.parent) : undefined;
    if (push) values.push(...push.arguments);
    else if (other !== node && !isWritten(other) && !ts.findAncestor(other, ts.isTypeQueryNode)) return 'seen';
  }
  return isOpen ? 'lost' : worstOf(values, (value) => fateSoFar(deeper(search), value));
}

/** What a `yield*` or a run gives has the failures of its chain only if that chain ends in a conversion. */
export function fateOfSuccess(search: Search, held: Pick<ContainedResult, 'result'> | undefined, given: Link): Fate {
  const link = given.steps.length > 0 ? given : linkAt(search.project, skipWrappers(given.input));
  if (link?.steps.at(-1)?.call?.operator.role === 'convert') return fateAfter(search, link);
  if (held?.result.carrier.handle) return 'seen';
  const made = skipWrappers(given.input);
  return isWaived(search, { callee: ts.isCallExpression(made) ? made.expression : made }) ? 'waived' : 'lost';
}

/** The fate of a call that is no link of a chain. */
function fateOfSource(search: Search, node: ts.CallExpression, held: ContainedResult | undefined): Fate {
  const { project } = search;
  const { arguments: args, expression: callee } = node;
  if (isAllowed(search, callee)) return 'waived';
  const source = operatorCallAt(project, node);
  if (source) {
    const verdict = judgeOperator(search, source);
    return verdict === 'passes' ? 'lost' : verdict;
  }
  if (isHandledByCall(project, node)) return 'seen';
  const run = held?.result.carrier.handle ? lazyArgumentOf(project, node) : undefined;
  if (run) return fateSoFar(deeper(search), run);
  const isResult = args.map((argument) => !isFunction(argument) && containedResultsAt(project, argument).length > 0);
  if (isResult.includes(true) && inspectsArgument(search, callee, (index) => !!isResult[index])) return 'seen';

  const supply = supplyOf(project, node);
  if (supply === 'held' || (!supply && showsOutcome(project, node))) return 'seen';
  if (!supply && isUnlisted(project, callee)) {
    const given = args.map(skipWrappers);
    const receiver = memberOf(skipWrappers(callee))?.object;
    const fate = fateOfSupply(search, {
      values: [
        ...(receiver && resultAt(project, receiver) ? [receiver] : []),
        ...given.filter((_, index) => isResult[index]),
      ],
      callbacks: given.filter((_, index) => !isResult[index]),
    });
    return fate === 'impossible' ? 'lost' : fate;
  }
  const supplied = supply && fateOfSupply(search, supply);
  return supplied && supplied !== 'lost' ? supplied : fateOfCall(search, callee, held);
}

/** `isPure` says that the value has only been converted, which is pointless whoever else reads it. */
function fateOfStart(search: Search, node: ts.Node, held: ContainedResult | undefined, isPure: () => boolean): Fate {
  const { project } = search;
  if (ts.isCallExpression(node)) return fateOfSource(search, node, held);
  if (ts.isYieldExpression(node))
    return node.expression ? fateOfSuccess(search, held, { input: node.expression, steps: [] }) : 'seen';
  if (ts.isNewExpression(node)) return 'lost';
  if (ts.isTaggedTemplateExpression(node)) return fateOfCall(search, node.tag);
  // A query is sent anew by each `await`, as a lazy value is run anew.
  if (referenceText(node) && held?.query) return isHandledByCall(project, node) ? 'seen' : 'lost';
  if (referenceText(node) && held && isLazy(held)) {
    // Each run of a lazy value has an outcome of its own, which its other users cannot see.
    if (isWaived(search, { callee: node })) return 'waived';
    const definition = definitionOf(project, symbolOf(project, node));
    return definition ? fateSoFar(deeper(search), definition) : 'lost';
  }
  // An async Result may keep its promise in a field, to be awaited by that name.
  const owner = memberOf(node)?.object;
  if (owner && resultAt(project, owner)?.carrier.timing === 'async') return fateSoFar(deeper(search), owner);
  if (isPure()) return 'lost';
  return ts.isIdentifier(node) ? fateOfVariable(search, node) : 'seen';
}

function fateOfOutcome(search: Search, end: ts.Node): Fate {
  const { project } = search;
  if (ts.isArrayLiteralExpression(end) && !resultAt(project, end))
    return worstOf(end.elements, (element) => fateSoFar(deeper(search), element));
  if (ts.isSpreadElement(end)) return fateSoFar(deeper(search), end.expression);

  const passed: Step[] = [];
  const isPure = (): boolean =>
    passed.length > 0 && !passed.some(({ call }) => call?.callbacks.some(({ node }) => acts(project, node)));
  // A chain can be a thousand links long, so this is a loop. `passed` gathers the steps that have decided nothing.
  for (let node = end; ;) {
    const held = failureAt(project, node);
    const link = linkAt(project, node);
    if (!held && (containedResultsAt(project, node).length > 0 || (!link && !lastOperator(project, node))))
      return passed.some(({ call }) => !call) ? 'lost' : 'impossible';
    if (!link) return fateOfStart(search, node, held, isPure);
    if (ts.isCallExpression(node) && isAllowed(search, node.expression)) return 'waived';
    if (link.steps.at(-1)?.call?.operator.gives === 'value')
      return fateOfSuccess(search, held, { input: link.input, steps: link.steps.slice(0, -1) });
    const verdict = judgeSteps(search, link.steps);
    if (verdict !== 'passes') return verdict;
    passed.push(...link.steps);
    const [only, ...others] = possibleValuesOf(link.input);
    if (!only || others.length > 0) return fateSoFar(deeper(search), link.input);
    node = only;
  }
}

export function fateSoFar(search: Search, expression: ts.Node): Fate {
  return search.depth > MAX_DEPTH
    ? 'seen'
    : worstOf(possibleValuesOf(expression), (node) => fateOfOutcome(search, node));
}

export const isLost = (search: Search, expression: ts.Node): boolean => fateSoFar(search, expression) === 'lost';
