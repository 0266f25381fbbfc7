import type { ServerResponse } from 'node:http';
import { buyTickets } from './checkout';
import { findOrder } from './orders';

export async function postCheckout(id: string, response: ServerResponse): Promise<void> {
  const tickets = await buyTickets(id);
  if (tickets.isErr()) {
    switch (tickets.error.kind) {
      case 'not-found':
        response.statusCode = 404;
        break;
      case 'declined':
        response.statusCode = 402;
        break;
    }
  }
  response.end(JSON.stringify(tickets.unwrapOr([])));
}

export function getTotal(id: string, response: ServerResponse): void {
  response.end(String(findOrder(id)._unsafeUnwrap().cents));
}

export function getOrder(id: string, response: ServerResponse): void {
  const order = findOrder(id);
  if (order.isOk()) {
    response.end(JSON.stringify(order.value));
  } else {
    response.writeHead(404).end(order.error.kind);
  }
}
