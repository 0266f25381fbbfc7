import * as v from 'valibot';
import { operator } from './operator-schema';
import { flag, index, object, oneOf, text, texts } from './schema-parts';

const tracks = object({ ok: text, err: text });

const client = object({
  errors: v.optional(texts),
  signs: v.optional(texts),
  successSign: v.optional(text),
  options: v.optional(texts),
  conditionalOptions: v.optional(
    v.array(object({ all: texts, unless: v.optional(texts) }), 'must be an array of objects'),
  ),
  throwing: v.optional(texts),
  resetBy: v.optional(texts),
  state: v.optional(texts),
  query: v.optional(object({ name: text, types: texts, mutable: flag })),
});

export const carrier = v.pipe(
  object({
    name: text,
    timing: oneOf(['eager', 'async', 'lazy']),
    modules: v.optional(texts),
    variants: v.optional(tracks),
    type: v.optional(
      object({
        names: texts,
        value: index,
        error: index,
        track: v.optional(object({ position: index, ok: text, err: text })),
      }),
    ),
    thenables: v.optional(texts),
    client: v.optional(client),
    fields: v.optional(tracks),
    tag: v.optional(object({ field: text, ok: text, err: text })),
    style: v.optional(oneOf(['method', 'data-first', 'pipe'])),
    dataLast: flag,
    entry: v.optional(object({ module: v.optional(text), namespace: v.optional(text) })),
    statics: v.optional(texts),
    handle: flag,
    exact: flag,
    holders: v.optional(texts),
    wholeFailure: flag,
    wrapsError: flag,
    fixedError: flag,
    panics: flag,
    operators: v.array(operator, 'must be an array of operators'),
  }),
  v.check(({ client, fields }) => !client || !!fields, 'needs `fields` beside `client`'),
  v.check(({ client, timing }) => !client || timing === 'eager', 'needs the `timing` "eager" beside `client`'),
  v.check(
    ({ type, thenables, variants, client, fields }) => !!(type ?? thenables ?? client ?? (variants && fields)),
    'needs `type`, or `variants` and `fields`',
  ),
);
