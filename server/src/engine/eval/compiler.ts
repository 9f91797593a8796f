/**
 * Compiles the body of a function to JavaScript.
 *
 * The source is made only of our own fragments and of indices: constants are `k0`, `k1`..., callees `f0`, `f1`..., and
 * variables `v0`, `v1`..., so no text of a book can reach it. Variables are handed out like a stack, which keeps frames
 * small. A term is compiled for its value, as a test, or in tail position, where a call of the function itself is a jump.
 */
import { CONS, IF, NOT, PLUS, RETURN_LAST, TIMES } from '../logic/symbols';
import { Lambda, type Call, type Term, type Variable } from '../logic/terms';
import { acl2, Char, Cons, NIL, Sym, T, type Value } from '../logic/values';
import { INLINES } from './inline';
import { meter, onUnlink, refuel, type Routine } from './machine';
import { reducedProduct, REDUCERS, type ReducedProduct } from './modular';
import { equalValues } from './natives/lists';
import { EC_CALL, MBE, returnLastKey, WITH_GUARD_CHECKING, withGuardChecking } from './special-forms';

export interface Compilation {
  readonly formals: readonly Variable[];
  readonly body: Term;
  /** Calls of this function go straight to the code being compiled. */
  readonly self?: Sym;
  /** Whether to run as Common Lisp would: the `:exec` side of `mbe`, and no checks of types. */
  readonly raw: boolean;
  /** Finds the code of a callee in the current world. */
  readonly link: (fn: Sym, raw: boolean) => Routine;
}

type Environment = ReadonlyMap<Term, string>;

const THE_CHECK = acl2('THE-CHECK');
const CHECK_DECLARATION = acl2('CHECK-DCL-GUARDIAN');
const RUNTIME = { Cons, Sym, Char, NIL, T, meter, refuel, equal: equalValues, withGuardChecking, ...REDUCERS };

class Compiler {
  readonly constants: Value[] = [];
  readonly callees: { readonly fn: Sym; readonly raw: boolean }[] = [];
  private readonly parameters: string[];
  private inUse: number;
  private mostInUse: number;

  constructor(private readonly job: Compilation) {
    this.parameters = job.formals.map((_, index) => `v${index}`);
    this.inUse = this.mostInUse = job.formals.length;
  }

  source(): string {
    const { formals, body } = this.job;
    const code = this.tail(body, new Map(formals.map((formal, index) => [formal, this.parameters[index]])));
    const locals = Array.from({ length: this.mostInUse - formals.length }, (_, index) => `,v${formals.length + index}`).join('');
    const slots = this.callees.map((_, index) => `f${index}`);
    return `'use strict';
      const {${Object.keys(RUNTIME)}}=runtime${this.constants.map((_, index) => `,k${index}=constants[${index}]`).join('')};
      var ${['unused', ...slots]};
      const self=function(${this.parameters}){var r${locals};for(;;){if(--meter.fuel<0)refuel();${code}}};
      return [self,()=>{${slots.map((slot) => `${slot}=undefined;`).join('')}}];`;
  }

  private tail(written: Term, environment: Environment): string {
    const term = this.simplified(written);
    const { fn, args } = term;
    if (fn instanceof Lambda) {
      return this.withArguments(
        args,
        environment,
        (setUp, names) => `${statements(setUp)}${this.tail(fn.body, bound(fn, names))}`,
      );
    }
    if (fn === IF && args[0] === args[1]) {
      return `if((r=${this.value(args[0], environment)})!==NIL)return r;${this.tail(args[2], environment)}`;
    }
    if (fn === IF)
      return `if(${this.test(args[0], environment)}){${this.tail(args[1], environment)}}${this.tail(args[2], environment)}`;
    if (fn === RETURN_LAST && returnLastKey(term) !== EC_CALL && returnLastKey(term) !== WITH_GUARD_CHECKING) {
      return `${this.value(args[1], environment)};${this.tail(args[2], environment)}`;
    }
    return fn !== undefined && fn === this.job.self ? this.jump(args, environment) : `return ${this.value(term, environment)};`;
  }

  private jump(args: readonly Term[], environment: Environment): string {
    const first = this.inUse;
    const saves = args.map((arg) => {
      const code = this.value(arg, environment);
      return `${this.reserve()}=${code}`;
    });
    this.inUse = first;
    return `${statements([...saves, ...this.parameters.map((parameter, index) => `${parameter}=v${first + index}`)])}continue;`;
  }

  private value(term: Term, environment: Environment): string {
    return this.expression(term, environment, false);
  }

  private test(term: Term, environment: Environment): string {
    return this.expression(term, environment, true);
  }

  private expression(written: Term, environment: Environment, asTest: boolean): string {
    const term = this.simplified(written);
    if (term.kind === 'constant') return asTest ? String(term.value !== NIL) : this.constant(term.value);
    if (term.kind === 'variable') return fromValue(environment.get(term) as string, asTest);
    const { fn, args } = term;
    if (fn instanceof Lambda) {
      return this.withArguments(
        args,
        environment,
        (setUp, names) => `(${[...setUp, this.expression(fn.body, bound(fn, names), asTest)]})`,
      );
    }
    if (fn === IF) return this.conditional(args, environment, asTest);
    if (fn === NOT) return fromTest(`!${this.test(args[0], environment)}`, asTest);
    if (fn === RETURN_LAST) return fromValue(this.returnLast(term, environment), asTest);
    if (fn === CHECK_DECLARATION && this.job.raw) return fromTest('true', asTest);
    const product = this.job.raw ? reducedProduct(term) : undefined;
    if (product) return fromValue(this.reduction(fn, product, environment), asTest);
    const inline = INLINES.get(fn);
    if (!inline || fn === this.job.self) return fromValue(this.call(fn, this.values(args, environment), this.job.raw), asTest);
    return this.withArguments(args, environment, (setUp, names) => {
      const fill = (code: string): string => code.replace(/\$(\d)/g, (_, index: string) => names[Number(index)]);
      const quick = (inline.isTest ? fromTest : fromValue)(`(${fill(inline.code)})`, asTest);
      const whole = inline.when
        ? `${fill(inline.when)}?${quick}:${fromValue(this.call(fn, names, this.job.raw), asTest)}`
        : quick;
      return `(${[...setUp, whole]})`;
    });
  }

  private reduction(fn: Sym, { operands, by }: ReducedProduct, environment: Environment): string {
    return this.withArguments(operands, environment, (setUp, names) => {
      const [a, b, c, divisor] = names;
      const plainly = this.call(fn, [this.call(PLUS, [this.call(TIMES, [a, b], true), c], true), divisor], true);
      return `(${[...setUp, `(r=${by}(${names}))>=0?r:${plainly}`]})`;
    });
  }

  /** Skips the wrappers that do nothing in this kind of code. */
  private simplified(term: Term): Term {
    if (returnLastKey(term) === MBE) return this.simplified(term.args[this.job.raw ? 1 : 2]);
    return term.fn === THE_CHECK && this.job.raw ? this.simplified(term.args[2]) : term;
  }

  private conditional([test, then, otherwise]: readonly Term[], environment: Environment, asTest: boolean): string {
    const rest = this.expression(otherwise, environment, asTest);
    if (test !== then) return `(${this.test(test, environment)}?${this.expression(then, environment, asTest)}:${rest})`;
    return asTest ? `(${this.test(test, environment)}||${rest})` : `((r=${this.value(test, environment)})!==NIL?r:${rest})`;
  }

  private returnLast(term: Call, environment: Environment): string {
    const [, first, last] = term.args;
    const key = returnLastKey(term);
    if (key === EC_CALL && last.fn instanceof Sym && last.fn !== IF && last.fn !== RETURN_LAST) {
      return this.linkedCall(last.fn, this.values(last.args, environment), false);
    }
    const [before, result] = this.values([first, last], environment);
    return key === WITH_GUARD_CHECKING ? `withGuardChecking(${before},()=>${result})` : `(${before},${result})`;
  }

  private values(terms: readonly Term[], environment: Environment): string[] {
    return terms.map((term) => this.value(term, environment));
  }

  private call(fn: Sym, args: readonly string[], raw: boolean): string {
    if (fn === CONS) return `new Cons(${args})`;
    return fn === this.job.self ? `self(${args})` : this.linkedCall(fn, args, raw);
  }

  private linkedCall(fn: Sym, args: readonly string[], raw: boolean): string {
    let index = this.callees.findIndex((callee) => callee.fn === fn && callee.raw === raw);
    if (index < 0) index = this.callees.push({ fn, raw }) - 1;
    return `(f${index}??=link(${index}))(${args})`;
  }

  private constant(value: Value): string {
    if (value === NIL || value === T) return value === T ? 'T' : 'NIL';
    const index = this.constants.indexOf(value);
    return `k${index < 0 ? this.constants.push(value) - 1 : index}`;
  }

  /** Gives each argument a name, which holds while `use` runs. `setUp` are the assignments that this takes. */
  private withArguments(
    args: readonly Term[],
    environment: Environment,
    use: (setUp: string[], names: string[]) => string,
  ): string {
    const before = this.inUse;
    const setUp: string[] = [];
    const names = args.map((arg) => {
      const code = this.value(arg, environment);
      if (arg.kind !== 'call') return code;
      const name = this.reserve();
      setUp.push(`${name}=${code}`);
      return name;
    });
    const code = use(setUp, names);
    this.inUse = before;
    return code;
  }

  private reserve(): string {
    this.mostInUse = Math.max(this.mostInUse, ++this.inUse);
    return `v${this.inUse - 1}`;
  }
}

const statements = (steps: readonly string[]): string => steps.map((step) => `${step};`).join('');
const bound = ({ formals }: Lambda, names: readonly string[]): Environment =>
  new Map(formals.map((formal, index) => [formal, names[index]]));
const fromValue = (code: string, asTest: boolean): string => (asTest ? `(${code}!==NIL)` : code);
const fromTest = (code: string, asTest: boolean): string => (asTest ? code : `(${code}?T:NIL)`);

/** V8 shares the code of equal sources, and shared code cannot take its constants and itself as known: recursion is then slower. */
let lastSourceNumber = 0;

export function compile(job: Compilation): Routine {
  const compiler = new Compiler(job);
  const instantiate = new Function(
    'runtime',
    'constants',
    'link',
    `${compiler.source()}${job.raw && job.self ? `//${++lastSourceNumber}` : ''}`,
  );
  const link = (index: number): Routine => {
    const { fn, raw } = compiler.callees[index];
    onUnlink(unlink);
    return job.link(fn, raw);
  };
  const [routine, unlink] = instantiate(RUNTIME, compiler.constants, link) as [Routine, () => void];
  return routine;
}
