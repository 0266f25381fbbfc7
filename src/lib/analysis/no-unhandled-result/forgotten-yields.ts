// What a generator builds and then does not yield.
import * as ts from '../../compiler';
import { mayHaveType } from '../../compiler/declared-types';
import { symbolOf } from '../../compiler/symbols';
import { callOfArgument, enclosingFunction, memberOf, outermostWrapper, skipWrappers } from '../../compiler/syntax';
import {
  contextualTypeOf,
  isAssignable,
  isErrorObject,
  isUntyped,
  membersOf,
  typeOf,
  unionParts,
} from '../../compiler/types';
import { isLazy } from '../../flow/failures/contained-failures';
import type { LossContext } from '../../flow/failures/context';
import { localUsesOf, type Use } from '../../flow/uses';
import { useAsCallback } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import type { Library, ResultType } from '../../recognition/results';
import { resultAt } from '../../recognition/values';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';
import { type Loss, lossesIn } from './dropped-values';

/** The library whose yieldable error this expression builds, as `new NotFound()` and `NotFound.make()` do. */
export function yieldableErrorBuiltBy(project: Project, expression: ts.Node): Library | undefined {
  const node = skipWrappers(expression);
  const owner = ts.isCallExpression(node) ? memberOf(node.expression)?.object : undefined;
  const isStatic = ts.isIdentifier(owner) && !!((symbolOf(project, owner)?.flags ?? 0) & ts.SymbolFlags.Class);
  const mayBeError =
    (ts.isNewExpression(node) || isStatic) &&
    mayHaveType(project, node, (type) => unionParts(type).some(isErrorObject));
  return mayBeError ? yieldableErrorOf(project, typeOf(project, node)) : undefined;
}

/** By syntax alone: a pattern, a member other than `pipe`, an argument, or a property. */
function mayTreatAsValue(use: Use): boolean {
  if (use.kind !== 'whole') return use.kind === 'container' || (use.kind === 'member' && use.key !== 'pipe');
  return !!callOfArgument(use.node) || ts.isObjectLiteralElement(outermostWrapper(use.node).parent);
}

/** Whether a use treats the Result as if it were the value inside, and so can neither run it nor look at it. */
function treatsAsValue(project: Project, result: ResultType, use: Use): boolean {
  if (use.kind === 'member') return !result.members.some((member) => member.getProperty(use.key ?? ''));
  if (use.kind !== 'whole') return use.kind === 'container';
  const node = outermostWrapper(use.node);
  const expected = contextualTypeOf(project, node);
  if (!expected) return false;
  return membersOf(project, expected).some(isUntyped)
    ? isLazy({ result })
    : !isAssignable(project, result.type, expected);
}

/** The Result in `const user = findUser()`, in a runner's generator, where every use wants `yield* findUser()`. */
export function notYielded(context: LossContext, initializer: ts.Node): Loss[] {
  const { project } = context;
  const fn = enclosingFunction(initializer);
  const uses = fn?.asteriskToken ? localUsesOf(project, { node: initializer, path: [] }) : [];
  const runner = fn && uses.length > 0 && uses.every(mayTreatAsValue) && useAsCallback(project, fn)?.call;
  const result = runner && resultAt(project, initializer);
  if (!result || result.dialect !== runner.dialect) return [];
  return uses.every((use) => treatsAsValue(project, result, use)) ? lossesIn(context, initializer) : [];
}
