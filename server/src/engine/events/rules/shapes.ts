/** What the rule classes share: the parts of a formula, and the options of a class. */
import type { Effort } from '../../logic/effort';
import { conjunctsOf, makeNot } from '../../logic/formulas';
import type { ConditionalRule } from '../../logic/rules';
import type { Rune } from '../../logic/runes';
import { betaReduce } from '../../logic/substitution';
import { ATOM, CONSP, IF, IMPLIES, STATE, SYNP } from '../../logic/symbols';
import { variablesOf } from '../../logic/term-queries';
import { termToValue } from '../../logic/term-values';
import { call, FALSE, Lambda, variable, type Call, type Term, type Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, keyword, NIL, Sym, T, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { valueToTerm } from '../../translate/value-terms';
import { option, refuse, show, type Options } from '../arguments';
import { setting } from '../defaults';

/** A rule class of a theorem, on its way into the world. */
export interface RuleSource {
  readonly rune: Rune;
  /** The corollary, without guard holders. */
  readonly formula: Term;
  readonly options: Options;
  readonly effort: Effort;
  /** The world before the outermost enclosing `encapsulate` with signatures. */
  readonly outside: World | undefined;
}

export type RuleMaker = (source: RuleSource, world: World) => World;

export interface Implication {
  readonly hyps: readonly Term[];
  readonly conclusion: Term;
}

export const showTerm = (term: Term): string => show(termToValue(term));

export function illegal({ rune }: RuleSource, reason: string): never {
  refuse(`${show(rune.name)} cannot be a :${rune.ruleClass} rule: ${reason}. Give it other :RULE-CLASSES, or NIL for none.`);
}

/** The formula as a conjunction of implications, through `and`, `implies` and `let`. */
export function implicationsOf(term: Term, hyps: readonly Term[] = []): Implication[] {
  const [first, second, third] = term.args;
  if (term.fn === IF && third === FALSE) return [...implicationsOf(first, hyps), ...implicationsOf(second, hyps)];
  if (term.fn === IF && second === FALSE) return [...implicationsOf(makeNot(first), hyps), ...implicationsOf(third, hyps)];
  if (term.fn === IMPLIES) return implicationsOf(second, [...hyps, ...conjunctsOf(first)]);
  return term.fn instanceof Lambda ? implicationsOf(betaReduce(term.fn, term.args), hyps) : [{ hyps, conclusion: term }];
}

/** The hypotheses and conclusion of an outermost `implies`. */
export function splitImplies(term: Term): Implication {
  return term.fn === IMPLIES ? { hyps: conjunctsOf(term.args[0]), conclusion: term.args[1] } : { hyps: [], conclusion: term };
}

export const isNamedCall = (term: Term): term is Call & { readonly fn: Sym } => term.fn instanceof Sym;

const AMBIENT = [acl2('MFC'), STATE].map(variable);

/** The variables that `bind-free` says it binds; `all` if it does not say. */
export function declaredByBindFree({ fn, args: [names] }: Term): Variable[] | 'all' {
  if (fn !== SYNP || names.kind !== 'constant') return [];
  return names.value === T ? 'all' : elements(names.value).flatMap((name) => (name instanceof Sym ? [variable(name)] : []));
}

/** `syntaxp` and `bind-free` may look only at variables that `target` or an earlier hypothesis has bound. */
export function checkSyntacticHyps(target: Term, hyps: readonly Term[], source: RuleSource, world: World): void {
  const bound = [...AMBIENT, ...variablesOf(target)];
  for (const hyp of hyps) {
    const test = hyp.fn === SYNP && hyp.args[2].kind === 'constant' ? valueToTerm(hyp.args[2].value, world) : undefined;
    const unbound = test && variablesOf(test).find((used) => !bound.includes(used));
    if (unbound) illegal(source, `a SYNTAXP or BIND-FREE hypothesis looks at ${showTerm(unbound)} before anything binds it`);
    const declared = declaredByBindFree(hyp);
    if (declared === 'all') return;
    bound.push(...declared, ...variablesOf(hyp));
  }
}

function backchainLimits(source: RuleSource, count: number, world: World): (number | undefined)[] | undefined {
  const defaults = setting('DEFAULT-BACKCHAIN-LIMIT', world) ?? NIL;
  const byDefault = source.rune.ruleClass === 'TYPE-PRESCRIPTION' ? car(defaults) : car(cdr(defaults));
  const cell = source.options.get('BACKCHAIN-LIMIT-LST');
  const given = cell ? cell.car : byDefault;
  if (given === NIL) return undefined;
  const limits = given instanceof Cons ? elements(given) : new Array<Value>(count).fill(given);
  if (limits.length !== count || !limits.every((limit) => limit === NIL || (typeof limit === 'number' && limit >= 0))) {
    refuse(`:BACKCHAIN-LIMIT-LST must be a natural number, or a list of one or NIL for each of the ${count} hypotheses.`, cell);
  }
  return limits.map((limit) => (typeof limit === 'number' ? limit : undefined));
}

const BACKCHAINED = ['REWRITE', 'LINEAR', 'DEFINITION'];

/** In this spelling, a type-alist can settle the hypothesis and bind its free variables. */
const withoutAtom = (hyp: Term): Term => (hyp.fn === ATOM ? makeNot(call(CONSP, hyp.args)) : hyp);

export function conditionalRule(source: RuleSource, hyps: readonly Term[], world: World): ConditionalRule {
  const cell = source.options.get('MATCH-FREE');
  if (cell && cell.car !== keyword('ALL') && cell.car !== keyword('ONCE')) refuse(':MATCH-FREE must be :ALL or :ONCE.', cell);
  const matchOnce = option(source.options, 'MATCH-FREE', setting('MATCH-FREE-DEFAULT', world)) === keyword('ONCE');
  const stored = BACKCHAINED.includes(source.rune.ruleClass) ? hyps.map(withoutAtom) : hyps;
  return { rune: source.rune, hyps: stored, backchainLimits: backchainLimits(source, hyps.length, world), matchOnce };
}
