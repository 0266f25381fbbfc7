// Something of a Result or of its list is kept, and the failure still goes nowhere.
import type { SupabaseClient } from '@supabase/supabase-js';
import { Data, Effect, Stream } from 'effect';
import { err } from 'neverthrow';
import type { KeyedMutator } from 'swr';
import { Offline, charge, flag, ids, log, order, reserve, ship, type Reserved } from './shop';

declare function shipAll(): Promise<Reserved[]>;

export async function slots() {
  const [paid] = await Promise.all([
    charge(order),
    ship('a'), // expect: no-unhandled-result
  ]);
  const [, second, unread] = await Promise.all([
    ship('a'), // expect: no-unhandled-result
    ship('b'),
    ship('c'), // expect: no-unhandled-result
    charge(order).orTee(log),
  ]);
  const both = await Promise.all([
    ship('a'),
    ship('b'), // expect: no-unhandled-result
  ]);
  const [_skipped, ...rest] = await Promise.all([ship('a'), ship('b')]);
  await Promise.all([Promise.resolve(1), ship('a')]).then(([one]) => log(one)); // expect: no-unhandled-result
  return [paid, second, both[0], rest];
}

export async function counted() {
  const shipped = await Promise.all(ids.map(ship)); // expect: no-unhandled-result
  const others = await shipAll(); // expect: no-unhandled-result
  log(shipped.length, others.length);
  log(ids.map(reserve).length); // expect: no-unhandled-result
  log(ids.map(reserve).filter((one) => one.isErr()).length);
  const kept = await shipAll();
  return kept.length > 0 ? kept : undefined;
}

export async function settled() {
  const all = await Promise.allSettled(ids.map(ship)); // expect: no-unhandled-result
  log(all.filter(({ status }) => status === 'rejected').length);
  for (const one of await Promise.allSettled(ids.map(ship))) // expect: no-unhandled-result
    if (one.status === 'rejected') log(one.reason);
  const [first] = await Promise.allSettled([ship('a')]); // expect: no-unhandled-result
  log(first.status);
  const read = await Promise.allSettled(ids.map(ship));
  log(read.some((one) => one.status === 'rejected' || one.value.isErr()));
  const handed = await Promise.allSettled(ids.map(ship));
  handed.forEach(log);
}

export function loops() {
  let last: Reserved | undefined;
  for (const id of ids) last = reserve(id); // expect: no-unhandled-result
  let once: Reserved | undefined;
  for (const id of ids) {
    if (!flag) continue;
    once = reserve(id);
    break;
  }
  let retried: Reserved | undefined;
  for (const id of ids) {
    try {
      retried = reserve(id);
      break;
    } catch {
      retried = err(new Offline());
    }
  }
  return [last, once, retried];
}

export function namedInTypes() {
  const outcome = reserve('a'); // expect: no-unhandled-result
  const isOk: typeof outcome.isOk | typeof outcome | undefined = undefined;
  return isOk;
}

class Banned extends Data.TaggedError('Banned') {}
declare const find: (id: string) => Effect.Effect<{ name: string }, Banned>;
declare const returns: Stream.Stream<string, Banned>;

export const neverYielded = Effect.gen(function* () {
  if (flag) new Banned(); // expect: no-unhandled-result
  returns.pipe(Stream.tap(Effect.log)); // expect: no-unhandled-result
  const user = find('a'); // expect: no-unhandled-result
  yield* Effect.log('found', user);
  const later = find('b');
  log(later);
  const pair = find('c');
  return [yield* later, yield* Effect.all([pair])];
});

const runPromiseExit = <A, E>(effect: Effect.Effect<A, E>) => Effect.runPromiseExit(effect);
function attempt<Answer>(job: () => Answer) {
  const answer = job();
  return Effect.isEffect(answer) ? answer : Effect.succeed(answer);
}

const runFind = () => Effect.runPromiseExit(find('a'));

export async function runs(mutate: KeyedMutator<Reserved>, elsewhere: () => ReturnType<typeof runFind>) {
  await runFind(); // expect: no-unhandled-result
  await elsewhere(); // expect: no-unhandled-result
  await Effect.runPromiseExit(find('a')); // expect: no-unhandled-result
  await runPromiseExit(find('a')); // expect: no-unhandled-result
  await find('a').pipe(Effect.result, Effect.runPromise); // expect: no-unhandled-result
  await find('a').pipe(Effect.tapError(Effect.logError), Effect.result, Effect.runPromise);
  await runPromiseExit(find('a').pipe(Effect.tapCause(Effect.logError)));
  Effect.runSyncExit(Effect.log('a'));
  await mutate();
  return attempt(() => find('a'));
}

export async function queries(db: SupabaseClient) {
  db.from('loans').delete(); // expect: no-unhandled-result
  void db.from('loans').delete(); // expect: no-unhandled-result
  db.from('loans').delete().throwOnError(); // expect: no-unhandled-result
  ids.forEach((id) => db.from('loans').delete().eq('id', id)); // expect: no-unhandled-result
  await ids.map((id) => db.from('loans').delete().eq('id', id).throwOnError()); // expect: no-unhandled-result
  const unsent = db.from('loans').delete(); // expect: no-unhandled-result
  unsent.eq('id', 1);
  const sent = db.from('loans').select('id');
  sent.eq('id', 1);
  void Promise.all([db.from('loans').delete()]);
  return await sent;
}
