/** A term that says that another has a given type. */
import { conjoin, disjoin, disjunctsOf, makeEqual, makeIf, makeNot, negateLiteral } from '../../logic/formulas';
import { TYPE_SET_INVERTERS } from '../../logic/rules';
import { bind, substitute } from '../../logic/substitution';
import * as S from '../../logic/symbols';
import { call, FALSE, ONE, TRUE, ZERO, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import type { TypeContext } from './context';

type Test = (term: Term) => Term;

const is =
  (recognizer: Sym): Test =>
  (term) =>
    call(recognizer, [term]);
const equals =
  (value: Term): Test =>
  (term) =>
    makeEqual(term, value);
const not =
  (test: Test): Test =>
  (term) =>
    makeNot(test(term));
const positive: Test = (term) => call(S.LESS, [ZERO, term]);
const negative: Test = (term) => call(S.LESS, [term, ZERO]);
const [number, rational, integer, cons, trueList] = [S.ACL2_NUMBERP, S.RATIONALP, S.INTEGERP, S.CONSP, S.TRUE_LISTP].map(is);

/** Tried in this order, which decides the wording of generalized goals. */
const DESCRIPTIONS: readonly (readonly [TS.TypeSet, ...Test[]])[] = [
  [~TS.CONS, is(S.ATOM)],
  [TS.NUMBER, number],
  [TS.RATIONAL, rational],
  [TS.NUMBER & ~TS.ZERO, number, not(equals(ZERO))],
  [TS.RATIONAL & ~TS.ZERO, rational, not(equals(ZERO))],
  [TS.ZERO | TS.POSITIVE_RATIONAL, rational, not(negative)],
  [TS.ZERO | TS.NEGATIVE_RATIONAL, rational, not(positive)],
  [TS.INTEGER, integer],
  [TS.INTEGER & ~TS.ZERO, integer, not(equals(ZERO))],
  [TS.POSITIVE_RATIONAL, rational, positive],
  [TS.NEGATIVE_RATIONAL, rational, negative],
  [TS.NATURAL, integer, not(negative)],
  [TS.ZERO | TS.NEGATIVE_INTEGER, integer, not(positive)],
  [TS.RATIO, rational, not(integer)],
  [TS.NEGATIVE_RATIO, rational, not(integer), negative],
  [TS.NEGATIVE_INTEGER, integer, negative],
  [TS.POSITIVE_RATIO, rational, not(integer), positive],
  [TS.POSITIVE_INTEGER, integer, positive],
  [TS.INTEGER_ABOVE_ONE, integer, (term) => call(S.LESS, [ONE, term])],
  [TS.COMPLEX, is(S.COMPLEX_RATIONALP)],
  [TS.ZERO, equals(ZERO)],
  [TS.ONE, equals(ONE)],
  [TS.SYMBOL, is(S.SYMBOLP)],
  [TS.BOOLEAN, (term) => makeIf(makeEqual(term, TRUE), TRUE, makeEqual(term, FALSE))],
  [TS.CONS, cons],
  [TS.TRUE_LIST, trueList],
  [TS.IMPROPER_CONS, cons, not(trueList)],
  [TS.PROPER_CONS, cons, trueList],
  [TS.OTHER_SYMBOL, is(S.SYMBOLP), not(equals(TRUE)), not(equals(FALSE))],
  [TS.T, equals(TRUE)],
  [TS.NIL, equals(FALSE)],
  [TS.STRING, is(S.STRINGP)],
  [TS.CHARACTER, is(S.CHARACTERP)],
];

export function typeSetToTerm(term: Term, type: TS.TypeSet, context: TypeContext): Term {
  if (type === TS.UNKNOWN) return TRUE;
  return type < 0 ? negateLiteral(typeSetToTerm(term, ~type, context)) : disjoin(alternativesFor(term, type, context));
}

function alternativesFor(term: Term, type: TS.TypeSet, context: TypeContext): Term[] {
  let left = type;
  const alternatives: Term[] = [];
  const claim = (part: TS.TypeSet): boolean => {
    if (part === TS.EMPTY || !TS.isSubset(part, left)) return false;
    left &= ~part;
    return true;
  };
  for (const rule of context.world.global(TYPE_SET_INVERTERS)) {
    if (!context.theory.has(rule.rune) || !claim(rule.typeSet)) continue;
    context.trail.add(rule.rune);
    alternatives.push(substitute(conjoin(rule.terms), bind(rule.variable, term, undefined)));
  }
  for (const [part, ...tests] of DESCRIPTIONS) if (claim(part)) alternatives.push(conjoin(tests.map((test) => test(term))));
  return alternatives;
}

function exclusions(alternatives: readonly Term[], excluded: TS.TypeSet): Term[] {
  if (excluded === TS.BOOLEAN) return alternatives.flatMap(disjunctsOf);
  if (alternatives.some(({ fn }) => fn === S.IF)) return [];
  return alternatives.map((each, i) => {
    const denial = negateLiteral(each);
    return denial.fn === S.NOT && (i === 0 || i < alternatives.length - 1) ? each : makeNot(denial);
  });
}

/**
 * Literals that are all false exactly when the term has the type; none if the type is not plain enough to be worth stating.
 * A double negation at the end stays, as in ACL2, where it costs a visible step.
 */
export function typeRestriction(term: Term, type: TS.TypeSet, context: TypeContext): Term[] {
  const { world, theory } = context;
  if (type < 0) return exclusions(alternativesFor(term, ~type, context), ~type);
  if (type === TS.NIL) return [term];
  const rule = world.global(TYPE_SET_INVERTERS).find(({ rune, typeSet }) => typeSet === type && theory.has(rune));
  if (rule) return rule.terms.map((each) => makeNot(substitute(each, bind(rule.variable, term, undefined))));
  const [, ...tests] = DESCRIPTIONS.find(([part]) => part === type && part !== TS.BOOLEAN) ?? [type];
  return tests.map((test, i) => (i < tests.length - 1 ? negateLiteral : makeNot)(test(term)));
}
