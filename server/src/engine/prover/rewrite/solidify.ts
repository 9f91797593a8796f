/** Replacing a term by what the assumptions say it is. */
import { EQUAL, IF, IFF } from '../../logic/symbols';
import { FALSE, type Term, TRUE } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { KEEP_VALUE, keepsOnlyTruth, type Latitude, permits } from '../equivalences';
import { withoutForcing } from '../types/context';
import { constantOfType } from '../types/normalize';
import { isSingleton } from '../types/primitive-types';
import { traitsOf } from '../types/traits';
import { entryFor, isUnmentioned, knownRelation, relationOf } from '../types/type-alist';
import { reconsideredType } from '../types/type-set';
import type { Objective, Scope } from './scope';

export function solidify(term: Term, objective: Objective, latitude: Latitude, scope: Scope): Term {
  if (term.kind === 'constant') return term;
  const { typeAlist } = scope;
  if (objective === undefined && term.args.length !== 2 && isUnmentioned(term, typeAlist)) return term;
  const { types } = scope;
  let entry = relationOf(term, typeAlist);
  for (; entry !== undefined; entry = entry.olderRelation) {
    if (entry.type !== TS.T || term.fn === IF) continue;
    const { fn, args } = entry.term;
    if (fn !== EQUAL && !(traitsOf(fn!, types).isEquivalence && permits(latitude, fn as Sym, types))) continue;
    types.trail.add(entry.basis);
    return solidify(args[1], objective, latitude, scope);
  }
  if (objective !== undefined) return byAssumedType(term, term.fn === IF ? undefined : objective, latitude, scope);
  if (term.args.length === 2 && traitsOf(term.fn!, types).isEquivalence) return byAssumedType(term, undefined, latitude, scope);
  entry = entryFor(term, typeAlist);
  return entry === undefined || (latitude === KEEP_VALUE && !isSingleton(entry.type))
    ? term
    : byAssumedType(term, undefined, latitude, scope);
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
