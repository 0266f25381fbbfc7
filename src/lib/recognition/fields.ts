// What each property of a Result, or each half of a pair, is for.
import * as ts from '../compiler';
import { isInProject, isReassigned, variableOf } from '../compiler/symbols';
import { skipWrappers } from '../compiler/syntax';
import { typeOf } from '../compiler/types';
import { keyOfBinding } from '../compiler/patterns';
import { structural, vocabulary } from '../dialects/structural';
import type { Project } from './project';
import { isFlagName } from './shapes/properties';
import type { ResultType } from './results';
import type { Part } from './shapes';
import { resultAs, unnarrowedResultAt } from './values';

export type { Part };

export const isPair = ({ carrier }: ResultType): boolean => carrier.fields?.err === '0' || carrier.fields?.err === '1';

/** Whether a package, and not the project, chose to return this shape. */
export function isFromPackage(project: Project, { dialect, carrier, file }: ResultType): boolean {
  if (carrier.client) return true;
  return dialect === structural && !!file && !isInProject(project, file) && project.program.isExternal(file);
}

/** `key` is the name of a property, or `0` or `1` in a pair. */
export function partOf(result: ResultType, key: string): Part | undefined {
  const { fields, tag, client, operators } = result.carrier;
  if (result.isValueOrError) return undefined;
  if (key === fields?.err || client?.errors?.includes(key)) return 'error';
  if (key === fields?.ok) return 'value';
  const isGuard = operators.some(({ role, names }) => (role === 'is-ok' || role === 'is-err') && names.includes(key));
  if (isGuard || key === tag?.field || client?.signs?.includes(key)) return 'indicator';
  if (result.dialect !== structural || isPair(result)) return undefined;
  // All else that a client gives, such as a count, is part of what was asked for.
  if (client) return result.members.some((member) => member.getProperty(key)) ? 'value' : undefined;
  if (vocabulary.errorFields.test(key)) return 'error';
  if (isFlagName(key) || vocabulary.indicators.test(key) || vocabulary.verdicts.test(key)) return 'indicator';
  return result.partOfOther?.(key);
}

export interface Destructured {
  readonly result: ResultType;
  readonly key: string;
  readonly part: Part | undefined;
  readonly pattern: ts.BindingElement['parent'];
}

/** The Result that a pattern takes apart. */
export function resultOfPattern(project: Project, pattern: Destructured['pattern']): ResultType | undefined {
  const source = ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  return source ? unnarrowedResultAt(project, source) : resultAs(project, pattern, typeOf(project, pattern));
}

/** For a name that a pattern took out of a Result, and that still holds what it took. */
export function destructuredPart(project: Project, name: ts.Node): Destructured | undefined {
  const variable = variableOf(project, skipWrappers(name));
  const element = variable?.parent;
  if (!variable || !element || !ts.isBindingElement(element)) return undefined;
  const key = keyOfBinding(element);
  const result = key === undefined ? undefined : resultOfPattern(project, element.parent);
  if (key === undefined || !result || isReassigned(project, variable)) return undefined;
  return { result, key, part: partOf(result, key), pattern: element.parent };
}
