/** Digests of a world's facts. They depend on contents alone, so they compare across admissions and across workers. */
import { createHash } from 'node:crypto';
import { payloadOf } from '../../../engine/eval/opaque';
import { Rune, Theory } from '../../../engine/logic/runes';
import { isTerm, Lambda } from '../../../engine/logic/terms';
import { Char, Complex, Cons, Ratio, Sym } from '../../../engine/logic/values';

/** For one digest. Constants can be far larger as trees than they are in memory. */
const MOST_PARTS = 200_000;
/** Terms with more calls get a digest of their own, which spares walking a shared subterm twice. */
const MOST_CALLS_INLINE = 30;

class Indigestible extends Error {}

const digests = new WeakMap<object, string | undefined>();
const symbolTexts = new Map<Sym, string>();

export const digestOfText = (text: string): string => createHash('sha256').update(text).digest('base64');

function symbolText(symbol: Sym): string {
  let text = symbolTexts.get(symbol);
  if (!text) symbolTexts.set(symbol, (text = `s${JSON.stringify(symbol.packageName)}${JSON.stringify(symbol.name)}`));
  return text;
}

const runeText = ({ ruleClass, name, number }: Rune): string => `r${ruleClass}${symbolText(name)}${number}`;

function contentsOf(datum: object): [kind: string, contents: Iterable<unknown>] {
  if (Array.isArray(datum)) return ['array', datum];
  if (isTerm(datum)) return ['term', [datum.fn, datum.symbol, datum.value, ...datum.args]];
  if (datum instanceof Lambda) return ['lambda', [datum.formals, datum.body]];
  if (datum instanceof Theory) return ['theory', datum.runes().map(runeText).sort()];
  if (datum instanceof Map) return ['map', datum];
  if (datum instanceof Set) return ['set', datum];
  if (datum instanceof Char || datum instanceof Ratio || datum instanceof Complex)
    return [datum.constructor.name, Object.values(datum)];
  if (Object.getPrototypeOf(datum) === Object.prototype) return ['object', Object.entries(datum).flat()];
  throw new Indigestible();
}

function writeContents(datum: object, parts: string[]): void {
  if (datum instanceof Cons) {
    let rest: unknown = datum;
    parts.push('(list');
    for (; rest instanceof Cons; rest = rest.cdr) {
      if (payloadOf(rest)) throw new Indigestible();
      write(rest.car, parts);
    }
    write(rest, parts);
  } else {
    const [kind, contents] = contentsOf(datum);
    parts.push(`(${kind}`);
    for (const item of contents) write(item, parts);
  }
  parts.push(')');
}

const isWrittenInline = (datum: object): boolean =>
  isTerm(datum) ? datum.callCount <= MOST_CALLS_INLINE : datum instanceof Cons || Array.isArray(datum);

function write(datum: unknown, parts: string[]): void {
  if (parts.length > MOST_PARTS || typeof datum === 'function') throw new Indigestible();
  if (typeof datum === 'string') parts.push(JSON.stringify(datum));
  else if (typeof datum === 'bigint') parts.push(`x${datum.toString(16)}`);
  else if (typeof datum !== 'object' || datum === null) parts.push(String(datum));
  else if (datum instanceof Sym) parts.push(symbolText(datum));
  else if (datum instanceof Rune) parts.push(runeText(datum));
  else if (isWrittenInline(datum)) writeContents(datum, parts);
  else {
    const digest = fingerprintOf(datum);
    if (digest === undefined) throw new Indigestible();
    parts.push(`#${digest}`);
  }
}

/** `undefined` for a fact that is too large, or that is not plain data. */
export function fingerprintOf(fact: unknown): string | undefined {
  if (typeof fact !== 'object' || fact === null) return typeof fact === 'string' ? JSON.stringify(fact) : String(fact);
  if (fact instanceof Sym) return symbolText(fact);
  let digest = digests.get(fact);
  if (digest !== undefined || digests.has(fact)) return digest;
  try {
    const parts: string[] = [];
    writeContents(fact, parts);
    digest = digestOfText(parts.join(' '));
  } catch (error) {
    if (!(error instanceof Indigestible || error instanceof RangeError)) throw error;
  }
  digests.set(fact, digest);
  return digest;
}
