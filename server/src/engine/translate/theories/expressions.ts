/**
 * Theory expressions.
 *
 * In ACL2 a theory is a list that a term evaluates to. Nearly every such term is a nest of the theory macros, and those
 * are worked out here on bit sets. Any other part is really evaluated, with the theory functions giving lists.
 */
import type { Effort } from '../../logic/effort';
import { Refusal } from '../../logic/errors';
import { CURRENT_THEORY } from '../../logic/facts';
import { quotedPart } from '../../logic/printer';
import type { Theory } from '../../logic/runes';
import { acl2, Cons, elements, isKeyword, isTrueList, NIL, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { isMacro, macroexpand1 } from '../macros';
import { theoryOfList } from './designators';
import { COMBINATIONS, LOOKUPS } from './functions';
import { evaluateWithWorld } from './user-code';

function valueOf(form: Value, world: WorldReader, effort: Effort): Value {
  if (form === NIL || isKeyword(form)) return form;
  return quotedPart(form) ?? evaluateWithWorld(form, 'A theory expression', world, effort);
}

/** The lists are enabled and disabled in turn. */
function switched(lists: readonly Value[], world: WorldReader): Theory {
  return lists.reduce((theory, names, i) => {
    const enabling = i % 2 === 0;
    const chosen = theoryOfList(names, world, !enabling);
    return enabling ? theory.union(chosen) : theory.difference(chosen);
  }, world.global(CURRENT_THEORY));
}

function ofTheoryMacro(form: Cons, world: WorldReader, effort: Effort): Theory | undefined {
  if (!(form.car instanceof Sym) || form.car !== acl2(form.car.name) || !isTrueList(form)) return undefined;
  const { name } = form.car;
  const args = elements(form.cdr);
  if (name === 'ENABLE') return switched([form.cdr], world);
  if (name === 'DISABLE') return switched([NIL, form.cdr], world);
  if (name === 'E/D') return switched(args, world);
  const lookUp = LOOKUPS.get(name);
  if (lookUp && args.length === 1) return lookUp(valueOf(args[0], world, effort), world);
  const combine = COMBINATIONS.get(name);
  if (!combine || args.length !== 2) return undefined;
  return combine(theoryOf(args[0], false, world, effort), theoryOf(args[1], name === 'SET-DIFFERENCE-THEORIES', world, effort));
}

function theoryOf(expression: Value, removing: boolean, world: WorldReader, effort: Effort): Theory {
  try {
    let form = expression;
    while (form instanceof Cons) {
      const theory = ofTheoryMacro(form, world, effort);
      if (theory) return theory;
      if (!(form.car instanceof Sym && isMacro(form.car, world))) break;
      form = macroexpand1(form, world, effort);
    }
    return theoryOfList(valueOf(form, world, effort), world, removing);
  } catch (error) {
    if (error instanceof Refusal && expression instanceof Cons) error.culprits.push({ list: expression });
    throw error;
  }
}

export const evaluateTheory = (expression: Value, world: WorldReader, effort: Effort): Theory =>
  theoryOf(expression, false, world, effort);
