/**
 * Ordered binary decision diagrams over terms.
 *
 * Terms serve as nodes: a node is a call of `if` whose test is a leaf, and a leaf is any other
 * term. Along each path the tests come in one order, and no node has two equal branches; so over Boolean leaves, equal
 * functions are the same term. A Boolean leaf `p` doubles as the node `(if p t nil)`. Calls of constructors, such as
 * `cons`, stay above all nodes: that makes a list of diagrams a bit vector. Work that would bury one gives up.
 */
import type { Effort } from '../../logic/effort';
import { LimitReached } from '../../logic/errors';
import { replace } from '../../logic/substitution';
import { CONS, IF } from '../../logic/symbols';
import { call, FALSE, privateCall, TRUE, type Fn, type Term } from '../../logic/terms';
import { Cons } from '../../logic/values';
import { TripleMap } from './triple-map';

/** The term has no diagram. */
export class NoDiagram extends Error {}

const MOST_STEPS = 1_500_000;

export class Diagrams {
  private readonly ranks = new Map<Term, number>();
  private readonly choices = new TripleMap();
  private readonly nodes = new TripleMap();
  private steps = 0;

  constructor(
    first: readonly Term[],
    private readonly constructors: readonly Fn[],
    readonly isBoolean: (leaf: Term) => boolean,
    private readonly effort: Effort,
  ) {
    for (const leaf of first) this.rank(leaf);
  }

  /** Leaves that were given no place are ordered as they are met. */
  rank(leaf: Term): number {
    let rank = this.ranks.get(leaf);
    if (rank === undefined) this.ranks.set(leaf, (rank = this.ranks.size));
    return rank;
  }

  /** Each step may make a node, so their number bounds the memory used. */
  step(): void {
    this.effort.tick();
    if (++this.steps > MOST_STEPS)
      throw new LimitReached('size', `The BDDs took more than ${MOST_STEPS} steps. Try another order of :vars.`);
  }

  isConstructor(fn: Fn): boolean {
    return this.constructors.includes(fn);
  }

  isConstruction(term: Term): boolean {
    if (term.kind === 'constant') return term.value instanceof Cons && this.isConstructor(CONS);
    return term.kind === 'call' && this.isConstructor(term.fn);
  }

  /** The earliest test at the top of any of `terms`. */
  firstTest(terms: readonly Term[], candidate?: Term): Term | undefined {
    let first = candidate;
    for (const term of terms) {
      const test = term.fn === IF ? term.args[0] : term.kind !== 'constant' && this.isBoolean(term) ? term : undefined;
      if (test && (!first || this.rank(test) < this.rank(first))) first = test;
    }
    return first;
  }

  /** What `term` comes to when `test`, which is no later than any of its own tests, has the given truth value. */
  branch(term: Term, test: Term, holds: boolean): Term {
    if (term.fn === IF && term.args[0] === test) return term.args[holds ? 1 : 2];
    if (term !== test) return term;
    return !holds ? FALSE : this.isBoolean(test) ? TRUE : term;
  }

  /** The diagram of `(if test then otherwise)`. */
  choose(test: Term, then: Term, otherwise: Term): Term {
    const known = truthOf(test);
    if (known !== undefined) return known ? then : otherwise;
    if (then === otherwise) return then;
    let result = this.choices.get(test, then, otherwise);
    if (!result) this.choices.set(test, then, otherwise, (result = this.split(test, then, otherwise)));
    return result;
  }

  private chooseGiven(first: Term, holds: boolean, test: Term, then: Term, otherwise: Term): Term {
    const decided = test === first ? (holds ? TRUE : FALSE) : this.branch(test, first, holds);
    return this.choose(decided, this.branch(then, first, holds), this.branch(otherwise, first, holds));
  }

  private split(test: Term, then: Term, otherwise: Term): Term {
    this.step();
    if (this.isConstruction(then) || this.isConstruction(otherwise))
      throw new NoDiagram('A constructor would stand below a test.');
    const own = test.fn === IF ? test.args[0] : test;
    const first = this.firstTest([then, otherwise], own) ?? own;
    const high = this.chooseGiven(first, true, test, then, otherwise);
    const low = this.chooseGiven(first, false, test, then, otherwise);
    if (high === low) return high;
    return low === FALSE && (high === first || (high === TRUE && this.isBoolean(first))) ? first : this.node(first, high, low);
  }

  /** Hundreds of thousands are made, so they are kept out of the table of terms, and go when the work is done. */
  private node(test: Term, high: Term, low: Term): Term {
    let node = this.nodes.get(test, high, low);
    if (!node) this.nodes.set(test, high, low, (node = privateCall(IF, [test, high, low])));
    return node;
  }
}

/** The diagram as an ordinary term. */
export const termOf = (diagram: Term): Term => replace(diagram, () => undefined, call);

export function truthOf(diagram: Term): boolean | undefined {
  return diagram.kind === 'constant' ? diagram !== FALSE : diagram.fn === CONS ? true : undefined;
}

/** Truth values for some leaves under which the diagram is `nil`, if a path leads there. */
export function falsifyingAssignment(diagram: Term, hopeless = new Set<Term>()): [Term, boolean][] | undefined {
  if (diagram === FALSE) return [];
  if (truthOf(diagram) || hopeless.has(diagram)) return undefined;
  if (diagram.fn !== IF) return [[diagram, false]];
  const [test, then, otherwise] = diagram.args;
  for (const holds of [false, true]) {
    const rest = holds && then === test ? undefined : falsifyingAssignment(holds ? then : otherwise, hopeless);
    if (rest) return [[test, holds], ...rest];
  }
  hopeless.add(diagram);
  return undefined;
}
