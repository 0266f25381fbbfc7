// What the properties of an object type are named and hold, as far as the shape of a Result goes.
import * as ts from '../../compiler';
import {
  booleanValue,
  genericOf,
  isNever,
  isNullish,
  isObject,
  isSymbolKey,
  membersOf,
  symbolType,
  unionParts,
} from '../../compiler/types';
import { vocabulary } from '../../dialects/structural';
import { cached, type Project } from '../project';

/** An intersection with more properties than this is read from its parts, which many others share. */
const LARGE_INTERSECTION = 16;

function mergedProperties(project: Project, parts: readonly ts.Type[]): Map<string, ts.Symbol> {
  const merged = new Map<string, ts.Symbol>();
  for (const part of parts)
    for (const [name, property] of propertiesOf(project, part)) {
      // A property is optional only if it is in every part that has it.
      const earlier = merged.get(name);
      if (!earlier || (isOptional(earlier) && !isOptional(property))) merged.set(name, property);
    }
  return merged;
}

const ownProperties = cached((project, type: ts.Type): ReadonlyMap<string, ts.Symbol> => {
  const merged = type.isIntersection() && type.types.every(isObject) && mergedProperties(project, type.types);
  return merged && merged.size > LARGE_INTERSECTION
    ? merged
    : new Map(type.getProperties().map((one) => [one.name, one]));
});

/**
 * For names, flags and declarations, but not for types. It is one question to the compiler, however many names are
 * then looked up, and all the instances of a generic type share it.
 */
export function propertiesOf(project: Project, type: ts.Type): ReadonlyMap<string, ts.Symbol> {
  return ownProperties(project, genericOf(type));
}

export function propertyOf(project: Project, type: ts.Type, name: string): ts.Symbol | undefined {
  if (!propertiesOf(project, type).has(name)) return undefined;
  return (type.isIntersection() ? type.getProperty(name) : undefined) ?? ownProperties(project, type).get(name);
}

export function fieldType(project: Project, type: ts.Type, name: string): ts.Type | undefined {
  const property = propertyOf(project, type, name);
  return property && symbolType(project, property);
}

export const isOptional = ({ flags }: ts.Symbol): boolean => !!(flags & ts.SymbolFlags.Optional);

export const isFlagName = (name: string): name is keyof typeof vocabulary.flags =>
  Object.hasOwn(vocabulary.flags, name);

/** The value of a type that is always true or always false, as a boolean or as an enum that stands in for one. */
export function truthOf(type: ts.Type | undefined): boolean | undefined {
  const [only, ...others] = type ? unionParts(type).filter((part) => !isNullish(part)) : [];
  if (!only || others.length > 0) return undefined;
  const name = only.flags & ts.TypeFlags.EnumLiteral ? only.symbol?.name.toLowerCase() : undefined;
  return name ? Object.entries(vocabulary.truths).find(([word]) => word === name)?.[1] : booleanValue(only);
}

/** Whether a property or a half of a pair is always empty, is never empty, or can be either. */
export type Presence = 'empty' | 'full' | 'either';

export const isEmptyType = (type: ts.Type): boolean => isNullish(type) || isNever(type);

export function presenceOf(project: Project, type: ts.Type | undefined): Presence {
  const parts = type ? membersOf(project, type) : [];
  if (parts.every(isEmptyType)) return 'empty';
  return parts.some(isEmptyType) ? 'either' : 'full';
}

/** Without `strictNullChecks` only the declaration shows it. */
function isWrittenNullable({ valueDeclaration: node }: ts.Symbol): boolean {
  const written = node && ts.isPropertySignature(node) ? node.type : undefined;
  const isNothing = (part: ts.Node): boolean => ['null', 'undefined'].includes(part.getText());
  return !!written && ts.isUnionTypeNode(written) && written.types.some(isNothing);
}

export function presenceOfField(project: Project, type: ts.Type, name: string): Presence {
  const property = propertyOf(project, type, name);
  if (!property) return 'empty';
  const held = symbolType(project, property);
  // `error: false` is another way to say that there is none.
  const fill = isErrorField(property) && truthOf(held) === false ? 'empty' : presenceOf(project, held);
  const mayLack = isOptional(property) || (!project.program.hasStrictNullChecks && isWrittenNullable(property));
  return fill === 'full' && mayLack ? 'either' : fill;
}

/** Whether a property is named as an error. It needs no type. */
export const isErrorField = ({ name, flags }: ts.Symbol): boolean =>
  !(flags & ts.SymbolFlags.Method) && vocabulary.errorFields.test(name);

/** A logger's `error` is a function, a summary's `errors` is a count, and a field's `error` may be a switch. */
function canBeError(project: Project, type: ts.Type, name: string): boolean {
  const parts = membersOf(project, fieldType(project, type, name) as ts.Type).filter((part) => !isEmptyType(part));
  const isCount = name.endsWith('s') && parts.some(({ flags }) => flags & ts.TypeFlags.NumberLike);
  const isSwitch = parts.length > 1 && parts.every((part) => booleanValue(part) !== undefined);
  return !isCount && !isSwitch && !parts.some((part) => part.getCallSignatures().length > 0);
}

/** Puts `error` before `serverError`, whatever order the compiler lists members in. */
export function byConvention(a: string, b: string): number {
  const rank = (name: string): number => {
    const index = vocabulary.fields.err.findIndex((field) => field === name);
    return index < 0 ? vocabulary.fields.err.length : index;
  };
  return rank(a) - rank(b) || a.localeCompare(b, 'en');
}

/** The properties that are there to hold an error, whether or not they do on this type. */
export const errorFieldsOf = cached((project, type: ts.Type): readonly string[] =>
  [...propertiesOf(project, type).values()]
    .filter((property) => isErrorField(property) && canBeError(project, type, property.name))
    .map(({ name }) => name)
    .sort(byConvention),
);

const payloadWords = new Set<string>([...vocabulary.fields.ok, ...vocabulary.fields.err]);

/** Whether a property name describes the success of a call, as `status` does, and not the data of an entity. */
export const isStatusWord = (name: string): boolean =>
  isFlagName(name) ||
  payloadWords.has(name) ||
  [vocabulary.errorFields, vocabulary.indicators, vocabulary.statusWords].some((words) => words.test(name));

/** The properties that hold data, among those whose names pass the test: no flags, functions or empty places. */
export function dataOf(project: Project, type: ts.Type, test: (name: string) => boolean): string[] {
  return [...propertiesOf(project, type).values()]
    .filter(({ name, flags }) => !(flags & ts.SymbolFlags.Method) && !isSymbolKey(name) && test(name))
    .filter(({ name }) => {
      const held = fieldType(project, type, name) as ts.Type;
      const isFlag =
        isFlagName(name) &&
        (truthOf(held) !== undefined ||
          unionParts(held).every((part) => isNullish(part) || booleanValue(part) !== undefined));
      return !isFlag && !unionParts(held).every(isNullish) && held.getCallSignatures().length === 0;
    })
    .map(({ name }) => name);
}
