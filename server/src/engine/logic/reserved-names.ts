/** The names that ACL2 takes at start-up, whether or not we have them. `server/scripts/reserved-names.ts` writes the table. */
import table from './reserved-names.json';
import { acl2, type Sym } from './values';

export type ReservedKind = keyof typeof table;

/** Searches sorted names, each between two spaces, where they lie: building a set would slow every start. */
function isListed(name: string, names: string): boolean {
  let [low, high] = [0, names.length - 1];
  while (low < high) {
    const start = names.lastIndexOf(' ', (low + high) >>> 1);
    const end = names.indexOf(' ', start + 1);
    const found = names.slice(start + 1, end);
    if (found === name) return true;
    if (found < name) low = end;
    else high = start;
  }
  return false;
}

/** What the symbol names in a fresh ACL2, if anything. */
export function reservedKind(symbol: Sym): ReservedKind | undefined {
  if (symbol.packageName !== 'ACL2' && symbol.packageName !== 'COMMON-LISP') return undefined;
  if (acl2(symbol.name) !== symbol) return undefined;
  return (Object.keys(table) as ReservedKind[]).find((kind) => isListed(symbol.name, table[kind]));
}

export const isReservedName = (symbol: Sym): boolean => reservedKind(symbol) !== undefined;
