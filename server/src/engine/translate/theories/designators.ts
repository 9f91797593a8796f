/** From the names that users write to sets of runes. */
import { Refusal, Unsupported } from '../../logic/errors';
import { CONSTANT, FUNCTION, RUNES, THEOREM } from '../../logic/facts';
import { show } from '../../logic/printer';
import { isReservedName } from '../../logic/reserved-names';
import { counterpartRune, definitionRune, inductionRune, Rune, Theory } from '../../logic/runes';
import { unknownName } from '../../logic/unknown-names';
import { Cons, isKeyword, isTrueList, NIL, Sym, T, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { isMacro } from '../macros';
import { dereferenceAlias, NAMED_THEORY } from './facts';

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['D', 'DEFINITION'],
  ['E', 'EXECUTABLE-COUNTERPART'],
  ['I', 'INDUCTION'],
  ['R', 'REWRITE'],
  ['T', 'TYPE-PRESCRIPTION'],
]);

interface RuneShape {
  readonly ruleClass: string;
  readonly name: Sym;
  readonly number: number | undefined;
}

function shapeOf(value: Value): RuneShape | undefined {
  if (!(value instanceof Cons) || !isKeyword(value.car) || !(value.cdr instanceof Cons)) return undefined;
  const { car: name, cdr: number } = value.cdr;
  if (!(name instanceof Sym) || (number !== NIL && typeof number !== 'number')) return undefined;
  return { ruleClass: (value.car as Sym).name, name, number: number === NIL ? undefined : (number as number) };
}

function find({ ruleClass, name, number }: RuneShape, world: WorldReader): Rune | undefined {
  return runesNamed(name, world).find((rune) => rune.ruleClass === ruleClass && rune.number === number);
}

export const runesNamed = (name: Sym, world: WorldReader): Rune[] => world.get(RUNES, name).map(({ rune }) => rune);

/** The rune that `value` is, written in full, if it names a rule. */
export function runeOf(value: Value, world: WorldReader): Rune | undefined {
  const shape = shapeOf(value);
  return shape && find(shape, world);
}

/** As `runeOf`, and also for `(:d append)` and the like. */
export function abbreviatedRuneOf(value: Value, world: WorldReader): Rune | undefined {
  const shape = shapeOf(value);
  const ruleClass = shape && ABBREVIATIONS.get(shape.ruleClass);
  return shape && find(ruleClass ? { ...shape, ruleClass, name: dereferenceAlias(shape.name, world) } : shape, world);
}

function runesOfName(written: Sym, world: WorldReader): readonly Rune[] | undefined {
  const name = dereferenceAlias(written, world);
  const runes = runesNamed(name, world);
  if (runes.length === 0) return world.get(NAMED_THEORY, name)?.runes();
  if (!world.get(FUNCTION, name)) return runes;
  return runes.filter((rune) => rune === definitionRune(name) || rune === inductionRune(name));
}

/** The runes that one element of a theory stands for, or `undefined` if it is no designator. */
export function designatedRunes(designator: Value, world: WorldReader): readonly Rune[] | undefined {
  if (designator instanceof Sym) return runesOfName(designator, world);
  if (designator instanceof Cons && designator.cdr === NIL && designator.car instanceof Sym) {
    const rune = counterpartRune(dereferenceAlias(designator.car, world));
    return runesNamed(rune.name, world).includes(rune) ? [rune] : undefined;
  }
  const rune = abbreviatedRuneOf(designator, world);
  return rune && [rune];
}

function nameIn(designator: Value): Value {
  return shapeOf(designator)?.name ?? (designator instanceof Cons && designator.cdr === NIL ? designator.car : designator);
}

function isUndefined(name: Value, world: WorldReader): name is Sym {
  if (!(name instanceof Sym) || name.packageName === 'KEYWORD' || name === NIL || name === T || isMacro(name, world))
    return false;
  return (
    [FUNCTION, THEOREM, NAMED_THEORY, CONSTANT].every((fact) => !world.get<unknown>(fact, name)) &&
    runesNamed(name, world).length === 0
  );
}

/** Call before refusing a name: if it means nothing here but might in ACL2, the builtin prover cannot judge. */
export function requireIfElsewhere(name: Value, world: WorldReader): void {
  const error = isUndefined(name, world) ? unknownName(name, '', world) : undefined;
  if (error instanceof Unsupported) throw error;
}

function whyNoRules(designator: Value, world: WorldReader): string {
  const name = nameIn(designator);
  if (!(name instanceof Sym)) return 'It is neither a name nor a rune.';
  const runes = runesNamed(dereferenceAlias(name, world), world);
  if (runes.length > 0) return `The rules of that name are ${runes.map((rune) => show(rune.toValue())).join(', ')}.`;
  if (world.get(THEOREM, name)) return 'That theorem has no rule classes.';
  const mode = world.get(FUNCTION, name)?.mode;
  if (mode) return mode === 'program' ? 'That function is in :program mode.' : 'That function has no definition.';
  return 'No function, theorem or theory has that name.';
}

/** When `removing`, built-in rules that the builtin prover lacks are passed over: taking them away changes nothing. */
export function theoryOfList(designators: Value, world: WorldReader, removing = false): Theory {
  if (!isTrueList(designators)) throw new Refusal(`A theory is a list of rule names, and ${show(designators)} is not a list.`);
  const runes: Rune[] = [];
  for (let cell = designators; cell instanceof Cons; cell = cell.cdr) {
    const found = designatedRunes(cell.car, world);
    if (found) for (const rune of found) runes.push(rune);
    else {
      const name = nameIn(cell.car);
      if (removing && isUndefined(name, world) && isReservedName(name)) continue;
      requireIfElsewhere(name instanceof Sym ? dereferenceAlias(name, world) : name, world);
      throw new Refusal(`${show(cell.car)} names no rule. ${whyNoRules(cell.car, world)}`, { cell });
    }
  }
  return Theory.of(runes);
}
