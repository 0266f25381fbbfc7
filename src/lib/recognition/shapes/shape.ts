// The description of a Result that is recognised by its shape.
import type * as ts from '../../compiler';
import type { Carrier, Track } from '../../dialects/model';
import { conventionalOperators, vocabulary } from '../../dialects/structural';
import type { Project } from '../project';
import { propertiesOf } from './properties';

export const opposite = (track: Track): Track => (track === 'ok' ? 'err' : 'ok');

/** One member of a shape. One that holds both tracks has no `track`. */
export interface Variant {
  readonly track?: Track;
  readonly value?: ts.Type;
  readonly error?: ts.Type;
}

/** An `indicator` shows the failure without holding the error: a flag, a tag, a guard or a status. */
export type Part = 'value' | 'error' | 'indicator';

export interface Shape {
  readonly carrier: Carrier;
  /** One for each member. */
  readonly variants: readonly Variant[];
  /** What a property with no telling name is for, going by the members that have it. */
  readonly partOfOther?: (name: string) => Part | undefined;
}

export const carrierWith = (fields: Carrier['fields'], tag?: Carrier['tag']): Carrier => ({
  name: 'Result',
  timing: 'eager',
  fields,
  tag,
  operators: conventionalOperators,
});

export const isList = ({ symbol }: ts.Type): boolean => symbol?.name === 'Array' || symbol?.name === 'ReadonlyArray';

/** A `Response`, or the state of a query. */
export function isLookalike(project: Project, type: ts.Type): boolean {
  const properties = propertiesOf(project, type);
  return (
    (properties.has('headers') && properties.has('json')) || vocabulary.stateFlags.some((one) => properties.has(one))
  );
}
