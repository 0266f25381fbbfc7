import type { Dialect, Operator } from './model';

const flattening = { flattens: true, awaits: true, catches: 'async' } as const;

const sources: Operator[] = [
  { role: 'ok', names: ['ok'] },
  { role: 'generator', names: ['fn'], flattens: true, deferred: true, abandons: true },
];

// `fromThrowable` takes a function or a promise. From version 1, it does not await what a function returns.
const firstWrappers: Operator[] = [
  {
    role: 'try',
    names: ['fromThrowable'],
    args: ['promise', 'mapper'],
    awaits: true,
    catches: true,
    instead: 'fromThrowable',
  },
  { role: 'try', names: ['wrapThrowable'], awaits: true, catches: true, deferred: true },
];
// Their second argument builds a whole failure, not an error.
const secondWrappers: Operator[] = [
  { role: 'try', names: ['fromThrowable'], args: ['promise', 'data'], catches: 'sync' },
  { role: 'try', names: ['wrapThrowable'], args: ['body', 'data'], catches: 'sync', deferred: true },
];

const both: Operator[] = [
  { role: 'is-ok', names: ['isOk'] },
  { role: 'fallback', names: ['unwrapOr'] },
  // Unlike elsewhere, `unwrap` never throws.
  { role: 'convert', names: ['unwrap'] },
];

const first: Operator[] = [
  ...both,
  { role: 'is-err', names: ['hasFailed'] },
  { role: 'map', names: ['map'], ...flattening },
  { role: 'map-error', names: ['mapFailure'], args: [{ '*': 'error' }], ...flattening },
  { role: 'tap', names: ['inspect'] },
  { role: 'tap-error', names: ['inspectFailure'] },
  { role: 'match', names: ['match'], args: [{ ok: 'value', failed: 'error' }] },
  { role: 'unwrap', names: ['expect'], args: ['data'] },
];

const second: Operator[] = [
  ...both,
  { role: 'is-err', names: ['isErr'] },
  { role: 'map', names: ['map'], ...flattening, flattensPromised: true },
  { role: 'recover', names: ['mapErr'], args: [{ '*': 'error' }], ...flattening, flattensPromised: true },
  { role: 'tap', names: ['inspect'], awaits: true, catches: true },
  { role: 'tap-error', names: ['inspectErr'], awaits: true, catches: true },
  { role: 'match', names: ['match'], args: [{ ok: 'value', err: 'error' }] },
];

export const skyr: Dialect = {
  name: 'skyr',
  packages: ['skyr'],
  majors: [0],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Fail' },
      fields: { ok: 'value', err: 'failure' },
      tag: { field: '_tag', ok: 'Ok', err: 'Fail' },
      operators: [...first, ...sources, ...firstWrappers, { role: 'err', names: ['fail'], args: ['data', 'data'] }],
    },
    { name: 'AsyncResult', timing: 'async', type: { names: ['AsyncResult'], value: 0, error: 1 }, operators: first },
  ],
};

export const thefridgeSkyr: Dialect = {
  name: '@thefridge/skyr',
  // skyr itself has this API from version 1.
  packages: ['@thefridge/skyr', 'skyr'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Err' },
      fields: { ok: 'value', err: 'code' },
      tag: { field: '_tag', ok: 'Ok', err: 'Err' },
      wholeFailure: true,
      panics: true,
      operators: [...second, ...sources, ...secondWrappers, { role: 'err', names: ['err'], args: ['data', 'data'] }],
    },
    { name: 'AsyncResult', timing: 'async', thenables: ['AsyncResult'], wholeFailure: true, operators: second },
  ],
};
