// Results that a callback returns to a caller which ignores them, and Results that a `then` callback ignores.
import * as ts from '../../compiler';
import { isOpenType, mayExpectType, mayHaveType } from '../../compiler/declared-types';
import { definitionOf, isAmbient, isBuiltIn, symbolOf } from '../../compiler/symbols';
import {
  callOfArgument,
  callOfCallee,
  type FunctionNode,
  isFunction,
  isInside,
  keyOf,
  memberOf,
  nameOf,
  possibleValuesOf,
  returnValuesOf,
  skipBind,
  skipWrappers,
} from '../../compiler/syntax';
import {
  callSignaturesOf,
  contextualTypeOf,
  isNullish,
  isPromise,
  isUntyped,
  membersOf,
  promisedType,
  returnTypesOf,
  typeOf,
} from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { ignoresArgument } from '../../flow/failures/callbacks';
import { isLazy, needsHandling } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { returnsLostFailure } from '../../flow/failures/lost-failures';
import { isAllowed, isWaivingName } from '../../flow/failures/waivers';
import { isTap } from '../../flow/roles';
import { returnedBy } from '../../flow/syntax/backward';
import { useAsCallback } from '../../recognition/calls';
import { isTest, mayBeTest } from '../../recognition/listed-callers';
import { hasMustUseTags, mustUseOfType } from '../../recognition/must-use';
import { cached, type Project } from '../../recognition/project';
import { containedResultsOfType, mayContainResult, mayReturnResult } from '../../recognition/values';
import { type Loss, lossesIn } from './dropped-values';
import { mustUseLossAt } from './must-use-values';

function isVoid(project: Project, type: ts.Type): boolean {
  const members = membersOf(project, type).flatMap((member) =>
    membersOf(project, (isPromise(member) && promisedType(project, member)) || member),
  );
  return members.every(isNullish) && members.some(({ flags }) => flags & ts.TypeFlags.Void);
}

function ignoresReturnValue(project: Project, signature: ts.Signature): boolean {
  const returned = signature.getReturnType();
  // The DOM types its listeners as returning `any`, and ignores what they return.
  const isListener =
    isUntyped(returned) && /\/lib\.(dom|webworker)\.d\.ts$/.test(signature.declaration?.getSourceFile().fileName ?? '');
  return isListener || isVoid(project, returned);
}

/** The browser's timers take any `Function`, under this name, and ignore what it returns. */
const isTimerHandler = ({ aliasSymbol }: ts.Type): boolean => aliasSymbol?.name === 'TimerHandler';

/** Whether a declared type can be a `void` callback, or a callback whose return type is a type parameter. */
const callbackKindOf = cached((project, type: ts.Type): 'void' | 'open' | 'neither' => {
  // The callee's own type parameter is inferred from the callback, unless it is written out.
  if (type.isTypeParameter() && type.symbol?.declarations?.some(({ parent }) => ts.isFunctionLike(parent)))
    return 'open';
  const signatures = callSignaturesOf(project, type);
  // An open type can only become what its constraint allows.
  const isUnknown = !isUntyped(type) && membersOf(project, type).some(isOpenType);
  if (isUnknown || isTimerHandler(type) || signatures.some((one) => ignoresReturnValue(project, one))) return 'void';
  return signatures.some((one) => isOpenType(one.getReturnType())) ? 'open' : 'neither';
});

/** A type parameter becomes `void` only when it is written out, or when another callback that shares it returns that. */
function canBecomeVoid(project: Project, node: ts.Node, expected: ts.Type): boolean {
  const call = ts.findAncestor(node.parent, (one) => ts.isCallExpression(one) || ts.isNewExpression(one));
  const written = call?.typeArguments?.map((argument) => typeOf(project, argument)) ?? [];
  if (written.some((type) => isVoid(project, type) || callbackKindOf(project, type) === 'void')) return true;
  const returned = returnTypesOf(project, expected);
  const shares = (type: ts.Type): boolean => returnTypesOf(project, type).some((one) => returned.includes(one));
  const others = (call?.arguments ?? []).flatMap((one): readonly ts.Node[] =>
    ts.isObjectLiteralExpression(one) ? one.properties : [one],
  );
  return others
    .map((one) => (ts.isPropertyAssignment(one) ? one.initializer : one))
    .some((one) => returned.length > 0 && !isInside(node, one) && mayExpectType(project, one, shares));
}

/** Whether, judging by declarations alone, this could be a callback whose return value is ignored. */
function mayBeVoidCallback(project: Project, node: ts.Node): boolean {
  return mayExpectType(project, node, (type) => {
    const callbacks = callbackKindOf(project, type);
    return callbacks === 'void' || (callbacks === 'open' && canBecomeVoid(project, node, type));
  });
}

/** These keep what their callback returns. A Result that `map<void>` keeps is reported by no-nested-result. */
const keepsValue = ({ role }: Operator): boolean => role === 'map' || role === 'flat-map' || role === 'recover';

const ignoresTapValue = ({ role, flattens }: Operator): boolean => isTap(role) && !flattens;

/** Whether a function's type alone leaves it possible that its return value must be used. */
function returnsValueToUse(project: Project, name: ts.Node): boolean {
  const mustBeUsed = (type: ts.Type): boolean =>
    hasMustUseTags(project) || containedResultsOfType(project, type).length > 0 || !!mustUseOfType(project, type);
  const mayBeOne =
    hasMustUseTags(project) ||
    mayHaveType(project, name, (type) =>
      returnTypesOf(project, type).some((one) => mayContainResult(project, one) || mustBeUsed(one)),
    );
  return mayBeOne && returnTypesOf(project, typeOf(project, name)).some(mustBeUsed);
}

function isExpectedToBeVoid(project: Project, node: ts.Node): boolean {
  const expected = contextualTypeOf(project, node);
  if (!expected) return false;
  const signatures = callSignaturesOf(project, expected);
  return (
    isTimerHandler(expected) || (signatures.length > 0 && signatures.every((one) => ignoresReturnValue(project, one)))
  );
}

/** The losses that `find` gives, if what the callback returns goes nowhere. The cheapest questions come first. */
function ifIgnored(project: Project, node: ts.Node, find: () => Loss[]): Loss[] {
  if (callOfCallee(node)) return [];
  if (useAsCallback(project, node, ignoresTapValue)) return find();
  // A test runner waits for a promise, but does not run a lazy value.
  if (mayBeTest(project, node)) {
    const losses = find().filter(({ kind }) => kind === 'neverRun');
    if (losses.length > 0 && isTest(project, node)) return losses;
  }
  if (!mayBeVoidCallback(project, node) || useAsCallback(project, node, keepsValue)) return [];
  if (!isFunction(node)) return returnsValueToUse(project, node) && isExpectedToBeVoid(project, node) ? find() : [];
  const losses = find();
  return losses.length > 0 && isExpectedToBeVoid(project, node) ? losses : [];
}

/** The return values of a function that could be a Result. */
const returnedCallsAndNames = (fn: FunctionNode): ts.Node[] =>
  returnValuesOf(fn).filter((node) =>
    possibleValuesOf(node).some((one) => ts.isCallExpression(one) || ts.isIdentifier(one)),
  );

/** What is lost when nothing uses the return value of this function, which is inline or a name. */
export function lossesReturnedBy(context: LossContext, node: ts.Node): Loss[] {
  const { project } = context;
  // Returning a failure that was just tested for is only a way to leave early.
  const isNew = (loss: Loss): boolean => loss.kind !== 'tested' && !memberOf(loss.node);
  if (isFunction(node)) return returnedCallsAndNames(node).flatMap((one) => lossesIn(context, one).filter(isNew));
  const name = skipBind(node);
  const unused = mustUseLossAt(context, node, returnedBy(name, []));
  if (unused) return [unused];
  if (!mayReturnResult(project, name)) return [];
  const contained = returnTypesOf(project, typeOf(project, name)).flatMap((type) =>
    containedResultsOfType(project, type),
  );
  const unstarted = contained.find((one) => isLazy(one) || one.query);
  if (unstarted)
    return isAllowed(context, name) ? [] : [{ ...unstarted, node, kind: unstarted.query ? 'neverSent' : 'neverRun' }];
  const held = contained.find((one) => needsHandling(project, one));
  return held && returnsLostFailure(context, name) ? [{ ...held, node, kind: 'dropped' }] : [];
}

/** Results that an inline callback returns to a caller that ignores them. */
export function returnedToVoidCallback(context: LossContext, fn: FunctionNode): Loss[] {
  if (
    fn.asteriskToken ||
    (ts.isMethodDeclaration(fn) && !ts.isObjectLiteralExpression(fn.parent)) ||
    ts.isConstructorDeclaration(fn) ||
    ts.isAccessor(fn)
  )
    return [];
  return returnedCallsAndNames(fn).length > 0
    ? ifIgnored(context.project, fn, () => lossesReturnedBy(context, fn))
    : [];
}

/** Whether a name could be a function, judging by its declaration. */
function mayNameFunction(project: Project, node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return !ts.isCallExpression(node) || skipBind(node) !== node;
  const symbol = symbolOf(project, node);
  if (!symbol || symbol.flags & ts.SymbolFlags.Class) return false;
  if (isAmbient(project, symbol)) return !isBuiltIn(project, symbol);
  if (!symbol.valueDeclaration) return false;
  const definition = definitionOf(project, symbol);
  const { type } = symbol.valueDeclaration as Partial<ts.VariableDeclaration>;
  // Nearly every name in an object literal is data, and so is every parameter of a callback.
  if (ts.isObjectLiteralElement(node.parent))
    return [symbol.valueDeclaration, definition, type].some(ts.isFunctionLike);
  if (ts.isParameter(symbol.valueDeclaration)) return !!type && mayReturnResult(project, node);
  return (
    !definition ||
    isFunction(definition) ||
    ts.isCallExpression(definition) ||
    ts.isIdentifier(definition) ||
    !!memberOf(definition)
  );
}

/** These take a listener only to know which one to remove. */
const UNSUBSCRIBES = /^(off|unsubscribe|unwatch\w*|remove\w*(Listener|Handler))$/;

/** The same for a callback that is passed by name. */
export function passedAsVoidCallback(context: LossContext, node: ts.Node): Loss[] {
  const { project } = context;
  if (
    !mayNameFunction(project, node) ||
    UNSUBSCRIBES.test(nameOf(callOfArgument(node)?.expression ?? node.parent) ?? '')
  )
    return [];
  return ifIgnored(project, node, () => lossesReturnedBy(context, node));
}

/** The Result that `promise.then(() => ...)` never looks at. */
export function ignoredByThen(context: LossContext, call: ts.CallExpression): Loss[] {
  const member = memberOf(call.expression);
  const callback = call.arguments[0] && skipWrappers(call.arguments[0]);
  if (member?.name !== 'then' || !callback || !ignoresArgument(context.project, callback)) return [];
  if (isFunction(callback) && isWaivingName(keyOf(callback.parameters[0] ?? {}))) return [];
  return lossesIn(context, member.object).filter(({ kind }) => kind !== 'tested');
}
