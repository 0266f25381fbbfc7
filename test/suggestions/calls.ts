// Every way to call each operator of a dialect, with callbacks that the compiler accepts.
import { argumentsOf, isSource } from '../../src/lib/dialects/model';
import { functionOf, program } from './program';

/** What may stand in a `data` slot: a key or tag, a test, or a filter. The first that compiles is taken. */
const DATA = ["'Old'", '() => true', 'given.value()', '() => given.sure.Result()', '[input]', '[given.value()]'];
/** How many more guesses each round of compiling tries, for the operators that are left. */
const ROUNDS = [1, 2, 6, Infinity];

/** A handler for the errors that an earlier one leaves is left out, because the input here never reaches it. */
function writtenArguments(operator) {
  const all = argumentsOf(operator);
  const handlers = all.filter((place) => place === 'error' || place['*'] === 'error');
  return handlers.length > 1 ? all.slice(0, -1) : all;
}

export const slotsOf = (operator) =>
  writtenArguments(operator).flatMap((place) => (typeof place === 'object' ? Object.values(place) : place));

export const inputType = (carrier) => `${carrier.name}Of<Old | Rare>`;

/** Functions from the arguments to a call, by style. */
function stylesOf(library, real, carrier, operator, name) {
  const isMaker = (other) => isSource(other.role) && other.names.includes(name);
  const fn =
    isSource(operator.role) || !carrier.operators.some(isMaker) ? library.functionNamed(carrier, name) : undefined;
  const sample = real.ok(1);
  if (isSource(operator.role)) return fn ? { source: (args) => `${fn}(${args})${operator.deferred ? '()' : ''}` } : {};
  const step = (args) => (args ? `${fn}(${args})` : fn);
  const join = (...parts) => parts.filter(Boolean).join(', ');
  return {
    ...(name in Object(sample) && {
      method: (args) => (typeof sample[name] === 'function' ? `input.${name}(${args})` : `input.${name}`),
    }),
    ...(fn && {
      'data-first': (args) => `${fn}(${carrier.dataLast ? join(args, 'input') : join('input', args)})`,
      'data-last': (args) => (library.pipe ? `${library.pipe}(input, ${step(args)})` : `${fn}(${args})(input)`),
      ...(sample.pipe && { '.pipe': (args) => `input.pipe(${step(args)})` }),
    }),
  };
}

export function resultExpressions(dialect, carrier, kinds = ['other', 'same']) {
  const names = [carrier, ...dialect.carriers.filter((one) => one !== carrier)].map(({ name }) => name);
  return names.flatMap((name) => kinds.map((kind) => `given.${kind}.${name}()`));
}

/** What the callbacks may return, likeliest first. */
function returnValuesOf(dialect, carrier, { role, flattens, wrapsOutcome }) {
  const results = resultExpressions(dialect, carrier);
  const promised = results.slice(0, 2).map((one) => `Promise.resolve(${one})`);
  const plain = role === 'try' ? ['given.work()', 'given.later()'] : ['given.value()', 'given.later()'];
  const actions = [...plain, '() => given.later()'].map((one) => `() => ${one}`);
  if (wrapsOutcome && role === 'flat-map') return actions;
  if (role === 'filter' || role === 'convert') return ['!given.bad'];
  if (role === 'map-error' || role === 'err') return ['new Other()', 'Promise.resolve(new Other())'];
  return flattens || ['flat-map', 'recover', 'combine'].includes(role)
    ? [...results, ...actions, ...promised, ...plain, ...resultExpressions(dialect, carrier, ['sure'])]
    : [...plain, ...actions, 'undefined', 'Promise.resolve()', ...results, ...promised];
}

/** A call, where `change` may give the text of the callback in slot number `at`. */
export function write({ carrier, operator, spell, returnValue, data, error = 'new Other()' }, at = -1, change) {
  let count = -1;
  const fill = (slot) => {
    count += 1;
    const isError = slot === 'mapper' || (slot === 'error' && operator.role === 'map');
    const result = isError ? error : returnValue;
    if (count === at) return change(result, slot);
    if (slot === 'other') return `given.same.${carrier.name}()`;
    if (slot === 'data' || slot === 'promise') return slot === 'data' ? data : 'given.later()';
    return `${operator.role === 'generator' ? `function* () { return ${result}; }` : `(${slot === 'value' ? '_' : ''}) => ${result}`}`;
  };
  const object = (place) => Object.entries(place).map(([key, slot]) => `${key === '*' ? 'Old' : key}: ${fill(slot)}`);
  const args = writtenArguments(operator).map((place) =>
    typeof place === 'object' ? `{ ${object(place).join(', ')} }` : fill(place),
  );
  return spell(args.join(', '));
}

function operatorsOf(dialect, library, real) {
  return dialect.carriers.flatMap((carrier) => {
    const all = carrier.operators.flatMap((operator) => operator.names.map((name) => ({ operator, name })));
    // Where a name is listed twice for a role, the first listing counts.
    const isFirst = (one) =>
      all.find(({ name, operator }) => name === one.name && operator.role === one.operator.role) === one;
    return all.filter(isFirst).map(({ operator, name }) => {
      const slots = slotsOf(operator);
      const returnValues = slots.some((slot) => slot !== 'data' && slot !== 'promise')
        ? returnValuesOf(dialect, carrier, operator).map((returnValue) =>
            name === 'catchSome' ? `${library.functionNamed(carrier, 'some')}(${returnValue})` : returnValue,
          )
        : [''];
      const data = slots.includes('data') ? [...DATA, `given.same.${carrier.name}()`, 'new Other()', 'input'] : [''];
      const first = { ok: 'given.value()', err: 'new Other()', combine: '[input]' }[operator.role];
      const ordered = first && data.length > 1 ? [first, ...data] : data;
      const guesses = returnValues
        .slice(0, data.length > 1 ? 3 : Infinity)
        .flatMap((returnValue) => ordered.map((one) => ({ returnValue, data: one })));
      return {
        carrier,
        operator,
        name,
        label: `${carrier.name}.${name}`,
        styles: Object.entries(stylesOf(library, real[carrier.name], carrier, operator, name)),
        guesses:
          operator.role === 'filter' ? [...guesses, { ...guesses[0], error: 'new Old() as Old | Rare' }] : guesses,
      };
    });
  });
}

/** The calls that compile, one for each operator and style, and the operators that have none. */
export function callsOf(dialect, library, real) {
  let left = operatorsOf(dialect, library, real);
  const calls = [];
  for (const size of ROUNDS) {
    const tried = left.flatMap((entry) =>
      entry.guesses
        .splice(0, size)
        .flatMap((guess) => entry.styles.map(([style, spell]) => ({ ...entry, ...guess, entry, guess, style, spell }))),
    );
    if (tried.length === 0) break;
    const functions = tried.map((call) => functionOf(inputType(call.carrier), `return ${write(call)};`));
    const errors = program(library.head(), functions).errors();
    tried.forEach(({ entry }, index) => (entry.refusal = `${functions[index].split('\n')[2]} ${errors[index][0]}`));
    const good = tried.filter((_, index) => errors[index].length === 0);
    calls.push(...good.filter(({ entry, guess }) => good.find((one) => one.entry === entry).guess === guess));
    left = left.filter((entry) => !good.some((one) => one.entry === entry));
  }
  const isLeading = (call) => calls.find(({ entry }) => entry === call.entry) === call;
  return { calls: calls.map((call) => ({ ...call, isLeading: isLeading(call) })), uncalled: left };
}
