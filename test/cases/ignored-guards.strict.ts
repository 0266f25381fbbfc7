// A Result is tested, and a failure leads nowhere that a success does not.
import { Effect, Result as Settled } from 'effect';
import * as E from 'fp-ts/Either';
import { err, ok, type Result } from 'neverthrow';
import { charge, flag, ids, log, order, reserve, ship, type Reserved } from './shop';

declare function saveDraft(text: string): Promise<E.Either<Error, { id: string }>>;
declare function lookUp(id: string): Promise<Reserved | undefined>;
declare function byFlag(): Promise<{ success: true; data: string } | { success: false; error: string }>;
declare function byNull(): Promise<{ data: string; error: null } | { data: null; error: Error }>;
declare function byPair(): Promise<[null, string] | [Error, null]>;
declare function byPresence(): Promise<{ data: string } | { error: string }>;
declare function stop(): never;
declare const upload: Effect.Effect<string, 'TooLarge'>;

export async function successOnly() {
  const saved = await saveDraft('a');
  if (E.isRight(saved)) log(saved); // expect: no-ignored-error
  const tagged = await saveDraft('a');
  if (tagged._tag !== 'Left' && flag) log(tagged.right); // expect: no-ignored-error
  const paid = await charge(order);
  paid.isOk() && log(paid.value); // expect: no-ignored-error
  const shipped = await ship('a');
  shipped.isErr() || log('shipped'); // expect: no-ignored-error
  if ((await ship('a')).isOk()) log('shipped'); // expect: no-ignored-error
  const found = await lookUp('a');
  if (found && found.isOk()) log(found.value); // expect: no-ignored-error
  const pending = ship('a');
  const later = await pending;
  if (later.isOk()) log('shipped'); // expect: no-ignored-error
}

export async function homeMade() {
  const flagged = await byFlag();
  if (flagged.success) log(flagged.data); // expect: no-ignored-error
  const { success } = await byFlag();
  if (success) log('saved'); // expect: no-ignored-error
  const { data, error } = await byNull();
  if (!error) log(data); // expect: no-ignored-error
  const [fault, text] = await byPair();
  if (fault === null) log(text); // expect: no-ignored-error
  const reply = await byPresence();
  if (!('error' in reply)) log(reply.data); // expect: no-ignored-error
}

export async function inLists() {
  const [first, second] = await Promise.all([ship('a'), charge(order).orTee(log)]);
  if (first.isOk()) log('shipped'); // expect: no-ignored-error
  if (second.isOk()) log('paid');
  for (const one of await Promise.all(ids.map(ship))) if (one.isOk()) log('shipped'); // expect: no-ignored-error
  const all = await Promise.all(ids.map(ship));
  all.forEach((one) => {
    if (one.isOk()) log('shipped'); // expect: no-ignored-error
  });
  const kept = await Promise.all(ids.map(ship));
  for (const one of kept) if (one.isOk()) log('shipped');
  return kept;
}

export const inThen = () =>
  saveDraft('a').then((saved) => {
    if (!E.isLeft(saved)) log(saved.right.id); // expect: no-ignored-error
  });
export const inGenerator = Effect.gen(function* () {
  const uploaded = yield* Effect.result(upload);
  if (Settled.isSuccess(uploaded)) log(uploaded.success); // expect: no-ignored-error
  const logged = yield* upload.pipe(Effect.tapError(Effect.logError), Effect.result);
  if (Settled.isSuccess(logged)) log(logged.success);
});

export async function emptyBranches() {
  const shipped = await ship('a');
  if (shipped.isErr()) {} // expect: no-ignored-error
  const paid = await charge(order);
  if (paid.isOk()) log('paid'); // expect: no-ignored-error
  else {}
  const explained = await ship('a');
  if (explained.isErr()) {
    // The nightly job sends what is left.
  }
}

export async function setApart() {
  let id = 'local';
  let sent = 0;
  const saved = await saveDraft('a');
  if (E.isRight(saved)) id = saved.right.id;
  for (const one of ids) if ((await ship(one)).isOk()) sent++;
  for (const one of ids) if ((await ship(one)).isOk()) break;
  if ((await ship('a')).isOk()) stop();
  const shipped = await ship('a');
  shipped.isErr() && log('not shipped');
  const again = await ship('a');
  if (again.isOk()) log('shipped');
  else log('not shipped');
  const paid = await charge(order);
  if (paid.isOk()) {
    if (flag) return ok([id, sent]);
  }
  return err('Unpaid');
}

declare function byPayload(): Promise<{ success: true; payload: { empty: boolean } } | { success: false; payload: { error: string } }>;
declare function findNote(): Promise<Result<string | undefined, Error>>;

export async function sharedWithSuccesses() {
  const reply = await byFlag();
  if (reply.success && reply.data === 'yes') log('confirmed'); // expect: no-ignored-error
  const paid = await charge(order);
  if (paid.isOk() && !paid.value.total) throw new Error('nothing to pay'); // expect: no-ignored-error
  const account = await byPayload();
  if (account.success && account.payload.empty) return 'empty'; // expect: no-ignored-error
  const refused = await byPayload();
  if (!refused.success && refused.payload.error === 'locked') return 'locked';
  const found = await charge(order);
  if (found.isOk() && !found.value.total) return String(found.value.id); // expect: no-ignored-error
  return 'none';
}

export async function sharedBranchFails() {
  const paid = await charge(order);
  if (paid.isErr() || !paid.value.total) throw new Error('not paid');
}

export async function testIsTheAnswer() {
  const paid = await charge(order);
  return paid.isOk() && paid.value.total > 0;
}

export async function sameValueAsSuccess() {
  const note = await findNote();
  log(note.isOk() ? note.value : undefined); // expect: no-ignored-error
  const other = await findNote();
  log(other.isOk() ? other.value : null);
  const paid = await charge(order);
  log(paid.isOk() ? paid.value : undefined);
}

export async function sumFallsShort() {
  let total = 0;
  const paid = await charge(order);
  if (paid.isOk()) total += paid.value.total; // expect: no-ignored-error
  return total;
}

export async function innerJumpStaysInside() {
  const paid = await charge(order);
  if (paid.isOk()) { // expect: no-ignored-error
    for (const id of ids) if (id === paid.value.id) break;
  }
}

export async function usedAgain(given: Reserved) {
  if (given.isOk()) log(given.value);
  const paid = await charge(order);
  if (paid.isOk()) log('paid');
  const _shipped = await ship('a');
  if (_shipped.isOk()) log('shipped');
  return paid;
}

export async function onlyInStrict() {
  const held = reserve('a');
  if (held.isOk()) log(held.value); // strict: no-ignored-error
  const explained = await ship('a');
  if (explained.isErr()) {
    // Already on its way.
    return;
  }
  const paid = await charge(order);
  if (paid.isErr()) return; // strict: no-ignored-error
  log(paid);
}
