/**
 * What conclusions rest on.
 *
 * Reasoning pushes each thing that it relies on onto one trail. An attempt that may fail takes a mark first and
 * undoes to it on failure; a conclusion that is stored for later takes its part of the trail along as a basis,
 * which is pushed again whenever the conclusion is used. Leaving too much on the trail is harmless to soundness.
 * Dropping a forced assumption is not.
 */
import { Rune } from '../logic/runes';
import type { Term } from '../logic/terms';
import { NIL } from '../logic/values';
import type { TypeAlist } from './types/type-alist';

/** A hypothesis that was taken on credit. */
export interface Assumption {
  readonly kind: 'assumption';
  readonly term: Term;
  /** The context in which it must be proved. */
  readonly typeAlist: TypeAlist;
  /** When it is to be proved: in a forcing round, at once, or as a case of the present goal. */
  readonly timing: 'round' | 'immediate' | 'case-split';
  readonly rune: Rune;
  readonly target: Term;
  /** False when made by type or linear reasoning, so that the rewriter has yet to try it. */
  readonly rewritten: boolean;
}

/** Reliance on the falsity of the clause's literal at `index`. */
export interface LiteralUse {
  readonly kind: 'literal';
  readonly index: number;
}

/** Any other record that a part of the prover wants carried along with a conclusion. */
export interface Note {
  readonly kind: 'note';
  readonly topic: string;
  readonly about: unknown;
}

export type Leaf = Rune | Assumption | LiteralUse | Note;
export type Reason = Leaf | Basis;

export const TYPE_REASONING = Rune.of('FAKE-RUNE-FOR-TYPE-SET', NIL);
export const LINEAR_REASONING = Rune.of('FAKE-RUNE-FOR-LINEAR', NIL);

const NO_LITERALS: readonly number[] = [];

/** An immutable bundle of reasons. */
export class Basis {
  static readonly NONE = new Basis([]);
  /** The indexes of the literals relied on, at any depth. */
  readonly literals: readonly number[] = NO_LITERALS;
  readonly hasAssumptions: boolean = false;

  constructor(readonly reasons: readonly Reason[]) {
    for (const reason of reasons) {
      if (reason instanceof Rune) continue;
      if (reason instanceof Basis) {
        this.literals = union(this.literals, reason.literals);
        this.hasAssumptions ||= reason.hasAssumptions;
      } else if (reason.kind === 'literal') this.literals = union(this.literals, [reason.index]);
      else if (reason.kind === 'assumption') this.hasAssumptions = true;
    }
  }

  static of(...reasons: readonly Reason[]): Basis {
    const real = reasons.filter((reason) => reason !== Basis.NONE);
    if (real.length === 0) return Basis.NONE;
    return real.length === 1 && real[0] instanceof Basis ? real[0] : new Basis(real);
  }

  /** Each once, oldest first. */
  leaves(): Leaf[] {
    const seen = new Set<Reason>();
    const visit = (reason: Reason): void => {
      if (seen.has(reason)) return;
      seen.add(reason);
      if (reason instanceof Basis) reason.reasons.forEach(visit);
    };
    visit(this);
    return [...seen].filter((reason): reason is Leaf => !(reason instanceof Basis));
  }

  runes(): Rune[] {
    return this.leaves().filter((leaf) => leaf instanceof Rune);
  }

  assumptions(): Assumption[] {
    return this.hasAssumptions ? this.leaves().filter(isAssumption) : [];
  }

  notes(topic: string): unknown[] {
    return this.leaves().flatMap((leaf) =>
      !(leaf instanceof Rune) && leaf.kind === 'note' && leaf.topic === topic ? [leaf.about] : [],
    );
  }
}

export const isAssumption = (leaf: Leaf): leaf is Assumption => !(leaf instanceof Rune) && leaf.kind === 'assumption';

function union(left: readonly number[], right: readonly number[]): readonly number[] {
  if (left.length === 0 || left === right) return right;
  const missing = right.filter((index) => !left.includes(index));
  return missing.length === 0 ? left : [...left, ...missing];
}

export class Trail {
  private readonly reasons: Reason[] = [];
  private size = 0;

  add(reason: Reason): void {
    if (reason !== Basis.NONE) this.reasons[this.size++] = reason;
  }

  mark(): number {
    return this.size;
  }

  undo(mark: number): void {
    this.size = mark;
  }

  /** What was added since `mark`, left in place. */
  since(mark: number): Basis {
    if (mark === this.size) return Basis.NONE;
    const first = this.reasons[mark];
    return mark + 1 === this.size && first instanceof Basis ? first : new Basis(this.reasons.slice(mark, this.size));
  }

  /** What was added since `mark`, taken off the trail. */
  take(mark: number): Basis {
    const basis = this.since(mark);
    this.size = mark;
    return basis;
  }
}
