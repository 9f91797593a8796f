/** Removing from a term what serves only guards and execution. The result is provably equal. */
import { replace } from '../logic/substitution';
import { CONS, MV_LIST, RETURN_LAST } from '../logic/symbols';
import { call, Lambda, type Fn, type Term } from '../logic/terms';
import { acl2 } from '../logic/values';
import type { WorldReader } from '../logic/world';

const THE_CHECK = acl2('THE-CHECK');
const CONS_WITH_HINT = acl2('CONS-WITH-HINT');

/** Each returns its last argument. */
const HOLDERS = new Set<Fn>([RETURN_LAST, MV_LIST, THE_CHECK]);

function applyLambda({ formals, body: written }: Lambda, args: readonly Term[]): Term {
  const body = withoutHolders(written);
  if (formals.every((formal, index) => formal === args[index])) return body;
  if (body.kind === 'variable') return args[formals.indexOf(body)];
  const isPlainCall = body.kind === 'call' && body.args.length === formals.length && body.args.every((arg, index) => arg === formals[index]);
  return isPlainCall && body !== written ? call(body.fn, args) : call(Lambda.of(formals, body), args);
}

function rebuild(fn: Fn, args: readonly Term[]): Term {
  if (fn instanceof Lambda) return applyLambda(fn, args);
  if (HOLDERS.has(fn)) return args[args.length - 1];
  return fn === CONS_WITH_HINT ? call(CONS, args.slice(0, 2)) : call(fn, args);
}

const withoutHolders = (term: Term): Term => replace(term, () => undefined, rebuild);

export const removeGuardHolders = (term: Term, _world?: WorldReader): Term => withoutHolders(term);
