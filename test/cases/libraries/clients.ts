import { createClient, type SupabaseClient } from '@supabase/supabase-js';
import { createAuthClient } from 'better-auth/client';
import { createSafeActionClient } from 'next-safe-action';
import { useAction } from 'next-safe-action/hooks';
import createApi from 'openapi-fetch';
import type { Resend } from 'resend';
import { z } from 'zod';
import { ids, log } from '../shop';

declare const db: SupabaseClient;
const throwingDb = createClient('http://localhost', 'key', { auth: { throwOnError: true } });

export async function supabase() {
  await db.from('orders').insert({ id: 1 }); // expect: no-unhandled-result
  await db.rpc('close_order').single(); // expect: no-unhandled-result
  await db.auth.signOut(); // expect: no-unhandled-result
  await db.auth.admin.deleteUser('a'); // expect: no-unhandled-result
  await db.auth.resetPasswordForEmail('a'); // expect: no-unhandled-result
  await db.storage.from('labels').upload('a', 'b'); // expect: no-unhandled-result
  await db.functions.invoke('ship'); // expect: no-unhandled-result
  await throwingDb.from('orders').delete(); // expect: no-unhandled-result
  await db.from('orders').delete().throwOnError().eq('id', 1);
  await db.storage.from('labels').throwOnError().remove(['a']);
  await throwingDb.auth.signOut();
  await throwingDb.auth.admin.inviteUserByEmail('a'); // expect: no-unhandled-result
  db.auth.onAuthStateChange(log);
  db.storage.from('labels').getPublicUrl('a');
}

export async function neverSent() {
  void db.from('orders').delete(); // expect: no-unhandled-result
  db.from('orders').delete().throwOnError(); // expect: no-unhandled-result
  void db.storage.from('labels').download('a'); // expect: no-unhandled-result
  ids.map((id) => db.from('orders').delete().eq('id', id).throwOnError()); // expect: no-unhandled-result
  ids.forEach((id) => db.from('orders').delete().eq('id', id).throwOnError()); // expect: no-unhandled-result
  ids.forEach(async (id) => db.from('orders').delete().eq('id', id).throwOnError());
  await Promise.all(ids.map((id) => db.from('orders').delete().eq('id', id).throwOnError()));
}

export async function changedQueries() {
  const query = db.from('orders').select('id');
  query.eq('paid', true).order('id');
  query.single();
  query.throwOnError();
  await query;
  const forgotten = db.from('orders').delete(); // expect: no-unhandled-result
  forgotten.eq('id', 1);
}

const auth = createAuthClient();
const throwingAuth = createAuthClient({ fetchOptions: { throw: true } });
const watchedAuth = createAuthClient({ fetchOptions: { onError: log } });
const { signOut } = watchedAuth;

export async function betterAuth(login: { email: string; password: string }) {
  const options = { onError: log };
  await auth.signIn.email(login); // expect: no-unhandled-result
  await auth.signIn.email(login, { onSuccess: log }); // expect: no-unhandled-result
  await auth.signIn.email(login, { throw: false }); // expect: no-unhandled-result
  await auth.signIn.email(login, options);
  await auth.signIn.email({ ...login, fetchOptions: { onError() { log('failed'); } } });
  await auth.signIn.email(login, { throw: true });
  await throwingAuth.signOut();
  await signOut();
}

type Json<T> = { content: { 'application/json': T } };
const api = createApi<{
  '/orders': {
    post: { responses: { 200: Json<{ id: number }>; 409: Json<{ why: 'taken' | 'closed' }> } };
    delete: { responses: { 204: { content?: never } } };
  };
}>();

export async function others(mail: Resend) {
  await mail.emails.send({ from: 'a', to: 'b', subject: 'c', text: 'd' }); // expect: no-unhandled-result
  await mail.contacts.remove('a'); // expect: no-unhandled-result
  // The schema lists no error, but the server can still give one.
  await api.DELETE('/orders'); // expect: no-unhandled-result
  const { response } = await api.POST('/orders');
  const { error } = await api.POST('/orders');
  switch (error?.why) { // expect: exhaustive-error-switch
    case 'taken':
      log(response.status);
  }
}

const actions = createSafeActionClient();
const cancel = actions.action(async () => {});
const count = actions.action(async () => 1);
const throwing = actions.action(async () => 1, { throwServerError: true });
const checked = actions.inputSchema(z.number());
const halfThrowing = checked.action(async () => 1, { throwServerError: true });
const allThrowing = checked.action(async () => 1, { throwServerError: true, throwValidationErrors: true });

export async function useActions() {
  await cancel(); // expect: no-unhandled-result
  await count(); // expect: no-unhandled-result
  await throwing();
  await halfThrowing(1); // expect: no-unhandled-result
  await allThrowing(1);
  const plain = useAction(count);
  await plain.executeAsync(); // expect: no-unhandled-result
  const { executeAsync } = useAction(count, { onError: log });
  await executeAsync();
  const { executeAsync: run, hasErrored } = useAction(count);
  await run();
  log(hasErrored);
}
