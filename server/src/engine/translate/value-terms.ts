/** From the objects that metafunctions, hints and clause processors return, back to terms. */
import { FUNCTION } from '../logic/facts';
import { quotedPart } from '../logic/printer';
import { LAMBDA, QUOTE } from '../logic/symbols';
import { variablesOf } from '../logic/term-queries';
import { call, constant, Lambda, variable, type Term } from '../logic/terms';
import { Cons, elements, isTrueList, Sym, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { whyNotVariable } from './variables';

/** `undefined` unless the value is a well-formed translated term. With `logicOnly`, its functions must be in `:logic` mode too. */
export function valueToTerm(value: Value, world: WorldReader, logicOnly: boolean = false): Term | undefined {
  const done = new Map<Cons, Term | undefined>();

  const toTerm = (part: Value): Term | undefined => {
    if (!(part instanceof Cons)) return whyNotVariable(part) ? undefined : variable(part as Sym);
    if (part.car === QUOTE) {
      const quoted = quotedPart(part);
      return quoted === undefined ? undefined : constant(quoted);
    }
    if (!done.has(part)) done.set(part, toCall(part));
    return done.get(part);
  };

  const toTerms = (parts: Value): Term[] | undefined => {
    const terms = elements(parts).map(toTerm);
    return isTrueList(parts) && terms.every((term) => term !== undefined) ? terms : undefined;
  };

  const toLambda = (head: Value): Lambda | undefined => {
    const parts = elements(head);
    if (parts.length !== 3 || parts[0] !== LAMBDA || !isTrueList(head)) return undefined;
    const [formals, body] = [toTerms(parts[1]), toTerm(parts[2])];
    if (!body || !formals?.every((formal) => formal.kind === 'variable') || new Set(formals).size < formals.length)
      return undefined;
    return variablesOf(body).every((free) => formals.includes(free)) ? Lambda.of(formals, body) : undefined;
  };

  const toCall = ({ car: head, cdr: rest }: Cons): Term | undefined => {
    const args = toTerms(rest);
    if (!args) return undefined;
    if (head instanceof Sym) {
      const facts = world.get(FUNCTION, head);
      return facts?.formals.length === args.length && !(logicOnly && facts.mode === 'program') ? call(head, args) : undefined;
    }
    const lambda = toLambda(head);
    return lambda?.formals.length === args.length ? call(lambda, args) : undefined;
  };

  return toTerm(value);
}
