// The tests that tell an Error from the value beside it: `instanceof` and type predicates.
import * as ts from '../compiler';
import { isBinary, nameOf } from '../compiler/syntax';
import {
  booleanValue,
  isAssignable,
  isErrorObject,
  isNullish,
  membersOf,
  propertyType,
  signatureOf,
  typeOf,
} from '../compiler/types';
import type { Track } from '../dialects/model';
import { conventionalOperator } from './conventional-operators';
import { type Guard, guardTrack } from './guards';
import type { Project } from './project';
import type { ResultType } from './results';
import { resultAt } from './values';

/** The track that a Result is on if it has the tested type. There is none unless that type covers a whole track. */
function trackOfTested(project: Project, { errors, values }: ResultType, tested: ts.Type): Track | undefined {
  const covers = (types: readonly ts.Type[]): boolean => types.every((one) => isAssignable(project, one, tested));
  if (isErrorObject(tested)) return covers(errors) ? 'err' : undefined;
  return covers(values) && !covers(errors) ? 'ok' : undefined;
}

function trackOfPredicate(project: Project, call: ts.CallExpression, result: ResultType): Track | undefined {
  const predicate = signatureOf(project, call)?.declaration?.type;
  const written = ts.isTypePredicateNode(predicate) && !predicate.assertsModifier ? predicate.type : undefined;
  if (!written) return undefined;
  const tested = typeOf(project, written);
  if (!(tested.flags & ts.TypeFlags.Instantiable)) return trackOfTested(project, result, tested);
  // A generic predicate, such as `r is T`, `r is E` or `r is Exclude<R, Error>`.
  if (written.getText().startsWith('Exclude<')) return 'ok';
  if (written.getText().startsWith('Extract<') || membersOf(project, tested).every(isErrorObject)) return 'err';
  return guardTrack(conventionalOperator(nameOf(call.expression) ?? '')?.role);
}

/** What `value instanceof Error` or `isError(value)` proves about a value that may be an Error. */
export function errorGuardOf(project: Project, test: ts.Node): Guard | undefined {
  const isInstanceOf = isBinary(test, ts.SyntaxKind.InstanceOfKeyword);
  const subject = isInstanceOf
    ? test.left
    : ts.isCallExpression(test) && test.arguments.length === 1
      ? test.arguments[0]
      : test;
  const result = subject && resultAt(project, subject);
  if (!result?.isValueOrError || !subject) return undefined;
  let track: Track | undefined;
  if (isInstanceOf) {
    const instance = propertyType(project, typeOf(project, test.right), 'prototype');
    track = instance && trackOfTested(project, result, instance);
  } else if (subject !== test) {
    track = trackOfPredicate(project, test as ts.CallExpression, result);
  } else if (result.values.every((value) => isNullish(value) || booleanValue(value) === false)) {
    // Only the Error is truthy.
    track = 'err';
  }
  return track && { subject, result, track, isLoose: true };
}
