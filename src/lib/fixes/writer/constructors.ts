// Writes a new success or failure: with the library's constructor, with the project's own, or as a literal.
import * as ts from '../../compiler';
import {
  callSignaturesOf,
  elementTypesOf,
  isAssignable,
  isNullish,
  isTuple,
  membersOf,
  parameterType,
  propertyType,
  symbolType,
  unionParts,
} from '../../compiler/types';
import { argumentsOf, type Track } from '../../dialects/model';
import { structural, vocabulary } from '../../dialects/structural';
import type { LintedFile } from '../../host/linted-file';
import { operatorOfSymbol } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import type { Library, ResultType } from '../../recognition/results';
import { isFlagName, isOptional } from '../../recognition/shapes/properties';
import { opposite } from '../../recognition/shapes/shape';
import { literalCode } from '../text/names';
import type { Edit } from '../text/style';
import { spellRole } from './spelling';

export interface Payload {
  /** The types of the value or the error. Without them, the code is a placeholder that need not fit. */
  readonly types?: readonly ts.Type[];
  /** Whether the Result's type is inferred from this code, so that its literals need `as const`. */
  readonly isInferred?: boolean;
}

export interface Maker {
  /** The constructor, if there is one. */
  readonly name?: string;
  readonly edits: readonly Edit[];
  write(payload: string): string;
}

/** Whether a value of each type can go where `target` is declared, which may be a type parameter. */
function fitsDeclared(project: Project, types: readonly ts.Type[], target: ts.Type | undefined): boolean {
  if (!target) return types.length === 0;
  const bounds = target.isTypeParameter() ? membersOf(project, target) : [target];
  return types.every((type) => bounds.some((bound) => bound.isTypeParameter() || isAssignable(project, type, bound)));
}

function byConstructor(
  file: LintedFile,
  at: ts.Node,
  library: Library,
  track: Track | 'die',
  { types }: Payload,
): Maker | undefined {
  const { project } = file;
  const spelling = spellRole(file, at, library, track);
  const operator = spelling && operatorOfSymbol(project, spelling.symbol)?.operator;
  const arity = operator ? argumentsOf(operator).length : 1;
  if (!spelling || (types && arity !== 1)) return undefined;
  const signatures = callSignaturesOf(project, symbolType(project, spelling.symbol));
  const fits = !types || signatures.some((one) => fitsDeclared(project, types, parameterType(project, one, 0)));
  const write = (payload: string): string => `${spelling.code}(${Array(arity).fill(payload).join(', ')})`;
  return fits ? { name: spelling.name, edits: spelling.edits, write } : undefined;
}

/** `{ success: false, error }` or `[error, null]`, if the payload is all that this member needs. */
function byLiteral(
  file: LintedFile,
  at: ts.Node,
  result: ResultType,
  member: ts.Type,
  track: Track,
  payload: Payload,
): Maker | undefined {
  const { project } = file;
  const key = result.carrier.fields?.[track] ?? '';
  const target = propertyType(project, member, key);
  const isClass = !!((member.symbol?.flags ?? 0) & ts.SymbolFlags.Class);
  if (!target || isClass || !fitsDeclared(project, payload.types ?? [], target)) return undefined;

  /** The value that another part of the Result has: its only possible one, null, or the flag for this track. */
  const valueFor = (type: ts.Type, name = ''): string | undefined => {
    if (type.flags & ts.TypeFlags.Boolean && isFlagName(name)) return String(vocabulary.flags[name] === track);
    const parts = unionParts(type);
    const only = parts.length === 1 ? type : parts.find(isNullish);
    // A word such as `reason: 'timeout'` would claim to know what has gone wrong.
    if (only?.isStringLiteral() && name !== result.carrier.tag?.field) return undefined;
    const code = only && literalCode(file, at, only);
    return code && payload.isInferred && !isNullish(only) ? `${code} as const` : code;
  };
  if (isTuple(member)) {
    const halves = elementTypesOf(project, member).map((type, index) => (`${index}` === key ? '' : valueFor(type)));
    if (payload.isInferred || halves.includes(undefined)) return undefined;
    return { edits: [], write: (given) => `[${halves.map((code) => code || given).join(', ')}]` };
  }
  const entries = member
    .getProperties()
    .filter((property) => property.name === key || !isOptional(property))
    .map((property) => {
      const { name } = property;
      return { name, code: name === key ? '' : valueFor(symbolType(project, property), name) };
    });
  const write = (given: string): string =>
    `{ ${entries.map(({ name, code }) => (!code && given === name ? name : `${name}: ${code || given}`)).join(', ')} }`;
  return entries.some(({ code }) => code === undefined) ? undefined : { edits: [], write };
}

export function makerOf(
  file: LintedFile,
  at: ts.Node,
  library: Library | ResultType,
  track: Track | 'die',
  payload: Payload,
): Maker | undefined {
  if ('members' in library && library.isValueOrError) return { edits: [], write: (code) => code };
  const literal =
    track !== 'die' && 'members' in library && library.dialect === structural
      ? library.members
          .filter((_, index) => library.tracks[index] !== opposite(track))
          .map((member) => byLiteral(file, at, library, member, track, payload))
          .find(Boolean)
      : undefined;
  // A constructor may return a wider type than the literals from which a function's type is inferred.
  return (payload.isInferred ? literal : undefined) ?? byConstructor(file, at, library, track, payload) ?? literal;
}
