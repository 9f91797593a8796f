/**
 * Hashes and random number generators reduce a product at once. The product itself would need a BigInt, where Lisp has a
 * machine word, so `(mod (+ (* a b) c) m)` and its kin are computed in halves that stay exact as JavaScript numbers.
 */
import { PLUS, TIMES } from '../logic/symbols';
import { ZERO, type Term } from '../logic/terms';
import { acl2, type Value } from '../logic/values';

const MOD = acl2('MOD');
const LOGAND = acl2('BINARY-LOGAND');

const LARGEST_MODULUS = 2 ** 34;
const HALF = 2 ** 17;

export interface ReducedProduct {
  /** `a`, `b`, `c`, and the modulus or the mask. */
  readonly operands: readonly Term[];
  readonly by: 'modulus' | 'mask';
}

function productIn({ fn, args }: Term): Term[] | undefined {
  if (fn === TIMES) return [...args, ZERO];
  const at = fn === PLUS ? args.findIndex((arg) => arg.fn === TIMES) : -1;
  return at < 0 ? undefined : [...args[at].args, args[1 - at]];
}

export function reducedProduct({ fn, args }: Term): ReducedProduct | undefined {
  const at = fn === MOD ? 0 : fn === LOGAND ? Number(!productIn(args[0])) : -1;
  const product = at < 0 ? undefined : productIn(args[at]);
  return product && { operands: [...product, args[1 - at]], by: fn === MOD ? 'modulus' : 'mask' };
}

/** Exact for a safe natural number, and much quicker than `%` on one that does not fit a machine word. */
const reduce = (x: number, m: number): number => x - Math.floor(x / m) * m;

/** -1 unless the operands are small natural numbers. */
function modulus(a: Value, b: Value, c: Value, m: Value): number {
  if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof m !== 'number') return -1;
  if (a < 0 || b < 0 || c < 0 || m <= 0 || m > LARGEST_MODULUS) return -1;
  if (m <= 2 ** 32 && (m & (m - 1)) === 0) return ((Math.imul(a, b) + (c | 0)) & (m - 1)) >>> 0;
  const left = a < m ? a : reduce(a, m);
  const right = b < m ? b : reduce(b, m);
  const high = Math.floor(right / HALF);
  return reduce(reduce(left * high, m) * HALF + left * (right - high * HALF) + (c < m ? c : reduce(c, m)), m);
}

/** -1 unless the mask is a run of low bits, too. */
function mask(a: Value, b: Value, c: Value, bits: Value): number {
  return typeof bits === 'number' && bits >>> 0 === bits && (bits & (bits + 1)) === 0 ? modulus(a, b, c, bits + 1) : -1;
}

export const REDUCERS = { modulus, mask };
