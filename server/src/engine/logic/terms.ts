/** Translated terms, hash-consed: two terms are equal exactly when they are the same object. */
import { PRIMITIVE_GUARDS, PRIMITIVES } from './primitives';
import { Char, Complex, Cons, equal, NIL, Ratio, Sym, T, type Value } from './values';

interface Common {
  /** Unique, and larger than that of every subterm. */
  readonly id: number;
  /** Empty for variables and constants. */
  readonly args: readonly Term[];
  /** Occurrences of variables and of calls, as in a tree; the bodies of lambdas do not count. */
  readonly variableCount: number;
  readonly callCount: number;
}

export interface Variable extends Common {
  readonly kind: 'variable';
  readonly fn: undefined;
  readonly symbol: Sym;
}

export interface Constant extends Common {
  readonly kind: 'constant';
  readonly fn: undefined;
  readonly value: Value;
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

/** One class for all three kinds keeps every access to a term monomorphic. */
export class TermNode {
  readonly id = created++;
  variableCount = 0;
  callCount = 0;
  hash = 0;
  nextInBucket: TermNode | undefined = undefined;

  constructor(
    readonly kind: Term['kind'],
    readonly fn: Fn | undefined,
    readonly args: readonly Term[],
    readonly symbol: Sym | undefined,
    readonly value: Value | undefined,
  ) {}
}

/** Closed: the body has no free variable beyond the formals. Interned, like terms. */
export class Lambda {
  private static readonly byBody = new Map<Term, Lambda[]>();
  readonly id = ~created++;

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

export function sameTerms(left: readonly Term[], right: readonly Term[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

/** Terms are never freed, so a long-lived host watches this and starts a new engine. */
export const termsCreated = (): number => created;

const NO_ARGS: readonly Term[] = [];
const HASH_BITS = 0x3fffffff;
let buckets = new Array<TermNode | undefined>(1 << 14).fill(undefined);

function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return (product ^ (product >>> 15)) & HASH_BITS;
}

function link(node: TermNode): void {
  const slot = node.hash & (buckets.length - 1);
  node.nextInBucket = buckets[slot];
  buckets[slot] = node;
}

function remember(node: TermNode, hash: number): TermNode {
  if (created > buckets.length) growTable();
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

const variables = new Map<Sym, Variable>();

export function variable(symbol: Sym): Variable {
  let known = variables.get(symbol);
  if (!known) {
    const node = new TermNode('variable', undefined, NO_ARGS, symbol, undefined);
    node.variableCount = 1;
    variables.set(symbol, (known = node as Variable));
  }
  return known;
}

const HASHED_CHARACTERS = 64;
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

/** Every tail's hash is kept, since a proof that walks down a constant asks for each in turn. */
function hashList(list: Cons): number {
  const unhashed: Cons[] = [];
  let rest: Value = list;
  for (; rest instanceof Cons && !listHashes.has(rest); rest = rest.cdr) unhashed.push(rest);
  let hash = rest instanceof Cons ? listHashes.get(rest)! : hashValue(rest);
  for (const cell of unhashed.reverse()) listHashes.set(cell, (hash = mix(mix(hash, 6), hashValue(cell.car))));
  return hash;
}

export function constant(value: Value): Constant {
  const hash = hashValue(value);
  for (let node = buckets[hash & (buckets.length - 1)]; node; node = node.nextInBucket) {
    if (node.hash === hash && node.value !== undefined && equal(node.value, value)) return node as Constant;
  }
  return remember(new TermNode('constant', undefined, NO_ARGS, undefined, value), hash) as Constant;
}

/** Exactly this call. It keeps `args`, which must not change afterwards. */
export function call(fn: Fn, args: readonly Term[]): Call {
  let hash = mix(7, fn.id);
  for (let i = 0; i < args.length; i++) hash = mix(hash, args[i].id);
  for (let node = buckets[hash & (buckets.length - 1)]; node; node = node.nextInBucket) {
    if (node.fn === fn && sameTerms(node.args, args)) return node as Call;
  }
  const node = new TermNode('call', fn, args, undefined, undefined);
  node.callCount = 1;
  for (let i = 0; i < args.length; i++) {
    node.variableCount += args[i].variableCount;
    node.callCount += args[i].callCount;
  }
  return remember(node, hash) as Call;
}

export function allConstant(terms: readonly Term[]): terms is readonly Constant[] {
  for (let i = 0; i < terms.length; i++) if (terms[i].kind !== 'constant') return false;
  return true;
}

/** The call, or its value when it applies a primitive to constants that meet its guard. */
export function foldedCall(fn: Fn, args: readonly Term[]): Term {
  if (!allConstant(args) || fn instanceof Lambda) return call(fn, args);
  const primitive = PRIMITIVES.get(fn);
  const values = args.map((arg) => arg.value);
  return primitive && PRIMITIVE_GUARDS.get(fn)?.(...values) !== false ? constant(primitive(...values)) : call(fn, args);
}

export const TRUE: Term = constant(T);
export const FALSE: Term = constant(NIL);
export const ZERO: Term = constant(0);
export const ONE: Term = constant(1);
