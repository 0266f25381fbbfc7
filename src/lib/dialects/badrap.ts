import type { Dialect } from './model';

export const badrap: Dialect = {
  name: '@badrap/result',
  packages: ['@badrap/result'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: '_Ok', err: '_Err' },
      fields: { ok: 'value', err: 'error' },
      entry: { namespace: 'Result' },
      fixedError: true,
      operators: [
        { role: 'ok', names: ['ok'] },
        { role: 'err', names: ['err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr'] },
        { role: 'map', names: ['map'] },
        { role: 'flat-map', names: ['chain'] },
        { role: 'unwrap', names: ['unwrap'] },
        // Each of those three takes a second callback, for the error.
        { role: 'map', names: ['map'], args: ['value', 'error'] },
        { role: 'flat-map', names: ['chain'], args: ['value', 'error'] },
        { role: 'match', names: ['unwrap'] },
        { role: 'combine', names: ['all'] },
      ],
    },
  ],
};
