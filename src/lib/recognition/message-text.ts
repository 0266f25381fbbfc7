// The words for a message, taken from the user's own library.
import type { Role } from '../dialects/model';
import { operatorFor } from '../dialects/model';
import { structural } from '../dialects/structural';
import type { Project } from './project';
import type { Library, ResultType } from './results';
import { isUntyped, membersOf, typeText } from '../compiler/types';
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

/** The library's name for a role. For a home-made Result that is one of its methods, if it has any. */
export function operatorNameFor(library: Library | ResultType, role: Role): string | undefined {
  const names = operatorFor(library.carrier, role)?.names;
  if (library.dialect !== structural) return names?.[0];
  return names?.find((name) => 'members' in library && library.members[0]?.getProperty(name));
}

/** ` (A | B)`, or nothing where the error's type is unknown or too long to help. */
export function errorTypesText(project: Project, { errors }: ResultType): string {
  const whole = errors.map((error) => typeText(project, error)).sort();
  const parts = errors.flatMap((error) => membersOf(project, error)).filter((error) => !isUntyped(error));
  if (parts.length === 0) return '';
  const names = [...new Set(parts.map((error) => typeText(project, error)))].sort();
  // Members without names of their own read better under the name of their union.
  const choices = names.some((name) => name.includes('{')) ? [whole] : [names, whole];
  const text = choices.map((list) => list.join(' | ')).find(({ length }) => length <= MAX_TYPE_LENGTH);
  return text ? ` (${text})` : '';
}

/** `This ResultAsync`, `This promised Result` or `Each Result in this array`. */
export function subjectOf({ result: { carrier }, inArray, inPromise }: ContainedResult): string {
  if (inArray) return `Each ${carrier.name} in this array`;
  return inPromise ? `This promised ${carrier.name}` : `This ${carrier.name}`;
}
