import { err, ok, type Result } from 'neverthrow';
import type { ShopError } from './model';
import { findOrder } from './orders';
import { charge, sendReceipt } from './payments';

export async function buyTickets(id: string): Promise<Result<string[], ShopError>> {
  const found = findOrder(id);
  if (found.isErr()) return err(found.error);
  await charge(found.value);
  return ok(Array.from({ length: found.value.seats }, (_, seat) => `${id}/${seat + 1}`));
}

export function resendReceipt(id: string) {
  return findOrder(id).map(sendReceipt);
}

export function canRefund(id: string): boolean {
  if (!findOrder(id)) return false;
  return new Date().getDay() !== 0;
}
