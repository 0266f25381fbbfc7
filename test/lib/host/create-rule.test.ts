import { expect, it } from 'vitest';
import { lint, summary, workspace } from '../../support/workspace';

it('makes no guesses about any and unresolved imports', () => {
  const code = `
    import { ok, save, type Result } from 'not-installed';
    declare const loose: any;
    declare function load(): Result<number, Missing>;
    save(); load(); loose.save(); nowhere();
    const unread = save();
    export const a = [ok(load()), load().map(() => { throw 1; }), loose.andThen((x) => { if (x) return ok(x); })];
    if (load().isOk) load()._unsafeUnwrap();
    switch (load().error.kind) { case 'a': }`;
  expect(lint(code, 'strict')).toEqual([]);
});

it('works without strictNullChecks', () => {
  const code = `import { cached, log, reserve, type Reserved } from './shop';
    declare function save(): { ok: true } | { ok: false; error: string };
    declare function insert(): { data: object; error: null } | { data: null; error: Error };
    reserve('a');
    save();
    insert();
    if (reserve('a')) log(1);
    export const a = reserve('a').andThen((o) => { if (o.id) return reserve(o.id); });
    const hit = cached('a');
    export function f(maybe?: Reserved) { if (hit || maybe || cached('a') || new Map<1, Reserved>().get(1)) log(1); }`;
  expect(summary(workspace({ 'file.ts': code }, { strict: false }).lint('file.ts'))).toEqual([
    '4 no-unhandled-result',
    '5 no-unhandled-result',
    '6 no-unhandled-result',
    '7 no-misused-result',
    '8 no-missing-else',
  ]);
});

it('follows a change in another file', () => {
  const user =
    "import { reserve } from './shop';\nimport { step } from './step';\nexport const a = reserve('a').map(() => step());";
  const reports = (step) => summary(workspace({ 'user.ts': user, 'step.ts': step }).lint('user.ts', 'strict'));
  expect(reports('export const step = () => 1;')).toEqual([]);
  expect(reports('export const step = () => { throw 1; };')).toEqual(['3 no-throw-in-map']);
  expect(reports("import { err } from 'neverthrow'; export const step = () => err(1);")).toEqual([
    '3 no-nested-result',
  ]);
});

it('reports a set-up error under the main rule, or under another when that is off', () => {
  const settings = { railway: 'strict' };
  const off = { 'railway/no-unhandled-result': 'off' };
  expect(summary(lint('export {};', 'recommended', { settings }))).toEqual(['1 no-unhandled-result']);
  expect(lint('export {};', 'recommended', { settings, rules: off })).toHaveLength(1);
});
