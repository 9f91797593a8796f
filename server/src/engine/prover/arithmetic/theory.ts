/** The small theory in which non-linear arithmetic tidies its terms. */
import { Theory, type Rune } from '../../logic/runes';
import { EQUAL, LESS, NOT } from '../../logic/symbols';
import { call, type Term } from '../../logic/terms';
import { Global } from '../../logic/world';
import type { ArithmeticHost } from './host';
import type { Inequalities } from './pots';

/** Set by `in-arithmetic-theory`. It governs rewriting alone: type reasoning and evaluation follow the current theory. */
export const ARITHMETIC_THEORY = new Global<Theory>('arithmetic-theory', Theory.EMPTY);

const rewrites = ({ ruleClass }: Rune): boolean => ruleClass === 'REWRITE' || ruleClass === 'DEFINITION' || ruleClass === 'META';

const combined = new WeakMap<Theory, { readonly arithmetic: Theory; readonly theory: Theory }>();

function combine(current: Theory, arithmetic: Theory): Theory {
  const known = combined.get(current);
  if (known?.arithmetic === arithmetic) return known.theory;
  const theory = current.filter((rune) => !rewrites(rune)).union(arithmetic.filter(rewrites));
  combined.set(current, { arithmetic, theory });
  // Rewriting in this theory may ask for it again.
  combined.set(theory, { arithmetic, theory });
  return theory;
}

export function rewriteArithmetically(term: Term, known: Inequalities, host: ArithmeticHost): Term {
  const { theory, world } = host.types;
  return host.rewrite(term, known, combine(theory, world.global(ARITHMETIC_THEORY)), host.typeAlist);
}

/** A comparison with both sides rewritten, or any other literal as it is. The reasons go on the trail. */
export function rewriteSides(literal: Term, known: Inequalities, host: ArithmeticHost): Term {
  if (literal.fn === NOT) return call(NOT, [rewriteSides(literal.args[0], known, host)]);
  if (literal.fn !== LESS && literal.fn !== EQUAL) return literal;
  return call(
    literal.fn,
    literal.args.map((side) => rewriteArithmetically(side, known, host)),
  );
}
