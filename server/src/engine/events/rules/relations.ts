/** The rule classes about relations: equivalences, refinements, congruences and well-founded relations. */
import { Unsupported } from '../../logic/errors';
import { conjunctsOf } from '../../logic/formulas';
import { COARSENINGS, CONGRUENCES, TYPE_PRESCRIPTIONS, type Congruence } from '../../logic/rules';
import { BOOLEANP, EQUAL, IF, IFF, IMPLIES, O_LESS, O_P } from '../../logic/symbols';
import { areDistinctVariables } from '../../logic/term-queries';
import { call, sameTerms, type Call, type Term, type Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { Sym, T } from '../../logic/values';
import { Global, Property, type World } from '../../logic/world';
import { isEquivalence, refines } from '../../prover/equivalences';
import { typeContext } from '../../prover/types/context';
import { typeSet } from '../../prover/types/type-set';
import { show } from '../arguments';
import { illegal, implicationsOf, isNamedCall, splitImplies } from './shapes';
import type { Implication, RuleMaker, RuleSource } from './shapes';

/** All but `equal` and `iff`. */
const EQUIVALENCES = new Global<readonly Sym[]>('equivalences', []);

/** For a well-founded relation, the recognizer of its domain; `t` if that is everything. */
export const WELL_FOUNDED_DOMAIN = new Property<Sym | undefined>('well-founded-domain', undefined);

/** The arguments of `term`, if it applies `relation` to two distinct variables. */
const pairIn = (term: Term | undefined, relation: unknown): readonly Term[] | undefined =>
  term && term.fn === relation && term.args.length === 2 && areDistinctVariables(term.args) ? term.args : undefined;

function statesEquivalence(parts: readonly Implication[], relation: Sym): boolean {
  const related = (a: Term, b: Term): Term => call(relation, [a, b]);
  const isReflexivity = ({ hyps, conclusion }: Implication): boolean =>
    hyps.length === 0 &&
    conclusion.args[0]?.kind === 'variable' &&
    conclusion === related(conclusion.args[0], conclusion.args[0]);
  const isSymmetry = ({ hyps, conclusion }: Implication): boolean => {
    const ends = pairIn(conclusion, relation);
    return !!ends && hyps.length === 1 && hyps[0] === related(ends[1], ends[0]);
  };
  const isTransitivity = ({ hyps, conclusion }: Implication): boolean => {
    const ends = pairIn(conclusion, relation);
    const middle = hyps.flatMap((hyp) => pairIn(hyp, relation) ?? []).find((other) => !ends?.includes(other));
    return (
      !!ends &&
      !!middle &&
      hyps.length === 2 &&
      hyps.includes(related(ends[0], middle)) &&
      hyps.includes(related(middle, ends[1]))
    );
  };
  return [isReflexivity, isSymmetry, isTransitivity].every((property) => parts.some(property));
}

/** The rule serves as the relation's type too, if the relation is not yet known to be Boolean. */
function withBooleanType(pattern: Call, { rune, effort }: RuleSource, world: World): World {
  if (TS.isSubset(typeSet(pattern, undefined, typeContext(world, effort)), TS.BOOLEAN)) return world;
  const rule = { rune, hyps: [], pattern, basicType: TS.BOOLEAN, variables: [], corollary: call(BOOLEANP, [pattern]) };
  return world.prepend(TYPE_PRESCRIPTIONS, pattern.fn as Sym, rule);
}

export const addEquivalence: RuleMaker = (source, world) => {
  const parts = implicationsOf(source.formula);
  const boolean = parts.find(({ hyps, conclusion }) => hyps.length === 0 && conclusion.fn === BOOLEANP)?.conclusion.args[0];
  const relation = boolean?.fn;
  if (!(relation instanceof Sym) || !pairIn(boolean, relation) || !statesEquivalence(parts, relation)) {
    illegal(source, 'it does not say that a relation is Boolean, reflexive, symmetric and transitive');
  }
  if (relation === EQUAL || world.get(COARSENINGS, relation).length > 0)
    illegal(source, `${show(relation)} is already known to be an equivalence`);
  const typed = withBooleanType(boolean as Call, source, world);
  const known = typed.put(COARSENINGS, relation, [relation]).setGlobal(EQUIVALENCES, [relation, ...world.global(EQUIVALENCES)]);
  const congruence = (position: number): Congruence => ({ rune: source.rune, outer: EQUAL, position, inner: relation });
  return known.put(CONGRUENCES, relation, [congruence(0), congruence(1), ...world.get(CONGRUENCES, relation)]);
};

export const addRefinement: RuleMaker = (source, world) => {
  const { hyps, conclusion } = splitImplies(source.formula);
  const [fine, coarse] = [hyps[0]?.fn, conclusion.fn];
  const ends = hyps.length === 1 ? pairIn(hyps[0], fine) : undefined;
  if (!ends || !isEquivalence(fine, world) || !isEquivalence(coarse, world) || conclusion !== call(coarse, ends)) {
    illegal(source, 'it is not of the form (IMPLIES (equiv1 x y) (equiv2 x y)), with two known equivalences');
  }
  if (refines(fine, coarse, world)) illegal(source, `${show(fine)} is already known to refine ${show(coarse)}`);
  const coarsenings = (relation: Sym): Sym[] => [relation, ...world.get(COARSENINGS, relation)];
  return [IFF, ...world.global(EQUIVALENCES)]
    .filter((relation) => refines(relation, fine, world))
    .reduce(
      (extended, relation) =>
        extended.put(COARSENINGS, relation, [...new Set([...coarsenings(relation), ...coarsenings(coarse)])]),
      world,
    );
};

export const addCongruence: RuleMaker = (source, world) => {
  const [{ hyps, conclusion }, ...others] = implicationsOf(source.formula);
  const [inner, outer] = [hyps[0]?.fn, conclusion.fn];
  const ends = hyps.length === 1 && others.length === 0 ? pairIn(hyps[0], inner) : undefined;
  const [left, right] = conclusion.args;
  if (
    !ends ||
    !isEquivalence(inner, world) ||
    !isEquivalence(outer, world) ||
    !isNamedCall(left) ||
    left.fn !== right.fn ||
    left.fn === IF
  ) {
    illegal(
      source,
      'it is not of the form (IMPLIES (equiv1 x y) (equiv2 (fn ... x ...) (fn ... y ...))), with two known equivalences',
    );
  }
  if (!areDistinctVariables(left.args)) throw new Unsupported('Congruence rules with patterns are not supported.');
  const position = left.args.indexOf(ends[0] as Variable);
  if (
    position < 0 ||
    left.args.includes(ends[1] as Variable) ||
    right !== call(left.fn, left.args.with(position, ends[1] as Variable))
  ) {
    illegal(source, 'its two calls do not differ in just the two variables of its hypothesis');
  }
  return world.prepend(CONGRUENCES, left.fn, { rune: source.rune, outer, position, inner });
};

function wellFoundedness(formula: Term): { relation: Sym; domain: Sym } | undefined {
  const [embeds, preserves, ...others] = conjunctsOf(formula);
  if (!preserves || others.length > 0 || preserves.fn !== IMPLIES) return undefined;
  const [embedding, ordering] = [splitImplies(embeds), splitImplies(preserves)];
  const [image, related] = [embedding.conclusion.args[0], ordering.hyps.at(-1)];
  const ends = pairIn(related, related?.fn);
  if (embedding.conclusion.fn !== O_P || !isNamedCall(image) || image.args.length !== 1 || !areDistinctVariables(image.args))
    return undefined;
  const domain = embedding.hyps[0]?.fn ?? T;
  if (!ends || !related || !isNamedCall(related) || !(domain instanceof Sym)) return undefined;
  const within = (terms: readonly Term[]): Term[] => (domain === T ? [] : terms.map((term) => call(domain, [term])));
  const fits =
    sameTerms(embedding.hyps, within(image.args)) &&
    sameTerms(ordering.hyps, [...within(ends), related]) &&
    ordering.conclusion ===
      call(
        O_LESS,
        ends.map((end) => call(image.fn, [end])),
      );
  return fits ? { relation: related.fn, domain } : undefined;
}

export const addWellFoundedRelation: RuleMaker = (source, world): World => {
  const found = wellFoundedness(source.formula);
  if (!found) illegal(source, 'it does not map a domain into the ordinals so that a relation becomes O<');
  return world.put(WELL_FOUNDED_DOMAIN, found.relation, found.domain);
};
