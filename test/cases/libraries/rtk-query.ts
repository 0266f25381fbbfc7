// A mutation's trigger never rejects. Its failure is in what it resolves to, and in the state of its hook.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { log } from '../shop';

const shopApi = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({
    cancel: build.mutation<{ refund: number }, number>({ query: (id) => `orders/${id}/cancel` }),
    orders: build.query<number[], void>({ query: () => 'orders' }),
  }),
});

export async function useUnreadState() {
  const [cancel, { isLoading }] = shopApi.useCancelMutation();
  await cancel(1); // expect: no-unhandled-result
  cancel(1).then(() => log('cancelled')); // expect: no-unhandled-result
  await cancel(1).unwrap();
  const reply = await cancel(1);
  if (reply.error) log(reply.error);
  // Nothing waits for this one, so nothing goes on as if it had succeeded.
  cancel(1);
  return isLoading;
}

export async function useStateByPattern() {
  const [cancel, { isError }] = shopApi.useCancelMutation();
  await cancel(1);
  return isError;
}

export async function useStateByName() {
  const [cancel, cancelling] = shopApi.useCancelMutation();
  const [again, retrying] = shopApi.useCancelMutation();
  const [handedOn, state] = shopApi.useCancelMutation();
  await cancel(1);
  await again(1); // expect: no-unhandled-result
  await handedOn(1);
  return [cancelling.error, retrying.isLoading, state];
}

const store = configureStore({ reducer: { [shopApi.reducerPath]: shopApi.reducer } });
const refresh = createAsyncThunk('refresh', async () => 1);

export async function useOtherPromises() {
  const [load] = shopApi.useLazyOrdersQuery();
  await load();
  await shopApi.useOrdersQuery().refetch();
  await store.dispatch(refresh());
}
