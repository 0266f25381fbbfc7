// Whether something odd inside a success, such as another Result or a promise, is there on purpose.
import * as ts from '../../compiler';
import { useAsCallback, type OperatorCall } from '../../recognition/calls';
import { onwardFrom } from '../../recognition/chains';
import { guardMember } from '../../recognition/guards';
import type { Project } from '../../recognition/project';
import { isConstant } from '../../compiler/declarations';
import { referencesTo } from '../../compiler/symbols';
import {
  callSignaturesOf,
  contextualTypeOf,
  derivesFrom,
  isPromise,
  isUnresolved,
  isUntyped,
  parameterType,
  returnTypesOf,
  typeOf,
} from '../../compiler/types';
import { eventualResult, holdingsOfType, resultAt } from '../../recognition/values';
import { callOfArgument, carriedTo, isFunction, memberOf, returnerOf } from '../../compiler/syntax';

export type Oddity = 'result' | 'promise';

/** How many calls, callbacks and variables on a value is followed. Past that it counts as wanted. */
const MAX_HOPS = 16;

interface Quest {
  readonly project: Project;
  readonly oddity: Oddity;
  readonly hops: number;
}

const onward = (quest: Quest): Quest => ({ ...quest, hops: quest.hops + 1 });

function isOdd({ project, oddity }: Quest, type: ts.Type | undefined): boolean {
  if (!type) return false;
  if (oddity === 'promise') return isPromise(type);
  return derivesFrom(project, type, (ancestor) => !!eventualResult(project, ancestor));
}

/** The mentions of the constant that an expression is stored in. */
function storedIn(project: Project, outer: ts.Node): ts.Node[] | undefined {
  const { parent } = outer;
  const isStored = ts.isVariableDeclaration(parent) && !parent.type && isConstant(parent);
  return isStored && ts.isIdentifier(parent.name) ? referencesTo(project, parent.name) : undefined;
}

/** Whether the odd thing itself, which `node` is, gets treated as what it is. */
function isDealtWith(quest: Quest, node: ts.Node): boolean {
  const { project } = quest;
  const outer = carriedTo(node);
  if (ts.isExpressionStatement(outer.parent)) return quest.oddity === 'promise' && outer !== node;
  if (quest.oddity === 'promise' || quest.hops > MAX_HOPS || ts.isYieldExpression(outer.parent)) return true;
  const { carrier } = resultAt(project, node) ?? {};
  const key = memberOf(outer.parent)?.name;
  if (key && (key === carrier?.tag?.field || key === carrier?.fields?.err || guardMember(project, outer.parent)))
    return true;

  const next = onwardFrom(project, node);
  if (next) return next.steps.some(({ call }) => call?.operator.role !== 'map') || isDealtWith(onward(quest), next.end);
  const mentions = storedIn(project, outer);
  if (mentions) return mentions.some((mention) => isDealtWith(onward(quest), mention));
  const returner = returnerOf(node);
  const use = returner && !returner.type ? useAsCallback(project, returner) : undefined;
  if (!use) return isOdd(quest, contextualTypeOf(project, outer)) || (!!returner && !returner.type);
  const { role, flattens } = use.call.operator;
  if (role === 'match') return isDealtWith(onward(quest), use.call.node);
  return role === 'flat-map' || !!flattens || isCarried(onward(quest), use.call.node);
}

function takesValue(quest: Quest, { operator, callbacks, node: call }: OperatorCall): boolean {
  const { project } = quest;
  if (operator.role === 'flatten') return true;
  // A promise that leaves the Result joins whatever promise it is then returned in.
  if (operator.role === 'convert' && quest.oddity === 'promise') return true;
  if (operator.role === 'unwrap' || operator.role === 'fallback') return isDealtWith(quest, call);
  return callbacks.some(({ node, slot }) => {
    if (slot !== 'value') return false;
    if (!isFunction(node)) {
      const taken = callSignaturesOf(project, typeOf(project, node)).map((signature) =>
        parameterType(project, signature, 0),
      );
      return taken.some((type) => isOdd(quest, type) || type?.isTypeParameter());
    }
    const name = node.parameters[0]?.name;
    return (
      !!name && ts.isIdentifier(name) && referencesTo(project, name).some((one) => isDealtWith(onward(quest), one))
    );
  });
}

/** Whether a type is a Result with an odd value, or a function that gives one. */
function carriesOdd(quest: Quest, type: ts.Type | undefined): boolean {
  const { project } = quest;
  const holdings = (type ? [type, ...returnTypesOf(project, type)] : []).flatMap((one) => holdingsOfType(project, one));
  return holdings.some(({ result }) => result.values.some((value) => isOdd(quest, value)));
}

/** Nobody can tell what a function wants when its import does not resolve. */
function goesToUnresolved(project: Project, node: ts.Node): boolean {
  const isPart = (one: ts.Node): boolean => ts.isObjectLiteralElement(one) || ts.isObjectLiteralExpression(one);
  const call = callOfArgument(ts.findAncestor(node, ({ parent }) => !isPart(parent)) ?? node);
  return !!call && isUnresolved(typeOf(project, call.expression));
}

/** Whether the Result that `node` is, whose value is odd, gets to code that expects that. */
function isCarried(quest: Quest, node: ts.Node): boolean {
  const { project } = quest;
  if (quest.hops > MAX_HOPS) return true;
  if (ts.isCallExpression(node) && node.typeArguments?.some((one) => isOdd(quest, typeOf(project, one)))) return true;

  const next = onwardFrom(project, node);
  if (next) {
    const taker = next.steps.find(
      ({ call }) => call && (call.callbacks.some(({ slot }) => slot === 'value') || takesValue(quest, call)),
    );
    return taker?.call ? takesValue(quest, taker.call) : isCarried(onward(quest), next.end);
  }
  const outer = carriedTo(node);
  const { parent } = outer;
  if (ts.isAsExpression(outer)) {
    // A cast to `any` overrules the types, unless there is a written one for it to go to.
    const type = isUntyped(typeOf(project, outer)) ? contextualTypeOf(project, outer) : typeOf(project, outer);
    return !type || carriesOdd(quest, type);
  }
  if (ts.isYieldExpression(parent)) return isDealtWith(onward(quest), parent);
  if (memberOf(parent))
    return (
      memberOf(parent)?.name === resultAt(project, outer)?.carrier.fields?.ok && isDealtWith(onward(quest), parent)
    );
  const mentions = storedIn(project, outer);
  if (mentions) return mentions.some((mention) => isCarried(onward(quest), mention));
  const returner = returnerOf(node);
  const use = returner && !returner.type ? useAsCallback(project, returner) : undefined;
  if (use) return isCarried(onward(quest), use.call.node);
  // What a generic function expects is only inferred from what it is given. If it passes that on, so does the search.
  const call = callOfArgument(returner && !returner.type ? returner : outer);
  if (call && carriesOdd(quest, typeOf(project, call))) return isCarried(onward(quest), call);
  return carriesOdd(quest, contextualTypeOf(project, node)) || goesToUnresolved(project, outer);
}

/** `node` makes a Result whose value is odd. It is wanted if later code deals with that value, or a written type asks for it. */
export function isWanted(project: Project, node: ts.Node, oddity: Oddity): boolean {
  return isCarried({ project, oddity, hops: 0 }, node);
}
