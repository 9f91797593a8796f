/** The rules that the prover uses, and where a world keeps them. Every list is newest first. */
import { RuleIndex } from './rule-index';
import type { Rune } from './runes';
import type { Call, Clause, Term, Variable } from './terms';
import type { TypeSet } from './type-sets';
import type { Sym } from './values';
import { Global, Property } from './world';

export interface ConditionalRule {
  readonly rune: Rune;
  readonly hyps: readonly Term[];
  /** One for each hypothesis; `undefined` is no limit. */
  readonly backchainLimits?: readonly (number | undefined)[];
  /** `:match-free :once`: only the first binding of free variables is tried. */
  readonly matchOnce?: boolean;
}

/** The rule applies only if it makes the terms bound to `first` and `second` smaller, ignoring `invisibleUnder`'s invisible functions. */
export interface LoopStopper {
  readonly first: Variable;
  readonly second: Variable;
  readonly invisibleUnder: readonly Sym[];
}

/** What the prover needs to know to open a recursive definition with care. */
export interface RecursionShape {
  readonly clique: readonly Sym[];
  /** For each function of the clique, which of its arguments are measured. */
  readonly controllers: ReadonlyMap<Sym, readonly boolean[]>;
}

export interface RewriteRule extends ConditionalRule {
  /**
   * `abbreviation`: a simple rule, which preprocessing may use. A non-recursive definition is one too, if its body qualifies.
   * `definition`: opened by the heuristics for function calls. `backchain`: any other.
   */
  readonly kind: 'abbreviation' | 'backchain' | 'definition';
  readonly equivalence: Sym;
  readonly lhs: Call;
  readonly rhs: Term;
  readonly loopStoppers: readonly LoopStopper[];
  readonly recursion?: RecursionShape;
}

export interface MetaRule {
  readonly kind: 'meta';
  readonly rune: Rune;
  readonly equivalence: Sym;
  readonly metafunction: Sym;
  readonly hypothesisMetafunction?: Sym;
  /** Whether the functions take `mfc` and `state` too. */
  readonly extended: boolean;
  readonly backchainLimit?: number;
}

/** By the head of the left-hand side. A `defun` puts its own definition rule here, with the normalized body. */
export const REWRITE_RULES = new Property<readonly (RewriteRule | MetaRule)[]>('rewrite-rules', []);

/** The way to `:rewrite` rules, since past the first few dozen of a head they are not in `REWRITE_RULES`. */
export const REWRITE_INDEX = new RuleIndex(REWRITE_RULES);

/** The definition that `:expand` hints and the prover's own expansions use: the latest that installed a body. */
export interface Body {
  readonly rune: Rune;
  readonly formals: readonly Variable[];
  readonly hypothesis?: Term;
  readonly equivalence: Sym;
  readonly term: Term;
  readonly recursion?: RecursionShape;
}

export const BODY = new Property<Body | undefined>('body', undefined);

export interface LinearRule extends ConditionalRule {
  readonly conclusion: Term;
  readonly trigger: Call;
}

/** By the head of the trigger. */
export const LINEAR_RULES = new Property<readonly LinearRule[]>('linear-rules', []);
export const LINEAR_INDEX = new RuleIndex(LINEAR_RULES);

/** Under the hypotheses, `pattern` has a type in `basicType` or equals one of `variables`. */
export interface TypePrescription extends ConditionalRule {
  readonly pattern: Call;
  readonly basicType: TypeSet;
  readonly variables: readonly Variable[];
  readonly corollary: Term;
}

export const TYPE_PRESCRIPTIONS = new Property<readonly TypePrescription[]>('type-prescriptions', []);

/** What the argument's type is when a unary Boolean function is true and when it is false. */
export interface Recognizer {
  readonly rune: Rune;
  readonly trueType: TypeSet;
  readonly falseType: TypeSet;
}

/** Compound recognizer rules. The primitive recognizers are built into the prover. */
export const RECOGNIZERS = new Property<readonly Recognizer[]>('recognizers', []);

export interface ForwardChainingRule extends ConditionalRule {
  readonly trigger: Call;
  readonly conclusions: readonly Term[];
}

/** By the head of the trigger. */
export const FORWARD_CHAINING_RULES = new Property<readonly ForwardChainingRule[]>('forward-chaining-rules', []);

/** `(implies hyps (equivalence construction variable))`, as it is found from one of its destructors. */
export interface EliminationRule {
  readonly rune: Rune;
  readonly hyps: readonly Term[];
  readonly equivalence: Sym;
  readonly construction: Term;
  readonly variable: Variable;
  readonly destructor: Call;
  /** All destructor terms of the construction, in order of first occurrence. */
  readonly destructors: readonly Call[];
}

/** By the destructor's function. */
export const ELIMINATION_RULES = new Property<readonly EliminationRule[]>('elimination-rules', []);

export interface GeneralizeRule {
  readonly rune: Rune;
  readonly formula: Term;
}

export const GENERALIZE_RULES = new Global<readonly GeneralizeRule[]>('generalize-rules', []);

export interface InductionRule {
  readonly rune: Rune;
  readonly pattern: Call;
  readonly conditions: readonly Term[];
  readonly scheme: Term;
}

/** By the head of the pattern. */
export const INDUCTION_RULES = new Property<readonly InductionRule[]>('induction-rules', []);

/** Keeping `inner` in the argument at `position`, counted from 0, keeps `outer` of the call. */
export interface Congruence {
  readonly rune: Rune;
  readonly outer: Sym;
  readonly position: number;
  readonly inner: Sym;
}

export const CONGRUENCES = new Property<readonly Congruence[]>('congruences', []);

/** For an equivalence relation other than `equal`: itself and every relation that it refines. Empty for other symbols. */
export const COARSENINGS = new Property<readonly Sym[]>('coarsenings', []);

export interface BuiltInClause {
  readonly rune: Rune;
  readonly clause: Clause;
}

export const BUILT_IN_CLAUSES = new Global<readonly BuiltInClause[]>('built-in-clauses', []);

/** `variable` has a type in `typeSet` exactly when all of `terms` hold. ACL2's initial ones are built into the prover. */
export interface TypeSetInverter {
  readonly rune: Rune;
  readonly typeSet: TypeSet;
  readonly variable: Variable;
  readonly terms: readonly Term[];
}

export const TYPE_SET_INVERTERS = new Global<readonly TypeSetInverter[]>('type-set-inverters', []);
