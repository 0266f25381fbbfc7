// Error types for the switch cases, declared away from the code that switches over them.
import type { Result } from 'neverthrow';
import { z } from 'zod';

export type ParcelError = { kind: 'torn' } | { kind: 'late' } | { kind: 'heavy' };
export type Holdup = { at: 'customs' } | { at: 'depot' } | { at: 'door' };
export type Snag = 'jammed' | 'unlabelled';
export type Stage = { at: 'packed' } | { at: 'sent' };
export type ParcelOrError = { kind: 'parcel' } | { kind: 'error' };
export type Detour = { via: 'air' } | { via: 'sea' };
export enum ScanErrorCode { Blurred, Torn, Unknown }
export const labelSchema = z.enum(['smudged', 'blank']);
export type LabelFailure = z.infer<typeof labelSchema>;

export declare function deliver(): Promise<Result<Stage, Holdup>>;
export declare function sort(): { ok: true } | { ok: false; error: Snag };
