import { err, ok } from 'neverthrow';
import { Offline, charge, flag, ids, log, order, reserve, ship, type Reserved } from './shop';

export async function neverRead() {
  const first = reserve('a'); // expect: no-unhandled-result
  const second = await ship('a'); // expect: no-unhandled-result
  const list = ids.map(reserve); // expect: no-unhandled-result
  const aliased = reserve('a'); // expect: no-unhandled-result
  const alias = aliased;
  const source = reserve('a');
  const mapped = source.map(log); // expect: no-unhandled-result
  const [read, unread] = await Promise.all([ship('a'), ship('b')]); // expect: no-unhandled-result
  const _unused = reserve('a');
  const logged = reserve('a').orTee(log);
  return read;
}

export function overwritten() {
  let outcome = reserve('a'); // expect: no-unhandled-result
  outcome = reserve('b');
  log(outcome);
  outcome = reserve('c'); // expect: no-unhandled-result
}

export function overwrittenInBothBranches() {
  let outcome = reserve('a'); // expect: no-unhandled-result
  if (flag) outcome = reserve('b');
  else outcome = reserve('c');
  return outcome;
}

export function overwrittenInOneBranch() {
  let outcome = reserve('a'); // strict: no-unhandled-result
  if (flag) outcome = reserve('b');
  return outcome;
}

export function onlyTheLastIsRead() {
  let outcome: Reserved = ok(order);
  for (const id of ids) outcome = reserve(id); // expect: no-unhandled-result
  return outcome;
}

export function retried() {
  let outcome = reserve('a');
  while (outcome.isErr()) outcome = reserve('b');
  outcome = outcome.andThen((o) => reserve(o.id));
  return outcome;
}

export function readAfterTry() {
  let outcome = reserve('a'); // strict: no-unhandled-result
  try {
    log('may throw');
    outcome = reserve('b'); // strict: no-unhandled-result
    log('may throw');
    outcome = reserve('c');
  } catch {
    log('caught');
  }
  return outcome;
}

export function captured() {
  let outcome = reserve('a');
  const show = () => log(outcome);
  show();
  outcome = reserve('b');
  show();
}

export function parameter(outcome: Reserved) {
  log(outcome);
  outcome = reserve('a'); // expect: no-unhandled-result
}

export function somePaths() {
  const outcome = reserve('a'); // strict: no-unhandled-result
  if (flag) return undefined;
  return outcome;
}

export function skippedInLoop() {
  for (const id of ids) {
    const outcome = reserve(id); // strict: no-unhandled-result
    if (flag) continue;
    log(outcome);
  }
}

export async function otherPathsFail() {
  const first = reserve('a');
  const second = await charge(order);
  if (first.isErr()) return first;
  if (flag) throw new Error('stop'); // strict: no-throw-in-result-function
  if (!order.id) process.exit(1);
  if (!order.total) return err(new Offline());
  return second;
}

export function insideTry() {
  try {
    const outcome = reserve('a');
    log('may throw');
    return outcome;
  } catch {
    return undefined;
  }
}

export function voided() {
  void reserve('a'); // strict: no-unhandled-result
  void reserve('a').orTee(log);
}

export const exported = reserve('a');
let exportedLater = reserve('a');
export { exportedLater };
exportedLater = reserve('b');

export function redeclared() {
  var outcome = reserve('a'); // expect: no-unhandled-result
  var outcome = reserve('b');
  return outcome;
}

export function placeholder() {
  let outcome: Reserved = err(new Offline());
  do outcome = reserve('a');
  while (outcome.isErr() && flag);
  return outcome;
}
