/** Rewriting one literal of a clause, with the others assumed false. */
import { atomOf, negated, negateLiteral } from '../../logic/formulas';
import { Rune } from '../../logic/runes';
import { IMPLIES } from '../../logic/symbols';
import { someSubterm } from '../../logic/term-queries';
import { FALSE, Lambda, TRUE, type Term } from '../../logic/terms';
import { isEquivalence, KEEP_TRUTH, sameUpToSymmetry } from '../equivalences';
import { openCall } from '../expansion';
import { rewrite } from '../rewrite/rewrite';
import type { Scope } from '../rewrite/scope';
import { isAssumption, TYPE_REASONING, type Assumption, type Basis } from '../trail';
import { withoutForcing } from '../types/context';
import { knownTruth } from '../types/type-set';

export function rewriteLiteral(literal: Term, scope: Scope): Term {
  const { trail } = scope.types;
  const mark = trail.mark;
  const result = rewriteOnce(literal, scope);
  if (settleAssumptions(mark, scope)) return result;
  // Something false was forced, so do without forcing.
  trail.undo(mark);
  return rewriteOnce(literal, scope.reasoningWith(withoutForcing(scope.types)));
}

function rewriteOnce(literal: Term, scope: Scope): Term {
  const { types, typeAlist } = scope;
  const atom = atomOf(literal);
  const positive = negated(literal) === undefined;
  const mark = types.trail.mark;
  if (knownTruth(atom, typeAlist, types) === positive) return TRUE;
  types.trail.undo(mark);
  const rewritten = rewrite(atom, undefined, undefined, KEEP_TRUTH, scope);
  const signed = (term: Term): Term => (positive ? term : negateLiteral(term));
  if (signed(rewritten) !== FALSE || !isWorthKeeping(atom, types.trail.since(mark), scope)) return signed(rewritten);
  types.trail.undo(mark);
  return signed((atom.fn === IMPLIES && openCall(IMPLIES, atom.args, types.world)) || atom);
}

/** A hypothesis that follows from the others by types alone stays: a later step may drop what it follows from. */
function isWorthKeeping(atom: Term, basis: Basis, { types, goal }: Scope): boolean {
  if (atom.kind === 'constant' || isEquivalence(atom.fn, types.world)) return false;
  if (!basis.runes().every((rune) => rune === TYPE_REASONING || rune.ruleClass === 'TYPE-PRESCRIPTION')) return false;
  if (someSubterm(atom, ({ fn }) => fn instanceof Lambda)) return false;
  if (knownTruth(atom, undefined, withoutForcing(types)) !== undefined) return false;
  return goal.currentClause.filter((other) => sameUpToSymmetry(atomOf(other), atom, types.world)).length < 2;
}

/** Gives the rewriter a try at what type reasoning forced since `mark`. Answers false if any of it is refuted. */
export function settleAssumptions(mark: number, scope: Scope): boolean {
  const { trail } = scope.types;
  const basis = trail.since(mark);
  if (!basis.assumptions().some(({ rewritten }) => !rewritten)) return true;
  trail.undo(mark);
  const careful = scope.reasoningWith(withoutForcing(scope.types));
  for (const leaf of basis.leaves()) {
    if (leaf instanceof Rune || !isAssumption(leaf) || leaf.rewritten) {
      trail.add(leaf);
      continue;
    }
    const denied = negated(leaf.term);
    const atom = rewrite(denied ?? leaf.term, undefined, !denied, KEEP_TRUTH, careful.assuming(leaf.typeAlist));
    const term = denied ? negateLiteral(atom) : atom;
    if (term === FALSE) return false;
    if (term.kind !== 'constant') trail.add({ ...leaf, term, rewritten: true } satisfies Assumption);
  }
  return true;
}
