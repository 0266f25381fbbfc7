// Unions that are told apart by their error, by `in` or by an enum, and things that only look like them.
import { log } from './shop';

type Fault = { kind: 'locked' } | { kind: 'full' };
interface User { id: string; name: string }
type Outcome<T, E> = { val: T; err?: never } | { val?: never; err: E };
enum Bool { FALSE, TRUE }
enum Code { Success = 's', NotFound = 'n', Failure = 'f' }

declare function save(): Outcome<number, Fault>;
declare function attempt<T, E>(value: T, error: E): Outcome<T, E>;
declare function Ok<T>(val: T): { val: T; err?: never };
declare function Err<E>(err: E): { val?: never; err: E };
declare function map<T, E, U>(input: Outcome<T, E>, f: (value: T) => U): Outcome<U, E>;
declare function unwrap<T, E>(input: Outcome<T, E>): T;
declare function match<T, E, A, B>(input: Outcome<T, E>, onOk: (value: T) => A, onErr: (error: E) => B): A | B;

declare const shapes: {
  byPresence(): { data: string } | { error: Fault };
  bareValue(): User | { error: string };
  bareList(): User[] | { error: string };
  serde(): { Ok: number } | { Err: Fault };
  payloadsAsFlags(): { ok: number } | { err: Fault };
  errorAsFlag(): { error: false; data: string } | { error: true; message: string };
  falseOrError(): { error: false; data: string } | { error: string };
  message(): { token: string } | { errorMessage: string };
  issues(): { value: number; issues?: undefined } | { issues: string[] };
  verdict(): { valid: true } | { valid: false; error: Fault };
  twoErrors(): { data: number } | { serverError: Fault } | { validationErrors: string[] };
  byEnum(): { success: Bool.TRUE; result: string } | { success: Bool.FALSE; cause: Fault };
  enumTags(): { code: Code.Success } | { code: Code.NotFound } | { code: Code.Failure; error: Error };
  manyTags(): { type: 'ok'; value: number } | { type: 'not-found' } | { type: 'busy'; error: Error } | { type: 'db_error' };
  joinedTags(): { status: 'success' } | { status: 'invalid' | 'forbidden'; reason: string };
  ownWords(): { status: 'sent'; id: string } | { status: 'bounced'; error: Error };

  entity(): { id: string; queue: string; output: string } | { id: string; queue: string; error: string };
  taggedEntity(): { id: string; queue: string; state: 'success' } | { id: string; queue: string; state: 'timeout' };
  screen(): { status: 'idle' } | { status: 'error'; error: Fault };
  loader(): { state: 'loading' } | { state: 'done'; data: string } | { state: 'crashed'; error: Fault };
  toast(): { type: 'success' } | { type: 'info' } | { type: 'error'; error: Fault };
  event(): { type: 'added'; item: string } | { type: 'removed' } | { type: 'broke'; error: Fault };
  field(): { value: string; onChange(): void } | { error: string; onChange(): void };
  loggers(): { write(text: string): void } | { error: (text: string) => void };
  summary(): { skipped: true } | { errors: number };
  report(): { skipped: true } | { checked: number; errors: string[] };
  typeLevel(): { keys: string[] } | { _error: 'keys are missing' };
  history(): { connectedAt: Date } | { lastError: Error };
  decision(): { allowed: true } | { allowed: false; reason: string };
  span(): { traceId: string } | { error: Error; spanId: string; startedAt: number; parent: string };
};
const inferred = (n: number) => (n ? { success: true, total: n } : { success: false, error: 'zero' });
declare const stage: { data: string } | { error: Fault } | { loading: true };

export function dropped() {
  save(); // expect: no-unhandled-result
  attempt(1, 'late'); // expect: no-unhandled-result
  inferred(1); // expect: no-unhandled-result
  Err('forgot to return'); // expect: no-unhandled-result
  shapes.byPresence(); // expect: no-unhandled-result
  shapes.bareValue(); // expect: no-unhandled-result
  shapes.bareList(); // expect: no-unhandled-result
  shapes.serde(); // expect: no-unhandled-result
  shapes.payloadsAsFlags(); // expect: no-unhandled-result
  shapes.errorAsFlag(); // expect: no-unhandled-result
  shapes.falseOrError(); // expect: no-unhandled-result
  shapes.message(); // expect: no-unhandled-result
  shapes.issues(); // expect: no-unhandled-result
  shapes.verdict(); // expect: no-unhandled-result
  shapes.twoErrors(); // expect: no-unhandled-result
  shapes.byEnum(); // expect: no-unhandled-result
  shapes.enumTags(); // expect: no-unhandled-result
  shapes.manyTags(); // expect: no-unhandled-result
  shapes.joinedTags(); // expect: no-unhandled-result
  shapes.ownWords(); // expect: no-unhandled-result
}

export function notResults() {
  Ok(1);
  attempt(1, undefined as never);
  shapes.entity();
  shapes.taggedEntity();
  shapes.screen();
  shapes.loader();
  shapes.toast();
  shapes.event();
  shapes.field();
  shapes.loggers();
  shapes.summary();
  shapes.report();
  shapes.typeLevel();
  shapes.history();
  shapes.decision();
  shapes.span();
}

export function switches() {
  const { val, err } = save();
  if (err) {
    switch (err.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  }
  const reply = shapes.byPresence();
  if ('error' in reply) {
    switch (reply.error.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  }
  const action = shapes.twoErrors();
  if ('serverError' in action) {
    switch (action.serverError.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  }
  const flagged = shapes.byEnum();
  if (flagged.success === Bool.FALSE) {
    switch (flagged.cause.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  }
  const tagged = shapes.manyTags();
  if (tagged.type === 'ok') return log(val);
  switch (tagged.type) { // expect: exhaustive-error-switch
    case 'busy':
      log(tagged.error);
  }
}

export function guarded(first: Outcome<number, Fault>, second: Outcome<number, Fault>) {
  log(unwrap(first)); // strict: no-unsafe-unwrap
  if (first.err) throw new Error(first.err.kind);
  log(unwrap(first), second.err === undefined && unwrap(second));
}

export const branches = (r: Outcome<number, Fault>) => (r.err ? r.err.kind : r.val); // expect: prefer-match
// An empty string is an error that this test takes for a success, which `match` would not.
export const loose = (r: Outcome<number, string>) => (r.err ? r.err.length : r.val);
export const nested = map(save(), () => save()); // expect: no-nested-result
export const thrown = map(save(), () => {
  throw new Error('a'); // expect: no-throw-in-map
});
export const always = () => (save() ? 1 : 2); // expect: no-misused-result
export const narrowedToResult = () => ('loading' in stage ? 0 : stage ? 1 : 2); // expect: no-misused-result
export declare const untyped: Outcome<number, unknown>; // strict: no-untyped-error

// The second member cannot exist, so it has none of the properties of its parts.
declare function notify(): ({ kind: 'a'; error: Error } | { kind: 'b'; error: string }) & { kind: 'a'; at: Date; by: string };
export const notified = () => void notify().at;
