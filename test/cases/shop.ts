import type { Result, ResultAsync } from 'neverthrow';

export class SoldOut extends Error { readonly _tag = 'SoldOut'; }
export class Declined extends Error { readonly _tag = 'Declined'; }
export class Offline extends Error { readonly _tag = 'Offline'; }
export type ShopError = SoldOut | Declined | Offline;
export interface Order { id: string; total: number }
export type Reserved = Result<Order, ShopError>;

export declare function reserve(id: string): Reserved;
export declare function charge(order: Order): ResultAsync<Order, ShopError>;
export declare function ship(id: string): Promise<Result<void, ShopError>>;
export declare function cached(id: string): Reserved | undefined;
export declare function upload(id: string): Promise<void>;
export declare function log(...parts: unknown[]): void;
export declare const order: Order;
export declare const ids: string[];
export declare const flag: boolean;

export function requirePositive(o: Order): Order {
  if (o.total <= 0) throw new RangeError('total');
  return o;
}
