// Schemas whose messages say what a setting accepts.
import * as v from 'valibot';

export function object<Entries extends v.ObjectEntries>(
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

export const oneOf = <const Options extends readonly (string | boolean)[]>(
  options: Options,
): v.GenericSchema<unknown, Options[number]> =>
  v.custom<Options[number]>(
    (input) => options.some((option) => option === input),
    `must be one of: ${options.map((option) => JSON.stringify(option)).join(', ')}`,
  );

export const text = v.string('must be a string');
export const texts = v.array(text, 'must be an array of strings');
export const flag = v.optional(v.boolean('must be true or false'));
export const index = v.number('must be a number');
