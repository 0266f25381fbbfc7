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
