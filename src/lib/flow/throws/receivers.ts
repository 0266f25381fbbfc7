// Whether any code receives what a function throws.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { identifiersNamed } from '../../compiler/symbols';
import {
  callOfCallee,
  enclosingFunction,
  type FunctionNode,
  isFunction,
  isInside,
  keyOf,
  memberOf,
  outermostWrapper,
} from '../../compiler/syntax';
import {
  contextualTypeOf,
  elementTypesOf,
  isNullish,
  isUntyped,
  membersOf,
  promisedType,
  returnTypesOf,
  typeOf,
  unionParts,
} from '../../compiler/types';
import { useAsCallback } from '../../recognition/calls';
import { isTest, mayBeTest } from '../../recognition/listed-callers';
import type { Project } from '../../recognition/project';
import { returnedBy } from '../syntax/backward';
import type { Tracked, Verdict } from '../syntax/search';
import { someUse, type Use } from '../uses';
import { isCaughtLocally } from './escaping-throws';

/** Whether the type that is expected of a callback shows that its caller does not wait for it, as with a listener or a timer. */
export function isIgnoredByCaller(project: Project, callback: ts.Node): boolean {
  if (callOfCallee(callback) || useAsCallback(project, callback)) return false;
  if (mayBeTest(project, callback) && isTest(project, callback)) return false;
  if (outermostWrapper(callback).parent.kind === ts.SyntaxKind.JsxExpression) return true;
  const expected = contextualTypeOf(project, callback);
  const members = expected ? membersOf(project, expected) : [];
  const returned = members.flatMap((member) => returnTypesOf(project, member)).flatMap(unionParts);
  if (returned.length === 0)
    return members.some(({ flags, symbol }) => flags & ts.TypeFlags.Any || symbol?.name === 'Function');
  return returned.every((type) => isNullish(type) || isUntyped(type));
}

/** Each `this.name` in the class of a method. */
function usesOnThis(project: Project, fn: FunctionNode): ts.Node[] {
  const member = ts.isClassElement(fn) ? fn : fn.parent;
  const name = ts.isClassElement(member) ? keyOf(member) : undefined;
  return (name ? identifiersNamed(project, fn.getSourceFile(), name) : [])
    .map(({ parent }) => parent)
    .filter((node) => memberOf(node)?.object.kind === ts.SyntaxKind.ThisKeyword && isInside(node, member.parent));
}

function holdsPromise(project: Project, node: ts.Node): boolean {
  const type = typeOf(project, node);
  return [type, ...elementTypesOf(project, type)]
    .flatMap((one) => membersOf(project, one))
    .some((one) => promisedType(project, one));
}

/**
 * Whether this file shows a way for a throw in the function to reach no `catch` and no caller: it leaves through a
 * promise that nothing awaits, or through a callback that its caller ignores.
 */
export function throwGoesUnreceived(project: Project, fn: FunctionNode): boolean {
  const startsOf = (one: FunctionNode): Tracked[] =>
    [one, ...usesOnThis(project, one)].map((node) => returnedBy(node, []));
  const judge = ({ kind, node, path, builtIn }: Use): Verdict | undefined => {
    if (path[0] === 'function')
      return ((isFunction(node) || !isBindingName(node)) && isIgnoredByCaller(project, node)) || undefined;
    if (!holdsPromise(project, node)) {
      const caller = isCaughtLocally(node) ? undefined : enclosingFunction(node);
      return caller ? startsOf(caller) : false;
    }
    if (memberOf(node)?.name === 'catch' || builtIn?.name === 'catch' || builtIn?.name === 'Promise.allSettled')
      return false;
    return kind === 'discarded' || kind === 'waived' || undefined;
  };
  return startsOf(fn).some((start) => someUse(project, start, judge));
}
