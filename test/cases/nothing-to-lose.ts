// Each dropped value has the type of a Result, and no failure is lost.
import assert from 'node:assert/strict';
import { useMutation, type QueryClient } from '@tanstack/react-query';
import { ok, type Result } from 'neverthrow';
import { expect } from 'vitest';
import { log, order, reserve, ship, type Reserved } from './shop';

declare function clear(): Promise<Result<number, undefined>>;
await clear();

export function remember(client: QueryClient, fresh: Reserved) {
  client.setQueryData<Reserved>(['order'], fresh);
  client.setQueryData<Reserved>(['order'], (old) => old ?? fresh);
}

export function useReset() {
  const reset = useMutation({ mutationFn: async (): Promise<Reserved> => ok(order) });
  return async () => {
    await reset.mutateAsync();
  };
}

export async function mustThrow() {
  expect(() => {
    reserve('a'); // expect: no-unhandled-result
    reserve('');
  }).toThrow();
  expect(() => {
    reserve('a'); // expect: no-unhandled-result
  }).not.toThrow();
  await assert.rejects(() => ship(''));
}

// The checker's own unwrapping of this type never ends.
interface Step<A> extends PromiseLike<Step<Step<A>>> {}
declare function next(): Step<1>;
log(next);
next();
