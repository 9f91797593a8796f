import { ELIMINATION_RULES, type EliminationRule } from '../../logic/rules';
import type { Term } from '../../logic/terms';
import { Sym } from '../../logic/values';
import type { TypeContext } from '../types/context';

/** The enabled rule that makes the term's function a destructor, if there is one. */
export const eliminationRuleFor = ({ fn }: Term, { world, theory }: TypeContext): EliminationRule | undefined =>
  fn instanceof Sym ? world.get(ELIMINATION_RULES, fn).find(({ rune }) => theory.has(rune)) : undefined;
