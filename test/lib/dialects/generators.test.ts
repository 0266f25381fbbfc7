// What each generator runner does with a `try` around a `yield*` that fails.
import { expect, it } from 'vitest';
import { builtInDialects } from '../../../src/lib/dialects';
import { installed } from './installed';

const runners = builtInDialects.flatMap((dialect) =>
  dialect.carriers.flatMap((carrier) => {
    const library = installed[dialect.name]?.[carrier.name];
    const operators = library ? carrier.operators.filter(({ role }) => role === 'generator') : [];
    return operators.flatMap((operator) =>
      operator.names.map((name) => ({ title: `${dialect.name} ${carrier.name}.${name}`, name, operator, library })),
    );
  }),
);

it.each(runners)(
  '$title skips `catch`, and runs `finally` as its dialect says',
  async ({ name, operator, library }) => {
    const holder = library.holders.find((one) => one[name]);
    const reached = [];
    const made = holder[name](function* () {
      try {
        reached.push('try');
        yield* (library.yieldable ?? Object)(library.err('failure'));
      } catch {
        reached.push('catch');
      } finally {
        reached.push('finally');
      }
    });
    const outcome = library.read(await library.run(operator.deferred ? made() : made));
    expect(outcome).toEqual({ err: 'failure' });
    expect(reached).toEqual(operator.abandons ? ['try'] : ['try', 'finally']);
  },
);

it.each(runners.filter(({ operator }) => operator.finalizer))(
  '$title has a finalizer that runs after a failure',
  async ({ operator, library }) => {
    const [holder] = library.holders;
    const reached = [];
    const cleanUp = holder.sync(() => reached.push('clean-up'));
    await library.run(holder[operator.finalizer](library.err('failure'), cleanUp));
    expect(reached).toEqual(['clean-up']);
  },
);
