/** Replacing a term by what the assumptions say it is. */
import { IF, IFF } from '../../logic/symbols';
import { FALSE, type Term, TRUE } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { isEquivalence, keepsOnlyTruth, type Latitude, permits } from '../equivalences';
import { withoutForcing } from '../types/context';
import { constantOfType } from '../types/normalize';
import { traitsOf } from '../types/traits';
import { entryFor, knownRelation, relationOf } from '../types/type-alist';
import { reconsideredType } from '../types/type-set';
import type { Objective, Scope } from './scope';

export function solidify(term: Term, objective: Objective, latitude: Latitude, scope: Scope): Term {
  if (term.kind === 'constant') return term;
  const { typeAlist } = scope;
  if (term.fn === IF) return byAssumedType(term, undefined, latitude, scope);
  for (let entry = relationOf(term, typeAlist); entry !== undefined; entry = entry.olderRelation) {
    const { types } = scope;
    const { fn, args } = entry.term;
    if (entry.type !== TS.T || !isEquivalence(fn, types.world) || !permits(latitude, fn, types)) continue;
    types.trail.add(entry.basis);
    return solidify(args[1], objective, latitude, scope);
  }
  const isUnknown = objective === undefined && term.args.length !== 2 && entryFor(term, typeAlist) === undefined;
  return isUnknown ? term : byAssumedType(term, objective, latitude, scope);
}

/** Without an objective only the type-alist is consulted, which is much cheaper than working out a type. */
export function byAssumedType(
  term: Term,
  objective: Objective,
  latitude: Latitude,
  { types, linearTypes, typeAlist }: Scope,
): Term {
  const { trail } = types;
  if (objective === undefined && term.args.length === 2 && traitsOf(term.fn!, types).isEquivalence) {
    const known = knownRelation(term.fn as Sym, term.args[0], term.args[1], typeAlist, trail);
    return known === undefined ? term : known ? TRUE : FALSE;
  }
  const entry = objective === undefined ? entryFor(term, typeAlist) : undefined;
  if (objective === undefined && entry === undefined) return term;
  const mark = trail.mark;
  if (entry) trail.add(entry.basis);
  const type = entry ? entry.type : reconsideredType(term, typeAlist, withoutForcing(linearTypes));
  const value = constantOfType(type, !(type & TS.NIL) && keepsOnlyTruth(latitude) && permits(latitude, IFF, types));
  if (!value) trail.undo(mark);
  return value ?? term;
}
