/** The tau system: a quick decision procedure for recognizers, bounds and the signatures of functions. */
import type { Effort } from '../../logic/effort';
import { Refusal } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { BODY, TYPE_PRESCRIPTIONS, type TypePrescription } from '../../logic/rules';
import { counterpartRune } from '../../logic/runes';
import { NOT } from '../../logic/symbols';
import { tableEntry } from '../../logic/tables';
import { calls } from '../../logic/term-queries';
import { call, type Clause, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { acl2, keyword, NIL, type Sym } from '../../logic/values';
import type { World, WorldReader } from '../../logic/world';
import { removeGuardHolders } from '../../translate/guard-holders';
import { hasArithmetic, inequalityOracle, NO_INEQUALITIES, setUpClause } from '../arithmetic';
import type { ArithmeticHost } from '../arithmetic/host';
import { ALWAYS_OPENED } from '../expansion';
import { deny } from '../simplify/denial';
import { CONTRADICTION } from '../types/clause-types';
import { consulting, withoutForcing, type TypeContext } from '../types/context';
import { learnRecognizerBody } from './definitions';
import { claimOf } from './predicates';
import { IMPOSSIBLE, Reasoner, type Assumptions } from './reasoner';
import { withEquation, withRecognizer } from './rules';
import { learnFormula } from './theorems';

const TAU_SYSTEM = counterpartRune(acl2('TAU-SYSTEM'));
const BITP = acl2('BITP');
const DEFAULTS = acl2('ACL2-DEFAULTS-TABLE');
const AUTOMATIC = keyword('TAU-AUTO-MODEP');

/** What is said of variables comes first, their values before all else, since other terms' taus are computed from theirs. */
function inOrderOfUse(clause: Clause, world: WorldReader): Term[] {
  const [values, ofVariables, others]: Term[][] = [[], [], []];
  for (const literal of clause) {
    const claim = claimOf(literal, world);
    (claim?.subject.kind !== 'variable' ? others : claim.predicate.kind === 'equal' ? values : ofVariables).push(literal);
  }
  return values.concat(ofVariables, others);
}

/** As in ACL2, what type reasoning and linear arithmetic refute without any rewriting counts as the tau system's work. */
function isRefuted(clause: Clause, types: TypeContext): boolean {
  const denial = deny(clause, types);
  if (denial === CONTRADICTION) return true;
  const { literals, typeAlist } = denial;
  const host: ArithmeticHost = {
    types,
    typeAlist,
    nonlinear: false,
    excludedLiterals: [],
    instantiate: () => undefined,
    rewrite: (term) => term,
  };
  const inequalities = clause.some(hasArithmetic) ? setUpClause(literals, host) : NO_INEQUALITIES;
  if (inequalities === 'contradiction') return true;
  const reasoner = new Reasoner(consulting(types, inequalityOracle(inequalities, [])), typeAlist);
  let known: Assumptions;
  for (const literal of inOrderOfUse(clause, types.world)) {
    const assumed = reasoner.assume(literal, false, known);
    if (assumed === IMPOSSIBLE) return true;
    known = assumed;
  }
  return false;
}

/** Whether the tau system is enabled and proves the clause. Only its own rune goes on the trail, and only if so. */
export function tauProves(clause: Clause, context: TypeContext): boolean {
  if (!context.theory.has(TAU_SYSTEM)) return false;
  const mark = context.trail.mark;
  const proved = isRefuted(clause, consulting(withoutForcing(context), undefined));
  context.trail.undo(mark);
  if (proved) context.trail.add(TAU_SYSTEM);
  return proved;
}

const isAutomatic = (world: World): boolean => tableEntry(DEFAULTS, AUTOMATIC, world) !== NIL;

const inferredType = (name: Sym, world: World): TypePrescription | undefined =>
  world.get(TYPE_PRESCRIPTIONS, name).findLast(({ rune, hyps }) => rune.name === name && hyps.length === 0);

/** Only here does a choice between 0 and 1 count as `bitp`: in a theorem it does not. */
const claimIn = ({ basicType, variables, pattern, corollary }: TypePrescription): Term =>
  basicType === TS.BIT && variables.length === 0 ? call(BITP, [pattern]) : corollary;

function isRecognizer(name: Sym, world: World): boolean {
  const prescription = inferredType(name, world);
  const isBoolean = prescription?.variables.length === 0 && TS.isSubset(prescription.basicType, TS.BOOLEAN);
  return isBoolean && name !== NOT && world.get(FUNCTION, name)?.formals.length === 1;
}

/** Learns from a `:logic` function once the bodies and type prescriptions of its clique are in the world. */
export function learnDefinition(name: Sym, start: World, effort: Effort): World {
  effort.tick();
  const body = start.get(BODY, name);
  const recognizers = (body?.recursion?.clique ?? [name]).filter((fn) => isRecognizer(fn, start));
  let world = recognizers.reduce((grown, fn) => withRecognizer(fn, grown), start);
  if (!isAutomatic(world)) return world;
  const prescription = inferredType(name, world);
  if (prescription && !recognizers.includes(name)) world = learnFormula(claimIn(prescription), world).world;
  if (!body || ALWAYS_OPENED.has(name) || (body.recursion && calls(body.term, name))) return world;
  if (recognizers.includes(name)) return learnRecognizerBody(name, body.formals[0], body.term, world);
  return withEquation(call(name, body.formals), body.term, world) ?? world;
}

/** Learns from a theorem's corollary. One that is `explicit`ly of class `:tau-system` must have the form of tau rules. */
export function learnTheorem(name: Sym, formula: Term, start: World, effort: Effort, explicit: boolean): World {
  effort.tick();
  if (!explicit && !isAutomatic(start)) return start;
  const { world, complete } = learnFormula(removeGuardHolders(formula, start), start);
  if (explicit && !complete) {
    throw new Refusal(
      `${name.name} does not have the form of a :tau-system rule, which relates recognizers, constants and bounds.`,
    );
  }
  return world;
}
