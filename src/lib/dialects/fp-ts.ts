import type { Carrier, Dialect, Operator } from './model';

const everywhere: Operator[] = [
  { role: 'ok', names: ['right', 'of'] },
  { role: 'err', names: ['left', 'throwError'] },
  { role: 'map', names: ['map'] },
  { role: 'map', names: ['as'], args: ['data'] },
  { role: 'map', names: ['asUnit'], args: [] },
  { role: 'map', names: ['let'], args: ['data', 'value'], flatTwin: 'bindW' },
  { role: 'map', names: ['bimap'], args: ['error', 'value'] },
  { role: 'map-error', names: ['mapLeft'] },
  { role: 'flat-map', names: ['flatMap', 'chain', 'chainW'] },
  { role: 'flat-map', names: ['bind', 'bindW'], args: ['data', 'value'] },
  { role: 'tap', names: ['tap', 'chainFirst', 'chainFirstW'], flattens: true },
  { role: 'filter', names: ['filterOrElseW', 'filterOrElse'] },
  { role: 'flatten', names: ['flatten', 'flattenW'] },
  { role: 'combine', names: ['sequenceArray'] },
];

const withExits: Operator[] = [
  { role: 'recover', names: ['orElseW', 'orElse', 'alt', 'altW'] },
  { role: 'match', names: ['matchW', 'match', 'fold', 'foldW'], args: ['error', 'value'] },
  { role: 'fallback', names: ['getOrElse', 'getOrElseW'], args: ['error'] },
  { role: 'convert', names: ['toUnion'] },
];

const overEither: Operator[] = [
  { role: 'flat-map', names: ['flatMapEither', 'chainEitherK', 'chainEitherKW'] },
  { role: 'tap', names: ['tapEither', 'chainFirstEitherK', 'chainFirstEitherKW'], flattens: true },
];

const transformer: Operator[] = [
  ...withExits,
  ...overEither,
  { role: 'map', names: ['mapBoth'], args: ['error', 'value'] },
  { role: 'map-error', names: ['mapError'] },
  { role: 'tap-error', names: ['tapError', 'orElseFirst', 'orElseFirstW'], flattens: true },
  { role: 'match', names: ['matchE', 'matchEW'], args: ['error', 'value'] },
];

const overIO: Operator[] = [
  { role: 'flat-map', names: ['flatMapIO', 'chainIOK'], wrapsOutcome: true, flatTwin: 'flatMapIOEither' },
  { role: 'tap', names: ['tapIO', 'chainFirstIOK'] },
];

const overTask: Operator[] = [
  ...overIO,
  { role: 'ok', names: ['fromTask', 'rightTask'], args: ['body'], awaits: true },
  { role: 'flat-map', names: ['flatMapTask', 'chainTaskK'], wrapsOutcome: true, flatTwin: 'flatMap' },
  { role: 'flat-map', names: ['flatMapIOEither', 'chainIOEitherK', 'chainIOEitherKW'] },
  { role: 'tap', names: ['tapTask', 'chainFirstTaskK'] },
];

const overTaskEither: Operator[] = [
  ...overTask,
  { role: 'flat-map', names: ['flatMapTaskEither', 'chainTaskEitherK', 'chainTaskEitherKW'] },
];

const attempts = (awaits: boolean): Operator[] => [
  { role: 'try', names: ['tryCatch'], awaits, catches: awaits || 'sync' },
  { role: 'try', names: ['tryCatchK'], awaits, catches: awaits || 'sync', deferred: true },
];

/** A function type whose error is its type argument number `error`, with the value after it. */
const lazy = (name: string, error: number, operators: Operator[]): Carrier => ({
  name,
  timing: 'lazy',
  modules: [name],
  type: { names: [name], value: error + 1, error },
  style: 'pipe',
  entry: { module: name },
  operators: [...everywhere, ...operators],
});

export const fpTs: Dialect = {
  name: 'fp-ts',
  packages: ['fp-ts'],
  foreign: ['Both'],
  uncaught: { except: ['parseJSON', 'stringifyJSON'] },
  pipeModule: 'function',
  carriers: [
    {
      name: 'Either',
      timing: 'eager',
      modules: ['Either'],
      variants: { ok: 'Right', err: 'Left' },
      fields: { ok: 'right', err: 'left' },
      tag: { field: '_tag', ok: 'Right', err: 'Left' },
      style: 'pipe',
      entry: { module: 'Either' },
      operators: [
        ...everywhere,
        ...withExits,
        ...attempts(false),
        { role: 'is-ok', names: ['isRight'] },
        { role: 'is-err', names: ['isLeft'] },
      ],
    },
    lazy('IOEither', 0, [...transformer, ...overIO, ...attempts(false)]),
    lazy('TaskEither', 0, [
      ...transformer,
      ...overTask,
      ...attempts(true),
      { role: 'tap-error', names: ['orElseFirstIOK', 'orElseFirstTaskK'] },
    ]),
    lazy('ReaderEither', 1, transformer),
    lazy('ReaderTaskEither', 1, [...transformer, ...overTaskEither]),
    lazy('StateReaderTaskEither', 2, [...overEither, ...overTaskEither]),
  ],
};
