import type { Argument, Dialect } from './model';

const handlers: Argument[] = [{ ok: 'value', err: 'error' }];
const attempt: Argument[] = [{ try: 'body', catch: 'mapper' }];

export const betterResult: Dialect = {
  name: 'better-result',
  packages: ['better-result'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Ok', err: 'Err' },
      fields: { ok: 'value', err: 'error' },
      tag: { field: 'status', ok: 'ok', err: 'error' },
      entry: { namespace: 'Result' },
      panics: true,
      operators: [
        { role: 'ok', names: ['ok'] },
        { role: 'err', names: ['err'] },
        { role: 'is-ok', names: ['isOk'] },
        { role: 'is-err', names: ['isErr', 'isError'] },
        { role: 'map', names: ['map'] },
        { role: 'map-error', names: ['mapError'] },
        { role: 'flat-map', names: ['andThen'] },
        { role: 'flat-map', names: ['andThenAsync'], awaits: true },
        { role: 'recover', names: ['tryRecover'] },
        { role: 'recover', names: ['tryRecoverAsync'], awaits: true },
        { role: 'tap', names: ['tap'] },
        { role: 'tap', names: ['tapAsync'], awaits: true },
        { role: 'tap', names: ['tapBoth'], args: handlers },
        { role: 'tap', names: ['tapBothAsync'], args: handlers, awaits: true },
        { role: 'tap-error', names: ['tapError'] },
        { role: 'tap-error', names: ['tapErrorAsync'], awaits: true },
        { role: 'flatten', names: ['flatten'] },
        { role: 'match', names: ['match'], args: handlers },
        { role: 'unwrap', names: ['unwrap'] },
        { role: 'fallback', names: ['unwrapOr'] },
        { role: 'convert', names: ['await'] },
        { role: 'try', names: ['try'], args: attempt, catches: 'sync' },
        { role: 'try', names: ['tryPromise'], args: attempt, awaits: true, catches: true },
        { role: 'generator', names: ['gen'], flattens: true },
        { role: 'combine', names: ['all', 'allAsync'] },
      ],
    },
  ],
};
