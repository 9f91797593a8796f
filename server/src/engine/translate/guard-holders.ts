/** Removing from a term what serves only guards and execution. The result is provably equal. */
import { betaReduce, replace } from '../logic/substitution';
import { CONS, HIDE, MV_LIST, RETURN_LAST } from '../logic/symbols';
import { bitsOf, call, constant, foldedCall, Lambda, sameTerms, type Fn, type Term } from '../logic/terms';
import { acl2 } from '../logic/values';
import type { WorldReader } from '../logic/world';

const CONS_WITH_HINT = acl2('CONS-WITH-HINT');
const MBE = constant(acl2('MBE1-RAW'));

/** Each returns its last argument. */
const HOLDERS = new Set<Fn>([RETURN_LAST, MV_LIST, acl2('THE-CHECK')]);
const HOLDER_BITS = bitsOf([...HOLDERS, CONS_WITH_HINT]);

/** A lambda around an `mbe`, as `member` and its kin write, is opened. What is hidden stays as it is. */
function handleWhole(term: Term): Term | undefined {
  const { fn, args } = term;
  if (fn === HIDE || (!term.evaluable && (term.symbols & HOLDER_BITS) === 0)) return term;
  if (!(fn instanceof Lambda) || fn.body.fn !== RETURN_LAST || fn.body.args[0] !== MBE) return undefined;
  return betaReduce(Lambda.of(fn.formals, withoutHolders(fn.body)), args.map(withoutHolders));
}

function rebuild(fn: Fn, args: readonly Term[]): Term {
  if (HOLDERS.has(fn)) return args[args.length - 1];
  if (!(fn instanceof Lambda)) return fn === CONS_WITH_HINT ? foldedCall(CONS, args.slice(0, 2)) : foldedCall(fn, args);
  const body = withoutHolders(fn.body);
  if (sameTerms(fn.formals, args)) return body;
  return args.length === 1 && body === fn.formals[0] ? args[0] : call(Lambda.of(fn.formals, body), args);
}

const withoutHolders = (term: Term): Term => replace(term, handleWhole, rebuild);

export const removeGuardHolders = (term: Term, _world?: WorldReader): Term => withoutHolders(term);
