/** The rule classes that speak of type-sets. */
import { atomOf, conjoin, conjunctsOf, makeNot } from '../../logic/formulas';
import { RECOGNIZERS, TYPE_PRESCRIPTIONS, TYPE_SET_INVERTERS } from '../../logic/rules';
import { replaceTerm, withoutLambdas } from '../../logic/substitution';
import { EQUAL, IF, IFF, IMPLIES, LESS, NOT } from '../../logic/symbols';
import { occursIn, occursInAny, variablesOf } from '../../logic/term-queries';
import { FALSE, TRUE, variable, type Term, type Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { Sym } from '../../logic/values';
import { ALWAYS_OPENED_BUT_NOT, expandFunctions } from '../../prover/expansion';
import { assume } from '../../prover/types/assume';
import { typeContext, type TypeContext } from '../../prover/types/context';
import { normalize } from '../../prover/types/normalize';
import type { TypeAlist } from '../../prover/types/type-alist';
import { recognizerOf, typeSet } from '../../prover/types/type-set';
import { ruleTermAt } from '../terms';
import { conditionalRule, illegal, implicationsOf, isNamedCall, showTerm, type RuleMaker } from './shapes';

/** In no package that a book can name. */
const SUBJECT = variable(Sym.of('', 'SUBJECT'));

interface Possibilities {
  type: TS.TypeSet;
  readonly equals: Set<Variable>;
}

function equatedVariable(test: Term, subject: Variable): Variable | undefined {
  const other = test.fn === EQUAL && test.args.includes(subject) ? test.args.find((arg) => arg !== subject) : undefined;
  return other?.kind === 'variable' ? other : undefined;
}

/** What `subject` can be when `claim` holds: a value of a type, or equal to another variable. Follows each path of the claim. */
function possibilities(claim: Term, subject: Variable, context: TypeContext): Possibilities {
  const found: Possibilities = { type: TS.EMPTY, equals: new Set() };
  const follow = (term: Term, typeAlist: TypeAlist): void => {
    if (term.kind === 'constant') {
      if (term !== FALSE) found.type |= typeSet(subject, typeAlist, context);
      return;
    }
    const [test, then, otherwise] = term.fn === IF ? term.args : [term, TRUE, FALSE];
    const split = assume(test, typeAlist, context);
    if (split.known !== undefined) return follow(split.known ? then : otherwise, typeAlist);
    const other = then === FALSE ? undefined : equatedVariable(test, subject);
    if (other) found.equals.add(other);
    else follow(then, split.when(true));
    follow(otherwise, split.when(false));
  };
  follow(normalize(withoutLambdas(claim), true, context), undefined);
  return found;
}

function typeImpliedBy(claim: Term, subject: Variable, context: TypeContext): TS.TypeSet {
  const { type, equals } = possibilities(claim, subject, context);
  return equals.size > 0 ? TS.UNKNOWN : type;
}

/** The term that a conclusion seems to be about. */
function typedTermOf(term: Term, context: TypeContext): Term | undefined {
  if (!isNamedCall(term)) return undefined;
  const { fn, args } = term;
  if (fn === IF || fn === NOT) return args.map((arg) => typedTermOf(arg, context)).find(Boolean);
  if (fn !== EQUAL && fn !== LESS) return recognizerOf(fn, context) ? args[0] : term;
  const calls = args.filter((arg) => arg.kind === 'call');
  return calls.length === 1 ? calls[0] : undefined;
}

export const addTypePrescription: RuleMaker = (source, world) => {
  const context = typeContext(world, source.effort);
  const implications = implicationsOf(source.formula);
  const [{ hyps }] = implications;
  if (implications.some((other) => other.hyps.length !== hyps.length || other.hyps.some((hyp, i) => hyp !== hyps[i]))) {
    illegal(source, 'it has more than one set of hypotheses');
  }
  const opened = (term: Term): Term => expandFunctions(withoutLambdas(term), ALWAYS_OPENED_BUT_NOT, world);
  const conclusions = implications.map(({ conclusion }) => opened(conclusion));
  const given = source.options.get('TYPED-TERM');
  const pattern = given
    ? opened(ruleTermAt(given, world, source.effort))
    : conclusions.map((term) => typedTermOf(term, context)).find(Boolean);
  if (!pattern || !isNamedCall(pattern)) illegal(source, 'its conclusion is not about the type of a function call');
  if (occursInAny(pattern, hyps)) illegal(source, `its hypotheses mention ${showTerm(pattern)}, whose type it gives`);
  const claim = conjoin(conclusions.map((conclusion) => replaceTerm(conclusion, pattern, SUBJECT)));
  const { type, equals } = possibilities(claim, SUBJECT, context);
  const stray = variablesOf(claim).some((other) => other !== SUBJECT && !(equals.has(other) && occursIn(other, pattern)));
  if (stray || type === TS.UNKNOWN) illegal(source, `its conclusion is not a choice of types for ${showTerm(pattern)}`);
  const rule = {
    ...conditionalRule(source, hyps, world),
    pattern,
    basicType: type,
    variables: [...equals],
    corollary: source.formula,
  };
  return world.prepend(TYPE_PRESCRIPTIONS, pattern.fn, rule);
};

/** The formula as: `test` implies `whenTrue`, and its negation implies `whenFalse`. */
function recognizerParts(formula: Term): { test: Term; whenTrue: Term; whenFalse: Term } | undefined {
  const [first, second, third] = formula.args;
  if (formula.fn === IFF || formula.fn === EQUAL) return { test: first, whenTrue: second, whenFalse: makeNot(second) };
  if (formula.fn === IF && first.fn !== IMPLIES) return { test: first, whenTrue: second, whenFalse: third };
  const halves = conjunctsOf(formula);
  if (halves.length === 0 || halves.some((half) => half.fn !== IMPLIES)) return undefined;
  const test = atomOf(halves[0].args[0]);
  const consequence = (hypothesis: Term): Term =>
    conjoin(halves.filter((half) => half.args[0] === hypothesis).map((half) => half.args[1]));
  return { test, whenTrue: consequence(test), whenFalse: consequence(makeNot(test)) };
}

export const addCompoundRecognizer: RuleMaker = (source, world) => {
  const context = typeContext(world, source.effort);
  const parts = recognizerParts(source.formula);
  const subject = parts?.test.args[0];
  if (!parts || !isNamedCall(parts.test) || parts.test.args.length !== 1 || subject?.kind !== 'variable') {
    illegal(source, 'it does not say what follows when a function of one variable is true or is false');
  }
  const { test } = parts;
  if (variablesOf(source.formula).length > 1) illegal(source, 'it has more than one variable');
  if (!TS.isSubset(typeSet(test, undefined, context), TS.BOOLEAN))
    illegal(source, `${showTerm(test)} is not known to be Boolean`);
  const [trueType, falseType] = [parts.whenTrue, parts.whenFalse].map((claim) => typeImpliedBy(claim, subject, context));
  if (trueType === TS.UNKNOWN && falseType === TS.UNKNOWN) illegal(source, `it says nothing of the type of ${showTerm(subject)}`);
  return world.prepend(RECOGNIZERS, test.fn as Sym, { rune: source.rune, trueType, falseType });
};

export const addTypeSetInverter: RuleMaker = (source, world) => {
  const context = typeContext(world, source.effort);
  const [subject, ...others] = variablesOf(source.formula);
  if (source.formula.fn !== EQUAL || !subject || others.length > 0) illegal(source, 'it is not an equation in one variable');
  const [wording, meaning] = source.formula.args;
  const type = typeImpliedBy(meaning, subject, context);
  const exact = TS.areDisjoint(type, typeImpliedBy(makeNot(meaning), subject, context));
  const stated = source.options.get('TYPE-SET')?.car ?? type;
  if (!exact || stated !== type) illegal(source, 'its right side does not describe exactly that type-set');
  const rule = { rune: source.rune, typeSet: type, variable: subject, terms: conjunctsOf(wording) };
  return world.setGlobal(TYPE_SET_INVERTERS, [rule, ...world.global(TYPE_SET_INVERTERS)]);
};
