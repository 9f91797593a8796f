/**
 * Choosing among suggested inductions: one that another already covers votes for that other, compatible ones merge,
 * those that disturb their rivals are flawed, and the rest compete on complexity and then on score.
 */
import { FUNCTION, LEVEL, RECURSION } from '../../logic/facts';
import { compare, isRational } from '../../logic/numbers';
import { PLUS } from '../../logic/symbols';
import { occursIn } from '../../logic/term-queries';
import type { Term, Variable } from '../../logic/terms';
import { Sym } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { distinctInstantiations, type Candidate, type Instantiation, type SchemeCase } from './candidates';

const isSubset = <Item>(part: readonly Item[], whole: readonly Item[]): boolean => part.every((item) => whole.includes(item));
const meets = <Item>(a: readonly Item[], b: readonly Item[]): boolean => a.some((item) => b.includes(item));
const union = <Item>(a: readonly Item[], b: readonly Item[]): Item[] => [...new Set([...a, ...b])];

/** Whether each pigeon fits a hole of its own. */
function fitApart<Item>(pigeons: readonly Item[], holes: readonly Item[], fits: (pigeon: Item, hole: Item) => boolean): boolean {
  return (
    pigeons.length === 0 ||
    holes.some((hole, i) => fits(pigeons[0], hole) && fitApart(pigeons.slice(1), holes.toSpliced(i, 1), fits))
  );
}

function joined(minor: Candidate, major: Candidate, cases: readonly SchemeCase[]): Candidate {
  return {
    score: minor.score + major.score,
    controllers: union(minor.controllers, major.controllers),
    changed: union(minor.changed, major.changed),
    unchanged: union(minor.unchanged, major.unchanged),
    cases,
    terms: union(major.terms, minor.terms),
    runes: union(major.runes, minor.runes),
  };
}

const steps = ({ cases }: Candidate): SchemeCase[] => cases.filter(({ instantiations }) => instantiations.length > 0);

function absorb(minor: Candidate, major: Candidate): Candidate | undefined {
  if (!isSubset(minor.changed, major.changed) || !isSubset(minor.unchanged, major.unchanged)) return undefined;
  const goesFurther = (a: Instantiation, b: Instantiation): boolean =>
    [...a].every(([variable, term]) => b.has(variable) && occursIn(term, b.get(variable)!));
  const covers = (a: SchemeCase, b: SchemeCase): boolean =>
    isSubset(a.tests, b.tests) && fitApart(a.instantiations, b.instantiations, goesFurther);
  return fitApart(minor.cases, major.cases, covers) ? joined(minor, major, major.cases) : undefined;
}

/** The major scheme keeps its tests and all its own bindings, so it stays sound; the minor only adds further variables. */
function merge(minor: Candidate, major: Candidate): Candidate | undefined {
  const shared = minor.controllers.filter(
    (each) => major.controllers.includes(each) && minor.changed.includes(each) && major.changed.includes(each),
  );
  const anchors = shared.length > 0 ? shared : minor.changed.filter((each) => major.changed.includes(each));
  if (anchors.length === 0 || meets(minor.unchanged, major.changed) || meets(major.unchanged, minor.changed)) return undefined;
  const agreeOn = (a: Instantiation, b: Instantiation, variables: Iterable<Variable>): boolean =>
    [...variables].every((variable) => !a.has(variable) || !b.has(variable) || a.get(variable) === b.get(variable));
  const isClash = (a: Instantiation, b: Instantiation): boolean => agreeOn(a, b, anchors) && !agreeOn(a, b, a.keys());
  const [minors, majors] = [minor, major].map((candidate) => steps(candidate).flatMap(({ instantiations }) => instantiations));
  if (minors.some((a) => [...minors, ...majors].some((b) => isClash(a, b)))) return undefined;
  if (!minors.every((a) => majors.some((b) => agreeOn(a, b, anchors)))) return undefined;
  const mateOf = (b: Instantiation): Instantiation | undefined =>
    minors.find((a) => agreeOn(a, b, anchors) && anchors.some((anchor) => b.has(anchor)));
  const extended = (b: Instantiation): Instantiation => new Map([...(mateOf(b) ?? []), ...b]);
  const cases = major.cases.map(({ tests, instantiations }) => ({
    tests,
    instantiations: distinctInstantiations(instantiations.map(extended)),
  }));
  return joined(minor, major, cases);
}

/** Combines pairs, in either direction, until none combine. The later of a pair is preferred as the major. */
function combineAll(
  candidates: readonly Candidate[],
  combine: (minor: Candidate, major: Candidate) => Candidate | undefined,
): readonly Candidate[] {
  for (let i = 0; i < candidates.length; i++) {
    for (let j = i + 1; j < candidates.length; j++) {
      const combined = combine(candidates[i], candidates[j]) ?? combine(candidates[j], candidates[i]);
      if (combined) return combineAll(candidates.with(i, combined).toSpliced(j, 1), combine);
    }
  }
  return candidates;
}

function withoutFlawed(candidates: readonly Candidate[]): readonly Candidate[] {
  const unopposed = (opposes: (rival: Candidate, candidate: Candidate) => boolean): Candidate[] =>
    candidates.filter((candidate) => !candidates.some((rival) => rival !== candidate && opposes(rival, candidate)));
  const strictly = unopposed((rival, { controllers, changed }) =>
    meets(
      controllers.filter((each) => changed.includes(each)),
      [...rival.changed, ...rival.unchanged],
    ),
  );
  const loosely = unopposed((rival, { changed }) => meets(changed, rival.unchanged));
  return [strictly, loosely].find((survivors) => survivors.length > 0) ?? candidates;
}

/** Whether the term only takes steps from `formal`: by unary functions that rest on no recursion, or by subtracting a constant. */
function stepsFrom(formal: Term, term: Term, world: WorldReader): boolean {
  const { fn, args } = term;
  if (!(fn instanceof Sym)) return term === formal;
  if (args.length === 1) return world.get(LEVEL, fn) === 0 && stepsFrom(formal, args[0], world);
  const amount =
    fn === PLUS ? args.findIndex((arg) => arg.kind === 'constant' && isRational(arg.value) && compare(arg.value, 0) < 0) : -1;
  return amount >= 0 && stepsFrom(formal, args[1 - amount], world);
}

function isPrimitiveRecursive(fn: Sym, world: WorldReader): boolean {
  const formals = world.get(FUNCTION, fn)?.formals ?? [];
  const cases = world.get(RECURSION, fn)?.inductionCases ?? [];
  return cases.every(({ calls }) => calls.every(({ args }) => args.every((arg, i) => stepsFrom(formals[i], arg, world))));
}

const SCORE_PRECISION = 1e-9;

function best(candidates: readonly Candidate[], merit: (candidate: Candidate) => number): Candidate[] {
  const highest = Math.max(...candidates.map(merit));
  return candidates.filter((candidate) => merit(candidate) > highest - SCORE_PRECISION);
}

export function chooseInduction(suggested: readonly Candidate[], world: WorldReader): Candidate | undefined {
  const distinct = combineAll(suggested, absorb);
  const place = ({ terms }: Candidate): number => distinct.findIndex((other) => other.terms[0] === terms[0]);
  const viable = withoutFlawed(combineAll(distinct, merge).toSorted((a, b) => place(a) - place(b)));
  const complex = best(viable, ({ terms }) => terms.filter(({ fn }) => !isPrimitiveRecursive(fn as Sym, world)).length);
  return best(complex, ({ score }) => score)[0];
}
