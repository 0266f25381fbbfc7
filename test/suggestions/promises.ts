// What each suggestion's words promise about the outcome of the edited function.
import { outcomeOf } from '../lib/dialects/contract/calls';

const errorOf = (tag) => Object.assign(new Error(tag), { _tag: tag, reason: { _tag: tag } });

/** The tag of one of the test's errors, however deep in a cause or wrapper it is. */
function tagIn(value, depth = 0) {
  const tag = value?._tag ?? value;
  if (['Old', 'Other', 'Fresh'].includes(tag)) return tag;
  if (Object(value) !== value || depth > 4) return undefined;
  return [value.cause, ...Object.values(value)].map((inner) => tagIn(inner, depth + 1)).find(Boolean);
}

function describe(outcome) {
  if ('escaped' in outcome) return 'escaped';
  if ('err' in outcome) return `err ${tagIn(outcome.err) ?? 'unknown'}`;
  return `ok ${outcome.ok instanceof Promise ? 'promise' : (outcome.ok?.n ?? typeof outcome.ok)}`;
}

/** Runs a function on a good or failed input, with or without its fault. */
async function observe(real, carrier, fn, { bad, failed }, reader = real[carrier.name]) {
  const results = (tag, fails = bad) =>
    Object.fromEntries(
      Object.entries(real).map(([name, { ok, err }]) => [name, () => (fails ? err(errorOf(tag)) : ok({ n: 2 }))]),
    );
  const work = () => {
    if (bad) throw errorOf('Old');
    return { n: 2 };
  };
  const given = {
    bad,
    value: () => ({ n: 2 }),
    later: async () => ({ n: 2 }),
    work,
    note() {},
    other: results('Other'),
    same: results('Old'),
    sure: results('Other', false),
  };
  const own = real[carrier.name];
  let plain;
  const outcome = await outcomeOf(reader, () => {
    const value = fn(failed ? own.err(errorOf('Old')) : own.ok({ n: 1 }), given);
    if (value === undefined || typeof value === 'string' || Array.isArray(value))
      plain = JSON.stringify(value) ?? 'nothing';
    return plain ? own.ok({}) : value;
  });
  return (!('escaped' in outcome) && plain) || describe(outcome);
}

const AS_BEFORE = Symbol('what the function gave before the edit');

const THROWS_IF_THE_CALL_FAILS = Symbol('a throw if the call gives a failure, and otherwise nothing');
const thrown = { good: AS_BEFORE, bad: /^escaped$/ };
const thrownIfDropped = { good: THROWS_IF_THE_CALL_FAILS, bad: THROWS_IF_THE_CALL_FAILS };
const whenBad = (outcome) => ({ good: AS_BEFORE, bad: outcome, untouched: AS_BEFORE });
const joined = { good: /^ok [12]$/, bad: /^err (Other|Old)$/ };
const tested = { good: /"ok"/, untouched: /"err"/ };

/**
 * By message id, with a rule or a role in front where that makes a difference: the outcome of a `good` run, of a `bad` one that reaches the fault, and of an `untouched` one whose input
 * is on the other track. A suggestion that is not listed must leave a good run as it was.
 */
const PROMISES = {
  returnFailure: whenBad(/^err Fresh$/),
  'no-throw-in-map returnError': whenBad(/^err Fresh$/),
  throwError: thrown,
  awaitAndThrow: thrown,
  throwInThen: thrown,
  'die runIt': { good: /^escaped$/ },
  catchInstead: whenBad(/^err /),
  returnDefect: whenBad(/^escaped$/),
  addFailure: whenBad(/^err Other$/),
  useFilter: whenBad(/^err Other$/),
  passValue: whenBad(/^ok 1$/),
  passError: whenBad(/^err Old$/),
  flatten: joined,
  unwrap: joined,
  yieldIt: { good: AS_BEFORE, bad: /^err Other$/ },
  await: { good: /^(ok [12]|err (Other|Old))$/ },
  defer: { good: /^ok /, bad: /^err / },

  test: tested,
  call: tested,
  autofix: { good: AS_BEFORE, untouched: AS_BEFORE },
};

/** How the edited function breaks the promise of its suggestion. */
export async function brokenPromises(
  real,
  { call, kind, onError = false },
  { rule, messageId },
  { before, after, returned },
) {
  const runs = {
    good: { bad: false, failed: onError },
    bad: { bad: true, failed: onError },
    untouched: { bad: false, failed: !onError },
  };
  const broken = [];
  const listed = PROMISES[`${call.operator.role} ${messageId}`] ??
    PROMISES[`${rule} ${messageId}`] ??
    PROMISES[messageId] ?? { good: AS_BEFORE };
  for (const [run, promised] of Object.entries(listed === thrown && kind === 'dropped' ? thrownIfDropped : listed)) {
    const outcomeOfRun = (fn) => observe(real, call.carrier, fn, runs[run]);
    const found = await outcomeOfRun(after);
    // The twin that waits may make another kind of Result.
    const others = messageId === 'await' ? Object.values(real) : [];
    let isKept = false;
    for (const reader of others) isKept ||= promised.test(await observe(real, call.carrier, after, runs[run], reader));
    if (isKept) continue;
    let wanted =
      typeof promised === 'symbol' ? await outcomeOfRun(promised === AS_BEFORE ? before : returned) : promised;
    if (promised === THROWS_IF_THE_CALL_FAILS) wanted = /^err (Old|Other)/.test(wanted) ? 'escaped' : 'nothing';
    if (typeof wanted === 'string' ? found !== wanted : !wanted.test(found))
      broken.push(`a ${run} run gives ${found}, not ${wanted}`);
  }
  return broken;
}
