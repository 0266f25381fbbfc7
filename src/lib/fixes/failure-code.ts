// Writing a failure where a callback is to return one, so that the compiler accepts it beside the other paths.
import * as ts from '../compiler';
import { isAsync, possibleValuesOf, returnValuesOf, type FunctionNode } from '../compiler/syntax';
import { writtenAt } from '../compiler/type-names';
import { callSignaturesOf, isAssignable, isNullish, membersOf, parameterType, symbolType } from '../compiler/types';
import { operatorFor, type Operator } from '../dialects/model';
import type { LintedFile } from '../host/linted-file';
import { takesResult, type CallbackReturn } from '../recognition/callback-returns';
import type { Project } from '../recognition/project';
import type { Library, ResultType } from '../recognition/results';
import { eventualResultAt } from '../recognition/values';
import type { Spelling } from './names';
import type { Proposal } from './operator-code';
import { stringLiteral } from './style';

/** How to return an error as a failure. `word` names the constructor, if there is one. */
export interface FailureReturn extends Proposal {
  /** The expression to put after `return`, given the expression for the error. It needs `edits` to be made as well. */
  readonly write: (error: string) => string;
  /** The operator that `edits` swap in so that the callback may return a Result, such as `andThen` for `map`. */
  readonly operator?: string;
}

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
  const chosen = asked?.carrier.timing !== 'lazy' && other?.dialect === library.dialect ? other : (asked ?? library);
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

/** Whether the constructor has no constraint that rules the error out. */
export function canBeMade(project: Project, { symbol }: Spelling, error: ts.Type): boolean {
  return callSignaturesOf(project, symbolType(project, symbol)).some((signature) => {
    const type = parameterType(project, signature, 0);
    const bounds = type ? membersOf(project, type) : [];
    return bounds.some((bound) => bound.isTypeParameter() || isAssignable(project, error, bound));
  });
}

/** The constructor with the union of the errors as its type argument, for where the compiler would not infer it. */
export function withErrorType(
  { project, source }: LintedFile,
  at: ts.Node,
  { code, symbol }: Spelling,
  errors: readonly ts.Type[],
): string | undefined {
  const [errorIndex] = callSignaturesOf(project, symbolType(project, symbol)).flatMap((signature) => {
    const given = parameterType(project, signature, 0);
    const index = signature.typeParameters?.findIndex((type) => type === given) ?? -1;
    const others = signature.declaration?.typeParameters?.filter((_, position) => position !== index) ?? [];
    return index >= 0 && others.every(ts.defaultTypeOf) ? index : [];
  });
  const members =
    errorIndex === undefined ? undefined : writtenAt(project, errors, at, (text) => stringLiteral(source, text));
  return members && `${code}<${'never, '.repeat(errorIndex ?? 0)}${members.join(' | ')}>`;
}
