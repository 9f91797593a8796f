/** Opening definitions without heuristics. */
import { BODY, type Body } from '../logic/rules';
import { bindAll, type Bindings, lookUp, pairsOf, replace, substitute } from '../logic/substitution';
import { EQUAL, HIDE, NOT } from '../logic/symbols';
import { variablesOf } from '../logic/term-queries';
import { bitsOf, call, type Call, constant, foldedCall, isLambda, Lambda, sameTerms, type Term } from '../logic/terms';
import { acl2, type Sym } from '../logic/values';
import type { WorldReader } from '../logic/world';

/** Functions so basic that the prover opens them even when they are disabled. */
export const ALWAYS_OPENED: ReadonlySet<Sym> = new Set(
  (
    'NOT IMPLIES EQ ATOM EQL = /= NULL ENDP ZEROP SYNP PLUSP MINUSP LISTP RETURN-LAST MV-LIST CONS-WITH-HINT THE-CHECK ' +
    'WORMHOLE-EVAL FORCE CASE-SPLIT DOUBLE-REWRITE'
  )
    .split(' ')
    .map(acl2),
);

export const ALWAYS_OPENED_BUT_NOT: ReadonlySet<Sym> = new Set([...ALWAYS_OPENED].filter((fn) => fn !== NOT));

/** Its normalized body, if that is equal to every call. */
export function plainBodyOf(fn: Sym, world: WorldReader): Body | undefined {
  const body = world.get(BODY, fn);
  return body && !body.hypothesis && body.equivalence === EQUAL ? body : undefined;
}

export const bodyOn = ({ formals, term }: Body, args: readonly Term[]): Term => substitute(term, bindAll(formals, args));

export function openCall(fn: Sym, args: readonly Term[], world: WorldReader): Term | undefined {
  const body = plainBodyOf(fn, world);
  return body && bodyOn(body, args);
}

const bitsOfSets = new WeakMap<ReadonlySet<Sym>, number>();

/** Opens every call of these non-recursive functions outside `hide`. */
export function expandFunctions(term: Term, wanted: ReadonlySet<Sym>, world: WorldReader): Term {
  const bits = bitsOfSets.get(wanted) ?? bitsOfSets.set(wanted, bitsOf(wanted)).get(wanted)!;
  if ((term.symbols & bits) === 0 && !term.evaluable) return term;
  return replace(
    term,
    (part) => (part.fn === HIDE || ((part.symbols & bits) === 0 && !part.evaluable) ? part : undefined),
    (fn, args) =>
      isLambda(fn)
        ? call(Lambda.of(fn.formals, expandFunctions(fn.body, wanted, world)), args)
        : (wanted.has(fn) && openCall(fn, args, world)) || foldedCall(fn, args),
  );
}

/** The instance of a call of `hide`. As in ACL2, what is hidden stays as it was written, and a `let` around it has the bindings. */
export function hiddenInstance(term: Call, bindings: Bindings): Term {
  const [hidden] = term.args;
  const variables = variablesOf(hidden);
  const bound = pairsOf(bindings).flatMap(([variable]) => (variables.includes(variable) ? [variable] : []));
  const formals = [...new Set([...bound, ...variables])];
  const actuals = formals.map((formal) => lookUp(formal, bindings) ?? formal);
  return sameTerms(formals, actuals) ? term : call(HIDE, [call(Lambda.of(formals, hidden), actuals)]);
}

/** A term that could not be opened or evaluated, marked so that nothing tries again. */
export const hiddenWithComment = (term: Term, why: string): Term => call(HIDE, [call(acl2('COMMENT'), [constant(why), term])]);
