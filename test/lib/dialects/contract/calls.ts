// Calls an operator of a real library, in each way that the library offers.
import { Context, Result } from 'effect';
import { argumentsOf, isSource } from '../../../../src/lib/dialects/model';

/** An error that the tags, codes and filters below all select. */
export const ERROR = { _tag: 'key', code: 'key', reason: { _tag: 'key' } };

/** The `data` argument of the operators that do not take a key. */
const dataFor = (name) => (/If$/.test(name) ? () => true : /Filter$/.test(name) ? Result.succeed : 'key');

export const slotsOf = (operator) =>
  argumentsOf(operator).flatMap((place) => (typeof place === 'object' ? Object.values(place) : place));

/** The arguments of a call. `argumentFor` receives each slot and its index, and may return nothing to get a default. */
export function argumentsFor({ real, operator, name }, argumentFor) {
  const defaults = { mapper: () => 'mapped', other: real.ok({}), data: dataFor(name) };
  let index = 0;
  const fill = (slot) => argumentFor(slot, index++) ?? defaults[slot];
  const fillObject = (place) =>
    Object.fromEntries(Object.entries(place).map(([key, slot]) => [key === '*' ? 'key' : key, fill(slot)]));
  return argumentsOf(operator).map((place) => (typeof place === 'object' ? fillObject(place) : fill(place)));
}

export function functionNamed(real, name) {
  const holder = real.holders.find((one) => typeof one[name] === 'function');
  return holder?.[name].bind(holder);
}

const FUNCTION_STYLES = {
  'data-first': (fn, subject, args) => fn(subject, ...args),
  'subject-last': (fn, subject, args) => fn(...args, subject),
  curried: (fn, subject, args) => (args.length > 0 ? fn(...args)(subject) : fn(subject)),
};

/** Functions from a subject and arguments to the operator's return value, by the name of their style. */
export function callStylesOf(real, carrier, operator, name) {
  const fn = functionNamed(real, name);
  if (isSource(operator.role))
    return fn ? { function: (_, args) => (operator.deferred ? fn(...args)() : fn(...args)) } : {};

  // A library may use a method's name for a constructor, or for a function that has an entry of its own.
  const describesFunction = (entry) => entry.names.includes(name) && (isSource(entry.role) || entry.functionOnly);
  const hasFunction = fn && (operator.functionOnly || !carrier.operators.some(describesFunction));
  const isMember = (sample) => typeof sample !== 'function' && name in sample;
  const hasMethod = !operator.functionOnly && [real.ok(1), real.err(1)].some(isMember);
  // `runForkWith` and its like take a context first, and have no other form.
  if (fn && /^run\w+With$/.test(name)) return { curried: (subject) => fn(Context.empty())(subject) };
  const styles = (!real.dataFirstOnly?.includes(name) && real.styles) || ['data-first'];
  const method = (subject, args) => (typeof subject[name] === 'function' ? subject[name](...args) : subject[name]);
  return Object.fromEntries([
    ...(hasMethod ? [['method', method]] : []),
    ...(hasFunction ? styles : []).map((style) => [
      style,
      (subject, args) => FUNCTION_STYLES[style](fn, subject, args),
    ]),
  ]);
}

export const nextTicks = async () => {
  for (let tick = 0; tick < 3; tick += 1) await new Promise((resolve) => setImmediate(resolve));
};

/** Runs the Result that `make` returns: `{ ok }`, `{ err }`, or `{ escaped }` for a throw or an unhandled rejection. */
export async function outcomeOf(real, make) {
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection');
  const stray = new Promise((resolve) => process.on('unhandledRejection', () => resolve({ escaped: true })));
  const settled = (async () => real.read(await real.run(make())))().catch(() => ({ escaped: true }));
  const outcome = await Promise.race([stray, settled.then(async (one) => (await nextTicks(), one))]);
  process.removeAllListeners('unhandledRejection');
  for (const listener of listeners) process.on('unhandledRejection', listener);
  return outcome;
}

export function explode() {
  throw new Error('boom');
}

/** No problem if the condition holds, or else the one described. */
export const unless = (condition, problem) => (condition ? [] : [problem]);

export const compare = (what, said, found) =>
  unless(said === found, `${what} is ${said} in the dialect and ${found} in the library`);
