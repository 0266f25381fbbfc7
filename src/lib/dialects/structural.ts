import type { Dialect, Operator, Track } from './model';

/** The words by which a home-made Result and its operators are recognised. */
export const vocabulary = {
  /** Boolean properties, and the track that `true` means. */
  flags: {
    ok: 'ok',
    success: 'ok',
    isOk: 'ok',
    isSuccess: 'ok',
    succeeded: 'ok',
    successful: 'ok',
    isErr: 'err',
    isError: 'err',
    isFailure: 'err',
    isFailed: 'err',
    hasError: 'err',
    failed: 'err',
    error: 'err',
    err: 'err',
  },
  /** Booleans that do not make a Result, but often stand beside its error. */
  verdicts: /^(is)?(valid|allowed|authori[sz]ed|authenticated|verified|sent|found)$/i,
  /** Members of an enum that stands in for a boolean. */
  truths: { true: true, yes: true, false: false, no: false },
  /** Properties that show a third state beside success and failure, such as `isLoading` on a query. */
  stateFlags: ['isLoading', 'isPending', 'isIdle', 'isFetching', 'isValidating', 'isSubmitting', 'loading'],
  /** Values of a tag that show such a third state, in lower case and without separators. */
  stateTags:
    /^(\w+ing|idle|init(ial)?|uninitiali[sz]ed|(in)?progress|queued|not(started|asked)|active|open|empty|none)$/,
  /** Keys of a tag that says what state a thing is in. */
  stateKeys: /^(status|state|phase)$/,
  /** Properties that mark a form field or the return value of a hook, which is not a Result. */
  controls: /^((on|set)[A-Z]|(refetch|refresh|reload|reset|mutate|dispatch|touched|dirty)$)/,
  /** Values of a tag, in lower case. */
  tags: { ok: ['ok', 'success', 'right'], err: ['err', 'error', 'failure', 'fail', 'failed', 'left'] },
  /** Values that name one way to fail among several, in lower case and without separators. */
  failureTags:
    /err(or|ored)?$|^err|fail|invalid|notfound|missing|forbidden|denied|unauth|conflict|timeout|timedout|rejected|expired|ratelimit|unavailable|exceeded|^already|duplicate/,
  /** `left` and `right` can also be directions, so they count only under these keys. */
  sideKeys: /^_*(tag|type|kind|variant)$/,
  /** Payload properties, best first. */
  fields: {
    ok: ['value', 'data', 'result', 'right', 'val', 'output'],
    err: ['error', 'err', 'failure', 'left', 'cause', 'reason', 'errors', 'issues'],
  },
  /** Properties whose presence alone marks a failure. `lastError` and `reason` do not, since a success can have them. */
  errorFields:
    /^([eE]rr(ors?)?|err(or)?_?([mM]essages?|[mM]sg|[cC]ode)|failure|fault|problem|exception|issues|(?!last|prev|initial|default|expected|max|has|is|on|set)[a-z][a-zA-Z]*(E|_e)rrors?)$/,
  /** Properties that show a failure without holding the error. */
  indicators: /^(status(_?(Code|Text))?|code|message|response)$/i,
  /** More property names that describe whether a call succeeded, as opposed to the data of an entity. */
  statusWords:
    /^_?(type|kind|tag|payload|body|results|count|details?|hint|messages|msg|warnings?|stack|meta(data)?|extensions|headers|request(_?Id)?|retry(able|After\w*)?|(duration|elapsed)(Ms)?|error\w+)$/i,
  /** Names of a type, or labels in a pair, that say which half is the error. */
  errorNames: /(^e|E)(rr(ors?)?|xception)$|(^f|F)(ailure|ault)$|^T?E$|^e$/,
  /** Parameters and keys of a match function. */
  handlers: { ok: /^(on|if)?(ok|succe|right|pass|value)/i, err: /^(on|if)?(err|fail|left)/i },
  /** A single class with a flag or with guard methods needs such a name, since jobs and states have `isSuccess` too. */
  className: /Result|Either|Outcome/,
  /** Accessors that give the error of such a class. */
  errorAccessors: ['getError', 'errorValue', 'getErrorValue', 'getErr', 'getFailure'],
  /** A generic type with such a name, and with a member that speaks of a failure, must not be dropped. */
  genericName: /(Result|Either|Outcome)(Async)?$|^(Try|Validation)$/,
  failureMembers: /(^|_)(err|fail|left)|Err|Fail|Left/,
  /** Functions that build or find an error. What they return is not the outcome of work, even beside other types. */
  errorFunctions: /(^(err|fail|fault|exception|reason|cause)|(?<!Or|And)(Err|Fail|Fault|Exception|Reason|Cause))/,
  /** Parameters that hold an error, whatever their type is called. */
  errorParameters:
    /^_?(err|error|failure|fault|exception|(?!(on|has|is|with|set|show)[A-Z])\w+(?<!Or)(Err|Error|Failure))$/,
  /** Assertions that expect the function that they are given to throw, and the same as steps after `expect(...)`. */
  throwAssertions: /^(assert)?(throws|rejects)(Async)?$|^(toThrow\w*|throw)$/i,
  /** In such a class, the type parameter of the error. Without one of these names it is the second. */
  errorParameter: /^T?(E|L|(Err|Left|Fail)\w*)$/,
  /** Decoration around a conventional name, as in `mapResult` or `flatMapAsync`. */
  suffix: /(?<=.)(Result|Either|Async|W)+$/,
} as const satisfies { flags: Record<string, Track> } & Record<string, unknown>;

export const conventionalOperators: readonly Operator[] = [
  { role: 'ok', names: ['ok', 'Ok', 'success', 'succeed', 'right'] },
  { role: 'err', names: ['err', 'Err', 'failure', 'fail', 'left'] },
  { role: 'is-ok', names: ['isOk', 'isSuccess', 'isRight', 'ok', 'success'] },
  { role: 'is-err', names: ['isErr', 'isError', 'isFailure', 'isFail', 'isFailed', 'isLeft'] },
  { role: 'map', names: ['map', 'mapOk', 'mapValue', 'mapSuccess', 'mapRight', 'asyncMap'] },
  { role: 'map-error', names: ['mapErr', 'mapError', 'mapFailure', 'mapLeft', 'leftMap'] },
  { role: 'flat-map', names: ['flatMap', 'andThen', 'chain', 'bind', 'asyncAndThen', 'andThrough'] },
  { role: 'recover', names: ['orElse', 'recover', 'catchError', 'catchAll', 'flatMapErr', 'flatMapError'] },
  { role: 'tap', names: ['tap', 'inspect', 'andTee', 'onSuccess', 'tapOk', 'ifOk', 'ifRight'] },
  {
    role: 'tap-error',
    names: [
      'tapErr',
      'tapError',
      'inspectErr',
      'inspectError',
      'orTee',
      'onFailure',
      'onError',
      'tapLeft',
      'tapFailure',
      'ifErr',
      'ifLeft',
    ],
  },
  { role: 'flatten', names: ['flatten'] },
  { role: 'match', names: ['match', 'fold', 'either', 'cata', 'caseOf'] },
  { role: 'unwrap', names: ['unwrap', 'getOrThrow', 'unwrapOrThrow'] },
  { role: 'unwrap-error', names: ['unwrapErr', 'unwrapError'] },
  { role: 'convert', names: vocabulary.errorAccessors },
  { role: 'fallback', names: ['unwrapOr'] },
  { role: 'fallback', names: ['unwrapOrElse', 'getOrElse'], args: ['error'] },
  { role: 'generator', names: ['gen', 'safeTry'], flattens: true },
];

/** Stands in for a library wherever a type is a Result by its shape. Its carriers are read off each type. */
export const structural: Dialect = { name: 'home-made', carriers: [] };
