import type { Dialect, Operator } from './model';

const chain = (awaits: boolean): Operator[] => [
  { role: 'map', names: ['map'], awaits },
  { role: 'map-error', names: ['mapErr'], awaits },
  { role: 'flat-map', names: ['andThen', 'andThrough'], awaits },
  { role: 'recover', names: ['orElse'], awaits },
  { role: 'tap', names: ['andTee'], awaits, catches: awaits || 'sync', flatTwin: 'andThrough' },
  { role: 'tap-error', names: ['orTee'], awaits, catches: awaits || 'sync' },
  { role: 'match', names: ['match'] },
  { role: 'fallback', names: ['unwrapOr'] },
  { role: 'convert', names: ['safeUnwrap'] },
  { role: 'combine', names: ['combine', 'combineWithAllErrors'] },
];

export const neverthrow: Dialect = {
  name: 'neverthrow',
  packages: ['neverthrow'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Err' },
      fields: { ok: 'value', err: 'error' },
      operators: [
        ...chain(false),
        { role: 'ok', names: ['ok'] },
        { role: 'err', names: ['err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr'] },
        { role: 'map', names: ['asyncMap'], awaits: true },
        { role: 'flat-map', names: ['asyncAndThen'], awaits: true },
        { role: 'flat-map', names: ['asyncAndThrough'] },
        { role: 'unwrap', names: ['_unsafeUnwrap'] },
        { role: 'unwrap-error', names: ['_unsafeUnwrapErr'] },
        { role: 'try', names: ['fromThrowable'], catches: 'sync', deferred: true },
        { role: 'generator', names: ['safeTry'], flattens: true, abandons: true },
      ],
    },
    {
      name: 'ResultAsync',
      timing: 'async',
      type: { names: ['ResultAsync'], value: 0, error: 1 },
      operators: [
        ...chain(true),
        { role: 'ok', names: ['okAsync'] },
        { role: 'ok', names: ['fromSafePromise'], args: ['promise'], awaits: true, instead: 'fromPromise' },
        { role: 'err', names: ['errAsync'] },
        { role: 'try', names: ['fromAsyncThrowable', 'fromThrowable'], awaits: true, catches: true, deferred: true },
        { role: 'try', names: ['fromPromise'], args: ['promise', 'mapper'], instead: 'fromAsyncThrowable' },
      ],
    },
  ],
};
