// Recognises a record with a nullable error and, beside it, either a success flag or only properties that describe an
// outcome. It is a Result only as the value of an async call.
import type * as ts from '../../compiler';
import { booleanValue, isUntyped, unionParts } from '../../compiler/types';
import { vocabulary } from '../../dialects/structural';
import type { Project } from '../project';
import { byConvention, errorFieldsOf, fieldType, presenceOfField, isStatusWord, propertiesOf } from './properties';
import { carrierWith, isLookalike, type Shape, type Variant } from './shape';
import { areTagged, wordOf } from './splits';

/** `{ status: 'running' | 'done'; error }` is the state of some other work. */
function hasStateTag(project: Project, member: ts.Type): boolean {
  const status = fieldType(project, member, 'status');
  const isState = (part: ts.Type): boolean =>
    vocabulary.stateTags.test(wordOf(part.isStringLiteral() ? part.value : (part.symbol?.name ?? '')));
  return !!status && unionParts(status).some(isState);
}

function hasSuccessFlag(project: Project, member: ts.Type): boolean {
  return Object.entries(vocabulary.flags).some(([name, track]) => {
    const type = track === 'ok' ? fieldType(project, member, name) : undefined;
    return !!type && unionParts(type).every((part) => booleanValue(part) !== undefined);
  });
}

/** A member whose error may or may not be there. */
export function recordVariant(project: Project, member: ts.Type, value: string, errors: readonly string[]): Variant {
  const held = fieldType(
    project,
    member,
    errors.find((name) => presenceOfField(project, member, name) !== 'empty') ?? '',
  );
  return {
    value: fieldType(project, member, value) ?? member,
    error: held && (isUntyped(held) ? held : project.checker.getNonNullableType(held)),
  };
}

/** With `isOptional` the record may itself be missing, as in `{ error: string } | undefined`, and so its error is nullable. */
export function recordShapeOf(project: Project, members: readonly ts.Type[], isOptional: boolean): Shape | undefined {
  const names = members.flatMap((member) => [...propertiesOf(project, member).keys()]);
  const isFlagged = members.every((member) => hasSuccessFlag(project, member) && !isLookalike(project, member));
  if (!(isFlagged ? !names.some((name) => vocabulary.controls.test(name)) : names.every(isStatusWord)))
    return undefined;
  const errors = [...new Set(members.flatMap((member) => errorFieldsOf(project, member)))].sort(byConvention);
  const isNullable = (name: string): boolean =>
    members.some((member) => {
      const fill = presenceOfField(project, member, name);
      if (fill !== 'full') return fill === 'either';
      return (isOptional && !name.endsWith('s')) || isUntyped(fieldType(project, member, name) as ts.Type);
    });
  const err = errors.find(isNullable);
  if (!err || areTagged(project, members) || members.some((member) => hasStateTag(project, member))) return undefined;
  const ok = vocabulary.fields.ok.find((name) => names.includes(name)) ?? '';
  return {
    carrier: carrierWith({ ok, err }),
    variants: members.map((member) => recordVariant(project, member, ok, [err, ...errors])),
  };
}
