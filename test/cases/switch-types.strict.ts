// A value is an error because of its type, wherever it came from.
import { err, type Result } from 'neverthrow';
import { match, P } from 'ts-pattern';
import { ScanErrorCode, type Detour, type Holdup, type LabelFailure, type ParcelError, type ParcelOrError, type Snag, type Stage } from './parcels';
import { Declined, log, SoldOut, type ShopError } from './shop';

declare function panic(message: string): never;
declare function hostUnreachable(): never;
declare function assertNever(value: never): never;
export declare function reroute(): Result<void, Detour>;

export function byName(error: ParcelError | undefined, code: ScanErrorCode, label: LabelFailure, kind: ParcelError['kind'] | null) {
  switch (error?.kind) { case 'torn': } // expect: exhaustive-error-switch
  switch (code) { case ScanErrorCode.Torn: } // expect: exhaustive-error-switch
  switch (label) { case 'blank': } // expect: exhaustive-error-switch
  switch (kind) { case 'late': } // expect: exhaustive-error-switch
}

export function byResult(holdup: Holdup, detour: Detour, snag?: Snag) {
  switch (holdup.at) { case 'door': } // expect: exhaustive-error-switch
  switch (detour.via) { case 'air': } // expect: exhaustive-error-switch
  switch (snag) { case 'jammed': } // expect: exhaustive-error-switch
}

export function inOtherPlaces({ kind }: ParcelError, { last: { at } }: { last: Holdup }, all: ParcelError[], thrown: unknown) {
  switch (kind) { case 'torn': } // expect: exhaustive-error-switch
  switch (at) { case 'door': } // expect: exhaustive-error-switch
  for (const one of all.filter((error) => error.kind !== 'late')) {
    switch (one.kind) { case 'torn': } // expect: exhaustive-error-switch
  }
  switch ((thrown as ParcelError).kind) { case 'torn': } // expect: exhaustive-error-switch
}

export class Mishap extends Error {
  cause_: 'rain' | 'snow' = 'rain';
  explain() {
    switch (this.cause_) { case 'rain': } // expect: exhaustive-error-switch
  }
}

export function notErrors(stage: Stage, either: ParcelOrError, mixed: Stage | Holdup, level: 'info' | 'error') {
  switch (stage.at) { case 'sent': }
  switch (either.kind) { case 'error': }
  switch (mixed.at) { case 'door': }
  switch (level) { case 'error': }
}

export function defaults(a: ParcelError, b: ParcelError, c: ParcelError, d: ParcelError, e: ParcelError) {
  switch (a.kind) { case 'torn': break; default: panic('no such parcel'); } // expect: exhaustive-error-switch
  switch (b.kind) { case 'torn': break; default: assertNever(b as never); } // expect: exhaustive-error-switch
  switch (c.kind) { case 'torn': break; default: throw new Error('Unreachable'); } // expect: exhaustive-error-switch
  switch (d.kind) { case 'torn': break; default: hostUnreachable(); } // strict: exhaustive-error-switch
  switch (e.kind) { case 'torn': break; default: throw new Error('Depot unreachable'); } // strict: exhaustive-error-switch
}

const some: Record<string, number> = { torn: 1, 'late': 2 };
const every: Record<string, number> = { torn: 1, late: 2, heavy: 3 };
const spread: Record<string, number> = { ...every, torn: 0 };
const counts: Record<string, number> = {};
const byCode: Partial<Record<ScanErrorCode, string>> = Object.freeze({ [ScanErrorCode.Blurred]: 'a', 1: 'b' });
const mapped = new Map([['torn', 1]]);

export const tables = (error: ParcelError, code: ScanErrorCode, stage: Stage) => [
  some[error.kind] ?? 0, // strict: exhaustive-error-switch
  byCode[code] || 'other', // strict: exhaustive-error-switch
  mapped.get(error.kind) ?? 0, // strict: exhaustive-error-switch
  some[error.kind] ?? error,
  every[error.kind] ?? 0,
  spread[error.kind] ?? 0,
  counts[error.kind] ?? 0,
  some[stage.at] ?? 0,
];

export const patterns = (error: ParcelError, shop: ShopError, stage: Stage) => [
  match(error).with({ kind: 'torn' }, () => 1).otherwise(() => 0), // strict: exhaustive-error-switch
  match(error.kind).returnType<number>().with('torn', 'late', () => 1).otherwise(() => 0), // strict: exhaustive-error-switch
  match(shop).with(P.instanceOf(SoldOut), P.instanceOf(Declined), () => 1).otherwise(() => 0), // strict: exhaustive-error-switch
  match(error).with({ kind: P.union('torn', 'late') }, { kind: 'heavy' }, () => 1).otherwise(() => 0),
  match(error).with({ kind: 'torn' }, () => 1).otherwise((other) => err(other)),
  match(error).with({ kind: 'torn' }, () => 1).when(Boolean, () => 2).otherwise(() => 0),
  match(error).with({ kind: P.string }, () => 1).otherwise(() => log(0)),
  match(stage).with({ at: 'sent' }, () => 1).otherwise(() => 0),
];

// These aliases leave no trace on their types, as with the types that a schema library infers.
interface Schemas {
  start: { type: 'busy' } | { type: 'denied' };
  stop: { type: 'idle' } | { type: 'stuck' };
  state: { type: 'running' } | { type: 'stopped' };
}
type StartError = Schemas['start'];
type StopError = Schemas['stop'];
type MachineState = Schemas['state'];
export function eitherError(error: StartError | StopError, value: StartError | MachineState) {
  switch (error.type) { // expect: exhaustive-error-switch
    case 'busy': case 'denied': case 'idle': break;
  }
  switch (value.type) {
    case 'busy': case 'running': break;
  }
}

type Refusal = { type: 'overdue' } | { type: 'banned' };
export function namedAsError(err: Refusal, e: Refusal) {
  switch (err.type) { // expect: exhaustive-error-switch
    case 'overdue':
  }
  switch (e.type) {
    case 'overdue':
  }
}
