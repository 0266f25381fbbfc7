// Writes the failure that a function returns, in the form that its written, expected or inferred type asks for.
import * as ts from '../../compiler';
import { type FunctionNode, isAsync } from '../../compiler/syntax';
import {
  contextualTypeOf,
  isPromise,
  membersOf,
  promisedType,
  returnTypeOf,
  returnTypesOf,
} from '../../compiler/types';
import type { LintedFile } from '../../host/linted-file';
import type { Project } from '../../recognition/project';
import { awaitedResultOfType, resultOfType, type ResultType } from '../../recognition/results';
import type { Edit } from '../text/style';
import { areAmong } from './callback-results';
import { makerOf } from './constructors';

interface ReturnedResult {
  readonly result: ResultType;

  /** Whether the function returns a promise of the Result without being `async`. */
  readonly needsPromise: boolean;
}

export function resultReturnedBy(project: Project, fn: FunctionNode): ReturnedResult | undefined {
  if (fn.asteriskToken || ts.isConstructorDeclaration(fn)) return undefined;
  const context = fn.type ? undefined : contextualTypeOf(project, fn);
  const [expected] = context ? returnTypesOf(project, context) : [];
  for (const type of [expected?.isTypeParameter() ? undefined : expected, returnTypeOf(project, fn)]) {
    if (!type) continue;
    const direct = isAsync(fn) ? undefined : resultOfType(project, type);
    const promise = membersOf(project, type).find(
      (one) => (isAsync(fn) || isPromise(one)) && promisedType(project, one),
    );
    const awaited = promise && promisedType(project, promise);
    const result = direct ?? (awaited && awaitedResultOfType(project, awaited));
    if (result) return { result, needsPromise: !direct && !isAsync(fn) };
  }
  return undefined;
}

export interface ReturnedFailure {
  readonly edits: readonly Edit[];
  /** Whether it is the failed Result itself, and not a new failure with its error. */
  readonly isWhole: boolean;
  write(errorOrResult: string): string;
}

/** `failureTypes` are those of the failed Result, if a variable holds the whole of it. */
export function returnedFailureOf(
  file: LintedFile,
  at: ts.Node,
  fn: FunctionNode,
  errors: readonly ts.Type[],
  failureTypes: readonly ts.Type[] = [],
): ReturnedFailure | undefined {
  const returned = resultReturnedBy(file.project, fn);
  if (!returned) return undefined;
  const { result, needsPromise } = returned;
  const promised = (code: string): string => (needsPromise ? `Promise.resolve(${code})` : code);
  // Whether one instance of a recursive generic type is assignable to another can depend on what the compiler has
  // compared before. So the Result is only returned as it is if its type is the very same.
  if (failureTypes.length > 0 && failureTypes.every((type) => result.members.includes(type)))
    return { edits: [], isWhole: true, write: promised };
  const fits = errors.length > 0 && areAmong(file.project, errors, result.errors);
  const maker = fits ? makerOf(file, at, result, 'err', { types: errors, isInferred: !fn.type }) : undefined;
  return maker && { edits: maker.edits, isWhole: false, write: (error) => promised(maker.write(error)) };
}
