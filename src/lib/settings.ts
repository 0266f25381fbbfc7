import * as v from 'valibot';
import { ROLES, SLOTS, type Dialect } from './dialects/model';

/** What `settings.railway` accepts. */
export interface Settings {
  /** More libraries. They take precedence over the built-in ones. */
  readonly dialects?: readonly Dialect[];
  /** Names of types or packages that are never treated as Results. */
  readonly ignore?: readonly string[];
  /** Whether home-made Results are recognised by their shape. The default is `true`. */
  readonly structural?: boolean;
}

function object<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.StrictObjectSchema<Entries, undefined>>> {
  const keys = Object.keys(entries).join(', ');
  const notAnObject = `must be an object with keys among: ${keys}`;
  return v.pipe(
    v.custom<v.InferInput<v.StrictObjectSchema<Entries, undefined>>>((input) => !Array.isArray(input), notAnObject),
    v.strictObject(entries, ({ expected }) => {
      if (expected === 'Object') return notAnObject;
      return expected === 'never' ? `is not a known key; the keys here are: ${keys}` : 'is required';
    }),
  );
}

const oneOf = <const Options extends readonly (string | boolean)[]>(
  options: Options,
): v.GenericSchema<unknown, Options[number]> =>
  v.custom<Options[number]>(
    (input) => options.some((option) => option === input),
    `must be one of: ${options.map((option) => JSON.stringify(option)).join(', ')}`,
  );

const text = v.string('must be a string');
const texts = v.array(text, 'must be an array of strings');
const flag = v.optional(v.boolean('must be true or false'));
const index = v.number('must be a number');
const tracks = object({ ok: text, err: text });

const operator = object({
  role: oneOf(ROLES),
  names: v.pipe(texts, v.minLength(1, 'must hold at least one name')),
  args: v.optional(
    v.array(
      v.union([oneOf(SLOTS), v.record(text, oneOf(SLOTS))], `must be one of ${SLOTS.join(', ')}, or an object of them`),
      'must be an array of arguments',
    ),
  ),
  flattens: flag,
  awaits: flag,
  catches: v.optional(oneOf([true, false, 'sync', 'async'])),
  partial: flag,
  errorIndex: v.optional(index),
  instead: v.optional(text),
  deferred: flag,
});

const carrier = v.pipe(
  object({
    name: text,
    timing: oneOf(['eager', 'async', 'lazy']),
    modules: v.optional(texts),
    variants: v.optional(tracks),
    type: v.optional(object({ names: texts, value: index, error: index })),
    fields: v.optional(tracks),
    tag: v.optional(object({ field: text, ok: text, err: text })),
    style: v.optional(oneOf(['method', 'data-first', 'pipe'])),
    dataLast: flag,
    entry: v.optional(object({ module: v.optional(text), namespace: v.optional(text) })),
    statics: v.optional(texts),
    handle: flag,
    exact: flag,
    wholeFailure: flag,
    fixedError: flag,
    panics: flag,
    operators: v.array(operator, 'must be an array of operators'),
  }),
  v.check(({ type, variants, fields }) => !!(type ?? (variants && fields)), 'needs `type`, or `variants` and `fields`'),
);

const dialect = v.pipe(
  object({
    name: text,
    packages: v.optional(texts),
    exports: v.optional(texts),
    majors: v.optional(v.array(index, 'must be an array of numbers')),
    foreign: v.optional(texts),
    pipeModule: v.optional(text),
    carriers: v.array(carrier, 'must be an array of carriers'),
  }),
  v.check(
    ({ packages, exports }) => !!(packages?.length || exports?.length),
    'needs a name in `packages` or `exports`',
  ),
);

const schema: v.GenericSchema<unknown, Settings> = object({
  dialects: v.optional(v.array(dialect, 'must be an array of dialects')),
  ignore: v.optional(v.array(text, 'must be an array of type or package names')),
  structural: flag,
});

export type ParsedSettings = { readonly settings: Settings } | { readonly fault: string };

const defaults: ParsedSettings = { settings: {} };
const parsedByInput = new WeakMap<object, ParsedSettings>();

function parse(input: unknown): ParsedSettings {
  const parsed = v.safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return { settings: parsed.output };
  const [{ path = [], message }] = parsed.issues;
  const keys = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return { fault: `\`settings.railway${keys.join('')}\` ${message}.` };
}

/** Gives the same object for the same input, so that answers can be cached on it. */
export function parseSettings(input: unknown): ParsedSettings {
  if (input === undefined) return defaults;
  if (typeof input !== 'object' || input === null) return parse(input);
  const parsed = parsedByInput.get(input) ?? parse(input);
  parsedByInput.set(input, parsed);
  return parsed;
}
