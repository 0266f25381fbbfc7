// Home-made Results and real clients. Each declares `save`, which fails with "refused" when `world.fails` is set.

const REFUSED = 'new Error("refused")';

/** `tests` is the condition for a success of the variable `saved`, and `takes` is a pattern that takes only its value. */
const homeMade = (name, type, success, failure, { tests, takes, types = '', isAsyncOnly = false }) => ({
  name,
  tests,
  takes,
  head: `${types}
type Saved = ${type};
${isAsyncOnly ? '' : `function saveNow(): Saved {\n  return world.fails ? ${failure} : ${success};\n}`}
async function save(): Promise<Saved> {
  return world.fails ? ${failure} : ${success};
}
const succeed = (): Saved => (${success});`,
  hasSyncForm: !isAsyncOnly,
});

const client = (name, imports, call, takes = '{ data }') => ({
  name,
  tests: '!saved.error',
  takes,
  head: `${imports}
const url = 'http://shop.invalid';
const save = () => ${call};
type Saved = Awaited<ReturnType<typeof save>>;
const succeed = async (): Promise<Saved> => ((world.fails = false), await save());`,
});

const SUPABASE = `import { createClient } from '@supabase/supabase-js';
const supabase = () =>
  createClient(url, 'key', {
    auth: { persistSession: false, autoRefreshToken: false },
    realtime: { transport: class {} as never },
  });`;

export const shapes = [
  homeMade(
    'a union with a flag',
    '{ ok: true; value: number } | { ok: false; error: Error }',
    '{ ok: true, value: 1 }',
    `{ ok: false, error: ${REFUSED} }`,
    { tests: 'saved.ok' },
  ),
  homeMade(
    'a union with a flag and a message',
    '{ success: true; data: number } | { success: false; error: string }',
    '{ success: true, data: 1 }',
    '{ success: false, error: "refused" }',
    { tests: 'saved.success' },
  ),
  homeMade(
    'a union with a tag and several failures',
    '{ type: "ok"; value: number } | { type: "not-found" } | { type: "failed"; error: Error }',
    '{ type: "ok", value: 1 }',
    `{ type: "failed", error: ${REFUSED} }`,
    { tests: 'saved.type === "ok"' },
  ),
  homeMade(
    'a union with an enum tag',
    '{ kind: Kind.Ok; value: number } | { kind: Kind.Err; error: Error }',
    '{ kind: Kind.Ok, value: 1 }',
    `{ kind: Kind.Err, error: ${REFUSED} }`,
    { tests: 'saved.kind === Kind.Ok', types: 'enum Kind { Ok, Err }' },
  ),
  homeMade(
    'a union with an error in one member',
    '{ id: number } | { error: string }',
    '{ id: 1 }',
    '{ error: "refused" }',
    { tests: '!("error" in saved)' },
  ),
  homeMade(
    'a union with a null error',
    '{ data: number; error: null } | { data: null; error: Error }',
    '{ data: 1, error: null }',
    `{ data: null, error: ${REFUSED} }`,
    { tests: '!saved.error', takes: '{ data }' },
  ),
  homeMade('classes with guards', 'Ok | Err', 'new Ok(1)', `new Err(${REFUSED})`, {
    tests: 'saved.isOk()',
    types: `class Ok {
  constructor(readonly value: number) {}
  isOk(): this is Ok { return true; }
  isErr(): this is Err { return false; }
}
class Err {
  constructor(readonly error: Error) {}
  isOk(): this is Ok { return false; }
  isErr(): this is Err { return true; }
}`,
  }),
  homeMade('a pair with the error first', '[Error, null] | [null, number]', '[null, 1]', `[${REFUSED}, null]`, {
    tests: '!saved[0]',
    takes: '[, data]',
  }),
  homeMade('a pair with the error last', '[null, Error] | [number, null]', '[1, null]', `[null, ${REFUSED}]`, {
    tests: '!saved[1]',
    takes: '[data]',
  }),
  homeMade('a record with an error', '{ error: Error | null }', '{ error: null }', `{ error: ${REFUSED} }`, {
    tests: '!saved.error',
    isAsyncOnly: true,
  }),
  homeMade(
    'a record with a flag',
    '{ success: boolean; settings?: number; error?: string }',
    '{ success: true, settings: 1 }',
    '{ success: false, error: "refused" }',
    { tests: 'saved.success', isAsyncOnly: true },
  ),
  homeMade('a value or an Error', 'number | Error', '1', REFUSED, { tests: '!(saved instanceof Error)' }),
  homeMade('one class with a flag', 'Outcome', 'new Outcome()', `new Outcome(${REFUSED})`, {
    tests: '!saved.isFailure',
    types: `class Outcome {
  readonly isFailure: boolean;
  constructor(private readonly cause?: Error) { this.isFailure = !!cause; }
  getError() { return this.cause; }
}`,
  }),
  homeMade(
    'a generated client',
    '({ data: number; error: undefined } | { data: undefined; error: { detail: string } }) & { response: Response }',
    '{ data: 1, error: undefined, response: new Response() }',
    '{ data: undefined, error: { detail: "refused" }, response: new Response() }',
    { tests: '!saved.error', takes: '{ data }' },
  ),
  client(
    'urql',
    "import { Client, fetchExchange } from '@urql/core';\nconst answer = async () => Response.json(world.fails ? { errors: [{ message: 'refused' }] } : { data: {} });",
    "new Client({ url, exchanges: [fetchExchange], fetch: answer }).mutation('mutation { pay }', {}).toPromise()",
  ),
  {
    ...client(
      'an SQS batch',
      `import { SQS } from '@aws-sdk/client-sqs';
const reply = () => JSON.stringify({ Successful: [], Failed: world.fails ? [{ Id: '1', Code: 'refused', SenderFault: true }] : [] });
const requestHandler = { handle: async () => ({ response: { statusCode: 200, headers: {}, body: Buffer.from(reply()) } }) };`,
      "new SQS({ endpoint: url, region: 'a', credentials: { accessKeyId: 'a', secretAccessKey: 'b' }, requestHandler }).deleteMessageBatch({ QueueUrl: url, Entries: [] })",
      '',
    ),
    tests: '!saved.Failed?.length',
  },
  client('a Supabase query', SUPABASE, "supabase().from('orders').delete()"),
  client('Supabase auth', SUPABASE, "supabase().auth.resetPasswordForEmail('a@example.com')"),
  client('Supabase storage', SUPABASE, "supabase().storage.from('labels').remove(['a'])"),
  client(
    'better-auth',
    "import { createAuthClient } from 'better-auth/client';",
    'createAuthClient({ baseURL: url, fetchOptions: { customFetchImpl: fetch } }).signOut()',
  ),
  client(
    'Resend',
    "import { Resend } from 'resend';",
    "new Resend('key').emails.send({ from: 'a', to: 'b', subject: 'c', text: url })",
  ),
  client(
    'openapi-fetch',
    `import createApi from 'openapi-fetch';
type Json<Body> = { content: { 'application/json': Body } };
type Paths = { '/orders': { post: { responses: { 200: Json<{ id: number }>; 400: Json<{ message: string }> } } } };`,
    "createApi<Paths>({ baseUrl: url }).POST('/orders')",
  ),
  {
    ...client(
      'next-safe-action',
      `import { createSafeActionClient } from 'next-safe-action';
const action = createSafeActionClient({ handleServerError: ({ message }) => message }).action(async () => {
  if (world.fails) throw ${REFUSED};
  return url;
});`,
      'action()',
    ),
    tests: '!saved.serverError',
  },
  client(
    'RTK Query',
    `import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: 'http://shop.invalid' }),
  endpoints: (build) => ({ cancel: build.mutation<object, string>({ query: () => 'cancel' }) }),
});
const store = configureStore({ reducer: { api: api.reducer }, middleware: (all) => all().concat(api.middleware) });`,
    'store.dispatch(api.endpoints.cancel.initiate(url))',
  ),
];
