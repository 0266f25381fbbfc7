// A guard with only a success branch shows which tests are understood, and which way round.
import { log } from './shop';

enum Bool { FALSE, TRUE }
declare const work: {
  byErr(): Promise<{ val: string; err?: never } | { val?: never; err: Error }>;
  byPresence(): Promise<{ data: string } | { error: string }>;
  byEnum(): Promise<{ success: Bool.TRUE } | { success: Bool.FALSE; cause: Error }>;
  byVerdict(): Promise<{ valid: true } | { valid: false; error: Error }>;
  manyTags(): Promise<{ type: 'ok' } | { type: 'not-found' } | { type: 'error'; error: Error }>;
  pair(): Promise<[Error, null] | [null, string]>;
  record(): Promise<{ success: boolean; error?: string }>;
};
const inferred = async (n: number) => (n ? { success: true, total: n } : { success: false, error: 'zero' });

export async function onlySuccess() {
  const a = await work.byErr();
  if (!a.err) log(a.val); // expect: no-ignored-error
  const b = await work.byErr();
  if (b.err === undefined) log(b.val); // expect: no-ignored-error
  const c = await work.byPresence();
  if ('data' in c) log(c.data); // expect: no-ignored-error
  const d = await work.byPresence();
  if (!('error' in d)) log(d.data); // expect: no-ignored-error
  const e = await work.byEnum();
  if (e.success === Bool.TRUE) log('done'); // expect: no-ignored-error
  const f = await work.byVerdict();
  if (f.valid) log('done'); // expect: no-ignored-error
  const g = await work.manyTags();
  if (g.type === 'ok') log('done'); // expect: no-ignored-error
  const h = await work.pair();
  if (h[0] == null) log(h[1]); // expect: no-ignored-error
  const [error, text] = await work.pair();
  if (!error) log(text); // expect: no-ignored-error
  const i = await work.record();
  if (!i.error) log('done'); // expect: no-ignored-error
  const { success } = await work.record();
  if (success) log('done'); // expect: no-ignored-error
  const { success: added } = await inferred(1);
  if (added) log('done'); // expect: no-ignored-error
}

export async function onlyFailure() {
  const a = await work.byErr();
  if (a.err) log('failed');
  const c = await work.byPresence();
  if ('error' in c) log('failed');
  const e = await work.byEnum();
  if (e.success !== Bool.TRUE) log('failed');
  const g = await work.manyTags();
  if (g.type === 'not-found') log('failed');
  const [error] = await work.pair();
  if (error !== null) log('failed');
  const { success } = await work.record();
  if (success === false) log('failed');
}
