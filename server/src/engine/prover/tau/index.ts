/** The tau system. */
import type { Effort } from '../../logic/effort';
import type { Clause, Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import type { TypeContext } from '../types/context';

export function tauProves(_clause: Clause, _context: TypeContext): boolean {
  return false;
}

export function learnDefinition(_name: Sym, world: World, _effort: Effort): World {
  return world;
}

export function learnTheorem(_name: Sym, _formula: Term, world: World, _effort: Effort, _explicit: boolean): World {
  return world;
}
