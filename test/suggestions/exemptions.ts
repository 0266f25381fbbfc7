// The generated mistakes that may go without a report or without a suggestion, and why. Any other one fails the test.
import { operatorFor } from '../../src/lib/dialects/model';

const is = (value, ...options) => options.includes(value);

const NO_REPORT = {
  'Returning a value is no mistake. Only the throwing unwraps are reported there.': ({ kind }) => kind === 'returned',
  'The operator ends the chain, so its callbacks may throw and may return anything.': ({ role }) =>
    is(role, 'match', 'fallback', 'run', 'convert'),
  'The operator catches the throw.': ({ kind, role, operator }) =>
    /throw/.test(kind) && (role === 'try' || operator.catches),
  'The generator is resumed, so its finally runs.': ({ kind, operator }) =>
    kind === 'yield before finally' && !operator.abandons,
  'A tap does not have to return a Result.': ({ kind, role }) => /^missing/.test(kind) && /^tap/.test(role),
  'The dropped value cannot fail, or its error has been read.': ({ kind, role }) =>
    kind === 'dropped' && is(role, 'ok', 'tap', 'tap-error', 'combine'),
  'An Exit is a record of finished work, which may be dropped or passed on as data.': ({ carrier, kind }) =>
    carrier.handle || /Exit\(/.test(kind),
  'The one branch is that of the failure, or the handler sees only one case.': ({ kind, role, operator }) =>
    (kind === 'one branch' && role === 'is-err') || (kind === 'open switch' && operator.partial),
  'The library has no two-way match that could replace the branches.': ({ kind, library }) =>
    kind === 'two branches' &&
    is(library, 'ts-results', 'ts-results-es', 'typescript-result', '@praha/byethrow', 'option-t'),
  'The operator waits for the promise, or flattens the Result.': ({ kind, role, operator, library }) =>
    /^(nested|async|early)/.test(kind) &&
    (operator.awaits || role === 'combine' || is(library, '@sapphire/result', '@swan-io/boxed')),
  'Known limit: what is made an error, apart from a Result that is built on the spot, is taken for data.': ({
    kind,
    role,
    onError,
  }) => /^(nested|async)/.test(kind) && (role === 'err' || (role === 'map' && onError)),
  'Known limit: a guard that is applied through a pipe is not recognised.': ({ kind, body }) =>
    kind === 'one branch' && /pipe\(/.test(body),
};

const NO_SUGGESTION = {
  'Only the author can say what was meant.': ({ messageId }) =>
    is(
      messageId,
      'tested',
      'unjoinedFork',
      'mirroredHandler',
      'unwrapError',
      'error',
      'handler',
      'promised',
      'catch',
      'finally',
    ),
  'The library has no match call, or the unwrap is a step of a pipe.': ({ messageId, carrier, body }) =>
    messageId === 'unwrap' &&
    (/pipe\(|\)\(input\)/.test(body) || !operatorFor(carrier, 'match')?.names.some((name) => /match|fold/.test(name))),
  'The value needs services, has no runner, or is what an operator expects of its callback.': ({
    messageId,
    carrier,
    role,
  }) =>
    messageId === 'neverRun' &&
    (/Stream|Reader/.test(carrier.name) || is(role, 'run', 'match', 'fallback', 'convert', 'tap', 'tap-error', 'ok')),
  'The operator has no twin that waits for a promise.': ({ messageId, carrier, role }) =>
    is(messageId, 'unawaited', 'promiseAsValue') &&
    !(role === 'map' && carrier.operators.some(({ names }) => names[0] === 'asyncMap')),
  'The operator has no twin that takes a Result, or not one of this kind.': ({
    messageId,
    kind,
    carrier,
    role,
    isMainOperator,
  }) =>
    is(messageId, 'map', 'mapError', 'wrapper', 'generator') &&
    !(
      role === 'map' &&
      isMainOperator &&
      kind === `nested given.other.${carrier.name}()` &&
      is(carrier.name, 'Effect', 'ResultAsync', 'AsyncResult', 'TaskEither')
    ),
  'The callback cannot fail, or its signature has no room for another error type.': ({
    messageId,
    role,
    isMainOperator,
    library,
    kind,
  }) =>
    messageId === 'thrown' &&
    !(
      kind === 'throw' &&
      isMainOperator &&
      is(role, 'map', 'flat-map') &&
      is(library, 'neverthrow', 'eslint-plugin-railway/result')
    ),
  'The signature does not show which Result the callback may return.': ({
    messageId,
    isMainOperator,
    carrier,
    library,
  }) =>
    is(messageId, 'if', 'nothing') && !(isMainOperator && carrier.timing === 'eager' && library !== 'better-result'),
};

/** `gap` is what the fault did not get: a `report` or a `suggestion`. */
export function isExempt({ fault, gap, reports }, library) {
  const { operator, carrier, name } = fault.call;
  const { role } = operator;
  const isMainOperator = operatorFor(carrier, role)?.names[0] === name;
  const facts = { ...fault, operator, carrier, role, library, isMainOperator, messageId: reports[0]?.messageId };
  return Object.values(gap === 'report' ? NO_REPORT : NO_SUGGESTION).some((applies) => applies(facts));
}
