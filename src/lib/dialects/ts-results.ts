import type { Carrier, Dialect, Operator } from './model';

const chain = (awaits: boolean): Operator[] => [
  { role: 'map', names: ['map'], awaits },
  { role: 'map-error', names: ['mapErr'], awaits },
  { role: 'flat-map', names: ['andThen'], awaits },
  { role: 'convert', names: ['toOption'] },
];

const recovery = (awaits: boolean): Operator[] => [
  { role: 'recover', names: ['orElse'], awaits },
  { role: 'recover', names: ['or'], args: ['data'] },
];

const result = (fields: Carrier['fields'], operators: Operator[]): Carrier => ({
  name: 'Result',
  timing: 'eager',
  modules: ['result'],
  variants: { ok: 'OkImpl', err: 'ErrImpl' },
  fields,
  operators: [
    ...chain(false),
    { role: 'ok', names: ['Ok'] },
    { role: 'err', names: ['Err'] },
    { role: 'unwrap', names: ['unwrap'] },
    { role: 'unwrap', names: ['expect'], args: ['data'] },
    { role: 'fallback', names: ['unwrapOr'] },
    { role: 'try', names: ['wrap'], args: ['body'], catches: 'sync' },
    { role: 'try', names: ['wrapAsync'], args: ['body'], awaits: true, catches: true },
    { role: 'combine', names: ['all', 'any'] },
    ...operators,
  ],
});

export const tsResults: Dialect = {
  name: 'ts-results',
  packages: ['ts-results', '@casperlabs/ts-results'],
  carriers: [
    result({ ok: 'val', err: 'val' }, [
      { role: 'is-ok', names: ['ok'] },
      { role: 'is-err', names: ['err'] },
      { role: 'fallback', names: ['else'] },
    ]),
  ],
};

export const tsResultsEs: Dialect = {
  name: 'ts-results-es',
  packages: ['ts-results-es'],
  carriers: [
    result({ ok: 'value', err: 'error' }, [
      ...recovery(false),
      { role: 'is-ok', names: ['isOk'] },
      { role: 'is-err', names: ['isErr'] },
      { role: 'unwrap-error', names: ['unwrapErr'] },
      { role: 'unwrap-error', names: ['expectErr'], args: ['data'] },
      { role: 'fallback', names: ['unwrapOrElse'], args: ['error'] },
      { role: 'fallback', names: ['mapOr'], args: ['data', 'value'] },
      { role: 'fallback', names: ['mapOrElse'], args: ['error', 'value'] },
      { role: 'convert', names: ['toAsyncResult'] },
    ]),
    {
      name: 'AsyncResult',
      timing: 'async',
      modules: ['asyncresult'],
      type: { names: ['AsyncResult'], value: 0, error: 1 },
      operators: [...chain(true), ...recovery(true)],
    },
  ],
};
