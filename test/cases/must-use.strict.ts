// One class with a flag, types that only say what they are, and the `@mustUse` tag.
import { ids, log } from './shop';

export declare class Result<T, E = string> {
  static fail<T, E>(error: E): Result<T, E>;
  readonly isFailure: boolean;
  getValue(): T;
  getError(): E;
  note(text: string): this;
}
declare function water(bed: string): Promise<Result<number>>;
declare function count(): Result<number>;

export async function oneClass(): Promise<Result<string>> {
  await water('a'); // expect: no-unhandled-result
  const watered = await water('b');
  if (!watered.isFailure) log(watered.getValue()); // expect: no-ignored-error
  const total = count();
  total.note('a').note('b');
  count().note('c'); // expect: no-unhandled-result
  return Result.fail(total.getError());
}

declare class Either<L, R> {
  cata<A>(onLeft: (left: L) => A, onRight: (right: R) => A): A;
  mapLeft<M>(change: (left: L) => M): Either<M, R>;
}
interface QueryResult<Row> { rows: Row[] }
interface FetchResult<T> { data: T; error: unknown; isLoading: boolean }
declare function prune(tree: string): Promise<Either<string, number>>;
declare function query(): QueryResult<string>;
declare function useFetch(): FetchResult<string>;

export async function byName() {
  await prune('a'); // expect: no-unhandled-result
  await Promise.all(ids.map(prune)); // expect: no-unhandled-result
  const unread = await prune('b'); // expect: no-unhandled-result
  (await prune('c')).mapLeft(log);
  (await prune('d')).cata(log, log);
  query();
  useFetch();
}

/** @mustUse It says whether the gate may open. */
interface Verdict { code: number }
interface Appeal extends Verdict { court: string }
/** @mustUse */
type Answer = 'yes' | 'no';
interface Beds {
  /** @mustUse It is false when the bed is taken. */
  claim(bed: string): boolean;
}
class Garden implements Beds {
  claim(bed: string) { return bed === 'a'; }
}
declare function appeal(): Promise<Appeal>;
declare function ask(question: string): Answer;

export async function byTag(beds: Beds, verdicts: Map<string, Verdict>) {
  await appeal(); // expect: no-unhandled-result
  ask('a'); // expect: no-unhandled-result
  beds.claim('a'); // expect: no-unhandled-result
  new Garden().claim('a'); // expect: no-unhandled-result
  ids.forEach(ask); // expect: no-unhandled-result
  ids.forEach((id) => beds.claim(id)); // expect: no-unhandled-result
  const unread = beds.claim('b'); // expect: no-unhandled-result
  const _waived = beds.claim('c');
  void beds.claim('d'); // strict: no-unhandled-result
  verdicts.get('a');
  log(ids.filter((id) => beds.claim(id)), (await appeal()).code);
}
