/** Translated terms, hash-consed: two terms are equal exactly when they are the same object. */
import { emptyOfObjects } from './arrays';
import { PRIMITIVE_GUARDS, PRIMITIVES } from './primitives';
import { HIDE, IF } from './symbols';
import { EMPTY, type TypeSet } from './type-sets';
import { Char, Complex, Cons, equal, NIL, Ratio, Sym, T, type Value } from './values';

interface Common {
  /** Unique, and larger than that of every subterm. */
  readonly id: number;
  /** Empty for variables and constants. */
  readonly args: readonly Term[];
  /** Occurrences of variables and of calls, as in a tree, up to `MOST_COUNTED`; the bodies of lambdas do not count. */
  readonly variableCount: number;
  readonly callCount: number;

  /** The `bitOf` each variable and function symbol in it, in the bodies of lambdas too. */
  readonly symbols: number;
  /** Its id, scrambled, for hashing. */
  readonly noise: number;
  /** Whether it has an `if` outside `hide` and the bodies of lambdas. */
  readonly branches: boolean;
  /** Whether it has a call without variables, an `if` with a constant test, or a lambda: a place where evaluation might help. */
  readonly evaluable: boolean;
  /** Room for the prover's notes, which a field holds several times as quickly as a map. Each has one module that knows its type. */
  entry: unknown;
  relation: unknown;
  matches: unknown;
  stuckIn: number;
  consultedIn: number;
}

/** One of 30 bits. The union of many is a quick test that can show something not to be among them. @inline */
export const bitOf = (symbol: Fn): number => 1 << (symbol.id % 30);

export function bitsOf(symbols: Iterable<Fn>): number {
  let bits = 0;
  for (const symbol of symbols) bits |= bitOf(symbol);
  return bits;
}

export const EVERY_SYMBOL = -1;
/** Set in `EVERY_SYMBOL`, but the `bitOf` no symbol. */
export const NO_SYMBOL_BIT = 1 << 30;

export interface Variable extends Common {
  readonly kind: 'variable';
  readonly fn: undefined;
  readonly symbol: Sym;
}

export interface Constant extends Common {
  readonly kind: 'constant';
  readonly fn: undefined;
  readonly value: Value;
  /** Empty until type reasoning first needs it, since it takes a walk to the end of a list. */
  type: TypeSet;
}

export interface Call extends Common {
  readonly kind: 'call';
  readonly fn: Fn;
}

/** Test `term.fn === IF` to recognise a call: it narrows the type too. */
export type Term = Variable | Constant | Call;
export type Fn = Sym | Lambda;

/** The disjunction of its literals. */
export type Clause = readonly Term[];

let created = 0;
let inTable = 0;

/** One shape for all three kinds keeps every access to a term monomorphic. */
export interface TermNode extends Common {
  readonly kind: Term['kind'];
  readonly fn: Fn | undefined;
  readonly symbol: Sym | undefined;
  readonly value: Value | undefined;
  variableCount: number;
  callCount: number;
  symbols: number;
  branches: boolean;
  evaluable: boolean;
  type: TypeSet;
  hash: number;
  nextInBucket: TermNode | undefined;
}

export const isTerm = (datum: unknown): datum is TermNode =>
  typeof datum === 'object' && datum !== null && 'nextInBucket' in datum;

/** V8 copies a literal at one go, and makes it in the old generation once it has seen that most survive. */
function newNode(
  kind: Term['kind'],
  fn: Fn | undefined,
  args: readonly Term[],
  symbol: Sym | undefined,
  value: Value | undefined,
): TermNode {
  const id = created++;
  return {
    fn,
    args,
    symbol,
    value,
    id,
    noise: mix(mix(7, id), 1),
    hash: 0,
    nextInBucket: undefined,
    entry: undefined,
    relation: undefined,
    matches: undefined,
    stuckIn: 0,
    consultedIn: 0,
    symbols: 0,
    variableCount: 0,
    callCount: 0,
    branches: false,
    evaluable: false,
    type: EMPTY,
    kind,
  };
}

/** Closed: the body has no free variable beyond the formals. Interned, like terms. */
export class Lambda {
  private static readonly byBody = new WeakMap<Term, Lambda[]>();
  readonly id = ~created++;
  readonly traits: unknown = undefined;

  private constructor(
    readonly formals: readonly Variable[],
    readonly body: Term,
  ) {}

  static of(formals: readonly Variable[], body: Term): Lambda {
    let known = Lambda.byBody.get(body);
    if (!known) Lambda.byBody.set(body, (known = []));
    let lambda = known.find((other) => sameTerms(other.formals, formals));
    if (!lambda) known.push((lambda = new Lambda(formals, body)));
    return lambda;
  }
}

/** Quicker than `instanceof`. @inline */
export const isLambda = (fn: Fn): fn is Lambda => fn.id < 0;

export function sameTerms(left: readonly Term[], right: readonly Term[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

/** A long-lived host watches these, and calls `loosenTerms` or starts a new engine. */
export const termsCreated = (): number => created;
export const termsKept = (): number => inTable;

/** One larger count would make V8 box that field in every term. */
const MOST_COUNTED = 2 ** 30 - 1;
const NO_ARGS: readonly Term[] = emptyOfObjects();
const HASH_BITS = 0x3fffffff;
let buckets = new Array<TermNode | undefined>(1 << 14).fill(undefined);

/** @inline */
function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return (product ^ (product >>> 15)) & HASH_BITS;
}

/** @inline */
function link(node: TermNode): void {
  const slot = node.hash & (buckets.length - 1);
  node.nextInBucket = buckets[slot];
  buckets[slot] = node;
}

function remember(node: TermNode, hash: number): TermNode {
  if (++inTable > buckets.length) growTable();
  node.hash = hash;
  link(node);
  return node;
}

function growTable(): void {
  const old = buckets;
  buckets = new Array<TermNode | undefined>(old.length * 4).fill(undefined);
  for (let node of old) {
    while (node) {
      const next: TermNode | undefined = node.nextInBucket;
      link(node);
      node = next;
    }
  }
}

const memos: { clear(): void }[] = [];

/** For a cache that holds terms in some other way than `termMemo`. */
export const clearWithTerms = (clear: () => void): void => void memos.push({ clear });

/** For a module to remember what follows from a term alone. It is quicker than a WeakMap, and `loosenTerms` empties it. */
export function termMemo<Answer>(): Map<Term, Answer> {
  const memo = new Map<Term, Answer>();
  memos.push(memo);
  return memo;
}

/** A weak reference holds fast until the end of its turn, through a table of V8's that is slow when it is large. */
const LOOSENED_IN_ONE_TURN = 2048;

/**
 * The table would keep every term for ever. This makes its hold weak, so that a collection frees those that nothing else
 * refers to, and gives the function that takes the rest back. No term may be made from the call until then.
 */
export async function loosenTerms(nextTurn: () => Promise<void>): Promise<() => void> {
  const held: WeakRef<TermNode>[] = [];
  for (let node of buckets) {
    while (node) {
      if (held.push(new WeakRef(node)) % LOOSENED_IN_ONE_TURN === 0) await nextTurn();
      const next: TermNode | undefined = node.nextInBucket;
      node.nextInBucket = undefined;
      node = next;
    }
  }
  buckets.fill(undefined);
  for (const memo of memos) memo.clear();
  inTable = 0;
  await nextTurn();
  return () => {
    for (const reference of held.splice(0)) {
      const node = reference.deref();
      if (node) remember(node, node.hash);
    }
  };
}

const variables = new Map<Sym, Variable>();

export function variable(symbol: Sym): Variable {
  let known = variables.get(symbol);
  if (!known) {
    const node = newNode('variable', undefined, NO_ARGS, symbol, undefined);
    node.variableCount = 1;
    node.symbols = bitOf(symbol);
    variables.set(symbol, (known = node as Variable));
  }
  return known;
}

const HASHED_CHARACTERS = 64;
const CELLS_BETWEEN_HASHES = 16;
const CELLS_SEARCHED = 64;
const listHashes = new WeakMap<Cons, number>();

function hashValue(value: Value): number {
  if (typeof value === 'number') return mix(1, value | 0);
  if (value instanceof Sym) return mix(3, value.id << 4);
  if (value instanceof Cons) return hashList(value);
  if (typeof value === 'bigint') return mix(2, Number(value % 1000000007n));
  if (value instanceof Char) return mix(4, value.code << 8);
  if (value instanceof Ratio) return mix(hashValue(value.numerator) + 1, hashValue(value.denominator));
  if (value instanceof Complex) return mix(hashValue(value.real) + 2, hashValue(value.imaginary));
  let hash = 5;
  for (let i = 0; i < value.length && i < HASHED_CHARACTERS; i++) hash = mix(hash, value.charCodeAt(i));
  return mix(hash, value.length);
}

/** Hashes are kept for tails along the way, since a proof that walks down a constant asks for each in turn. */
function hashList(list: Cons): number {
  const unhashed: Cons[] = [];
  let rest: Value = list;
  // A list with no kept tail near its head is most likely new throughout.
  for (; rest instanceof Cons && (unhashed.length > CELLS_SEARCHED || !listHashes.has(rest)); rest = rest.cdr)
    unhashed.push(rest);
  let hash = rest instanceof Cons ? listHashes.get(rest)! : hashValue(rest);
  for (let i = unhashed.length - 1; i >= 0; i--) {
    const cell = unhashed[i];
    const { car } = cell;
    hash = mix(hash + 6, car instanceof Sym ? car.id : hashValue(car));
    if (i % CELLS_BETWEEN_HASHES === 0 || car instanceof Cons) listHashes.set(cell, hash);
  }
  return hash;
}

export function constant(value: Value): Constant {
  const hash = hashValue(value);
  for (let node = buckets[hash & (buckets.length - 1)]; node; node = node.nextInBucket) {
    if (node.hash === hash && node.value !== undefined && equal(node.value, value)) return node as Constant;
  }
  return remember(newNode('constant', undefined, NO_ARGS, undefined, value), hash) as Constant;
}

/** Exactly this call. */
export function call(fn: Fn, args: readonly Term[]): Call {
  const count = args.length;
  let hash = (fn.id * 40503) & HASH_BITS;
  for (let i = 0; i < count; i++) hash = (((hash & 0x7fffff) << 7) | (hash >> 23)) ^ args[i].noise;
  for (let node = buckets[hash & (buckets.length - 1)]; node !== undefined; node = node.nextInBucket) {
    if (node.hash !== hash || node.fn !== fn) continue;
    const known = node.args;
    let same = 0;
    while (same < count && known[same] === args[same]) same++;
    if (same === known.length && same === count) return node as Call;
  }
  return remember(newCall(fn, args), hash) as Call;
}

/** Quicker than `slice`, and of the same kind as `NO_ARGS`, whatever made the original. @inline */
export function copyOfArguments(args: readonly Term[]): Term[] {
  const count = args.length;
  return count === 1 ? [args[0]] : count === 2 ? [args[0], args[1]] : longCopy(args);
}

function longCopy(args: readonly Term[]): Term[] {
  if (args.length === 3) return [args[0], args[1], args[2]];
  const copy = NO_ARGS.slice();
  for (const arg of args) copy.push(arg);
  return copy.slice();
}

function newCall(fn: Fn, args: readonly Term[]): TermNode {
  const node = newNode('call', fn, copyOfArguments(args), undefined, undefined);
  let variableCount = 0;
  let callCount = 1;
  let symbols = isLambda(fn) ? fn.body.symbols : bitOf(fn);
  let branches = fn === IF;
  let evaluable = isLambda(fn) || (branches && args.length > 0 && args[0].kind === 'constant');
  for (const arg of args) {
    variableCount += arg.variableCount;
    callCount += arg.callCount;
    symbols |= arg.symbols;
    branches ||= arg.branches;
    evaluable ||= arg.evaluable;
  }
  node.variableCount = variableCount < MOST_COUNTED ? variableCount | 0 : MOST_COUNTED;
  node.callCount = callCount < MOST_COUNTED ? callCount | 0 : MOST_COUNTED;
  node.symbols = symbols;
  node.evaluable = evaluable || variableCount === 0;
  node.branches = branches && fn !== HIDE;
  return node;
}

/** A call that is in no table, so that an equal one is another object. It must not outlive its maker's work. */
export const privateCall = (fn: Fn, args: readonly Term[]): Call => newCall(fn, args) as Call;

export function allConstant(terms: readonly Term[]): terms is readonly Constant[] {
  for (let i = 0; i < terms.length; i++) if (terms[i].kind !== 'constant') return false;
  return true;
}

/** The call, or its value when it applies a primitive to constants that meet its guard. @inline */
export const foldedCall = (fn: Fn, args: readonly Term[]): Term =>
  args.length > 0 && args[0].kind !== 'constant' ? call(fn, args) : foldIfPossible(fn, args);

function foldIfPossible(fn: Fn, args: readonly Term[]): Term {
  if (!allConstant(args) || isLambda(fn)) return call(fn, args);
  const primitive = PRIMITIVES.get(fn);
  const values = args.map((arg) => arg.value);
  return primitive && PRIMITIVE_GUARDS.get(fn)?.(...values) !== false ? constant(primitive(...values)) : call(fn, args);
}

export const TRUE: Term = constant(T);
export const FALSE: Term = constant(NIL);
export const ZERO: Term = constant(0);
export const ONE: Term = constant(1);
