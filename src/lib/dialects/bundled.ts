import type { Dialect, Operator } from './model';

const chain = (awaits: boolean): Operator[] => [
  { role: 'map', names: ['map'], awaits },
  { role: 'map-error', names: ['mapErr'], awaits },
  { role: 'flat-map', names: ['flatMap'], awaits },
  { role: 'recover', names: ['orElse'], awaits },
  { role: 'tap', names: ['tap'], awaits },
  { role: 'tap-error', names: ['tapErr'], awaits },
  { role: 'filter', names: ['filterOrFail'], awaits },
  { role: 'match', names: ['match'], args: [{ ok: 'value', err: 'error' }] },
  { role: 'fallback', names: ['unwrapOr'] },
  { role: 'convert', names: ['toAsync'] },
];

export const bundled: Dialect = {
  name: 'eslint-plugin-railway/result',
  // Known by its exports, not its package, so that a copy of its source is recognised too.
  exports: ['Ok', 'Err', 'AsyncResult', 'tryOrElse', 'tryOrElseAsync'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Err' },
      fields: { ok: 'value', err: 'error' },
      tag: { field: '_tag', ok: 'Ok', err: 'Err' },
      entry: { module: 'result' },
      operators: [
        ...chain(false),
        { role: 'ok', names: ['ok'] },
        { role: 'err', names: ['err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr'] },
        { role: 'try', names: ['tryOrElse'], args: ['mapper', 'body'], catches: 'sync' },
        { role: 'generator', names: ['gen'], flattens: true },
        { role: 'combine', names: ['all'] },
      ],
    },
    {
      name: 'AsyncResult',
      timing: 'async',
      type: { names: ['AsyncResult'], value: 0, error: 1 },
      entry: { module: 'result' },
      operators: [
        ...chain(true),
        { role: 'try', names: ['tryOrElseAsync'], args: ['mapper', 'body'], awaits: true, catches: true },
        { role: 'combine', names: ['allAsync'] },
      ],
    },
  ],
};
