/** Permutative rules apply only when they move smaller terms to the front. */
import { TABLE } from '../../logic/facts';
import type { LoopStopper } from '../../logic/rules';
import { lookUp, type Bindings } from '../../logic/substitution';
import { compareTerms } from '../../logic/term-order';
import type { Term } from '../../logic/terms';
import { acl2, car, cdr, elements, NIL, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';

const INVISIBLE_FUNCTIONS = acl2('INVISIBLE-FNS-TABLE');

/** The unary functions that every one of `outer` sees through. */
function invisibleUnder(outer: readonly Sym[], world: WorldReader): Value[] {
  const table = elements(world.get(TABLE, INVISIBLE_FUNCTIONS) ?? NIL);
  const lists = outer.map((fn) => elements(cdr(table.find((entry) => car(entry) === fn) ?? NIL)));
  return (lists[0] ?? []).filter((fn) => lists.every((list) => list.includes(fn)));
}

function visiblePart(term: Term, invisible: readonly Value[]): Term {
  return term.fn instanceof Sym && term.args.length === 1 && invisible.includes(term.fn)
    ? visiblePart(term.args[0], invisible)
    : term;
}

export function movesForward(stoppers: readonly LoopStopper[], bindings: Bindings, world: WorldReader): boolean {
  for (const stopper of stoppers) {
    const first = lookUp(stopper.first, bindings) ?? stopper.first;
    const second = lookUp(stopper.second, bindings) ?? stopper.second;
    if (first === second) continue;
    const invisible = first.args.length === 1 || second.args.length === 1 ? invisibleUnder(stopper.invisibleUnder, world) : [];
    return (compareTerms(visiblePart(second, invisible), visiblePart(first, invisible)) || compareTerms(second, first)) < 0;
  }
  return false;
}
