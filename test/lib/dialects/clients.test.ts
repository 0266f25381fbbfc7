// What the clients' dialects claim, tried on the real packages. Every request goes to a stand-in for `fetch`.
import { DynamoDB } from '@aws-sdk/client-dynamodb';
import { EventBridge } from '@aws-sdk/client-eventbridge';
import { S3 } from '@aws-sdk/client-s3';
import { SQS } from '@aws-sdk/client-sqs';
import { Client, fetchExchange } from '@urql/core';
import { createClient } from '@supabase/supabase-js';
import { createAuthClient } from 'better-auth/client';
import createApi from 'openapi-fetch';
import { Resend } from 'resend';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { clients } from '../../../src/lib/dialects/clients';

const url = 'http://shop.invalid';
const refuse = vi.fn(async () => Response.json({ message: 'refused' }, { status: 400 }));
beforeEach(() => void vi.stubGlobal('fetch', refuse.mockClear()));
afterEach(() => void vi.unstubAllGlobals());

const supabase = (auth = {}) =>
  createClient(url, 'key', {
    auth: { persistSession: false, autoRefreshToken: false, ...auth },
    global: { fetch: refuse },
    realtime: { transport: class {} },
  });
const betterAuth = (fetchOptions = {}) =>
  createAuthClient({ baseURL: url, fetchOptions: { customFetchImpl: refuse, ...fetchOptions } });
const tick = () => new Promise((resolve) => setImmediate(resolve));

it.each([
  ['Supabase database', () => supabase().from('orders').delete()],
  ['Supabase database', () => supabase().rpc('close')],
  ['Supabase auth', () => supabase().auth.resetPasswordForEmail('a@example.com')],
  ['Supabase storage', () => supabase().storage.from('labels').remove(['a'])],
  ['Supabase functions', () => supabase().functions.invoke('ship')],
  ['better-auth', () => betterAuth().signOut()],
  ['Resend', () => new Resend('key').emails.send({ from: 'a', to: 'b', subject: 'c', text: 'd' })],
  ['urql', () => new Client({ url, exchanges: [fetchExchange], fetch: refuse }).mutation('mutation { pay }', {})],
  ['openapi-fetch', () => createApi({ baseUrl: url, fetch: refuse }).POST('/orders')],
])('%s returns its failure, with the signs that its dialect lists', async (name, call) => {
  const [{ fields, client }] = clients.find((dialect) => dialect.name === name).carriers;
  const reply = await call();
  expect(reply[fields.err]).toBeTruthy();
  expect(Object.keys(reply)).toEqual(expect.arrayContaining(client.signs ?? []));
});

describe('Supabase', () => {
  it.each([
    ['query', () => supabase().from('orders').delete()],
    ['download', () => supabase().storage.from('labels').download('a')],
  ])('sends a %s only when it is awaited', async (_, make) => {
    const request = make();
    await tick();
    expect(refuse).not.toHaveBeenCalled();
    await request;
    expect(refuse).toHaveBeenCalledOnce();
  });

  it('forgets throwOnError when a bucket is chosen afterwards', async () => {
    const { error } = await supabase().storage.throwOnError().from('labels').remove(['a']);
    expect(error.message).toBe('refused');
  });

  it('changes the query that a filter is called on', async () => {
    const query = supabase().from('orders').delete();
    query.eq('id', 1);
    await query;
    expect(String(refuse.mock.calls[0][0])).toContain('id=eq.1');
  });

  it.each([
    ['a query', () => supabase().from('orders').delete().throwOnError()],
    ['storage', () => supabase().storage.from('labels').throwOnError().remove(['a'])],
    ['auth', () => supabase({ throwOnError: true }).auth.resetPasswordForEmail('a@example.com')],
  ])('rejects from %s after throwOnError', (_, call) => expect(Promise.resolve(call())).rejects.toThrow('refused'));
});

describe('better-auth', () => {
  const ways = [
    ['the second argument', (options) => betterAuth().signOut({}, options)],
    ['fetchOptions', (fetchOptions) => betterAuth().signOut({ fetchOptions })],
    ['the client', (options) => betterAuth(options).signOut()],
  ];

  it.each(ways)('gives the failure to an onError in %s', async (_, call) => {
    const onError = vi.fn();
    await call({ onError });
    expect(onError.mock.calls[0][0].error.message).toBe('refused');
  });

  it.each(ways)('rejects after a throw option in %s', (_, call) => expect(call({ throw: true })).rejects.toThrow());
});

describe('next-safe-action', async () => {
  const { createSafeActionClient } = await import('next-safe-action');
  const actions = createSafeActionClient({ handleServerError: ({ message }) => message });
  const failing = (options) => actions.action(() => Promise.reject(new Error('refused')), options)();

  it('returns its failure', () => expect(failing()).resolves.toEqual({ serverError: 'refused' }));

  it('rejects after throwServerError', () => expect(failing({ throwServerError: true })).rejects.toBeTruthy());

  it.each(['onError', 'onSettled'])('gives the failure to %s', async (option) => {
    const handler = vi.fn();
    await failing({ [option]: handler });
    expect(JSON.stringify(handler.mock.calls)).toContain('refused');
  });
});

describe('the AWS SDK', () => {
  const answering = (body) => ({
    region: 'a',
    credentials: { accessKeyId: 'a', secretAccessKey: 'b' },
    requestHandler: { handle: async () => ({ response: { statusCode: 200, headers: {}, body: Buffer.from(body) } }) },
  });
  const json = (value) => answering(JSON.stringify(value));

  it.each([
    [
      'Amazon SQS',
      0,
      () =>
        new SQS({ ...json({ Failed: [{ Id: '1' }] }), endpoint: url }).deleteMessageBatch({
          QueueUrl: url,
          Entries: [],
        }),
    ],
    [
      'Amazon DynamoDB',
      0,
      () => new DynamoDB(json({ UnprocessedItems: { a: [] } })).batchWriteItem({ RequestItems: {} }),
    ],
    ['Amazon DynamoDB', 1, () => new DynamoDB(json({ UnprocessedKeys: { a: {} } })).batchGetItem({ RequestItems: {} })],
    ['Amazon EventBridge', 0, () => new EventBridge(json({ FailedEntryCount: 1 })).putEvents({ Entries: [] })],
    [
      'Amazon S3',
      0,
      () =>
        new S3(answering('<DeleteResult><Error><Key>a</Key></Error></DeleteResult>')).deleteObjects({
          Bucket: 'labels',
          Delete: { Objects: [] },
        }),
    ],
  ])('%s resolves with the failed entries of a batch (%i)', async (name, index, call) => {
    const { fields } = clients.find((dialect) => dialect.name === name).carriers[index];
    expect((await call())[fields.err]).toBeTruthy();
  });
});
