// Callers that act only on a throw: a transaction commits after a returned failure, and a retry stops at one.
import type { DefaultArgs, DynamicClientExtensionThis, getPrismaClient, TypeMapCbDef } from '@prisma/client/runtime/client';
import { sql } from 'drizzle-orm';
import { pgTable, text, type PgDatabase, type PgQueryResultHKT } from 'drizzle-orm/pg-core';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import { err, ok, ResultAsync, safeTry } from 'neverthrow';
import pRetry, { makeRetriable } from 'p-retry';
import type { DataSource } from 'typeorm';
import { charge, flag, log, order, ship } from './shop';

const orders = pgTable('orders', { id: text('id') });
declare const drizzle: PgDatabase<PgQueryResultHKT>;
declare const kysely: Kysely<{ orders: { id: string } }>;
declare const knex: Knex;
declare const typeorm: DataSource;
declare const prisma: InstanceType<ReturnType<typeof getPrismaClient>>;

export const afterAWrite = [
  drizzle.transaction(async (tx) => {
    await tx.delete(orders);
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  kysely.transaction().execute(async (trx) => {
    await trx.insertInto('orders').values({ id: 'a' }).execute();
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  knex.transaction(async (trx) => {
    await trx('orders').where({ id: 'a' }).update({ id: 'b' });
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  typeorm.transaction('SERIALIZABLE', async (manager) => {
    await manager.getRepository('orders').save(order);
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  prisma.$transaction(async (tx: { order: { create(data: object): Promise<void> } }) => {
    await tx.order.create({ data: order });
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
];

export const beforeAnyWrite = knex.transaction(async (trx) => {
  if (await trx('orders').first()) return err('taken');
  const updated = await trx('orders').update({ id: 'b' });
  if (updated === 0) return err('missing');
  return ok(updated);
});

// A project's own constructor is declared to return the whole Result, although it only makes a success.
type Saved = { ok: true; value: number } | { ok: false; error: string };
const Ok = (value: number): Saved => ({ ok: true, value });
const Err = (error: string): Saved => ({ ok: false, error });
async function archive(trx: Knex.Transaction): Promise<Saved> {
  return (await trx('orders').del()) > 0 ? Ok(1) : Err('missing');
}

export const homeMade = knex.transaction(async (trx) => {
  const archived = await archive(trx);
  if (archived.ok) await trx('log').insert({ id: 'a' });
  else return archived;
  if (flag) return Err('late'); // expect: no-unhandled-result
  return order.total > 0 ? Ok(1) : archived;
});

export async function retries() {
  log(await pRetry(() => ship('a'))); // expect: no-unhandled-result
  await pRetry(async () => {
    const shipped = await ship('a');
    if (shipped.isErr()) throw shipped.error;
  });
}

type TypeMap = { meta: { modelProps: never; txIsolationLevel: never }; model: object; other: { operations: { $executeRaw: object } } };
declare const extended: DynamicClientExtensionThis<TypeMap, TypeMapCbDef, DefaultArgs>;
declare const repository: { findOrder(trx: Knex): Promise<object>; archive(options: { trx: Knex }): Promise<void> };

export const otherWrites = [
  drizzle.transaction(async (tx) => {
    await tx.execute(sql`delete from orders`);
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  knex.transaction(async (trx) => {
    await knex('orders').insert({ id: 'a' }).transacting(trx);
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  knex.transaction(async (trx) => {
    await repository.archive({ trx });
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  extended.$transaction(async (tx) => {
    await tx.$executeRaw`delete from orders`;
    return flag ? err('late') : ok(1); // expect: no-unhandled-result
  }),
  drizzle.transaction(async (tx) => ResultAsync.fromPromise(tx.delete(orders), String).andThen(() => charge(order))), // expect: no-unhandled-result
  drizzle.transaction(async (tx) =>
    safeTry(async function* () { // expect: no-unhandled-result
      await tx.delete(orders);
      return ok(yield* charge(order));
    }),
  ),
  makeRetriable(() => ship('a')), // expect: no-unhandled-result
];

export const nothingToCommit = [
  knex.transaction(async (trx) => {
    await trx.raw('select pg_advisory_xact_lock(1)');
    await knex('orders').select().transacting(trx);
    await repository.findOrder(trx);
    return flag ? err('late') : ok(1);
  }),
  knex.transaction(async (trx) => {
    await trx('orders').insert({ id: 'a' });
    if (flag) {
      await trx.rollback();
      return err('late');
    }
    return ok(1);
  }),
  drizzle.transaction(async (tx) => charge(order).andThen(() => ResultAsync.fromPromise(tx.delete(orders), String))),
];


function findOrders(trx: Knex) {
  const query = trx.select('*').from('orders');
  if (flag) query.forUpdate();
  return query;
}
export const afterARefinedRead = knex.transaction(async (trx) => {
  await findOrders(trx);
  return flag ? err('late') : ok(1);
});
