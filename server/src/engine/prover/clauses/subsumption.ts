/** Dropping and shortening clauses in the light of others. */
import { pushAll } from '../../logic/arrays';
import { makeNot } from '../../logic/formulas';
import type { Bindings } from '../../logic/substitution';
import { NOT } from '../../logic/symbols';
import type { Clause, Term } from '../../logic/terms';
import { match } from '../match';

const MOST_MATCHES = 200_000;

/** Whether some instance of `general` is a subset of `specific`. Gives up, answering no, after very many tries. */
export function subsumes(general: Clause, specific: Clause): boolean {
  let tries = 0;
  const from = (index: number, bindings: Bindings): boolean =>
    index === general.length ||
    specific.some((literal) => {
      const extended = tries++ < MOST_MATCHES && match(general[index], literal, bindings);
      return extended !== false && from(index + 1, extended);
    });
  return from(0, undefined);
}

const unsigned = (literal: Term): Term => (literal.fn === NOT ? literal.args[0] : literal);
const opposite = (literal: Term): Term => (literal.fn === NOT ? literal.args[0] : makeNot(literal));

/** What `other` does for `clause`: makes it needless, makes one of its literals needless, or nothing. */
export function effectOn(clause: Clause, other: Clause): 'subsumed' | Term | undefined {
  let needless: Term | undefined;
  for (const literal of other) {
    if (clause.includes(literal)) continue;
    if (needless || !clause.includes((needless = opposite(literal)))) return undefined;
  }
  return needless ?? 'subsumed';
}

/** Shortest first. Ties fall as in a merge of the even and odd places, on which the numbers of subgoals depend. */
export function byLength(clauses: readonly Clause[]): readonly Clause[] {
  if (clauses.length < 2) return clauses;
  const [evens, odds] = [0, 1].map((parity) => byLength(clauses.filter((_, i) => i % 2 === parity)));
  const merged: Clause[] = [];
  for (let e = 0, o = 0; merged.length < clauses.length;) {
    merged.push(o === odds.length || (e < evens.length && evens[e].length <= odds[o].length) ? evens[e++] : odds[o++]);
  }
  return merged;
}

/** Clauses sorted by which atoms they mention. Its left-to-right order is the order of the subgoals. */
class ClauseTree {
  private clauses: Clause[] = [];
  private fork?: { readonly atom: Term; readonly mentioning: ClauseTree; readonly others: ClauseTree };

  add(clause: Clause, unsorted: readonly Term[] = clause.map(unsigned)): void {
    if (!this.fork && unsorted.length === 0) {
      this.clauses.unshift(clause);
      return;
    }
    const { atom, mentioning, others } = this.fork ?? this.divide(unsorted[0]);
    if (mentions(clause, atom))
      mentioning.add(
        clause,
        unsorted.filter((other) => other !== atom),
      );
    else others.add(clause, unsorted);
  }

  private divide(atom: Term): NonNullable<ClauseTree['fork']> {
    this.fork = { atom, mentioning: new ClauseTree(), others: new ClauseTree() };
    for (const clause of this.clauses) (mentions(clause, atom) ? this.fork.mentioning : this.fork.others).clauses.unshift(clause);
    this.clauses = [];
    return this.fork;
  }

  /** All clauses, or those that mention no atom beyond `within`'s. */
  list(within?: Clause, found: Clause[] = []): Clause[] {
    if (this.clauses.length > 0) pushAll(found, this.clauses);
    if (this.fork && (!within || mentions(within, this.fork.atom))) this.fork.mentioning.list(within, found);
    return this.fork ? this.fork.others.list(within, found) : found;
  }
}

function mentions(clause: Clause, atom: Term): boolean {
  for (const literal of clause) if ((literal.fn === NOT ? literal.args[0] : literal) === atom) return true;
  return false;
}

/** An equivalent set in which no clause subsumes a longer one or resolves a literal out of it. */
export function subsumptionReplacement(clauses: readonly Clause[]): Clause[] {
  if (clauses.length < 2) return [...clauses];
  const kept = new ClauseTree();
  let shortened = false;
  for (const clause of byLength(clauses)) {
    const effects = kept.list(clause).map((other) => effectOn(clause, other));
    if (effects.includes('subsumed')) continue;
    const needless = effects.find((effect) => effect !== undefined);
    shortened ||= needless !== undefined;
    kept.add(needless ? clause.filter((literal) => literal !== needless) : clause);
  }
  return shortened ? subsumptionReplacement(kept.list()) : kept.list();
}
