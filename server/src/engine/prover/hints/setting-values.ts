/** The values of the keywords that a goal's descendants inherit. */
import { WATERFALL_PROCESSES } from '../../../../../shared/src/hint-keywords';
import type { ProcessName } from '../../../../../shared/src/results';
import { isInteger } from '../../logic/numbers';
import { show } from '../../logic/printer';
import type { Rune } from '../../logic/runes';
import type { Bindings } from '../../logic/substitution';
import { LAMBDA } from '../../logic/symbols';
import { Lambda, type Fn } from '../../logic/terms';
import { car, cdr, Cons, elements, isKeyword, isTrueList, keyword, list, NIL, Sym, T, type Value } from '../../logic/values';
import { checkTheoryInvariants, evaluateTheory, requireIfElsewhere, runeOf, runesNamed } from '../../translate/theories';
import { evaluateWithWorld } from '../../translate/theories/user-code';
import { readExpand } from './expand';
import { badValue, mapElements, within } from './faults';
import { functionNamed, logicTerm, readSubstitution, type HintScope } from './scope';
import type { HintSettings } from './settings';

function readTheory(written: Value, { world, effort }: HintScope): HintSettings {
  const theory = evaluateTheory(written, world, effort);
  checkTheoryInvariants(theory, world, effort);
  return { theory };
}

function readHandsOff(written: Value, scope: HintScope): HintSettings {
  const read = (fn: Value): Fn => {
    if (car(fn) !== LAMBDA) {
      functionNamed(fn, scope.world);
      return fn as Sym;
    }
    const applied = logicTerm(new Cons(fn, car(cdr(fn))), scope);
    if (!(applied.fn instanceof Lambda)) throw badValue(`${show(fn)} is not a lambda expression.`);
    return applied.fn;
  };
  const isSingle = written instanceof Cons ? written.car === LAMBDA : written !== NIL;
  return { handsOff: isSingle ? [read(written)] : mapElements(written, 'a list of functions', read) };
}

function restrictableRunes(written: Value, { world }: HintScope): Rune[] {
  const named = written instanceof Sym ? runesNamed(written, world) : [runeOf(written, world) ?? []].flat();
  const runes = named.filter(({ ruleClass }) => ruleClass === 'REWRITE' || ruleClass === 'DEFINITION');
  if (runes.length > 0) return runes;
  requireIfElsewhere(written, world);
  throw badValue(`${show(written)} names no rewrite or definition rule.`);
}

function readRestrict(written: Value, scope: HintScope): HintSettings {
  const restrict = new Map<Rune, readonly Bindings[]>();
  mapElements(written, 'a list of entries (rule substitution ...)', (entry) => {
    if (!(entry instanceof Cons) || entry.cdr === NIL)
      throw badValue(`${show(entry)} should have the form (rule substitution ...).`);
    const runes = within(entry, (name) => restrictableRunes(name, scope));
    const substitutions = mapElements(entry.cdr, 'a list of substitutions', (pairs) => readSubstitution(pairs, scope));
    for (const rune of runes) if (!restrict.has(rune)) restrict.set(rune, substitutions);
  });
  return { restrict };
}

function readDoNot(written: Value, { world, effort }: HintScope): HintSettings {
  const isName = written instanceof Sym && written !== NIL && !written.name.startsWith('*');
  const names = isName ? list(written) : evaluateWithWorld(written, 'The value of :do-not', world, effort);
  const doNot = mapElements(names, 'a list of processes', (name) => {
    const process = name instanceof Sym ? name.name.toLowerCase() : '';
    if (WATERFALL_PROCESSES.includes(process)) return process as ProcessName;
    const advice = process === 'induct' ? 'Use :do-not-induct t.' : `The processes are ${WATERFALL_PROCESSES.join(', ')}.`;
    throw badValue(`${show(name)} is not a process that :do-not turns off. ${advice}`);
  });
  return { doNot };
}

function readDoNotInduct(written: Value): HintSettings {
  const isOption = written === keyword('OTF') || written === keyword('OTF-FLG-OVERRIDE');
  if (written instanceof Sym && (isOption || !isKeyword(written))) return { doNotInduct: written };
  throw badValue(':do-not-induct takes t, nil, :otf, :otf-flg-override or a name.');
}

function readNonlinear(written: Value): HintSettings {
  if (written !== T && written !== NIL) throw badValue(':nonlinearp takes t or nil.');
  return { nonlinear: written === T };
}

function readLimit(written: Value): number {
  if (written === NIL) return Infinity;
  if (!isInteger(written) || written < 0) throw badValue(`A limit is a natural number or nil, and ${show(written)} is neither.`);
  return Number(written);
}

function readCaseSplitLimits(written: Value): HintSettings {
  if (written !== NIL && (elements(written).length !== 2 || !isTrueList(written))) {
    throw badValue(':case-split-limitations takes nil or an unquoted list of two limits.');
  }
  const [subsumption = Infinity, cases = Infinity] = mapElements(written, 'a list', readLimit);
  return { caseSplitLimits: { subsumption, cases } };
}

const CACHE_STATES = new Map<Value, HintSettings['rewriteCache']>([
  [keyword('ATOM'), 'atom'],
  [T, 'on'],
  [NIL, 'off'],
  [keyword('DISABLED'), 'off'],
]);

function readCacheState(written: Value): HintSettings {
  const rewriteCache = CACHE_STATES.get(written);
  if (!rewriteCache) throw badValue(':rw-cache-state takes :atom, t, nil or :disabled.');
  return { rewriteCache };
}

export const SETTING_READERS: ReadonlyMap<string, (written: Value, scope: HintScope) => HintSettings> = new Map([
  [':in-theory', readTheory],
  [':expand', (written, scope) => ({ expand: readExpand(written, scope) })],
  [':hands-off', readHandsOff],
  [':restrict', readRestrict],
  [':do-not', readDoNot],
  [':do-not-induct', readDoNotInduct],
  [':nonlinearp', readNonlinear],
  [':backchain-limit-rw', (written) => ({ backchainLimit: readLimit(written) })],
  [':case-split-limitations', readCaseSplitLimits],
  [':rw-cache-state', readCacheState],
  [':no-op', () => ({})],
  [':no-thanks', () => ({})],
]);
