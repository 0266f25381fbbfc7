// The contract of the operators that run callbacks inside a chain: maps, flat-maps, recoveries, taps and wrappers.
import { argumentsFor, compare, ERROR, explode, nextTicks, outcomeOf, slotsOf, unless } from './calls';

const ERROR_ROLES = ['map-error', 'recover', 'tap-error'];
const CALLBACK_SLOTS = ['value', 'error', 'result', 'body', 'promise'];

const needsResult = ({ role, flattens }) =>
  role === 'flat-map' || role === 'recover' || (!!flattens && role.startsWith('tap'));

/** Calls the operator on the track that its role acts on, with `callback` in every callback slot. */
function start(subject, callback) {
  const { real, operator, call } = subject;
  const args = argumentsFor(subject, (slot) => (CALLBACK_SLOTS.includes(slot) ? callback : undefined));
  return call(ERROR_ROLES.includes(operator.role) ? real.err(ERROR) : real.ok({}), args);
}

const run = (subject, callback) => outcomeOf(subject.real, () => start(subject, callback));

/** Finds what the callback must return: a plain value, a promise, or a Result of this or a related type. */
async function returnKindOf(subject) {
  const { real, operator, name } = subject;
  const plain = [
    { ok: (x) => x, err: real.err, isPlain: true },
    { ok: async (x) => x, err: async (x) => real.err(x), isPlain: true },
  ];
  const kinds = [...(needsResult(operator) ? [] : plain), real, ...(real.related ?? [])];
  const wrap = real.callbackWrappers?.[name] ?? ((x) => x);
  const staysFailed = operator.role === 'map-error' || operator.role === 'tap-error';
  let withoutFailure;
  for (const { ok, err, isPlain } of kinds) {
    const kind = { ok: (x) => wrap(ok(x)), err: (x) => wrap(err(x)), isPlain };
    let isCalled = false;
    const outcome = await run(subject, () => ((isCalled = true), kind.ok(1)));
    if (!isCalled || outcome.escaped) continue;
    if (isPlain) return kind;
    const failsToo = 'err' in (await run(subject, () => kind.err('inner')));
    if (failsToo && (staysFailed || 'ok' in outcome)) return kind;
    // fp-ts's `flatMapIO` and the like take a lazy value that cannot fail.
    if (!operator.flattens && (!withoutFailure || 'ok' in outcome)) withoutFailure = kind;
  }
  return withoutFailure;
}

/** Which callbacks run on each track, and on which track the Result ends. */
async function trackProblems(subject, kind) {
  const { real, operator, call } = subject;
  const slots = slotsOf(operator);
  const problems = [];
  for (const [track, input, own] of [
    ['ok', real.ok({}), 'value'],
    ['err', real.err(ERROR), 'error'],
  ]) {
    const called = new Set();
    const spy = (slot) => () => (called.add(slot), kind.ok(1));
    const args = argumentsFor(subject, (slot) => (CALLBACK_SLOTS.includes(slot) ? spy(slot) : undefined));
    const outcome = await outcomeOf(real, () => call(input, args));
    const expected = [own, 'result'].filter((slot) => slots.includes(slot));
    const recovers = operator.role === 'recover' || (operator.role === 'flat-map' && slots.includes('error'));
    problems.push(
      ...compare(`the list of callbacks that run on ${track}`, `[${expected}]`, `[${[...called]}]`),
      ...compare(`the track after ${track}`, recovers ? 'ok' : track, Object.keys(outcome)[0]),
    );
  }
  return problems;
}

async function flatteningProblems(subject, kind) {
  const { real, operator } = subject;
  const { role, flattens = false } = operator;
  if (needsResult(operator))
    return flattens && !role.startsWith('tap')
      ? compare('taking plain values', true, 'ok' in (await run(subject, () => 1)))
      : [];
  const { err } = await run(subject, () => (role === 'map-error' ? kind.ok(real.ok(1)) : kind.err('inner')));
  return compare('flattening', flattens, role === 'map-error' ? err === undefined : err === 'inner');
}

async function isAwaiting(subject, kind) {
  const { real, carrier, operator, call } = subject;
  if (!kind.isPlain && !operator.awaits) {
    // A flat-map that does not await returns its callback's promise as it is, so only the other track tells them apart.
    const input = ERROR_ROLES.includes(operator.role) ? real.ok(1) : real.err(ERROR);
    const args = argumentsFor(subject, (slot) => (CALLBACK_SLOTS.includes(slot) ? () => kind.ok(1) : undefined));
    return carrier.timing === 'eager' && call(input, args) instanceof Promise;
  }
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  const work = (async () => real.run(start(subject, async () => promise)))().catch(() => {});
  const isPending = await Promise.race([work.then(() => false), nextTicks().then(() => true)]);
  resolve(kind.ok(1));
  await work;
  return isPending;
}

export async function callbackProblems(subject) {
  const { role, awaits = false, catches = false } = subject.operator;
  const kind = await returnKindOf(subject);
  if (!kind) return ['its callback is not called on its track, or what it returns does not join the chain'];
  const escapes = async (callback) => !!(await run(subject, callback)).escaped;
  return [
    ...(role === 'try' ? [] : await trackProblems(subject, kind)),
    ...compare('catching a throw', catches === true || catches === 'sync', !(await escapes(explode))),
    ...(awaits && catches
      ? compare('catching a rejection', catches !== 'sync', !(await escapes(async () => explode())))
      : []),
    ...(await flatteningProblems(subject, kind)),
    ...compare('awaiting', awaits, await isAwaiting(subject, kind)),
  ];
}

/** For an operator that takes another Result, or a plain value, in place of a callback. */
export async function argumentProblems(subject) {
  const { real, operator, call } = subject;
  const isRecover = operator.role === 'recover';
  const trackAfter = async (input, other) => {
    const argumentFor = (slot) => (slot === 'value' ? () => 1 : other);
    const outcome = await outcomeOf(real, () => call(real[input](1), argumentsFor(subject, argumentFor)));
    return Object.keys(outcome)[0];
  };
  const joins = operator.role !== 'map' || slotsOf(operator).includes('other');
  const found = [
    await trackAfter('ok', real.err(2)),
    await trackAfter('err', real.ok(2)),
    await trackAfter('ok', real.ok(2)),
    await trackAfter('err', real.err(2)),
  ];
  const expected = [joins && !isRecover ? 'err' : 'ok', isRecover ? 'ok' : 'err', 'ok', 'err'];
  return unless(String(found) === String(expected), `with another Result it ends on ${found}, not ${expected}`);
}
