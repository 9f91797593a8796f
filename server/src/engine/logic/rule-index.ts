/**
 * Rules by the head of their pattern, and past a few dozen by a second symbol too.
 *
 * A long book may have thousands of rules about `len`, each for a different function under it. In one list they would cost every
 * proof a walk through all, and every world a copy. So once a head's list is full, a new rule is shelved under a function, symbol
 * or integer that stands at some place in its pattern, and a term is offered only the shelves of what it has at those places.
 * Rules still come newest first, so proofs go exactly as they would with one list.
 */
import { COERCE, CONS, EQUAL, INTERN_IN_PACKAGE_OF_SYMBOL, NEGATE, PLUS, RECIPROCAL, TIMES } from './symbols';
import type { Call, Fn, Term } from './terms';
import { keyword, Sym } from './values';
import { Property, type World, type WorldReader } from './world';

/** A pattern with one of these at its head can match a constant. */
export const CONSTRUCTORS: ReadonlySet<Fn> = new Set([
  CONS,
  INTERN_IN_PACKAGE_OF_SYMBOL,
  COERCE,
  NEGATE,
  RECIPROCAL,
  PLUS,
  TIMES,
]);

export const LISTED_RULES = 64;
const MOST_PLACES = 8;
const DEEPEST_PLACE = 3;
const INTEGER_SHELVES = 1024;

/** The way down from a pattern: each call that is passed, and which of its arguments is taken. */
type Place = readonly { readonly fn: Sym; readonly argument: number }[];

interface Shelved<Rule> {
  readonly head: Sym;
  readonly rule: Rule;
  /** How many rules of its head had been listed before it, and how many shelved. */
  readonly listedBefore: number;
  readonly shelvedBefore: number;
}

interface Chain<Rule> {
  readonly newest: Shelved<Rule>;
  readonly older: Chain<Rule> | undefined;
}

function shelfOf(term: Term): Sym | undefined {
  if (term.kind !== 'constant') return term.fn instanceof Sym && !CONSTRUCTORS.has(term.fn) ? term.fn : undefined;
  if (typeof term.value === 'number') return keyword(String(term.value % INTEGER_SHELVES));
  return term.value instanceof Sym ? term.value : undefined;
}

function choicesIn({ fn, args }: Term, above: Place): { place: Place; shelf: Sym }[] {
  if (!(fn instanceof Sym) || above.length === DEEPEST_PLACE) return [];
  return args.flatMap((arg, argument) => {
    const [place, shelf] = [[...above, { fn, argument }], shelfOf(arg)];
    return [...(shelf ? [{ place, shelf }] : []), ...choicesIn(arg, place)];
  });
}

const samePlace = (a: Place, b: Place): boolean =>
  a.length === b.length && a.every(({ fn, argument }, i) => fn === b[i].fn && argument === b[i].argument);

/** Adds the shelves of what `term` has at `place`. False if a constant is in the way, whose parts a pattern might match. */
function gatherShelves(term: Term, place: Place, depth: number, shelves: Sym[]): boolean {
  if (depth === place.length) {
    const shelf = shelfOf(term);
    if (shelf && !shelves.includes(shelf)) shelves.push(shelf);
    return true;
  }
  const { fn, argument } = place[depth];
  if (term.fn !== fn) return term.kind !== 'constant' || !CONSTRUCTORS.has(fn);
  if (fn === EQUAL && !gatherShelves(term.args[1 - argument], place, depth + 1, shelves)) return false;
  return gatherShelves(term.args[argument], place, depth + 1, shelves);
}

/** Both are newest first. */
function merged<Rule>(listed: readonly Rule[], shelved: readonly Shelved<Rule>[]): readonly Rule[] {
  if (shelved.length === 0) return listed;
  const rules: Rule[] = [];
  let next = 0;
  for (const { rule, listedBefore } of shelved) {
    while (next < listed.length - listedBefore) rules.push(listed[next++]);
    rules.push(rule);
  }
  while (next < listed.length) rules.push(listed[next++]);
  return rules;
}

export class RuleIndex<Rule> {
  private readonly places: Property<readonly Place[]>;
  private readonly shelves: Property<readonly Shelved<Rule>[]>;
  private readonly chains: Property<Chain<Rule> | undefined>;

  /** `listed` holds the rules that are not shelved. */
  constructor(private readonly listed: Property<readonly Rule[]>) {
    this.places = new Property(`${listed.name}-places`, []);
    this.shelves = new Property(`${listed.name}-shelves`, []);
    this.chains = new Property<Chain<Rule> | undefined>(`${listed.name}-chain`, undefined);
  }

  add(pattern: Call, rule: Rule, world: World): World {
    const head = pattern.fn as Sym;
    const listedBefore = world.get(this.listed, head).length;
    const choice = listedBefore < LISTED_RULES ? undefined : this.emptiestShelf(pattern, world);
    if (!choice) return world.prepend(this.listed, head, rule);
    const older = world.get(this.chains, head);
    const newest = { head, rule, listedBefore, shelvedBefore: older ? older.newest.shelvedBefore + 1 : 0 };
    const isKnown = world.get(this.places, head).some((place) => samePlace(place, choice.place));
    const placed = isKnown ? world : world.prepend(this.places, head, choice.place);
    return placed.prepend(this.shelves, choice.shelf, newest).put(this.chains, head, { newest, older });
  }

  all(head: Sym, world: WorldReader): readonly Rule[] {
    const shelved: Shelved<Rule>[] = [];
    for (let chain = world.get(this.chains, head); chain; chain = chain.older) shelved.push(chain.newest);
    return merged(world.get(this.listed, head), shelved);
  }

  hasShelves(head: Sym, world: WorldReader): boolean {
    return world.get(this.listed, head).length >= LISTED_RULES;
  }

  /** All those whose patterns match `term`, and some others. */
  mayMatch(term: Call, world: WorldReader): readonly Rule[] {
    const head = term.fn as Sym;
    const listed = world.get(this.listed, head);
    if (listed.length < LISTED_RULES) return listed;
    const shelves: Sym[] = [];
    if (!world.get(this.places, head).every((place) => gatherShelves(term, place, 0, shelves))) return this.all(head, world);
    const shelved = shelves.flatMap((shelf) => world.get(this.shelves, shelf).filter((entry) => entry.head === head));
    return merged(
      listed,
      shelved.sort((a, b) => b.shelvedBefore - a.shelvedBefore),
    );
  }

  private emptiestShelf(pattern: Call, world: WorldReader): { place: Place; shelf: Sym } | undefined {
    const known = world.get(this.places, pattern.fn as Sym);
    const load = ({ shelf }: { shelf: Sym }): number => world.get(this.shelves, shelf).length;
    return choicesIn(pattern, [])
      .filter(({ place }) => known.length < MOST_PLACES || known.some((other) => samePlace(place, other)))
      .sort((a, b) => load(a) - load(b) || a.place.length - b.place.length)[0];
  }
}
