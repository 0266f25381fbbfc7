import type { Dialect } from './model';

export const sweetMonads: Dialect = {
  name: '@sweet-monads/either',
  packages: ['@sweet-monads/either'],
  carriers: [
    {
      name: 'Either',
      timing: 'eager',
      type: { names: ['EitherConstructor'], value: 1, error: 0, track: { position: 2, ok: 'Right', err: 'Left' } },
      fields: { ok: 'value', err: 'value' },
      operators: [
        { role: 'ok', names: ['right', 'from'] },
        { role: 'err', names: ['left'] },
        { role: 'is-ok', names: ['isRight'] },
        { role: 'is-err', names: ['isLeft'] },
        { role: 'map', names: ['map', 'mapRight'] },
        { role: 'map', names: ['asyncMap'], awaits: true },
        { role: 'map-error', names: ['mapLeft'] },
        { role: 'flat-map', names: ['chain'] },
        { role: 'flat-map', names: ['asyncChain'], awaits: true },
        { role: 'flat-map', names: ['chain'], awaits: true, functionOnly: true },
        { role: 'recover', names: ['or'], args: ['data'] },
        { role: 'flatten', names: ['join'] },
        { role: 'match', names: ['fold'], args: ['error', 'value'] },
        { role: 'unwrap', names: ['unwrap'] },
        { role: 'unwrap', names: ['unwrap'], args: ['error'] },
        { role: 'fallback', names: ['unwrapOr'] },
        { role: 'fallback', names: ['unwrapOrElse'], args: ['error'] },
        { role: 'try', names: ['fromTry'], args: ['body'], catches: 'sync' },
        { role: 'try', names: ['fromPromise'], args: ['promise'] },
        { role: 'combine', names: ['merge', 'mergeInOne', 'mergeInMany'] },
      ],
    },
  ],
};
