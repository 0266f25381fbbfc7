import type { Argument, Carrier, Dialect, Operator } from './model';

const handlers: Argument[] = [{ onFailure: 'error', onSuccess: 'value' }];
const attempt: Argument[] = [{ try: 'body', catch: 'mapper' }];

const carrier = (name: string, rest: Omit<Carrier, 'name'>): Carrier => ({
  name,
  modules: [name],
  style: 'data-first',
  entry: { namespace: name },
  ...rest,
});

const catchTags: Operator = { role: 'recover', names: ['catchTags'], args: [{ '*': 'error' }], partial: true };

/** In version 4, an optional second handler receives the errors that the first does not. */
const selectiveHandlers: Operator[] = [
  { role: 'recover', names: ['catchTag', 'catchIf', 'catchFilter'], args: ['data', 'error', 'error'], partial: true },
  { ...catchTags, args: [{ '*': 'error' }, 'error'] },
];

/** The subtypes of Effect that only hold something. Any other, such as a SQL statement or an STM, describes work. */
const HOLDERS = [
  ...[
    'Fiber',
    'Ref',
    'FiberRef',
    'RcRef',
    'ScopedRef',
    'Deferred',
    'Latch',
    'Dequeue',
    'ReadonlyMailbox',
    'Pool',
    'Resource',
  ],
  ...['Tag', 'ReadonlyTag', 'Reference', 'Key', 'Config', 'ManagedRuntime', 'Some', 'None', 'YieldableError'],
  ...[
    'EffectGenerator',
    'EffectIterator',
    'Toolkit',
    'Command',
    'Service',
    'InfiniteService',
    'HttpServerResponse',
    'HttpRouter',
  ],
];

const effect = (operators: Operator[]): Carrier =>
  carrier('Effect', {
    timing: 'lazy',
    modules: ['Effect', 'ManagedRuntime', 'Runtime'],
    statics: ['ManagedRuntime'],
    type: { names: ['Effect'], value: 0, error: 1 },
    holders: HOLDERS,
    operators: [
      { role: 'ok', names: ['succeed'] },
      { role: 'ok', names: ['sync'], args: ['body'], flatTwin: 'suspend' },
      { role: 'ok', names: ['promise'], args: ['body'], awaits: true, instead: 'tryPromise' },
      { role: 'err', names: ['fail'] },
      { role: 'err', names: ['failSync'], args: ['body'] },
      { role: 'die', names: ['die'], instead: 'orDie' },
      { role: 'map', names: ['map'] },
      { role: 'map', names: ['as'], args: ['data'] },
      { role: 'map', names: ['asVoid', 'asSome'], args: [] },
      { role: 'map', names: ['let'], args: ['data', 'value'], flatTwin: 'bind' },
      { role: 'map', names: ['mapBoth'], args: handlers },
      { role: 'map-error', names: ['mapError'] },
      { role: 'flat-map', names: ['flatMap'] },
      { role: 'flat-map', names: ['bind'], args: ['data', 'value'] },
      { role: 'flat-map', names: ['zip'], args: ['data'] },
      { role: 'map', names: ['zipWith'], args: ['other', 'value'] },
      { role: 'tap-error', names: ['tapError'], flattens: true },
      { role: 'tap-error', names: ['tapErrorTag'], args: ['data', 'error'], flattens: true, partial: true },
      { role: 'tap-error', names: ['onExit'], args: ['result'], flattens: true, givesCause: true },
      { role: 'filter', names: ['filterOrFail'] },
      { role: 'flatten', names: ['flatten'] },
      { role: 'match', names: ['match'], args: handlers, instead: 'matchEffect' },
      { role: 'match', names: ['matchCause'], args: handlers, instead: 'matchCauseEffect', givesCause: true },
      { role: 'match', names: ['matchEffect'], args: handlers },
      { role: 'match', names: ['matchCauseEffect'], args: handlers, givesCause: true },
      { role: 'convert', names: ['exit'], givesCause: true },
      { role: 'try', names: ['try'], args: attempt, catches: 'sync' },
      { role: 'try', names: ['tryPromise'], args: attempt, awaits: true, catches: true },
      { role: 'generator', names: ['gen'], abandons: true, finalizer: 'ensuring' },
      { role: 'generator', names: ['fn', 'fnUntraced'], deferred: true, abandons: true, finalizer: 'ensuring' },
      { role: 'combine', names: ['all'] },
      { role: 'run', names: ['runPromise', 'runSync'], gives: 'value' },
      { role: 'run', names: ['runPromiseExit', 'runSyncExit'], gives: 'result' },
      { role: 'run', names: ['runFork', 'forkScoped'], gives: 'handle' },
      { role: 'run', names: ['forkIn'], args: ['data'], gives: 'handle' },
      { role: 'run', names: ['runCallback'], args: [{ onExit: 'result' }], gives: 'handle' },
      ...operators,
      { role: 'fallback', names: ['ignore', 'option'], args: [] },
    ],
  });

const stream = (operators: Operator[]): Carrier =>
  carrier('Stream', {
    timing: 'lazy',
    type: { names: ['Stream'], value: 0, error: 1 },
    exact: true,
    operators: [
      { role: 'ok', names: ['succeed'] },
      { role: 'ok', names: ['sync'], args: ['body'], flatTwin: 'suspend' },
      { role: 'err', names: ['fail'] },
      { role: 'die', names: ['die'], instead: 'orDie' },
      { role: 'map', names: ['map'] },
      { role: 'map-error', names: ['mapError'] },
      { role: 'flat-map', names: ['flatMap', 'mapEffect'] },
      ...operators,
      { role: 'tap', names: ['tap'], flattens: true },
      { role: 'flatten', names: ['flatten'] },
    ],
  });

const exit = (operators: Operator[]): Carrier =>
  carrier('Exit', {
    timing: 'eager',
    variants: { ok: 'Success', err: 'Failure' },
    fields: { ok: 'value', err: 'cause' },
    tag: { field: '_tag', ok: 'Success', err: 'Failure' },
    handle: true,
    wrapsError: true,
    operators: [
      { role: 'ok', names: ['succeed'] },
      { role: 'err', names: ['fail'] },
      { role: 'is-ok', names: ['isSuccess'] },
      { role: 'is-err', names: ['isFailure'] },
      { role: 'map', names: ['map'] },
      { role: 'map', names: ['mapBoth'], args: handlers },
      { role: 'map-error', names: ['mapError'] },
      { role: 'match', names: ['match'], args: handlers },
      ...operators,
    ],
  });

/** What version 3's Either and version 4's Result have in common. */
const settled: Operator[] = [
  { role: 'map', names: ['map'] },
  { role: 'map', names: ['let'], args: ['data', 'value'], flatTwin: 'bind' },
  { role: 'flat-map', names: ['flatMap'] },
  { role: 'flat-map', names: ['andThen'], flattens: true },
  { role: 'flat-map', names: ['bind'], args: ['data', 'value'] },
  { role: 'recover', names: ['orElse'] },
  { role: 'unwrap', names: ['getOrThrow'] },
  { role: 'unwrap', names: ['getOrThrowWith'], args: ['error'] },
  { role: 'fallback', names: ['getOrElse'], args: ['error'] },
  { role: 'convert', names: ['getOrNull', 'getOrUndefined', 'merge'] },
  { role: 'try', names: ['try'], args: attempt, catches: 'sync' },
  { role: 'generator', names: ['gen'], abandons: true },
  { role: 'combine', names: ['all'] },
];

const uncaught: Dialect['uncaught'] = {
  except: [
    // These catch.
    ...['try', 'tryMap', 'tryMapPromise', 'effectify'],
    // Here a defect is meant, or is there already.
    ...['dieSync', 'orDieWith', 'filterOrDie', 'refineOrDieWith'],
    ...['catchDefect', 'catchAllDefect', 'catchSomeDefect', 'tapDefect'],
    // And these are handlers of a match.
    ...['matchEffect', 'matchEager', 'matchCauseEager', 'matchCauseEffectEager'],
  ],
  metBy: [
    'catchCause',
    'catchAllCause',
    'catchDefect',
    'catchAllDefect',
    'matchCause',
    'matchCauseEffect',
    'sandbox',
    'exit',
    'ignoreCause',
    'ignoreLogged',
    'orDie',
  ],
};

export const effect3: Dialect = {
  name: 'effect 3',
  packages: ['effect'],
  majors: [2, 3],
  uncaught,
  carriers: [
    effect([
      { role: 'flat-map', names: ['andThen'], flattens: true, awaits: true, catches: 'async' },
      { role: 'flat-map', names: ['zipRight', 'zipLeft'], args: ['data'] },
      { role: 'map-error', names: ['orElseFail'] },
      { role: 'recover', names: ['catchAll', 'orElse'] },
      { role: 'recover', names: ['catchAllCause'], givesCause: true },
      { role: 'recover', names: ['catchTag'], args: ['data', 'error'], variadic: true, partial: true },
      { role: 'recover', names: ['catchIf'], args: ['data', 'error'], partial: true },
      catchTags,
      { role: 'recover', names: ['catchSome'], partial: true },
      { role: 'tap', names: ['tap'], flattens: true, awaits: true, catches: 'async' },
      { role: 'tap', names: ['tapBoth'], args: handlers, flattens: true },
      { role: 'tap-error', names: ['tapErrorCause', 'onError'], flattens: true, givesCause: true },
      { role: 'convert', names: ['either'] },
      { role: 'fallback', names: ['orElseSucceed'], args: ['body'] },
      { role: 'fallback', names: ['ignoreLogged'], args: [], givesCause: true },
      { role: 'run', names: ['fork', 'forkDaemon'], gives: 'handle' },
    ]),
    carrier('Either', {
      timing: 'eager',
      variants: { ok: 'Right', err: 'Left' },
      fields: { ok: 'right', err: 'left' },
      tag: { field: '_tag', ok: 'Right', err: 'Left' },
      operators: [
        ...settled,
        { role: 'ok', names: ['right'] },
        { role: 'err', names: ['left'] },
        { role: 'is-ok', names: ['isRight'] },
        { role: 'is-err', names: ['isLeft'] },
        { role: 'map', names: ['mapBoth'], args: [{ onLeft: 'error', onRight: 'value' }] },
        { role: 'map-error', names: ['mapLeft'] },
        { role: 'filter', names: ['filterOrLeft'] },
        { role: 'match', names: ['match'], args: [{ onLeft: 'error', onRight: 'value' }] },
        { role: 'convert', names: ['getLeft', 'getRight'] },
      ],
    }),
    exit([
      { role: 'flat-map', names: ['flatMap'] },
      { role: 'flatten', names: ['flatten'] },
      { role: 'fallback', names: ['getOrElse'], args: ['error'] },
    ]),
    stream([
      { role: 'recover', names: ['catchAll', 'orElse'] },
      { role: 'recover', names: ['catchTag'], args: ['data', 'error'], partial: true },
      catchTags,
      { role: 'recover', names: ['catchAllCause'], givesCause: true },
      { role: 'tap-error', names: ['tapError'], flattens: true },
      { role: 'tap-error', names: ['tapErrorCause', 'onError'], flattens: true, givesCause: true },
    ]),
  ],
};

export const effect4: Dialect = {
  name: 'effect 4',
  packages: ['effect'],
  uncaught,
  carriers: [
    effect([
      { role: 'map', names: ['mapEager'] },
      { role: 'map', names: ['mapBothEager'], args: handlers },
      { role: 'map-error', names: ['mapErrorEager'] },
      { role: 'flat-map', names: ['andThen', 'flatMapEager'] },
      { role: 'recover', names: ['catch', 'catchEager'] },
      { role: 'recover', names: ['catchCause'], givesCause: true },
      ...selectiveHandlers,
      { role: 'recover', names: ['catchReason'], args: ['data', 'data', 'error', 'error'], partial: true },
      { role: 'tap', names: ['tap'], flattens: true },
      { role: 'tap-error', names: ['tapCause', 'onError'], flattens: true, givesCause: true },
      {
        role: 'tap-error',
        names: ['tapCauseIf', 'tapCauseFilter'],
        args: ['data', 'error'],
        flattens: true,
        givesCause: true,
        partial: true,
      },
      {
        role: 'recover',
        names: ['catchCauseIf', 'catchCauseFilter'],
        args: ['data', 'error'],
        givesCause: true,
        partial: true,
      },
      { role: 'run', names: ['runForkWith'], args: ['data'], gives: 'handle' },
      { role: 'run', names: ['runPromiseWith', 'runSyncWith'], args: ['data'], gives: 'value' },
      { role: 'run', names: ['runPromiseExitWith', 'runSyncExitWith'], args: ['data'], gives: 'result' },
      { role: 'convert', names: ['result'] },
      { role: 'fallback', names: ['orElseSucceed'], args: ['error'] },
      { role: 'fallback', names: ['ignoreCause'], args: [], givesCause: true },
      { role: 'generator', names: ['fnUntracedEager'], deferred: true, abandons: true, finalizer: 'ensuring' },
      { role: 'run', names: ['forkChild', 'forkDetach'], gives: 'handle' },
    ]),
    carrier('Result', {
      timing: 'eager',
      variants: { ok: 'Success', err: 'Failure' },
      fields: { ok: 'success', err: 'failure' },
      tag: { field: '_tag', ok: 'Success', err: 'Failure' },
      operators: [
        ...settled,
        { role: 'ok', names: ['succeed'] },
        { role: 'err', names: ['fail'] },
        { role: 'is-ok', names: ['isSuccess'] },
        { role: 'is-err', names: ['isFailure'] },
        { role: 'map', names: ['mapBoth'], args: handlers },
        { role: 'map-error', names: ['mapError'] },
        { role: 'tap', names: ['tap'] },
        { role: 'filter', names: ['filterOrFail'] },
        { role: 'match', names: ['match'], args: handlers },
        { role: 'convert', names: ['getFailure', 'getSuccess'] },
      ],
    }),
    exit([]),
    stream([
      { role: 'recover', names: ['catch'] },
      ...selectiveHandlers,
      { role: 'recover', names: ['catchCause'], givesCause: true },
      { role: 'tap-error', names: ['tapError'], flattens: true },
      { role: 'tap-error', names: ['tapCause', 'onError'], flattens: true, givesCause: true },
    ]),
  ],
};
