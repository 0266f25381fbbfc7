// What each role of an operator does to a success and to a failure. Both directions of the search read this table.
import type { Role, Slot, Track } from '../dialects/model';
import type { OperatorCall } from '../recognition/calls';
import type { Path } from './syntax/search';

/**
 * What an operator does to the value on one track.
 * - `passes`: it stays on its track. A callback for that track, if there is one, only looks at it.
 * - `maps`: a callback receives it, and what the callback returns takes its place on the same track.
 * - `replaces`: a callback receives it, and decides the whole outcome.
 * - `extracts`: it becomes the value of the call.
 * - `throws`: it is thrown.
 * - `ends`: it goes no further.
 */
export type Treatment = 'passes' | 'maps' | 'replaces' | 'extracts' | 'throws' | 'ends';

interface RoleBehavior extends Readonly<Record<Track, Treatment>> {
  /** The track that each argument, or what it returns, is put on. */
  readonly wraps?: Partial<Record<Slot, Track>>;
}

const MAKES_RESULT = { ok: 'ends', err: 'ends' } as const;

const ROLE_BEHAVIORS: Readonly<Record<Role, RoleBehavior>> = {
  ok: { ...MAKES_RESULT, wraps: { data: 'ok', body: 'ok', promise: 'ok' } },
  err: { ...MAKES_RESULT, wraps: { data: 'err', body: 'err' } },
  try: { ...MAKES_RESULT, wraps: { body: 'ok', promise: 'ok', mapper: 'err' } },
  generator: { ...MAKES_RESULT, wraps: { body: 'ok' } },
  combine: MAKES_RESULT,
  die: MAKES_RESULT,
  'is-ok': { ok: 'ends', err: 'ends' },
  'is-err': { ok: 'ends', err: 'ends' },
  map: { ok: 'maps', err: 'passes', wraps: { data: 'ok', value: 'ok', error: 'err' } },
  'map-error': { ok: 'passes', err: 'maps', wraps: { error: 'err' } },
  'flat-map': { ok: 'replaces', err: 'passes' },
  recover: { ok: 'passes', err: 'replaces' },
  tap: { ok: 'passes', err: 'passes' },
  'tap-error': { ok: 'passes', err: 'passes' },
  filter: { ok: 'passes', err: 'passes', wraps: { mapper: 'err' } },
  flatten: { ok: 'extracts', err: 'passes' },
  match: { ok: 'replaces', err: 'replaces', wraps: { value: 'ok', error: 'ok' } },
  fallback: { ok: 'extracts', err: 'replaces', wraps: { data: 'ok', body: 'ok', error: 'ok' } },
  unwrap: { ok: 'extracts', err: 'throws' },
  'unwrap-error': { ok: 'throws', err: 'extracts' },
  convert: { ok: 'passes', err: 'passes' },
  run: { ok: 'passes', err: 'passes' },
};

export const SLOT_OF: Readonly<Record<Track, Slot>> = { ok: 'value', err: 'error' };

/** Whether an argument in this slot is a value, and not a function that returns one. */
export const isValueSlot = (slot: Slot): boolean => slot === 'data' || slot === 'promise' || slot === 'other';
export const isTrack = (layer: unknown): layer is Track => layer === 'ok' || layer === 'err';
export const isTap = (role: Role): boolean => role === 'tap' || role === 'tap-error';

/** These give a plain value for an eager or async Result, but another lazy Result for a lazy one. */
export const isExit = (role: Role): boolean => role === 'match' || role === 'fallback';

const isLazyCall = ({ carrier }: OperatorCall): boolean => carrier.timing === 'lazy';

/** The track that a role puts an argument on, or what that argument returns. */
export const wrappedTrackOf = (role: Role, slot: Slot): Track | undefined => ROLE_BEHAVIORS[role].wraps?.[slot];
export const wrapsAnything = (role: Role): boolean => !!ROLE_BEHAVIORS[role].wraps;

export function treatmentOf(call: OperatorCall, track: Track): Treatment {
  const { role, gives } = call.operator;
  if (gives === 'value') return ROLE_BEHAVIORS.unwrap[track];
  if (track === 'err' && call.isPartial) return 'passes';
  // `mapBoth` has a callback for each track.
  if (role === 'map' && call.callbacks.some(({ slot }) => slot === SLOT_OF[track])) return 'maps';
  return role === 'fallback' && track === 'ok' && isLazyCall(call) ? 'passes' : ROLE_BEHAVIORS[role][track];
}

/** Whether the whole outcome becomes the success of the call, as with a lazy `either` or `exit`. */
export const wrapsWholeResult = (call: OperatorCall): boolean => call.operator.role === 'convert' && isLazyCall(call);

/** Whether the operator itself can make a failure, whatever its input and its callbacks give. */
export function addsFailure({ operator, callbacks, isConventional }: OperatorCall): boolean {
  const { role, catches } = operator;
  if (role === 'err' || role === 'try' || role === 'filter') return true;
  return catches === true && callbacks.length > 0 && !isTap(role) && !isConventional;
}

/**
 * Where a value with this path is in the call's own value, when an argument is that value or returns it. There is no
 * such place if the operator ignores it.
 */
export function outputPathOf(call: OperatorCall, slot: Slot, path: Path): Path | undefined {
  const { role, flattens } = call.operator;
  if (isTap(role)) return flattens && path[0] === 'err' ? path : undefined;
  if (slot === 'other') return path[0] === 'err' ? path : undefined;
  if (role === 'flat-map' || role === 'recover') {
    if (slot === 'data' && !isTrack(path[0])) return undefined;
    return flattens && !isTrack(path[0]) ? ['ok', ...path] : path;
  }
  if (isExit(role) ? !isLazyCall(call) || (role === 'match' && isTrack(path[0])) : flattens && isTrack(path[0]))
    return path;
  const track = wrappedTrackOf(role, slot);
  return track && [track, ...path];
}
