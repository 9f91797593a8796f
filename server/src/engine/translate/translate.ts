/**
 * Translation: from what users write to terms. Macros are expanded, constants quoted, and binding forms become lambdas.
 *
 * Code that will run must also agree on how many values each form returns, and where `state` goes. Each such form is
 * translated against a `Shape`; a formula has none. A refusal collects the forms that it passes on its way out, so that
 * the innermost one that stands in the book's text can be marked, even when a macro wrote the form at fault.
 */
import type { Effort } from '../logic/effort';
import { LimitReached, Refusal, Unsupported, type Culprit } from '../logic/errors';
import { CONSTANT, FUNCTION, type FunctionFacts } from '../logic/facts';
import { quotedPart, show } from '../logic/printer';
import { reservedKind } from '../logic/reserved-names';
import { CONS, IF, LAMBDA, MV_LIST, QUOTE, RETURN_LAST, STATE, SYNP } from '../logic/symbols';
import { occursIn } from '../logic/term-queries';
import { termToValue } from '../logic/term-values';
import { allConstant, call, constant, FALSE, variable, type Term, type Variable } from '../logic/terms';
import { unknownName } from '../logic/unknown-names';
import { acl2, car, Cons, elements, isKeyword, NIL, Sym, T, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { hideIgnored, translateFlet, translateLambdaCall, translateLet, translateMvLet } from './binding-forms';
import { CORE_MACROS } from './core-macros';
import { DECLARE, isIgnoreOk } from './declarations';
import { cellsOf, findCell, plural } from './forms';
import { isMacro, macroexpand1 } from './macros';
import { makeScope, outputOf, type LocalFunction, type Scope, type Translating } from './scope';
import { ONE_VALUE, ORDINARY, Shape, type Outputs } from './shapes';
import { isConstantName, whyNotVariable } from './variables';

export { macroexpand1, type Outputs };

export interface TranslateOptions {
  /** Refuse calls of `:program` functions. */
  readonly logicOnly?: boolean;
  /** The only variables that may be free. */
  readonly variables?: readonly Variable[];
  /** The formals of functions that are not in the world yet. */
  readonly defining?: ReadonlyMap<Sym, readonly Variable[]>;
  /** Given for code that will run, which must return these. */
  readonly outputs?: Outputs | 'any';
  /** By default, what `set-ignore-ok` last said. */
  readonly ignoreOk?: boolean;
  /** Where the form stands, in case it is an atom. */
  readonly culprit?: Culprit;
}

/** For one term. The core macros always end, and do not count. */
export const MAX_MACRO_EXPANSIONS = 100_000;

const MV = acl2('MV');
const MBE = acl2('MBE1-RAW');
const EC_CALL = acl2('EC-CALL1-RAW');
const CHECK_VARS_NOT_FREE = acl2('CHECK-VARS-NOT-FREE');
const NON_EXECUTABLE = acl2('THROW-NONEXEC-ERROR');

const BINDING_FORMS = new Map([
  [acl2('LET'), translateLet],
  [acl2('MV-LET'), translateMvLet],
  [acl2('FLET'), translateFlet],
]);

/** Forms of ACL2 that are neither functions nor macros here. */
const UNSUPPORTED = new Set(['LOOP$', 'LAMBDA$', 'WITH-LOCAL-STOBJ', 'WITH-GLOBAL-STOBJ', 'STOBJ-LET', 'SWAP-STOBJS'].map(acl2));

/** An expansion copies an atom into new cells, so its place has to be looked for in the macro call. */
class SymbolRefusal extends Refusal {
  constructor(
    readonly symbol: Sym,
    message: string,
  ) {
    super(message);
  }
}

class Translator implements Translating {
  private ignoreOk: boolean | undefined;
  private expansions = 0;

  constructor(
    private readonly world: WorldReader,
    private readonly effort: Effort,
    private readonly options: TranslateOptions,
  ) {
    this.ignoreOk = options.ignoreOk;
  }

  isIgnoreOk(): boolean {
    return (this.ignoreOk ??= isIgnoreOk(this.world));
  }

  translate(value: Value, place: Culprit | undefined, scope: Scope, shape: Shape | undefined): Term {
    this.effort.tick();
    try {
      const expansion = this.expand(value, scope);
      if (expansion instanceof Cons) return this.translateList(expansion, scope, shape);
      const term = expansion instanceof Sym ? this.translateSymbol(expansion, scope) : constant(expansion);
      shape?.meet([outputOf(expansion, scope)], expansion);
      return term;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cell = error instanceof SymbolRefusal && error.culprits.length < 100 ? findCell(value, error.symbol) : undefined;
      if (cell) error.culprits.push({ cell });
      const culprit = value instanceof Cons ? { list: value } : place;
      if (culprit) error.culprits.push(culprit);
      throw error;
    }
  }

  private expand(value: Value, scope: Scope): Value {
    let form = value;
    while (form instanceof Cons && form.car instanceof Sym && isMacro(form.car, this.world) && !scope.functions.has(form.car)) {
      if (!CORE_MACROS.has(form.car) && ++this.expansions > MAX_MACRO_EXPANSIONS) {
        throw new LimitReached('steps', `Macros were expanded ${MAX_MACRO_EXPANSIONS} times, last of all ${show(form.car)}.`);
      }
      form = macroexpand1(form, this.world, this.effort);
    }
    return form;
  }

  private translateSymbol(symbol: Sym, { variables }: Scope): Term {
    if (symbol === NIL || symbol === T || isKeyword(symbol)) return constant(symbol);
    if (isConstantName(symbol) && symbol.packageName !== 'COMMON-LISP') {
      const known = this.world.get(CONSTANT, symbol);
      if (known) return constant(known.value);
      const error = unknownName(symbol, `The constant ${show(symbol)} is not defined.`, this.world);
      throw error instanceof Refusal ? new SymbolRefusal(symbol, error.message) : error;
    }
    const reason = whyNotVariable(symbol);
    if (reason) throw new SymbolRefusal(symbol, `${show(symbol)} cannot be a variable: ${reason}.`);
    const term = variable(symbol);
    if (!variables || variables.includes(term)) return term;
    throw new SymbolRefusal(symbol, `The variable ${show(symbol)} is free: it is neither a formal nor bound here.`);
  }

  private translateList(form: Cons, scope: Scope, shape: Shape | undefined): Term {
    const head = form.car;
    if (head === QUOTE) {
      const quoted = quotedPart(form);
      if (quoted === undefined) throw new Refusal(`A quotation has the form (quote x), which ${show(form)} does not.`);
      shape?.meet(ONE_VALUE, form);
      return constant(quoted);
    }
    if (!(head instanceof Sym)) return translateLambdaCall(this, form, scope, shape);
    const binder = BINDING_FORMS.get(head);
    if (binder) return binder(this, form, scope, shape);
    const cells = cellsOf(form, 'A call').slice(1);
    if (head === MV) return this.translateValues(form, cells, scope, shape);
    if (head === CHECK_VARS_NOT_FREE) return this.translateWithout(form, cells, scope, shape);
    if (head === IF && cells.length === 3 && cells[0].car === cells[1].car) return this.translateOr(cells, scope, shape);
    const shapes = this.argumentShapes(head, form, cells, scope, shape);
    const args = cells.map((cell, index) => this.translate(cell.car, { cell }, scope, shapes?.[index]));
    if (head === SYNP && allConstant(args)) return this.translateSyntacticTest(args, args[2].value, scope);
    const local = scope.functions.get(head);
    return local?.lambda ? call(local.lambda, hideIgnored(local.formals, args, local.ignored)) : call(head, args);
  }

  /** Checks the call itself, and says what its arguments must return. */
  private argumentShapes(head: Sym, form: Cons, cells: Cons[], scope: Scope, shape?: Shape): (Shape | undefined)[] | undefined {
    if (head === IF) {
      checkArity(head, 3, cells);
      return [shape && ORDINARY, shape, shape];
    }
    const callee = scope.functions.get(head) ?? this.functionFacts(head, form);
    checkArity(head, callee.formals.length, cells);
    if (!shape) return undefined;
    if (head === RETURN_LAST) return this.returnLastShapes(cells, shape);
    if ('shape' in callee) shape.join(callee.shape, form);
    else shape.meet(callee.outputs, form);
    if (head === MV_LIST) return [ORDINARY, listedShape(cells[0])];
    const isNonExecutable = 'body' in callee && callee.body !== undefined && callee.notExecutable === true;
    // A function that never runs may be given the state or any other value.
    const stateAt = (cell: Cons): Shape => new Shape([isNonExecutable ? outputOf(cell.car, scope) : STATE]);
    return callee.formals.map(({ symbol }, index) => (symbol === STATE ? stateAt(cells[index]) : ORDINARY));
  }

  private functionFacts(name: Sym, form: Cons): FunctionFacts {
    const facts = this.world.get(FUNCTION, name);
    if (facts?.mode === 'program' && this.options.logicOnly) {
      throw new Refusal(`${show(name)} is in :program mode, so it cannot be used in the logic.`, { list: form });
    }
    if (facts) return facts;
    if (UNSUPPORTED.has(name)) throw new Unsupported(`The builtin prover does not support ${name.name}.`);
    if (name === DECLARE)
      throw new Refusal('A declaration cannot stand here: it belongs before the body of a definition or a let.');
    if (name === LAMBDA) throw new Refusal('A lambda expression can only stand at the head of a call.');
    const message = `${show(name)} is neither a function nor a macro.`;
    const kind: string | undefined = reservedKind(name);
    throw kind && !/function|macro/.test(kind)
      ? new Refusal(message, { cell: form })
      : unknownName(name, message, this.world, { cell: form });
  }

  private returnLastShapes([key, first, last]: Cons[], shape: Shape): (Shape | undefined)[] {
    const kind = quotedPart(key.car);
    if (kind === MBE) return [ORDINARY, shape, shape];
    const called = car(last.car);
    if (kind === EC_CALL && (!(called instanceof Sym) || called === NIL || called === IF || isMacro(called, this.world))) {
      throw new Refusal('ec-call applies to a call of a function, not to a macro or a special form.');
    }
    return [ORDINARY, ORDINARY, car(first.car) === NON_EXECUTABLE ? undefined : shape];
  }

  /** `or` repeats its first operand, and translating that twice would take exponential time when they nest. */
  private translateOr([test, , otherwise]: Cons[], scope: Scope, shape: Shape | undefined): Term {
    const first = this.translate(test.car, { cell: test }, scope, shape && ORDINARY);
    shape?.meet(ONE_VALUE, test.car);
    return call(IF, [first, first, this.translate(otherwise.car, { cell: otherwise }, scope, shape)]);
  }

  private translateValues(form: Cons, cells: Cons[], scope: Scope, shape: Shape | undefined): Term {
    if (cells.length < 2) throw new Refusal('mv takes at least two arguments.');
    const outputs = cells.map((cell) => outputOf(cell.car, scope));
    if (shape && outputs.indexOf(STATE) !== outputs.lastIndexOf(STATE)) throw new Refusal('STATE can be returned only once.');
    shape?.meet(outputs, form);
    const args = cells.map((cell, index) => this.translate(cell.car, { cell }, scope, shape && new Shape([outputs[index]])));
    return args.reduceRight((rest, arg) => call(CONS, [arg, rest]), FALSE);
  }

  private translateWithout(form: Cons, cells: Cons[], scope: Scope, shape: Shape | undefined): Term {
    checkArity(form.car as Sym, 2, cells);
    const term = this.translate(cells[1].car, { cell: cells[1] }, scope, shape);
    const used = elements(cells[0].car).find((name) => name instanceof Sym && occursIn(variable(name), term));
    if (used)
      throw new SymbolRefusal(used as Sym, `The variable ${show(used)} may not be used here: a macro keeps it for itself.`);
    return term;
  }

  /** The test of `syntaxp` or `bind-free` is kept translated, under its quote. */
  private translateSyntacticTest([variables, written]: readonly Term[], test: Value, scope: Scope): Term {
    const translator = new Translator(this.world, this.effort, { ...this.options, logicOnly: false });
    const term = translator.translate(test, undefined, { ...scope, variables: undefined }, undefined);
    return call(SYNP, [variables, written, constant(termToValue(term))]);
  }
}

function checkArity(name: Sym, arity: number, cells: readonly Cons[]): void {
  if (cells.length !== arity)
    throw new Refusal(`${show(name)} takes ${plural(arity, 'argument')}, but is given ${cells.length}.`);
}

const MOST_VALUES = 1024;

function listedShape(cell: Cons): Shape {
  const count = quotedPart(cell.car) ?? cell.car;
  if (typeof count !== 'number' || count < 2 || count > MOST_VALUES)
    throw new Refusal('mv-list needs the number of values: 2 or more.', { cell });
  return new Shape(new Array<undefined>(count).fill(undefined));
}

function scopeOf({ variables, defining = new Map() }: TranslateOptions): Scope {
  return makeScope(variables, new Map([...defining].map(([name, formals]) => [name, { formals, shape: new Shape() }])));
}

export function translateTerm(value: Value, world: WorldReader, effort: Effort, options: TranslateOptions = {}): Term {
  if (options.outputs) return translateExecutable(value, world, effort, options).term;
  return new Translator(world, effort, options).translate(value, options.culprit, scopeOf(options), undefined);
}

export function translateExecutable(
  value: Value,
  world: WorldReader,
  effort: Effort,
  options: TranslateOptions = {},
): { readonly term: Term; readonly outputs: Outputs } {
  const shape = new Shape(options.outputs === 'any' ? undefined : options.outputs);
  const term = new Translator(world, effort, options).translate(value, options.culprit, scopeOf(options), shape);
  return { term, outputs: shape.outputs ?? ONE_VALUE };
}

export interface UntranslatedDefinition {
  readonly name: Sym;
  readonly formals: readonly Variable[];
  readonly body: Value;
  readonly culprit?: Culprit;
  readonly executable: boolean;
}

/** The bodies of functions that may call one another, with the outputs that each must have. */
export function translateBodies(
  definitions: readonly UntranslatedDefinition[],
  world: WorldReader,
  effort: Effort,
  options: TranslateOptions = {},
): { readonly body: Term; readonly outputs: Outputs }[] {
  const translator = new Translator(world, effort, options);
  const shapes = definitions.map(({ executable }) => new Shape(executable ? undefined : ONE_VALUE));
  const functions = new Map<Sym, LocalFunction>(
    definitions.map(({ name, formals }, index) => [name, { formals, shape: shapes[index] }]),
  );
  const bodies = definitions.map(({ body, culprit, formals, executable }, index) =>
    translator.translate(body, culprit, makeScope(formals, functions), executable ? shapes[index] : undefined),
  );
  return bodies.map((body, index) => ({ body, outputs: shapes[index].outputs ?? ONE_VALUE }));
}
