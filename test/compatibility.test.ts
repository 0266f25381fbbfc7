// What versions 0.1.0 to 0.3.0 published. Later versions may add to it, and nothing here may be changed or taken out.
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as plugin from '../src';
import * as result from '../src/result';
import { summary, workspace } from './support/workspace';

const RECOMMENDED = {
  'exhaustive-error-switch': 'error',
  'no-ignored-error': 'warn',
  'no-missing-else': 'error',
  'no-misused-result': 'error',
  'no-nested-result': 'error',
  'no-throw-in-map': 'error',
  'no-unhandled-result': 'error',
  'prefer-match': 'warn',
};
const STRICT = {
  ...RECOMMENDED,
  'exhaustive-error-switch': ['error', { allowCatchAll: false, checkIfChains: true, checkLookups: true }],
  'no-throw-in-map': ['error', { allowDefects: false, followCalls: true }],
  'no-throw-in-result-function': 'error',
  'no-unhandled-result': ['error', { allowVoid: false, readCallees: false, readOnEveryPath: true }],
  'no-ignored-error': [
    'error',
    { checkBareExits: true, checkEmptyValues: true, checkOwnFunctions: true, checkSync: true, readCallees: false },
  ],
  'no-unsafe-unwrap': 'error',
  'no-untyped-error': 'error',
  'prefer-match': ['error', { allowLonger: true }],
  'prefer-try-wrapper': 'error',
};
const OFF = Object.fromEntries(Object.keys(STRICT).map((name) => [name, 'off']));

/** A mistake for each rule. */
const MISTAKES = {
  'exhaustive-error-switch': "switch (error._tag) { case 'SoldOut': }",
  'no-ignored-error': "if ((await ship('a')).isOk()) log();",
  'no-missing-else': "log(reserve('a').andThen((order) => { if (flag) return ok(order); }));",
  'no-misused-result': "if (reserve('a')) log();",
  'no-nested-result': "log(reserve('a').map(() => reserve('b')));",
  'no-throw-in-map': "log(reserve('a').map(() => { throw error; }));",
  'no-throw-in-result-function': 'export function pay(): Reserved { if (flag) throw error; return ok(order); }',
  'no-unhandled-result': "reserve('a');",
  'no-unsafe-unwrap': "log(reserve('a')._unsafeUnwrap());",
  'no-untyped-error': 'export declare function load(): Result<number, unknown>;',
  'prefer-match': 'log(outcome.isOk() ? outcome.value : outcome.error);',
  'prefer-try-wrapper': 'log(fromPromise(upload(requirePositive(order).id), () => error));',
};

/** Each option, a value that is not its default, code on which that matters, and whether the default reports it. */
const OPTIONS = [
  [
    'exhaustive-error-switch',
    { allowCatchAll: false },
    "switch (error._tag) { case 'SoldOut': break; default: log(); }",
    false,
  ],
  [
    'exhaustive-error-switch',
    { checkIfChains: true },
    "if (error._tag === 'SoldOut') log(); else if (error._tag === 'Offline') log();",
    false,
  ],
  ['no-throw-in-map', { followCalls: true }, "log(reserve('a').map((one) => requirePositive(one)));", false],
  [
    'exhaustive-error-switch',
    { allowCatchAll: false, checkLookups: true },
    'const codes: Record<string, number> = { SoldOut: 409 }; log(codes[error._tag] ?? 500);',
    false,
  ],
  [
    'no-throw-in-map',
    { allowDefects: false },
    "import { Effect } from 'effect'; log(Effect.sync(() => { throw new RangeError(); }));",
    false,
  ],
  [
    'no-ignored-error',
    { checkEmptyValues: true },
    "export async function list() { const r = await ship('a'); if (r.isErr()) return []; return [r.value]; }",
    false,
  ],
  ['no-unhandled-result', { allow: ['reserve'] }, "reserve('a');", true],
  ['no-unhandled-result', { allowVoid: false }, "void reserve('a');", false],
  [
    'no-unhandled-result',
    { readOnEveryPath: true },
    "export function f() { const r = reserve('a'); if (flag) log(r); }",
    false,
  ],
  ['no-unhandled-result', { readCallees: false }, 'const sure = (): Reserved => ok(order); sure();', false],
  ['no-ignored-error', { allow: ['ship'] }, "if ((await ship('a')).isOk()) log();", true],
  ['no-ignored-error', { checkSync: true }, "if (reserve('a').isOk()) log();", false],
  ['no-ignored-error', { checkBareExits: true }, "for (;;) { if ((await ship('a')).isErr()) break; log(); }", false],
  [
    'no-ignored-error',
    { checkOwnFunctions: true },
    'declare const own: () => Promise<{ data: 1; error: null } | { data: null; error: Error }>; log((await own()).data);',
    false,
  ],
  [
    'no-ignored-error',
    { readCallees: false },
    'const sure = async (): Promise<Reserved> => ok(order); if ((await sure()).isOk()) log();',
    false,
  ],
  [
    'prefer-match',
    { allowLonger: true },
    'if (outcome.isOk()) {\n log(); log(outcome.value);\n} else log(outcome.error);',
    false,
  ],
];

const ROLES = `ok err is-ok is-err map map-error flat-map recover tap tap-error filter flatten match unwrap unwrap-error
  fallback convert try generator combine run die`.split(/\s+/);

/** Every key of a dialect, with every value that it listed. */
const DIALECT = {
  name: 'attempt',
  packages: ['@acme/attempt'],
  exports: ['Won', 'Lost', 'won', 'lost'],
  majors: [1],
  foreign: ['Waiting'],
  pipeModule: 'function',
  uncaught: { except: ['safely'], metBy: ['sandbox'] },
  callers: [
    { callee: { name: 'consume', argument: 1 }, harm: 'the message is acknowledged' },
    { option: 'run', beside: 'onDone', unlessEscapes: true, harm: 'the task counts as done' },
    {
      callee: { name: 'atomically', argument: 0, owner: 'Store' },
      evenIfRead: true,
      writes: ['put'],
      harm: 'it commits',
    },
  ],
  testFunctions: ['check'],
  carriers: [
    {
      name: 'Attempt',
      timing: 'eager',
      modules: ['attempt'],
      variants: { ok: 'Won', err: 'Lost' },
      fields: { ok: 'prize', err: 'reason' },
      tag: { field: 'state', ok: 'won', err: 'lost' },
      style: 'data-first',
      operators: [
        { role: 'ok', names: ['won'] },
        { role: 'err', names: ['lost'] },
        { role: 'map', names: ['convert'] },
        { role: 'match', names: ['either'], args: [{ won: 'value', lost: 'error' }] },
      ],
    },
    {
      name: 'Later',
      timing: 'async',
      type: { names: ['Later'], value: 0, error: 1, track: { position: 2, ok: 'won', err: 'lost' } },
      thenables: ['Soon'],
      style: 'method',
      handle: true,
      operators: ROLES.map((role) => ({ role, names: [`later-${role}`] })),
    },
    {
      name: 'Plan',
      timing: 'lazy',
      type: { names: ['Plan'], value: 1, error: 0 },
      style: 'pipe',
      dataLast: true,
      entry: { module: 'plan', namespace: 'Plan' },
      statics: ['PlanConstructor'],
      exact: true,
      wholeFailure: true,
      fixedError: true,
      panics: true,
      operators: [
        { role: 'recover', names: ['rescue'], args: ['data', { '*': 'error' }], partial: true, flattens: true },
        { role: 'convert', names: ['toPair'], errorIndex: 0 },
        { role: 'flat-map', names: ['chainAll'], functionOnly: true, variadic: true, omitsErrorType: true },
        { role: 'try', names: ['adopt'], args: ['promise', 'mapper'], instead: 'guard' },
        { role: 'try', names: ['guard'], args: ['body'], awaits: true, catches: true, deferred: true },
        { role: 'tap', names: ['peek'], args: ['value'], catches: 'sync' },
        { role: 'tap', names: ['peekLater'], catches: 'async' },
        { role: 'tap', names: ['peekNow'], catches: false },
        { role: 'map', names: ['then'], flatTwin: 'next', flattensPromised: true, catchesUnless: 'unsafe' },
        { role: 'recover', names: ['rescueAll'], givesCause: true },
        { role: 'generator', names: ['steps'], abandons: true, finalizer: 'lastly', yieldsThrough: 'take' },
        ...['result', 'value', 'handle'].map((gives) => ({ role: 'run', names: [`start-${gives}`], gives })),
      ],
    },
    {
      name: 'reply',
      timing: 'eager',
      fields: { ok: 'rows', err: 'trouble' },
      client: {
        errors: ['complaints'],
        signs: ['httpStatus'],
        options: ['hooks.onTrouble'],
        conditionalOptions: [{ all: ['loud'], unless: ['quiet'] }],
        throwing: ['orThrow'],
        state: ['failed'],
        query: { name: 'request', types: ['Request'], mutable: true },
      },
      operators: [],
    },
  ],
};

/** Settings, and which of the four dropped Results in `settings.ts` they report. */
const SETTINGS = [
  [{}, ['reserve', 'save']],
  [{ structural: false }, ['reserve']],
  [{ typescript: 'typescript' }, ['reserve', 'save']],
  [{ ignore: ['neverthrow'] }, ['save']],
  [{ ignore: ['Saved'] }, ['reserve']],
  [{ dialects: [DIALECT] }, ['reserve', 'save', 'attempt', 'plan']],
];

const PRELUDE = `import { fromPromise, ok, type Result } from 'neverthrow';
import { flag, log, order, requirePositive, reserve, ship, upload, type Reserved, type ShopError } from './shop';
declare const error: ShopError, outcome: Reserved;
`;

const space = workspace({
  ...Object.fromEntries(Object.entries(MISTAKES).map(([rule, code]) => [`${rule}.ts`, PRELUDE + code])),
  ...Object.fromEntries(OPTIONS.map(([, , code], index) => [`option-${index}.ts`, PRELUDE + code])),
  'attempt.ts': `export interface Won<T> { state: 'won'; prize: T }
    export interface Lost<E> { state: 'lost'; reason: E }
    export interface Plan<E, T> { start(): Won<T> | Lost<E> }
    export declare function won<T>(prize: T): Won<T>;
    export declare function lost<E>(reason: E): Lost<E>;
    export declare function attempt(): Won<number> | Lost<string>;
    export declare function plan(): Plan<string, number>;`,
  'settings.ts': `import { attempt, plan } from './attempt'; import { reserve } from './shop';
    type Saved = { ok: true } | { ok: false; error: string }; declare function save(): Saved;
    reserve('a');
    save();
    attempt();
    plan();`,
  'plugin-types.ts': `import railway, { configs, meta, rules } from '../../src';
    import type { Argument, Caller, Carrier, Dialect, FlatPreset, LegacyPreset, Operator, OxlintPreset, Presets, Role, RuleModule, Settings, Slot } from '../../src';
    const dialect: Dialect = ${JSON.stringify(DIALECT)};
    export const settings: Settings = { dialects: [dialect], ignore: ['zod'], structural: false };
    export const forOxlint: OxlintPreset = configs['oxlint-strict'];
    export const callers: readonly Caller[] | undefined = dialect.callers;
    export const parts: [Carrier, Operator, Role, Slot, Argument] = [dialect.carriers[0], dialect.carriers[0].operators[0], 'map', 'value', { ok: 'value' }];
    export const values: [Presets, FlatPreset, LegacyPreset, RuleModule, string] = [configs, railway.configs.strict, configs['legacy-strict'], rules['prefer-match'], meta.version];`,
  'result-types.ts': `import { AsyncResult, Err, Ok, TaggedError, all, allAsync, err, gen, isErr, isOk, ok, tryOrElse, tryOrElseAsync, type Result } from '../../src/result';
    declare const r: Result<number, 'a'>, later: AsyncResult<string, 'b'>, thrown: unknown;
    export class Missing extends TaggedError { readonly _tag = 'Missing'; }
    export const made: [Ok<void>, Ok<number>, Err<'a'>, Err<unknown>] = [ok(), new Ok(1), new Err('a'), err(thrown)];
    const built = err({ kind: 'Invalid', issues: ['empty'] });
    export const literal: Err<{ readonly kind: 'Invalid'; readonly issues: readonly ['empty'] }> = built;
    export const generic = <T, E, F>(error: E, f: (error: E) => F): Result<T, F> => err<E>(error).mapErr(f);
    export const narrowed: (number | 'a')[] = [r.isOk() ? r.value : r.error, isErr(r) ? r.error : r.value, isOk(r) ? r.value : r.error];
    export const chained: Result<string | null, never> = r.map(String).flatMap((text) => ok(text)).mapErr(() => 'c').filterOrFail(Boolean, () => 'd').orElse(() => ok(null));
    export const awaited: AsyncResult<number, 'b' | 'a'> = later.map(async (text) => text.length).flatMap(() => r.toAsync());
    export const left: [string | null, number | null, Promise<string | null>] = [r.match({ ok: String, err: () => null }), r.unwrapOr(null), later.unwrapOr(null)];
    export const caught: [Result<number, 'bad'>, AsyncResult<number, unknown>] = [tryOrElse(() => 'bad', () => 1), tryOrElseAsync((error) => error, async () => 1)];
    export const joined: [Result<[number, number], 'a'>, AsyncResult<[number, string], 'a' | 'b'>] = [all([r, r]), all([r, later])];
    export const joinedLater: AsyncResult<[number, string], 'a' | 'b'> = allAsync([r, later]);
    export const run: [Result<number, 'a'>, AsyncResult<string, 'b'>] = [gen(function* () { return ok(yield* r); }), gen(async function* () { return ok(yield* later); })];`,
});

const only = (rule, ...options) => ({ rules: { [`railway/${rule}`]: ['error', ...options] } });

describe('the released plugin', () => {
  it.each(Object.keys(MISTAKES))('has the rule %s', (rule) => {
    expect(summary(space.lint(`${rule}.ts`, only(rule)))).toEqual([`4 ${rule}`]);
  });

  it.each(OPTIONS.map((option, index) => [...option, index]))(
    'has the option of %s %j',
    (rule, option, _, isReported, index) => {
      const count = (...options) => space.lint(`option-${index}.ts`, only(rule, ...options)).length;
      expect([count(), count(option)]).toEqual(isReported ? [1, 0] : [0, 1]);
    },
  );

  it.each([
    ['recommended', RECOMMENDED],
    ['strict', STRICT],
    ['disable-type-checked', OFF],
    ['legacy-recommended', RECOMMENDED],
    ['legacy-strict', STRICT],
    ['oxlint-recommended', RECOMMENDED],
    ['oxlint-strict', STRICT],
  ])('has the preset %s', (name, rules) => {
    const preset = plugin.configs[name];
    if (name.startsWith('oxlint')) expect(preset.jsPlugins).toEqual(['eslint-plugin-railway']);
    else expect(preset.plugins).toEqual(name.startsWith('legacy') ? ['railway'] : { railway: plugin.default });
    for (const [rule, setting] of Object.entries(rules)) {
      const [severity, options = {}] = [preset.rules[`railway/${rule}`]].flat();
      const [oldSeverity, oldOptions = {}] = [setting].flat();
      expect({ rule, severity, options }).toMatchObject({ rule, severity: oldSeverity, options: oldOptions });
    }
  });

  it.each(SETTINGS.map(([railway, calls]) => [Object.keys(railway).join(), railway, calls]))(
    'has the setting "%s"',
    (_, railway, calls) => {
      const messages = space.lint('settings.ts', only('no-unhandled-result'), { settings: { railway } });
      expect(messages.map(({ line }) => ['reserve', 'save', 'attempt', 'plan'][line - 3])).toEqual(calls);
    },
  );

  it('has its exports and entry points', () => {
    const { meta, rules, configs } = plugin;
    expect(plugin.default).toMatchObject({ meta, rules, configs });
    expect(meta).toMatchObject({ name: 'eslint-plugin-railway', namespace: 'railway', version: expect.any(String) });
    expect(space.typeErrors('plugin-types.ts')).toEqual([]);

    const { exports, files } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    const both = { import: expect.anything(), require: expect.anything() };
    expect(exports).toMatchObject({ '.': both, './result': both, './package.json': './package.json' });
    expect(exports['./oxlint/*.json']).toBe('./dist/oxlint/*.json');
    expect(files).toContain('src/result');
  });
});

describe('the released Result', () => {
  const { AsyncResult, Err, Ok, TaggedError, all, err, gen, isErr, isOk, ok, tryOrElse, tryOrElseAsync } = result;

  it('has its types', () => expect(space.typeErrors('result-types.ts')).toEqual([]));

  it('has its constructors and guards', () => {
    expect([ok(1), err('a')]).toStrictEqual([new Ok(1), new Err('a')]);
    expect([{ ...ok(1) }, { ...err('a') }]).toEqual([
      { _tag: 'Ok', value: 1 },
      { _tag: 'Err', error: 'a' },
    ]);
    expect([isOk(ok(1)), isErr(ok(1)), err('a').isOk(), err('a').isErr()]).toEqual([true, false, false, true]);
    expect(new (class Missing extends TaggedError {})('key').name).toBe('Missing');
  });

  it.each([
    ['map', ok(1), [(n) => n + 1], ok(2)],
    ['mapErr', err(1), [String], err('1')],
    ['flatMap', ok(1), [err], err(1)],
    ['orElse', err(1), [ok], ok(1)],
    ['filterOrFail', ok(0), [Boolean, String], err('0')],
    ['toAsync', ok(1), [], ok(1)],
    ['match', err(1), [{ ok: Number, err: String }], '1'],
    ['unwrapOr', err(1), [2], 2],
  ])('has %s, sync and async', async (name, input, args, outcome) => {
    expect(await input[name](...args)).toEqual(outcome);
    expect(await new AsyncResult(Promise.resolve(input))[name](...args)).toEqual(outcome);
  });

  it('has its wrappers, `all` and `gen`', async () => {
    expect(
      tryOrElse(
        () => 'bad',
        () => JSON.parse('{'),
      ),
    ).toEqual(err('bad'));
    expect(await tryOrElseAsync(String, () => Promise.reject(1))).toEqual(err('1'));
    expect(await result.allAsync([ok(1), Promise.resolve(ok(2))])).toEqual(ok([1, 2]));
    expect(all([ok(1), ok(2)])).toEqual(ok([1, 2]));
    expect(await all([ok(1), ok(2).toAsync()]).map(async (values) => values.length)).toEqual(ok(2));
    expect(
      gen(function* () {
        return ok(yield* err('a'));
      }),
    ).toEqual(err('a'));
    expect(
      await gen(async function* () {
        return ok(yield* ok(1).toAsync());
      }),
    ).toEqual(ok(1));
  });
});
