/** What admitted definitions add to the logic. */
import { CONSTRAINT } from '../../logic/constraints';
import { FUNCTION, LEVEL, RECURSION, type NamedRule } from '../../logic/facts';
import { makeEqual } from '../../logic/formulas';
import { TYPE_PRESCRIPTIONS, type RecursionShape, type TypePrescription } from '../../logic/rules';
import { counterpartRune, definitionRune, inductionRune, Rune } from '../../logic/runes';
import { EQUAL } from '../../logic/symbols';
import { functionsOf } from '../../logic/term-queries';
import { call, TRUE, type Term } from '../../logic/terms';
import { NIL, T } from '../../logic/values';
import type { World } from '../../logic/world';
import { MEASURE_UNPROVED, RULER_EXTENDERS } from '../../prover/obligations/termination';
import { BASIC_RULER_EXTENDERS } from '../../prover/obligations/rulers';
import { learnDefinition } from '../../prover/tau';
import { typeContext } from '../../prover/types/context';
import { inferTypePrescriptions } from '../../prover/types/inference';
import { normalize } from '../../prover/types/normalize';
import { removeGuardHolders } from '../../translate/guard-holders';
import { option } from '../arguments';
import type { EventContext } from '../context';
import { withRunes } from '../names';
import { withDefinitionRule, type DefinitionRule } from '../rules/definition';
import type { Definition } from './definitions';
import { inductionCases } from './measures';
import { isSubversive, measureDependsOnConstraints, type Termination } from './termination';

function withRecursion(
  bodies: readonly Term[],
  termination: Termination,
  subversive: boolean,
  world: World,
  context: EventContext,
): World {
  const { functions, relation, domain } = termination;
  const clique = functions.map(({ name }) => name);
  const unproved = subversive || measureDependsOnConstraints(termination, world, context);
  const formulas = functions.map(({ name, formals }, i) => makeEqual(call(name, formals), bodies[i]));
  return functions.reduce((before, { name, measure, measured, extenders, unstated }) => {
    const cases =
      clique.length === 1 && !subversive ? inductionCases(name, world.get(FUNCTION, name)!.body!, extenders, world) : undefined;
    let after = before.put(RECURSION, name, { clique, measure, measured, relation, domain, inductionCases: cases });
    if (extenders !== BASIC_RULER_EXTENDERS) after = after.put(RULER_EXTENDERS, name, extenders);
    if (unproved || unstated) after = after.put(MEASURE_UNPROVED, name, true);
    return subversive ? after.put(CONSTRAINT, name, { origin: clique[0], formulas }) : after;
  }, world);
}

const shapeOf = ({ functions }: Termination): RecursionShape => ({
  clique: functions.map(({ name }) => name),
  controllers: new Map(
    functions.map(({ name, formals, measured }) => [name, formals.map((formal) => measured.includes(formal))]),
  ),
});

function namedRules({ lhs, rhs, recursion }: DefinitionRule, type: TypePrescription | undefined): NamedRule[] {
  return [
    { rune: definitionRune(lhs.fn), corollary: makeEqual(lhs, rhs) },
    { rune: counterpartRune(lhs.fn) },
    { rune: Rune.of('TYPE-PRESCRIPTION', lhs.fn), corollary: type?.corollary ?? TRUE },
    ...(recursion ? [{ rune: inductionRune(lhs.fn) }] : []),
  ];
}

/** `world` has the functions' own facts already. */
export function withDefinitions(
  definitions: readonly Definition[],
  termination: Termination | undefined,
  world: World,
  context: EventContext,
): World {
  const { effort } = context;
  const bodies = definitions.map(({ body }) => removeGuardHolders(body, world));
  const normalized = definitions.map(({ name, formals, xargs }, i) => {
    const body = option(xargs, 'NORMALIZE', T) === NIL ? bodies[i] : normalize(bodies[i], false, typeContext(world, effort));
    return { name, formals, body };
  });
  const subversive = !!termination && isSubversive(termination, world, context);
  // Inferring a type is an induction on the computation, so it needs termination too.
  const types = subversive ? [] : inferTypePrescriptions(normalized, world, effort);
  const recursion = termination && shapeOf(termination);
  let extended = termination ? withRecursion(bodies, termination, subversive, world, context) : world;
  normalized.forEach(({ name, formals, body }, i) => {
    const [lhs, type] = [call(name, formals) as DefinitionRule['lhs'], types[i]];
    const rule = { rune: definitionRune(name), hyps: [], equivalence: EQUAL, lhs, rhs: body, recursion };
    extended = withRunes(name, namedRules(rule, type), withDefinitionRule(rule, true, extended));
    // Within a clique, a function's level counts for those defined after it.
    const level = Math.max(0, ...[...functionsOf(body)].map((fn) => extended.get(LEVEL, fn))) + (recursion ? 1 : 0);
    if (level > 0) extended = extended.put(LEVEL, name, level);
    if (type) extended = extended.prepend(TYPE_PRESCRIPTIONS, name, type);
  });
  return definitions.reduce((learned, { name }) => learnDefinition(name, learned, effort), extended);
}
