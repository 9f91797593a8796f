/** The names that ACL2 takes at start-up, whether or not we have them. `server/scripts/reserved-names.ts` writes the table. */
import table from './reserved-names.json';
import { acl2, type Sym } from './values';

export type ReservedKind = keyof typeof table;

const KINDS = Object.keys(table) as ReservedKind[];
const texts: Partial<Record<ReservedKind, string>> = {};

/** Below this many characters, a plain search is quicker than halving. Half of it holds any two names. */
const SHORT_STRETCH = 512;
const SPACE = 32;

/** Searches the sorted names as text: building a set would slow every start. */
function isListed(name: string, kind: ReservedKind): boolean {
  const text = (texts[kind] ??= table[kind].join(' '));
  let low = 0;
  let high = text.length;
  while (high - low > SHORT_STRETCH) {
    const start = text.indexOf(' ', (low + high) >>> 1) + 1;
    let same = 0;
    while (same < name.length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    const order = (same < name.length ? name.charCodeAt(same) : SPACE) - text.charCodeAt(start + same);
    if (order < 0) high = start - 1;
    else if (order > 0) low = start;
    else return true;
  }
  return ` ${text.slice(low, high)} `.includes(` ${name} `);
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
  return symbol.name.includes(' ') ? undefined : KINDS.find((kind) => isListed(symbol.name, kind));
}

export const isReservedName = (symbol: Sym): boolean => reservedKind(symbol) !== undefined;
