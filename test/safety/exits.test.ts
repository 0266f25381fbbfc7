// The first suggestion sends a failure only where something receives it. Each row has one dropped or ignored Result.
import { describe, expect, it } from 'vitest';
import { program } from '../suggestions/program';

const head = `import { Effect } from 'effect';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type * as TE from 'fp-ts/TaskEither';
import { err, ok, safeTry, type Result } from 'neverthrow';
import createClient from 'openapi-fetch';
import { charge, flag, ids, log, order, reserve, ship, type Reserved } from './shop';
type Saved = { ok: true; value: number } | { ok: false; error: string };
declare function save(): Promise<Saved>;
declare function withLock(work: () => Promise<void>): Promise<void>;
declare function waitUntil(work: Promise<unknown>): void;
declare const job: Effect.Effect<number, 'Busy'>;
declare const task: TE.TaskEither<Error, number>;
type Json<Body> = { content: { 'application/json': Body } };
const api = createClient<{ '/loans': { post: { responses: { 200: Json<{ id: 1 }>; 500: Json<{ why: 1 }> } } } }>();`;

const returning = (body) => `async function f(): Promise<Reserved> { ${body} return ok(order); }`;
const plain = (body) => `async function f() { ${body} }`;
const MATCH = /\.match\(\s[^]*TODO/;
const BRANCH = /\{\s+\/\/ TODO/;

const ROWS = {
  'a finally': [returning("try { log(1); } finally { await ship('a'); }"), MATCH],
  'a catch': [returning("try { log(1); } catch (cause) { log(cause); await ship('a'); }"), MATCH],
  'a failure branch': [returning("const r = reserve('a'); if (r.isErr()) { log(r.error); await ship('a'); }"), MATCH],
  'what follows a success that leaves': [
    returning("const r = reserve('a'); if (r.isOk()) return r; log(r.error); await save();"),
    BRANCH,
  ],
  'a branch that goes on to fail': [plain("if (flag) { await ship('a'); throw new Error('closed'); }"), MATCH],
  'an error callback': [plain("await withLock(async () => {}).catch(async () => { await ship('a'); });"), MATCH],
  'a promise that cannot be awaited': ["function f() { ship('a'); }", /ship\('a'\)\.then\([^]*TODO/],
  'an async Result that cannot be awaited': ['function f() { charge(order); }', MATCH],
  forEach: ['ids.forEach((id) => reserve(id));', MATCH],
  'a timer': ['setTimeout(async () => { await save(); });', BRANCH],
  'a listener that is passed by name': ["async function f() { await save(); } process.on('exit', f);", BRANCH],
  'a function whose promise is dropped': ['void (async () => { await save(); })();', BRANCH],
  'a method whose promise is dropped': [
    'class A { start() { void this.loop(); } async loop() { await save(); } }',
    BRANCH,
  ],
  'a hook': ["function useOrder() { reserve('a'); }", MATCH],
  'a function in a hook': ['function useOrder() { return async () => { await save(); }; }', BRANCH],
  'a try in a function in a hook': [
    'function useOrder() { return async () => { try { await save(); } catch { log(1); } }; }',
    /throw new Error\(result\.error\)/,
  ],
  'a generator of its library': ["log(safeTry(function* () { reserve('a'); return ok(1); }));", /yield\* reserve/],
  'a generator of another library': ["log(Effect.gen(function* () { reserve('a'); }));", MATCH],
  'a lazy value in a finally': [
    'log(Effect.gen(function* () { try { log(1); } finally { job; } }));',
    /yield\* Effect\.match\(job/,
  ],
  'a lazy value in a timer': ['setTimeout(() => { job; });', /void Effect\.runPromise\(Effect\.match\(job/],
  'a lazy function in a timer': ['setTimeout(async () => { task; });', /await task\(\)[^]*TODO/],
  'a lazy value in an async function': [plain('job;'), /await Effect\.runPromise\(job\)/],
  'a try with a catch': [returning("try { await ship('a'); } catch { log(1); }"), /throw result\.error/],
  'a try without a catch': [returning("try { await ship('a'); } finally { log(1); }"), /return err\(result\.error\)/],
  'a return type that takes the error': [returning("await ship('a');"), /return err\(result\.error\)/],
  'a return type that does not': [returning('await save();'), BRANCH],
  "an operator's callback": ["log(reserve('a').map(() => { reserve('b'); }));", MATCH],
  'a callback that its caller awaits': [plain('await withLock(async () => { await save(); });'), /throw new Error/],
  'a caller that notices rejections': ['waitUntil(save());', /\.then\([^]*throw new Error/],
  'anywhere else': [plain("await ship('a');"), /throw result\.error/],
  'a reply whose error can be empty': [
    plain("await api.POST('/loans');"),
    /if \(!result\.response\.ok\)[^]*throw result\.error \|\| new Error/,
  ],
  'a destructured reply of that kind': [
    plain("const { data } = await api.POST('/loans'); log(data);"),
    /\{ data, error, response \}[^]*!response\.ok/,
  ],
  'a guard in a timer': ['setTimeout(async () => { const saved = await save(); if (saved.ok) log(1); });', BRANCH],
  'a guard in a generator': [
    "log(safeTry(async function* () { const r = await ship('a'); if (r.isOk()) log(1); return ok(1); }));",
    /yield\* r;/,
  ],
  'a statement under a directive': [
    '// @ts-expect-error It takes numbers too.\nif (flag) reserve(1);',
    /if \(flag\) \{ const result = reserve\(1\);/,
  ],
};

describe('the first suggestion', () => {
  const functions = Object.values(ROWS).map(([code]) => `{\n${code}\n}`);
  const written = program(head, functions);
  const reports = written.reports('recommended');
  const edited = reports.map(
    ([report], index) => report?.suggestions && written.edited(index, report.suggestions[0].fix).code,
  );
  const after = program(
    head,
    edited.map((code) => code ?? ''),
  );
  const [errors, reportsAfter] = [after.errors(), after.reports('recommended')];

  it.for(Object.keys(ROWS).map((name, index) => [name, index]))('for %s', ([name, index]) => {
    expect(reports[index]).toHaveLength(1);
    expect(edited[index]).toMatch(ROWS[name][1]);
    expect(errors[index]).toEqual([]);
    // An unfinished edit stays visible, and is not offered a second time.
    const left = reportsAfter[index].map(({ ruleId, suggestions = [] }) => [ruleId, suggestions.length]);
    expect(left).toEqual(edited[index].includes('TODO') ? [['railway/no-ignored-error', 0]] : []);
  });
});

it('builds a new failure where only the order of checking makes the old one look assignable', () => {
  const types = `class Ok<T, E> { constructor(readonly value: T) {} isOk(): this is Ok<T, E> { return true; } isErr(): this is Err<T, E> { return false; } }
class Err<T, E> { constructor(readonly error: E) {} isOk(): this is Ok<T, E> { return false; } isErr(): this is Err<T, E> { return true; } }
type Result<T, E> = Ok<T, E> | Err<T, E>;
export function err<T = never, E = Error>(error: E): Err<T, E> { return new Err(error); }
declare function count(): Result<number, Error>;`;
  const written = program(types, [
    "export function label(): Result<string, Error> {\n  count();\n  return new Ok('a');\n}",
  ]);
  const [[{ suggestions }]] = written.reports('recommended');
  const { code } = written.edited(0, suggestions[0].fix);
  expect(code).toContain('if (result.isErr()) return err(result.error);');
  expect(program(types, [code]).errors()).toEqual([[]]);
});
