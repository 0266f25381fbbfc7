import { describe, expect, it } from 'vitest';
import { builtInDialects } from '../../../src/lib/dialects';
import { neverthrow } from '../../../src/lib/dialects/neverthrow';
import { parseSettings } from '../../../src/lib/host/settings/parse-settings';
import { faultsOf, faultsOfDialect } from './contract';
import { streams } from './contract-streams';
import { installed } from './installed';

const STAND_INS = ['@alt-stack/result', 'skyr', '@thefridge/skyr'];

it.each(
  builtInDialects.filter(({ name, carriers }) => !STAND_INS.includes(name) && !carriers.some(({ client }) => client)),
)('$name does what its dialect says', async (dialect) => {
  expect(await faultsOfDialect(dialect, { ...installed[dialect.name], ...streams[dialect.name] })).toEqual([]);
});

it('accepts every built-in dialect as a setting, whole', () => {
  expect(parseSettings({ dialects: builtInDialects })).toEqual({ settings: { dialects: builtInDialects } });
});

describe('the contract', () => {
  it.each([
    [{ role: 'map', names: ['fmap'] }, 'no such operator'],
    [{ role: 'map', names: ['map'], flattens: true }, 'flattening is true'],
    [{ role: 'map', names: ['map'], awaits: true }, 'awaiting is true'],
    [{ role: 'map', names: ['asyncMap'] }, 'awaiting is false'],
    [{ role: 'map', names: ['map'], catches: true }, 'catching a throw is true'],
    [{ role: 'map', names: ['mapErr'] }, 'not called on its track'],
    [{ role: 'match', names: ['match'], args: ['error', 'value'] }, 'it gives error,value'],
    [{ role: 'generator', names: ['safeTry'], flattens: true, catches: true }, 'does not catch'],
  ])('rejects %j', async (operator, fault) => {
    const faults = await faultsOf(installed.neverthrow.Result, neverthrow.carriers[0], operator, operator.names[0]);
    expect(faults.join()).toContain(fault);
  });
});
