// The same fates in each library and calling style.
import type { SupabaseClient } from '@supabase/supabase-js';
import { Effect, Either, Exit, pipe } from 'effect3';
import { Effect as E4 } from 'effect';
import * as TE from 'fp-ts/TaskEither';
import * as E from 'fp-ts/Either';
import * as O from 'fp-ts/Option';
import * as T from 'fp-ts/Task';
import { ResultAsync, ok } from 'neverthrow';
import { charge, flag, ids, log, order, reserve, ship, upload, type Reserved, type ShopError } from './shop';

declare const db: SupabaseClient;
declare const eff: Effect.Effect<string, 'X'>;
declare const eff4: E4.Effect<string, 'X'>;
declare const task: TE.TaskEither<Error, string>;
declare function byFlag(): Promise<{ success: boolean; error?: string }>;
declare function byNull(): Promise<{ error: Error | null }>;
declare function byTag(): Promise<{ type: 'ok'; value: 1 } | { type: 'error'; error: string }>;

export async function guards() {
  const x = await task();
  if (E.isRight(x)) log(x.right); // expect: no-ignored-error
  const y = await Effect.runPromiseExit(eff);
  if (Exit.isSuccess(y)) log(y.value); // expect: no-ignored-error
  const z = await Effect.runPromise(Effect.either(eff));
  if (Either.isRight(z)) log(z.right); // expect: no-ignored-error
  const z2 = Effect.runSyncExit(eff);
  if (z2._tag === 'Success') log(z2.value); // expect: no-ignored-error
  const r = await byFlag();
  if (r.success) log('ok'); // expect: no-ignored-error
  const { error } = await byNull();
  if (!error) log('ok'); // expect: no-ignored-error
  const { error: e2 } = await db.from('a').delete();
  if (!e2) log('ok'); // expect: no-ignored-error
  const { data: d3, error: e3 } = await db.from('a').select();
  if (!e3 && d3) log(d3); // expect: no-ignored-error
  const { data: d4, error: e4 } = await db.from('a').select().single();
  if (d4 && !e4) log(d4); // expect: no-ignored-error
  const { data: d5, error: e5 } = await db.from('a').select().single();
  if (e5) {} // expect: no-ignored-error
  log(d5);
  const t = await byTag();
  switch (t.type) { case 'ok': log(t.value); } // expect: no-ignored-error
  const t2 = await byTag();
  switch (t2.type) { case 'ok': log(t2.value); break; case 'error': break; } // expect: no-ignored-error
  let l: Reserved;
  try { l = await charge(order); } catch { return; }
  if (l.isOk()) log(l.value); // expect: no-ignored-error
  const m = (await ship('a')).map(() => 1);
  if (m.isOk()) log(m.value); // expect: no-ignored-error
  const m0 = await ship('a');
  const m1 = m0.map(() => 1);
  if (m1.isOk()) log(m1.value); // expect: no-ignored-error
  const o = await ship('a');
  if (flag) { if (o.isOk()) log('a'); } // expect: no-ignored-error
  const p = await ship('a'), q = await ship('b');
  if (p.isOk() && q.isOk()) log('both'); // expect: no-ignored-error
  const { data: def = [] } = await db.from('a').select(); // expect: no-ignored-error
  log(def);
  const u = await ship('a');
  if (u.isOk()) { const local = { n: 1 }; local.n = 2; log(local); } // expect: no-ignored-error
  const v = await ship('a');
  if (v.isOk()) { ids.forEach(() => { return; }); } // expect: no-ignored-error
}

export const handlers = [
  pipe(task, TE.orElse(() => TE.right<Error, string | undefined>(undefined))), // expect: no-ignored-error
  pipe(task, TE.orElseW(() => TE.of(O.none))), // expect: no-ignored-error
  pipe(task, TE.fold(() => T.of(undefined), () => T.of(undefined))), // expect: no-ignored-error
  pipe(task, TE.getOrElseW(() => T.of(null))),
  eff.pipe(Effect.catchAllCause(() => Effect.void)), // expect: no-ignored-error
  eff.pipe(Effect.orElse(() => Effect.void)), // expect: no-ignored-error
  eff.pipe(Effect.catchAll(() => Effect.succeedNone)), // expect: no-ignored-error
  eff.pipe(Effect.catchAll((e) => { return Effect.succeed(undefined); })), // expect: no-ignored-error
  eff4.pipe(E4.catch(() => E4.void)), // expect: no-ignored-error
  eff.pipe(Effect.matchEffect({ onFailure: () => Effect.void, onSuccess: Effect.log })), // expect: no-ignored-error
  eff.pipe(Effect.orElseSucceed(() => null)),
  Effect.void.pipe(Effect.catchAllCause(() => Effect.void)),
  eff.pipe(Effect.catchTag('X' as never, () => Effect.void)),
  Effect.gen(function* () { yield* eff.pipe(Effect.tapError(Effect.logError)); }).pipe(Effect.catchAll(() => Effect.void)),
  Effect.tryPromise({ try: () => upload('a'), catch: (e) => { log(e); return 'X'; } }).pipe(Effect.catchAll(() => Effect.void)),
  Effect.retry(eff.pipe(Effect.tapError(Effect.logError)), { times: 1 }).pipe(Effect.catchAll(() => Effect.void)),
  eff.pipe(Effect.tapError(Effect.logError), Effect.flatMap(() => eff), Effect.catchAll(() => Effect.void)), // expect: no-ignored-error
  eff.pipe(Effect.onError(Effect.logError), Effect.catchAll(() => Effect.void)),
  eff.pipe(Effect.tapBoth({ onFailure: Effect.logError, onSuccess: Effect.log }), Effect.catchAll(() => Effect.void)),
  Effect.gen(function* () {
    const x = yield* Effect.exit(eff);
    if (Exit.isSuccess(x)) log(x.value); // expect: no-ignored-error
    const y = yield* Effect.either(eff);
    if (Either.isRight(y)) yield* Effect.log(y.right); // expect: no-ignored-error
    const z = yield* Effect.either(eff);
    if (Either.isRight(z)) yield* Effect.fail('Taken');
    const w = yield* Effect.either(eff);
    Either.match(w, { onLeft: () => {}, onRight: log }); // expect: no-ignored-error
  }),
  ship('a').then((r) => r.match(log, () => {})), // expect: no-ignored-error
];

/** @discardable */
const attempted = () => Effect.either(eff);
export const waivedInGenerator = Effect.gen(function* () {
  yield* attempted();
});

export class Profile {
  name = 'x';
  async load() {
    const r = await charge(order);
    if (r.isOk()) this.name = r.value.id; // expect: no-ignored-error
    this.#priv();
    Profile.stat();
  }
  #priv(): Reserved { return ok(order); }
  static stat = (): Reserved => ok(order);
}

function thrower(): Reserved { if (flag) throw new Error('x'); return ok(order); }
function afterGuard(): Reserved { const r = reserve('a'); if (r.isErr()) throw r.error; return r; }
function safe(): ResultAsync<void, ShopError> { return ResultAsync.fromSafePromise(upload('a')); }
function matched(): Reserved { return reserve('a').match((o) => ok(o), () => ok(order)); }
async function thened(): Promise<Reserved> { return upload('a').then(() => ok(order)); }
function over(a: string): Reserved; function over(a: number): Reserved; function over(_a: unknown): Reserved { return ok(order); }
const effCannot = (): Effect.Effect<void, 'X'> => Effect.gen(function* () { yield* Effect.log('a'); });
const effCan = (): Effect.Effect<void, 'X'> => Effect.gen(function* () { yield* eff; });

export async function calleesAndLists() {
  thrower(); afterGuard(); await safe(); matched(); await thened(); over(1);
  await Effect.runPromiseExit(effCannot());
  await Effect.runPromiseExit(effCan()); // expect: no-unhandled-result
  const list: Reserved[] = [];
  for (const id of ids) list.push(reserve(id)); // expect: no-unhandled-result
  log(list.length);
  let w: Reserved | undefined;
  while (flag) { w = reserve('a'); } // expect: no-unhandled-result
  const { length } = await Promise.all(ids.map(ship)); // expect: no-unhandled-result
  return [w, length];
}
