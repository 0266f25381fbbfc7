// "What is this type?": not a Result, or its dialect, carrier and tracks.
import * as ts from '../compiler';
import { declaredName } from '../compiler/packages';
import { isInProject } from '../compiler/symbols';
import {
  baseTypesOf,
  derivesFrom,
  intersectionParts,
  isErrorObject,
  isNever,
  isObject,
  isReference,
  membersOf,
  promisedType,
  propertyType,
  typeArgumentsOf,
} from '../compiler/types';
import type { Carrier, Dialect, Track } from '../dialects/model';
import { optionalClients } from '../dialects/optional-clients';
import { structural, vocabulary } from '../dialects/structural';
import { carriersIn, dialectOf, isIgnoredFile, libraryDeclarationsOf } from './libraries';
import { cached, perProject, type Project } from './project';
import { type Shape, shapeOf } from './shapes';
import { carrierWith } from './shapes/shape';

/** One of a dialect's carriers, as installed. */
export interface Library {
  readonly dialect: Dialect;
  readonly carrier: Carrier;
  /** The file that declares it. */
  readonly file: ts.SourceFile | undefined;
}

export interface ResultType extends Library {
  readonly type: ts.Type;
  /** The members of the union that are Results. */
  readonly members: readonly ts.Type[];
  /** The track of each of those, where its type has only one. */
  readonly tracks: readonly (Track | undefined)[];
  /** Whether those are all of its members, unlike in `Result | undefined`. */
  readonly isWhole: boolean;
  /** What it can succeed with and fail with. A track that it cannot be on is empty. */
  readonly values: readonly ts.Type[];
  readonly errors: readonly ts.Type[];
  readonly partOfOther?: Shape['partOfOther'];
  /** The success is the value itself and the failure an Error, with nothing around either, as in `User | Error`. */
  readonly isValueOrError?: boolean;
  /** For a function of the platform: its name, since only what it returns counts. */
  readonly madeBy?: string;
}

interface Member extends Library {
  readonly track?: Track;
  readonly value?: ts.Type;
  readonly error?: ts.Type;
  readonly partOfOther?: Shape['partOfOther'];
}

function variant(project: Project, type: ts.Type, library: Library, track: Track): Member {
  const payload = propertyType(project, type, library.carrier.fields?.[track] ?? '');
  return { ...library, track, [track === 'ok' ? 'value' : 'error']: payload };
}

function byArguments(library: Library, positions: NonNullable<Carrier['type']>, args: readonly ts.Type[]): Member {
  const [value, error] = [args[positions.value], args[positions.error]];
  const tag = positions.track && args[positions.track.position];
  const literal = tag?.isStringLiteral() ? tag.value : tag?.intrinsicName;
  if (literal && literal === positions.track?.ok) return { ...library, track: 'ok', value };
  return literal && literal === positions.track?.err
    ? { ...library, track: 'err', error }
    : { ...library, value, error };
}

function thenable(project: Project, type: ts.Type, library: Library): Member | undefined {
  const promised = promisedType(project, type);
  const given = promised && resultOfType(project, promised);
  return given?.dialect === library.dialect
    ? { ...library, value: given.values[0], error: given.errors[0] }
    : undefined;
}

/** Whether a subtype is one that a library declares to hold something, or extends one. */
function isHolder(project: Project, subtype: ts.Type, { holders }: Carrier): boolean {
  const isListed = (node: ts.Declaration): boolean =>
    !isInProject(project, node) && !!holders?.includes(declaredName(node) ?? '');
  return (
    !!holders && (isErrorObject(subtype) || derivesFrom(project, subtype, (one) => declarationsOf(one).some(isListed)))
  );
}

/** `origin` is the type that the search through base types began at, and `args` are `type`'s arguments in its terms. */
function knownMember(
  project: Project,
  type: ts.Type,
  origin: ts.Type,
  args?: readonly ts.Type[],
  whole = origin,
): Member | undefined {
  if (type.isIntersection()) {
    return type.types
      .map((part) => knownMember(project, part, origin === type ? part : origin, undefined, whole))
      .find(Boolean);
  }
  if (type.aliasSymbol?.name === 'Readonly' && type.aliasTypeArguments?.[0])
    return memberOfLibrary(project, type.aliasTypeArguments[0]);

  for (const declaration of libraryDeclarationsOf(project, type.symbol)) {
    const file = declaration.getSourceFile();
    for (const carrier of carriersIn(project, file)) {
      if (carrier.exact && type !== origin) continue;
      const name = declaredName(declaration) ?? '';
      const library = { dialect: dialectOf(project, file) as Dialect, carrier, file };
      const track = (['ok', 'err'] as const).find((candidate) => carrier.variants?.[candidate] === name);
      if (track) return variant(project, origin, library, track);
      if (carrier.thenables?.includes(name)) return thenable(project, whole, library);
      if (!carrier.type?.names.includes(name) || (type !== origin && isHolder(project, whole, carrier))) continue;
      const own = args ?? (isReference(type) ? typeArgumentsOf(project, type) : (type.aliasTypeArguments ?? []));
      return byArguments(library, carrier.type, own);
    }
  }

  const parameters = isReference(type) ? (type.target?.typeParameters ?? []) : [];
  for (const base of baseTypesOf(project, type)) {
    const actual = args ?? typeArgumentsOf(project, type);
    const baseArgs = typeArgumentsOf(project, base).map((argument) => actual[parameters.indexOf(argument)] ?? argument);
    const found = knownMember(project, base, origin, baseArgs, whole);
    if (found) return found;
  }
  return undefined;
}

const memberOfLibrary = cached((project, type: ts.Type): Member | undefined => knownMember(project, type, type));

const declarationsOf = (type: ts.Type): readonly ts.Declaration[] =>
  intersectionParts(type).flatMap((part) => part.symbol?.declarations ?? []);

/** Whether it is a library's thenable, which is a Result or not by what it comes to hold. */
export function isListedThenable(project: Project, type: ts.Type): boolean {
  return declarationsOf(type).some((node) =>
    carriersIn(project, node.getSourceFile()).some(({ thenables }) => thenables?.includes(declaredName(node) ?? '')),
  );
}

export function isIgnored(project: Project, type: ts.Type): boolean {
  const { ignore } = project.settings;
  if (!ignore?.length) return false;
  const declarations = [...declarationsOf(type), ...(type.aliasSymbol?.declarations ?? [])];
  return declarations.some((declaration) => {
    // A member written inline is also known by the name of its union.
    const alias = ts.isUnionTypeNode(declaration.parent)
      ? ts.findAncestor(declaration, ts.isTypeAliasDeclaration)
      : undefined;
    return (
      ignore.includes(declaredName(alias ?? declaration) ?? '') || isIgnoredFile(project, declaration.getSourceFile())
    );
  });
}

function isForeign(project: Project, type: ts.Type): boolean {
  return declarationsOf(type).some((node) =>
    dialectOf(project, node.getSourceFile())?.foreign?.includes(declaredName(node) ?? ''),
  );
}

function shapedMembers(project: Project, type: ts.Type, objects: readonly ts.Type[], isAwaited: boolean): Member[] {
  const { carrier, file, partOfOther, variants = [] } = shapeOf(project, type, objects, isAwaited) ?? {};
  return carrier ? variants.map((one) => ({ ...one, dialect: structural, carrier, file, partOfOther })) : [];
}

function resultFrom(
  project: Project,
  type: ts.Type,
  members: readonly ts.Type[],
  found: readonly Member[],
): ResultType | undefined {
  const lead = found.find(({ carrier }) => carrier.timing !== 'eager') ?? found[0];
  if (!lead || (lead.dialect !== structural && project.settings.ignore?.includes(lead.carrier.name))) return undefined;
  const possible = (types: (ts.Type | undefined)[]): ts.Type[] =>
    [...new Set(types)].flatMap((one) => (one && !isNever(one) ? one : []));
  return {
    dialect: lead.dialect,
    carrier: lead.carrier,
    file: lead.file,
    partOfOther: lead.partOfOther,
    type,
    members,
    tracks: found.map(({ track }) => track),
    isWhole: members.length === membersOf(project, type).length,
    values: possible(found.map(({ value }) => value)),
    errors: possible(found.map(({ error }) => error)),
  };
}

/** `User | Error`, or an alias with a name such as Result for an Error and any other type. */
function valueOrError(project: Project, type: ts.Type): ResultType | undefined {
  const members = membersOf(project, type);
  if (members.length < 2 || project.settings.structural === false || !members.some(isErrorObject)) return undefined;
  const values = members.filter((member) => !isErrorObject(member));
  const isNamed = vocabulary.className.test(type.aliasSymbol?.name ?? '');
  const isOnlyMissing = values.every(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
  if (values.length === 0 || (isOnlyMissing && !isNamed)) return undefined;
  const library = {
    dialect: structural,
    carrier: VALUE_OR_ERROR,
    file: type.aliasSymbol?.declarations?.[0]?.getSourceFile(),
  };
  const found = members.map((one): Member =>
    values.includes(one) ? { ...library, track: 'ok', value: one } : { ...library, track: 'err', error: one },
  );
  const result = resultFrom(project, type, members, found);
  return result && { ...result, isValueOrError: true };
}

const VALUE_OR_ERROR = carrierWith({ ok: '', err: '' });

function objectsIn(project: Project, type: ts.Type): readonly ts.Type[] {
  const objects = membersOf(project, type).filter(isObject);
  return objects.length === 0 || [type, ...objects].some((one) => isIgnored(project, one)) ? [] : objects;
}

export const resultOfType = cached((project, type: ts.Type): ResultType | undefined => {
  const objects = objectsIn(project, type);
  if (objects.length === 0) return undefined;
  const found = objects.flatMap((member) => memberOfLibrary(project, member) ?? []);
  if (found.length === 0)
    return (
      resultFrom(project, type, objects, shapedMembers(project, type, objects, false)) ?? valueOrError(project, type)
    );
  if (objects.some((member) => isForeign(project, member))) return undefined;
  const members = objects.filter((member) => memberOfLibrary(project, member));
  return resultFrom(project, type, members, found);
});

/** The same for what an async call gives, where a record such as `{ error: Error | null }` is a Result too. */
export const awaitedResultOfType = cached((project, type: ts.Type): ResultType | undefined => {
  const result = resultOfType(project, type);
  const objects = result ? [] : objectsIn(project, type);
  if (objects.length === 0 || objects.some((member) => memberOfLibrary(project, member))) return result;
  return resultFrom(project, type, objects, shapedMembers(project, type, objects, true));
});

/** The return type of a function that `settings.railway.include` turns on. */
export const includedResultOfType = cached((project, type: ts.Type): ResultType | undefined => {
  const client = includedClientsOf(project).find((one) => one.type === type.symbol?.name);
  const declaration = client && type.symbol?.declarations?.[0];
  if (!client || !declaration || isInProject(project, declaration)) return undefined;
  const { carrier, callee } = client;
  const error = propertyType(project, type, carrier.fields?.err ?? '');
  const result = resultFrom(
    project,
    type,
    [type],
    [{ dialect: structural, carrier, file: declaration.getSourceFile(), value: type, error }],
  );
  return result && { ...result, madeBy: callee };
});

export const includedClientsOf = perProject(({ settings }) =>
  (settings.include ?? []).map((name) => optionalClients[name]),
);

/** Whether it can fail with an error whose type is not `never`, `void` or `undefined`. */
export function canFail({ errors }: ResultType): boolean {
  return errors.some(({ flags }) => !(flags & ts.TypeFlags.VoidLike));
}

/** The track that the type alone proves it to be on. */
export function knownTrack({ values, errors }: ResultType): Track | undefined {
  if (errors.length === 0) return 'ok';
  return values.length === 0 ? 'err' : undefined;
}
