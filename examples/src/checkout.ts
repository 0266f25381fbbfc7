import { err, ok, type Result } from 'neverthrow';
import type { Order, ShopError } from './model';
import { findOrder } from './orders';
import { charge, sendReceipt } from './payments';

export async function buyTickets(id: string): Promise<Result<string[], ShopError>> {
  const found = findOrder(id);
  if (found.isErr()) return err(found.error);
  await charge(found.value);
  return ok(Array.from({ length: found.value.seats }, (_, seat) => `${id}/${seat + 1}`));
}

export async function sendInvoice(order: Order): Promise<string> {
  const sent = await sendReceipt(order);
  if (sent.isOk()) console.log(`mailed to ${order.email}`);
  return 'Your invoice is on its way.';
}

export function resendReceipt(id: string) {
  return findOrder(id).map(sendReceipt);
}

export function canRefund(id: string): boolean {
  if (!findOrder(id)) return false;
  return new Date().getDay() !== 0;
}
