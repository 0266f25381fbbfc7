// Writes the expression for the error of a Result that has failed.
import type * as ts from '../../compiler';
import { isAssignable, returnTypesOf } from '../../compiler/types';
import { argumentsOf, type Role } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import type { Project } from '../../recognition/project';
import { knownTrack, type ResultType } from '../../recognition/results';
import { presentTypesAt, propertyCode, type ResultTest, type Subject, typesOfProperty } from './tests';

export interface ErrorReader {
  /** The types of that expression. */
  readonly types: readonly ts.Type[];
  /** The types of the whole Result where it has failed. */
  readonly failureTypes: readonly ts.Type[];
  /** The properties that it reads, if it can be written for a destructured Result. */
  readonly keys?: readonly string[];
  /** Whether the expression can be empty although the Result has failed. */
  readonly mayBeEmpty?: boolean;
  /** It is the Result itself where the failure has no single error property. */
  write(subject: Subject): string;
}

/** The method that returns the error of a failure, such as `unwrapErr`, for a Result with no error property. */
function errorMethodOf(project: Project, { carrier, members, errors }: ResultType): string | undefined {
  const namesOf = (role: Role): string[] =>
    carrier.operators.flatMap((one) => (one.role === role && argumentsOf(one).length === 0 ? one.names : []));
  const returnsError = (name: string): boolean => {
    const returned = typesOfProperty(project, members, name)?.[0]?.getCallSignatures()[0]?.getReturnType();
    return !!returned && errors.every((error) => isAssignable(project, error, returned));
  };
  return [...namesOf('unwrap-error'), ...namesOf('convert')].find(returnsError);
}

export function errorReaderOf(project: Project, result: ResultType, test: ResultTest): ErrorReader | undefined {
  const { carrier, dialect, members, errors, tracks } = result;
  // A test of a type that can only succeed narrows it to `never`, from which no error can be read.
  if (knownTrack(result) === 'ok') return undefined;
  const failureTypes = test.narrows ? members.filter((_, index) => tracks[index] !== 'ok') : members;
  const keys = test.errorKeys;
  if (keys) {
    const write = (subject: Subject): string => keys.map((key) => propertyCode(subject, key)).join(' ?? ');
    return { types: presentTypesAt(project, failureTypes, keys), failureTypes, keys, write };
  }
  if (result.isValueOrError) return { types: errors, failureTypes, write: String };
  const key = carrier.wholeFailure ? '' : (carrier.fields?.err ?? '');
  const declared = typesOfProperty(project, failureTypes, key);
  if (declared) {
    const types = dialect === structural ? declared : errors;
    const mayBeEmpty = !!carrier.client?.successSign;
    return { types, failureTypes, keys: [key], mayBeEmpty, write: (subject) => propertyCode(subject, key) };
  }
  const method = carrier.wholeFailure ? undefined : errorMethodOf(project, result);
  const [accessor] = (method && dialect === structural && typesOfProperty(project, members, method)) || [];
  return method
    ? {
        types: accessor ? returnTypesOf(project, accessor) : errors,
        failureTypes,
        write: (subject) => `${propertyCode(subject, method)}()`,
      }
    : { types: failureTypes, failureTypes, write: String };
}
