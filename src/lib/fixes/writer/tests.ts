// Writes the condition that tells a failure from a success.
import * as ts from '../../compiler';
import { docTagOf, hasModifier } from '../../compiler/declarations';
import {
  booleanValue,
  isAssignable,
  isCollection,
  isNullish,
  isUntyped,
  membersOf,
  nonNullable,
  propertyType,
  unionParts,
} from '../../compiler/types';
import { operatorFor, type Track } from '../../dialects/model';
import { structural, vocabulary } from '../../dialects/structural';
import type { LintedFile } from '../../host/linted-file';
import { isPair } from '../../recognition/fields';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { errorFieldsOf, isOptional, presenceOfField } from '../../recognition/shapes/properties';
import { opposite } from '../../recognition/shapes/shape';
import { literalCode } from '../text/names';
import { type Edit, stringLiteral } from '../text/style';
import { spellRole } from './spelling';

/** The code for a Result, or the variables that a pattern has taken its properties into. */
export type Subject = string | ((key: string) => string);

export interface ResultTest {
  /** For a message: "it with `isErr`" or "its `error`". */
  readonly description: string;
  /** Whether the compiler narrows the Result to one track where the condition is true. */
  readonly narrows: boolean;
  /** The properties that hold the error, if the condition shows that one of them does. */
  readonly errorKeys?: readonly string[];
  /** The properties that it reads, if it can be written for a destructured Result. */
  readonly keys?: readonly string[];
  readonly edits: readonly Edit[];
  write(subject: Subject): string;
}

export function propertyCode(subject: Subject, key: string): string {
  if (typeof subject !== 'string') return subject(key);
  return /^\d/.test(key) ? `${subject}[${key}]` : `${subject}.${key}`;
}

const membersOn = ({ members, tracks }: ResultType, track: Track): ts.Type[] =>
  members.filter((_, index) => tracks[index] === track);

/** The types of a property, if each of the types has it and generated code may use it. */
export function typesOfProperty(project: Project, types: readonly ts.Type[], key: string): ts.Type[] | undefined {
  const isOffLimits = (node: ts.Node): boolean =>
    hasModifier(node, 'Private') || hasModifier(node, 'Protected') || docTagOf(node, 'deprecated') !== undefined;
  const found = types.map((type) => propertyType(project, type, key));
  const isUsable = !types.some((type) => type.getProperty(key)?.declarations?.some(isOffLimits));
  return isUsable && found.length > 0 && found.every((type) => !!type) ? found : undefined;
}

/** The types that these properties have when they are not null or undefined. */
export function presentTypesAt(project: Project, members: readonly ts.Type[], keys: readonly string[]): ts.Type[] {
  const types = members.flatMap((member) => keys.flatMap((key) => propertyType(project, member, key) ?? []));
  return types
    .filter((type) => !unionParts(type).every(isNullish))
    .map((type) => (isUntyped(type) ? type : nonNullable(project, type)));
}

/** `!result.ok` or `result.status !== 'ok'`, for a union whose members differ in a literal property. */
function byDiscriminant(file: LintedFile, at: ts.Node, result: ResultType, track: Track): ResultTest | undefined {
  const { project } = file;
  for (const key of [result.carrier.tag?.field ?? '', ...Object.keys(vocabulary.flags)]) {
    const [ok, err] = (['ok', 'err'] as const).map((one) => [
      ...new Set(typesOfProperty(project, membersOn(result, one), key)?.flatMap(unionParts)),
    ]);
    const [success, ...others] = ok ?? [];
    const code = success && !isNullish(success) && others.length === 0 ? literalCode(file, at, success) : undefined;
    if (!success || !code || !err?.[0] || err.some((type) => isAssignable(project, success, type))) continue;
    const failure = err.length === 1 ? literalCode(file, at, err[0]) : undefined;
    const comparison = track === 'ok' ? `=== ${code}` : failure ? `=== ${failure}` : `!== ${code}`;
    // Without `strictNullChecks`, only a comparison narrows.
    const isFlag = booleanValue(success) !== undefined && project.program.hasStrictNullChecks;
    const not = (code === 'true') === (track === 'ok') ? '' : '!';
    const write = (subject: Subject): string =>
      isFlag ? not + propertyCode(subject, key) : `${propertyCode(subject, key)} ${comparison}`;
    return { description: `its \`${key}\``, narrows: true, edits: [], write };
  }
  return undefined;
}

/** `result.isErr()`, `result.isErr` or `!result.isOk()`. */
function byGuardMember(
  project: Project,
  { carrier, dialect, members }: ResultType,
  track: Track,
): ResultTest | undefined {
  for (const tested of [track, opposite(track)]) {
    const flags = Object.entries(dialect === structural ? vocabulary.flags : {}).flatMap(([name, its]) =>
      its === tested && !vocabulary.errorFields.test(name) ? name : [],
    );
    for (const name of [...(operatorFor(carrier, `is-${tested}`)?.names ?? []), ...flags]) {
      const [type] = typesOfProperty(project, members, name) ?? [];
      const [signature] = type?.getCallSignatures() ?? [];
      if (!type || !(signature ?? type.flags & ts.TypeFlags.BooleanLike)) continue;
      return {
        description: signature ? `it with \`${name}\`` : `its \`${name}\``,
        narrows: dialect !== structural || ts.isTypePredicateNode(signature?.declaration?.type),
        edits: [],
        write: (subject) => `${tested === track ? '' : '!'}${propertyCode(subject, name)}${signature ? '()' : ''}`,
      };
    }
  }
  return undefined;
}

function byGuardFunction(file: LintedFile, at: ts.Node, result: ResultType, track: Track): ResultTest | undefined {
  const guard = spellRole(file, at, result, `is-${track}`);
  const write = (subject: Subject): string => `${guard?.code}(${String(subject)})`;
  return guard && { description: `it with \`${guard.name}\``, narrows: true, edits: guard.edits, write };
}

/** `!reply.response.ok`, for a client whose error can be empty after a failure. */
function bySuccessSign({ carrier }: ResultType, track: Track): ResultTest | undefined {
  const sign = carrier.client?.successSign;
  const [, key = '', rest = ''] = /^([\w$]+)(.*)/.exec(sign ?? '') ?? [];
  function write(subject: Subject): string {
    const succeeded = propertyCode(subject, key) + rest;
    return track === 'ok' ? succeeded : rest.includes('===') ? succeeded.replace(' === ', ' !== ') : `!${succeeded}`;
  }
  return sign
    ? { description: `its \`${sign.split(' ')[0]}\``, narrows: false, keys: [key], edits: [], write }
    : undefined;
}

function byInstanceOf(track: Track): ResultTest {
  const write = (subject: Subject): string =>
    track === 'err' ? `${String(subject)} instanceof Error` : `!(${String(subject)} instanceof Error)`;
  return { description: 'it with `instanceof Error`', narrows: true, edits: [], write };
}

/** `result.error`, `result[0]` or `'error' in result`, for a shape in which the error itself marks the failure. */
function byErrorProperty({ project, source }: LintedFile, result: ResultType, track: Track): ResultTest | undefined {
  const { members, tracks, carrier } = result;
  const failures = members.filter((_, index) => tracks[index] !== 'ok');
  const listed = [carrier.fields?.err ?? '', ...(carrier.client?.errors ?? [])];
  const ownKeys = (member: ts.Type): string[] =>
    (carrier.client ? listed : errorFieldsOf(project, member)).filter(
      (key) => presenceOfField(project, member, key) !== 'empty',
    );
  const found = isPair(result) ? [] : [...new Set(failures.flatMap(ownKeys))].sort();
  const keys = found.length > 0 ? found : listed.filter((key) => members.some((member) => member.getProperty(key)));
  const isUsable = (key: string): boolean =>
    !!typesOfProperty(
      project,
      members.filter((one) => one.getProperty(key)),
      key,
    );
  if (keys.length === 0 || !keys.every(isUsable)) return undefined;

  const isShared = (key: string): boolean => members.every((member) => member.getProperty(key));
  const test = (key: string, subject: Subject): string => {
    const properties = members.flatMap((member) => member.getProperty(key) ?? []);
    // In `{ errors?: Issue[] }`, an empty list is no failure.
    const held = tracks.includes(undefined) ? presentTypesAt(project, failures, [key]) : [];
    const mayBeEmpty = held.length > 0 && held.every((type) => isCollection(project, type));
    const code = propertyCode(subject, key);
    const read = !mayBeEmpty
      ? code
      : held.every((type) => type.getProperty('length'))
        ? `${code}?.length`
        : `Object.keys(${code} ?? {}).length`;
    if (isShared(key)) return read;
    const isPresent = `${stringLiteral(source, key)} in ${String(subject)}`;
    const isEnough = properties.every((one) => !isOptional(one)) && !tracks.includes(undefined);
    return isEnough && !membersOn(result, 'ok').some((one) => one.getProperty(key))
      ? isPresent
      : `${isPresent} && ${read}`;
  };
  const position = carrier.fields?.err === '0' ? 'first' : 'second';
  return {
    description: isPair(result) ? `its ${position} element` : `its \`${keys[0]}\``,
    narrows: project.program.hasStrictNullChecks && !tracks.includes(undefined),
    errorKeys: keys.length === 1 || keys.every(isShared) ? keys : undefined,
    keys: keys.every(isShared) ? keys : undefined,
    edits: [],
    write(subject) {
      const failed = keys.map((key) => test(key, subject)).join(' || ');
      return track === 'err' ? failed : failed.includes(' ') ? `!(${failed})` : `!${failed}`;
    },
  };
}

function testOfWhole(file: LintedFile, at: ts.Node, result: ResultType, track: Track): ResultTest | undefined {
  if (result.isValueOrError) return byInstanceOf(track);
  if (result.carrier.client || isPair(result))
    return bySuccessSign(result, track) ?? byErrorProperty(file, result, track);
  const member = byGuardMember(file.project, result, track);
  if (result.dialect !== structural)
    return member ?? byGuardFunction(file, at, result, track) ?? byDiscriminant(file, at, result, track);
  return member?.narrows
    ? member
    : (byDiscriminant(file, at, result, track) ?? member ?? byErrorProperty(file, result, track));
}

/** An async or lazy Result cannot be tested. One that may be null or undefined is tested only if it is there. */
export function testOf(file: LintedFile, at: ts.Node, result: ResultType, track: Track): ResultTest | undefined {
  const test = result.carrier.timing === 'eager' ? testOfWhole(file, at, result, track) : undefined;
  if (!test || result.isWhole) return test;
  const others = membersOf(file.project, result.type).filter((member) => !result.members.includes(member));
  const allowsChaining = !others.some(({ flags }) => flags & ts.TypeFlags.Void);
  const write = (subject: Subject): string => {
    const [variable, inner] = [String(subject), test.write(subject)];
    const isOneRead = inner.startsWith(`${variable}.`) && !/!==|\|\|/.test(inner);
    if (isOneRead && allowsChaining) return inner.replace('.', '?.');
    return `${variable} && ${inner.includes('||') ? `(${inner})` : inner}`;
  };
  return others.every(isNullish) ? { ...test, keys: undefined, write } : undefined;
}
