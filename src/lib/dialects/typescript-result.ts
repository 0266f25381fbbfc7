import type { Dialect, Operator } from './model';

const flattening = { flattens: true, awaits: true };

const chain: Operator[] = [
  { role: 'map', names: ['map'], ...flattening },
  { role: 'map', names: ['mapCatching'], args: ['value', 'mapper'], ...flattening, catches: true },
  { role: 'map-error', names: ['mapError'] },
  { role: 'recover', names: ['recover'], ...flattening },
  { role: 'recover', names: ['recoverCatching'], args: ['error', 'mapper'], ...flattening, catches: true },
  { role: 'tap', names: ['onSuccess'], awaits: true },
  { role: 'tap-error', names: ['onFailure'], awaits: true },
  { role: 'match', names: ['fold'] },
  { role: 'unwrap', names: ['getOrThrow'] },
  { role: 'fallback', names: ['getOrDefault'] },
  { role: 'fallback', names: ['getOrElse'], args: ['error'] },
  { role: 'convert', names: ['getOrNull', 'errorOrNull'] },
  { role: 'convert', names: ['toTuple'], errorIndex: 1 },
];

export const typescriptResult: Dialect = {
  name: 'typescript-result',
  packages: ['typescript-result'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      type: { names: ['Result'], value: 0, error: 1 },
      fields: { ok: 'value', err: 'error' },
      entry: { namespace: 'Result' },
      operators: [
        ...chain,
        { role: 'ok', names: ['ok'] },
        { role: 'ok', names: ['fromAsync'], args: ['promise'], ...flattening, instead: 'fromAsyncCatching' },
        { role: 'err', names: ['error'] },
        { role: 'is-ok', names: ['ok', 'isOk'] },
        { role: 'is-err', names: ['isError'] },
        { role: 'try', names: ['try'], ...flattening, catches: true },
        { role: 'try', names: ['wrap'], ...flattening, catches: true, deferred: true },
        // `fromAsyncCatching` takes a function or a promise.
        {
          role: 'try',
          names: ['fromAsyncCatching'],
          args: ['promise', 'mapper'],
          ...flattening,
          catches: true,
          instead: 'fromAsyncCatching',
        },
        { role: 'generator', names: ['gen'], flattens: true },
        { role: 'generator', names: ['genCatching'], flattens: true, catches: true },
        { role: 'combine', names: ['all'], awaits: true },
        { role: 'combine', names: ['allCatching'], awaits: true, catches: true },
      ],
    },
    {
      name: 'AsyncResult',
      timing: 'async',
      type: { names: ['AsyncResult'], value: 0, error: 1 },
      operators: chain,
    },
  ],
};
