import { describe, expect, it } from 'vitest';
import { lint, summary, workspace } from '../../support/workspace';

const withSettings = (railway) => ({ settings: { railway } });

describe('ignore and structural', () => {
  const code = [
    "import { z } from 'zod'; import { charge, order, reserve } from './shop';",
    'type Saved = { ok: true } | { ok: false; error: string }; declare function save(): Saved;',
    "reserve('a');",
    'charge(order);',
    'save();',
    'z.string().safeParse(1);',
  ].join('\n');

  it.each([
    [{}, [3, 4, 5, 6]],
    [{ structural: false }, [3, 4]],
    [{ ignore: ['neverthrow'] }, [5, 6]],
    [{ ignore: ['zod'] }, [3, 4, 5]],
    [{ ignore: ['Saved', 'ResultAsync'] }, [3, 6]],
    [{ ignore: ['Reserved'] }, [4, 5, 6]],
  ])('%j reports lines %j', (settings, expected) => {
    expect(lint(code, 'recommended', withSettings(settings)).map(({ line }) => line)).toEqual(expected);
  });
});

it("gives a team's own dialect every rule, in its own words", () => {
  const dialect = {
    name: 'attempt',
    exports: ['Attempt', 'won', 'lost'],
    carriers: [
      {
        name: 'Attempt',
        timing: 'eager',
        type: { names: ['Attempt'], value: 1, error: 0 },
        operators: [
          { role: 'ok', names: ['won'] },
          { role: 'err', names: ['lost'] },
          { role: 'map', names: ['convert'] },
          { role: 'flat-map', names: ['next'] },
        ],
      },
    ],
  };
  const space = workspace({
    'attempt.ts': `
      export interface Attempt<E, T> { convert<U>(f: (value: T) => U): Attempt<E, U>; next<U>(f: (value: T) => Attempt<E, U>): Attempt<E, U> }
      export declare function won<T>(value: T): Attempt<never, T>;
      export declare function lost<E>(error: E): Attempt<E, never>;`,
    'file.ts':
      "import { lost, won } from './attempt';\nlost('a');\nwon(1);\nexport const a = won(1).convert(() => { throw 1; });",
  });
  const messages = space.lint('file.ts', 'recommended', withSettings({ dialects: [dialect] }));
  expect(space.lint('file.ts')).toEqual([]);
  expect(summary(messages)).toEqual(['2 no-unhandled-result', '4 no-throw-in-map']);
  expect(messages[1].message).toContain('Fail with `lost` instead');
});

const carrier = { name: 'A', timing: 'eager', type: { names: ['A'], value: 0, error: 1 }, operators: [] };
const fields = { ok: 'data', err: 'error' };
const dialects = (change) => ({ dialects: [{ name: 'a', packages: ['a'], carriers: [{ ...carrier, ...change }] }] });

it.each([
  [
    'strict',
    '`settings.railway` must be an object with keys among: dialects, ignore, ignoreFiles, include, structural, typescript.',
  ],
  [[], '`settings.railway` must be an object'],
  [null, '`settings.railway` must be an object'],
  [
    { ignored: [] },
    '`settings.railway.ignored` is not a known key; the keys here are: dialects, ignore, ignoreFiles, include, structural, typescript.',
  ],
  [{ structural: 'no' }, '`settings.railway.structural` must be true or false.'],
  [{ ignore: 'zod' }, '`settings.railway.ignore` must be an array of type or package names.'],
  [{ dialects: [{ name: 'a', packages: ['a'] }] }, '`settings.railway.dialects[0].carriers` is required.'],
  [
    { dialects: [{ name: 'a', carriers: [] }] },
    '`settings.railway.dialects[0]` needs a name in `packages` or `exports`.',
  ],
  [dialects({ timing: 'soon' }), 'carriers[0].timing` must be one of: "eager", "async", "lazy".'],
  [dialects({ type: undefined }), 'carriers[0]` needs `type`, or `variants` and `fields`.'],
  [dialects({ client: {} }), 'carriers[0]` needs `fields` beside `client`.'],
  [dialects({ client: {}, fields, timing: 'lazy' }), 'carriers[0]` needs the `timing` "eager" beside `client`.'],
  [
    dialects({ client: { option: [] }, fields }),
    'client.option` is not a known key; the keys here are: errors, signs,',
  ],
  [dialects({ client: { query: { name: 'a' } }, fields }), 'client.query.types` is required.'],
  [dialects({ operators: [{ role: 'fmap', names: ['a'] }] }), 'operators[0].role` must be one of: "ok", "err",'],
])('reports the wrong setting %j once', (settings, fault) => {
  const messages = lint('export {};', 'strict', withSettings(settings));
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(fault)]);
});
