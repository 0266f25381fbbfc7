import type { Dialect, Operator } from './model';

/** EitherAsync runs its callbacks inside a promise, and turns whatever they throw into a Left. */
const chain = (isAsync: boolean): Operator[] => {
  const awaited = { awaits: isAsync, catches: isAsync };
  return [
    { role: 'map', names: ['map'], ...awaited },
    { role: 'map', names: ['bimap'], args: ['error', 'value'], ...awaited },
    { role: 'map-error', names: ['mapLeft'], ...awaited },
    { role: 'flat-map', names: ['chain'], ...awaited },
    { role: 'recover', names: ['chainLeft'], ...awaited },
    { role: 'recover', names: ['alt'], args: ['data'] },
    { role: 'tap', names: ['ifRight'], catches: isAsync && 'sync' },
    { role: 'tap-error', names: ['ifLeft'], catches: isAsync && 'sync' },
    { role: 'flatten', names: ['join'] },
    { role: 'match', names: ['caseOf'], args: [{ Right: 'value', Left: 'error' }] },
    { role: 'fallback', names: ['orDefault'] },
    { role: 'combine', names: ['sequence'] },
  ];
};

export const purify: Dialect = {
  name: 'purify-ts',
  packages: ['purify-ts'],
  carriers: [
    {
      name: 'Either',
      timing: 'eager',
      modules: ['Either'],
      type: { names: ['Either'], value: 1, error: 0 },
      statics: ['EitherTypeRef'],
      operators: [
        ...chain(false),
        // The constructors are declared in lower case, and exported with a capital.
        { role: 'ok', names: ['Right', 'right', 'of'] },
        { role: 'err', names: ['Left', 'left'] },
        { role: 'is-ok', names: ['isRight'] },
        { role: 'is-err', names: ['isLeft'] },
        { role: 'recover', names: ['altLazy'] },
        { role: 'unwrap', names: ['unsafeCoerce'] },
        { role: 'fallback', names: ['orDefaultLazy'], args: ['error'] },
        { role: 'convert', names: ['extract', 'toMaybe', 'leftToMaybe', 'toJSON'] },
        { role: 'try', names: ['encase'], args: ['body'], catches: 'sync' },
      ],
    },
    {
      name: 'EitherAsync',
      timing: 'lazy',
      modules: ['EitherAsync'],
      type: { names: ['EitherAsync'], value: 1, error: 0 },
      statics: ['EitherAsyncTypeRef'],
      operators: [
        ...chain(true),
        { role: 'run', names: ['run'], gives: 'result' },
        { role: 'try', names: ['EitherAsync'], args: ['body'], awaits: true, catches: true },
        { role: 'try', names: ['fromPromise'], args: ['body'], flattens: true, awaits: true, catches: true },
        { role: 'combine', names: ['all'] },
      ],
    },
  ],
};
