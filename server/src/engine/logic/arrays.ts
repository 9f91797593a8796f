/** For short arrays in hot code: V8's `concat` has a high fixed cost. */

export function appended<Item>(items: readonly Item[], item: Item): Item[] {
  return items.toSpliced(items.length, 0, item);
}

export function prepended<Item>(item: Item, items: readonly Item[]): Item[] {
  return items.toSpliced(0, 0, item);
}

/** Changes `items`, and gives it back. */
export function pushAll<Item>(items: Item[], more: readonly Item[]): Item[] {
  for (const item of more) items.push(item);
  return items;
}

/** V8 has several kinds of array, and is quickest where it meets one. `[]` starts as the kind that holds small integers. */
export const emptyOfObjects = <Item>(): Item[] => [undefined as Item].slice(1);
