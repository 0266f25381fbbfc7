// The contract of each role that makes a Result, tests one, or takes one apart.
import { isDeepStrictEqual } from 'node:util';
import { argumentsFor, compare, explode, outcomeOf, slotsOf, unless } from './calls';

const trackOf = async ({ real }, make) => Object.keys(await outcomeOf(real, make))[0];

/** What an operator that leaves the chain returns for a success of 1 and a failure of 2. A lazy one is run. */
async function returnValues(subject, argumentFor = () => undefined) {
  const { real, carrier, call } = subject;
  const found = [];
  for (const input of [real.ok(1), real.err(2)]) {
    try {
      const returned = call(input, argumentsFor(subject, argumentFor));
      found.push(await (carrier.timing === 'lazy' && real.runToValue ? real.runToValue(returned) : returned));
    } catch {
      found.push('thrown');
    }
  }
  return found;
}

const gives = (expected, found) =>
  unless(isDeepStrictEqual(found, expected), `it gives ${found} for a success and a failure, not ${expected}`);

const returns = (expected) => async (subject) =>
  gives(expected, await returnValues(subject, (slot) => (slot === 'error' ? () => new Error('mapped') : undefined)));

/** The handlers of a lazy match or fallback may have to return lazy values. The first spelling that fits is taken. */
async function withHandlers(subject, check) {
  const attempts = [];
  for (const wrap of [(x) => x, ...(subject.real.lazyValue ? [subject.real.lazyValue] : [])]) {
    const argumentFor = (slot) => (slot === 'data' ? 'error' : () => wrap(slot === 'value' ? 'value' : 'error'));
    attempts.push(check(await returnValues(subject, argumentFor)));
  }
  return attempts.find((problems) => problems.length === 0) ?? attempts[0];
}

async function match(subject) {
  if (!slotsOf(subject.operator).includes('result'))
    return withHandlers(subject, (found) => gives(['value', 'error'], found));
  const seen = [];
  await returnValues(subject, () => (result) => seen.push(subject.real.read(result)));
  return unless(isDeepStrictEqual(seen, [{ ok: 1 }, { err: 2 }]), 'its callback does not receive the Result');
}

async function fallback(subject) {
  const slots = slotsOf(subject.operator);
  if (slots.length === 0)
    return unless(!(await returnValues(subject)).includes('thrown'), 'it does not drop the failure');
  const success = slots.includes('value') ? 'value' : 1;
  return withHandlers(subject, (found) => gives([success, 'error'], found));
}

async function convert(subject) {
  const { errorIndex } = subject.operator;
  const found = await returnValues(subject, () => () => true);
  return [
    ...unless(!found.includes('thrown'), 'it throws'),
    ...(errorIndex === undefined ? [] : compare('the index of the error', errorIndex, found[1].indexOf(2))),
  ];
}

async function filter(subject) {
  const { real, call } = subject;
  const outcome = (input, passes) =>
    outcomeOf(real, () =>
      call(
        input,
        argumentsFor(subject, (slot) => (slot === 'value' ? () => passes : undefined)),
      ),
    );
  const found = [await outcome(real.ok(1), true), await outcome(real.ok(1), false), await outcome(real.err(2), true)];
  return unless(isDeepStrictEqual(found, [{ ok: 1 }, { err: 'mapped' }, { err: 2 }]), 'it does not filter');
}

async function flatten(subject) {
  const { real, call } = subject;
  const tracks = [];
  for (const input of [real.ok(real.ok(1)), real.ok(real.err(2)), real.err(2)])
    tracks.push(await trackOf(subject, () => call(input, [])));
  return unless(String(tracks) === 'ok,err,err', 'it does not flatten');
}

/** A function takes its Results as a list, as separate arguments or as an object. One of the three has to work. */
async function combine(subject) {
  const { real, call, name } = subject;
  for (const spell of [(list) => [list], (list) => list, (list) => [{ ...list }]]) {
    const outcome = (list) => outcomeOf(real, () => call(undefined, spell(list)));
    const [successes, failures] = [await outcome([real.ok(1), real.ok(2)]), await outcome([real.err(1), real.err(2)])];
    // `allSettled` keeps the failures inside its success.
    const kept = name === 'allSettled' ? failures.ok?.map(real.read)[0] : failures;
    if ('ok' in successes && kept && 'err' in kept) return [];
  }
  return ['it does not combine Results'];
}

const constructs = (track) => async (subject) => {
  const { real, operator, call } = subject;
  const make = (value) => () => {
    const given = operator.awaits ? Promise.resolve(value) : value;
    return call(
      undefined,
      argumentsFor(subject, (slot) => (slot === 'body' ? () => given : given)),
    );
  };
  if (track === 'err') return unless((await trackOf(subject, make('made'))) === 'err', 'it makes the other track');
  const success = operator.flattens ? real.ok('made') : 'made';
  return [
    ...unless((await trackOf(subject, make(success))) === 'ok', 'it makes the other track'),
    ...compare('flattening', !!operator.flattens, (await trackOf(subject, make(real.err(1)))) === 'err'),
  ];
};

async function generator(subject) {
  const { real, operator, call } = subject;
  /* eslint-disable require-yield -- these bodies only return or throw */
  function* returnsFailure() {
    return real.err('inner');
  }
  function* throws() {
    explode();
  }
  const track = (body) => trackOf(subject, () => call(undefined, [body]));
  return [
    ...compare('flattening', !!operator.flattens, (await track(returnsFailure)) === 'err'),
    ...compare('catching a throw', !!operator.catches, (await track(throws)) !== 'escaped'),
  ];
}

async function run(subject) {
  const { real, operator, call, name } = subject;
  const args = argumentsFor(subject, (slot) => (slot === 'result' ? () => {} : real.scope?.()));
  const finish = async () => {
    const returned = call(real.err('inner'), args);
    return name.startsWith('fork') ? real.runToValue(returned) : returned;
  };
  const found = await finish().then(
    (outcome) => (outcome._tag === 'Failure' || outcome.isLeft?.() ? 'result' : 'handle'),
    () => 'value',
  );
  return compare('what it gives', operator.gives, found);
}

/** For a wrapper that takes only a promise. One that takes a function is checked like a step of a chain. */
async function wrapsPromise(subject) {
  const track = (promise) =>
    trackOf(subject, () =>
      subject.call(
        undefined,
        argumentsFor(subject, (slot) => (slot === 'promise' ? promise() : undefined)),
      ),
    );
  const found = [await track(async () => 1), await track(async () => explode())];
  return unless(String(found) === 'ok,err', 'it does not turn a rejection into a failure');
}

export const contractByRole = {
  ok: constructs('ok'),
  err: constructs('err'),
  die: async (subject) =>
    unless((await trackOf(subject, () => subject.call(undefined, ['defect']))) === 'escaped', 'it makes no defect'),
  'is-ok': returns([true, false]),
  'is-err': returns([false, true]),
  unwrap: returns([1, 'thrown']),
  'unwrap-error': returns(['thrown', 2]),
  try: wrapsPromise,
  match,
  fallback,
  convert,
  filter,
  flatten,
  combine,
  generator,
  run,
};
