/**
 * Terms as ACL2 shows them. The result translates back to an equal term; where only truth matters (`iff`), to an
 * equivalent one. The choice among spellings is ACL2's own, so that goals can be compared with its output literally.
 */
import { LimitReached } from './errors';
import { conjunctsOf } from './formulas';
import {
  CAR,
  CDR,
  CONS,
  EQL,
  EQUAL,
  HIDE,
  IF,
  IFF,
  IMPLIES,
  LESS,
  MV_NTH,
  NOT,
  O_LESS,
  QUOTE,
  RETURN_LAST,
  SYNP,
} from './symbols';
import { tableEntry } from './tables';
import { occursIn } from './term-queries';
import { FALSE, Lambda, TRUE, ZERO, type Call, type Constant, type Term, type Variable } from './terms';
import { acl2, car, cdr, Cons, elements, isKeyword, isTrueList, keyword, list, listOf, NIL, Sym, T, type Value } from './values';
import type { WorldReader } from './world';

const form = (head: string, ...args: Value[]): Value => new Cons(acl2(head), listOf(args));

interface Abbreviation {
  readonly macro: Value;
  /** Whether a call in the last argument is flattened into this one. */
  readonly folds: boolean;
}

const ABBREVIATIONS = new Map<Sym, Abbreviation>([
  ...['+', '*', 'APPEND', 'LOGAND', 'LOGIOR', 'LOGXOR', 'LOGEQV', 'POR', 'PAND'].map(
    (name) => [acl2(`BINARY-${name}`), { macro: acl2(name), folds: true }] as const,
  ),
  ...['-', '/'].map((name) => [acl2(`UNARY-${name}`), { macro: acl2(name), folds: false }] as const),
]);

const UNTRANS_TABLE = acl2('UNTRANS-TABLE');
const IGNORE = acl2('IGNORE');
const PROGN = acl2('PROGN');
const CHECK_DECLARATION = acl2('CHECK-DCL-GUARDIAN');
const PRINTERS = new Map([
  [acl2('FMT-TO-COMMENT-WINDOW'), 'CW'],
  [acl2('FMT-TO-COMMENT-WINDOW!'), 'CW!'],
]);
const DEFAULT_TIMING = list(acl2('LIST'), 0, NIL, NIL, NIL, NIL);

/** Shared subterms are written out in full, so a small term can be too large to show. */
const MOST_CALLS = 5_000_000;

function untranslateConstant({ value }: Constant): Value {
  const needsQuote = value instanceof Cons || (value instanceof Sym && value !== T && value !== NIL && !isKeyword(value));
  return needsQuote ? list(QUOTE, value) : value;
}

/** `(head first . rest)`, taking in the operands of a `rest` that has the same head. */
function flattened(head: Value, first: Value, rest: Value): Value {
  return new Cons(head, new Cons(first, rest instanceof Cons && rest.car === head ? rest.cdr : list(rest)));
}

const negation = (written: Value, iff: boolean): Value => (iff && car(written) === NOT ? car(cdr(written)) : list(NOT, written));
const conjunction = (first: Value, rest: Value): Value => flattened(acl2('AND'), first, rest);
const disjunction = (first: Value, rest: Value): Value => flattened(acl2('OR'), first, rest);

/** The variable and the key of a test that `case` could have written. */
function caseTest({ fn, args }: Term): [Term, Value] | undefined {
  if ((fn !== EQUAL && fn !== EQL) || args[0].kind !== 'variable' || args[1].kind !== 'constant') return undefined;
  const key = args[1].value;
  if (key instanceof Cons || typeof key === 'string') return undefined;
  return [args[0], key === T || key === NIL || key === acl2('OTHERWISE') ? list(key) : key];
}

/** The elements of a term built by `list`. */
function listed(term: Term): Term[] | undefined {
  const items: Term[] = [];
  let rest = term;
  for (; rest.fn === CONS; rest = rest.args[1]) items.push(rest.args[0]);
  return rest === FALSE ? items : undefined;
}

const isProgn = ({ fn, args }: Term): boolean => fn === RETURN_LAST && args[0].kind === 'constant' && args[0].value === PROGN;

/** The tests of the type declarations that `term` checks, if that is all it does. */
function declaredTypes(term: Term): Term[] | undefined {
  if (term.fn === CHECK_DECLARATION) return [term.args[0]];
  const [first, rest] = isProgn(term) ? [declaredTypes(term.args[1]), declaredTypes(term.args[2])] : [];
  return first && rest && [...first, ...rest];
}

const TYPE_NAMES = new Map<unknown, Sym>(
  ['INTEGER', 'RATIONAL', 'CHARACTER', 'CONS', 'LIST', 'STRING', 'SYMBOL'].map((name) => [acl2(`${name}P`), acl2(name)]),
);

/** The declaration behind `(and (integerp x) (<= low x) (<= x high))`, where either bound may be missing. */
function intervalDeclaration(test: Term): Value | undefined {
  const [recognizer, ...limits] = conjunctsOf(test);
  const [type, subject] = [TYPE_NAMES.get(recognizer?.fn), recognizer?.args[0]];
  const bounds: Value[] = [acl2('*'), acl2('*')];
  for (const limit of limits) {
    const compared = limit.fn === NOT && limit.args[0].fn === LESS ? limit.args[0].args : [];
    const side = compared.indexOf(subject);
    const bound = compared[1 - side];
    if (bound?.kind !== 'constant') return undefined;
    bounds[side] = bound.value;
  }
  return type && subject.kind === 'variable' ? form('TYPE', list(type, ...bounds), subject.symbol) : undefined;
}

function typeDeclaration(test: Term): Value | undefined {
  const { fn, args } = test;
  if (fn === IF) return intervalDeclaration(test);
  const subject = args.at(-1);
  if (!(fn instanceof Sym) || subject?.kind !== 'variable') return undefined;
  if (args.length === 1) return form('TYPE', TYPE_NAMES.get(fn) ?? form('SATISFIES', fn), subject.symbol);
  const isByte = (fn === acl2('SIGNED-BYTE-P') || fn === acl2('UNSIGNED-BYTE-P')) && args[0].kind === 'constant';
  return isByte ? form('TYPE', form(fn.name.slice(0, -2), (args[0] as Constant).value), subject.symbol) : undefined;
}

type Binding = readonly [Variable, Term];

/** Without the bindings of variables to themselves that close a lambda. */
const bindingsOf = ({ formals }: Lambda, args: readonly Term[]): Binding[] =>
  formals.map((formal, index): Binding => [formal, args[index]]).filter(([formal, arg]) => formal !== arg);

/** Translation hides the value of an ignored variable. ACL2 takes every hidden value for one. */
const isIgnored = ([, arg]: Binding): boolean => arg.fn === HIDE;
const boundTerm = (binding: Binding): Term => (isIgnored(binding) ? binding[1].args[0] : binding[1]);

/** One `declare` form or none, with the ignored variables gathered at its head. */
function declare(declarations: readonly Value[]): Value[] {
  const ignored = declarations
    .filter((declaration) => car(declaration) === IGNORE)
    .flatMap((declaration) => elements(cdr(declaration)));
  const all = [
    ...(ignored.length > 0 ? [form('IGNORE', ...ignored)] : []),
    ...declarations.filter((declaration) => car(declaration) !== IGNORE),
  ];
  return all.length > 0 ? [form('DECLARE', ...all)] : [];
}

class Untranslator {
  private callsLeft = MOST_CALLS;

  constructor(private readonly world: WorldReader) {}

  term(term: Term, iff: boolean = false): Value {
    if (term.kind === 'variable') return term.symbol;
    if (term.kind === 'constant') return untranslateConstant(term);
    if (--this.callsLeft < 0) throw new LimitReached('size', 'This term is too large to show.');
    const { fn, args } = term;
    if (fn instanceof Lambda) return this.mvLet(fn, args, iff) ?? this.let(fn, args, iff);
    return this.specialCall(term, iff) ?? this.ordinaryCall(fn, args);
  }

  private specialCall(term: Call, iff: boolean): Value | undefined {
    const { fn, args } = term;
    switch (fn) {
      case IF:
        return this.conditional(term, iff);
      case NOT: {
        const { fn: order, args: compared } = args[0];
        return order === LESS || order === O_LESS
          ? form(`${order.name}=`, this.term(compared[1]), this.term(compared[0]))
          : undefined;
      }
      case IMPLIES:
      case IFF:
        return list(fn as Sym, this.term(args[0], true), this.term(args[1], true));
      case CONS:
        return this.conses(term);
      case CAR:
      case CDR:
        return this.accessor(term);
      case SYNP:
        return args[1].kind === 'constant' ? args[1].value : undefined;
      case RETURN_LAST:
        return this.returnLast(args);
    }
    const printer = PRINTERS.get(fn as Sym);
    const printed = printer && args[1].fn === acl2('PAIRLIS2') && args[2] === ZERO ? listed(args[1].args[1]) : undefined;
    return printer && printed ? form(printer, ...[args[0], ...printed].map((arg) => this.term(arg))) : undefined;
  }

  private ordinaryCall(fn: Sym, args: readonly Term[]): Value {
    const entry = tableEntry(UNTRANS_TABLE, fn, this.world) ?? NIL;
    const abbreviation = entry !== NIL ? { macro: car(entry), folds: cdr(entry) !== NIL } : ABBREVIATIONS.get(fn);
    const operands = [...args];
    while (abbreviation?.folds && args.length === 2 && operands.at(-1)?.fn === fn)
      operands.push(...(operands.pop() as Term).args);
    return new Cons(abbreviation?.macro ?? fn, listOf(operands.map((arg) => this.term(arg))));
  }

  private conses(term: Term): Value {
    const items: Value[] = [];
    let rest = term;
    for (; rest.fn === CONS; rest = rest.args[1]) items.push(this.term(rest.args[0]));
    if (rest === FALSE) return new Cons(acl2('LIST'), listOf(items));
    return new Cons(items.length === 1 ? CONS : acl2('LIST*'), listOf([...items, this.term(rest)]));
  }

  /** From the inside out, up to three `cdr`s join the `car` or `cdr` around them. */
  private accessor(term: Term): Value {
    const steps: string[] = [];
    let inner = term;
    for (; inner.fn === CAR || inner.fn === CDR; inner = inner.args[0]) steps.push(inner.fn === CAR ? 'A' : 'D');
    let result = this.term(inner);
    let path = '';
    for (const step of steps.reverse()) {
      path = step + path;
      if (step === 'A' || path.length === 4) [result, path] = [form(`C${path}R`, result), ''];
    }
    return path ? form(`C${path}R`, result) : result;
  }

  private conditional(term: Call, iff: boolean): Value {
    const [test, then, otherwise] = term.args;
    if (then === FALSE && otherwise === TRUE) return negation(this.term(test, true), iff);
    if (otherwise === FALSE) return conjunction(this.term(test, true), this.term(then, iff));
    if (then === FALSE) return conjunction(negation(this.term(test, true), true), this.term(otherwise, iff));
    if (test === then) return disjunction(this.term(test, iff), this.term(otherwise, iff));
    if (otherwise === TRUE) return disjunction(negation(this.term(test, true), iff), this.term(then, iff));
    if (then === TRUE && (iff || test.fn === EQUAL)) return disjunction(this.term(test, true), this.term(otherwise, iff));
    if (otherwise.fn !== IF) return list(IF, this.term(test, true), this.term(then, iff), this.term(otherwise, iff));
    return this.case(term, iff) ?? this.cond(term, iff);
  }

  private case(term: Call, iff: boolean): Value | undefined {
    const branches: [Value, Term][] = [];
    const subject = caseTest(term.args[0])?.[0];
    let rest: Term = term;
    for (; rest.fn === IF; rest = rest.args[2]) {
      const test = caseTest(rest.args[0]);
      if (!test || test[0] !== subject) break;
      branches.push([test[1], rest.args[1]]);
    }
    if (!subject || branches.length < 2) return undefined;
    branches.push([acl2('OTHERWISE'), rest]);
    return form('CASE', this.term(subject), ...branches.map(([key, value]) => list(key, this.term(value, iff))));
  }

  private cond(term: Call, iff: boolean): Value {
    const clauses: Value[] = [];
    let rest: Term = term;
    for (; rest.fn === IF; rest = rest.args[2]) clauses.push(list(this.term(rest.args[0], true), this.term(rest.args[1], iff)));
    return form('COND', ...clauses, list(T, this.term(rest, iff)));
  }

  private returnLast([key, first, last]: readonly Term[]): Value | undefined {
    const kind = key.kind === 'constant' && key.value instanceof Sym ? key.value.name : '';
    if (kind === 'PROGN') return form('PROG2$', this.term(first), this.term(last));
    if (kind === 'MBE1-RAW') {
      if (first === TRUE) return form('MBT', this.term(last));
      return form('MBE', keyword('LOGIC'), this.term(last), keyword('EXEC'), this.term(first));
    }
    if (kind === 'EC-CALL1-RAW' && first === FALSE) return form('EC-CALL', this.term(last));
    if (!kind.endsWith('-RAW')) return undefined;
    const setting = this.term(first);
    if (kind === 'TIME$1-RAW' && elements(DEFAULT_TIMING).every((part, index) => elements(setting)[index] === part)) {
      return form('TIME$', this.term(last));
    }
    return form(kind.slice(0, -4), setting, this.term(last));
  }

  /** The declarations that the bindings imply, and then the body. */
  private body(bindings: readonly Binding[], body: Term, iff: boolean): Value[] {
    const ignored = bindings.filter(isIgnored).map(([formal]) => list(IGNORE, formal.symbol));
    const types = isProgn(body) ? declaredTypes(body.args[1])?.map(typeDeclaration) : undefined;
    const typed = types?.every((type) => type !== undefined) ? (types as Value[]) : [];
    return [...declare([...ignored, ...typed]), this.term(typed.length > 0 ? body.args[2] : body, iff)];
  }

  private let(lambda: Lambda, args: readonly Term[], iff: boolean): Value {
    const bindings = bindingsOf(lambda, args);
    const pairs = bindings.map((binding) => list(binding[0].symbol, this.term(boundTerm(binding))));
    const forms = this.body(bindings, lambda.body, iff);
    const [head, innerPairs, ...innerForms] = elements(forms[forms.length - 1]);
    const isSequential = head === acl2('LET*') || (head === acl2('LET') && innerPairs instanceof Cons && innerPairs.cdr === NIL);
    if (pairs.length !== 1 || !isSequential) return form('LET', listOf(pairs), ...forms);
    const declarations = [...innerForms.slice(0, -1), ...forms.slice(0, -1)].flatMap((written) => elements(cdr(written)));
    return form('LET*', new Cons(pairs[0], innerPairs), ...declare(declarations), innerForms[innerForms.length - 1]);
  }

  private mvLet(outer: Lambda, args: readonly Term[], iff: boolean): Value | undefined {
    const { fn: inner, args: parts } = outer.body;
    if (!(inner instanceof Lambda)) return undefined;
    const [values, ...more] = bindingsOf(outer, args);
    const bindings = bindingsOf(inner, parts);
    if (!values || more.length > 0 || bindings.length < 2) return undefined;
    const takesApart = bindings.every((binding, index) => {
      const {
        fn,
        args: [position, whole],
      } = boundTerm(binding);
      return fn === MV_NTH && position.kind === 'constant' && position.value === index && whole === values[0];
    });
    if (!takesApart || (occursIn(values[0], inner.body) && !bindings.some(([formal]) => formal === values[0]))) return undefined;
    const names = listOf(bindings.map(([formal]) => formal.symbol));
    return form('MV-LET', names, returningValues(this.term(values[1])), ...this.body(bindings, inner.body, iff));
  }
}

/** The form with `mv` for each `list` that it returns. Like ACL2, this does not look into `cond` or `case`. */
function returningValues(written: Value): Value {
  if (!(written instanceof Cons) || !(written.car instanceof Sym) || !isTrueList(written)) return written;
  const args = elements(written.cdr);
  const inTail = (parts: Value[], from: number): Value[] =>
    parts.map((part, index) => (index < from ? part : returningValues(part)));
  switch (written.car.name) {
    case 'LIST':
      return args.length > 1 ? form('MV', ...args) : written;
    case 'IF':
      return form('IF', ...inTail(args, 1));
    case 'MBE':
      return form('MBE', ...inTail(args, 0));
    case 'LET':
    case 'LET*':
    case 'MV-LET':
    case 'PROG2$':
      return new Cons(written.car, listOf(inTail(args, args.length - 1)));
  }
  return written;
}

export const untranslate = (term: Term, iff: boolean, world: WorldReader): Value => new Untranslator(world).term(term, iff);
