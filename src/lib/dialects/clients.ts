// Clients that return their failures.
import type { Carrier, Client, Dialect } from './model';

/** It only passes on the types of the others, but is the name that users import, and would `ignore`. */
const SUPABASE = '@supabase/supabase-js';

const replies = (client: Client, err = 'error'): Carrier[] => [
  { name: 'reply', timing: 'eager', fields: { ok: 'data', err }, client, operators: [] },
];

/** A batch call resolves with the entries that have failed. `signs` list the outcome of each entry. */
const batch = (ok: string, err: string, signs: string[] = []): Carrier => ({
  name: 'batch reply',
  timing: 'eager',
  fields: { ok, err },
  client: { signs },
  operators: [],
});

export const clients: readonly Dialect[] = [
  {
    name: 'Supabase database',
    packages: ['@supabase/postgrest-js', SUPABASE],
    carriers: replies({
      signs: ['success', 'status', 'statusText'],
      throwing: ['throwOnError'],
      query: { name: 'query', types: ['PostgrestBuilder'], mutable: true },
    }),
  },
  {
    name: 'Supabase auth',
    packages: ['@supabase/auth-js', '@supabase/gotrue-js', SUPABASE],
    carriers: replies({
      conditionalOptions: ['throwOnError', 'auth.throwOnError'].map((path) => ({ all: [path], unless: ['admin'] })),
    }),
  },
  {
    name: 'Supabase storage',
    packages: ['@supabase/storage-js', SUPABASE],
    carriers: replies({
      throwing: ['throwOnError'],
      resetBy: ['from'],
      query: { name: 'download', types: ['BlobDownloadBuilder', 'StreamDownloadBuilder'] },
    }),
  },
  {
    name: 'Supabase functions',
    packages: ['@supabase/functions-js', SUPABASE],
    carriers: replies({ signs: ['response'] }),
  },
  {
    name: 'better-auth',
    packages: ['better-auth', '@better-fetch/fetch'],
    carriers: replies({ options: ['onError', 'fetchOptions.onError', 'throw', 'fetchOptions.throw'] }),
  },
  { name: 'Resend', packages: ['resend'], carriers: replies({}) },
  {
    name: 'openapi-fetch',
    packages: ['openapi-fetch'],
    carriers: replies({ signs: ['response'], successSign: 'response.ok' }),
  },
  {
    name: 'next-safe-action',
    packages: ['next-safe-action'],
    carriers: replies(
      {
        errors: ['validationErrors', 'bindArgsValidationErrors'],
        options: ['onError', 'onSettled'],
        // An action that has a schema still returns its validation errors when it throws its server errors.
        conditionalOptions: [
          { all: ['throwServerError'], unless: ['inputSchema', 'schema', 'bindArgsSchemas'] },
          { all: ['throwServerError', 'throwValidationErrors'] },
        ],
        state: ['result', 'status', 'hasErrored'],
      },
      'serverError',
    ),
  },
  {
    name: 'RTK Query',
    packages: ['@reduxjs/toolkit'],
    carriers: replies({ throwing: ['unwrap'], state: ['error', 'isError', 'isSuccess', 'status'] }),
  },
  {
    name: 'urql',
    packages: ['@urql/core', 'urql'],
    carriers: replies({ state: ['error'], query: { name: 'operation', types: ['OperationResultSource'] } }),
  },
  {
    name: 'Amazon SQS',
    incidental: true,
    packages: ['@aws-sdk/client-sqs'],
    carriers: [batch('$metadata', 'Failed', ['Successful'])],
  },
  {
    name: 'Amazon DynamoDB',
    incidental: true,
    packages: ['@aws-sdk/client-dynamodb', '@aws-sdk/lib-dynamodb'],
    carriers: [batch('ConsumedCapacity', 'UnprocessedItems'), batch('Responses', 'UnprocessedKeys')],
  },
  {
    name: 'Amazon S3',
    incidental: true,
    packages: ['@aws-sdk/client-s3'],
    carriers: [batch('$metadata', 'Errors', ['Deleted'])],
  },
  {
    name: 'Amazon EventBridge',
    incidental: true,
    packages: ['@aws-sdk/client-eventbridge'],
    carriers: [batch('$metadata', 'FailedEntryCount', ['Entries', 'FailedEntries'])],
  },
  // Its `{ data, error? }` looks like a record, but by default a call rejects and never gives that error.
  { name: 'Apollo Client', packages: ['@apollo/client'], carriers: [] },
];
