import { just } from 'true-myth/maybe';
import Result, * as result from 'true-myth/result';
import Task, * as task from 'true-myth/task';
import { log, requirePositive, order, upload } from '../shop';

type Fault = { type: 'range' } | { type: 'syntax' };
declare function parse(text: string): Result<number, Fault>;
declare function send(n: number): Task<string, Fault>;
const fail = (): never => {
  throw new Error('a');
};

const respond = (prefix: string): result.Matcher<number, Fault, void> => ({
  Ok: (n) => log(prefix, n),
  Err(fault) {
    switch (fault.type) { // expect: exhaustive-error-switch
      case 'range':
        throw new RangeError(prefix);
    }
  },
});

export async function lost() {
  parse('1'); // expect: no-unhandled-result
  await send(1); // expect: no-unhandled-result
  await send(1).toPromise(); // expect: no-unhandled-result
  parse('1').isOk; // expect: no-unhandled-result
  result.map(log, parse('1')); // expect: no-unhandled-result
  task.tryOrElse<void, string>(String)(() => upload('a')); // expect: no-unhandled-result
  parse('1').match(respond('a'));
  result.match(respond('a'), parse('1'));
  result.inspectErr(log, parse('1'));
  result.inspectErr<number, Fault>(log)(parse('1'));
  await send(1).inspectRejected(log);
  just(1).map(fail);
}

export const thrown = [
  send(1).map(fail), // expect: no-throw-in-map
  task.andThen(fail, send(1)), // expect: no-throw-in-map
  result.mapErr(fail), // expect: no-throw-in-map
];
export const caught = [task.tryOr('a', fail), result.tryOrElse(fail, fail), task.tryOr<number, string>('a')(fail), result.safe(fail)];
export const notAwaited = send(1).map(async (url) => upload(url)); // expect: no-misused-result
export const nested = send(1).map(() => send(2)); // expect: no-nested-result
export const wrappedAgain = Result.ok(parse('1')); // expect: no-nested-result
export const tooEarly = task.fromPromise(upload(requirePositive(order).id), String); // strict: prefer-try-wrapper
export const oneType = (r = parse('1')) => (r.isOk ? String(r.value) : String(r.error)); // expect: prefer-match
export const twoTypes = (r = parse('1')) => (r.isOk ? r.value : r.error);
