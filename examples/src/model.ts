export interface Order {
  id: string;
  email: string;
  seats: number;
  cents: number;
}

export type ShopError = { kind: 'not-found' } | { kind: 'declined'; reason: string } | { kind: 'gateway-down' };
