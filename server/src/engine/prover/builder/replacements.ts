/** Commands that replace the current subterm in one explicit step. */
import { show } from '../../logic/printer';
import { BODY, REWRITE_INDEX, type RewriteRule } from '../../logic/rules';
import { betaReduce, bind, isFullyBound, lookUp, pairsOf, substitute, type Bindings } from '../../logic/substitution';
import { EQUAL, SYNP } from '../../logic/symbols';
import { call, Lambda, TRUE, type Term } from '../../logic/terms';
import { isKeyword, NIL, Sym, type Value } from '../../logic/values';
import { dereferenceAlias, requireIfElsewhere, runeOf } from '../../translate/theories';
import { isEquivalence, permits, refines } from '../equivalences';
import { logicTerm, readSubstitution } from '../hints/scope';
import { match } from '../match';
import { replaceEquivalent, type Replacement } from '../substitution-under';
import { CONTRADICTION } from '../types/clause-types';
import { unforced } from '../types/forcing';
import { searchAssumptions } from '../types/search';
import { knownTruth } from '../types/type-set';
import { focusOf, replaceFocus, type Focus } from './focus';
import { discharge, readProofOptions } from './prover-calls';
import { assumedTypes } from './simplification';
import { fail, typesOf, type BuilderState, type Command, type Sequent } from './state';

export const expand: Command = ([keepLambda = NIL], state) => {
  const { fn, args } = focusOf(state).term;
  const body = fn instanceof Sym ? state.world.get(BODY, fn) : undefined;
  const lambda =
    fn instanceof Lambda
      ? fn
      : body && !body.hypothesis && body.equivalence === EQUAL
        ? Lambda.of(body.formals, body.term)
        : undefined;
  if (!lambda) return fail('The current subterm is not a call of a defined function.');
  return replaceFocus(state, keepLambda === NIL || fn instanceof Lambda ? betaReduce(lambda, args) : call(lambda, args));
};

function substituteInFocus(replacement: Replacement, subgoals: readonly Sequent[], state: BuilderState): BuilderState {
  const { term, latitude } = focusOf(state);
  const replaced = replaceEquivalent(term, replacement, typesOf(state), latitude);
  if (replaced === term) fail('There is nothing to replace in the current subterm.');
  return replaceFocus(state, replaced.fn === EQUAL && replaced.args[0] === replaced.args[1] ? TRUE : replaced, subgoals);
}

/** What the assumptions outright say that `term` is equivalent to. */
function partnersOf(term: Term, relation: Sym, { assumptions }: Focus, { world }: BuilderState): Term[] {
  return assumptions.flatMap(({ fn, args }) =>
    isEquivalence(fn, world) && refines(fn, relation, world) && args.includes(term) ? [args[1 - args.indexOf(term)]] : [],
  );
}

function relationNamed(written: Value, { world }: BuilderState): Sym {
  if (written === NIL) return EQUAL;
  return written instanceof Sym && isEquivalence(written, world)
    ? written
    : fail(`${show(written)} is not an equivalence relation.`);
}

const substituteAssumed: Command = ([from = NIL, to = NIL, name = NIL], state) => {
  const [old, fresh, relation] = [logicTerm(from, state), logicTerm(to, state), relationNamed(name, state)];
  if (!partnersOf(old, relation, focusOf(state), state).includes(fresh)) fail('No hypothesis or governor relates these terms.');
  return substituteInFocus({ relation, old, fresh }, [], state);
};

const substituteProved: Command = (args, state) => {
  const focus = focusOf(state);
  if (args.length === 0) {
    const [fresh = fail('No hypothesis or governor equates the current subterm to another.')] = partnersOf(
      focus.term,
      EQUAL,
      focus,
      state,
    );
    return replaceFocus(state, fresh);
  }
  const isWhole = args.length === 1 || (args[0] instanceof Sym && args[0].name === '&' && !isKeyword(args[0]));
  const [old, fresh] = [isWhole ? focus.term : logicTerm(args[0], state), logicTerm(args[1] ?? args[0], state)];
  const options = readProofOptions(args.slice(2), 'EQUIV');
  const relation = relationNamed(options.extra, state);
  const isAssumed = partnersOf(old, relation, focus, state).includes(fresh);
  const rest = isAssumed ? [] : discharge({ hyps: focus.assumptions, conclusion: call(relation, [old, fresh]) }, options, state);
  return substituteInFocus({ relation, old, fresh }, rest, state);
};

function chooseRule(id: Value, { term, latitude }: Focus, state: BuilderState): RewriteRule {
  const { world } = state;
  const matching = (term.fn instanceof Sym ? REWRITE_INDEX.all(term.fn, world) : []).filter(
    (rule): rule is RewriteRule =>
      rule.kind !== 'meta' && permits(latitude, rule.equivalence, typesOf(state)) && match(rule.lhs, term) !== false,
  );
  const name = id instanceof Sym ? dereferenceAlias(id, world) : undefined;
  const isNumbered = id === NIL || typeof id === 'number';
  const rule = isNumbered
    ? matching[id === NIL ? 0 : Number(id) - 1]
    : matching.find(({ rune }) => rune.name === name || rune === runeOf(id, world));
  if (!rule) requireIfElsewhere(id, world);
  return rule ?? fail('No such rule applies to the current subterm.');
}

/** Hypotheses are relieved by types and by looking among the assumptions, which may bind free variables. */
function relieveCheaply(hyps: readonly Term[], start: Bindings, state: BuilderState): { bindings: Bindings; open: Term[] } {
  const types = typesOf(state);
  const context = assumedTypes(focusOf(state).assumptions, types);
  let bindings = start;
  const open = hyps.map(unforced).filter((hyp) => {
    if (hyp.fn === SYNP || context === CONTRADICTION) return false;
    if (isFullyBound(hyp, bindings)) return knownTruth(substitute(hyp, bindings), context.typeAlist, types) !== true;
    return !searchAssumptions(hyp, bindings, context.typeAlist, types, (extended) => ((bindings = extended), true));
  });
  return { bindings, open };
}

const rewriteWithRule: Command = ([id = NIL, pairs = NIL, keepBindings = NIL], state) => {
  const focus = focusOf(state);
  const rule = chooseRule(id, focus, state);
  const given = pairsOf(readSubstitution(pairs, state)).reduce(
    (rest, [variable, term]) => (lookUp(variable, rest) ? rest : bind(variable, term, rest)),
    match(rule.lhs, focus.term) as Bindings,
  );
  const found = relieveCheaply(rule.hyps, given, state);
  const isKept = found.open.length === 0 || keepBindings !== NIL;
  const bindings = isKept ? found.bindings : given;
  // Without the bindings that were found, a hypothesis that needed them is open again.
  const open = rule.hyps
    .map(unforced)
    .filter((hyp) => found.open.includes(hyp) || (!isKept && hyp.fn !== SYNP && !isFullyBound(hyp, given)));
  const subgoals = open.map((hyp) => ({ hyps: focus.assumptions, conclusion: substitute(hyp, bindings) }));
  return replaceFocus(state, substitute(rule.rhs, bindings), subgoals);
};

export const REPLACEMENTS: Readonly<Record<string, Command>> = {
  EXPAND: expand,
  'X-DUMB': (_args, state) => expand([], state),
  EQUIV: substituteAssumed,
  '=': substituteProved,
  REWRITE: rewriteWithRule,
  R: rewriteWithRule,
};
