/** `items.flatMap(expand)`, for the paths that nearly every expression takes. Node's own is several times slower. */
export function fastFlatMap<Item, Part>(
  items: readonly Item[],
  expand: (item: Item) => Part | readonly Part[],
): Part[] {
  const found: Part[] = [];
  for (const item of items) {
    const parts = expand(item);
    if (Array.isArray(parts)) for (const part of parts as Part[]) found.push(part);
    else found.push(parts as Part);
  }
  return found;
}

/** Appends a value to the list that a map holds under a key. */
export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** The index of the first item whose key is above `bound`, in a list that is sorted by that key. */
export function firstAfter<Item>(items: ArrayLike<Item>, bound: number, keyOf: (item: Item) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle] as Item) > bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
