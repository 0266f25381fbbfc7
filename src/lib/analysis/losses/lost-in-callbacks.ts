// Results that vanish in a callback: returned to a caller that wants nothing back, or handed to one that does not look.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { operatorCallAt, useAsCallback } from '../../recognition/calls';
import { isOpenType, mayExpectType } from '../../compiler/declared-types';
import { cached, type Project } from '../../recognition/project';
import { definitionOf, functionOf, referencesTo, symbolOf } from '../../compiler/symbols';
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
import { containedResultsOfType, mayReturnResult, resultAt } from '../../recognition/values';
import {
  skipWrappers,
  callOfArgument,
  callOfCallee,
  outermostValueParent,
  isFunction,
  isInside,
  keyOf,
  memberOf,
  nameOf,
  possibleValuesOf,
  returnValuesOf,
  returningFunctionOf,
  skipBind,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import { lossesIn, type Loss } from '../../flow/failures/dropped-values';
import { ignoresArgument } from './callback-parameters';
import type { Search } from './fate';
import { fateOfCall } from './fate-so-far';
import { holdsFailure, isLazy } from './held-failures';
import { isAllowed, isWaived } from './waivers';

function isVoid(project: Project, type: ts.Type): boolean {
  const members = membersOf(project, type).flatMap((member) =>
    membersOf(project, (isPromise(member) && promisedType(project, member)) || member),
  );
  return members.every(isNullish) && members.some(({ flags }) => flags & ts.TypeFlags.Void);
}

function wantsNothing(project: Project, signature: ts.Signature): boolean {
  const returned = signature.getReturnType();
  // The DOM types its listeners as returning `any`, and ignores what they return.
  const isListener =
    isUntyped(returned) && /\/lib\.(dom|webworker)\.d\.ts$/.test(signature.declaration?.getSourceFile().fileName ?? '');
  return isListener || isVoid(project, returned);
}

/** The callbacks that a declared type stands for: surely some that want nothing, or some whose answer's type is open. */
const callbacksOf = cached((project, type: ts.Type): 'void' | 'open' | 'neither' => {
  // The callee's own type parameter is inferred from the callback, unless it is written out.
  if (type.isTypeParameter() && type.symbol?.declarations?.some(({ parent }) => ts.isFunctionLike(parent)))
    return 'open';
  const signatures = callSignaturesOf(project, type);
  // An open type can only become what its constraint allows.
  const isUnknown = !isUntyped(type) && membersOf(project, type).some(isOpenType);
  if (isUnknown || signatures.some((one) => wantsNothing(project, one))) return 'void';
  return signatures.some((one) => isOpenType(one.getReturnType())) ? 'open' : 'neither';
});

/** A type parameter becomes `void` only when it is written out, or when another callback that shares it returns that. */
function canBecomeVoid(project: Project, node: ts.Node, expected: ts.Type): boolean {
  const call = ts.findAncestor(node.parent, (one) => ts.isCallExpression(one) || ts.isNewExpression(one));
  const written = call?.typeArguments?.map((argument) => typeOf(project, argument)) ?? [];
  if (written.some((type) => isVoid(project, type) || callbacksOf(project, type) === 'void')) return true;
  const returned = returnTypesOf(project, expected);
  const shares = (type: ts.Type): boolean => returnTypesOf(project, type).some((one) => returned.includes(one));
  const others = (call?.arguments ?? []).flatMap((one): readonly ts.Node[] =>
    ts.isObjectLiteralExpression(one) ? one.properties : [one],
  );
  return others
    .map((one) => (ts.isPropertyAssignment(one) ? one.initializer : one))
    .some((one) => returned.length > 0 && !isInside(node, one) && mayExpectType(project, one, shares));
}

/** A shortcut: whether, by declarations alone, this could be a callback whose answer is dropped. */
function mayWantNothing(project: Project, node: ts.Node): boolean {
  return mayExpectType(project, node, (type) => {
    const callbacks = callbacksOf(project, type);
    return callbacks === 'void' || (callbacks === 'open' && canBecomeVoid(project, node, type));
  });
}

const isPlainTap = ({ role, flattens }: Operator): boolean => (role === 'tap' || role === 'tap-error') && !flattens;

/**
 * Whether the function that is given this callback does something with its answer, whatever the types say, as a wrapper
 * that runs any Effect that it gets does. Without its source, one that makes a lazy value of a generic answer is taken to.
 */
function takesAnswer(project: Project, callback: ts.Node): boolean {
  const call = callOfArgument(callback);
  if (!call) return false;
  const fn = functionOf(project, call.expression);
  if (!fn)
    return !!call.typeArguments && !operatorCallAt(project, call) && resultAt(project, call)?.carrier.timing === 'lazy';
  const name = fn.parameters[call.arguments.indexOf(outermostWrapper(callback) as ts.Expression)]?.name;
  const calls = ts.isIdentifier(name) ? referencesTo(project, name).flatMap((one) => callOfCallee(one) ?? []) : [];
  return calls.some((one) => {
    const { parent } = outermostValueParent(one);
    const returner = returningFunctionOf(one);
    if (returner) return returner !== fn && !!call.typeArguments;
    return !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent) && !memberOf(parent);
  });
}

/** The losses that `find` gives, if what the callback returns goes nowhere. The cheapest questions come first. */
function ifIgnored(project: Project, node: ts.Node, find: () => Loss[]): Loss[] {
  if (callOfCallee(node)) return [];
  if (useAsCallback(project, node, isPlainTap)) return find();
  if (!mayWantNothing(project, node)) return [];
  const losses = find();
  const expected = losses.length > 0 ? contextualTypeOf(project, node) : undefined;
  const signatures = expected ? callSignaturesOf(project, expected) : [];
  const isIgnored = signatures.length > 0 && signatures.every((signature) => wantsNothing(project, signature));
  // What `map<void>` is handed is nested, and reported as that.
  if (!isIgnored || useAsCallback(project, node, ({ role }) => role === 'map')) return [];
  return takesAnswer(project, node) ? [] : losses;
}

/** What a function returns that could be a Result of its own making. */
const resultsReturnedBy = (fn: FunctionNode): ts.Node[] =>
  returnValuesOf(fn).filter((node) =>
    possibleValuesOf(node).some((one) => ts.isCallExpression(one) || ts.isIdentifier(one)),
  );

/** What is lost when nothing takes the answer of this function, which is inline or a name. */
export function lostByHandler(search: Search, node: ts.Node): Loss[] {
  const { project } = search;
  // Returning a failure that was just tested for is only a way to leave early.
  const isNew = (loss: Loss): boolean => loss.kind !== 'tested' && !memberOf(loss.node);
  if (isFunction(node)) return resultsReturnedBy(node).flatMap((one) => lossesIn(search, one).filter(isNew));
  const name = skipBind(node);
  if (!mayReturnResult(project, name)) return [];
  const holdings = returnTypesOf(project, typeOf(project, name)).flatMap((type) =>
    containedResultsOfType(project, type),
  );
  const idle = holdings.find((one) => isLazy(one) || one.query);
  if (idle) return isAllowed(search, name) ? [] : [{ ...idle, node, kind: idle.query ? 'neverSent' : 'neverRun' }];
  const held = holdings.find(holdsFailure);
  return held && fateOfCall(search, name, held) === 'lost' ? [{ ...held, node, kind: 'dropped' }] : [];
}

/** Results that an inline callback returns to a caller that wants nothing back. */
export function returnedInVain(search: Search, fn: FunctionNode): Loss[] {
  if (
    fn.asteriskToken ||
    (ts.isMethodDeclaration(fn) && !ts.isObjectLiteralExpression(fn.parent)) ||
    ts.isConstructorDeclaration(fn) ||
    ts.isAccessor(fn)
  )
    return [];
  return resultsReturnedBy(fn).length > 0 ? ifIgnored(search.project, fn, () => lostByHandler(search, fn)) : [];
}

/** Whether a name could be a function, judging by its declaration. */
function mayNameFunction(project: Project, node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return !ts.isCallExpression(node) || skipBind(node) !== node;
  const symbol = symbolOf(project, node);
  const definition = definitionOf(project, symbol);
  if (!symbol?.valueDeclaration || symbol.flags & ts.SymbolFlags.Class) return false;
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
export function passedInVain(search: Search, node: ts.Node): Loss[] {
  const { project } = search;
  if (
    !mayNameFunction(project, node) ||
    UNSUBSCRIBES.test(nameOf(callOfArgument(node)?.expression ?? node.parent) ?? '')
  )
    return [];
  return ifIgnored(project, node, () => lostByHandler(search, node));
}

/** The Result that `promise.then(() => ...)` never looks at. */
export function ignoredByThen(search: Search, call: ts.CallExpression): Loss[] {
  const member = memberOf(call.expression);
  const callback = call.arguments[0] && skipWrappers(call.arguments[0]);
  if (member?.name !== 'then' || !callback || !ignoresArgument(search.project, callback)) return [];
  if (isFunction(callback) && isWaived(search, { name: keyOf(callback.parameters[0] ?? {}) ?? '' })) return [];
  return lossesIn(search, member.object).filter(({ kind }) => kind !== 'tested');
}
