import to from 'await-to-js';
import { tryit } from 'radash';
import { log, upload } from './shop';

type Fault = { kind: 'locked'; message: string } | { kind: 'full'; message: string };
interface User { id: string; name: string }
interface ErrorLog { id: string; message: string }
declare function tryCatch<T, E = Error>(work: Promise<T>): Promise<[null, T] | [E, null]>;

declare const pairs: {
  errorFirst(): [Fault, null] | [null, string];
  errorLast(): readonly [User, undefined] | readonly [undefined, Error];
  missingHalf(): [Error] | [null, User];
  optionalHalf(): [error: number, value?: undefined] | [error: undefined, value: number];
  textError(): [string, null] | [null, User];
  noValue(): [Error, undefined] | [undefined, void];
  nullableValue(): [Error, null] | [null, User | null];
  nullableVoid(): [void | null, Error | null];
  labelled(): [data: User | null, error: unknown];
  bothNullable(): [Error | null, User | null];

  eitherEnd(): [number, null] | [null, number];
  eitherName(): [string, null] | [null, string];
  eitherParty(): [User, null] | [null, { company: string }];
  state(): [Error | null, (next: Error | null) => void];
  joined(): [User | null, unknown];
  rows(): [User | null, ErrorLog | null];
  neighbours(): [User | null, User | null];
  hook(): [User | undefined, boolean, Error | undefined];
};

export async function droppedPairs() {
  await to(upload('a')); // expect: no-unhandled-result
  await tryit(upload)('a'); // expect: no-unhandled-result
  tryit(() => 1)(); // expect: no-unhandled-result
  await tryCatch(upload('a')); // expect: no-unhandled-result
  await Promise.all(['a'].map((id) => to(upload(id)))); // expect: no-unhandled-result
  pairs.errorFirst(); // expect: no-unhandled-result
  pairs.errorLast(); // expect: no-unhandled-result
  pairs.missingHalf(); // expect: no-unhandled-result
  pairs.optionalHalf(); // expect: no-unhandled-result
  pairs.textError(); // expect: no-unhandled-result
  pairs.noValue(); // expect: no-unhandled-result
  pairs.nullableValue(); // expect: no-unhandled-result
  pairs.nullableVoid(); // expect: no-unhandled-result
  pairs.labelled(); // expect: no-unhandled-result
  pairs.bothNullable(); // expect: no-unhandled-result
}

export async function notPairs() {
  pairs.eitherEnd();
  pairs.eitherName();
  pairs.eitherParty();
  pairs.state();
  pairs.joined();
  pairs.rows();
  pairs.neighbours();
  pairs.hook();
  await tryCatch<void, never>(upload('a'));
}

export async function usedPairs() {
  const outcome = await tryCatch(upload('a'));
  if (!outcome) log('failed'); // expect: no-misused-result
  const [fault, text] = pairs.errorFirst();
  switch (fault?.kind) { // expect: exhaustive-error-switch
    case 'full':
      log(text);
  }
  const pair = pairs.errorFirst();
  if (!pair[0]) return;
  switch (pair[0].kind) { // expect: exhaustive-error-switch
    case 'full':
  }
}

declare const records: {
  onlyError(): Promise<{ error: Fault | null }>;
  flagged(): Promise<{ ok: boolean; message?: string; error?: string }>;
  graph(): Promise<{ data?: User; errors?: Error[]; extensions?: object }>;
  orNothing(): Promise<{ error: string } | undefined>;

  notAsync(): { error: Fault | null };
  entity(): Promise<{ id: string; error: string | null }>;
  progress(): Promise<{ status: 'running' | 'done'; error: string | null }>;
  decision(): Promise<{ status: 'retry'; error?: unknown } | { status: 'skipped'; error?: unknown }>;
  noError(): Promise<{ success: boolean; message?: string }>;
  switchedOn(): Promise<{ value: string; error?: boolean }>;
  counted(): Promise<{ count: number; errors?: number }>;
  logger(): Promise<{ error?: (text: string) => void }>;
};

export async function droppedRecords() {
  await records.onlyError(); // expect: no-unhandled-result
  records.flagged(); // expect: no-unhandled-result
  await records.graph(); // expect: no-unhandled-result
  await records.orNothing(); // expect: no-unhandled-result
  await Promise.all([records.onlyError(), records.flagged()]); // expect: no-unhandled-result
  const unread = await records.flagged(); // expect: no-unhandled-result
}

export async function notRecords(state: { error: Fault | null }) {
  records.notAsync();
  await records.entity();
  await records.progress();
  await records.decision();
  await records.noError();
  await records.switchedOn();
  await records.counted();
  await records.logger();
  if (state) log(state.error);
}

export async function usedRecords() {
  const sent = await records.flagged();
  if (sent) log('sent'); // expect: no-misused-result
  if (await records.orNothing()) log('failed');
  const { error } = await records.onlyError();
  switch (error?.kind) { // expect: exhaustive-error-switch
    case 'full':
  }
  await records.onlyError().then((outcome) => {
    switch (outcome.error?.kind) { // expect: exhaustive-error-switch
      case 'full':
    }
  });
}

declare function retry<T>(work: () => Promise<T>): Promise<{ result: T; attempts: number }>;
declare function untyped(): Promise<{ data: string | null; error: unknown }>;
async function insisted() {
  const { result } = await retry(untyped);
  if (result.error) throw result.error;
  return result;
}
export async function partOfAwaited() {
  await untyped(); // expect: no-unhandled-result
  await insisted();
}
