import * as E from 'fp-ts/lib/Either.js';
import * as F from 'fp-ts/lib/function.js';
import type * as RTE from 'fp-ts/lib/ReaderTaskEither.js';
import * as TE from 'fp-ts/lib/TaskEither.js';
import type { These } from 'fp-ts/lib/These.js';
import { log } from '../shop';

type Fault = { tag: 'quota' } | { tag: 'denied' };
declare function parse(text: string): E.Either<Fault, number>;
declare function send(n: number): TE.TaskEither<Fault, void>;
declare function load(): RTE.ReaderTaskEither<{ url: string }, Fault, number>;
declare function warnings(): These<Fault, number>;

export async function lost() {
  parse('1'); // expect: no-unhandled-result
  await send(1); // expect: no-unhandled-result
  await send(1)(); // expect: no-unhandled-result
  TE.right(1); // expect: no-unhandled-result
  load(); // expect: no-unhandled-result
  load()({ url: '' }); // expect: no-unhandled-result
  F.pipe(send(1), TE.match(log, log)); // expect: no-unhandled-result
  F.flow(parse, E.map(log))('1'); // expect: no-unhandled-result
  await F.pipe(send(1), TE.match(log, log))();
  await F.pipe(send(1), TE.mapLeft((fault) => (log(fault), fault)))();
  await TE.right(1)();
  F.flow(parse, E.mapLeft((fault) => (log(fault), fault)))('1');
  warnings();
}

export const thrown = F.pipe(send(1), TE.flatMap(() => {
  throw new Error('a'); // expect: no-throw-in-map
}));
export const dataFirst = E.flatMap(parse('1'), (n) => {
  if (!n) throw new Error('a'); // expect: no-throw-in-map
  return E.right(n);
});
export const tags = TE.orElse((fault: Fault) => {
  switch (fault.tag) { // expect: exhaustive-error-switch
    case 'quota':
      log(fault);
  }
  return send(2);
});
export const nested = F.pipe(send(1), TE.map(() => parse('1'))); // expect: no-nested-result
export const flattened = F.pipe(parse('1'), E.map(() => parse('2')), E.flatten);
export const flattenedAcross = F.pipe(send(1), TE.map(() => parse('1')), TE.flatMap(TE.fromEither));
export const notAwaited = F.pipe(send(1), TE.map(async () => 1)); // expect: no-misused-result
export const branches = (r = parse('1')) => (E.isRight(r) ? r.right : r.left.tag); // expect: prefer-match

export const job = send(1);
export const loggedJob = F.pipe(send(1), TE.orElseFirstIOK((fault) => () => log(fault)));
export async function stored(deps: { job: typeof job; load: ReturnType<typeof load> }) {
  await job(); // expect: no-unhandled-result
  await deps.job(); // expect: no-unhandled-result
  await deps.load({ url: '' })(); // expect: no-unhandled-result
  await loggedJob();
}

export const leavesAsPromise = async () => F.pipe(send(1), TE.map(async () => 1), TE.toUnion)();
