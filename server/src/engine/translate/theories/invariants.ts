/** Conditions that every theory must meet. As in ACL2, they are a table of `((term . must-hold) form)`. */
import { opaque } from '../../eval';
import type { Effort } from '../../logic/effort';
import { Refusal } from '../../logic/errors';
import { CURRENT_THEORY, TABLE } from '../../logic/facts';
import { show } from '../../logic/printer';
import type { Theory } from '../../logic/runes';
import { variablesOf } from '../../logic/term-queries';
import { termToValue } from '../../logic/term-values';
import { acl2, car, cdr, Cons, elements, equal, isTrueList, keyword, list, listOf, NIL, T, type Value } from '../../logic/values';
import type { World, WorldReader } from '../../logic/world';
import { valueToTerm } from '../value-terms';
import { runUserCode, translateUserCode, type UserCode } from './user-code';

const INVARIANTS = acl2('THEORY-INVARIANT-TABLE');
const ROLE = 'A theory invariant';

const entriesOf = (world: WorldReader): Value[] => elements(world.get(TABLE, INVARIANTS) ?? NIL);

const translated = new WeakMap<Cons, UserCode>();

function codeOf(check: Cons, world: WorldReader): UserCode | undefined {
  const term = check.cdr === NIL || translated.has(check) ? undefined : valueToTerm(check.car, world);
  if (term) translated.set(check, { role: ROLE, term, variables: variablesOf(term), errorTriple: false });
  return translated.get(check);
}

export function checkTheoryInvariants(theory: Theory, world: WorldReader, effort: Effort): void {
  for (const entry of entriesOf(world)) {
    const [check, form] = elements(cdr(entry));
    const code = check instanceof Cons ? codeOf(check, world) : undefined;
    if (code && runUserCode(code, { ENS: () => opaque(theory) }, world, effort) === NIL) {
      throw new Refusal(`The theory violates the invariant ${show(form ?? car(entry))}.`);
    }
  }
}

/** `args` are those of a `theory-invariant` form. */
export function addTheoryInvariant(args: Value, world: World, effort: Effort): World {
  const [form, ...rest] = elements(args);
  const entries = entriesOf(world);
  const options = new Map<Value, Value>([
    [keyword('KEY'), entries.length + 1],
    [keyword('ERROR'), T],
  ]);
  if (
    form === undefined ||
    !isTrueList(args) ||
    rest.length % 2 === 1 ||
    rest.some((key, i) => i % 2 === 0 && !options.has(key))
  ) {
    throw new Refusal('theory-invariant takes a term, and then :key and :error if anything.');
  }
  for (let i = 0; i < rest.length; i += 2)
    if (rest[i + 1] !== NIL || rest[i] !== keyword('KEY')) options.set(rest[i], rest[i + 1]);
  const [key, mustHold] = options.values();
  const { term, errorTriple } = translateUserCode(form, ['ENS', 'STATE'], ROLE, world, effort);
  if (errorTriple) throw new Refusal(`${ROLE} must return one ordinary value.`);
  const entry = new Cons(key, list(new Cons(termToValue(term), mustHold), form));
  const grown = world.put(TABLE, INVARIANTS, listOf([entry, ...entries.filter((other) => !equal(car(other), key))]));
  checkTheoryInvariants(world.global(CURRENT_THEORY), grown, effort);
  return grown;
}
