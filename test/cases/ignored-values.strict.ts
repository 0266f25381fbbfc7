// The value is taken or a handler is given, and the failure reaches nothing.
import type { SupabaseClient } from '@supabase/supabase-js';
import { Effect, Option } from 'effect3';
import { constVoid, pipe } from 'fp-ts/function';
import * as TE from 'fp-ts/TaskEither';
import { err, fromPromise, ok, okAsync } from 'neverthrow';
import type { Resend } from 'resend';
import { charge, log, order, reserve, ship } from './shop';

declare const db: SupabaseClient;
declare const post: Resend;
declare const upload: Effect.Effect<string, { _tag: 'TooLarge' } | { _tag: 'Duplicate' }>;
declare const task: TE.TaskEither<Error, void>;
declare function byErr(): Promise<{ val: string; err?: never } | { val?: never; err: Error }>;
declare function errorFirst(): Promise<[null, string] | [Error, null]>;
declare function errorLast(): Promise<[string, null] | [null, Error]>;
declare function assert(value: unknown): asserts value;
const letter = { from: 'a@example.com', to: 'b@example.com', subject: 'Due', text: 'Your book is due.' };
const shelves = () => db.from('shelves').select('label');

export async function valueOnly() {
  const { data } = await shelves(); // expect: no-ignored-error
  const { count } = await shelves(); // expect: no-ignored-error
  const { data: rows, error } = await shelves(); // expect: no-ignored-error
  const reply = await post.emails.send(letter); // expect: no-ignored-error
  const whole = await shelves(); // expect: no-ignored-error
  const { data: copied } = whole;
  log((await shelves()).data); // expect: no-ignored-error
  await shelves().then(({ data: given }) => log(given)); // expect: no-ignored-error
  const [first, { data: loans }] = await Promise.all([
    shelves(),
    db.from('loans').select('id'), // expect: no-ignored-error
  ]);
  if (first.error) throw first.error;
  return [(data ?? []).length > 0, count, rows?.length, reply.data?.id, copied, loans];
}

export async function testedInVain(only?: string) {
  const { data: rows } = await shelves(); // expect: no-ignored-error
  if (rows && rows.length > 0) log(rows);
  const { data: others } = await shelves(); // expect: no-ignored-error
  if (others?.length) log(others);
  let query = shelves();
  if (only) query = query.eq('label', only);
  const { data } = await query; // expect: no-ignored-error
  const { data: isOpen } = await db.rpc('is_open').single<boolean>();
  return [data, !!isOpen];
}

export async function tested() {
  const { data: row } = await shelves().single();
  if (row) log(row); // expect: no-ignored-error
  const { data: session } = await db.auth.getSession();
  if (!session.session?.user) return 'signed out';
  const { data: limits } = await shelves(); // expect: no-ignored-error
  if (!limits || limits.length === 0) return;
  const { data: rows } = await shelves();
  if (rows) log(rows);
  else log('none');
  const { data: others } = await shelves();
  if (!others) return []; // strict: no-ignored-error
  return others;
}

export const { data: atStartUp, error: startUpError } = await shelves();
log(atStartUp);

export async function nothingRead() {
  const { data, error } = await shelves(); // expect: no-unhandled-result
}

export async function seenOrWaived() {
  const { data } = await shelves().single();
  if (!data) throw new Error('no shelf');
  const { data: { user } } = await db.auth.getUser();
  const { data: rows } = await shelves();
  const first = rows?.[0];
  const { data: asserted } = await shelves();
  assert(asserted);
  const { data: listed } = await shelves();
  const { data: orMade } = await shelves();
  const { data: sure } = await shelves().throwOnError();
  const { data: waived, error: _outage } = await shelves();
  const { data: shown, status } = await shelves();
  const { data: some, ...rest } = await shelves();
  log(user ? user.id : 'nobody', first && first.label, Array.isArray(listed) ? 1 : 0, orMade ?? stop(), sure, waived);
  log(shown, status, some, rest);
}
declare function stop(): never;

export async function ownFunctions() {
  const { val } = await byErr(); // strict: no-ignored-error
  const [, text] = await errorFirst(); // strict: no-ignored-error
  const [other] = await errorLast(); // strict: no-ignored-error
  const pair = await errorFirst(); // strict: no-ignored-error
  log(val, text, other, pair[1]);
}

const nothing = () => {};
export const idle = [
  upload.pipe(Effect.catchAll(() => Effect.void)), // expect: no-ignored-error
  upload.pipe(Effect.retry({ times: 2 }), Effect.catchAll(() => Effect.succeed(null))), // expect: no-ignored-error
  Effect.catchAll(upload, () => Effect.succeed(Option.none())), // expect: no-ignored-error
  Effect.match(upload, { onSuccess: log, onFailure: () => undefined }), // expect: no-ignored-error
  pipe(task, TE.match(constVoid, log)), // expect: no-ignored-error
  charge(order).match(log, nothing), // expect: no-ignored-error
  charge(order).orElse(() => okAsync(undefined)), // expect: no-ignored-error
  reserve('a').match(log, () => {}), // strict: no-ignored-error
];
export async function idleAfterAwait() {
  (await ship('a')).match(log, () => {}); // expect: no-ignored-error
  await charge(order).mapErr(() => {}); // expect: no-ignored-error
}

export const notIdle = [
  charge(order).orElse(() => okAsync(null)).map((paid) => (paid ? paid.id : 'unpaid')),
  Effect.gen(function* () {
    const name = yield* upload.pipe(Effect.catchAll(() => Effect.succeed(null)));
    return name ? name : 'placeholder.png';
  }),
  upload.pipe(Effect.catchTag('Duplicate', () => Effect.void)),
  upload.pipe(Effect.tapError(Effect.logError), Effect.withSpan('upload'), Effect.catchAll(() => Effect.void)),
  upload.pipe(Effect.orDie, Effect.catchAll(() => Effect.void)),
  upload.pipe(Effect.catchAll(() => Effect.succeed('placeholder.png'))),
  upload.pipe(Effect.catchAll(Effect.logError)),
  upload.pipe(Effect.catchAll((_ignored) => Effect.void)),
  upload.pipe(Effect.ignore),
  charge(order).match(() => true, () => false),
  charge(order).match(log, () => {
    // The bank tells the customer itself.
  }),
];

export async function sameAsSuccess() {
  charge(order)
    .map((paid) => { log(paid); log('idle'); })
    .mapErr(() => { log('idle'); }); // expect: no-ignored-error
  await charge(order).match((paid) => { log(paid); log('idle'); }, () => log('idle')); // expect: no-ignored-error
  charge(order).map(() => { log('idle'); }).mapErr(() => { log('idle'); log('failed'); });
  charge(order).map(() => { log('idle'); }).mapErr((_error) => { log('idle'); });
  charge(order).map((outcome) => { log(outcome); }).mapErr((outcome) => { log(outcome); });
  await charge(order).match(() => log('idle'), () => {
    // The banner shows the failure.
    log('idle');
  });
  return charge(order).match(() => { log('idle'); return true; }, () => { log('idle'); });
}

const totals = () => Promise.all([db.from('loans').select('id'), db.from('shelves').select('id')]);
export async function slotsOfOneList() {
  const [
    loans, // expect: no-ignored-error
    shelves, // expect: no-ignored-error
  ] = await totals();
  return [loans.data ?? [], shelves.data ?? []];
}

const loans = () => db.from('loans').select('id');
export const afterWrappers = [
  fromPromise(loans(), String).map((reply) => reply.data), // expect: no-ignored-error
  fromPromise(loans(), String).map(({ data }) => data ?? []), // expect: no-ignored-error
  Effect.tryPromise(() => loans()).pipe(Effect.map((reply) => reply.data)), // expect: no-ignored-error
  Effect.map(Effect.tryPromise(() => loans()), (reply) => reply.data), // expect: no-ignored-error
  pipe(TE.tryCatch(async () => await loans(), String), TE.map(({ data }) => data)), // expect: no-ignored-error
  fromPromise(loans(), String).andThen(({ data, error }) => (error ? err(error) : ok(data))),
  fromPromise(loans(), String).andThen(({ data }) => (data ? ok(data) : err('none'))),
  fromPromise(loans().throwOnError(), String).map(({ data }) => data),
  Effect.tryPromise(() => loans()).pipe(Effect.filterOrFail(({ error }) => !error), Effect.map(({ data }) => data)),
];

export async function propertyTestedInTry() {
  try {
    const reply = await db.from('shelves').select('label').single();
    if (reply.data?.label) log(reply.data.label); // expect: no-ignored-error
  } catch (error) {
    log(error);
  }
}

export async function filterNamedLikeAnOperator() {
  await db.from('shelves').delete().match({ label: 'a' }); // expect: no-unhandled-result
  const { data } = await shelves().match({ label: 'a' }); // expect: no-ignored-error
  return data ?? [];
}
