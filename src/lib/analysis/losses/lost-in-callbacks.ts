// Results that vanish in a callback: returned to a caller that wants nothing back, or handed to one that does not look.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { useAsCallback } from '../../recognition/calls';
import { isOpen, mayExpect, outlineOf } from '../../compiler/declared-types';
import { cached, type Project } from '../../recognition/project';
import { definitionOf, referencesTo, symbolOf } from '../../compiler/symbols';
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
import { holdingsOfType, mayReturnResult } from '../../recognition/values';
import {
  bare,
  callOfArgument,
  callOfCallee,
  isFunction,
  isInside,
  memberOf,
  nameOf,
  outcomesOf,
  returnedBy,
  unbound,
  type FunctionNode,
} from '../../compiler/syntax';
import { lossesIn, type Loss } from './dropped-values';
import { holdsFailure, isAllowed } from './failure-is-seen';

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
  if ((isOpen(type) && !isUntyped(type)) || signatures.some((one) => wantsNothing(project, one))) return 'void';
  return signatures.some((one) => isOpen(one.getReturnType())) ? 'open' : 'neither';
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
    .some((one) => returned.length > 0 && !isInside(node, one) && mayExpect(project, one, shares));
}

/** A shortcut: whether, by declarations alone, this could be a callback whose answer is dropped. */
function mayWantNothing(project: Project, node: ts.Node): boolean {
  return mayExpect(project, node, (type) => {
    const callbacks = callbacksOf(project, type);
    return callbacks === 'void' || (callbacks === 'open' && canBecomeVoid(project, node, type));
  });
}

const isPlainTap = ({ role, flattens }: Operator): boolean => (role === 'tap' || role === 'tap-error') && !flattens;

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
  return isIgnored && !useAsCallback(project, node, ({ role }) => role === 'map') ? losses : [];
}

/** Results that an inline callback returns to a caller that wants nothing back. */
export function returnedInVain(project: Project, fn: FunctionNode, allow: readonly string[]): Loss[] {
  if (
    fn.asteriskToken ||
    (ts.isMethodDeclaration(fn) && !ts.isObjectLiteralExpression(fn.parent)) ||
    ts.isConstructorDeclaration(fn) ||
    ts.isAccessor(fn)
  )
    return [];
  const returned = returnedBy(fn).filter((node) =>
    outcomesOf(node).some((one) => ts.isCallExpression(one) || ts.isIdentifier(one)),
  );
  if (returned.length === 0) return [];
  // Returning a failure that was just tested for is only a way to leave early.
  const isNew = ({ node, kind }: Loss): boolean => kind !== 'tested' && !memberOf(node);
  return ifIgnored(project, fn, () => returned.flatMap((node) => lossesIn(project, node, allow).filter(isNew)));
}

/** Whether a name could be a function, judging by its declaration. */
function mayNameFunction(project: Project, node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return !ts.isCallExpression(node) || unbound(node) !== node;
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
export function passedInVain(project: Project, node: ts.Node, allow: readonly string[]): Loss[] {
  if (
    !mayNameFunction(project, node) ||
    UNSUBSCRIBES.test(nameOf(callOfArgument(node)?.expression ?? node.parent) ?? '')
  )
    return [];
  return ifIgnored(project, node, () => {
    const name = unbound(node);
    if (!mayReturnResult(project, name)) return [];
    const holdings = returnTypesOf(project, typeOf(project, name)).flatMap((type) => holdingsOfType(project, type));
    const held = holdings.find((one) => one.result.carrier.timing === 'lazy' || holdsFailure([one]));
    if (!held || isAllowed({ project, allow, depth: 0 }, name)) return [];
    return [{ ...held, node, kind: held.result.carrier.timing === 'lazy' ? 'neverRun' : 'dropped' }];
  });
}

function ignoresArgument(project: Project, callback: ts.Node): boolean {
  if (!isFunction(callback)) {
    const signatures = outlineOf(project, callback).flatMap((type) => type.getCallSignatures());
    return signatures.length > 0 && signatures.every(({ parameters }) => parameters.length === 0);
  }
  const name = callback.parameters[0]?.name;
  return !name || (ts.isIdentifier(name) && !name.text.startsWith('_') && referencesTo(project, name).length === 0);
}

/** The Result that `promise.then(() => ...)` never looks at. */
export function ignoredByThen(project: Project, call: ts.CallExpression, allow: readonly string[]): Loss[] {
  const member = memberOf(call.expression);
  const [callback] = call.arguments;
  if (member?.name !== 'then' || !callback || !ignoresArgument(project, bare(callback))) return [];
  return lossesIn(project, member.object, allow).filter(({ kind }) => kind !== 'tested');
}
