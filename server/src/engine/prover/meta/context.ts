/**
 * The metafunction context, `mfc`.
 *
 * To the user's code it is a list of the clause, the type-alist, the ancestors, the depth left, the bindings and the
 * world. The functions that call back into the prover have no definition in the logic, and have a value only for
 * the very context of the code that is running now. `metafunctions.lisp` in the prelude declares them.
 */
import { currentEffort, currentWorld, defineNative, evaluateCall, LIVE_STATE, worldValue } from '../../eval';
import { Blocked } from '../../eval/machine';
import { constraintOf } from '../../logic/constraints';
import { Refusal, Unsupported } from '../../logic/errors';
import { FUNCTION, THEOREM } from '../../logic/facts';
import { conjoin } from '../../logic/formulas';
import { show } from '../../logic/printer';
import { bindAll, isFullyBound, pairsOf, type Bindings } from '../../logic/substitution';
import { EQUAL, IFF } from '../../logic/symbols';
import { termsToValue, termToValue } from '../../logic/term-values';
import type { Term, Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, isTrueList, keyword, list, listOf, NIL, Sym, T, truth, type Value } from '../../logic/values';
import { runeOf } from '../../translate/theories';
import { isEquivalence } from '../equivalences';
import { adjusted } from '../types/context';
import { entriesOf } from '../types/type-alist';
import { typeSet } from '../types/type-set';
import type { RewriterAccess } from './access';
import { checkedTerm } from './results';

let running: { readonly mfc: Value; readonly access: RewriterAccess } | undefined;

export function withContext<Result>(access: RewriterAccess, bindings: Bindings, work: (mfc: Value) => Result): Result {
  const mfc = list(
    termsToValue(access.clause),
    listOf(entriesOf(access.typeAlist).map(({ term, type }) => list(termToValue(term), type))),
    listOf(access.ancestors().map((term) => list(termToValue(term)))),
    access.remainingDepth,
    listOf(pairsOf(bindings).map(([variable, term]) => new Cons(variable.symbol, termToValue(term)))),
    worldValue(access.types.world),
  );
  const outer = running;
  running = { mfc, access };
  try {
    return work(mfc);
  } finally {
    running = outer;
  }
}

interface Question {
  readonly access: RewriterAccess;
  readonly mayForce: boolean;
  term(value: Value): Term;
  bindings(alist: Value): Bindings;
}

/** A native whose last three arguments are `mfc`, `state` and whether to force. */
function inContext(name: string, answer: (args: Value[], question: Question) => Value): void {
  defineNative(`${name}-FN`, (...args) => {
    const [mfc, state, forcing] = args.slice(-3);
    if (running?.mfc !== mfc || state !== LIVE_STATE) throw new Blocked(acl2(`${name}-FN`));
    const { access } = running;
    const { world, trail } = access.types;
    const term = (value: Value): Term => checkedTerm(value, world, () => `${name} was given`);
    const bindings = (alist: Value): Bindings => {
      const variables = elements(alist).map((pair) => term(car(pair)));
      if (variables.some(({ kind }) => kind !== 'variable')) throw new Refusal(`${name} was given ${show(alist)}, which binds a non-variable.`);
      return bindAll(variables as Variable[], elements(alist).map((pair) => term(cdr(pair))));
    };
    const mark = trail.mark();
    const result = answer(args, { access, mayForce: forcing === keyword('SAME') ? access.types.mayForce : forcing !== NIL, term, bindings });
    // A meta-extract hypothesis lets a rule rest on an unforced answer, and so on the literals behind it.
    for (const index of trail.take(mark).literals) trail.add({ kind: 'literal', index });
    return result;
  });
}

function rewritten(term: Term, bindings: Bindings, objective: Value, relation: Value, { access, mayForce }: Question): Value {
  if (relation instanceof Cons) throw new Unsupported('The builtin prover does not take a list of congruence rules in mfc-rw.');
  const equivalence = relation === NIL ? EQUAL : relation === T ? IFF : (relation as Sym);
  if (!isEquivalence(equivalence, access.types.world)) throw new Refusal(`mfc-rw was given ${show(relation)}, which is no equivalence relation.`);
  return termToValue(access.rewrite(term, bindings, objective === T ? true : objective === NIL ? false : undefined, equivalence, mayForce));
}

inContext('MFC-TS', ([term], question) => {
  const { access, mayForce } = question;
  return typeSet(question.term(term), access.typeAlist, adjusted(access.types, { mayForce }));
});

inContext('MFC-RW', ([term, objective, relation], question) => rewritten(question.term(term), undefined, objective, relation, question));

inContext('MFC-RW+', ([term, alist, objective, relation], question) =>
  rewritten(question.term(term), question.bindings(alist), objective, relation, question),
);

inContext('MFC-AP', ([term], question) => truth(question.access.refutes(question.term(term), question.mayForce)));

inContext('MFC-RELIEVE-HYP', ([hypothesis, alist, written, target], question) => {
  const { access, mayForce } = question;
  const rune = runeOf(written, access.types.world);
  if (!rune) throw new Refusal(`mfc-relieve-hyp was given ${show(written)}, which is not a rune.`);
  const [term, bindings] = [question.term(hypothesis), question.bindings(alist)];
  // Relieving could bind a free variable, and then the hypothesis would hold only for that binding.
  return truth(isFullyBound(term, bindings) && access.relieve(term, bindings, rune, question.term(target), mayForce));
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
