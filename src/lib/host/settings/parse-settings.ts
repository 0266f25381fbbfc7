import * as v from 'valibot';
import type { Settings } from '../../dialects/model';
import { dialect } from './dialect-schema';
import { flag, object, oneOf, text } from './schema-parts';

const schema: v.GenericSchema<unknown, Settings> = object({
  dialects: v.optional(v.array(dialect, 'must be an array of dialects')),
  ignore: v.optional(v.array(text, 'must be an array of type or package names')),
  ignoreFiles: v.optional(v.array(v.pipe(text, v.nonEmpty('must not be empty')), 'must be an array of glob patterns')),
  include: v.optional(
    v.array(oneOf(['fetch', 'child_process']), 'must be an array with "fetch" or "child_process" in it'),
  ),
  structural: flag,
  typescript: v.optional(text),
});

export type ParsedSettings = { readonly settings: Settings } | { readonly fault: string };

const defaults: ParsedSettings = { settings: {} };
const parsedByInput = new WeakMap<object, ParsedSettings>();
const parsedByText = new Map<string, ParsedSettings>();

function parse(input: unknown): ParsedSettings {
  const parsed = v.safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return { settings: parsed.output };
  const [{ path = [], message }] = parsed.issues;
  const keys = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return { fault: `\`settings.railway${keys.join('')}\` ${message}.` };
}

/** Returns the same object for equal inputs, so that it can be used as a cache key. */
export function parseSettings(input: unknown): ParsedSettings {
  if (input === undefined) return defaults;
  if (typeof input !== 'object' || input === null) return parse(input);
  const known = parsedByInput.get(input);
  if (known) return known;
  // oxlint gives each file a copy of its own.
  const fresh = parse(input);
  const key = JSON.stringify(fresh);
  const parsed = parsedByText.get(key) ?? fresh;
  parsedByText.set(key, parsed);
  parsedByInput.set(input, parsed);
  return parsed;
}
