import type { Dialect } from './model';

export const altStack: Dialect = {
  name: '@alt-stack/result',
  packages: ['@alt-stack/result'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Err' },
      fields: { ok: 'value', err: 'error' },
      tag: { field: '_tag', ok: 'Ok', err: 'Err' },
      style: 'data-first',
      fixedError: true,
      operators: [
        { role: 'ok', names: ['ok'] },
        { role: 'err', names: ['err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr'] },
        { role: 'map', names: ['map'] },
        { role: 'map-error', names: ['mapError'] },
        { role: 'flat-map', names: ['flatMap'] },
        { role: 'recover', names: ['catchError'] },
        { role: 'tap', names: ['tap'] },
        { role: 'tap-error', names: ['tapError'] },
        { role: 'match', names: ['match'], args: [{ ok: 'value', err: 'error' }] },
        { role: 'match', names: ['fold'], args: ['error', 'value'] },
        { role: 'unwrap', names: ['unwrap'] },
        { role: 'fallback', names: ['unwrapOr'] },
        { role: 'fallback', names: ['unwrapOrElse'], args: ['error'] },
        { role: 'convert', names: ['getOrUndefined', 'getErrorOrUndefined'] },
        { role: 'try', names: ['tryCatch'], catches: 'sync' },
        { role: 'try', names: ['tryCatchAsync'], awaits: true, catches: true },
        { role: 'try', names: ['fromPromise'], args: ['promise', 'mapper'], instead: 'tryCatchAsync' },
        { role: 'combine', names: ['all', 'firstOk'] },
      ],
    },
  ],
};
