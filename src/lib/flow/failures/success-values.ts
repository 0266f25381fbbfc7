// Values that are a success by their own type, such as `{ ok: true, value }`, `[null, value]` or `new Ok(value)`.
import * as ts from '../../compiler';
import { enclosingFunction } from '../../compiler/syntax';
import {
  booleanValue,
  isErrorObject,
  isNullish,
  isObject,
  isUnresolved,
  isUntyped,
  membersOf,
  promisedType,
  propertyType,
  returnTypeOf,
  typeOf,
} from '../../compiler/types';
import { vocabulary } from '../../dialects/structural';
import { partOf } from '../../recognition/fields';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { isFlagName } from '../../recognition/shapes/properties';
import { eventualResult } from '../../recognition/values';

function propertySaysSuccess(project: Project, result: ResultType, owner: ts.Type, key: string): boolean {
  const part = partOf(result, key);
  const type = part === 'error' || part === 'indicator' ? propertyType(project, owner, key) : undefined;
  if (!type) return true;
  if (part === 'error') return membersOf(project, type).every(isNullish);
  const { tag } = result.carrier;
  if (key === tag?.field) return (type.isStringLiteral() ? type.value : type.symbol?.name) === tag.ok;
  const flags: Readonly<Record<string, string>> = vocabulary.flags;
  return booleanValue(type) === (flags[key] === 'ok');
}

function isSuccessType(project: Project, result: ResultType, type: ts.Type): boolean {
  if (result.isValueOrError) return !isErrorObject(type);
  const index = result.members.findIndex((one) => one === type || (!!one.symbol && one.symbol === type.symbol));
  if (index >= 0 && !result.members.some((one, other) => other !== index && one.symbol === type.symbol))
    return result.tracks[index] === 'ok';
  // A success flag decides by itself, since a success may also describe an error that it has recovered from.
  const names = type.getProperties().map(({ name }) => name);
  const flags = names.filter((name) => isFlagName(name) && partOf(result, name) === 'indicator');
  return (flags.length > 0 ? flags : names).every((name) => propertySaysSuccess(project, result, type, name));
}

/** Whether a value that a function returns is, by its type, no failure of the Result that the function is declared with. */
export function isSuccessValue(project: Project, node: ts.Node): boolean {
  const type = typeOf(project, node);
  const fn = enclosingFunction(node);
  const declared = fn && returnTypeOf(project, fn);
  const result = declared && eventualResult(project, declared);
  return membersOf(project, promisedType(project, type) ?? type).every((member) => {
    if (isObject(member)) return !!result && isSuccessType(project, result, member);
    const isOpen = !!(member.flags & (ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable));
    return !isOpen && !isUntyped(member) && !isUnresolved(member);
  });
}
