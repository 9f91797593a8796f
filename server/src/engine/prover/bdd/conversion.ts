/** From terms to diagrams: inside out, with unconditional rules and non-recursive definitions. */
import { show } from '../../logic/printer';
import { REWRITE_INDEX, type RewriteRule } from '../../logic/rules';
import { bindAll, lookUp, type Bindings } from '../../logic/substitution';
import { BOOLEANP, EQUAL, IF } from '../../logic/symbols';
import { calls, occursIn, variablesOf } from '../../logic/term-queries';
import { allConstant, call, copyOfArguments, FALSE, Lambda, privateCall, TRUE, type Call, type Term } from '../../logic/terms';
import { acl2, type Sym } from '../../logic/values';
import { valueOfCall } from '../execution';
import { match, matchAll } from '../match';
import type { TypeContext } from '../types/context';
import { NoDiagram, truthOf, type Diagrams } from './diagrams';
import { TripleMap } from './triple-map';

/** Like `if`, but its test is expected to come out as a constant. */
const DECIDED_IF = acl2('IF*');

interface UsableRules {
  readonly rewrites: readonly RewriteRule[];
  readonly definitions: readonly RewriteRule[];
  readonly commutativity: RewriteRule | undefined;
  /** By the arguments. Most calls open up, so making a term of each would double the memory used. */
  readonly results: TripleMap;
}

function isCommutativity({ lhs, rhs }: RewriteRule): boolean {
  const [x, y] = lhs.args;
  return lhs.args.length === 2 && x.kind === 'variable' && y.kind === 'variable' && x !== y && rhs === call(lhs.fn, [y, x]);
}

export class Conversion {
  private readonly rules = new Map<Sym, UsableRules>();

  constructor(
    private readonly diagrams: Diagrams,
    private readonly context: TypeContext,
  ) {}

  /** `bindings` hold diagrams. */
  convert(term: Term, bindings: Bindings): Term {
    if (term.kind === 'constant') return term;
    if (term.kind === 'variable') return lookUp(term, bindings) ?? term;
    const { fn } = term;
    if (fn === IF || fn === DECIDED_IF) return this.convertIf(term, bindings);
    const args = copyOfArguments(term.args);
    for (let i = 0; i < args.length; i++) args[i] = this.convert(args[i], bindings);
    return fn instanceof Lambda ? this.convert(fn.body, bindAll(fn.formals, args)) : this.apply(fn, args);
  }

  private convertIf({ fn, args }: Call, bindings: Bindings): Term {
    const test = this.convert(args[0], bindings);
    const known = truthOf(test);
    if (known !== undefined) return this.convert(args[known ? 1 : 2], bindings);
    if (fn === DECIDED_IF) throw new NoDiagram('The test of an IF* was not decided.');
    return this.diagrams.choose(test, this.convert(args[1], bindings), this.convert(args[2], bindings));
  }

  private apply(fn: Sym, given: readonly Term[]): Term {
    const rules = this.rulesFor(fn);
    const args = this.ordered(fn, given, rules);
    const count = args.length;
    const a = count === 0 || count > 3 ? call(fn, args) : args[0];
    const b = count > 1 ? args[1] : a;
    const c = count > 2 ? args[2] : a;
    let result = rules.results.get(a, b, c);
    if (!result) {
      this.diagrams.step();
      rules.results.set(a, b, c, (result = this.decide(fn, args) ?? this.reduce(fn, args, rules)));
    }
    return result;
  }

  private ordered(fn: Sym, args: readonly Term[], { commutativity }: UsableRules): readonly Term[] {
    if (!commutativity && fn !== EQUAL) return args;
    const [left, right] = args;
    if (left.kind === 'constant' || (right.kind !== 'constant' && left.id <= right.id)) return args;
    if (commutativity) this.context.trail.add(commutativity.rune);
    return [right, left];
  }

  private decide(fn: Sym, args: readonly Term[]): Term | undefined {
    if (fn === EQUAL && args[0] === args[1]) return TRUE;
    if (allConstant(args)) {
      const value = fn === EQUAL ? FALSE : valueOfCall(fn, args, this.context);
      if (value) return value;
    }
    if (fn === EQUAL && args[0] === TRUE && this.diagrams.isBoolean(args[1])) return args[1];
    return fn === BOOLEANP && this.diagrams.isBoolean(args[0]) ? TRUE : undefined;
  }

  private reduce(fn: Sym, args: readonly Term[], { rewrites, definitions }: UsableRules): Term {
    const { diagrams } = this;
    const rewritten = this.rewrite(fn, args, rewrites);
    if (rewritten || diagrams.isConstructor(fn)) return rewritten ?? call(fn, args);
    const opened = this.rewrite(fn, args, definitions);
    if (opened) return opened;
    if (args.some((arg) => diagrams.isConstruction(arg))) throw new NoDiagram(`No rule takes ${show(fn)} through a constructor.`);
    const test = diagrams.firstTest(args);
    if (!test) return call(fn, args);
    const [high, low] = [true, false].map((holds) =>
      this.apply(
        fn,
        args.map((arg) => diagrams.branch(arg, test, holds)),
      ),
    );
    return diagrams.choose(test, high, low);
  }

  private rewrite(fn: Sym, args: readonly Term[], rules: readonly RewriteRule[]): Term | undefined {
    for (const { rune, lhs, rhs } of rules) {
      if (calls(lhs, IF)) this.diagrams.reveal(lhs, privateCall(fn, args));
      const bindings = fn === EQUAL ? match(lhs, call(fn, args)) : matchAll(lhs.args, args);
      if (bindings === false) continue;
      this.context.trail.add(rune);
      return this.convert(rhs, bindings);
    }
    return undefined;
  }

  private rulesFor(fn: Sym): UsableRules {
    let usable = this.rules.get(fn);
    if (usable) return usable;
    const plain = REWRITE_INDEX.all(fn, this.context.world)
      .filter((rule): rule is RewriteRule => rule.kind !== 'meta' && rule.hyps.length === 0 && rule.equivalence === EQUAL)
      .filter(({ rune, lhs, rhs }) => this.context.theory.has(rune) && variablesOf(rhs).every((each) => occursIn(each, lhs)));
    usable = {
      rewrites: plain.filter(({ rune, loopStoppers }) => rune.ruleClass === 'REWRITE' && loopStoppers.length === 0),
      definitions: plain.filter(({ rune, recursion }) => rune.ruleClass === 'DEFINITION' && !recursion?.clique.length),
      commutativity: plain.find(isCommutativity),
      results: new TripleMap(),
    };
    this.rules.set(fn, usable);
    return usable;
  }
}
