/** `syntaxp` and `bind-free`: hypotheses that are true in the logic, and are run on the terms that a rule matched. */
import { evaluateLogically, LIVE_STATE } from '../../eval';
import { Refusal } from '../../logic/errors';
import { show } from '../../logic/printer';
import { bind, lookUp, type Bindings } from '../../logic/substitution';
import { STATE } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { termToValue } from '../../logic/term-values';
import { variable, type Call, type Constant, type Term, type Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, isTrueList, NIL, Sym, T, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { valueToTerm } from '../../translate/value-terms';
import type { RewriterAccess } from './access';
import { withContext } from './context';
import { checkedTerm } from './results';

interface SyntacticTest {
  readonly written: Value;
  /** `nil` for `syntaxp`; for `bind-free`, `t` or the variables that it may bind. */
  readonly bindable: Value;
  readonly code: Term;
  readonly variables: readonly Variable[];
}

const MFC = variable(acl2('MFC'));
const tests = new WeakMap<Call, SyntacticTest>();

function testOf(hypothesis: Call, world: WorldReader): SyntacticTest {
  let test = tests.get(hypothesis);
  if (test) return test;
  const [bindable, written, quotedCode] = hypothesis.args.map((arg) => (arg as Constant).value);
  const code = hypothesis.args.every(({ kind }) => kind === 'constant') ? valueToTerm(quotedCode, world) : undefined;
  if (!code) throw new Refusal(`${show(termToValue(hypothesis))} is not the translation of a syntaxp or bind-free hypothesis.`);
  tests.set(hypothesis, (test = { written, bindable, code, variables: variablesOf(code) }));
  return test;
}

function run({ written, code, variables }: SyntacticTest, bindings: Bindings, mfc: Value, { types }: RewriterAccess): Value {
  const values = new Map<Variable, Value>();
  for (const one of variables) {
    const term = lookUp(one, bindings);
    if (!term && one !== MFC && one.symbol !== STATE)
      throw new Refusal(`${show(one.symbol)} is not bound when ${show(written)} is run.`);
    values.set(one, term ? termToValue(term) : one === MFC ? mfc : LIVE_STATE);
  }
  const outcome = evaluateLogically(code, values, types.world, types.effort);
  if ('value' in outcome) return outcome.value;
  throw new Refusal(`${show(written)} cannot be run: it calls ${show(outcome.blockedBy)}, which is not executable.`);
}

function extended(bindings: Bindings, alist: Value, { written, bindable }: SyntacticTest, world: WorldReader): Bindings {
  const fault = (what: string): Refusal => new Refusal(`${show(written)} gave ${show(alist)}, which ${what}.`);
  if (!isTrueList(alist)) throw fault('is not an association list');
  return elements(alist).reduceRight<Bindings>((rest, pair) => {
    const key = pair instanceof Cons && pair.car instanceof Sym ? valueToTerm(pair.car, world) : undefined;
    if (key?.kind !== 'variable') throw fault('does not pair variables with terms');
    if (lookUp(key, bindings)) throw fault(`binds ${show(key.symbol)}, a variable that is bound already`);
    if (bindable !== T && !elements(bindable).includes(key.symbol))
      throw fault(`binds ${show(key.symbol)}, a variable that it does not list`);
    return bind(
      key,
      checkedTerm(cdr(pair), world, () => `${show(written)} bound ${show(key.symbol)} to`),
      rest,
    );
  }, bindings);
}

/** For a call of `synp`: the ways to go on, to be tried in order. None if the hypothesis fails; several only from `bind-free`. */
export function evaluateSyntacticHypothesis(hypothesis: Call, bindings: Bindings, access: RewriterAccess): readonly Bindings[] {
  const { world } = access.types;
  const test = testOf(hypothesis, world);
  const needsContext = test.variables.includes(MFC) && !lookUp(MFC, bindings);
  const result = needsContext
    ? withContext(access, bindings, (mfc) => run(test, bindings, mfc, access))
    : run(test, bindings, NIL, access);
  if (result === NIL) return [];
  if (test.bindable === NIL || result === T) return [bindings];
  const isSeveral = car(result) === NIL ? result instanceof Cons : car(car(result)) instanceof Cons;
  return (isSeveral ? elements(result) : [result]).map((alist) => extended(bindings, alist, test, world));
}
