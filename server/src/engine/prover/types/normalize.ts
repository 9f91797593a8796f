/** If-normal form: tests are lifted to the top, hold no `if`, and are dropped where types decide them. */
import { makeIf } from '../../logic/formulas';
import { HIDE, IF } from '../../logic/symbols';
import { call, FALSE, foldedCall, Lambda, ONE, type Term, TRUE, ZERO } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import type { Sym } from '../../logic/values';
import { ALWAYS_OPENED, openCall } from '../expansion';
import { Basis } from '../trail';
import { assume } from './assume';
import type { TypeContext } from './context';
import { type TypeAlist, withType } from './type-alist';
import { hasType, typeSet } from './type-set';

/** The constant that a term of this type must be, or be as good as when only its truth counts. @inline */
export function constantOfType(type: TS.TypeSet, iff: boolean): Term | undefined {
  if (type === TS.T || (iff && !(type & TS.NIL))) return TRUE;
  return type === TS.NIL ? FALSE : type === TS.ZERO ? ZERO : type === TS.ONE ? ONE : undefined;
}

export function normalize(term: Term, iff: boolean, context: TypeContext, typeAlist?: TypeAlist): Term {
  context.effort.tick();
  if (term.kind === 'constant') return iff && term !== FALSE ? TRUE : term;
  if (term.kind === 'variable' || term.fn === HIDE) return byType(term, iff, context, typeAlist);
  if (term.fn === IF) return normalizeIf(term.args, iff, context, typeAlist);
  const { fn } = term;
  const args = term.args.map((arg) => normalize(arg, false, context, typeAlist));
  if (!(fn instanceof Lambda)) return liftTests(fn, args, iff, context, typeAlist);
  return call(Lambda.of(fn.formals, normalize(fn.body, iff, context, typesOfFormals(fn, args, typeAlist, context))), args);
}

/** All that the body of a lambda knows of its surroundings. */
export function typesOfFormals(
  { formals }: Lambda,
  args: readonly Term[],
  typeAlist: TypeAlist,
  context: TypeContext,
): TypeAlist {
  return formals.reduce(
    (known: TypeAlist, formal, i) => withType(formal, typeSet(args[i], typeAlist, context), Basis.NONE, known),
    undefined,
  );
}

/** The arguments are normal already, and are not simplified again under the tests that are lifted out of their neighbours. */
function liftTests(fn: Sym, args: readonly Term[], iff: boolean, context: TypeContext, typeAlist: TypeAlist): Term {
  context.effort.tick();
  const branching = args.findIndex((arg) => arg.fn === IF);
  if (branching < 0) {
    const opened = ALWAYS_OPENED.has(fn) ? openCall(fn, args, context.world) : undefined;
    return opened ? normalize(opened, iff, context, typeAlist) : byType(foldedCall(fn, args), iff, context, typeAlist);
  }
  const [test, then, otherwise] = args[branching].args;
  const taking = (branch: Term, known: TypeAlist): Term => liftTests(fn, args.with(branching, branch), iff, context, known);
  const split = assume(test, typeAlist, context);
  if (split.known !== undefined) return taking(split.known ? then : otherwise, typeAlist);
  return joined(test, taking(then, split.when(true)), taking(otherwise, split.when(false)), iff, context, typeAlist);
}

function byType(term: Term, iff: boolean, context: TypeContext, typeAlist: TypeAlist): Term {
  const mark = context.trail.mark;
  const value = constantOfType(typeSet(term, typeAlist, context), iff);
  if (!value) context.trail.undo(mark);
  return value ?? term;
}

function normalizeIf(
  [rawTest, rawThen, rawElse]: readonly Term[],
  iff: boolean,
  context: TypeContext,
  typeAlist: TypeAlist,
): Term {
  const test = normalize(rawTest, true, context, typeAlist);
  const split = assume(test, typeAlist, context);
  if (split.known !== undefined) return normalize(split.known ? rawThen : rawElse, iff, context, typeAlist);
  if (test.fn === IF) {
    const [inner, first, second] = test.args;
    return normalizeIf([inner, makeIf(first, rawThen, rawElse), makeIf(second, rawThen, rawElse)], iff, context, typeAlist);
  }
  const then = normalize(rawThen, iff, context, split.when(true));
  const otherwise = normalize(rawElse, iff, context, split.when(false));
  return joined(test, then, otherwise, iff, context, typeAlist);
}

function joined(test: Term, then: Term, otherwise: Term, iff: boolean, context: TypeContext, typeAlist: TypeAlist): Term {
  if (then === otherwise) return then;
  const isTest =
    otherwise === FALSE && (then === test || (then === TRUE && (iff || hasType(test, TS.BOOLEAN, typeAlist, context))));
  return isTest ? test : makeIf(test, then, otherwise);
}
