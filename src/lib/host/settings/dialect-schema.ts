import * as v from 'valibot';
import { carrier } from './carrier-schema';
import { index, object, text, texts } from './schema-parts';

export const dialect = v.pipe(
  object({
    name: text,
    packages: v.optional(texts),
    exports: v.optional(texts),
    majors: v.optional(v.array(index, 'must be an array of numbers')),
    foreign: v.optional(texts),
    pipeModule: v.optional(text),
    uncaught: v.optional(object({ except: texts })),
    carriers: v.array(carrier, 'must be an array of carriers'),
  }),
  v.check(
    ({ packages, exports }) => !!(packages?.length || exports?.length),
    'needs a name in `packages` or `exports`',
  ),
);
