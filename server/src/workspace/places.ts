import type { ParsedText } from '../syntax/forms';

/** How many forms start at or before `offset`. */
export function formsStartedBy({ forms }: ParsedText, offset: number): number {
  let [low, high] = [0, forms.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (forms[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
