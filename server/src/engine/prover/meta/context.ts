/**
 * The metafunction context, `mfc`.
 *
 * To the user's code it is a list with ACL2's layout, of which only the fields that have documented readers are filled.
 * The functions that call back into the prover have no definition in the logic, and have a value only for the very
 * context of the code that is running now. `metafunctions.lisp` in the prelude declares them.
 */
import { currentEffort, currentWorld, defineNative, evaluateCall, LIVE_STATE, worldValue } from '../../eval';
import { Blocked } from '../../eval/machine';
import { constraintOf } from '../../logic/constraints';
import { Unsupported } from '../../logic/errors';
import { FUNCTION, THEOREM } from '../../logic/facts';
import { conjoin } from '../../logic/formulas';
import { LINEAR_INDEX, REWRITE_INDEX } from '../../logic/rules';
import { bind, isFullyBound, pairsOf, type Bindings } from '../../logic/substitution';
import { EQUAL, IFF } from '../../logic/symbols';
import { termsToValue, termToValue } from '../../logic/term-values';
import { EVERY_SYMBOL, type Term } from '../../logic/terms';
import {
  acl2,
  car,
  cdr,
  Cons,
  elements,
  isTrueList,
  keyword,
  list,
  listOf,
  NIL,
  Sym,
  T,
  truth,
  type Value,
} from '../../logic/values';
import { runeOf } from '../../translate/theories';
import { valueToTerm } from '../../translate/value-terms';
import { isEquivalence } from '../equivalences';
import { adjusted } from '../types/context';
import { entriesOf, noteSearch } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import type { RewriterAccess } from './access';

let running: { readonly mfc: Value; readonly access: RewriterAccess } | undefined;

function contextValue(access: RewriterAccess, bindings: Bindings): Value {
  const typeAlist = listOf(entriesOf(access.typeAlist).map(({ term, type }) => list(termToValue(term), type)));
  const ancestors = listOf(access.ancestors().map((term) => list(termToValue(term))));
  const constants = list(NIL, NIL, NIL, NIL, new Cons(NIL, termsToValue(access.clause)));
  const alist = listOf(pairsOf(bindings).map(([variable, term]) => new Cons(variable.symbol, termToValue(term))));
  return list(
    access.remainingDepth,
    typeAlist,
    NIL,
    NIL,
    worldValue(access.types.world),
    NIL,
    ancestors,
    NIL,
    NIL,
    constants,
    NIL,
    NIL,
    alist,
  );
}

export function withContext<Result>(access: RewriterAccess, bindings: Bindings, work: (mfc: Value) => Result): Result {
  noteSearch(EVERY_SYMBOL);
  const mfc = contextValue(access, bindings);
  const outer = running;
  running = { mfc, access };
  try {
    return work(mfc);
  } finally {
    running = outer;
  }
}

/** One call of an `mfc-` function. As in ACL2, an argument that makes no sense leaves the whole run without a value. */
class Question {
  constructor(
    private readonly fn: Sym,
    readonly access: RewriterAccess,
    readonly mayForce: boolean,
  ) {}

  decline(): never {
    throw new Blocked(this.fn);
  }

  term(value: Value): Term {
    return valueToTerm(value, this.access.types.world, true) ?? this.decline();
  }

  bindings(alist: Value): Bindings {
    return elements(alist).reduceRight<Bindings>((rest, pair) => {
      const key = this.term(car(pair));
      return key.kind === 'variable' ? bind(key, this.term(cdr(pair)), rest) : this.decline();
    }, undefined);
  }

  rewritten(term: Value, alist: Value, objective: Value, relation: Value): Value {
    if (relation instanceof Cons) throw new Unsupported('The builtin prover does not take a list of congruence rules in mfc-rw.');
    const equivalence = relation === NIL ? EQUAL : relation === T ? IFF : relation;
    if (!(equivalence instanceof Sym) || !isEquivalence(equivalence, this.access.types.world)) this.decline();
    const hoped = objective === T ? true : objective === NIL ? false : undefined;
    return termToValue(this.access.rewrite(this.term(term), this.bindings(alist), hoped, equivalence, this.mayForce));
  }
}

/** The last three arguments are `mfc`, `state` and whether to force. A tag tree, if asked for, is empty. */
function inContext(name: string, answer: (args: Value[], question: Question) => Value): void {
  const fn = acl2(`${name}-FN`);
  const ask = (...args: Value[]): Value => {
    const [mfc, state, forcing] = args.slice(-3);
    if (running?.mfc !== mfc || state !== LIVE_STATE) throw new Blocked(fn);
    const { trail, mayForce } = running.access.types;
    const mark = trail.mark;
    const result = answer(args, new Question(fn, running.access, forcing === keyword('SAME') ? mayForce : forcing !== NIL));
    // A meta-extract hypothesis lets a rule rest on an unforced answer, and so on the literals behind it.
    for (const index of trail.take(mark).literals) trail.add({ kind: 'literal', index });
    return result;
  };
  defineNative(fn.name, ask);
  if (name !== 'MFC-AP') defineNative(`${name}-TTREE`, (...args) => list(ask(...args), NIL));
}

inContext('MFC-TS', ([term], question) => {
  const { access, mayForce } = question;
  return typeSet(question.term(term), access.typeAlist, adjusted(access.types, { mayForce }));
});

inContext('MFC-RW', ([term, objective, relation], question) => question.rewritten(term, NIL, objective, relation));
inContext('MFC-RW+', ([term, alist, objective, relation], question) => question.rewritten(term, alist, objective, relation));
inContext('MFC-AP', ([term], question) => truth(question.access.refutes(question.term(term), question.mayForce)));

inContext('MFC-RELIEVE-HYP', ([hypothesis, alist, written, on], question) => {
  const { access, mayForce } = question;
  const { world } = access.types;
  const [term, bindings, target] = [question.term(hypothesis), question.bindings(alist), question.term(on)];
  const rules = target.fn instanceof Sym ? [...REWRITE_INDEX.all(target.fn, world), ...LINEAR_INDEX.all(target.fn, world)] : [];
  const { rune } = rules.find((rule) => rule.rune === runeOf(written, world)) ?? question.decline();
  // Relieving could bind a free variable, and then the hypothesis would hold only for that binding.
  return truth(isFullyBound(term, bindings) && access.relieve(term, bindings, rune, target, mayForce));
});

defineNative('META-EXTRACT-FORMULA', (name, state) => {
  if (state !== LIVE_STATE || !(name instanceof Sym)) throw new Blocked(acl2('META-EXTRACT-FORMULA'));
  const world = currentWorld();
  return termToValue(world.get(THEOREM, name) ?? conjoin(constraintOf(name, world).formulas ?? []));
});

defineNative('MAGIC-EV-FNCALL', (fn, args, state) => {
  if (state !== LIVE_STATE) throw new Blocked(acl2('MAGIC-EV-FNCALL'));
  const facts = fn instanceof Sym ? currentWorld().get(FUNCTION, fn) : undefined;
  const isCall = isTrueList(args) && facts?.formals.length === elements(args).length;
  const outcome = isCall ? evaluateCall(fn as Sym, elements(args), currentWorld(), currentEffort()) : undefined;
  return outcome && 'value' in outcome ? list(NIL, outcome.value) : list(T, list('The call cannot be evaluated.'));
});
