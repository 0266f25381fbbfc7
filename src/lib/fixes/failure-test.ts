// The code that tests a Result for failure and reads its error, for any library or home-made shape.
import * as ts from '../compiler';
import { docTagOf, hasModifier } from '../compiler/declarations';
import {
  booleanValue,
  isAssignable,
  isNullish,
  isUntyped,
  nonNullable,
  propertyType,
  unionParts,
} from '../compiler/types';
import { argumentsOf, operatorFor, type Role, type Track } from '../dialects/model';
import { structural, vocabulary } from '../dialects/structural';
import type { LintedFile } from '../host/linted-file';
import { isPair } from '../recognition/fields';
import type { Project } from '../recognition/project';
import { knownTrack, type ResultType } from '../recognition/results';
import { errorFieldsOf, presenceOfField, isOptional } from '../recognition/shapes/properties';
import { literalCode } from './names';
import { spellRole } from './operator-code';
import { stringLiteral, type Edit } from './style';

/** Writes an expression, given the name of the variable that holds the Result. */
type Template = (variable: string) => string;

interface Condition {
  /** An expression that is true when the Result is a failure. */
  readonly condition: Template;
  /** Whether the compiler narrows the variable to its failure members where the condition is true. */
  readonly narrows: boolean;
  /** The error properties whose truthiness is the condition, if it is of that kind. */
  readonly testedKeys?: readonly string[];
  readonly imports?: readonly Edit[];
}

export interface FailureTest extends Condition {
  /** The expression for the error. It is the variable itself where the failure has no single error property. */
  readonly error: Template;
  /** The types of that expression, and of the variable, where the condition is true. */
  readonly errorTypes: readonly ts.Type[];
  readonly failureTypes: readonly ts.Type[];
}

const access = (key: string): string => (/^\d/.test(key) ? `[${key}]` : `.${key}`);

const membersOn = ({ members, tracks }: ResultType, track: Track): ts.Type[] =>
  members.filter((_, index) => tracks[index] === track);

/** The types of a property, if each of the types has it and generated code may use it. */
function typesOfProperty(project: Project, types: readonly ts.Type[], key: string): ts.Type[] | undefined {
  const isOffLimits = (node: ts.Node): boolean =>
    hasModifier(node, 'Private') || hasModifier(node, 'Protected') || docTagOf(node, 'deprecated') !== undefined;
  const found = types.map((type) => propertyType(project, type, key));
  const isUsable = !types.some((type) => type.getProperty(key)?.declarations?.some(isOffLimits));
  return isUsable && found.length > 0 && found.every((type) => !!type) ? found : undefined;
}

/** `!result.ok` or `result.status !== 'ok'`, for a union whose members differ in a literal property. */
function byDiscriminant(file: LintedFile, at: ts.Node, result: ResultType): Condition | undefined {
  const { project } = file;
  for (const key of [result.carrier.tag?.field ?? '', ...Object.keys(vocabulary.flags)]) {
    const [ok, err] = (['ok', 'err'] as const).map((track) => [
      ...new Set(typesOfProperty(project, membersOn(result, track), key)?.flatMap(unionParts)),
    ]);
    const [success, ...others] = ok ?? [];
    const code = success && !isNullish(success) && others.length === 0 ? literalCode(file, at, success) : undefined;
    if (!success || !code || !err?.[0] || err.some((type) => isAssignable(project, success, type))) continue;
    // Without `strictNullChecks`, only a comparison narrows.
    if (booleanValue(success) !== undefined && project.program.hasStrictNullChecks)
      return { condition: (variable) => `${code === 'true' ? '!' : ''}${variable}.${key}`, narrows: true };
    const failure = err.length === 1 ? literalCode(file, at, err[0]) : undefined;
    return {
      condition: (variable) => `${variable}.${key} ${failure ? `=== ${failure}` : `!== ${code}`}`,
      narrows: true,
    };
  }
  return undefined;
}

/** `result.isErr()`, `result.isErr` or `!result.success`. */
function byGuardMember(project: Project, result: ResultType): Condition | undefined {
  const { carrier, dialect, members } = result;
  for (const role of ['is-err', 'is-ok'] as const) {
    for (const name of operatorFor(carrier, role)?.names ?? []) {
      const [type] = typesOfProperty(project, members, name) ?? [];
      const [signature] = type?.getCallSignatures() ?? [];
      if (!type || !(signature ?? type.flags & ts.TypeFlags.BooleanLike)) continue;
      const returned = signature?.declaration?.type;
      return {
        condition: (variable) => `${role === 'is-ok' ? '!' : ''}${variable}.${name}${signature ? '()' : ''}`,
        narrows: dialect !== structural || (!!returned && ts.isTypePredicateNode(returned)),
      };
    }
  }
  return undefined;
}

/** `result.error`, `result[0]` or `'error' in result`, for a shape in which the error itself marks the failure. */
function byErrorProperty({ project, source }: LintedFile, result: ResultType): Condition | undefined {
  const { members, tracks, carrier } = result;
  const canFail = members.filter((_, index) => tracks[index] !== 'ok');
  const listed = [carrier.fields?.err ?? '', ...(carrier.client?.errors ?? [])];
  const ownKeys = (member: ts.Type): string[] =>
    (carrier.client ? listed : errorFieldsOf(project, member)).filter(
      (key) => presenceOfField(project, member, key) !== 'empty',
    );
  const found = isPair(result) ? [] : [...new Set(canFail.flatMap(ownKeys))].sort();
  const keys = found.length > 0 ? found : listed.filter((key) => members.some((member) => member.getProperty(key)));
  if (keys.length === 0) return undefined;

  const isShared = (key: string): boolean => members.every((member) => member.getProperty(key));
  const test = (key: string, variable: string): string => {
    const properties = members.flatMap((member) => member.getProperty(key) ?? []);
    // In `{ errors?: Issue[] }`, an empty list is no failure.
    const mayBeEmptyList = tracks.includes(undefined) && key.endsWith('s') && !carrier.client;
    const isList = mayBeEmptyList && errorTypesAt(project, canFail, [key]).every((type) => type.getProperty('length'));
    const read = variable + access(key) + (isList ? '?.length' : '');
    if (isShared(key)) return read;
    const isPresent = `${stringLiteral(source, key)} in ${variable}`;
    const isEnough = properties.every((one) => !isOptional(one)) && !tracks.includes(undefined);
    return isEnough && !membersOn(result, 'ok').some((one) => one.getProperty(key))
      ? isPresent
      : `${isPresent} && ${read}`;
  };
  return {
    condition: (variable) => keys.map((key) => test(key, variable)).join(' || '),
    narrows: project.program.hasStrictNullChecks && !tracks.includes(undefined),
    testedKeys: keys.length === 1 || keys.every(isShared) ? keys : undefined,
  };
}

/** The types that these properties have when they are not null or undefined. */
function errorTypesAt(project: Project, members: readonly ts.Type[], keys: readonly string[]): ts.Type[] {
  const types = members.flatMap((member) => keys.flatMap((key) => propertyType(project, member, key) ?? []));
  return types
    .filter((type) => !unionParts(type).every(isNullish))
    .map((type) => (isUntyped(type) ? type : nonNullable(project, type)));
}

function conditionOf(file: LintedFile, at: ts.Node, result: ResultType): Condition | undefined {
  const { project } = file;
  const { carrier, dialect } = result;
  if (carrier.client || isPair(result)) return byErrorProperty(file, result);
  if (dialect === structural)
    return byDiscriminant(file, at, result) ?? byGuardMember(project, result) ?? byErrorProperty(file, result);

  const member = byGuardMember(project, result);
  const guard = member ? undefined : spellRole(file, at, result, 'is-err');
  const call = guard && { condition: (name: string) => `${guard.code}(${name})`, narrows: true, imports: guard.edits };
  // A new import would make the edit overlap every other edit above it, so the tag is tested instead where it can be.
  return member ?? (guard?.edits.length === 0 ? call : (byDiscriminant(file, at, result) ?? call));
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

/** How code at `at` can test a variable of this Result type. An async or lazy Result cannot be tested. */
export function failureTestOf(file: LintedFile, at: ts.Node, result: ResultType): FailureTest | undefined {
  const { project } = file;
  const { carrier, dialect, members, errors, tracks } = result;
  // A test of a type that can only succeed narrows it to `never`, from which no error can be read.
  const found = carrier.timing === 'eager' && knownTrack(result) !== 'ok' ? conditionOf(file, at, result) : undefined;
  if (!found) return undefined;
  const failureTypes = found.narrows ? members.filter((_, index) => tracks[index] !== 'ok') : members;
  const reading = (error: Template, errorTypes: readonly ts.Type[]): FailureTest => ({
    ...found,
    error,
    errorTypes,
    failureTypes,
  });

  const { testedKeys } = found;
  if (testedKeys) {
    const error: Template = (variable) => testedKeys.map((key) => variable + access(key)).join(' ?? ');
    return reading(error, errorTypesAt(project, failureTypes, testedKeys));
  }
  const key = carrier.wholeFailure ? '' : (carrier.fields?.err ?? '');
  const declared = typesOfProperty(project, failureTypes, key);
  if (declared) return reading((variable) => variable + access(key), dialect === structural ? declared : errors);
  const method = carrier.wholeFailure ? undefined : errorMethodOf(project, result);
  return method ? reading((variable) => `${variable}.${method}()`, errors) : reading(String, failureTypes);
}
