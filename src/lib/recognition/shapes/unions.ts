// Recognises a home-made union, or a class, as a Result by its shape.
import type * as ts from '../../compiler';
import { isLiteral, typeArgumentsOf } from '../../compiler/types';
import type { Carrier, Track } from '../../dialects/model';
import { vocabulary } from '../../dialects/structural';
import type { Project } from '../project';
import { byConvention, dataOf, errorFieldsOf, fieldType, presenceOfField, propertiesOf, truthOf } from './properties';
import { carrierWith, isList, isLookalike, opposite, type Part, type Shape, type Variant } from './shape';
import { byErrorField, byFlag, byGuards, byTag, hasGuards, isClassWithFlag, type Split } from './splits';

const ownError = (project: Project, member: ts.Type): string | undefined =>
  errorFieldsOf(project, member).find((name) => presenceOfField(project, member, name) === 'full');

function fieldOf(project: Project, members: readonly ts.Type[], { tracks, key }: Split, track: Track): string {
  const own = members.filter((_, index) => tracks[index] !== opposite(track));
  // Whatever its name, as in `{ saved: true } | { saved: false; error: E }`, a flag is no payload.
  const isFlag = (name: string): boolean =>
    !key && members.every((member) => truthOf(fieldType(project, member, name)) !== undefined);
  const isPayload = (name: string): boolean =>
    name !== key && !isFlag(name) && !(track === 'ok' && vocabulary.errorFields.test(name));
  const payloads = own.map((member) => (isList(member) ? [] : dataOf(project, member, isPayload)));
  const shared = (payloads[0] ?? []).filter((name) => payloads.every((payload) => payload.includes(name)));
  const conventional = vocabulary.fields[track].find((name) => shared.includes(name));
  const isOnly = tracks[0] !== undefined && payloads.every(({ length }) => length === 1);
  const telling =
    track === 'err' && !key ? own.flatMap((one) => ownError(project, one) ?? []).sort(byConvention)[0] : undefined;
  return telling ?? conventional ?? (isOnly ? shared[0] : undefined) ?? '';
}

function variantOf(
  project: Project,
  member: ts.Type,
  track: Track | undefined,
  carrier: Carrier,
  key?: string,
): Variant {
  const [value, error] = (['ok', 'err'] as const).map((one) => fieldType(project, member, carrier.fields?.[one] ?? ''));
  if (track === 'ok') return { track, value: value ?? member };
  if (track) {
    const telling = key && error ? undefined : ownError(project, member);
    if (telling ?? error) return { track, error: telling ? fieldType(project, member, telling) : error };
    // A tag such as `not-found` is an error even though the member has no other property.
    const word = carrier.tag && fieldType(project, member, carrier.tag.field);
    const isMute = !word || (word.isStringLiteral() ? hasNoPayload(word.value) : hasNoPayload(word.symbol?.name ?? ''));
    const isEmpty = dataOf(project, member, (name) => name !== key).length === 0;
    if (!isEmpty || propertiesOf(project, member).has('isOk')) return { track, error: member };
    return { track, error: isMute ? project.checker.getVoidType() : word };
  }
  const parameters = member.target?.typeParameters ?? [];
  const args = typeArgumentsOf(project, member).slice(0, parameters.length);
  if (args.length === 2 && vocabulary.errorParameter.test(parameters[0]?.symbol?.name ?? '')) args.reverse();
  const accessor = vocabulary.errorAccessors.map((name) => fieldType(project, member, name)).find(Boolean);
  const given = accessor?.getCallSignatures()[0]?.getReturnType();
  return { value: value ?? args[0] ?? member, error: error ?? args[1] ?? given ?? member };
}

const hasNoPayload = (word: string): boolean => vocabulary.tags.err.some((tag) => tag === word.toLowerCase());

function partByMembers(
  project: Project,
  members: readonly ts.Type[],
  { tracks }: Split,
  name: string,
): Part | undefined {
  const [ok = [], err = []] = (['ok', 'err'] as const).map((track) =>
    members.flatMap((member, index) =>
      tracks[index] === track && presenceOfField(project, member, name) !== 'empty'
        ? (fieldType(project, member, name) ?? [])
        : [],
    ),
  );
  if (ok.length === 0) return err.length > 0 ? 'error' : undefined;
  if (err.length === 0) return 'value';
  return [...ok, ...err].every(isLiteral) && !ok.some((type) => err.includes(type)) ? 'indicator' : undefined;
}

/** `members` are the object types in a union. A field that the shape does not single out is the empty string. */
export function unionShapeOf(project: Project, members: readonly ts.Type[]): Shape | undefined {
  if (members.some((member) => isLookalike(project, member))) return undefined;
  // One track alone is weak evidence, so it also needs a conventional payload.
  const hasPayload = (member: ts.Type): boolean =>
    Object.values(vocabulary.fields).some((names) => names.some((field) => propertiesOf(project, member).has(field)));
  const areGuarded = (): boolean =>
    members.every((member) => hasGuards(project, member) || isClassWithFlag(project, member));
  if (members.length === 1 && !members.every(hasPayload) && !areGuarded()) return undefined;

  const split =
    byFlag(project, members) ?? byTag(project, members) ?? byErrorField(project, members) ?? byGuards(project, members);
  if (!split) return undefined;
  const fields = { ok: fieldOf(project, members, split, 'ok'), err: fieldOf(project, members, split, 'err') };
  const [only, ...others] = new Set(split.tracks);
  if (only && others.length === 0 && !vocabulary.fields[only].some((field) => field === fields[only]) && !areGuarded())
    return undefined;
  // `{ status: 'failed'; error }` on its own is one state of a job, not the outcome of the call that returns it.
  if (only && others.length === 0 && vocabulary.stateKeys.test(split.tag?.field ?? '')) return undefined;
  if (split.tag?.err.toLowerCase() === 'left' && !['left', 'value', 'error'].includes(fields.err) && !areGuarded())
    return undefined;
  const carrier = carrierWith(fields, split.tag);
  return {
    carrier,
    partOfOther: (name) => partByMembers(project, members, split, name),
    variants: members.map((member, index) => variantOf(project, member, split.tracks[index], carrier, split.key)),
  };
}
