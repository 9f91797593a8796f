/**
 * Ordered binary decision diagrams over terms.
 *
 * A diagram is a leaf, which is any term but an `if`, or a decision: an `if` whose test is a leaf. Along each path the tests come
 * in one order, and no decision has two equal branches; so over Boolean leaves, equal functions are the same diagram. A Boolean
 * leaf `p` doubles as `(if p t nil)`. Calls of constructors, such as `cons`, stay above all decisions: that makes a list of
 * diagrams a bit vector. Work that would bury one gives up.
 *
 * The work is done on numbered nodes. A decision gets a term only when it is handed out, and that term has its branches only
 * after `reveal`.
 */
import type { Effort } from '../../logic/effort';
import { LimitReached } from '../../logic/errors';
import { replace } from '../../logic/substitution';
import { CONS, EQUAL, IF } from '../../logic/symbols';
import { calls } from '../../logic/term-queries';
import { call, FALSE, privateCall, TRUE, type Fn, type Term } from '../../logic/terms';
import { Cons } from '../../logic/values';
import { Decisions, type Node, RecentAnswers } from './nodes';

/** The term has no diagram. */
export class NoDiagram extends Error {}

const MOST_STEPS = 1_500_000;

const [NIL_NODE, T_NODE] = [~0, ~1];
const NO_TEST = 0;

interface Leaf {
  readonly term: Term;
  readonly truth: boolean | undefined;
  readonly isConstruction: boolean;
  /** Each is worked out when it is first needed. */
  rank: number | undefined;
  isBoolean: boolean | undefined;
}

export class Diagrams {
  private readonly leaves: Leaf[] = [];
  private readonly decisions = new Decisions();
  private readonly choices = new RecentAnswers();
  private readonly nodes = new Map<Term, Node>();
  private readonly terms = new Map<Node, Term>();
  private readonly booleans = new Map<Node, boolean>();
  private ranked = 0;
  private steps = 0;

  /** Leaves that are not among the `first` are ordered as they are met. */
  constructor(
    first: readonly Term[],
    private readonly constructors: readonly Fn[],
    private readonly hasBooleanType: (leaf: Term) => boolean,
    private readonly effort: Effort,
  ) {
    for (const truth of [FALSE, TRUE]) this.nodeOf(truth);
    for (const leaf of first) this.rank(this.nodeOf(leaf));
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

  isBoolean(diagram: Term): boolean {
    return this.isBooleanNode(this.nodeOf(diagram));
  }

  /** The earliest test at the top of any of the diagrams. */
  firstTest(diagrams: readonly Term[]): Term | undefined {
    const first = diagrams.reduce((test, diagram) => this.earlierTest(this.nodeOf(diagram), test), NO_TEST);
    return first === NO_TEST ? undefined : this.diagramOf(first);
  }

  /** What the diagram comes to when `test`, which is no later than any of its own tests, has the given truth value. */
  branch(diagram: Term, test: Term, holds: boolean): Term {
    return this.diagramOf(this.given(this.nodeOf(diagram), this.nodeOf(test), holds));
  }

  /** The diagram of `(if test then otherwise)`. */
  choose(test: Term, then: Term, otherwise: Term): Term {
    return this.diagramOf(this.choice(this.nodeOf(test), this.nodeOf(then), this.nodeOf(otherwise)));
  }

  /** Gives their branches to the decisions in `diagram` that matching it with `pattern` could look into. */
  reveal(pattern: Term, diagram: Term): void {
    if (pattern.fn !== diagram.fn || !calls(pattern, IF)) return;
    const args = diagram.args as Term[];
    if (diagram.fn === IF) for (const i of [1, 2]) args[i] = this.branch(diagram, args[0], i === 1);
    args.forEach((arg, i) => {
      this.reveal(pattern.args[i], arg);
      if (pattern.fn === EQUAL) this.reveal(pattern.args[1 - i], arg);
    });
  }

  /** The diagram as an ordinary term. */
  termOf(diagram: Term, done = new Map<Term, Term>()): Term {
    const spelt = (part: Term): Term | undefined => {
      if (part.fn !== IF || done.has(part)) return done.get(part);
      const [test] = part.args;
      const args = [test, this.branch(part, test, true), this.branch(part, test, false)].map((arg) => this.termOf(arg, done));
      return done.set(part, call(IF, args)).get(part);
    };
    return replace(diagram, spelt, call);
  }

  private nodeOf(diagram: Term): Node {
    let node = this.nodes.get(diagram);
    if (node !== undefined) return node;
    const isConstruction = this.isConstruction(diagram);
    node = -this.leaves.push({ term: diagram, truth: truthOf(diagram), isConstruction, rank: undefined, isBoolean: undefined });
    this.nodes.set(diagram, node);
    return node;
  }

  private diagramOf(node: Node): Term {
    if (node < 0) return this.leaf(node).term;
    let term = this.terms.get(node);
    if (term) return term;
    const test = this.diagramOf(this.decisions.test(node));
    this.terms.set(node, (term = privateCall(IF, [test, test, test])));
    this.nodes.set(term, node);
    return term;
  }

  /** @inline */
  private leaf(node: Node): Leaf {
    return this.leaves[~node];
  }

  /** @inline */
  private rank(node: Node): number {
    return (this.leaf(node).rank ??= this.ranked++);
  }

  private isBooleanNode(node: Node): boolean {
    if (node < 0) return (this.leaf(node).isBoolean ??= this.hasBooleanType(this.termOf(this.leaf(node).term)));
    let answer = this.booleans.get(node);
    if (answer === undefined) {
      answer = this.isBooleanNode(this.decisions.branch(node, true)) && this.isBooleanNode(this.decisions.branch(node, false));
      this.booleans.set(node, answer);
    }
    return answer;
  }

  /** Of `other` and the test at the top of the node. */
  private earlierTest(node: Node, other: Node): Node {
    if (node < 0 && (this.leaf(node).term.kind === 'constant' || !this.isBooleanNode(node))) return other;
    const test = node < 0 ? node : this.decisions.test(node);
    return other === NO_TEST || this.rank(test) < this.rank(other) ? test : other;
  }

  private given(node: Node, test: Node, holds: boolean): Node {
    if (node > 0) return this.decisions.test(node) === test ? this.decisions.branch(node, holds) : node;
    if (node !== test) return node;
    return !holds ? NIL_NODE : this.isBooleanNode(test) ? T_NODE : node;
  }

  private choice(test: Node, then: Node, otherwise: Node): Node {
    const known = test < 0 ? this.leaf(test).truth : undefined;
    if (known !== undefined) return known ? then : otherwise;
    if (then === otherwise) return then;
    let result = this.choices.get(test, then, otherwise);
    if (result === 0) this.choices.set(test, then, otherwise, (result = this.split(test, then, otherwise)));
    return result;
  }

  private choiceGiven(first: Node, holds: boolean, test: Node, then: Node, otherwise: Node): Node {
    const decided = test === first ? (holds ? T_NODE : NIL_NODE) : this.given(test, first, holds);
    return this.choice(decided, this.given(then, first, holds), this.given(otherwise, first, holds));
  }

  private split(test: Node, then: Node, otherwise: Node): Node {
    this.step();
    if ((then < 0 && this.leaf(then).isConstruction) || (otherwise < 0 && this.leaf(otherwise).isConstruction))
      throw new NoDiagram('A constructor would stand below a test.');
    const first = this.earlierTest(otherwise, this.earlierTest(then, test < 0 ? test : this.decisions.test(test)));
    const high = this.choiceGiven(first, true, test, then, otherwise);
    const low = this.choiceGiven(first, false, test, then, otherwise);
    if (high === low) return high;
    const isTestItself = low === NIL_NODE && (high === first || (high === T_NODE && this.isBooleanNode(first)));
    return isTestItself ? first : this.decisions.of(first, high, low);
  }
}

export function truthOf(diagram: Term): boolean | undefined {
  return diagram.kind === 'constant' ? diagram !== FALSE : diagram.fn === CONS ? true : undefined;
}

/** Truth values for some leaves under which the `termOf` a diagram is `nil`, if a path leads there. */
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
