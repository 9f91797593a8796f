/**
 * What a world may lack because an event was not judged.
 *
 * ACL2 may have admitted that event, so a later failure proves nothing if the event could have prevented it.
 * Such a failure is reported as unsupported. Successes stand: they rest only on what was admitted.
 */
import { show } from '../logic/printer';
import { SKIPPED_DEFINITION, SKIPPED_EVENT, withSkippedEvent } from '../logic/unknown-names';
import { acl2, car, cdr, Cons, elements, keyword, NIL, Sym, type Value } from '../logic/values';
import { Global, type World, type WorldReader } from '../logic/world';
import { DEFAULTS_TABLE } from './defaults';

/** Describes the first skipped event that would have added, enabled or disabled rules. */
const SKIPPED_RULES = new Global<string | undefined>('skipped-rules', undefined);

export const heads = (names: string): ReadonlySet<Value> => new Set(names.split(' ').map(acl2));

const HARMLESS = heads('THM ASSERT-EVENT VALUE-TRIPLE MEMOIZE UNMEMOIZE CERTIFY-BOOK MUST-FAIL MUST-SUCCEED MUST-SUCCEED*');
const THEOREMS = heads('DEFTHM DEFTHMD DEFAXIOM');
const DEFINITIONS = heads(
  'DEFUN DEFUND DEFN DEFND DEFUN-NX DEFUND-NX DEFEXEC DEFMACRO DEFABBREV DEFCONST DEFTHEORY DEFTHEORY-STATIC DEFLABEL VERIFY-GUARDS VERIFY-TERMINATION',
);
const RULE_CHANGES = heads('IN-THEORY DEFEQUIV DEFCONG DEFREFINEMENT');
const WRAPPERS = heads('LOCAL MUTUAL-RECURSION');
/** Their last argument is the event. */
const LIMITERS = heads('WITH-OUTPUT WITH-PROVER-STEP-LIMIT WITH-PROVER-TIME-LIMIT SKIP-PROOFS');

const unwrapped = (event: Value): Value => (LIMITERS.has(car(event)) ? unwrapped(elements(cdr(event)).at(-1) ?? NIL) : event);

const TABLE = acl2('TABLE');
const PROVER_TABLES = heads('DEFAULT-HINTS-TABLE CUSTOM-KEYWORDS-TABLE INVISIBLE-FNS-TABLE');

const withSkippedRules = (cause: string, world: World): World =>
  world.global(SKIPPED_RULES) ? world : world.setGlobal(SKIPPED_RULES, cause);

function makesNoRule(theorem: Value): boolean {
  const parts = elements(theorem);
  const at = parts.indexOf(keyword('RULE-CLASSES'));
  return at > 0 && parts[at + 1] === NIL;
}

/** Such as `(DEFTHM FOO ...)`. */
export function describeEvent(written: Value): string {
  const event = unwrapped(written);
  if (!(event instanceof Cons)) return 'a form';
  const [head, first] = [event.car, car(event.cdr)];
  if (head === acl2('LOCAL')) return describeEvent(first);
  return `(${show(head)}${first instanceof Cons || first === NIL ? '' : ` ${show(first)}`} ...)`;
}

/** The world that goes on without `event`. `cause` describes the event to the user. */
export function withoutEvent(written: Value, cause: string, world: World): World {
  const event = unwrapped(written);
  const [head, name] = [car(event), car(cdr(event))];
  if (HARMLESS.has(head)) return world;
  if (WRAPPERS.has(head)) return elements(cdr(event)).reduce((rest: World, inner) => withoutEvent(inner, cause, rest), world);
  if (head === TABLE && name instanceof Sym && name !== DEFAULTS_TABLE) {
    return withSkippedEvent(PROVER_TABLES.has(name) ? withSkippedRules(cause, world) : world, cause, [name]);
  }
  if (RULE_CHANGES.has(head)) return withSkippedRules(cause, world);
  if (!(name instanceof Sym) || !(DEFINITIONS.has(head) || THEOREMS.has(head))) return withSkippedEvent(world, cause);
  return withSkippedEvent(DEFINITIONS.has(head) || makesNoRule(event) ? world : withSkippedRules(cause, world), cause, [name]);
}

/** Whether skipping the event leaves the settings that later definitions depend on as ACL2 would have them. */
export function keepsSettings(written: Value): boolean {
  const event = unwrapped(written);
  if (car(event) === TABLE) return car(cdr(event)) !== DEFAULTS_TABLE;
  return [HARMLESS, THEOREMS, DEFINITIONS, RULE_CHANGES, WRAPPERS, heads('ENCAPSULATE INCLUDE-BOOK')].some((kind) =>
    kind.has(car(event)),
  );
}

function skippedIn(value: Value, world: WorldReader): string | undefined {
  let rest = value;
  for (; rest instanceof Cons; rest = rest.cdr) {
    const cause = skippedIn(rest.car, world);
    if (cause) return cause;
  }
  return rest instanceof Sym ? world.get(SKIPPED_DEFINITION, rest) : undefined;
}

/** Whether more than definitions may be missing. */
export const mayLackRules = (world: WorldReader): boolean => !!(world.global(SKIPPED_EVENT) ?? world.global(SKIPPED_RULES));

/** The skipped event that may explain why `event`, or its proof, failed. */
export function excuseFor(event: Value, inProof: boolean, world: WorldReader): string | undefined {
  return skippedIn(event, world) ?? world.global(SKIPPED_EVENT) ?? (inProof ? world.global(SKIPPED_RULES) : undefined);
}
