import type { Dialect } from './model';

export const oxide: Dialect = {
  name: 'oxide.ts',
  packages: ['oxide.ts'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      modules: ['result', 'match'],
      type: { names: ['ResultType'], value: 0, error: 1 },
      operators: [
        { role: 'ok', names: ['Ok'] },
        { role: 'err', names: ['Err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr'] },
        { role: 'map', names: ['map'] },
        { role: 'map-error', names: ['mapErr'] },
        { role: 'flat-map', names: ['andThen'] },
        { role: 'flat-map', names: ['and'], args: ['data'] },
        { role: 'recover', names: ['orElse'] },
        { role: 'recover', names: ['or'], args: ['data'] },
        { role: 'flatten', names: ['flatten'] },
        { role: 'match', names: ['match'], args: [{ Ok: 'value', Err: 'error' }] },
        { role: 'match', names: ['mapOrElse'], args: ['error', 'value'] },
        { role: 'unwrap', names: ['unwrap'] },
        { role: 'unwrap', names: ['expect'], args: ['data'] },
        { role: 'unwrap-error', names: ['unwrapErr'] },
        { role: 'unwrap-error', names: ['expectErr'], args: ['data'] },
        { role: 'fallback', names: ['unwrapOr'] },
        { role: 'fallback', names: ['unwrapOrElse'], args: ['body'] },
        { role: 'fallback', names: ['mapOr'], args: ['data', 'value'] },
        { role: 'convert', names: ['ok', 'into', 'unwrapUnchecked'] },
        { role: 'convert', names: ['filter'], args: ['value'] },
        { role: 'convert', names: ['intoTuple'], errorIndex: 0 },
        // `safe` takes a sync function or a promise.
        { role: 'try', names: ['safe'], args: ['promise'], catches: 'sync' },
        { role: 'combine', names: ['all', 'any'] },
      ],
    },
  ],
};
