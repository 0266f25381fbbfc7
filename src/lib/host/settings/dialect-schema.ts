import * as v from 'valibot';
import { carrier } from './carrier-schema';
import { flag, index, object, text, texts } from './schema-parts';

const caller = v.pipe(
  object({
    callee: v.optional(object({ name: text, argument: index, owner: v.optional(text) })),
    option: v.optional(text),
    beside: v.optional(text),
    unlessEscapes: flag,
    evenIfRead: flag,
    writes: v.optional(texts),
    reads: v.optional(texts),
    rollback: v.optional(text),
    harm: text,
  }),
  v.check(({ callee, option }) => !callee !== !option, 'needs either `callee` or `option`'),
);

export const dialect = v.pipe(
  object({
    name: text,
    packages: v.optional(texts),
    exports: v.optional(texts),
    majors: v.optional(v.array(index, 'must be an array of numbers')),
    foreign: v.optional(texts),
    pipeModule: v.optional(text),
    incidental: v.optional(v.boolean()),
    uncaught: v.optional(object({ except: texts, metBy: v.optional(texts) })),
    callers: v.optional(v.array(caller, 'must be an array of callers')),
    testFunctions: v.optional(texts),
    carriers: v.array(carrier, 'must be an array of carriers'),
  }),
  v.check(
    ({ packages, exports }) => !!(packages?.length || exports?.length),
    'needs a name in `packages` or `exports`',
  ),
);
