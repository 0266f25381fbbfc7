// The words for a message, taken from the user's own library.
import type * as ts from '../compiler';
import {
  isErrorObject,
  isNever,
  isNullish,
  isSymbolKey,
  isUnresolved,
  isUntyped,
  membersOf,
  typeArgumentsOf,
  typeText,
} from '../compiler/types';
import type { Project } from './project';
import type { ResultType } from './results';
import type { ContainedResult } from './values';

const MAX_LISTED = 4;
const MAX_TYPE_LENGTH = 60;

/** `a`, `a and b`, or `a, b, c, d and 2 more`. */
export function formatList(items: readonly string[], limit = MAX_LISTED): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : [...items];
  const last = shown.pop() ?? '';
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}

/** `a Result` or `an Effect`. */
export function withArticle(name: string): string {
  return `${/^[AEIOU]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** A type's text or, if that is too long, its name without type arguments or the names of its first properties. */
function shortTypeText(project: Project, type: ts.Type): string {
  const text = typeText(project, type);
  if (text.length <= MAX_TYPE_LENGTH) return text;
  const named = type.isIntersection() ? type.types.filter(isErrorObject).map((part) => typeText(project, part)) : [];
  const className = named.filter((name) => /^[\w$.]+$/.test(name)).sort()[0];
  if (className) return className;
  if (type.isStringLiteral()) return `${text.slice(0, MAX_TYPE_LENGTH)}..."`;
  // Compilers list properties in different orders.
  const keys = type.getProperties().flatMap(({ name }) => (isSymbolKey(name) ? [] : name));
  const shown = [...keys.sort().slice(0, MAX_LISTED), ...(keys.length > MAX_LISTED ? ['...'] : [])];
  return /^[\w$.]+(?=<.*>$|$)/.exec(text)?.[0] ?? `{ ${shown.join(', ')} }`;
}

/** `A | B | 3 more`, with as many members as fit. */
function shortUnionText(project: Project, members: readonly ts.Type[]): string {
  const names = [...new Set(members.map((member) => shortTypeText(project, member)))].sort();
  const shown = names.slice(0, 1);
  for (const name of names.slice(1)) {
    if ([...shown, name].join(' | ').length > MAX_TYPE_LENGTH) break;
    shown.push(name);
  }
  return [...shown, ...(shown.length < names.length ? [`${names.length - shown.length} more`] : [])].join(' | ');
}

const isInformative = (type: ts.Type): boolean => !isUntyped(type) && !isUnresolved(type) && !isNullish(type);

/** ` (A | B)`, or nothing where the error's type says nothing, as `any`, `unknown` and `undefined` do. */
export function errorTypesText(project: Project, result: ResultType): string {
  const unwrapped = (wrapper: ts.Type): readonly ts.Type[] =>
    (wrapper.aliasTypeArguments ?? typeArgumentsOf(project, wrapper)).slice(0, 1).filter((one) => !isNever(one));
  if (result.madeBy) return '';
  const errors = result.carrier.wrapsError ? result.errors.flatMap(unwrapped) : result.errors;
  const whole = errors.map((error) => typeText(project, error)).sort();
  const parts = errors.flatMap((error) => membersOf(project, error)).filter(isInformative);
  if (parts.length === 0) return '';
  const names = [...new Set(parts.map((error) => typeText(project, error)))].sort();
  // Members without names of their own read better under the name of their union.
  const choices = names.some((name) => name.includes('{')) ? [whole] : [names, whole];
  const text = choices.map((list) => list.join(' | ')).find(({ length }) => length <= MAX_TYPE_LENGTH);
  return ` (${text ?? shortUnionText(project, parts)})`;
}

/** `This ResultAsync`, `This promised Result` or `Each Result in this array`. */
export function subjectOf({ result: { carrier }, inArray, inPromise }: ContainedResult): string {
  if (inArray) return `Each ${carrier.name} in this array`;
  return inPromise ? `This promised ${carrier.name}` : `This ${carrier.name}`;
}
