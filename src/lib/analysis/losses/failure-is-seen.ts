// Whether every failure that an expression can carry has been seen by the time that its value is dropped.
import * as ts from '../../compiler';
import { isSource } from '../../dialects/model';
import { operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { lastOperator, linkAt, linksOf, type Step } from '../../recognition/chains';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { canFail } from '../../recognition/results';
import {
  definitionOf,
  functionOf,
  isExported,
  referencesTo,
  symbolOf,
  variableOf,
  isWritten,
} from '../../compiler/symbols';
import { isPromise, returnTypesOf, typeOf } from '../../compiler/types';
import { holdingsAt, holdingsOfType, resultAt, type Holding } from '../../recognition/values';
import {
  bare,
  callOfCallee,
  isFunction,
  memberOf,
  nameOf,
  outcomesOf,
  pathOf,
  returnedBy,
  settled,
} from '../../compiler/syntax';
import { acts } from './callback-acts';

export interface Search {
  readonly project: Project;
  /** Names of functions whose failures may be dropped. */
  readonly allow: readonly string[];
  /** How many callbacks, variables and helpers deep the search is. */
  readonly depth: number;
}

/** Past this depth a failure counts as seen. */
const MAX_DEPTH = 12;

/** `passes` means that the step neither sees the failures before it nor adds any. */
type Verdict = 'seen' | 'lost' | 'passes';

const deeper = (search: Search): Search => ({ ...search, depth: search.depth + 1 });

export function holdsFailure(holdings: readonly Holding[]): boolean {
  return holdings.some(({ result }) => canFail(result) && !result.carrier.handle);
}

/** A name matches a callee that ends with it, or a method as `Class.method`. */
export function isAllowed({ project, allow }: Search, callee: ts.Node): boolean {
  if (allow.length === 0) return false;
  const symbol = symbolOf(project, callee);
  const owner = symbol?.declarations?.[0]?.parent;
  const ownerName = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? owner.name?.text : '';
  const names = [pathOf(callee), nameOf(bare(callee)), `${ownerName}.${symbol?.name}`];
  return allow.some((name) => names.some((candidate) => `.${candidate}`.endsWith(`.${name}`)));
}

/** Whether what a callback returns is seen. With `passesOn`, so is a failure that it builds on the spot. */
function returnsSeen(search: Search, callback: ts.Node, passesOn = false): boolean {
  const { project } = search;
  if (isAllowed(search, callback)) return true;
  const fn = isFunction(callback) || passesOn ? functionOf(project, callback) : undefined;
  if (!fn || fn.asteriskToken) {
    const type = typeOf(project, callback);
    const returned = returnTypesOf(project, type);
    return !fn && !(returned.length > 0 ? returned : [type]).some((one) => holdsFailure(holdingsOfType(project, one)));
  }
  return returnedBy(fn)
    .flatMap(outcomesOf)
    .every(
      (node) => (passesOn && operatorCallAt(project, node)?.operator.role === 'err') || isSeen(deeper(search), node),
    );
}

/** A helper of the project's own, such as `logFailure(result)`, that looks at a Result and hands it back. */
function inspectsArgument(search: Search, callee: ts.Node, isResult: (index: number) => boolean): boolean {
  const { project } = search;
  const fn = functionOf(project, callee);
  const parameters = fn?.parameters.filter((_, index) => isResult(index)).map(({ name }) => name) ?? [];
  const returned = fn && parameters.length > 0 ? returnedBy(fn).flatMap(outcomesOf) : [];
  const isHandedBack = (node: ts.Node): boolean => {
    const start = variableOf(project, settled(linksOf(project, node).at(-1)?.input ?? node));
    return parameters.some((parameter) => parameter === start);
  };
  return returned.length > 0 && returned.every((node) => isHandedBack(node) && isSeen(deeper(search), node));
}

function judgeOperator(search: Search, call: OperatorCall): Verdict {
  const { operator, callbacks, isPartial } = call;
  const { role } = operator;
  const onError = callbacks.filter(({ slot }) => slot === 'error' || slot === 'mapper');
  const isActedOn = onError.length > 0 && onError.every(({ node }) => acts(search.project, node));
  if (role === 'combine') return call.args.every((argument) => isSeen(deeper(search), argument)) ? 'seen' : 'lost';
  if (isSource(role)) return role === 'try' && isActedOn ? 'seen' : 'lost';
  if (role === 'filter' || role === 'flatten' || role === 'unwrap' || role === 'fallback') return 'lost';
  if (
    operator.catches === true &&
    callbacks.length > 0 &&
    role !== 'tap' &&
    role !== 'tap-error' &&
    !call.isConventional
  )
    return 'lost';

  const joinsChain = operator.flattens || role === 'flat-map' || role === 'recover' || role === 'match';
  if (joinsChain && !callbacks.every(({ node, slot }) => returnsSeen(search, node, slot === 'error'))) return 'lost';
  return role === 'match' || (isActedOn && !isPartial) ? 'seen' : 'passes';
}

function judgeStep(search: Search, { node, call }: Step): Verdict {
  if (call) return judgeOperator(search, call);
  return isAllowed(search, node) || inspectsArgument(search, node, (index) => index === 0) ? 'seen' : 'lost';
}

/** The verdict on a call into the standard library, or the expression whose Results it passes along. */
function judgeBuiltIn(search: Search, call: ts.CallExpression): boolean | ts.Node {
  const { object, name = '' } = memberOf(bare(call.expression)) ?? {};
  const [first, second] = call.arguments;
  switch (name) {
    case 'all':
    case 'allSettled':
    case 'any':
    case 'race':
    case 'resolve':
      return first ?? true;
    case 'then':
    case 'map':
    case 'flatMap':
      return !first || returnsSeen(search, bare(first));
    case 'from':
    case 'fromAsync':
      return !second || returnsSeen(search, bare(second));
    case 'call':
    case 'apply':
      return !!object && isAllowed(search, object);
    case 'reduce':
      return false;
    default:
      // Anything else hands back what its receiver holds, which is still there unless the receiver was made on the spot.
      return object && (ts.isCallExpression(settled(object)) || isPromise(typeOf(search.project, object)))
        ? object
        : true;
  }
}

/** A variable is still there after it is dropped, so what counts is whether anything else looks at it. */
function isSeenElsewhere(search: Search, node: ts.Identifier): boolean {
  const { project } = search;
  const variable = variableOf(project, node);
  if (!variable || variable.text.startsWith('_') || isExported(variable.parent)) return true;
  const values = [definitionOf(project, symbolOf(project, node)) ?? []].flat();
  const isOpen = values.length === 0;
  for (const other of referencesTo(project, variable)) {
    const push = memberOf(other.parent)?.name === 'push' ? callOfCallee(other.parent) : undefined;
    if (push) values.push(...push.arguments);
    else if (other !== node && !isWritten(other)) return true;
  }
  return !isOpen && values.every((value) => isSeen(deeper(search), value));
}

function isOutcomeSeen(search: Search, start: ts.Node): boolean {
  const { project } = search;
  // A chain that only converts a variable is pointless whoever else reads the variable.
  let isPure: boolean | undefined;
  for (let node = start; ;) {
    if (ts.isArrayLiteralExpression(node)) return node.elements.every((element) => isSeen(deeper(search), element));
    if (ts.isSpreadElement(node)) return isSeen(deeper(search), node.expression);
    const holdings = holdingsAt(project, node);
    if (holdings.length > 0 ? !holdsFailure(holdings) : !lastOperator(project, node) && !linkAt(project, node))
      return true;
    if (ts.isYieldExpression(node) && node.expression) {
      // The outcome of a lazy chain that ends in a conversion has the failures of that chain.
      node = bare(node.expression);
      if (lastOperator(project, node)?.operator.role !== 'convert') return false;
    }
    if (pathOf(node) && holdings.some(({ result }) => result.carrier.timing === 'lazy')) {
      // Each run of a lazy value has an outcome of its own, which its other users cannot see.
      const definition = definitionOf(project, symbolOf(project, node));
      return isAllowed(search, node) || (!!definition && isSeen(deeper(search), definition));
    }
    // An async Result may keep its promise in a field, to be awaited by that name.
    const owner = memberOf(node)?.object;
    if (owner && resultAt(project, owner)?.carrier.timing === 'async') return isSeen(deeper(search), owner);
    if (ts.isIdentifier(node)) return !isPure && isSeenElsewhere(search, node);
    if (!ts.isCallExpression(node))
      return ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node) ? false : !isPure;
    if (isAllowed(search, node.expression)) return true;

    const link = linkAt(project, node);
    const source = link ? undefined : operatorCallAt(project, node);
    if (source) return judgeOperator(search, source) === 'seen';
    for (const step of link?.steps.toReversed() ?? []) {
      const verdict = judgeStep(search, step);
      if (verdict !== 'passes') return verdict === 'seen';
      isPure = isPure !== false && !step.call?.callbacks.some((callback) => acts(project, callback.node));
    }
    const { arguments: args, expression: callee } = node;
    const isThenable = nameOf(callee) === 'then';
    const next =
      link?.input ?? (isThenable || isBuiltInCallee(project, callee) ? judgeBuiltIn(search, node) : undefined);
    if (next === undefined) {
      const isResult = args.map((argument) => !isFunction(argument) && holdingsAt(project, argument).length > 0);
      return isResult.includes(true) && inspectsArgument(search, callee, (index) => !!isResult[index]);
    }
    if (typeof next === 'boolean') return next;
    const outcomes = outcomesOf(next);
    if (outcomes.length > 1) return isSeen(deeper(search), next);
    node = outcomes[0] ?? next;
  }
}

export function isSeen(search: Search, expression: ts.Node): boolean {
  return search.depth > MAX_DEPTH || outcomesOf(expression).every((node) => isOutcomeSeen(search, node));
}
