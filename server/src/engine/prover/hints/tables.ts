/** The tables that hints and theories read refuse a bad entry at once, rather than in some later proof. */
import { HINT_KEYWORDS } from '../../../../../shared/src/hint-keywords';
import type { Effort } from '../../logic/effort';
import { show } from '../../logic/printer';
import { unknownName } from '../../logic/unknown-names';
import { acl2, car, cdr, isKeyword, keyword, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { isMacro } from '../../translate/macros';
import { CUSTOM_KEYWORDS, DEFAULT_HINTS_TABLE, readComputedHint, translateCode } from './computed';
import { badValue, mapElements } from './faults';
import { keywordText } from './keyword-lists';
import type { HintScope } from './scope';

function checkCustomKeyword(key: Value, entry: Value, scope: HintScope): void {
  if (!isKeyword(key)) throw badValue(`A custom hint keyword must be a keyword, and ${show(key)} is not.`);
  if (HINT_KEYWORDS.has(keywordText(key))) throw badValue(`${keywordText(key)} is one of ACL2's own hint keywords.`);
  translateCode(car(entry), 'custom keyword hint', scope);
  const { errorTriple } = translateCode(car(cdr(entry)), 'checker of a custom keyword', scope);
  if (!errorTriple) throw badValue('The checker of a custom keyword must return (mv error value state).');
}

function checkAlias(macro: Value, fn: Value, world: World): void {
  if (!(macro instanceof Sym && fn instanceof Sym))
    throw badValue('A macro alias pairs the name of a macro with the name of a function.');
  if (!isMacro(macro, world)) throw unknownName(macro, `${show(macro)} is not a macro.`, world);
}

export function checkHintTableEntry(table: Sym, key: Value, value: Value, world: World, effort: Effort): void {
  if (table === CUSTOM_KEYWORDS) checkCustomKeyword(key, value, { world, effort });
  if (table === acl2('MACRO-ALIASES-TABLE')) checkAlias(key, value, world);
  if (table === DEFAULT_HINTS_TABLE && key === keyword('OVERRIDE')) {
    mapElements(value, 'a list of computed hints', (form) => readComputedHint(form, 'override hint', { world, effort }));
  }
}
