/** Commands that run the rewriter on the current subterm. */
import { negateLiteral } from '../../logic/formulas';
import { show } from '../../logic/printer';
import type { Term } from '../../logic/terms';
import { acl2, keyword, list, listOf, NIL, T, type Value } from '../../logic/values';
import { quote } from '../../translate/forms';
import { NO_INEQUALITIES, setUpClause } from '../arithmetic';
import { readOptions } from '../hints/faults';
import { SETTING_READERS } from '../hints/setting-values';
import type { HintSettings } from '../hints/settings';
import { arithmeticHost } from '../rewrite/access';
import { rewrite } from '../rewrite/rewrite';
import { guidedBitsOf, Meter, Scope } from '../rewrite/scope';
import { chainForward, type Chained } from '../simplify/forward-chaining';
import { CONTRADICTION, plainLiterals } from '../types/clause-types';
import { adjusted, type TypeContext } from '../types/context';
import { isForcingEnabled } from '../types/forcing';
import { normalize } from '../types/normalize';
import { keepsOnlyTruth } from '../equivalences';
import { focusOf, replaceFocus, type Focus } from './focus';
import { MINIMAL_THEORY } from './prover-calls';
import { clauseOf, currentGoal, fail, replaceGoal, typesOf, type BuilderState, type Command } from './state';

const USUAL_REPEATS = 10;
const HINT_OPTIONS = ['IN-THEORY', 'HANDS-OFF', 'EXPAND'];

interface SimplifyOptions {
  readonly rewrite: boolean;
  readonly linear: boolean;
  readonly normalize: boolean;
  readonly repeats: number;
  readonly settings: HintSettings;
}

function readSimplifyOptions(args: readonly Value[], state: BuilderState): SimplifyOptions {
  const [rewriting, linear, normalizing, repeat, limit, ...hints] = readOptions(listOf(args), [
    ...['REWRITE', 'LINEAR', 'NORMALIZE', 'REPEAT', 'BACKCHAIN-LIMIT'],
    ...HINT_OPTIONS,
  ]);
  const read = (key: string, value: Value | undefined): HintSettings | undefined =>
    value === undefined ? undefined : SETTING_READERS.get(`:${key.toLowerCase()}`)?.(value, state);
  const repeats = repeat?.car === T ? USUAL_REPEATS : (repeat?.car ?? 0);
  return {
    rewrite: rewriting?.car !== NIL,
    linear: (linear ?? rewriting)?.car !== NIL,
    normalize: normalizing?.car !== NIL,
    repeats: typeof repeats === 'number' ? repeats : fail(`${show(repeats)} is not a number of repeats.`),
    settings: Object.assign(
      {},
      read('BACKCHAIN-LIMIT-RW', limit?.car ?? 0),
      ...HINT_OPTIONS.map((key, i) => read(key, hints[i]?.car)),
    ),
  };
}

export const assumedTypes = (assumptions: readonly Term[], types: TypeContext): Chained | typeof CONTRADICTION =>
  chainForward(plainLiterals(assumptions.map(negateLiteral)), types);

function scopeAt(
  { assumptions }: Focus,
  options: SimplifyOptions,
  types: TypeContext,
  state: BuilderState,
): Scope | typeof CONTRADICTION {
  const chained = assumedTypes(assumptions, types);
  if (chained === CONTRADICTION) return chained;
  const clause = clauseOf(currentGoal(state));
  const expand = options.settings.expand?.terms ?? [];
  const goal = {
    hints: options.settings,
    meter: new Meter(),
    expand,
    keepClosed: [],
    guidedBits: guidedBitsOf(expand, []),
    topClause: clause,
    currentClause: clause,
    settledDown: false,
    excludedLiterals: [],
  };
  const scope = Scope.start(goal, types, chained.typeAlist, NO_INEQUALITIES);
  const literals = [...plainLiterals(assumptions.map(negateLiteral)), ...chained.derived];
  const inequalities = options.linear ? setUpClause(literals, arithmeticHost(scope)) : NO_INEQUALITIES;
  return inequalities === CONTRADICTION
    ? inequalities
    : scope.reasoningWith(adjusted(types, { mayForce: isForcingEnabled(types.theory) }), inequalities);
}

function simplified({ term: initial, latitude }: Focus, options: SimplifyOptions, scope: Scope): Term {
  let term = initial;
  for (let left = options.repeats; ; left--) {
    const normal = options.normalize ? normalize(term, keepsOnlyTruth(latitude), scope.types, scope.typeAlist) : term;
    term = options.rewrite ? rewrite(normal, undefined, undefined, latitude, scope) : normal;
    if (term === normal || left <= 0) return term;
  }
}

/** Whatever was forced becomes a hypothesis, and its negation a new goal. */
export const simplify: Command = (args, state) => {
  const options = readSimplifyOptions(args, state);
  const [focus, { hyps, conclusion }] = [focusOf(state), currentGoal(state)];
  const types = typesOf({ ...state, theory: options.settings.theory ?? state.theory });
  const scope = scopeAt(focus, options, types, state);
  if (scope === CONTRADICTION) {
    return assumedTypes(hyps, types) === CONTRADICTION || focus.assumptions.length === hyps.length
      ? replaceGoal(state, [])
      : fail('The governors of the current subterm contradict each other. Simplify higher up.');
  }
  const result = simplified(focus, options, scope);
  if (result === focus.term) fail('Nothing was simplified.');
  const forced = [
    ...new Set(
      types.trail
        .take(0)
        .assumptions()
        .map(({ term }) => term),
    ),
  ];
  const otherCases = forced.map((term) => ({ hyps: [...hyps, negateLiteral(term)], conclusion }));
  return replaceFocus(state, result, otherCases, { hyps: [...hyps, ...forced] });
};

const withMinimal = (theory: Value): Value[] => [keyword('IN-THEORY'), list(acl2('UNION-THEORIES'), theory, MINIMAL_THEORY)];

const WITHOUT_DEFINITIONS = list(
  acl2('SET-DIFFERENCE-THEORIES'),
  list(acl2('CURRENT-THEORY'), keyword('HERE')),
  list(acl2('FUNCTION-THEORY'), keyword('HERE')),
);

export const SIMPLIFICATIONS: Readonly<Record<string, Command>> = {
  S: simplify,
  'S-PROP': (names, state) => simplify(withMinimal(quote(listOf(names))), state),
  SL: ([limit = NIL], state) =>
    simplify([keyword('BACKCHAIN-LIMIT'), limit === NIL ? 0 : limit, ...withMinimal(WITHOUT_DEFINITIONS)], state),
};
