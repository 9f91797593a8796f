/** The names that ACL2 takes at start-up, whether or not we have them. `server/scripts/reserved-names.ts` writes the table. */
import table from './reserved-names.json';
import { acl2, type Sym } from './values';

export type ReservedKind = keyof typeof table;

const texts: Partial<Record<ReservedKind, string>> = {};

/** Searches the sorted names as text: building a set would slow every start. */
function isListed(name: string, kind: ReservedKind): boolean {
  const text = (texts[kind] ??= table[kind].join(' '));
  for (let low = 0, high = text.length; low < high;) {
    const start = text.lastIndexOf(' ', ((low + high) >>> 1) - 1) + 1;
    const end = (text.indexOf(' ', start) + 1 || text.length + 1) - 1;
    const found = text.slice(start, end);
    if (found === name) return true;
    if (found < name) low = end + 1;
    else high = start - 1;
  }
  return false;
}

/** An editor admits the same names again and again. */
const answers = new Map<Sym, ReservedKind | undefined>();

/** What the symbol names in a fresh ACL2, if anything. */
export function reservedKind(symbol: Sym): ReservedKind | undefined {
  if (!answers.has(symbol)) answers.set(symbol, searchKind(symbol));
  return answers.get(symbol);
}

function searchKind(symbol: Sym): ReservedKind | undefined {
  if (symbol.packageName !== 'ACL2' && symbol.packageName !== 'COMMON-LISP') return undefined;
  if (acl2(symbol.name) !== symbol) return undefined;
  const record = symbol.name.includes(' record') ? /^(?:Access|Make|Change) (\S+) record/.exec(symbol.name)?.[1] : undefined;
  if (record) return isListed(`WEAK-${record}-P`, 'function') ? 'macro' : undefined;
  return (Object.keys(table) as ReservedKind[]).find((kind) => isListed(symbol.name, kind));
}

export const isReservedName = (symbol: Sym): boolean => reservedKind(symbol) !== undefined;
