/** For short arrays in hot code: V8's `concat` has a high fixed cost. */

export function appended<Item>(items: readonly Item[], item: Item): Item[] {
  return items.toSpliced(items.length, 0, item);
}

/** Changes `items`, and gives it back. */
export function pushAll<Item>(items: Item[], more: readonly Item[], from = 0): Item[] {
  for (let i = from; i < more.length; i++) items.push(more[i]);
  return items;
}
