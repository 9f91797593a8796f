/**
 * What conclusions rest on.
 *
 * Reasoning pushes each thing that it relies on onto one trail. An attempt that may fail takes a mark first and
 * undoes to it on failure; a conclusion that is stored for later takes its part of the trail along as a basis,
 * which is pushed again whenever the conclusion is used. Leaving too much on the trail is harmless to soundness.
 * Dropping a forced assumption is not.
 */
import { appended, emptyOfObjects } from '../logic/arrays';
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
  private knownLiterals: readonly number[] | undefined = undefined;
  private foundAssumptions = false;
  private foundNotes = false;

  constructor(readonly reasons: readonly Reason[]) {}

  /** @inline */
  static of(first: Basis, second: Basis): Basis {
    return first === NONE || first === second ? second : second === NONE ? first : new Basis([first, second]);
  }

  /** The indexes of the literals relied on, at any depth. */
  get literals(): readonly number[] {
    return this.knownLiterals ?? this.survey();
  }

  get hasAssumptions(): boolean {
    if (this.knownLiterals === undefined) this.survey();
    return this.foundAssumptions;
  }

  /** Most bases are dropped unread, so this waits until it is asked for. */
  private survey(): readonly number[] {
    let literals = NO_LITERALS;
    for (const reason of this.reasons) {
      if (reason instanceof Basis) {
        literals = union(literals, reason.literals);
        this.foundAssumptions ||= reason.foundAssumptions;
        this.foundNotes ||= reason.foundNotes;
      } else if (reason instanceof Rune) continue;
      else if (reason.kind === 'literal') literals = union(literals, [reason.index]);
      else if (reason.kind === 'assumption') this.foundAssumptions = true;
      else this.foundNotes = true;
    }
    return (this.knownLiterals = literals);
  }

  /** Each once, oldest first. */
  leaves(): Leaf[] {
    const leaves: Leaf[] = [];
    this.collect(new Set(), leaves);
    return leaves;
  }

  private collect(seen: Set<Reason>, leaves: Leaf[]): void {
    for (const reason of this.reasons) {
      if (seen.size === seen.add(reason).size) continue;
      if (reason instanceof Basis) reason.collect(seen, leaves);
      else leaves.push(reason);
    }
  }

  runes(): Rune[] {
    return this.leaves().filter((leaf) => leaf instanceof Rune);
  }

  assumptions(): Assumption[] {
    return this.hasAssumptions ? this.leaves().filter(isAssumption) : [];
  }

  notes(topic: string): unknown[] {
    const about: unknown[] = [];
    if (this.knownLiterals === undefined) this.survey();
    if (this.foundNotes) this.collectNotes(topic, new Set(), about);
    return about;
  }

  private collectNotes(topic: string, seen: Set<Reason>, about: unknown[]): void {
    for (const reason of this.reasons) {
      if (reason instanceof Rune) continue;
      if (reason instanceof Basis) {
        if (reason.foundNotes && seen.size < seen.add(reason).size) reason.collectNotes(topic, seen, about);
      } else if (reason.kind === 'note' && reason.topic === topic && seen.size < seen.add(reason).size) about.push(reason.about);
    }
  }
}

export const isAssumption = (leaf: Leaf): leaf is Assumption => !(leaf instanceof Rune) && leaf.kind === 'assumption';

function union(left: readonly number[], right: readonly number[]): readonly number[] {
  if (left.length === 0 || left === right) return right;
  let all = left;
  for (const index of right) if (!all.includes(index)) all = appended(all, index);
  return all;
}

/** As names of the module, these are quicker to reach. */
const NONE = Basis.NONE;
const BY_TYPES = new Basis([TYPE_REASONING]);

export class Trail {
  private readonly reasons = emptyOfObjects<Reason>();
  /** How many reasons there are. Only the trail sets it: it is a field since it is read so often. */
  mark = 0;
  /** How often something would have been forced, whether or not that was allowed. Other work is the same either way. */
  creditRequests = 0;

  /** @inline */
  add(reason: Reason): void {
    if (reason !== NONE) this.reasons[this.mark++] = reason;
  }

  /** As `add`, with one test less. @inline */
  cite(rune: Rune): void {
    this.reasons[this.mark++] = rune;
  }

  /** @inline */
  undo(mark: number): void {
    this.mark = mark;
  }

  /** What was added since `mark`, left in place. */
  since(mark: number): Basis {
    const { reasons, mark: end } = this;
    if (mark === end) return NONE;
    const first = reasons[mark];
    if (mark + 1 < end) return new Basis(mark + 2 === end ? [first, reasons[mark + 1]] : reasons.slice(mark, end));
    return first === TYPE_REASONING ? BY_TYPES : first instanceof Basis ? first : new Basis([first]);
  }

  /** What was added since `mark`, taken off the trail. @inline */
  take(mark: number): Basis {
    const basis = this.since(mark);
    this.mark = mark;
    return basis;
  }
}

/** Whether it rests on any of the clause's literals with these indexes. */
export function restsOnAny(basis: Basis, indexes: readonly number[]): boolean {
  const { literals } = basis;
  for (const index of literals) if (indexes.includes(index)) return true;
  return false;
}
