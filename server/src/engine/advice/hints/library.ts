/**
 * The theorems of a world, and their instances that speak of a goal.
 *
 * Any call in a theorem may match a call in the goal. Variables that are still free are bound by matching the theorem's
 * other calls, largest first. An instance is the more promising, the more of its calls stand in the goal.
 */
import { lisp } from '../../events/lisp';
import type { Effort } from '../../logic/effort';
import { RECURSION, RUNES, THEOREM } from '../../logic/facts';
import { BODY } from '../../logic/rules';
import { bind, isFullyBound, lookUp, substitute, type Bindings } from '../../logic/substitution';
import { SYNP } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import type { Term, Variable } from '../../logic/terms';
import { list, type Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { match } from '../../prover/match';
import { callsIn, isBuiltIn, isConnective, LARGEST_TERM, ranked, type Move, type NamedCall, type Site } from './site';
import { rulesAbout } from './theory-moves';

interface Lemma {
  readonly name: Sym;
  readonly variables: readonly Variable[];
  /** Largest first. */
  readonly patterns: readonly NamedCall[];
  /** How many theorems came after it. */
  readonly age: number;
}

interface Instance {
  readonly terms: readonly Term[];
  /** From 0 to 1. */
  readonly fit: number;
}

const MOST = { lemmas: 3000, patterns: 24, seeds: 12, instancesOfLemma: 3, instances: 30, schemes: 8 };

const weightOf = ({ fn, callCount }: NamedCall): number => (isBuiltIn(fn) ? 1 : 3) * Math.sqrt(callCount);
const total = (patterns: readonly NamedCall[]): number => patterns.reduce((sum, pattern) => sum + weightOf(pattern), 0);

function lemmaOf(name: Sym, formula: Term, age: number): Lemma {
  const patterns = callsIn([formula]).filter(({ fn, variableCount }) => !isConnective(fn) && fn !== SYNP && variableCount > 0);
  patterns.sort((a, b) => weightOf(b) - weightOf(a));
  return { name, variables: variablesOf(formula), patterns: patterns.slice(0, MOST.patterns), age };
}

function completed(seed: Bindings, { patterns, variables }: Lemma, site: Site): Bindings | false {
  let bindings = seed;
  for (const pattern of patterns) {
    for (const term of isFullyBound(pattern, bindings) ? [] : site.callsOf(pattern.fn)) {
      const extended = match(pattern, term, bindings);
      if (extended === false) continue;
      bindings = extended;
      break;
    }
  }
  for (const variable of variables) {
    if (lookUp(variable, bindings)) continue;
    if (!site.has(variable)) return false;
    bindings = bind(variable, variable, bindings);
  }
  return bindings;
}

function instancesOf(lemma: Lemma, site: Site): Instance[] {
  const { patterns, variables } = lemma;
  const matches = patterns.flatMap((pattern) =>
    site
      .callsOf(pattern.fn)
      .map((term) => match(pattern, term))
      .filter((found) => found !== false),
  );
  const unchanged = variables.reduce((rest: Bindings, variable) => bind(variable, variable, rest), undefined);
  const seeds = [...(variables.every((variable) => site.has(variable)) ? [unchanged] : []), ...matches.slice(0, MOST.seeds)];
  const found = new Map<string, Instance>();
  for (const seed of seeds) {
    const bindings = completed(seed, lemma, site);
    if (bindings === false) continue;
    const terms = variables.map((variable) => lookUp(variable, bindings)!);
    const fit = total(patterns.filter((pattern) => site.has(substitute(pattern, bindings)))) / total(patterns);
    if (fit > 0 && terms.every(({ callCount }) => callCount <= LARGEST_TERM))
      found.set(terms.map(({ id }) => id).join(), { terms, fit });
  }
  return [...found.values()].sort((a, b) => b.fit - a.fit).slice(0, MOST.instancesOfLemma);
}

/** An enabled rewrite rule would rewrite its own instance away. */
function using({ name, variables, patterns, age }: Lemma, { terms, fit }: Instance, site: Site): Move {
  const pairs = variables.flatMap((variable, i) => (terms[i] === variable ? [] : [list(variable.symbol, site.form(terms[i]))]));
  const use = ['use', pairs.length > 0 ? lisp`(:instance ${name} ${pairs})` : name] as const;
  const enabled = site.world.get(RUNES, name).filter(({ rune }) => site.theory.has(rune));
  const rewrites = enabled.some(({ rune }) => rune.ruleClass === 'REWRITE');
  const cost =
    0.8 + 2 * (1 - fit) + (enabled.length > 0 ? 0.7 : 0) + Math.min(1, 0.25 * Math.log2(1 + age)) + 2 / (1 + total(patterns));
  return { changes: rewrites ? [use, ['disable', name]] : [use], cost };
}

/** ACL2's own theorems are found by the rules that they made. */
function builtInLemmas({ byFunction, world }: Site): Lemma[] {
  const names = new Set([...byFunction.keys()].flatMap((fn) => rulesAbout(fn, world).map(({ rune }) => rune.name)));
  return [...names].flatMap((name) => {
    const formula = isBuiltIn(name) && world.get(THEOREM, name);
    return formula ? lemmaOf(name, formula, Infinity) : [];
  });
}

export class Library {
  /** The latest first. */
  readonly recursiveFunctions: readonly Sym[];
  private readonly lemmas: readonly Lemma[];

  constructor(world: World) {
    // Symbols are numbered as they are first read, which is nearly the order of their events.
    const facts = [...world.ownFacts()].sort(([, a], [, b]) => b.id - a.id);
    const namesWith = (wanted: unknown): Sym[] =>
      facts.filter(([property, , fact]) => property === wanted && fact).map(([, name]) => name);
    this.lemmas = namesWith(THEOREM)
      .slice(0, MOST.lemmas)
      .map((name, age) => lemmaOf(name, world.get(THEOREM, name)!, age));
    this.recursiveFunctions = namesWith(RECURSION)
      .filter((fn) => world.get(RECURSION, fn)!.inductionCases && world.get(BODY, fn))
      .slice(0, MOST.schemes);
  }

  usingMoves(site: Site, effort: Effort): Move[] {
    const moves = [...this.lemmas, ...builtInLemmas(site)].flatMap((lemma) => {
      effort.tick();
      if (!lemma.patterns.some(({ fn }) => site.byFunction.has(fn))) return [];
      return instancesOf(lemma, site).map((instance) => using(lemma, instance, site));
    });
    return ranked(moves, MOST.instances, 0.06);
  }
}
