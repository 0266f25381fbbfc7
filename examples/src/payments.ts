import { ResultAsync, err, ok } from 'neverthrow';
import type { Order, ShopError } from './model';

function post(path: string, order: Order): Promise<Response> {
  return fetch(new URL(path, process.env.GATEWAY), { method: 'POST', body: JSON.stringify(order) });
}

const gatewayDown = (): ShopError => ({ kind: 'gateway-down' });

export function charge(order: Order): ResultAsync<Order, ShopError> {
  return ResultAsync.fromPromise(post('/charges', order), gatewayDown).andThen((response) =>
    response.ok ? ok(order) : err<Order, ShopError>({ kind: 'declined', reason: response.statusText }),
  );
}

export const sendReceipt = ResultAsync.fromThrowable((order: Order) => post('/receipts', order), gatewayDown);
