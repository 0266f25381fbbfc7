// What a function is declared to do, against what its body can do and what its doc comment says.
import { ResultAsync, err, ok, okAsync, safeTry, type Result } from 'neverthrow';
import { Offline, charge, flag, ids, log, order, reserve, type ShopError } from './shop';

type Done = Result<unknown, ShopError>;
type Plain = { success: true; data: number } | { success: false; error: string };
declare const anything: any;

function remember(id: string): Done {
  if (flag) return ok(id);
  return ok(undefined);
}
async function rememberAll(): Promise<Done> {
  const first = remember('a');
  if (first.isErr()) return err(first.error);
  const second = remember('b');
  if (second.isOk()) return Promise.resolve(second);
  return err(second.error);
}
const announce = (): ResultAsync<unknown, ShopError> => okAsync('a').map(log).andThen(() => remember('a'));
const recovered = (): Done => reserve('a').orElse(() => remember('a'));
const countDown = (n: number): Done => (n > 0 ? countDown(n - 1) : ok(n));
const generated = (): Done =>
  safeTry(function* () {
    yield* remember('a');
    return ok(1);
  });
const literal = (): Plain => ({ success: true, data: 1 });
const record = async (): Promise<{ error: Error | null }> => ({ error: null });
const pair = async (): Promise<[null, number] | [Error, null]> => [null, 1];

const ping = (n: number): Done => (n > 0 ? pong(n - 1) : ok(n));
const pong = (n: number): Done => (n > 0 ? ping(n - 1) : reserve('a'));
const untyped = (): Done => anything;
const passes = (given: Done): Done => given;
const runs = (job: () => Done): Done => job();
const logged = (): Done => reserve('a').orTee(log);
const failing = (): Plain => (flag ? literal() : { success: false, error: 'no' });
const spread = (): Plain => ({ ...failing() });
function replaced(): Done {
  let outcome = remember('a'); // strict: no-unhandled-result
  if (flag) outcome = reserve('a');
  return outcome;
}
function caught(): Done {
  try {
    return remember('a');
  } catch {
    return err(new Offline());
  }
}

export class Store {
  static open(): Done {
    return ok(1);
  }
  private touch(): Done {
    return ok(1);
  }
  save(): Done {
    this.touch(); // strict: no-unhandled-result
    return ok(1);
  }
}
export class Sessions {
  close(): Done {
    return ok(1);
  }
  protected beforeClose(): Done {
    return ok(1);
  }
  closeAll() {
    this.beforeClose(); // expect: no-unhandled-result
    this.close(); // strict: no-unhandled-result
  }
}
export abstract class Job {
  prepare(): Done {
    return ok(1);
  }
  run() {
    this.prepare(); // expect: no-unhandled-result
  }
}
class Cache {
  evict(): Done {
    return ok(1);
  }
  clear() {
    this.evict(); // expect: no-unhandled-result
  }
}
export class RemoteCache extends Cache {
  override evict(): Done {
    return reserve('a');
  }
}
const onlyStore = new Store();
declare function locked<T>(job: () => T | Promise<T>, tries?: number): Promise<T>;
export class Sealed {
  private constructor() {}
  refresh(): Promise<Done> {
    return locked(() => remember('a'));
  }
}

export async function cannotFail(sealed: Sealed) {
  await sealed.refresh(); // strict: no-unhandled-result
  await locked(() => reserve('a').orTee(log));
  remember('a'); // strict: no-unhandled-result
  await rememberAll(); // strict: no-unhandled-result
  await announce().map(log); // strict: no-unhandled-result
  recovered(); // strict: no-unhandled-result
  countDown(3); // strict: no-unhandled-result
  generated(); // strict: no-unhandled-result
  literal(); // strict: no-unhandled-result
  await record(); // strict: no-unhandled-result
  await pair(); // strict: no-unhandled-result
  Store.open(); // strict: no-unhandled-result
  onlyStore.save(); // strict: no-unhandled-result
  ids.forEach(remember); // strict: no-unhandled-result
  await charge(order).orTee(log).andThen(announce); // strict: no-unhandled-result
  if ((await rememberAll()).isOk()) log('done'); // strict: no-ignored-error
}

export function canFail(store: Store) {
  locked(() => reserve('a')); // expect: no-unhandled-result
  ping(3); // expect: no-unhandled-result
  pong(3); // expect: no-unhandled-result
  untyped(); // expect: no-unhandled-result
  passes(reserve('a')); // expect: no-unhandled-result
  runs(() => reserve('a')); // expect: no-unhandled-result
  logged(); // expect: no-unhandled-result
  failing(); // expect: no-unhandled-result
  spread(); // expect: no-unhandled-result
  replaced(); // expect: no-unhandled-result
  caught(); // expect: no-unhandled-result
  store.save(); // expect: no-unhandled-result
  remember('a').andThen(() => reserve('a')); // expect: no-unhandled-result
}

/** @discardable A stamp that is missed is made up for by the next. */
declare function stamp(): ResultAsync<void, ShopError>;
/** @discardable */
const warm = (id: string) => reserve(id);
interface Metrics {
  /** @discardable */
  send(): Done;
  /**
   * Counts a visit.
   * @discardable
   */
  count: () => Done;
  flush(): Done;
}
declare class RemoteMetrics implements Metrics {
  send(): Done;
  count: () => Done;
  flush(): Done;
}

export async function discardable(metrics: Metrics, remote: RemoteMetrics, { count }: Metrics, injected: typeof warm) {
  await stamp().map(log);
  if ((await stamp()).isOk()) log('stamped');
  ids.forEach(warm);
  injected('a');
  metrics.send();
  remote.send();
  count();
  metrics.flush(); // expect: no-unhandled-result
  await stamp().andThen(() => charge(order)); // expect: no-unhandled-result
}
