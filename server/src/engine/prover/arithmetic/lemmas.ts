/**
 * Adding inequalities together with what else is known of their unknowns.
 *
 * An unknown is looked into once, when it first becomes the heaviest of some inequality: its type-set gives bounds,
 * and the linear rules that it triggers give further inequalities. Those may bring ever heavier unknowns, so each
 * pot counts the growth that led to it, and past a limit only rules that lead to lighter unknowns are used.
 */
import { LINEAR_INDEX, type LinearRule } from '../../logic/rules';
import { Lambda, type Term } from '../../logic/terms';
import { Basis } from '../trail';
import type { ArithmeticHost } from './host';
import { boundsFromType, linearize } from './linearize';
import { compareUnknowns } from './order';
import type { Inequality } from './polynomial';
import { addInequalities, newUnknowns, potOf, type Inequalities, type Outcome } from './pots';
import { rewriteSides } from './theory';

const MOST_GROWTH = 3;

/** Applies `step` to each unknown that is new since `old`, and then to those that this brings. */
export function forNewUnknowns(
  start: Outcome,
  old: Inequalities,
  step: (unknown: Term, known: Inequalities) => Outcome,
): Outcome {
  let [known, seen] = [start, old];
  while (!(known instanceof Basis) && known.length > seen.length) {
    const unknowns = newUnknowns(known, seen);
    seen = known;
    for (const unknown of unknowns) {
      known = step(unknown, known);
      if (known instanceof Basis) break;
    }
  }
  return known;
}

export function addWithTypes(added: readonly Inequality[], known: Inequalities, host: ArithmeticHost): Outcome {
  const how = { effort: host.types.effort, excludedLiterals: host.excludedLiterals, rounds: Infinity, frugal: host.nonlinear };
  const addBounds = (unknown: Term, grown: Inequalities): Outcome => addInequalities(boundsFromType(unknown, host), grown, how);
  return forNewUnknowns(addInequalities(added, known, how), known, addBounds);
}

function addConclusion(added: readonly Inequality[], trigger: Term, known: Inequalities, host: ArithmeticHost): Outcome {
  const growth = potOf(trigger, known)?.growth ?? 0;
  const leadsNoLower = ({ unknowns }: Inequality): boolean => unknowns.length > 0 && compareUnknowns(unknowns[0], trigger) >= 0;
  if (growth >= MOST_GROWTH && added.some(leadsNoLower)) return known;
  const grown = addWithTypes(added, known, host);
  if (grown instanceof Basis || grown.length === known.length) return grown;
  const fresh = newUnknowns(grown, known);
  return grown.map((pot) =>
    fresh.includes(pot.unknown) ? { ...pot, growth: growth + (compareUnknowns(pot.unknown, trigger) > 0 ? 1 : 0) } : pot,
  );
}

function applyRule(rule: LinearRule, trigger: Term, known: Inequalities, host: ArithmeticHost): Outcome {
  const { trail } = host.types;
  const mark = trail.mark;
  const instance = host.instantiate(rule, trigger, known);
  if (!instance) return known;
  const conclusion = host.nonlinear ? rewriteSides(instance.plain, known, host) : instance.rewritten;
  trail.add(rule.rune);
  const basis = trail.take(mark);
  const rewritten = linearize(conclusion, true, basis, host);
  const grown = rewritten.length === 1 ? addConclusion(rewritten[0], trigger, known, host) : known;
  if (grown instanceof Basis || instance.plain === conclusion || (rewritten.length > 0 && !host.settledDown)) return grown;
  const plain = linearize(instance.plain, true, new Basis([instance.grounds, rule.rune]), host);
  return plain.length === 1 ? addConclusion(plain[0], trigger, grown, host) : grown;
}

/** Applies the enabled linear rules that `unknown` triggers. */
export function applyRules(unknown: Term, start: Inequalities, host: ArithmeticHost): Outcome {
  if (unknown.kind !== 'call' || unknown.fn instanceof Lambda) return start;
  let known = start;
  for (const rule of LINEAR_INDEX.mayMatch(unknown, host.types.world)) {
    if (!host.types.theory.has(rule.rune)) continue;
    const outcome = applyRule(rule, unknown, known, host);
    if (outcome instanceof Basis) return outcome;
    known = outcome;
  }
  return known;
}

export function addWithRules(added: readonly Inequality[], known: Inequalities, host: ArithmeticHost): Outcome {
  return forNewUnknowns(addWithTypes(added, known, host), known, (unknown, grown) => applyRules(unknown, grown, host));
}
