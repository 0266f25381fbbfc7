// What a test of one property proves about a Result. It is a guard if it is true on one track and false on the other.
import type * as ts from '../compiler';
import { isLiteral, isObject, membersOf, typeOf } from '../compiler/types';
import type { Track } from '../dialects/model';
import { vocabulary } from '../dialects/structural';
import { partOf } from './fields';
import type { Project } from './project';
import {
  fieldType,
  presenceOfField,
  isEmptyType,
  isFlagName,
  isOptional,
  propertyOf,
  truthOf,
} from './shapes/properties';
import { isReplyField } from './shapes/replies';
import type { ResultType } from './results';
import { opposite } from './shapes';

export type FieldTest =
  | { readonly kind: 'truthy' | 'nothing' | 'in' }
  | { readonly kind: 'equals'; readonly to: ts.Node }
  /** A flag of the property is truthy, as in `reply.response.ok` or `reply.errors.length`. */
  | { readonly kind: 'flag'; readonly name: string };

export interface Proof {
  /** The track where the test is true. It is on the other where the test is false. */
  readonly track: Track;
  /** The test takes an error that is falsy, such as an empty string, for a success, so `match` would not do the same. */
  readonly isLoose?: boolean;
}

/** Whether such a test could be a guard, going by the name alone. */
export function mayTell(project: Project, key: string, { kind }: FieldTest): boolean {
  if (kind === 'in' || kind === 'flag' || kind === 'equals' || key === '0' || key === '1') return true;
  return (
    isFlagName(key) || vocabulary.errorFields.test(key) || vocabulary.verdicts.test(key) || isReplyField(project, key)
  );
}

/** Whether the test is true for one member of the union, if its type decides that. */
function testResultOn(project: Project, member: ts.Type, key: string, test: FieldTest): boolean | undefined {
  const [type, fill] = [fieldType(project, member, key), presenceOfField(project, member, key)];
  if (test.kind === 'equals') {
    const regular = (one: ts.Type): ts.Type => one.regularType ?? one;
    const parts = type ? membersOf(project, type).map(regular) : [];
    const compared = parts.every((part) => isLiteral(part) || isEmptyType(part)) && regular(typeOf(project, test.to));
    if (!compared || !isLiteral(compared)) return undefined;
    return parts.includes(compared) ? parts.length === 1 || undefined : false;
  }
  const property = propertyOf(project, member, key);
  if (test.kind === 'in' && property && !isOptional(property)) return true;
  if (fill === 'either') return undefined;
  if (test.kind === 'nothing') return truthOf(type) === undefined && fill === 'empty';
  return fill === 'full' && (truthOf(type) ?? true);
}

/** A record has only one member, so the name of the property has to decide. */
function proofByName(result: ResultType, key: string, { kind }: FieldTest): Track | undefined {
  if (kind === 'equals') return undefined;
  if (partOf(result, key) === 'error') return kind === 'nothing' ? 'ok' : 'err';
  return kind === 'truthy' && isFlagName(key) ? vocabulary.flags[key] : undefined;
}

export function proofOf(project: Project, result: ResultType, key: string, test: FieldTest): Proof | undefined {
  const part = partOf(result, key);
  const written =
    test.kind === 'flag' ? `${key}.${test.name}` : test.kind === 'equals' && `${key} === ${test.to.getText()}`;
  if (result.carrier.client?.successSign === written) return { track: 'ok', isLoose: true };
  // A list of errors that is not empty.
  if (test.kind === 'flag')
    return test.name === 'length' && part === 'error' && result.tracks.includes(undefined)
      ? { track: 'err', isLoose: true }
      : undefined;
  // A success may hold a value that is null or falsy.
  if (!part || (part === 'value' && test.kind !== 'in')) return undefined;
  const isFalsyError = (error: ts.Type): boolean => !membersOf(project, error).every(isObject);
  const isLoose = test.kind === 'truthy' && part === 'error' && result.errors.some(isFalsyError);
  // An inferred `{ success: true }` is widened to a boolean, which only its name explains.
  const isWidened = (member: ts.Type): boolean =>
    presenceOfField(project, member, key) !== 'empty' && truthOf(fieldType(project, member, key)) === undefined;
  if (
    result.tracks.includes(undefined) ||
    (part === 'indicator' && isFlagName(key) && result.members.some(isWidened))
  ) {
    const track = proofByName(result, key, test);
    return track && { track, isLoose: true };
  }
  // The type of a status or a message does not show whether it is truthy.
  if (part === 'indicator' && test.kind === 'truthy' && result.members.some(isWidened)) return undefined;
  const [track, ...others] = new Set(
    result.members.map((member, index) => {
      const [isTrue, own] = [testResultOn(project, member, key, test), result.tracks[index] as Track];
      return isTrue === undefined ? undefined : isTrue ? own : opposite(own);
    }),
  );
  return track && others.length === 0 ? { track, isLoose } : undefined;
}
