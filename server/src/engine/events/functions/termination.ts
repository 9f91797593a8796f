/** Choosing the measures of a clique, and asking for their proof. */
import { ancestorsOf } from '../../logic/constraints';
import { FUNCTION } from '../../logic/facts';
import { ACL2_COUNT, O_LESS, O_P } from '../../logic/symbols';
import { functionsOf, variablesOf } from '../../logic/term-queries';
import { call, ZERO, type Term, type Variable } from '../../logic/terms';
import { car, cdr, elements, isTrueList, keyword, NIL, Sym, type Cons, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { nonTrivialPart } from '../../prover/obligations/clause-sets';
import { BASIC_RULER_EXTENDERS, callsWithin, LAMBDAS, ruledCalls, type RulerExtenders } from '../../prover/obligations/rulers';
import { measureClauses, type MeasuredFunction } from '../../prover/obligations/termination';
import { typeContext } from '../../prover/types/context';
import { translateTerm } from '../../translate/translate';
import { option, refuse, show } from '../arguments';
import { isFirstSight, type EventContext, type ProofRequest } from '../context';
import { isSet, setting } from '../defaults';
import { requestProof } from '../proofs';
import { WELL_FOUNDED_DOMAIN } from '../rules/relations';
import { sharedAdvice, sharedOption, type Definition } from './definitions';
import { guessMeasuredFormal } from './measures';

export interface Measured extends MeasuredFunction {
  readonly measured: readonly Variable[];
  readonly extenders: RulerExtenders;
  /** For `(:? x ...)`, which names the measured formals of a definition that was admitted locally. */
  readonly unstated: boolean;
}

export interface Termination {
  readonly functions: readonly Measured[];
  readonly relation: Sym;
  readonly domain: Sym;
}

export function parseRulerExtenders(value: Value | undefined, cell?: Cons): RulerExtenders {
  if (value === undefined || value === keyword('BASIC')) return BASIC_RULER_EXTENDERS;
  if (value === keyword('ALL')) return 'all';
  if (value === LAMBDAS) return [LAMBDAS, ...BASIC_RULER_EXTENDERS];
  const fns = elements(value);
  if (isTrueList(value) && fns.every((fn) => fn instanceof Sym)) return fns;
  refuse('Ruler-extenders are :BASIC, :ALL, :LAMBDAS or a list of function symbols.', cell);
}

function measureOf(definition: Definition, clique: readonly Sym[], world: World, context: EventContext): Measured {
  const { name, formals, xargs } = definition;
  const written = xargs.get('RULER-EXTENDERS');
  const extenders = parseRulerExtenders(written?.car ?? setting('RULER-EXTENDERS', world), written);
  const calls = ruledCalls(definition.body, clique, extenders, world);
  const common = { name, formals, calls, extenders, unstated: false };
  const cell = xargs.get('MEASURE');
  const translate = (value: Value): Term =>
    translateTerm(value, world, context.effort, { logicOnly: true, variables: formals, culprit: cell && { cell } });
  if (cell && car(cell.car) === keyword('?')) {
    return { ...common, measure: ZERO, measured: variablesOf(...elements(cdr(cell.car)).map(translate)), unstated: true };
  }
  if (cell && cell.car !== NIL) {
    const measure = translate(cell.car);
    return { ...common, measure, measured: variablesOf(measure) };
  }
  const formal = guessMeasuredFormal(formals, calls);
  if (formal)
    return {
      ...common,
      measure: call((setting('MEASURE-FUNCTION', world) as Sym | undefined) ?? ACL2_COUNT, [formal]),
      measured: [formal],
    };
  if (calls.length === 0) return { ...common, measure: ZERO, measured: [] };
  refuse(
    `${show(name)} needs a :MEASURE: no formal is both tested before every recursive call and made part of its own argument in it.`,
    definition.nameCell,
  );
}

export function domainOf(relation: Value, world: World, cell?: Cons): Sym {
  const domain = relation === O_LESS ? O_P : relation instanceof Sym ? world.get(WELL_FOUNDED_DOMAIN, relation) : undefined;
  return domain ?? refuse(`${show(relation)} is not known to be a well-founded relation.`, cell);
}

function checkNonRecursive({ name, xargs }: Definition, world: World): void {
  if (isSet('BOGUS-MEASURE-OK', world) || isSet('BOGUS-DEFUN-HINTS-OK', world)) return;
  for (const key of ['MEASURE', 'HINTS']) {
    if (option(xargs, key) === NIL) continue;
    refuse(
      `${show(name)} is not recursive, so it has no use for :${key}.${key === 'HINTS' ? ' Did you mean :GUARD-HINTS?' : ''}`,
      xargs.get(key),
    );
  }
}

/** `undefined` for a definition that is not recursive. */
export function chooseMeasures(definitions: readonly Definition[], world: World, context: EventContext): Termination | undefined {
  const clique = definitions.map(({ name }) => name);
  if (clique.length === 1 && callsWithin([definitions[0].body], clique, undefined).length === 0) {
    if (isFirstSight(context)) checkNonRecursive(definitions[0], world);
    return undefined;
  }
  const cell = sharedOption(definitions, 'WELL-FOUNDED-RELATION');
  const relation = cell?.car ?? setting('WELL-FOUNDED-RELATION', world) ?? O_LESS;
  const domain = domainOf(relation, world, cell);
  return {
    functions: definitions.map((definition) => measureOf(definition, clique, world, context)),
    relation: relation as Sym,
    domain,
  };
}

/** In the proof the functions are known by their formals alone. */
export function requestTermination(
  definitions: readonly Definition[],
  termination: Termination,
  world: World,
  context: EventContext,
): void {
  if (context.proofs !== 'prove') return;
  const { functions, relation, domain } = termination;
  const unstated = definitions.find((_, i) => functions[i].unstated);
  if (unstated)
    refuse('A measure of the form (:? ...) is only for a definition that is redundant.', unstated.xargs.get('MEASURE'));
  const declared = definitions.reduce(
    (extended, { name, formals, guard, outputs }) =>
      extended.put(FUNCTION, name, { formals, guard, outputs, mode: 'logic', guardsVerified: false, notExecutable: true }),
    world,
  );
  const request: ProofRequest = {
    purpose: 'termination',
    name: definitions[0].name,
    defining: definitions.map(({ name }) => name),
    conjecture: (current, effort) => nonTrivialPart(measureClauses(functions, relation, domain), typeContext(current, effort)),
    ...sharedAdvice(definitions, 'HINTS'),
  };
  requestProof(request, declared, context);
}

const dependsOn = (fns: readonly Sym[], terms: readonly Term[], world: World): boolean =>
  fns.length > 0 && [...ancestorsOf(functionsOf(...terms), world)].some((fn) => fns.includes(fn));

/** Whether the recursion may go otherwise once the constrained functions are no longer their witnesses. */
export function isSubversive({ functions }: Termination, world: World, { constrained }: EventContext): boolean {
  if (constrained.length === 0) return false;
  const measuredArguments = ({ fn, args }: Term): Term[] => {
    const { formals, measured } = functions.find(({ name }) => name === fn)!;
    return args.filter((_, i) => measured.includes(formals[i]));
  };
  const deciding = functions.flatMap(({ calls }) =>
    calls.flatMap(({ tests, call: recursive }) => [...tests, ...measuredArguments(recursive)]),
  );
  return dependsOn(constrained, deciding, world);
}

export function measureDependsOnConstraints(
  { functions, relation }: Termination,
  world: World,
  { constrained }: EventContext,
): boolean {
  return dependsOn(constrained, [call(relation, [ZERO, ZERO]), ...functions.map(({ measure }) => measure)], world);
}
