/** The theory functions that look a name up. */
import { Refusal, Unsupported } from '../../logic/errors';
import { CURRENT_THEORY, UNIVERSAL_THEORY } from '../../logic/facts';
import { isReservedName } from '../../logic/reserved-names';
import type { Theory } from '../../logic/runes';
import { keyword, Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { requireIfElsewhere } from './designators';
import { NAMED_THEORY, THEORIES_AT } from './facts';
import { show } from '../../logic/printer';

const HERE = keyword('HERE');

function theoryAt(name: Value, which: 'current' | 'universal', world: WorldReader): Theory {
  if (name === HERE) return world.global(which === 'current' ? CURRENT_THEORY : UNIVERSAL_THEORY);
  const theories = name instanceof Sym ? world.get(THEORIES_AT, name) : undefined;
  if (theories) return theories[which];
  if (typeof name === 'string' || (name instanceof Sym && isReservedName(name))) {
    throw new Unsupported(`The builtin prover does not keep the theory as it was at ${show(name)}.`);
  }
  requireIfElsewhere(name, world);
  throw new Refusal(`No event is named ${show(name)}, so there is no theory as of that name.`);
}

function namedTheory(name: Value, world: WorldReader): Theory {
  const theory = name instanceof Sym ? world.get(NAMED_THEORY, name) : undefined;
  if (theory) return theory;
  requireIfElsewhere(name, world);
  throw new Refusal(`No deftheory is named ${show(name)}.`);
}

const ofClass = (ruleClass: string) => (name: Value, world: WorldReader) =>
  theoryAt(name, 'universal', world).filter((rune) => rune.ruleClass === ruleClass);

/** By the name of the macro that users write. */
export const LOOKUPS: ReadonlyMap<string, (name: Value, world: WorldReader) => Theory> = new Map([
  ['THEORY', namedTheory],
  ['CURRENT-THEORY', (name, world) => theoryAt(name, 'current', world)],
  ['UNIVERSAL-THEORY', (name, world) => theoryAt(name, 'universal', world)],
  ['FUNCTION-THEORY', ofClass('DEFINITION')],
  ['EXECUTABLE-COUNTERPART-THEORY', ofClass('EXECUTABLE-COUNTERPART')],
]);

export const COMBINATIONS: ReadonlyMap<string, (left: Theory, right: Theory) => Theory> = new Map([
  ['UNION-THEORIES', (left: Theory, right: Theory) => left.union(right)],
  ['INTERSECTION-THEORIES', (left, right) => left.intersection(right)],
  ['SET-DIFFERENCE-THEORIES', (left, right) => left.difference(right)],
]);
