import type { Dialect, Operator } from './model';

const shared: Operator[] = [
  { role: 'map-error', names: ['mapError'] },
  { role: 'tap', names: ['tapOk'] },
  { role: 'tap-error', names: ['tapError'] },
  { role: 'tap-error', names: ['tap'], args: ['result'] },
];

export const boxed: Dialect = {
  name: '@swan-io/boxed',
  packages: ['@swan-io/boxed'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      modules: ['OptionResult'],
      variants: { ok: 'Ok', err: 'Error' },
      fields: { ok: 'value', err: 'error' },
      tag: { field: 'tag', ok: 'Ok', err: 'Error' },
      entry: { namespace: 'Result' },
      operators: [
        ...shared,
        { role: 'ok', names: ['Ok'] },
        { role: 'err', names: ['Error'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isError'] },
        { role: 'map', names: ['map'] },
        { role: 'flat-map', names: ['flatMap'] },
        { role: 'recover', names: ['flatMapError'] },
        { role: 'match', names: ['match'], args: [{ Ok: 'value', Error: 'error' }] },
        { role: 'fallback', names: ['getOr', 'getWithDefault'] },
        { role: 'fallback', names: ['mapOr'], args: ['data', 'value'] },
        // `get` and `getError` compile only once a guard has proved their track.
        { role: 'convert', names: ['toOption', 'toJSON', 'get', 'getError'] },
        { role: 'try', names: ['fromExecution'], args: ['body'], catches: 'sync' },
        { role: 'try', names: ['fromPromise'], args: ['promise'] },
        { role: 'combine', names: ['all', 'allFromDict'] },
      ],
    },
    {
      // Its `map` and `flatMap` replace the whole Result with any value, as `then` does, so they are not operators.
      name: 'Future',
      timing: 'async',
      modules: ['Future'],
      thenables: ['__Future', 'Future'],
      entry: { namespace: 'Future' },
      operators: [
        ...shared,
        { role: 'map', names: ['mapOk'] },
        { role: 'flat-map', names: ['mapOkToResult'] },
        { role: 'flat-map', names: ['flatMapOk'] },
        { role: 'recover', names: ['mapErrorToResult'] },
        { role: 'recover', names: ['flatMapError'] },
        { role: 'match', names: ['onResolve'], args: ['result'] },
        { role: 'unwrap', names: ['resultToPromise'] },
        { role: 'convert', names: ['toPromise'] },
        { role: 'try', names: ['fromPromise'], args: ['promise'] },
      ],
    },
  ],
};
