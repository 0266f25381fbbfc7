import { randomUUID } from 'node:crypto';
import { Result, err, ok } from 'neverthrow';
import type { Order, ShopError } from './model';

const SEAT_PRICE = 2500;
const orders = new Map<string, Order>();

export const parseRequest: (body: string) => Result<{ email: string; seats: number }, unknown> = Result.fromThrowable(
  JSON.parse,
);

export function createOrder(body: string) {
  return parseRequest(body).map(({ email, seats }) => {
    if (seats > 8) throw new RangeError('at most 8 seats');
    const order = { id: randomUUID(), email, seats, cents: seats * SEAT_PRICE };
    orders.set(order.id, order);
    return order;
  });
}

export function findOrder(id: string): Result<Order, ShopError> {
  const order = orders.get(id);
  return order ? ok(order) : err({ kind: 'not-found' });
}

export function cancelOrder(id: string): Result<void, ShopError> {
  if (!orders.delete(id)) throw new Error(`no order ${id}`);
  return ok(undefined);
}

/** @mustUse It is false if the seats were sold in the meantime. */
function holdSeats(order: Order): boolean {
  const sold = [...orders.values()].reduce((seats, other) => seats + other.seats, 0);
  return sold + order.seats <= 400;
}

export function restoreOrder(order: Order): void {
  holdSeats(order);
  orders.set(order.id, order);
}

export function applyCoupon(id: string, coupon: string) {
  return findOrder(id).andThen((order) => {
    if (coupon === 'HALF') return ok({ ...order, cents: order.cents / 2 });
  });
}
