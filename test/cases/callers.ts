// Callers that notice a rejection, and take a returned failure for a success.
import { MutationObserver, QueryClient, type MutationObserverOptions } from '@tanstack/query-core';
import { Worker, Worker as Consumer, type Job } from 'bullmq';
import { Effect } from 'effect';
import type { Either } from 'fp-ts/Either';
import { ResultAsync, err, ok } from 'neverthrow';
import { Offline, charge, ids, log, order, ship, upload } from './shop';

type Text<T> = string | ((value: T) => string);
declare const context: { waitUntil(work: Promise<unknown>): void };
declare const toast: {
  promise<T>(work: Promise<T> | (() => Promise<T>), texts: { success?: Text<T>; error?: Text<Error> }): { unwrap(): Promise<T> };
};
declare function track(work: PromiseLike<any>): void;
declare function within<T>(limit: number, work: Promise<T>): Promise<T>;
declare function loosely(work: Promise<any>): Promise<any>;
declare function either(): Promise<Either<string, number>>;
declare function insert(): Promise<{ data: object; error: null } | { data: null; error: Error }>;
async function inspect(work: Promise<{ isErr(): boolean }>) {
  const outcome = await work;
  if (outcome.isErr()) log(outcome);
}

export async function parameters() {
  context.waitUntil(ship('a')); // expect: no-unhandled-result
  context.waitUntil(either()); // expect: no-unhandled-result
  context.waitUntil(insert()); // expect: no-unhandled-result
  context.waitUntil(ship('a').catch(log)); // expect: no-unhandled-result
  context.waitUntil(Promise.all(ids.map(ship))); // expect: no-unhandled-result
  track(charge(order)); // expect: no-unhandled-result
  toast.promise(ship('a'), { success: 'Sent', error: (error) => error.message }); // expect: no-unhandled-result
  toast.promise(() => ship('a'), { success: () => 'Sent' }); // expect: no-unhandled-result
  await within(5, ship('a')); // expect: no-unhandled-result
  const sending = ship('a');
  context.waitUntil(sending); // expect: no-unhandled-result

  context.waitUntil(upload('a'));
  track(charge(order).mapErr(log));
  toast.promise(ship('a'), { success: (outcome) => (outcome.isOk() ? 'Sent' : 'Not sent') });
  log(await toast.promise(ship('a'), { success: 'Done' }).unwrap());
  log(await within(5, ship('a')), await loosely(ship('a')));
  await inspect(ship('a'));
  const alsoRead = ship('a');
  context.waitUntil(alsoRead);
  return alsoRead;
}
export const inAHandler = () => toast.promise(ship('a'), { success: 'Sent' }); // expect: no-unhandled-result
export const wrapped = ResultAsync.fromSafePromise(ship('a')).andThen((outcome) => outcome);

async function process(job: Job<string>) {
  return job.data ? ok(1) : err(new Offline());
}
export const workers = [
  new Worker('mail', (job) => ship(job.name)), // expect: no-unhandled-result
  new Consumer('mail', process), // expect: no-unhandled-result
  new Worker('mail', async () => Effect.log('never')), // expect: no-unhandled-result
  new Worker('mail', async (job) => {
    const outcome = await ship(job.name);
    if (outcome.isErr()) throw outcome.error;
    return outcome;
  }),
  new Worker('mail', async (job) => {
    try {
      await upload(job.name);
      return { success: true as const };
    } catch (cause) {
      return { success: false as const, error: String(cause) }; // expect: no-unhandled-result
    }
  }),
  new Worker('mail', async () => ok(1)),
  new Worker('mail', (job) => upload(job.name)),
];
const listening = new Worker('mail', (job) => ship(job.name));
listening.on('completed', (_job, outcome) => outcome.mapErr(log));
const deaf = new Worker('mail', (job) => ship(job.name)); // expect: no-unhandled-result
deaf.on('completed', (job) => log(job.id));

declare function useMutation<Data, Input = void>(
  options: MutationObserverOptions<Data, Error, Input>,
): { data: Data | undefined; mutate(input: Input, options?: { onSuccess?(data: Data): void }): void; mutateAsync(input: Input): Promise<Data> };
const sent = () => log('sent');

export const observer = new MutationObserver(new QueryClient(), { mutationFn: ship, onError: sent }); // expect: no-unhandled-result
export const shared = new MutationObserver(new QueryClient(), { mutationFn: ship, onSuccess: sent });
export function useSend() {
  const { mutate } = useMutation({
    async mutationFn(id: string) {
      return await ship(id); // expect: no-unhandled-result
    },
    onSuccess: () => log('sent'),
    onError: log,
  });
  mutate('a');
}
export function useAndLook() {
  useMutation({ mutationFn: ship });
  useMutation({ mutationFn: ship, onSuccess: (outcome) => outcome.match(log, log) });
  useMutation({ mutationFn: ship, onSuccess: sent, onSettled: (outcome) => log(outcome) });
  useMutation({ mutationFn: ship, onSuccess: sent }).mutate('a', { onSuccess: log });
  const first = useMutation({ mutationFn: ship, onSuccess: sent });
  const { mutateAsync } = useMutation({ mutationFn: ship, onSuccess: sent });
  return [first.data?.isErr(), mutateAsync];
}
export const notTanStack = log({ mutationFn: ship, onSuccess: sent });

declare function useEffectMutation<Data, Failure>(
  options: { [Key in keyof MutationObserverOptions<Data>]: Key extends 'mutationFn' ? () => Effect.Effect<Data, Failure> : MutationObserverOptions<Data>[Key] },
): void;
useEffectMutation({ mutationFn: () => Effect.fail('Late'), onSuccess: sent });

export function useShipping() {
  const shipping = useMutation({ mutationFn: () => ship('a') }); // expect: no-unhandled-result
  const { mutate } = useMutation({ mutationFn: () => ship('a') });
  return () => {
    shipping.mutate(undefined, { onSuccess: () => log('shipped') });
    mutate(undefined, { onSuccess: (shipped) => log(shipped) });
  };
}

window.setTimeout(() => ship('a'), 1000); // expect: no-unhandled-result

async function runAndLog(work: Promise<unknown>) {
  const outcome = await work;
  if (typeof outcome === 'object' && outcome && 'error' in outcome) log(outcome.error);
}
function runAndCatch(work: Promise<unknown>) {
  work.catch(log);
}
export function ownBackgroundHelpers() {
  void runAndLog(ship('a'));
  runAndCatch(ship('a')); // expect: no-unhandled-result
}
