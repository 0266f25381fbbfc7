// Checks what a dialect says of one operator against what the library does.
import { Result } from 'effect';
import { argumentsOf, isSource } from '../../../src/lib/dialects/model';

const CHAIN_ROLES = ['map', 'map-error', 'flat-map', 'recover', 'tap', 'tap-error'];
const ERROR_ROLES = ['map-error', 'recover', 'tap-error'];
const ERROR = { _tag: 'key', code: 'key', reason: { _tag: 'key' } };
/** What picks the errors to recover from, where that is not a tag. */
const DATA = { catchIf: () => true, catchFilter: Result.succeed };

function explode() {
  throw new Error('boom');
}

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

const pause = () => new Promise((resolve) => setImmediate(resolve));

function functionFor(real, name) {
  const holder = real.holders.find((one) => typeof one[name] === 'function');
  return holder?.[name].bind(holder);
}

function invoke(real, carrier, operator, name, subject, args) {
  if (!isSource(operator.role) && !real.isCurried && typeof subject[name] === 'function') return subject[name](...args);
  const run = functionFor(real, name);
  if (isSource(operator.role)) return operator.deferred ? run(...args)() : run(...args);
  if (real.isCurried && args.length > 0) return run(...args)(subject);
  return carrier.dataLast ? run(...args, subject) : run(subject, ...args);
}

/** `{ ok }`, `{ err }`, or `{ escaped }` for a throw, a rejection or a Result that never settles. */
export async function outcomeOf(real, make) {
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection');
  const stray = new Promise((resolve) => process.on('unhandledRejection', () => resolve({ escaped: true })));
  const settled = (async () => real.read(await real.run(make())))().catch(() => ({ escaped: true }));
  const outcome = await Promise.race([
    stray,
    settled.then(async (one) => (await pause(), await pause(), await pause(), one)),
  ]);
  process.removeAllListeners('unhandledRejection');
  for (const listener of listeners) process.on('unhandledRejection', listener);
  return outcome;
}

function fill(operator, bySlot) {
  const at = (slot) => bySlot[slot] ?? (slot === 'mapper' ? () => 'mapped' : 'key');
  const object = (place) =>
    Object.fromEntries(Object.entries(place).map(([key, slot]) => [key === '*' ? 'key' : key, at(slot)]));
  return argumentsOf(operator).map((place) => (typeof place === 'object' ? object(place) : at(place)));
}

async function chainFaults(real, carrier, operator, name) {
  const { role, flattens = false, awaits = false, catches = false } = operator;
  const onError = ERROR_ROLES.includes(role);
  const start = (callback) => {
    const args = fill(operator, {
      value: callback,
      error: callback,
      body: callback,
      promise: callback,
      data: DATA[name],
    });
    return invoke(real, carrier, operator, name, onError ? real.err(ERROR) : real.ok({}), args);
  };
  const run = (callback) => outcomeOf(real, () => start(callback));

  // The callback gives the first kind of answer that the operator takes: a plain value, a promise or some Result.
  const needsResult = role === 'flat-map' || role === 'recover' || (flattens && role.startsWith('tap'));
  const plain = needsResult ? [] : [(x) => x, (x) => Promise.resolve(x)].map((ok) => ({ ok, err: real.err }));
  let maker;
  for (const candidate of [...plain, real, ...(real.related ?? [])]) {
    let isCalled = false;
    const { escaped } = await run(() => ((isCalled = true), candidate.ok(1)));
    const fails = !needsResult || 'err' in (await run(() => candidate.err('inner')));
    if (isCalled && !escaped && (fails || !flattens)) maker ??= candidate;
    if (maker) break;
  }
  if (!maker) return ['its callback is not called on its track, or what it returns does not join the chain'];

  const faults = [];
  const claim = (what, said, found) =>
    said !== found && faults.push(`${what} is ${said} in the dialect and ${found} in the library`);
  claim('catching a throw', catches === true || catches === 'sync', !(await run(explode)).escaped);
  if (awaits && catches) claim('catching a rejection', catches !== 'sync', !(await run(async () => explode())).escaped);
  if (!needsResult) {
    const { err } = await run(() =>
      role === 'map-error'
        ? maker.ok(real.ok(1))
        : maker.ok === plain[1].ok
          ? maker.ok(real.err('inner'))
          : maker.err('inner'),
    );
    claim('flattening', flattens, role === 'map-error' ? err === undefined : err === 'inner');
  } else if (flattens && (role === 'flat-map' || role === 'recover')) {
    claim('taking plain values', true, 'ok' in (await run(() => 1)));
  }
  if (plain.includes(maker) || awaits) {
    const { promise, resolve } = deferred();
    const work = (async () => real.run(start(async () => promise)))().catch(() => {});
    claim(
      'awaiting',
      awaits,
      await Promise.race([
        work.then(() => false),
        pause()
          .then(pause)
          .then(() => true),
      ]),
    );
    resolve(maker.ok(1));
    await work;
  }
  return faults;
}

async function exitFaults(real, carrier, operator, name) {
  const on = async (subject, args = []) => {
    const isProperty = typeof subject[name] === 'boolean';
    try {
      return await (isProperty ? subject[name] : invoke(real, carrier, operator, name, subject, args));
    } catch {
      return 'thrown';
    }
  };
  const handlers = fill(operator, { value: () => 'value', error: () => 'error' });
  const args = operator.role === 'match' || operator.args ? handlers : [];
  const found = [await on(real.ok(1), args), await on(real.err(2), args)];
  const expected = {
    'is-ok': [true, false],
    'is-err': [false, true],
    match: ['value', 'error'],
    unwrap: [1, 'thrown'],
    'unwrap-error': ['thrown', 2],
  }[operator.role];
  if (!expected) return found.includes('thrown') && operator.role === 'convert' ? ['it throws'] : [];
  return String(found) === String(expected) ? [] : [`it gives ${found} for a success and a failure, not ${expected}`];
}

async function generatorFaults(real, carrier, operator, name) {
  const run = (body) => outcomeOf(real, () => invoke(real, carrier, operator, name, undefined, [body]));
  /* eslint-disable require-yield -- these bodies only return or throw */
  const [returned, thrown] = [
    await run(function* () {
      return real.err('inner');
    }),
    await run(function* () {
      explode();
    }),
  ];
  return [
    ...(!!operator.flattens === 'err' in returned ? [] : ['it does not flatten as the dialect says']),
    ...(!!operator.catches === !thrown.escaped ? [] : ['it does not catch as the dialect says']),
  ];
}

async function runFaults(real, { gives }, name) {
  const found = await (async () => (functionFor(real, name) ?? ((lazy) => lazy[name]()))(real.err('inner')))().then(
    (outcome) => (outcome._tag === 'Failure' || outcome.isLeft?.() ? 'result' : 'handle'),
    () => 'value',
  );
  return found === gives ? [] : [`it gives a ${found}`];
}

export async function faultsOf(real, carrier, operator, name) {
  const isMember =
    !isSource(operator.role) && !real.isCurried && [real.ok(1), real.err(1)].some((sample) => name in Object(sample));
  if (!isMember && !functionFor(real, name)) return ['the library has no such operator'];
  const slots = argumentsOf(operator).flatMap((place) => (typeof place === 'object' ? Object.values(place) : place));
  const hasCallback =
    slots.some((slot) => ['value', 'error', 'body'].includes(slot)) || (slots.includes('promise') && operator.catches);
  if (operator.role === 'die')
    return (await outcomeOf(real, () => functionFor(real, name)('defect'))).escaped ? [] : ['it makes no defect'];
  if (operator.role === 'run') return runFaults(real, operator, name);
  if (operator.role === 'generator') return generatorFaults(real, carrier, operator, name);
  if (CHAIN_ROLES.includes(operator.role) || operator.role === 'try')
    return hasCallback ? chainFaults(real, carrier, operator, name) : [];
  if (operator.role === 'ok' || operator.role === 'err') {
    const args = slots.map((slot) => {
      const made = operator.awaits ? Promise.resolve('made') : 'made';
      return slot === 'body' ? () => made : made;
    });
    return operator.role in (await outcomeOf(real, () => functionFor(real, name)(...args)))
      ? []
      : ['it makes the other track'];
  }
  return carrier.timing === 'lazy' || ['filter', 'flatten', 'combine'].includes(operator.role) || name === 'filter'
    ? []
    : exitFaults(real, carrier, operator, name);
}

export async function faultsOfDialect(dialect, carriers) {
  const faults = [];
  for (const carrier of dialect.carriers) {
    const real = carriers[carrier.name];
    const samples = { ok: real.ok(1), err: real.err(2) };
    for (const track of carrier.timing === 'eager' ? ['ok', 'err'] : []) {
      if (carrier.fields && !(carrier.fields[track] in samples[track]))
        faults.push(`${carrier.name}: no field ${carrier.fields[track]}`);
      if (carrier.tag && samples[track][carrier.tag.field] !== carrier.tag[track])
        faults.push(`${carrier.name}: wrong tag for ${track}`);
    }
    if (carrier.timing !== 'lazy' && (typeof samples.ok.then === 'function') !== (carrier.timing === 'async'))
      faults.push(`${carrier.name}: wrong timing`);
    const seen = new Set();
    for (const operator of carrier.operators) {
      // Where a name is listed twice for a role, the first listing counts.
      for (const name of operator.names.filter((one) => !seen.has(`${operator.role} ${one}`))) {
        seen.add(`${operator.role} ${name}`);
        faults.push(
          ...(await faultsOf(real, carrier, operator, name)).map((fault) => `${carrier.name}.${name}: ${fault}`),
        );
      }
    }
  }
  return faults;
}
