/** What a world knows about names, apart from rules. */
import { Theory, type Rune } from './runes';
import type { Call, Term, Variable } from './terms';
import type { Sym, Value } from './values';
import { Global, Property } from './world';

export interface FunctionFacts {
  readonly formals: readonly Variable[];
  readonly guard: Term;
  readonly mode: 'logic' | 'program';
  readonly guardsVerified: boolean;
  /** As translated, with `mbe` and the like still in it. Absent for primitives and constrained functions. */
  readonly body?: Term;
  /** True for constrained and non-executable functions. */
  readonly notExecutable?: boolean;
  /** One for each value returned: `state`, or `undefined` for an ordinary value. */
  readonly outputs: readonly (Sym | undefined)[];
}

export const FUNCTION = new Property<FunctionFacts | undefined>('function', undefined);

/** One branch of a definition: under `tests`, it makes these recursive `calls`. */
export interface InductionCase {
  readonly tests: readonly Term[];
  readonly calls: readonly Call[];
}

/** Why a recursive `:logic` function terminates. */
export interface Recursion {
  readonly clique: readonly Sym[];
  readonly measure: Term;
  readonly measured: readonly Variable[];
  readonly relation: Sym;
  readonly domain: Sym;
  /** Absent when the function suggests no induction: under mutual or subversive recursion. */
  readonly inductionCases?: readonly InductionCase[];
}

export const RECURSION = new Property<Recursion | undefined>('recursion', undefined);

/** The highest level among the other functions that a definition calls, plus one if it is recursive. */
export const LEVEL = new Property<number>('level', 0);

/** The formula of a theorem or axiom, as translated. */
export const THEOREM = new Property<Term | undefined>('theorem', undefined);

export interface NamedRule {
  readonly rune: Rune;
  /** The formula that the rune stands for in a lemma instance; absent for executable counterparts and inductions. */
  readonly corollary?: Term;
}

/** The runes that an event name introduced. A function's are its definition, counterpart, type and, if recursive, induction. */
export const RUNES = new Property<readonly NamedRule[]>('runes', []);

export const CONSTANT = new Property<{ readonly value: Value } | undefined>('constant', undefined);

export const CURRENT_THEORY = new Global<Theory>('current-theory', Theory.EMPTY);

/** Every rune that exists. */
export const UNIVERSAL_THEORY = new Global<Theory>('universal-theory', Theory.EMPTY);

/** A table as an association list, newest key first. */
export const TABLE = new Property<Value | undefined>('table', undefined);

/** True of a function that ACL2 would open, where we have only its values. A proof that is stuck on one says nothing. */
export const DEFINITION_WITHHELD = new Property<boolean>('definition-withheld', false);
