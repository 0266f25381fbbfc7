import { describe, expect, it } from 'vitest';
import { builtInDialects } from '../../../src/lib/dialects';
import { parseSettings } from '../../../src/lib/host/settings/parse-settings';
import { dialectProblems, operatorProblems } from './contract';
import { installed } from './installed';
import { streams } from './streams';

/** These cannot be installed, so test/cases/libraries checks them against declarations only. */
const STAND_INS = ['@alt-stack/result', 'skyr', '@thefridge/skyr'];

// Clients are tested in clients.test.ts, and packages that only run callbacks in callers.test.ts.
const withOperators = builtInDialects.filter(({ carriers }) => carriers.some(({ operators }) => operators.length > 0));

it.each(withOperators.filter(({ name }) => !STAND_INS.includes(name)))(
  '$name does what its dialect says',
  async (dialect) => {
    expect(await dialectProblems(dialect, { ...installed[dialect.name], ...streams[dialect.name] })).toEqual([]);
  },
);

it('accepts every built-in dialect as a setting, whole', () => {
  expect(parseSettings({ dialects: builtInDialects })).toEqual({ settings: { dialects: builtInDialects } });
});

describe('the contract', () => {
  const handlers = [{ onFailure: 'value', onSuccess: 'error' }];

  it.each([
    ['neverthrow', { role: 'map', names: ['fmap'] }, 'no such operator'],
    ['neverthrow', { role: 'map', names: ['map'], flattens: true }, 'flattening is true'],
    ['neverthrow', { role: 'map', names: ['map'], awaits: true }, 'awaiting is true'],
    ['neverthrow', { role: 'map', names: ['asyncMap'] }, 'awaiting is false'],
    ['neverthrow', { role: 'map', names: ['map'], catches: true }, 'catching a throw is true'],
    ['neverthrow', { role: 'map', names: ['mapErr'] }, 'not called on its track'],
    ['neverthrow', { role: 'match', names: ['match'], args: ['error', 'value'] }, 'it gives error,value'],
    [
      'neverthrow',
      { role: 'generator', names: ['safeTry'], flattens: true, catches: true },
      'catching a throw is true',
    ],
    ['neverthrow', { role: 'combine', names: ['ok'] }, 'does not combine'],
    ['effect 3', { role: 'filter', names: ['filterOrDie'] }, 'does not filter'],
    ['effect 3', { role: 'flatten', names: ['asVoid'] }, 'does not flatten'],
    ['effect 3', { role: 'match', names: ['matchEffect'], args: handlers }, 'for a success and a failure'],
    ['effect 3', { role: 'fallback', names: ['orDie'], args: [] }, 'does not drop the failure'],
    ['effect 3', { role: 'map', names: ['zipRight'], args: ['data'] }, 'with another Result'],
    [
      'effect 3',
      { role: 'tap-error', names: ['onError'], args: ['result'], flattens: true },
      'callbacks that run on ok',
    ],
    ['@praha/byethrow', { role: 'recover', names: ['orThrough'], awaits: true }, 'the track after err is ok'],
    ['typescript-result', { role: 'ok', names: ['fromAsync'], args: ['promise'], awaits: true }, 'flattening is false'],
    ['@sweet-monads/either', { role: 'flat-map', names: ['chain'] }, 'in the library (curried)'],
  ])('rejects for %s %j', async (name, operator, problem) => {
    const [carrier] = builtInDialects.find((dialect) => dialect.name === name).carriers;
    const real = installed[name][carrier.name];
    const problems = await operatorProblems(real, { ...carrier, operators: [operator] }, operator, operator.names[0]);
    expect(problems.join()).toContain(problem);
  });
});
