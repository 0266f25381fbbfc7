// The `throw` statements of a function that reports its other failures in a Result.
import type * as ts from '../../compiler';
import { callOfArgument, type FunctionNode } from '../../compiler/syntax';
import { returnTypeOf } from '../../compiler/types';
import { ownThrowsOf } from '../../flow/throws/escaping-throws';
import { usesAsCallback } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { unlistedCallAt } from '../../recognition/unlisted-calls';
import { eventualResult } from '../../recognition/values';

export interface ThrowsBesideResult {
  readonly fn: FunctionNode;
  readonly result: ResultType;
  readonly statements: readonly ts.ThrowStatement[];
}

/** Whether a Result library runs the function. Whether its throws are caught is then the subject of no-throw-in-map. */
function isLibraryCallback(project: Project, fn: FunctionNode): boolean {
  const call = callOfArgument(fn);
  return usesAsCallback(project, fn, () => true).length > 0 || (!!call && !!unlistedCallAt(project, call));
}

export function throwsBesideResult(project: Project, fn: FunctionNode): ThrowsBesideResult | undefined {
  const statements = fn.asteriskToken ? [] : ownThrowsOf(project, fn);
  const returned = statements.length > 0 && returnTypeOf(project, fn);
  const result = returned && eventualResult(project, returned);
  return result && !isLibraryCallback(project, fn) ? { fn, result, statements } : undefined;
}
