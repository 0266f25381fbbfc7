import { EventEmitter } from 'node:events';
import { Err, Result, ResultAsync, err, fromPromise, ok, safeTry } from 'neverthrow';
import { Offline, cached, charge, flag, ids, log, order, reserve, ship, upload, type Reserved, type ShopError } from './shop';

declare const depot: { reserve: typeof reserve } | undefined;
declare function describe(error: ShopError): Offline;
declare function retry<T>(job: () => T): T;
declare function infallible(): Result<number, never>;
declare function quiet(): Result<number, void>;
declare const reply: { status(code: number): { json(body: unknown): object } };

export async function statements() {
  reserve('a'); // expect: no-unhandled-result
  charge(order); // expect: no-unhandled-result
  await charge(order); // expect: no-unhandled-result
  await ship('a'); // expect: no-unhandled-result
  ship('a'); // expect: no-unhandled-result
  cached('a')!; // expect: no-unhandled-result
  depot?.reserve('a'); // expect: no-unhandled-result
  reserve('a') as unknown; // expect: no-unhandled-result
  flag && reserve('a'); // expect: no-unhandled-result
  flag || (await ship('a')); // expect: no-unhandled-result
  flag ? reserve('a') : reserve('b'); // expect: no-unhandled-result
  cached('a') ?? log('miss'); // expect: no-unhandled-result
  log((reserve('a'), 1)); // expect: no-unhandled-result
  for (reserve('a'); flag; ) break; // expect: no-unhandled-result
  new Err('made by hand'); // expect: no-unhandled-result
  retry(() => reserve('a')); // expect: no-unhandled-result
  reserve.call(undefined, 'a'); // expect: no-unhandled-result
  (() => reserve('a'))(); // expect: no-unhandled-result
  await (async () => ship('a'))(); // expect: no-unhandled-result
  Result.fromThrowable(JSON.parse)('{'); // expect: no-unhandled-result
  await fromPromise(upload('a'), (cause) => cause); // expect: no-unhandled-result
  await fromPromise(upload('a'), (cause) => new Error(String(cause))); // expect: no-unhandled-result
}

export function forgottenReturn(total: number): Reserved {
  if (total < 0) {
    err(new Offline()); // expect: no-unhandled-result
  }
  return ok(order);
}

export async function chains() {
  reserve('a').map((o) => log(o)); // expect: no-unhandled-result
  reserve('a').mapErr(() => new Offline()); // expect: no-unhandled-result
  reserve('a').mapErr((error) => `${error.message.trim()}!`); // expect: no-unhandled-result
  reserve('a').mapErr((error) => ({ error, at: Date.now() })); // expect: no-unhandled-result
  reserve('a').mapErr(describe); // expect: no-unhandled-result
  reserve('a').mapErr((error) => describe(error)); // expect: no-unhandled-result
  reserve('a').orElse(() => reserve('b')); // expect: no-unhandled-result
  reserve('a').orElse(() => err('other')); // expect: no-unhandled-result
  await charge(order).mapErr(log).andThen(charge); // expect: no-unhandled-result
  reserve('a').match((o) => reserve(o.id), log); // expect: no-unhandled-result
  reserve('a').map((o) => reserve(o.id)); // expect: no-unhandled-result
  reserve('a').isOk(); // expect: no-unhandled-result
  await ship('a').catch(log); // expect: no-unhandled-result
  await ship('a').finally(log); // expect: no-unhandled-result
  await ship('a').then((outcome) => outcome.map(log)); // expect: no-unhandled-result
  await ship('a').then(() => ship('b')); // expect: no-unhandled-result
  return ship('a').then((unused) => log('shipped')); // expect: no-unhandled-result
}

export async function containers() {
  ids.map(reserve); // expect: no-unhandled-result
  ids.map(reserve).filter(() => flag); // expect: no-unhandled-result
  Array.from(ids, (id) => reserve(id)); // expect: no-unhandled-result
  Result.combine(ids.map(reserve)); // expect: no-unhandled-result
  await Promise.all([upload('a'), charge(order)]); // expect: no-unhandled-result
  await Promise.allSettled(ids.map(ship)); // expect: no-unhandled-result
  await Promise.race([ship('a'), upload('a')]); // expect: no-unhandled-result
  const pending = [];
  for (const id of ids) pending.push(ship(id));
  await Promise.all(pending); // expect: no-unhandled-result
}

export async function callbacks(emitter: EventEmitter, subscribe: (handlers: { onDone(): void }) => void) {
  ids.forEach(reserve); // expect: no-unhandled-result
  ids.forEach(async (id) => await ship(id)); // expect: no-unhandled-result
  ids.forEach(function (id) {
    return reserve(id); // expect: no-unhandled-result
  });
  setTimeout(() => charge(order), 10); // expect: no-unhandled-result
  emitter.on('order', reserve); // expect: no-unhandled-result
  document.addEventListener('click', () => ship('a')); // expect: no-unhandled-result
  subscribe({ onDone: () => reserve('a') }); // expect: no-unhandled-result
  subscribe({
    onDone() {
      return reserve('a'); // expect: no-unhandled-result
    },
  });
  const handler: () => void = () => reserve('a'); // expect: no-unhandled-result
  const named: (id: string) => void = reserve; // expect: no-unhandled-result
  log(handler, named);
  return reserve('a').andTee((o) => reserve(o.id)); // expect: no-unhandled-result
}

export function generators() {
  return safeTry(async function* () {
    reserve('a'); // expect: no-unhandled-result
    charge(order); // expect: no-unhandled-result
    ship('a'); // expect: no-unhandled-result
    yield* reserve('a');
    return ok(1);
  });
}

export function generic<R extends Result<unknown, ShopError>>(make: () => R, given: Reserved) {
  make(); // expect: no-unhandled-result
  given.map(log); // expect: no-unhandled-result
}

class Payment<T> extends ResultAsync<T, ShopError> {}
export function subclass(pay: () => Payment<number>) {
  pay(); // expect: no-unhandled-result
}

export function pointless() {
  const outcome = reserve('a');
  outcome.mapErr(() => new Offline()); // expect: no-unhandled-result
  outcome.isErr(); // expect: no-unhandled-result
  return outcome;
}

function logFailure<T>(outcome: Result<T, ShopError>) {
  if (outcome.isErr()) log(outcome.error);
  return outcome;
}

export async function seen(emitter: EventEmitter, queue: Reserved[], holder: { pending: Promise<Reserved> }) {
  let failure: unknown;
  void reserve('a');
  void (await ship('a'));
  infallible();
  quiet();
  ok(1);
  reserve('a').match(log, log);
  reserve('a').unwrapOr(order);
  reserve('a')._unsafeUnwrap();
  reserve('a').map(log).mapErr(log);
  reserve('a').mapErr((error) => (failure = error));
  reserve('a').mapErr((error) => ids.push(error.message));
  reserve('a').mapErr((error) => reply.status(500).json(error));
  reserve('a').orTee(log).map(log).mapErr(() => new Offline());
  reserve('a').orTee(log).andThen((o) => ok(o.id));
  reserve('a').orTee(log).andThen((o) => reserve(o.id).orTee(log));
  reserve('a').orElse((error) => {
    log(error);
    return err(error);
  });
  await fromPromise(upload('a'), (cause) => {
    log(cause);
    return new Offline();
  });
  await ship('a').then((outcome) => outcome.match(log, log));
  await ship('a').then((_outcome) => log('either way'));
  await ship('a').then(log);
  await Promise.all(ids.map(() => charge(order).orTee(log)));
  Result.combine([reserve('a').orTee(log), infallible()]);
  ids.forEach((id) => void reserve(id));
  ids.forEach((id) => reserve(id).mapErr(log));
  emitter.off('order', reserve);
  logFailure(reserve('a'));
  queue.pop();
  queue.sort();
  Object.freeze(reserve('a'));
  await holder.pending;
  return failure;
}

export async function seenThroughVariables() {
  const pending = ship('a');
  await pending;
  const checked = reserve('a');
  if (checked.isErr()) return pending;
  checked.map(log);
  const logged = charge(order).orTee(log);
  await logged;
  const kept = reserve('b');
  kept.map(log);
  return kept;
}

export class Till {
  pay() {
    return charge(order);
  }
  check(): number {
    throw new RangeError('total');
  }
  wire(emitter: EventEmitter) {
    emitter.on('pay', this.pay.bind(this)); // expect: no-unhandled-result
    emitter.on('check', this.check.bind(this));
    return reserve('a').map(this.check.bind(this)); // expect: no-throw-in-map
  }
}

export function narrowed(caught: unknown) {
  if (caught instanceof Till) caught.pay(); // expect: no-unhandled-result
  if (caught instanceof Object) {
    caught.toString();
    if (caught instanceof Till) caught.pay(); // expect: no-unhandled-result
  }
}

declare const till: { open(): { scan(id: string): ReturnType<typeof reserve> } };
export function chainOfSeveralLines() {
  till
    .open()
    .scan('a') // expect: no-unhandled-result
    .map(log);
  reserve('a') // expect: no-unhandled-result
    .map(log);
}
