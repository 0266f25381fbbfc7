// Recognises a pair, error first or last, of which one half is null or missing.
import type * as ts from '../../compiler';
import { isOpenType } from '../../compiler/declared-types';
import {
  elementTypesOf,
  isErrorObject,
  isObject,
  isString,
  isTuple,
  isUntyped,
  membersOf,
  typeText,
} from '../../compiler/types';
import { vocabulary } from '../../dialects/structural';
import type { Project } from '../project';
import { presenceOf, isEmptyType, propertiesOf } from './properties';
import { carrierWith, type Shape, type Variant } from './shape';

type Halves = readonly (ts.Type | undefined)[];

/** How sure it is that a half is the error, least first. */
enum Evidence {
  None,
  Text,
  Untyped,
  Message,
  Name,
  ErrorObject,
  Label,
}

function halvesOf(project: Project, type: ts.Type): Halves | undefined {
  const flags = isTuple(type) ? (type.target?.elementFlags ?? []) : [];
  return flags.length === 1 || flags.length === 2 ? elementTypesOf(project, type) : undefined;
}

/** Whether a declared type could be a member of a pair, once its type parameters are filled in. */
export function mayBePair(project: Project, type: ts.Type): boolean {
  const halves = halvesOf(project, type);
  return (
    !!halves && [0, 1].some((at) => presenceOf(project, halves[at]) !== 'full' || isOpenType(halves[at] as ts.Type))
  );
}

function evidenceOfType(project: Project, type: ts.Type): Evidence {
  if (isErrorObject(type)) return Evidence.ErrorObject;
  if (vocabulary.errorNames.test((type.aliasSymbol ?? type.symbol)?.name ?? '')) return Evidence.Name;
  if (isObject(type)) return propertiesOf(project, type).has('message') ? Evidence.Message : Evidence.None;
  if (isUntyped(type)) return Evidence.Untyped;
  return isString(type) ? Evidence.Text : Evidence.None;
}

function evidenceAt(project: Project, pairs: readonly ts.Type[], at: number): Evidence {
  const evidence = pairs.flatMap((pair) => {
    // Only the text of a tuple's type shows its labels on every compiler.
    const label = (at === 0 ? /^(?:readonly )?\[(\w+)\??:/ : /, (\w+)\??: [^[\]]*\]$/).exec(
      typeText(project, pair),
    )?.[1];
    if (label && vocabulary.errorNames.test(label)) return Evidence.Label;
    const half = halvesOf(project, pair)?.[at];
    if (!half) return [];
    if (vocabulary.errorNames.test(half.aliasSymbol?.name ?? '')) return Evidence.Name;
    return membersOf(project, half).flatMap((part) => (isEmptyType(part) ? [] : evidenceOfType(project, part)));
  });
  return evidence.length > 0 ? Math.max(...evidence) : Evidence.None;
}

/** The members if the error is at this index, or nothing if some member has both halves at once. */
function variantsWith(project: Project, members: readonly Halves[], at: number): Variant[] | undefined {
  const variants = members.map((halves): Variant | undefined => {
    const [error, value] = [halves[at], halves[1 - at]];
    const [errorFill, valueFill] = [presenceOf(project, error), presenceOf(project, value)];
    if (errorFill === 'empty') return { track: 'ok', value: value ?? project.checker.getVoidType() };
    if (members.length > 1) return valueFill === 'empty' && errorFill === 'full' ? { track: 'err', error } : undefined;
    const isNullable = errorFill === 'either' || isUntyped(error as ts.Type);
    return isNullable && valueFill !== 'full' ? { value, error } : undefined;
  });
  const has = (key: keyof Variant): boolean => variants.some((variant) => variant?.[key]);
  return variants.every((variant) => !!variant) && has('value') && has('error') ? variants : undefined;
}

export function pairShapeOf(project: Project, members: readonly ts.Type[]): Shape | undefined {
  const halves = members.map((member) => halvesOf(project, member));
  if (!halves.every((one) => !!one)) return undefined;
  const [best, other] = [0, 1]
    .flatMap((at) => {
      const variants = variantsWith(project, halves, at);
      return variants ? { at, variants, evidence: evidenceAt(project, members, at) } : [];
    })
    .sort((a, b) => b.evidence - a.evidence);
  if (!best) return undefined;
  // A string counts as the error only if the other half clearly is not one. Two nullable halves could be anything.
  const isPlainValue = ({ value }: Variant): boolean =>
    !value || membersOf(project, value).every((part) => isObject(part) || isEmptyType(part));
  const least =
    members.length === 1 ? Evidence.Name : best.variants.every(isPlainValue) ? Evidence.Text : Evidence.Untyped;
  if (best.evidence < least || (other?.evidence === best.evidence && best.evidence < Evidence.Untyped))
    return undefined;
  return { carrier: carrierWith({ ok: String(1 - best.at), err: String(best.at) }), variants: best.variants };
}
