import * as v from 'valibot';
import { ROLES, RUN_RETURNS, SLOTS } from '../../dialects/model';
import { flag, index, object, oneOf, text, texts } from './schema-parts';

export const operator = object({
  role: oneOf(ROLES),
  names: v.pipe(texts, v.minLength(1, 'must hold at least one name')),
  args: v.optional(
    v.array(
      v.union([oneOf(SLOTS), v.record(text, oneOf(SLOTS))], `must be one of ${SLOTS.join(', ')}, or an object of them`),
      'must be an array of arguments',
    ),
  ),
  variadic: flag,
  functionOnly: flag,
  omitsErrorType: flag,
  flattens: flag,
  flattensPromised: flag,
  wrapsOutcome: flag,
  awaits: flag,
  catches: v.optional(oneOf([true, false, 'sync', 'async'])),
  catchesUnless: v.optional(text),
  partial: flag,
  errorIndex: v.optional(index),
  instead: v.optional(text),
  flatTwin: v.optional(text),
  givesCause: flag,
  deferred: flag,
  abandons: flag,
  yieldsThrough: v.optional(text),
  finalizer: v.optional(text),
  gives: v.optional(oneOf(RUN_RETURNS)),
});
