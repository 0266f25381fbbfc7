// The one search that follows values. Its callers supply the step, which goes either forward or back.
import type * as ts from '../../compiler';

/**
 * One thing that is wrapped around the tracked value:
 * - `list`: an array, at any index; a number: an array, at that index;
 * - `settled`: the record that `Promise.allSettled` makes;
 * - `function`: a function that returns the value;
 * - `ok` and `err`: the success or the failure of a Result.
 *
 * A promise is not a layer, because awaiting a value that is not a promise gives the same value.
 */
export type Layer = 'list' | number | 'settled' | 'function' | 'ok' | 'err';

/** The layers around the tracked value, outermost first. In `[ok(user)]`, the path of `user` is `[0, 'ok']`. */
export type Path = readonly Layer[];

/** A place in the code that holds the tracked value. */
export interface Tracked {
  /** An expression, a function, or the name or pattern in a declaration. */
  readonly node: ts.Node;
  readonly path: Path;
  /** Set for a place in the middle of a chain: the number of the steps of the call `node` that have run. */
  readonly afterSteps?: number;
  /** Set by a search back, once it has passed an `await` or a `then` callback. */
  readonly isAwaited?: boolean;
}

/** What a visit decides: `true` ends the search, `false` ends this branch of it, and a list continues at those places. */
export type Verdict = boolean | readonly Tracked[];

/** How many places one search visits. A chain of 1,000 operators fits. */
const BUDGET = 10_000;

export const isListLayer = (layer: Layer | undefined): boolean => layer === 'list' || typeof layer === 'number';

/** The path of an element of a list. */
export const insideList = (path: Path): Path => (isListLayer(path[0]) ? path.slice(1) : path);

/**
 * Visits each place that can be reached from `starts` once, nearest first. Returns whether a visit returned `true`, or
 * `undefined` if the budget ran out before that was known.
 */
export function search(starts: readonly Tracked[], visit: (place: Tracked) => Verdict): boolean | undefined {
  const visited = new Map<ts.Node, string[]>();
  const queue = [...starts];
  let remaining = BUDGET;
  for (const place of queue) {
    const key = `${place.afterSteps} ${place.isAwaited} ${place.path.join()}`;
    const keys = visited.get(place.node) ?? [];
    if (keys.includes(key)) continue;
    visited.set(place.node, [...keys, key]);
    // A recursive function can add a layer on each visit, so a long path costs more of the budget.
    remaining -= Math.max(1, place.path.length - 2);
    if (remaining < 0) return undefined;
    const verdict = visit(place);
    if (verdict === true) return true;
    if (verdict) for (const next of verdict) queue.push(next);
  }
  return false;
}
