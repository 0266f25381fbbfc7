import type { Argument, Dialect } from './model';

const attempt: Argument[] = [{ try: 'body', catch: 'mapper' }];

export const byethrow: Dialect = {
  name: '@praha/byethrow',
  packages: ['@praha/byethrow'],
  carriers: [
    {
      name: 'Result',
      timing: 'eager',
      variants: { ok: 'Success', err: 'Failure' },
      fields: { ok: 'value', err: 'error' },
      tag: { field: 'type', ok: 'Success', err: 'Failure' },
      style: 'pipe',
      entry: { namespace: 'Result' },
      operators: [
        { role: 'ok', names: ['succeed'], awaits: true },
        { role: 'err', names: ['fail'], awaits: true },
        { role: 'is-ok', names: ['isSuccess'] },
        { role: 'is-err', names: ['isFailure'] },
        { role: 'map', names: ['map'], awaits: true },
        { role: 'map-error', names: ['mapError'], awaits: true },
        { role: 'flat-map', names: ['andThen', 'andThrough'], awaits: true },
        { role: 'flat-map', names: ['bind'], args: ['data', 'value'], awaits: true },
        { role: 'recover', names: ['orElse'], awaits: true },
        { role: 'tap', names: ['inspect'], awaits: true, flatTwin: 'andThrough' },
        { role: 'tap-error', names: ['inspectError'], awaits: true },
        { role: 'tap-error', names: ['orThrough'], flattens: true, awaits: true },
        // Given a default as one more argument, these two do not throw.
        { role: 'unwrap', names: ['unwrap'] },
        { role: 'unwrap-error', names: ['unwrapError'] },
        { role: 'try', names: ['try'], args: attempt, awaits: true, catches: true, catchesUnless: 'safe' },
        {
          role: 'try',
          names: ['fn'],
          args: attempt,
          awaits: true,
          catches: true,
          catchesUnless: 'safe',
          deferred: true,
        },
        { role: 'combine', names: ['sequence', 'collect'], args: ['data', 'body'] },
      ],
    },
  ],
};
