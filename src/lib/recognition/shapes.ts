// Recognises a home-made Result by its shape.
import * as ts from '../compiler';
import type { Carrier, Track } from '../dialects/model';
import { conventionalOperators, vocabulary } from '../dialects/structural';
import type { Project } from './project';
import { booleanValue, unionParts, isNullish, membersOf, propertyType, symbolType } from '../compiler/types';

export interface Shape {
  readonly carrier: Carrier;
  /** The track of each member. A class that holds both tracks has none. */
  readonly tracks: readonly (Track | undefined)[];
}

interface Split {
  readonly tracks: readonly (Track | undefined)[];
  /** The property that tells the tracks apart. */
  readonly key?: string;
  readonly tag?: Carrier['tag'];
}

type Splitter = (project: Project, members: readonly ts.Type[]) => Split | undefined;

export const opposite = (track: Track): Track => (track === 'ok' ? 'err' : 'ok');

const isComplete = (tracks: readonly (Track | undefined)[]): tracks is Track[] => !tracks.includes(undefined);

function trackOfFlag(type: ts.Type | undefined, whenTrue: Track): Track | undefined {
  const defined = type ? unionParts(type).filter((member) => !isNullish(member)) : [];
  if (!defined[0] || defined.length > 1) return undefined;
  const value = booleanValue(defined[0]);
  if (value === undefined) return undefined;
  return value ? whenTrue : opposite(whenTrue);
}

const byFlag: Splitter = (project, members) => {
  for (const [key, whenTrue] of Object.entries(vocabulary.flags)) {
    const tracks = members.map((member) => trackOfFlag(propertyType(project, member, key), whenTrue));
    if (isComplete(tracks)) return { tracks, key };
  }
  return undefined;
};

function tagText(type: ts.Type | undefined): string | undefined {
  if (type?.isStringLiteral()) return type.value;
  return type && type.flags & ts.TypeFlags.EnumLiteral && !type.isUnion() ? type.symbol?.name : undefined;
}

/** Reading the type of every property of every object is slow, so only one that is declared like a tag is read. */
function mayBeTag({ valueDeclaration: node, flags }: ts.Symbol): boolean {
  if (!(flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Accessor))) return false;
  const written = node && (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)) ? node.type : undefined;
  if (!written) return true;
  return ts.isTypeReferenceNode(written)
    ? !written.typeArguments
    : ts.isLiteralTypeNode(written) || ts.isTypeQueryNode(written) || ts.isIndexedAccessTypeNode(written);
}

/** Each property that holds one string on every member, with those strings. */
function tagsOf(project: Project, members: readonly ts.Type[]): [string, string[]][] {
  return (members[0]?.getProperties() ?? []).flatMap((property): [string, string[]][] => {
    if (!members.every((member) => member.getProperty(property.name)) || !mayBeTag(property)) return [];
    const texts = members.map((member) => tagText(propertyType(project, member, property.name)));
    return texts.every((text) => text !== undefined) ? [[property.name, texts]] : [];
  });
}

const byTag: Splitter = (project, members) => {
  for (const [key, texts] of tagsOf(project, members)) {
    const words = texts.map((text) => text.toLowerCase());
    const tracks = words.map((word) =>
      (['ok', 'err'] as const).find((track) => vocabulary.tags[track].some((tag) => tag === word)),
    );
    if (!isComplete(tracks) || new Set(words).size !== new Set(tracks).size) continue;
    if (words.some((word) => word === 'left' || word === 'right') && !vocabulary.sideKeys.test(key)) continue;
    return {
      tracks,
      key,
      tag: { field: key, ok: texts[tracks.indexOf('ok')] ?? '', err: texts[tracks.indexOf('err')] ?? '' },
    };
  }
  return undefined;
};

const byNullError: Splitter = (project, members) => {
  if (members.length < 2 || !members.every((member) => member.getProperty('error'))) return undefined;
  const tracks = members.map((member): Track | undefined => {
    const parts = membersOf(project, propertyType(project, member, 'error') as ts.Type);
    if (parts.every(isNullish)) return 'ok';
    return parts.some(isNullish) || parts.some(({ flags }) => flags & ts.TypeFlags.BooleanLike) ? undefined : 'err';
  });
  if (!isComplete(tracks) || new Set(tracks).size < 2) return undefined;
  // A tag that varies among the members without an error marks states, such as loading and loaded.
  const quiet = members.filter((_, index) => tracks[index] === 'ok');
  const hasStates =
    tagsOf(project, quiet).some(([, texts]) => new Set(texts).size > 1) ||
    (quiet[0]?.getProperties() ?? []).some(
      ({ name }) => new Set(quiet.map((member) => trackOfFlag(propertyType(project, member, name), 'ok'))).size > 1,
    );
  return hasStates ? undefined : { tracks };
};

function hasGuards(project: Project, type: ts.Type): boolean {
  // A module or object of helpers has the same names, but its guards take the Result as an argument.
  const isGuard = (name: string): boolean =>
    !!propertyType(project, type, name)
      ?.getCallSignatures()
      .every(({ parameters }) => parameters.length === 0);
  return (['ok', 'err'] as const).every((track) =>
    conventionalOperators.some(
      ({ role, names }) => role === `is-${track}` && names.some((name) => name.startsWith('is') && isGuard(name)),
    ),
  );
}

const byGuards: Splitter = (project, members) => {
  if (members.length > 2 || !members.every((member) => hasGuards(project, member))) return undefined;
  const names = members.map((member) => member.symbol?.name ?? '');
  if (members.length === 1 && vocabulary.className.test(names[0] ?? '')) return { tracks: [undefined] };
  const tracks = members.map((member, index): Track | undefined => {
    const named = (['err', 'ok'] as const).find((track) =>
      vocabulary.tags[track].some((tag) => names[index]?.toLowerCase().includes(tag)),
    );
    return (
      named ??
      (['err', 'ok'] as const).find((track) => vocabulary.fields[track].some((field) => member.getProperty(field)))
    );
  });
  return isComplete(tracks) && new Set(tracks).size === members.length ? { tracks } : undefined;
};

/** The properties of a variant that hold data. */
export function payloadOf(project: Project, member: ts.Type, key: string | undefined): string[] {
  return member
    .getProperties()
    .filter(
      ({ name, flags }) =>
        name !== key && !(name in vocabulary.flags) && !(flags & ts.SymbolFlags.Method) && !name.startsWith('__@'),
    )
    .filter((property) => {
      const type = symbolType(project, property);
      const isFlag = booleanValue(type) !== undefined && property.name === 'err';
      return !isFlag && !unionParts(type).every(isNullish) && type.getCallSignatures().length === 0;
    })
    .map(({ name }) => name);
}

function fieldOf(project: Project, members: readonly ts.Type[], { tracks, key }: Split, track: Track): string {
  const payloads = members
    .filter((_, index) => tracks[index] !== opposite(track))
    .map((member) => payloadOf(project, member, key));
  const shared = (payloads[0] ?? []).filter((name) => payloads.every((payload) => payload.includes(name)));
  const conventional = vocabulary.fields[track].find((name) => shared.includes(name));
  const isOnly = tracks[0] !== undefined && payloads.every(({ length }) => length === 1);
  return conventional ?? (isOnly ? shared[0] : undefined) ?? '';
}

const isResponse = (type: ts.Type): boolean => !!type.getProperty('headers') && !!type.getProperty('json');
const isState = (type: ts.Type): boolean => vocabulary.stateFlags.some((name) => type.getProperty(name));

/** `members` are the object types in a union. A field that the shape does not single out is the empty string. */
export function shapeOf(project: Project, members: readonly ts.Type[], name: string): Shape | undefined {
  if (members.some((member) => isResponse(member) || isState(member))) return undefined;
  // One track alone is weak evidence, so it also needs a conventional payload.
  const hasPayload = (member: ts.Type): boolean =>
    Object.values(vocabulary.fields).some((names) => names.some((field) => member.getProperty(field)));
  const areGuarded = (): boolean => members.every((member) => hasGuards(project, member));
  if (members.length === 1 && !members.every(hasPayload) && !areGuarded()) return undefined;

  const split =
    byFlag(project, members) ?? byTag(project, members) ?? byNullError(project, members) ?? byGuards(project, members);
  if (!split) return undefined;
  const fields = { ok: fieldOf(project, members, split, 'ok'), err: fieldOf(project, members, split, 'err') };
  const [only, ...others] = new Set(split.tracks);
  if (only && others.length === 0 && !vocabulary.fields[only].some((field) => field === fields[only]) && !areGuarded())
    return undefined;
  if (split.tag?.err.toLowerCase() === 'left' && !['left', 'value', 'error'].includes(fields.err) && !areGuarded())
    return undefined;
  return {
    tracks: split.tracks,
    carrier: { name, timing: 'eager', fields, tag: split.tag, operators: conventionalOperators },
  };
}
