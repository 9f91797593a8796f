/** What the tau system keeps in a world. */
import type { Term, Variable } from '../../logic/terms';
import { acl2, type Rational, type Sym, type Value } from '../../logic/values';
import { Global, Property, type WorldReader } from '../../logic/world';

export interface Recognition {
  readonly kind: 'recognizer';
  readonly holds: boolean;
  readonly fn: Sym;
}

/** `(equal x value)`, `(< x limit)` or `(< limit x)`, or with `holds` false the negation. */
export type Predicate =
  | Recognition
  | { readonly kind: 'equal'; readonly holds: boolean; readonly value: Value }
  | { readonly kind: 'below' | 'above'; readonly holds: boolean; readonly limit: Rational };

/** Predicates that no object satisfies together. */
export type Conflict = readonly Predicate[];

export interface RecognizerFacts {
  /** What follows in one step when the recognizer holds and when it does not. Chains are followed during proofs. */
  readonly whenTrue: readonly Predicate[];
  readonly whenFalse: readonly Predicate[];
  /** The conjunctive rules that mention it. */
  readonly conflicts: readonly Conflict[];
  /** Values that theorems give it on constants, used in place of evaluation. */
  readonly values: readonly (readonly [Value, boolean])[];
}

export const NO_FACTS: RecognizerFacts = { whenTrue: [], whenFalse: [], conflicts: [], values: [] };

export const TAU_RECOGNIZER = new Property<RecognizerFacts | undefined>('tau-recognizer', undefined);

/** Conjunctive rules with fewer than two recognizers, which can apply to a tau that has none of them. */
export const LOOSE_CONFLICTS = new Global<readonly Conflict[]>('tau-loose-conflicts', []);

/** A new object whenever either of those changes. Only its identity counts. */
export const EDITION = new Global<object>('tau-edition', {});

const PRIMITIVE_RECOGNIZERS = new Set(
  'ACL2-NUMBERP CHARACTERP COMPLEX-RATIONALP CONSP INTEGERP RATIONALP STRINGP SYMBOLP'.split(' ').map(acl2),
);

/** `undefined` unless `fn` is known to be a Boolean function of one argument. */
export function recognizerFacts(fn: Sym, world: WorldReader): RecognizerFacts | undefined {
  return world.get(TAU_RECOGNIZER, fn) ?? (PRIMITIVE_RECOGNIZERS.has(fn) ? NO_FACTS : undefined);
}

export interface Signature {
  /** The position among the function's multiple values that the rule is about, if not about the whole result. */
  readonly slot: number | undefined;
  readonly formals: readonly Variable[];
  /** What each argument must satisfy. */
  readonly inputs: readonly (readonly Predicate[])[];
  /** Any other hypotheses, which are left to type reasoning. */
  readonly dependent: readonly Term[];
  readonly output: Predicate;
}

export const SIGNATURES = new Property<readonly Signature[]>('tau-signatures', []);

/** A function that computes an interval for a call from intervals for some of its arguments. */
export interface Bounder {
  readonly slot: number | undefined;
  readonly fn: Sym;
  /** For each of the bounder's parameters, the argument that it describes and the domains allowed, if not all. */
  readonly parameters: readonly { readonly position: number; readonly domains: readonly Value[] | undefined }[];
}

export const BOUNDERS = new Property<readonly Bounder[]>('tau-bounders', []);

/** A definition whose body chooses by predicates of one formal among terms that do not mention it. */
export interface BigSwitch {
  readonly formals: readonly Variable[];
  readonly selector: Variable;
  readonly body: Term;
}

export const BIG_SWITCH = new Property<BigSwitch | undefined>('tau-big-switch', undefined);

export const MV_NTH_SYNONYM = new Property<boolean>('tau-mv-nth-synonym', false);
