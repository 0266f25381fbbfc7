// The first suggestion of each report handles the failure, wherever the dropped Result stands.
import type { SupabaseClient } from '@supabase/supabase-js';
import { Effect } from 'effect';
import type * as TE from 'fp-ts/TaskEither';
import { ok, type Result } from 'neverthrow';
import { cached, charge, flag, ids, log, order, reserve, ship, type Reserved, type ShopError } from './shop';

type Saved<T> = { ok: true; value: T } | { ok: false; error: string };
declare function save(): Promise<Saved<number>>;
declare function rename(): Promise<{ error: string } | undefined>;
declare const db: SupabaseClient;
declare const box: { flush?: () => Promise<Reserved> };
declare const task: TE.TaskEither<RangeError, number>;

export async function inBranches(): Promise<Result<string, ShopError>> {
  if (flag) reserve('a'); // expect: no-unhandled-result
  else await ship('a'); // expect: no-unhandled-result
  for (const id of ids)
    await ship(id); // expect: no-unhandled-result
  switch (order.id) {
    case 'a':
      reserve('a'); // expect: no-unhandled-result
      break;
    default:
      reserve('b'); // expect: no-unhandled-result
  }
  return ok('done');
}

export async function inExpressions(): Promise<Reserved> {
  flag && reserve('a'); // expect: no-unhandled-result
  flag ? reserve('a') : reserve('b'); // expect: no-unhandled-result
  reserve('a') satisfies Reserved; // expect: no-unhandled-result
  cached('a'); // expect: no-unhandled-result
  await box.flush?.(); // expect: no-unhandled-result
  charge(order); // expect: no-unhandled-result
  const unread = reserve('a'); // expect: no-unhandled-result
  return ok(order);
}

export async function inLists(): Promise<void> {
  ids.map(reserve); // expect: no-unhandled-result
  ids.map(ship); // expect: no-unhandled-result
  await Promise.all([ship('a'), charge(order)]); // expect: no-unhandled-result
}

export async function lazy() {
  task; // expect: no-unhandled-result
  Effect.log('a'); // expect: no-unhandled-result
  db.from('loans').delete(); // expect: no-unhandled-result
}

export async function intoOtherShapes(): Promise<[string, null] | [null, Date]> {
  await save(); // expect: no-unhandled-result
  await rename(); // expect: no-unhandled-result
  return [null, new Date()];
}

export async function intoRecord(): Promise<{ success: boolean; error?: string }> {
  await rename(); // expect: no-unhandled-result
  return { success: true };
}

export async function inferred() {
  await save(); // expect: no-unhandled-result
  return flag ? { success: true as const, data: 1 } : { success: false as const, error: order.id };
}

export async function sameScope() {
  await db.auth.signOut(); // expect: no-unhandled-result
  const { data: loans } = await db.from('loans').select('id'); // expect: no-ignored-error
  const { data } = await db.from('fines').select('id'); // expect: no-ignored-error
  const reply = await db.from('holds').select('id'); // expect: no-ignored-error
  await db.from('holds').delete(); // expect: no-unhandled-result
  return [loans, data, reply.data];
}

export async function inGuards(): Promise<Reserved> {
  const shipped = await ship('a');
  if (shipped.isOk()) log('shipped'); // expect: no-ignored-error
  const charged = await charge(order);
  if ( // expect: no-ignored-error
    charged.isErr()
  ) {
  }
  return ok(order);
}

export async function inLongerGuards() {
  const saved = await save();
  if (saved.ok && flag) log('saved'); // expect: no-ignored-error
  const { error } = await db.auth.signOut();
  if (!error) log('signed out'); // expect: no-ignored-error
}
