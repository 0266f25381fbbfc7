import { describe, expect, it } from 'vitest';
import { summary, workspace } from '../../support/workspace';

const linesOf = (messages) => messages.map(({ line }) => line);

describe("a team's own client", () => {
  const client = {
    signs: ['httpStatus'],
    options: ['hooks.onTrouble'],
    throwing: ['orThrow'],
    query: { name: 'request', types: ['DepotRequest'], mutable: true },
  };
  const reply = { name: 'reply', timing: 'eager', fields: { ok: 'rows', err: 'trouble' }, client, operators: [] };
  const dialects = [{ name: 'depot', exports: ['DepotRequest', 'depot'], carriers: [reply] }];
  const space = workspace({
    'depot.ts': `
      type Answer = { rows: string[] | null; trouble: Error | null; httpStatus: number; region: string };
      export declare class DepotRequest { then: PromiseLike<Answer>['then']; where(key: string): this; orThrow(): this }
      export declare function depot(options?: { hooks?: { onTrouble?(): void } }): DepotRequest;`,
    'file.ts': [
      "import { depot } from './depot';",
      'await depot();',
      'void depot();',
      'export async function data() { const { rows } = await depot(); return rows; }',
      'export async function sign() { const { rows, httpStatus } = await depot(); return [rows, httpStatus]; }',
      'await depot({ hooks: { onTrouble() {} } });',
      "await depot().orThrow().where('a');",
      "export function changed() { const request = depot(); request.where('a'); return request; }",
    ].join('\n'),
  });

  it('is no Result until it is described', () => expect(space.lint('file.ts')).toEqual([]));

  it('is judged like a built-in one', () => {
    const messages = space.lint('file.ts', 'recommended', { settings: { railway: { dialects } } });
    expect(summary(messages)).toEqual(['2 no-unhandled-result', '3 no-unhandled-result', '4 no-ignored-error']);
    expect(messages[1].message).toContain('This request is never sent');
  });
});

describe('a built-in client', () => {
  const space = workspace({
    'file.ts': [
      "import type { SupabaseClient } from '@supabase/supabase-js'; declare const db: SupabaseClient;",
      "await db.from('orders').delete();",
      'await db.auth.signOut();',
      'declare function send(): Promise<{ error: Error | null }>; await send();',
    ].join('\n'),
  });

  it.each([
    [{}, [2, 3, 4]],
    [{ structural: false }, [2, 3]],
    [{ ignore: ['@supabase/supabase-js'] }, [4]],
    [{ ignore: ['@supabase/auth-js'] }, [2, 4]],
  ])('with %j is reported on lines %j', (railway, lines) => {
    expect(linesOf(space.lint('file.ts', 'recommended', { settings: { railway } }))).toEqual(lines);
  });
});

it('takes no type of a package for a Result when its dialect has no carriers', () => {
  const space = workspace({
    'graph.d.ts': 'export function mutate(): Promise<{ data?: string; error?: Error }>;',
    'file.ts': "import { mutate } from './graph';\nawait mutate();",
  });
  const dialects = [{ name: 'graph', packages: ['graph'], exports: ['mutate'], carriers: [] }];
  expect(linesOf(space.lint('file.ts'))).toEqual([2]);
  expect(space.lint('file.ts', 'recommended', { settings: { railway: { dialects } } })).toEqual([]);
});

it('finds the shapes without strictNullChecks', () => {
  const code = [
    'declare function union(): { val: string; err?: never } | { val?: never; err: Error }; union();',
    'declare function pair(): [Error, null] | [null, string]; pair();',
    'declare function record(): Promise<{ error: Error | null }>; record();',
    'declare function flagged(): Promise<{ success: boolean; error?: string }>; flagged();',
    'declare function both(): [Error, string]; both();',
  ].join('\n');
  const messages = workspace({ 'file.ts': code }, { strict: false, strictNullChecks: false }).lint('file.ts');
  expect(linesOf(messages)).toEqual([1, 2, 3, 4]);
});
