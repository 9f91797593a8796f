/** The theory functions, for expressions that are really evaluated. `theories.lisp` in the prelude declares them. */
import { currentWorld, defineNative, LIVE_STATE, opaque, payloadOf } from '../../eval';
import { Blocked } from '../../eval/machine';
import { Refusal } from '../../logic/errors';
import { CURRENT_THEORY, FUNCTION, UNIVERSAL_THEORY } from '../../logic/facts';
import { show } from '../../logic/printer';
import { isReservedName } from '../../logic/reserved-names';
import { Theory } from '../../logic/runes';
import { acl2, keyword, list, listOf, NIL, Sym, truth, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { abbreviatedRuneOf, runeOf, runesNamed, theoryOfList } from './designators';
import { dereferenceAlias, THEORIES_AT } from './facts';
import { COMBINATIONS, LOOKUPS } from './functions';
import { rulesOfRune } from './rule-records';

/** A native whose last argument is a world. On any other object it has no value. */
function onWorld(name: string, routine: (args: Value[], world: WorldReader) => Value): void {
  defineNative(name, (...args) => {
    const world = payloadOf(args[args.length - 1]) as WorldReader | undefined;
    if (typeof world?.global !== 'function') throw new Blocked(acl2(name));
    return routine(args, world);
  });
}

/** Runes are numbered as they are made, so this is roughly newest first, as in ACL2. */
const theoryToValue = (theory: Theory): Value =>
  listOf(
    theory
      .runes()
      .reverse()
      .map((rune) => rune.toValue()),
  );

for (const [name, lookUp] of LOOKUPS) onWorld(`${name}-FN`, ([written], world) => theoryToValue(lookUp(written, world)));

for (const [name, combine] of COMBINATIONS) {
  const removing = name === 'SET-DIFFERENCE-THEORIES';
  onWorld(`${name}-FN`, ([left, right], world) =>
    theoryToValue(combine(theoryOfList(left, world), theoryOfList(right, world, removing))),
  );
}

onWorld('LOGICAL-NAMEP', ([name], world) =>
  truth(
    name === keyword('HERE') ||
      (name instanceof Sym ? world.get(THEORIES_AT, name) !== undefined || isReservedName(name) : typeof name === 'string'),
  ),
);

onWorld('RUNEP', ([written], world) => runeOf(written, world)?.index ?? NIL);

onWorld('ENABLED-RUNEP', ([written, enabled], world) => {
  const [theory, rune] = [payloadOf(enabled), runeOf(written, world)];
  if (!(theory instanceof Theory)) throw new Blocked(acl2('ENABLED-RUNEP'));
  return truth(!rune || theory.has(rune));
});

defineNative('ENS', (state) => {
  if (state !== LIVE_STATE) throw new Blocked(acl2('ENS'));
  return opaque(currentWorld().global(CURRENT_THEORY));
});

onWorld('DISABLEDP-FN', ([written, enabled], world) => {
  const theory = payloadOf(enabled);
  if (!(theory instanceof Theory)) throw new Blocked(acl2('DISABLEDP-FN'));
  const runes =
    written instanceof Sym
      ? runesNamed(dereferenceAlias(written, world), world)
      : [abbreviatedRuneOf(written, world) ?? []].flat();
  if (runes.length === 0) throw new Refusal(`disabledp takes a rune or the name of a rule, and ${show(written)} is neither.`);
  const disabled = runes.filter((rune) => !theory.has(rune));
  return written instanceof Sym ? list(...disabled.map((rune) => rune.toValue())) : truth(disabled.length > 0);
});

onWorld('FIND-RULES-OF-RUNE', ([written], world) => {
  const rune = runeOf(written, world);
  if (!rune) throw new Refusal(`find-rules-of-rune takes a rune, and ${show(written)} is not one.`);
  const hasTriggers = ['META', 'LINEAR', 'FORWARD-CHAINING'].includes(rune.ruleClass);
  const functions = hasTriggers
    ? world
        .global(UNIVERSAL_THEORY)
        .runes()
        .map(({ name }) => name)
        .filter((name) => world.get(FUNCTION, name))
    : [];
  return listOf(rulesOfRune(rune, world, functions));
});
