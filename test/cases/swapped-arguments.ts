// A catching wrapper is given its error mapper in the place of the work.
import * as TE from 'fp-ts/TaskEither';
import { tryOrElse, tryOrElseAsync } from '../../src/result';
import { log, Offline, upload } from './shop';

declare function count(): number;
const offline = () => new Offline();

export const swapped = [
  tryOrElseAsync(() => upload('a'), () => new Offline()), // expect: no-misused-result
  tryOrElse(count, offline), // expect: no-misused-result
  tryOrElse(() => count(), () => 'offline'), // expect: no-misused-result
  tryOrElse(() => count(), () => ({ kind: 'offline' })), // expect: no-misused-result
  TE.tryCatch(async () => new Offline(), () => upload('a')), // expect: no-misused-result
];

export const inOrder = [
  tryOrElseAsync(offline, () => upload('a')),
  tryOrElse(offline, () => new RangeError('meant as the value')),
  tryOrElse((thrown) => thrown, offline),
  tryOrElse(String, () => 'a constant'),
];

export function loggedAndPassedOn() {
  tryOrElse(offline, count).tapErr(log);
  tryOrElse(offline, count).tap(log); // expect: no-unhandled-result
}
