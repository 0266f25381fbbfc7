import * as v from 'valibot';
import type { Settings } from '../../dialects/model';
import { dialect } from './dialect-schema';
import { flag, object, text } from './schema-parts';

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
