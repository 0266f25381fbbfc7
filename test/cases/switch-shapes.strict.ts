// Switches and two-way branches on each home-made shape, and on a client's replies.
import type { SupabaseClient } from '@supabase/supabase-js';
import to from 'await-to-js';
import type { Resend } from 'resend';
import { log, upload, type ShopError } from './shop';

type Fault = { kind: 'locked' } | { kind: 'full' };
enum Status { Success, Failure }
declare function byErr(): Promise<{ val: number; err?: never } | { val?: never; err: Fault }>;
declare function byIn(): { value: number } | { error: Fault };
declare function byEnum(): { status: Status.Success; value: number } | { status: Status.Failure; error: Fault };
declare function several(): { ok: true; value: 'a' | 'b' } | { ok: false; reason: 'locked' } | { ok: false; reason: 'full'; free: number };
declare function errorFirst(): Promise<[Fault, null] | [null, 'a' | 'b']>;
declare function errorLast(): [number, undefined] | [undefined, Fault];
declare function record(): Promise<{ success: boolean; error?: 'locked' | 'full' }>;
declare const resend: Resend;
declare const supabase: SupabaseClient;

export async function unions() {
  const { val, err } = await byErr();
  switch (err?.kind) { // expect: exhaustive-error-switch
    case 'locked':
      log(val);
  }
  const tested = byIn();
  if ('error' in tested) {
    switch (tested.error.kind) { // expect: exhaustive-error-switch
      case 'locked':
    }
  }
  const tagged = byEnum();
  if (tagged.status === Status.Failure) {
    switch (tagged.error.kind) { // expect: exhaustive-error-switch
      case 'locked':
    }
  }
  const one = several();
  if (one.ok) {
    switch (one.value) {
      case 'a':
    }
    return;
  }
  switch (one.reason) { // expect: exhaustive-error-switch
    case 'locked':
  }
}

export async function pairs() {
  const [error, value] = await errorFirst();
  switch (error?.kind) { // expect: exhaustive-error-switch
    case 'locked':
  }
  switch (error?.kind) {
    case undefined:
    case 'locked':
    case 'full':
  }
  switch (value) {
    case 'a':
  }
  const pair = errorLast();
  if (pair[1]) {
    switch (pair[1].kind) { // expect: exhaustive-error-switch
      case 'locked':
    }
  }
  const [thrown] = await to<void, Fault>(upload('a'));
  if (!thrown) return;
  switch (thrown.kind) { // expect: exhaustive-error-switch
    case 'locked':
  }
}

export async function passesThePairOn() {
  const pair = await errorFirst();
  switch (pair[0]?.kind) {
    case 'locked':
      return undefined;
  }
  return pair;
}

export async function records() {
  const outcome = await record();
  switch (outcome.error) { // expect: exhaustive-error-switch
    case 'locked':
  }
  const { error } = await record();
  switch (error) { // expect: exhaustive-error-switch
    case 'locked':
  }
}

export async function clients() {
  const sent = await resend.emails.send({ from: 'a', to: 'b', subject: 'c', text: 'd' });
  switch (sent.error?.name) { // expect: exhaustive-error-switch
    case 'rate_limit_exceeded':
  }
  // Its codes are an open set.
  const { error } = await supabase.from('orders').delete();
  switch (error?.code) {
    case '23505':
      break;
    default:
      log(error);
  }
}

// A helper's parameter is an error when its file gives it nothing else.
function explain(prefix: string, fault: Fault) {
  switch (fault.kind) { // expect: exhaustive-error-switch
    case 'locked':
      log(prefix);
  }
}
function note(kind: 'locked' | 'full' | 'saved') {
  switch (kind) {
    case 'saved':
      log(kind);
  }
}
export function helpers(r = byIn()) {
  if (!('error' in r)) return note('saved');
  explain('save', r.error);
  note(r.error.kind);
}

// Without a match function there is nothing to rewrite to.
export const noMatch = async (r = byIn(), pair = errorLast(), reply = supabase.auth.getUser()) => {
  const user = await reply;
  return ['error' in r ? r.error : r.value, pair[1] ? pair[1].kind : pair[0], user.error ? user.error.message : user.data];
};

type Outcome<T, E> = { val: T; err?: undefined } | { val?: undefined; err: E };
export declare function match<T, E, A, B>(outcome: Outcome<T, E>, on: { ok: (value: T) => A; err: (error: E) => B }): A | B;
export const byField = (r: Outcome<number, ShopError>) => (r.err ? r.err.message : r.val); // expect: prefer-match
export const byComparison = (r: Outcome<number, ShopError>) => (r.err === undefined ? r.val : r.err.message); // expect: prefer-match
// An empty string is a failure that this test takes for a success.
export const byTruth = (r: Outcome<number, string>) => (r.err ? r.err.length : r.val);

type Booking = { type: 'ok'; seat: number } | { type: 'not-found' } | { type: 'denied'; error: Error } | { type: 'expired' };
export function ownTag(first: Booking, second: Booking, third: Booking) {
  switch (first.type) { // expect: exhaustive-error-switch
    case 'ok':
      log(first.seat);
      break;
    case 'denied':
      log(first.error);
  }
  switch (second.type) {
    case 'not-found':
    case 'denied':
    case 'expired':
      log(second);
  }
  switch (third.type) {
    case 'ok':
      return third.seat;
    case 'expired':
      return 0;
  }
  return third;
}
