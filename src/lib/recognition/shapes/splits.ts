// The ways in which the members of a union are told apart as a success and its failures.
import * as ts from '../../compiler';
import type { Carrier, Track } from '../../dialects/model';
import { conventionalOperators, vocabulary } from '../../dialects/structural';
import { unionParts } from '../../compiler/types';
import type { Project } from '../project';
import { dataOf, errorFieldsOf, fieldType, presenceOfField, isStatusWord, propertiesOf, truthOf } from './properties';
import { opposite } from './shape';

export interface Split {
  /** The track of each member. A class that holds both tracks has none. */
  readonly tracks: readonly (Track | undefined)[];
  /** The property that tells the tracks apart, unless the error does. */
  readonly key?: string;
  readonly tag?: Carrier['tag'];
}

type Splitter = (project: Project, members: readonly ts.Type[]) => Split | undefined;

/** This many properties on every member, none of them about the outcome, describe a thing that has a state. */
const ENTITY_SIZE = 2;
/** A failure with more properties than this that are not about the outcome is some other object with an error. */
const MAX_FAILURE_DETAILS = 2;

/** Members that share more fields than this are not the variants of a Result, so their types need not be read. */
const MAX_SHARED_FIELDS = 12;

const isComplete = (tracks: readonly (Track | undefined)[]): tracks is Track[] => !tracks.includes(undefined);

export const byFlag: Splitter = (project, members) => {
  for (const [key, whenTrue] of Object.entries(vocabulary.flags)) {
    if (!members.every((member) => propertiesOf(project, member).has(key))) continue;
    const truths = members.map((member) => truthOf(fieldType(project, member, key)));
    if (!truths.includes(undefined)) return { tracks: truths.map((is) => (is ? whenTrue : opposite(whenTrue))), key };
  }
  return undefined;
};

export const wordOf = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const trackOfWord = (text: string): Track | undefined =>
  (['ok', 'err'] as const).find((track) => vocabulary.tags[track].some((tag) => tag === wordOf(text)));

/** What a tag can be. An enum's member goes by its value or by its name, whichever says more. */
function tagTexts(type: ts.Type | undefined): string[] | undefined {
  const texts = (type ? unionParts(type) : []).map((part) => {
    const name = part.flags & ts.TypeFlags.EnumLiteral ? part.symbol?.name : undefined;
    return part.isStringLiteral() && (!name || trackOfWord(part.value)) ? part.value : name;
  });
  return texts.length > 0 && texts.every((text) => text !== undefined) ? texts : undefined;
}

/** Reading the type of every property of every object is slow, so only one that is declared like a tag is read. */
function mayBeTag({ valueDeclaration: node, flags }: ts.Symbol): boolean {
  if (!(flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Accessor))) return false;
  const written = node && (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)) ? node.type : undefined;
  if (!written) return true;
  if (ts.isUnionTypeNode(written)) return written.types.every(ts.isLiteralTypeNode);
  return ts.isTypeReferenceNode(written)
    ? !written.typeArguments
    : ts.isLiteralTypeNode(written) || ts.isTypeQueryNode(written) || ts.isIndexedAccessTypeNode(written);
}

/** Each property that holds only fixed words on every member, with the words of each member. */
function tagsOf(project: Project, members: readonly ts.Type[]): [string, string[][]][] {
  const [first] = members;
  const properties = [...(first ? propertiesOf(project, first) : [])];
  const shared = properties.filter(
    ([name, { flags }]) =>
      !(flags & ts.SymbolFlags.Method) && members.every((one) => propertiesOf(project, one).has(name)),
  );
  if (shared.length > MAX_SHARED_FIELDS) return [];
  return shared.flatMap(([name, property]): [string, string[][]][] => {
    // On TypeScript 7 a declaration costs more than a type, because its whole file is fetched.
    if (project.shortcuts && !mayBeTag(property)) return [];
    const texts = members.map((member) => tagTexts(fieldType(project, member, name)));
    return texts.every((one) => one !== undefined) && mayBeTag(property) ? [[name, texts]] : [];
  });
}

/** The properties of a member that hold data and are not about the outcome. */
const detailsOf = (project: Project, member: ts.Type): string[] =>
  dataOf(project, member, (name) => !isStatusWord(name));

function isEntity(project: Project, members: readonly ts.Type[], key?: string): boolean {
  const [first = [], ...others] = members.map((member) => detailsOf(project, member));
  return first.filter((name) => name !== key && others.every((other) => other.includes(name))).length >= ENTITY_SIZE;
}

const holdsError = (project: Project, member: ts.Type): boolean =>
  errorFieldsOf(project, member).some((name) => presenceOfField(project, member, name) === 'full');

const isFailureWord = (text: string): boolean => vocabulary.failureTags.test(wordOf(text));

export const byTag: Splitter = (project, members) => {
  for (const [key, texts] of tagsOf(project, members)) {
    const words = new Set(texts.flat().map(wordOf));
    if ((words.has('left') || words.has('right')) && !vocabulary.sideKeys.test(key)) continue;
    const named = texts.map(([text = '', ...others]) => (others.length === 0 ? trackOfWord(text) : undefined));
    const isPlain = isComplete(named) && words.size === new Set(named).size;
    // Beside one success, there may be several failures, each known by its word or by the error that it holds.
    const successes = new Set(texts.filter((_, index) => named[index] === 'ok').flat());
    if (!isPlain && (successes.size !== 1 || isEntity(project, members, key))) continue;
    const tracks = members.map((member, index): Track | undefined => {
      const fails = (text: string): boolean =>
        isFailureWord(text) || (!vocabulary.stateTags.test(wordOf(text)) && holdsError(project, member));
      return named[index] ?? (texts[index]?.every(fails) ? 'err' : undefined);
    });
    if (!isComplete(tracks)) continue;
    const textOn = (track: Track): string =>
      texts
        .filter((_, index) => tracks[index] === track)
        .flat()
        .sort()[0] ?? '';
    return { tracks, key, tag: { field: key, ok: textOn('ok'), err: textOn('err') } };
  }
  return undefined;
};

const varies = (values: readonly unknown[]): boolean => new Set(values).size > 1;

/** Whether a tag tells these members apart. */
export const areTagged = (project: Project, members: readonly ts.Type[]): boolean =>
  members.length > 1 && tagsOf(project, members).some(([, texts]) => varies(texts.map(String)));

/** Whether the members without an error are states, such as loading and loaded, and not one success. */
function areStates(project: Project, members: readonly ts.Type[], quiet: readonly ts.Type[]): boolean {
  const isState = ([, texts]: [string, string[][]]): boolean =>
    varies(texts.map(String)) &&
    texts.some((own, index) => {
      const member = members[index] as ts.Type;
      return quiet.includes(member) && own.some((text) => vocabulary.stateTags.test(wordOf(text)));
    });
  if (tagsOf(project, members).some(isState)) return true;
  const [first, second] = quiet;
  if (!first || !second) return false;
  const truthsOf = (name: string): unknown[] => quiet.flatMap((one) => truthOf(fieldType(project, one, name)) ?? []);
  return areTagged(project, quiet) || [...propertiesOf(project, first).keys()].some((name) => varies(truthsOf(name)));
}

/** If the success has no error property, the union could be of any two objects, so the failure must be an obvious one. */
function isObviousFailure(project: Project, member: ts.Type): boolean {
  // A list of errors beside other data is a report, and may be empty.
  const isListOnly = errorFieldsOf(project, member).every((name) => name.endsWith('s'));
  const details = detailsOf(project, member).filter((name) => truthOf(fieldType(project, member, name)) === undefined);
  return details.length <= (isListOnly ? 0 : MAX_FAILURE_DETAILS);
}

function trackByError(project: Project, member: ts.Type): Track | undefined {
  const fills = errorFieldsOf(project, member).map((name) => presenceOfField(project, member, name));
  if (fills.includes('full')) return 'err';
  return fills.includes('either') ? undefined : 'ok';
}

/** One track alone must spell out the other's field as empty, as `{ val?: never; err: E }` does. */
function declaresBothFields(project: Project, member: ts.Type, track: Track): boolean {
  const properties = propertiesOf(project, member);
  const value = vocabulary.fields.ok.find((name) => properties.has(name));
  if (!value || errorFieldsOf(project, member).length === 0 || ![...properties.keys()].every(isStatusWord))
    return false;
  return (presenceOfField(project, member, value) === 'empty') === (track === 'err');
}

export const byErrorField: Splitter = (project, members) => {
  if (!members.some((member) => errorFieldsOf(project, member).length > 0)) return undefined;
  const names = members.flatMap((member) => [...propertiesOf(project, member).keys()]);
  if (names.some((name) => vocabulary.controls.test(name))) return undefined;
  const tracks = members.map((member) => trackByError(project, member));
  if (!isComplete(tracks)) return undefined;
  const on = (track: Track): ts.Type[] => members.filter((_, index) => tracks[index] === track);
  if (new Set(tracks).size === 1)
    return members.every((member) => declaresBothFields(project, member, tracks[0] as Track)) ? { tracks } : undefined;

  const isSpelledOut = on('ok').every((member) => errorFieldsOf(project, member).length > 0);
  if (!isSpelledOut && !on('err').every((member) => isObviousFailure(project, member))) return undefined;
  return areStates(project, members, on('ok')) || isEntity(project, members) ? undefined : { tracks };
};

export function hasGuards(project: Project, type: ts.Type): boolean {
  // A module or object of helpers has the same names, but its guards take the Result as an argument.
  const isGuard = (name: string): boolean =>
    !!fieldType(project, type, name)
      ?.getCallSignatures()
      .every(({ parameters }) => parameters.length === 0);
  return (['ok', 'err'] as const).every((track) =>
    conventionalOperators.some(
      ({ role, names }) => role === `is-${track}` && names.some((name) => name.startsWith('is') && isGuard(name)),
    ),
  );
}

export const hasErrorAccessor = (project: Project, type: ts.Type): boolean =>
  vocabulary.errorAccessors.some((name) => propertiesOf(project, type).has(name));

/** One class with a name such as Result, a flag such as `isFailure`, and a field or an accessor for the error. */
export function isClassWithFlag(project: Project, type: ts.Type): boolean {
  const { symbol } = type;
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class) || !vocabulary.className.test(symbol.name)) return false;
  const isFlag = (name: string): boolean => {
    const held = fieldType(project, type, name);
    const [signature] = held?.getCallSignatures() ?? [];
    return (
      !!held && !signature?.parameters.length && !!((signature?.getReturnType() ?? held).flags & ts.TypeFlags.Boolean)
    );
  };
  const hasError = errorFieldsOf(project, type).length > 0 || hasErrorAccessor(project, type);
  return hasError && type.getConstructSignatures().length === 0 && Object.keys(vocabulary.flags).some(isFlag);
}

export const byGuards: Splitter = (project, members) => {
  if (members.length === 1 && members.every((member) => isClassWithFlag(project, member)))
    return { tracks: [undefined] };
  if (members.length > 2 || !members.every((member) => hasGuards(project, member))) return undefined;
  const names = members.map((member) => member.symbol?.name ?? '');
  if (members.length === 1 && vocabulary.className.test(names[0] ?? '')) return { tracks: [undefined] };
  const tracks = members.map((member, index): Track | undefined => {
    const named = (['err', 'ok'] as const).find((track) =>
      vocabulary.tags[track].some((tag) => names[index]?.toLowerCase().includes(tag)),
    );
    return (
      named ??
      (['err', 'ok'] as const).find((track) =>
        vocabulary.fields[track].some((field) => propertiesOf(project, member).has(field)),
      )
    );
  });
  return isComplete(tracks) && new Set(tracks).size === members.length ? { tracks } : undefined;
};
