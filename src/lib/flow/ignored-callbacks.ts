// Results that vanish in a callback: returned to a caller that wants nothing back, or handed to one that does not look.
import ts from 'typescript';
import type { Operator } from '../dialects/model';
import { useAsCallback } from '../recognition/calls';
import { isOpen, outlineOf } from '../recognition/declared';
import { cached, type Project } from '../recognition/project';
import { definitionOf, referencesTo, symbolOf } from '../recognition/symbols';
import {
  callSignaturesOf,
  contextualTypeOf,
  isNullish,
  isPromise,
  isUntyped,
  membersOf,
  parameterType,
  promisedType,
  returnTypesOf,
  typeOf,
} from '../recognition/types';
import { holdingsOfType, mayHold } from '../recognition/values';
import {
  bare,
  callOfArgument,
  isFunction,
  memberOf,
  nameOf,
  outcomesOf,
  returnedBy,
  wrapped,
  type FunctionNode,
} from '../syntax';
import { lossesIn, type Loss } from './losses';
import { holdsFailure, isAllowed } from './seen';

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

/** The callbacks that a function's parameters are declared as, by position. */
const declaredCallbacks = cached((project, callee: ts.Type) => {
  const byIndex = new Map<number, { isOpen: boolean; signatures: ts.Signature[] }>();
  return (index: number) => {
    if (!byIndex.has(index)) {
      const types = [...callee.getCallSignatures(), ...callee.getConstructSignatures()].flatMap(
        (one) => parameterType(project, one, index) ?? [],
      );
      byIndex.set(index, {
        isOpen: types.some((type) => !isUntyped(type) && isOpen(type)),
        signatures: types.flatMap((type) => callSignaturesOf(project, type)),
      });
    }
    return byIndex.get(index);
  };
});

/** A shortcut: whether, by the callee's declarations, this argument could be a callback whose answer is dropped. */
function mayWantNothing(project: Project, call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
  const args: readonly ts.Node[] = call.arguments ?? [];
  // A type parameter becomes `void` only when it is written out, or when another callback returns that.
  const canBeInferred = !!call.typeArguments || args.some((other) => other !== argument && isFunction(other));
  return outlineOf(project, call.expression).some((callee) => {
    const { isOpen: isOpenType, signatures = [] } = declaredCallbacks(project, callee)(args.indexOf(argument)) ?? {};
    return (
      isOpenType ||
      signatures.some((one) => wantsNothing(project, one) || (canBeInferred && isOpen(one.getReturnType())))
    );
  });
}

const isPlainTap = ({ role, flattens }: Operator): boolean => (role === 'tap' || role === 'tap-error') && !flattens;

/** The losses that `find` gives, if what the callback returns goes nowhere. The cheapest questions come first. */
function ifIgnored(project: Project, node: ts.Node, find: () => Loss[]): Loss[] {
  const argument = wrapped(node);
  const { parent } = argument;
  const call = ts.isCallExpression(parent) || ts.isNewExpression(parent) ? parent : undefined;
  if (call?.expression === argument) return [];
  if (useAsCallback(project, node, isPlainTap)) return find();
  if (call && project.shortcuts && !mayWantNothing(project, call, argument)) return [];
  if (!call && ts.isVariableDeclaration(parent) && !parent.type) return [];
  const isIgnored = (): boolean => {
    const expected = contextualTypeOf(project, node);
    const signatures = expected ? callSignaturesOf(project, expected) : [];
    return signatures.length > 0 && signatures.every((signature) => wantsNothing(project, signature));
  };
  // For an argument, the expected type takes overload resolution. Elsewhere it is mostly written down.
  const isWritten =
    !call && !ts.findAncestor(parent, (one) => (ts.isStatement(one) ? 'quit' : ts.isCallLikeExpression(one)));
  if (isWritten) return isIgnored() ? find() : [];
  const losses = find();
  // What `map<void>` is handed is nested, and reported as that.
  return losses.length > 0 && isIgnored() && !useAsCallback(project, node, ({ role }) => role === 'map') ? losses : [];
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
  if (!ts.isIdentifier(node)) return true;
  const symbol = symbolOf(project, node);
  const definition = definitionOf(project, symbol);
  if (!symbol?.valueDeclaration || symbol.flags & ts.SymbolFlags.Class) return false;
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
    const mayReturn = outlineOf(project, node).some((type) =>
      returnTypesOf(project, type).some((one) => mayHold(project, one)),
    );
    const holdings = mayReturn
      ? returnTypesOf(project, typeOf(project, node)).flatMap((type) => holdingsOfType(project, type))
      : [];
    const held = holdings.find((one) => one.result.carrier.timing === 'lazy' || holdsFailure([one]));
    if (!held || isAllowed({ project, allow, depth: 0 }, node)) return [];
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
