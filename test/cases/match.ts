import { err, ok, type Result } from 'neverthrow';
import { flag, log } from './shop';

type Parsed = Result<number, string>;
declare function assert(value: unknown): asserts value;
declare let shared: Parsed;
declare function refresh(): void;

export const ternary = (r: Parsed) => (!r.isOk() ? r.error.length : r.value); // expect: prefer-match
export const results = (r: Parsed): Parsed => (r.isOk() ? ok(r.value + 1) : err(r.error)); // expect: prefer-match
export const tagged = (r: Parsed): { is: 'a'; n: number } | { is: 'b'; text: string } =>
  r.isOk() ? { is: 'a', n: r.value } : { is: 'b', text: r.error }; // expect: prefer-match
export const tuple = (r: Parsed): [number, null] | [null, string] => (r.isOk() ? [r.value, null] : [null, r.error]); // expect: prefer-match
export const member = (box: { r: Parsed }) => (box.r.isOk() ? String(box.r.value) : box.r.error); // expect: prefer-match
export const constantNarrowing = (r: Parsed, label?: string) => label && (r.isOk() ? label.repeat(r.value) : r.error); // expect: prefer-match

export function literals(r: Parsed): 'saved' | 'failed' {
  if (r.isOk()) { // expect: prefer-match
    log(r.value);
    return 'saved';
  } else {
    log(r.error);
    return 'failed';
  }
}

// Each of these would change or break, and is left alone.
export const sharedKeys = (r: Parsed) => (r.isOk() ? { value: r.value } : { error: r.error });
export const onlyValue = (r: Parsed) => (r.isOk() ? r.value : 0);
export const wholeResult = (r: Parsed) => (r.isOk() ? ok(r.value) : (log(r.error), r));
export const optional = (r?: Parsed) => (r?.isOk() ? r.value : (r as Parsed & { error: string }).error);
export const method = (r: Result<() => number, string>) => (r.isOk() ? r.value() : r.error);
export const changesMeanwhile = () => (shared.isOk() ? (refresh(), shared.value) : shared.error);
export const memberNarrowing = (r: Parsed, box: { label?: string }) => box.label && (r.isOk() ? box.label.repeat(r.value) : r.error);
export const lookupNarrowing = (r: Parsed, all: (string | undefined)[], at: number) => all[at] && (r.isOk() ? all[at].repeat(r.value) : r.error);

export function sharedKeysUsed(r: Parsed) {
  const outcome = r.isOk() ? { value: r.value } : { error: r.error };
  return outcome.error;
}
export function inferredLiterals(r: Parsed) {
  if (r.isOk()) {
    log(r.value);
    return 'saved';
  } else {
    log(r.error);
    return 'failed';
  }
}
export function throwsInstead(r: Parsed) {
  if (r.isOk()) log(r.value);
  else throw new Error(r.error);
  return r.value;
}
export function narrowsAfter(r: Parsed) {
  let seen: string | undefined = undefined;
  if (r.isOk()) seen = String(r.value);
  else seen = r.error;
  return seen.length;
}
export function evolves(r: Parsed) {
  const seen = [];
  if (r.isOk()) seen.push(r.value);
  else seen.push(r.error);
  return seen;
}
export function hoists(r: Parsed) {
  if (r.isOk()) var seen = String(r.value);
  else var seen = r.error;
  return seen;
}
export function asserts(r: Parsed, label?: string) {
  if (r.isOk()) assert(label && r.value);
  else assert(label && r.error);
  return label.length;
}
export function jumps(all: Parsed[]) {
  for (const r of all) {
    if (r.isOk()) log(r.value);
    else if (flag) log(r.error);
    if (r.isOk()) log(r.value);
    else {
      if (r.error) continue;
    }
  }
}
export async function awaits(r: Parsed) {
  return r.isOk() ? await r.value : r.error;
}
export class Field {
  readonly text: string;
  constructor(r: Parsed) {
    if (r.isOk()) this.text = String(r.value);
    else this.text = r.error;
  }
}
export function directive(r: Parsed) {
  if (r.isOk())
    // @ts-expect-error
    log(r.value.length);
  else log(r.error);
}

export function recursive(r: Parsed) {
  if (r.isOk()) return recursive(err(String(r.value)));
  else return r.error;
}
