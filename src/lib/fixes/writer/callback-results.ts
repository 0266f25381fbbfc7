// Which Result the callback of an operator can return beside those of its other paths.
import type * as ts from '../../compiler';
import { type FunctionNode, isAsync, possibleValuesOf, returnValuesOf } from '../../compiler/syntax';
import { isAssignable, isNullish, isUntyped, membersOf } from '../../compiler/types';
import { type Operator, operatorFor } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import { type CallbackReturn, takesResult } from '../../recognition/callback-returns';
import type { Project } from '../../recognition/project';
import type { Library, ResultType } from '../../recognition/results';
import { eventualResultAt } from '../../recognition/values';

export function resultsReturnedBy(project: Project, fn: FunctionNode): ResultType[] {
  return returnValuesOf(fn)
    .flatMap(possibleValuesOf)
    .flatMap((node) => eventualResultAt(project, node) ?? []);
}

/** Whether a Result that this callback returns would stay inside its promise. */
export function staysPromised(fn: FunctionNode, operator: Operator | undefined): boolean {
  return isAsync(fn) && !fn.asteriskToken && (!operator?.awaits || operator.catches === 'async');
}

/** The kind of Result to return from a callback: that of its other paths, or else what the operator asks for. */
export function libraryToReturn(
  project: Project,
  fn: FunctionNode,
  library: Library,
  allowed: CallbackReturn | undefined,
): Library | undefined {
  if (!allowed) return undefined;
  const [other] = resultsReturnedBy(project, fn);
  const asked = allowed.result;
  // The other paths of a home-made Result may show only one of its tracks.
  const followsOthers =
    other?.dialect === library.dialect && asked?.carrier.timing !== 'lazy' && asked?.dialect !== structural;
  const chosen = followsOthers ? other : (asked ?? library);
  // A Result without constructors of its own is made with those of the eager one.
  const { carriers } = chosen.dialect;
  const made = operatorFor(chosen.carrier, 'err') ? chosen.carrier : carriers.find(({ timing }) => timing === 'eager');
  return isAsync(fn) || takesResult(project, allowed, made ?? chosen.carrier) ? chosen : undefined;
}

/** Whether the compiler can pick one of the types to stand for them all. */
export function haveSupertype(project: Project, types: readonly ts.Type[]): boolean {
  const solid = types.filter((type) => !isNullish(type));
  return solid.length < 2 || solid.some((one) => solid.every((other) => isAssignable(project, other, one)));
}

/** Whether each member of each error fits one of the known error types. */
export function areAmong(project: Project, errors: readonly ts.Type[], known: readonly ts.Type[]): boolean {
  return errors
    .flatMap((error) => membersOf(project, error))
    .every((part) => known.some((type) => isUntyped(type) || isAssignable(project, part, type)));
}

/** Whether the operator's own signature lets its callback add these errors to the `known` ones. */
export function acceptsErrors(
  project: Project,
  allowed: CallbackReturn['errors'],
  errors: readonly ts.Type[],
  known: readonly ts.Type[],
): boolean {
  if (allowed === 'fixed') return areAmong(project, errors, known);
  return allowed === 'any' || haveSupertype(project, [...errors, ...known]);
}
