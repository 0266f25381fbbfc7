// "What is this type?": not a Result, or its dialect, carrier and tracks.
import * as ts from '../compiler';
import type { Carrier, Dialect, Track } from '../dialects/model';
import { structural, vocabulary } from '../dialects/structural';
import { declaredName } from '../compiler/packages';
import { carriersIn, dialectOf, isIgnoredFile } from './libraries';
import { cached, type Project } from './project';
import { payloadOf, shapeOf } from './shapes';
import {
  intersectionParts,
  isMapped,
  isReference,
  baseTypesOf,
  isNever,
  isObject,
  membersOf,
  propertyType,
  typeArgumentsOf,
} from '../compiler/types';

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
}

interface Member extends Library {
  readonly track?: Track;
  readonly value?: ts.Type;
  readonly error?: ts.Type;
}

function variant(project: Project, type: ts.Type, library: Library, track: Track): Member {
  const payload = propertyType(project, type, library.carrier.fields?.[track] ?? '');
  return { ...library, track, [track === 'ok' ? 'value' : 'error']: payload };
}

/** `origin` is the type that the search through base types began at, and `args` are `type`'s arguments in its terms. */
function knownMember(project: Project, type: ts.Type, origin: ts.Type, args?: readonly ts.Type[]): Member | undefined {
  if (type.isIntersection()) {
    return type.types.map((part) => knownMember(project, part, origin === type ? part : origin)).find(Boolean);
  }
  if (type.aliasSymbol?.name === 'Readonly' && type.aliasTypeArguments?.[0])
    return memberOfLibrary(project, type.aliasTypeArguments[0]);

  for (const declaration of type.symbol?.declarations ?? []) {
    const file = declaration.getSourceFile();
    for (const carrier of carriersIn(project, file)) {
      if (carrier.exact && type !== origin) continue;
      const name = declaredName(declaration) ?? '';
      const library = { dialect: dialectOf(project, file) as Dialect, carrier, file };
      const track = (['ok', 'err'] as const).find((candidate) => carrier.variants?.[candidate] === name);
      if (track) return variant(project, origin, library, track);
      if (!carrier.type?.names.includes(name)) continue;
      const own = args ?? (isReference(type) ? typeArgumentsOf(project, type) : (type.aliasTypeArguments ?? []));
      return { ...library, value: own[carrier.type.value], error: own[carrier.type.error] };
    }
  }

  const parameters = isReference(type) ? (type.target?.typeParameters ?? []) : [];
  for (const base of baseTypesOf(project, type)) {
    const actual = args ?? typeArgumentsOf(project, type);
    const baseArgs = typeArgumentsOf(project, base).map((argument) => actual[parameters.indexOf(argument)] ?? argument);
    const found = knownMember(project, base, origin, baseArgs);
    if (found) return found;
  }
  return undefined;
}

const memberOfLibrary = cached((project, type: ts.Type): Member | undefined => knownMember(project, type, type));

const declarationsOf = (type: ts.Type): readonly ts.Declaration[] =>
  intersectionParts(type).flatMap((part) => part.symbol?.declarations ?? []);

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

function homeMadeMembers(project: Project, type: ts.Type, objects: readonly ts.Type[]): Member[] {
  if (project.settings.structural === false) return [];
  // A library's other types (Option, Maybe) and the standard library's are not Results, whatever they look like.
  const isTaken = (file: ts.SourceFile): boolean =>
    project.program.isBuiltIn(file) || (file.isDeclarationFile && !!dialectOf(project, file)?.packages);
  const files = objects.flatMap((object) => {
    const isUtility = isMapped(object);
    return isUtility || object.isIntersection() ? [] : (object.symbol?.declarations?.[0]?.getSourceFile() ?? []);
  });
  if (files.some(isTaken)) return [];

  const shape = shapeOf(project, objects, 'Result');
  if (!shape) return [];
  const library = {
    dialect: structural,
    carrier: shape.carrier,
    file: files[0] ?? type.aliasSymbol?.declarations?.[0]?.getSourceFile(),
  };
  return objects.map((object, index) => {
    const track = shape.tracks[index];
    const { value, error } = {
      ...variant(project, object, library, 'ok'),
      ...variant(project, object, library, 'err'),
    };
    if (!track) {
      const parameters = object.target?.typeParameters ?? [];
      const args = typeArgumentsOf(project, object).slice(0, parameters.length);
      if (args.length === 2 && vocabulary.errorParameter.test(parameters[0]?.symbol?.name ?? '')) args.reverse();
      return { ...library, value: value ?? args[0] ?? object, error: error ?? args[1] ?? object };
    }
    if (track === 'ok') return { ...library, track, value: value ?? object };
    const isEmpty = payloadOf(project, object, shape.carrier.tag?.field).length === 0 && !object.getProperty('isOk');
    return { ...library, track, error: error ?? (isEmpty ? project.checker.getVoidType() : object) };
  });
}

export const resultOfType = cached((project, type: ts.Type): ResultType | undefined => {
  const all = membersOf(project, type);
  let members = all.filter(isObject);
  if (members.length === 0 || [type, ...members].some((member) => isIgnored(project, member))) return undefined;

  let found = members.flatMap((member) => memberOfLibrary(project, member) ?? []);
  if (found.length === 0) found = homeMadeMembers(project, type, members);
  else if (members.some((member) => isForeign(project, member))) return undefined;
  else members = members.filter((member) => memberOfLibrary(project, member));

  const lead = found.find(({ carrier }) => carrier.timing !== 'eager') ?? found[0];
  if (lead && lead.dialect !== structural && project.settings.ignore?.includes(lead.carrier.name)) return undefined;
  const possible = (types: (ts.Type | undefined)[]): ts.Type[] =>
    [...new Set(types)].flatMap((one) => (one && !isNever(one) ? one : []));
  return (
    lead && {
      dialect: lead.dialect,
      carrier: lead.carrier,
      file: lead.file,
      type,
      members,
      tracks: found.map(({ track }) => track),
      isWhole: members.length === all.length,
      values: possible(found.map(({ value }) => value)),
      errors: possible(found.map(({ error }) => error)),
    }
  );
});

/** Whether it can fail with an error that says anything. */
export function canFail({ errors }: ResultType): boolean {
  return errors.some(({ flags }) => !(flags & ts.TypeFlags.Void));
}

/** The track that the type alone proves it to be on. */
export function knownTrack({ values, errors }: ResultType): Track | undefined {
  if (errors.length === 0) return 'ok';
  return values.length === 0 ? 'err' : undefined;
}
