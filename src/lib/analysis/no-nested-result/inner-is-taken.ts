// Follows something odd on a Result's track, such as another Result or a promise, to the code that receives it.
import * as ts from '../../compiler';
import { isExported, isWritten, referencesTo, variableOf } from '../../compiler/symbols';
import {
  callOfArgument,
  outermostValueParent,
  isBinary,
  isFunction,
  keyOf,
  memberOf,
  returningFunctionOf,
} from '../../compiler/syntax';
import {
  callSignaturesOf,
  contextualTypeOf,
  derivesFrom,
  isErrorObject,
  isNullish,
  isPromise,
  isUnresolved,
  isUntyped,
  membersOf,
  parameterType,
  promisedType,
  typeOf,
} from '../../compiler/types';
import type { Track } from '../../dialects/model';
import { useAsCallback, type OperatorCall } from '../../recognition/calls';
import { nextLinkOf, type Step } from '../../recognition/chains';
import { guardMember } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import { eventualResult, eventualResultAt, resultAt } from '../../recognition/values';
import { lossesIn } from '../../flow/failures/dropped-values';
import { searchIn } from '../losses/fate';
import { isWaived } from '../losses/waivers';
import { resultsFrom, type WrappedValue } from '../../recognition/wrapped-values';

export type Oddity = 'result' | 'promise' | 'error';

/** How many calls, callbacks and variables on a value is followed. Past that it counts as taken. */
const MAX_HOPS = 16;

interface Quest {
  readonly project: Project;
  readonly oddity: Oddity;
  readonly track: Track;
  /** The answer where the value goes out of sight, and no type says what is expected there. */
  readonly ifUnknown: boolean;
  readonly hops: number;
}

const onward = (quest: Quest): Quest => ({ ...quest, hops: quest.hops + 1 });

function isOdd({ project, oddity }: Quest, type: ts.Type | undefined): boolean {
  if (!type) return false;
  if (oddity === 'result') return derivesFrom(project, type, (ancestor) => !!eventualResult(project, ancestor));
  return membersOf(project, type).some(oddity === 'promise' ? isPromise : isErrorObject);
}

/** Whether a type is a Result with something odd on the track, or a function that gives one. */
function carriesOdd(quest: Quest, type: ts.Type | undefined): boolean {
  const results = type ? resultsFrom(quest.project, type) : [];
  return results.some(({ values, errors }) =>
    (quest.track === 'ok' ? values : errors).some((one) => isOdd(quest, one)),
  );
}

/** The name or pattern that an expression is stored in, unless a written type speaks for it. */
function storedIn(project: Project, outer: ts.Node): ts.Node | undefined {
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent)) return parent.type ? undefined : parent.name;
  const variable = isBinary(parent, ts.SyntaxKind.EqualsToken) ? variableOf(project, parent.left) : undefined;
  return variable && ts.isVariableDeclaration(variable.parent) && !variable.parent.type ? variable : undefined;
}

const readsOf = (project: Project, name: ts.Identifier): ts.Node[] =>
  referencesTo(project, name).filter((mention) => !isWritten(mention));

const elementsOf = (pattern: ts.Node): ts.BindingElement[] =>
  ts.isObjectBindingPattern(pattern) || ts.isArrayBindingPattern(pattern)
    ? [...pattern.elements].filter(ts.isBindingElement)
    : [];

/** Whether the odd thing, given to a name or a pattern, gets treated as what it is. */
function isBoundAndUsed(quest: Quest, name: ts.Node): boolean {
  const { project } = quest;
  // Whether a pattern takes the error too is for the rules about losses to say.
  if (!ts.isIdentifier(name)) return true;
  const reads = readsOf(project, name);
  if (reads.length === 0) {
    // So is an unread variable, where they report it.
    const value = ts.isVariableDeclaration(name.parent) ? name.parent.initializer : undefined;
    return (
      isWaived(searchIn(project), { name: name.text }) ||
      isExported(name.parent) ||
      (!!value && lossesIn(searchIn(project), value).length > 0)
    );
  }
  return reads.some((mention) => isUsed(onward(quest), mention));
}

/** Whether the odd thing itself, which `node` is, gets treated as what it is. */
function isUsed(quest: Quest, node: ts.Node): boolean {
  const { project } = quest;
  const outer = outermostValueParent(node);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent)) return quest.oddity === 'promise' && outer !== node;
  const name = storedIn(project, outer);
  if (name) return isBoundAndUsed(quest, name);
  if (quest.oddity !== 'result' || quest.ifUnknown || quest.hops > MAX_HOPS) return true;
  if (ts.isYieldExpression(parent) || ts.isVoidExpression(parent)) return true;
  const { carrier } = resultAt(project, node) ?? resultAt(project, outer) ?? {};
  const key = memberOf(parent)?.name;
  if (key === 'then') return true;
  if (key && (key === carrier?.tag?.field || key === carrier?.fields?.err || guardMember(project, parent))) return true;

  const next = nextLinkOf(project, node);
  if (next) return next.steps.some(({ call }) => call?.operator.role !== 'map') || isUsed(onward(quest), next.end);
  const returner = returningFunctionOf(node);
  const use = returner && !returner.type ? useAsCallback(project, returner) : undefined;
  if (!use) return isOdd(quest, contextualTypeOf(project, outer)) || (!!returner && !returner.type);
  const { role, flattens } = use.call.operator;
  if (role === 'match') return isUsed(onward(quest), use.call.node);
  return role === 'flat-map' || role === 'recover' || !!flattens || isCarried(onward(quest), use.call.node);
}

function takesOdd(quest: Quest, callback: ts.Node): boolean {
  const { project } = quest;
  if (isFunction(callback)) {
    const name = callback.parameters[0]?.name;
    // A step on the way may have changed the value into something that is not followed.
    return !!name && (isBoundAndUsed(quest, name) || !isOdd(quest, typeOf(project, name)));
  }
  return callSignaturesOf(project, typeOf(project, callback))
    .map((signature) => parameterType(project, signature, 0))
    .some((type) => !!type && (quest.ifUnknown || isOdd(quest, type) || type.isTypeParameter()));
}

/** Whether one step of a chain takes the odd thing. Nothing if it passes it on to the next. */
function verdictOf(quest: Quest, { operator, callbacks }: OperatorCall, end: ts.Node): boolean | undefined {
  const { role, gives } = operator;
  const slot = quest.track === 'ok' ? 'value' : 'error';
  const takers = callbacks.filter((callback) => callback.slot === slot);
  if (takers.some(({ node }) => takesOdd(quest, node))) return true;
  if (takers.length > 0) return role === 'tap' || role === 'tap-error' || role === 'filter' ? undefined : false;
  if (quest.track === 'err') return undefined;
  if (role === 'flatten') return true;
  // A promise that leaves the Result joins whatever promise it is then returned in.
  if (role === 'convert' && quest.oddity === 'promise') return true;
  if (role === 'run' && gives === 'value' && quest.oddity === 'promise') return true;
  const leaves =
    role === 'unwrap' || gives === 'value' || (role === 'fallback' && !carriesOdd(quest, typeOf(quest.project, end)));
  return leaves ? isUsed(onward(quest), end) : undefined;
}

/** Whether a function that is no known operator is declared to take a Result with something odd in it. */
function asksForOdd(quest: Quest, step: ts.Node): boolean {
  const { project } = quest;
  return callSignaturesOf(project, typeOf(project, step))
    .map(({ declaration }) => declaration?.parameters[0]?.type)
    .some((written) => written && carriesOdd(quest, typeOf(project, written)));
}

function throughChain(quest: Quest, steps: readonly Step[], end: ts.Node): boolean {
  for (const { call, node } of steps) {
    if (!call && asksForOdd(quest, node)) return true;
    const verdict = call && verdictOf(quest, call, end);
    if (verdict !== undefined) return verdict;
  }
  const type = typeOf(quest.project, end);
  if (carriesOdd(quest, type) || steps.every(({ call }) => call)) return isCarried(onward(quest), end);
  // An unknown step took it off the track: to run it or hand it out, or else only to throw it away.
  const values = eventualResultAt(quest.project, end)?.values ?? [promisedType(quest.project, type) ?? type];
  return values.some(({ flags }) => !(flags & ts.TypeFlags.VoidLike));
}

/** A part of the outer Result, taken by a name or a pattern, is followed if its type shows that it is or has the odd thing. */
function isBoundAndCarried(quest: Quest, name: ts.Node): boolean {
  const { project } = quest;
  if (ts.isIdentifier(name)) {
    const isOutOfSight = quest.ifUnknown && isExported(name.parent);
    return isOutOfSight || readsOf(project, name).some((mention) => isCarried(onward(quest), mention));
  }
  return elementsOf(name).some((element) =>
    keyOf(element) ? isOdd(quest, typeOf(project, element.name)) && isBoundAndUsed(quest, element.name) : true,
  );
}

/** Nobody can tell what a function wants when its import does not resolve. */
function goesToUnresolved(project: Project, node: ts.Node): boolean {
  const isPart = (one: ts.Node): boolean => ts.isObjectLiteralElement(one) || ts.isObjectLiteralExpression(one);
  const call = callOfArgument(ts.findAncestor(node, ({ parent }) => !isPart(parent)) ?? node);
  return !!call && isUnresolved(typeOf(project, call.expression));
}

/** Whether the Result that `node` is, or the function that makes it, gets to code that expects the odd thing in it. */
function isCarried(quest: Quest, node: ts.Node): boolean {
  const { project, track } = quest;
  if (quest.hops > MAX_HOPS) return true;
  if (ts.isCallExpression(node) && node.typeArguments?.some((one) => isOdd(quest, typeOf(project, one)))) return true;

  const next = nextLinkOf(project, node);
  if (next) return throughChain(quest, next.steps, next.end);
  const outer = outermostValueParent(node);
  const { parent } = outer;
  if (ts.isAsExpression(outer)) {
    // A cast to `any` overrules the types, unless there is a written one for it to go to.
    const type = isUntyped(typeOf(project, outer)) ? contextualTypeOf(project, outer) : typeOf(project, outer);
    return !type || carriesOdd(quest, type);
  }
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return false;
  if (ts.isYieldExpression(parent)) return track === 'ok' ? isUsed(onward(quest), parent) : quest.ifUnknown;
  if (ts.isCallExpression(parent) && parent.expression === outer) return isCarried(onward(quest), parent);
  if (memberOf(parent)) {
    const result = resultAt(project, outer);
    const isTrack = memberOf(parent)?.name === result?.carrier.fields?.[track];
    return isTrack ? isUsed(onward(quest), parent) : memberOf(parent)?.name === 'then' || !result;
  }
  const name = storedIn(project, outer);
  if (name) return isBoundAndCarried(quest, name);
  const returner = returningFunctionOf(node);
  const use = returner && !returner.type ? useAsCallback(project, returner) : undefined;
  if (use) return isCarried(onward(quest), use.call.node);
  // What a generic function expects is only inferred from what it is given. If it passes that on, so does the search.
  const call = callOfArgument(returner && !returner.type ? returner : outer);
  if (call && carriesOdd(quest, typeOf(project, call))) return isCarried(onward(quest), call);
  const expected = contextualTypeOf(project, node);
  const values = expected && track === 'ok' ? resultsFrom(project, expected).flatMap((result) => result.values) : [];
  if (values.length > 0 && values.every(isNullish)) return false;
  return quest.ifUnknown || carriesOdd(quest, expected) || goesToUnresolved(project, outer);
}

/** Whether later code deals with the wrapped value as what it is, or a written type asks for it. */
export function isTaken(project: Project, { call, track }: WrappedValue, oddity: Oddity, ifUnknown: boolean): boolean {
  return isCarried({ project, oddity, track, ifUnknown, hops: 0 }, call.node);
}
