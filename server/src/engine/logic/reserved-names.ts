/** The names that ACL2 takes at start-up, whether or not we have them. `server/scripts/reserved-names.ts` writes the table. */
import table from './reserved-names.json';
import { acl2, type Sym } from './values';

export type ReservedKind = keyof typeof table;

/** Searches sorted lines of names as they are: building a set would slow every start. */
function isListed(name: string, lines: readonly string[]): boolean {
  let [low, high] = [0, lines.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (lines[middle].split(' ', 1)[0] <= name) low = middle;
    else high = middle;
  }
  return lines[low].split(' ').includes(name);
}

/** What the symbol names in a fresh ACL2, if anything. */
export function reservedKind(symbol: Sym): ReservedKind | undefined {
  if (symbol.packageName !== 'ACL2' && symbol.packageName !== 'COMMON-LISP') return undefined;
  if (acl2(symbol.name) !== symbol) return undefined;
  const record = /^(?:Access|Make|Change) (\S+) record/.exec(symbol.name)?.[1];
  if (record) return isListed(`WEAK-${record}-P`, table.function) ? 'macro' : undefined;
  return (Object.keys(table) as ReservedKind[]).find((kind) => isListed(symbol.name, table[kind]));
}

export const isReservedName = (symbol: Sym): boolean => reservedKind(symbol) !== undefined;
