// urql and the batch calls of the AWS SDK return their failures. Apollo's calls reject.
import type { ApolloClient, TypedDocumentNode } from '@apollo/client';
import { BatchGetItemCommand, BatchWriteItemCommand, type DynamoDBClient } from '@aws-sdk/client-dynamodb';
import type { EventBridge } from '@aws-sdk/client-eventbridge';
import { DeleteObjectCommand, DeleteObjectsCommand, type S3Client } from '@aws-sdk/client-s3';
import type { SQS } from '@aws-sdk/client-sqs';
import type { SupabaseClient } from '@supabase/supabase-js';
import * as React from 'react';
import { useMutation, useQuery, type Client } from 'urql';
import { log } from '../shop';

declare const Rename: TypedDocumentNode<{ renamed: boolean }, Record<string, never>>;

export async function graphql(urql: Client, apollo: ApolloClient) {
  await urql.mutation(Rename, {}); // expect: no-unhandled-result
  void urql.mutation(Rename, {}); // expect: no-unhandled-result
  const { data } = await urql.query(Rename, {}).toPromise(); // expect: no-ignored-error
  log(data);
  urql.query(Rename, {}).subscribe(log);
  await apollo.mutate({ mutation: Rename });
  await apollo.query({ query: Rename });
}

export function Form() {
  const [{ data }] = useQuery({ query: Rename });
  const [{ fetching }, hidden] = useMutation(Rename);
  const [state, shown] = useMutation(Rename);
  const send = async () => {
    await hidden({}); // expect: no-unhandled-result
    await shown({});
  };
  return <button disabled={fetching || !data} onClick={send}>{state.error?.message}</button>;
}

export async function batches(sqs: SQS, table: DynamoDBClient, s3: S3Client, bus: EventBridge) {
  await sqs.sendMessageBatch({ QueueUrl: 'a', Entries: [] }); // expect: no-unhandled-result
  await table.send(new BatchWriteItemCommand({ RequestItems: {} })); // expect: no-unhandled-result
  await s3.send(new DeleteObjectsCommand({ Bucket: 'a', Delete: { Objects: [] } })); // expect: no-unhandled-result
  await bus.putEvents({ Entries: [] }); // expect: no-unhandled-result
  const { Responses } = await table.send(new BatchGetItemCommand({ RequestItems: {} })); // expect: no-ignored-error
  log(Responses);

  await sqs.sendMessage({ QueueUrl: 'a', MessageBody: 'b' });
  await s3.send(new DeleteObjectCommand({ Bucket: 'a', Key: 'b' }));
  const { Entries } = await bus.putEvents({ Entries: [] });
  log(Entries?.filter((entry) => entry.ErrorCode));
}

export async function storage(db: SupabaseClient) {
  await db.storage.throwOnError().from('labels').remove(['a']); // expect: no-unhandled-result
  await db.storage.from('labels').throwOnError().remove(['a']);
}

// A client that a generator has copied into the project.
type Reply<Data> = ({ data: Data; error: undefined } | { data: undefined; error: { detail: string } }) & { response: Response };
declare function listShelves(): Promise<Reply<string[]>>;

export async function generated() {
  const reply = await listShelves(); // expect: no-ignored-error
  const { data, response } = await listShelves();
  if (!response.ok) throw new Error(response.statusText);
  return [reply.data ?? [], data ?? []];
}
