import { type Result } from 'neverthrow';
import { type Result as OneType } from 'neverthrow6';
import { log, reserve, upload } from './shop';

type Parsed = Result<number, string>;
declare const seen: unknown[];

export function noLonger(r: Parsed, old: OneType<number, string>) {
  if (r.isOk()) log(r.value); // expect: prefer-match
  else seen.push(r.error);

  if (r.isErr()) { // expect: prefer-match
    const reason = r.error;
    log(reason, r.error);
  } else {
    log(r.value);
  }

  if (old.isOk()) { // expect: prefer-match
    seen.push(old.value);
  } else {
    seen.push(old.error);
  }
}

export function longer(r: Parsed, old: OneType<number, string>) {
  let total = 0;
  if (r.isOk()) total += r.value; // strict: prefer-match
  else for (const letter of r.error) if (letter) break;

  if (r.isOk()) { // strict: prefer-match
    log(r.value);
    log(total);
  } else {
    log(r.error);
  }

  // These calls keep their braces: their types differ, or a handler would hand on what they drop.
  if (old.isOk()) seen.push(old.value); // strict: prefer-match
  else log(old.error);

  if (r.isOk()) log(r.value); // strict: prefer-match
  else upload(r.error);

  if (r.isOk()) log(r.value); // strict: prefer-match
  else reserve(r.error); // expect: no-unhandled-result
}

export function named(r: Result<{ id: string; parts: string[] }, string>) {
  if (r.isOk()) { // expect: prefer-match
    const { id, parts } = r.value;
    log(id);
    return parts.length;
  } else {
    const reason = r.error;
    return [...reason].map((reason) => reason + r.error).length;
  }
}

export function parenthesised(box: { r: Parsed }) {
  return ((box).r).isOk() ? ((box.r).value + 1) : (box.r.error).length; // expect: prefer-match
}

export function longCalls(r: Parsed) {
  if (r.isOk()) { // strict: prefer-match
    seen.push({
      status: 'parsed',
      value: r.value,
    });
  } else {
    seen.push(r.error);
  }
}
