/** Binding the free variables of a hypothesis from what is assumed. */
import { negated } from '../../logic/formulas';
import type { Bindings } from '../../logic/substitution';
import { EQUAL } from '../../logic/symbols';
import { bitOf, EVERY_SYMBOL, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { isEquivalence } from '../equivalences';
import { match, matchAll } from '../match';
import { recognizerOf } from './type-set';
import type { TypeContext } from './context';
import { noteSearch, type TypeAlist } from './type-alist';

/**
 * Offers `accept` each extension of `bindings` under which the hypothesis is assumed, newest assumption first,
 * until it answers true. The reasons of the accepted one stay on the trail.
 */
export function searchAssumptions(
  hypothesis: Term,
  bindings: Bindings,
  typeAlist: TypeAlist,
  context: TypeContext,
  accept: (extended: Bindings) => boolean,
): boolean {
  const { trail } = context;
  const positive = negated(hypothesis) === undefined;
  const atom = negated(hypothesis) ?? hypothesis;
  const recognizer = atom.kind === 'call' && atom.args.length === 1 ? recognizerOf(atom.fn, context) : undefined;
  const exact = recognizer && TS.areDisjoint(recognizer.trueType, recognizer.falseType) ? recognizer : undefined;
  const pattern = exact ? atom.args[0] : atom;
  const wanted = exact ? (positive ? exact.trueType : exact.falseType) : positive ? TS.NON_NIL : TS.NIL;
  const symmetric = pattern.fn !== EQUAL && pattern.args.length === 2 && isEquivalence(pattern.fn, context.world);
  const { fn } = pattern;
  noteSearch(fn === undefined ? EVERY_SYMBOL : bitOf(fn));
  for (let entry = typeAlist; entry; entry = entry.rest) {
    if ((fn !== undefined && entry.term.fn !== fn) || !TS.isSubset(entry.type, wanted)) continue;
    let extended = match(pattern, entry.term, bindings);
    if (extended === false && symmetric && entry.term.fn === pattern.fn)
      extended = matchAll(pattern.args, entry.term.args.toReversed(), bindings);
    if (extended === false) continue;
    const mark = trail.mark;
    trail.add(entry.basis);
    if (exact) trail.add(exact.rune);
    if (accept(extended)) return true;
    trail.undo(mark);
  }
  return false;
}
