/** From a list of primitive hint keywords and their values to a `Hint`. */
import { conflicts, HINT_KEYWORDS } from '../../../../../shared/src/hint-keywords';
import { closestWord } from '../../../../../shared/src/spelling';
import type { ProvedInstance } from '../../logic/constraints';
import { Refusal, Unsupported } from '../../logic/errors';
import { CONSTANT, FUNCTION } from '../../logic/facts';
import { show } from '../../logic/printer';
import { TRUE } from '../../logic/terms';
import { SKIPPED_EVENT } from '../../logic/unknown-names';
import { Cons, elements, isKeyword, isTrueList, listOf, NIL, Sym, type Value } from '../../logic/values';
import { removeGuardHolders } from '../../translate/guard-holders';
import { isMacro } from '../../translate/macros';
import { NAMED_THEORY, requireIfElsewhere } from '../../translate/theories';
import { messageText } from '../../translate/theories/user-code';
import { readBdd } from '../bdd';
import { readInstructions } from '../builder';
import { readClauseProcessor } from '../meta/clause-processors';
import { asCopiesOf, badValue, cellsOf, mapElements, within } from './faults';
import { formulaOfName, readLemma, readLemmas } from './lemma-instances';
import { logicTerm, type HintScope } from './scope';
import { SETTING_READERS } from './setting-values';
import type { Hint, HintSettings } from './settings';

export interface TranslatedHint extends Hint {
  /** The functional instances whose constraints this hint sets out to prove. */
  readonly instances?: readonly ProvedInstance[];
}

/** The parts of hints that run the user's code, which may give hints in its turn. */
export interface NestedReaders {
  branch(keywordList: Value): Hint;
  backtrack(form: Value): HintSettings['backtrack'];
}

export function isKeywordList(value: Value): boolean {
  const items = elements(value);
  return isTrueList(value) && items.length % 2 === 0 && items.every((item, i) => i % 2 === 1 || isKeyword(item));
}

/** The cells that hold the keywords. */
export const keywordCells = (keywordList: Value): Cons[] => cellsOf(keywordList).filter((_, i) => i % 2 === 0);

export const keywordText = (key: Value): string => `:${(key as Sym).name.toLowerCase()}`;

export function requireKeywordList(value: Value): void {
  if (isKeywordList(value)) return;
  const stray = keywordCells(value).find((cell) => !isKeyword(cell.car));
  if (stray) throw new Refusal(`A hint keyword was expected here, not ${show(stray.car)}.`, { cell: stray }, 'hint-keyword');
  const last = keywordCells(value).at(-1);
  if (last && isTrueList(value)) throw badValue(`${keywordText(last.car)} has no value.`, { cell: last });
  throw badValue(`${show(value)} is not a list of hint keywords and values.`);
}

function keywordFault(key: Sym, earlier: readonly string[]): string | undefined {
  const text = keywordText(key);
  if (text === ':computed-hint-replacement') return `${text} belongs only at the start of what a computed hint returns.`;
  if (!HINT_KEYWORDS.has(text) || key.name !== key.name.toUpperCase()) {
    const near = closestWord(text, HINT_KEYWORDS.keys());
    return `${show(key)} is not a hint keyword.${near ? ` Did you mean ${near}?` : ''}`;
  }
  if (earlier.includes(text) && text !== ':no-op') return `${text} is given twice in this hint.`;
  const rival = earlier.find((other) => conflicts(text, other));
  return rival && `${text} cannot be used together with ${rival}.`;
}

function checkedKeywords(cells: readonly Cons[], { world }: HintScope): string[] {
  const keywords: string[] = [];
  for (const cell of cells) {
    const skipped = HINT_KEYWORDS.has(keywordText(cell.car)) ? undefined : world.global(SKIPPED_EVENT);
    if (skipped)
      throw new Unsupported(
        `${show(cell.car)} may be a custom keyword from ${skipped}, which the builtin prover does not support.`,
      );
    const fault = keywordFault(cell.car as Sym, keywords);
    if (fault) throw new Refusal(fault, { cell }, 'hint-keyword');
    keywords.push(keywordText(cell.car));
  }
  return keywords;
}

type Action = Omit<TranslatedHint, 'keywords' | 'settings'>;

function readUse(written: Value, scope: HintScope): Action {
  const use = readLemmas(written, scope);
  return use.length === 0 ? {} : { use, instances: use.flatMap((lemma) => lemma.instances) };
}

function readBy(written: Value, scope: HintScope): Action {
  const { world } = scope;
  if (!(written instanceof Sym) || formulaOfName(written, 'original', world)) {
    const by = readLemma(written, 'original', scope);
    return { by, instances: by.instances };
  }
  requireIfElsewhere(written, world);
  const isTaken =
    [FUNCTION, CONSTANT, NAMED_THEORY].some((property) => world.get<unknown>(property, written)) || isMacro(written, world);
  if (written === NIL || !(isTaken || isKeyword(written) || written.packageName === 'COMMON-LISP')) return { by: written };
  throw badValue(`:by takes a lemma instance, nil or a new name, and ${show(written)} is none of these.`);
}

function readCases(written: Value, scope: HintScope): Action {
  if (written === NIL) throw badValue(':cases needs at least one term.');
  return { cases: mapElements(written, 'a list of terms', (form) => logicTerm(form, scope)) };
}

function readInduct(written: Value, scope: HintScope): Action {
  const term = written instanceof Cons ? removeGuardHolders(logicTerm(written, scope), scope.world) : TRUE;
  return { induct: term.kind === 'call' ? term : TRUE };
}

function readReorder(written: Value): Action {
  const reorder: number[] = [];
  mapElements(written, 'a list of subgoal numbers', (number) => {
    if (typeof number !== 'number' || number < 1) throw badValue(`${show(number)} is not the number of a subgoal.`);
    if (reorder.includes(number)) throw badValue(`${number} is listed twice.`);
    reorder.push(number);
  });
  return { reorder };
}

const ACTION_READERS: ReadonlyMap<string, (written: Value, scope: HintScope) => Action> = new Map([
  [':use', readUse],
  [':by', readBy],
  [':cases', readCases],
  [':induct', readInduct],
  [':reorder', readReorder],
  [':bdd', (written, scope) => ({ transform: readBdd(written, scope) })],
  [':clause-processor', (written, scope) => ({ transform: readClauseProcessor(written, scope) })],
  [':instructions', (written, scope) => ({ transform: readInstructions(written, scope) })],
]);

/** Each branch takes the place of `:or` among the other keywords. A lone branch is no choice at all. */
function readBranches(keywordList: Value, orCell: Cons, keywords: readonly string[], nested: NestedReaders): TranslatedHint {
  const valueCell = orCell.cdr as Cons;
  const before = elements(keywordList).slice(0, cellsOf(keywordList).indexOf(orCell));
  const or = within(valueCell, (branches) =>
    mapElements(branches, 'a list of lists of hint keywords and values', (branch) => {
      if (branch === NIL) throw badValue('A branch of :or cannot be empty.');
      requireKeywordList(branch);
      const merged = listOf([...before, ...elements(branch)], valueCell.cdr);
      const originals = [...cellsOf(keywordList).slice(0, before.length), ...cellsOf(branch)];
      return asCopiesOf(originals, cellsOf(merged), () => nested.branch(merged));
    }),
  );
  return or.length === 1 ? or[0] : { keywords, settings: {}, or };
}

export function refuseErrorKeyword(keywordList: Value): void {
  const cell = keywordCells(keywordList).find((other) => keywordText(other.car) === ':error');
  if (cell) throw badValue(messageText((cell.cdr as Cons).car), { cell });
}

export function readKeywordList(keywordList: Value, scope: HintScope, nested: NestedReaders): TranslatedHint {
  refuseErrorKeyword(keywordList);
  const cells = keywordCells(keywordList);
  const keywords = checkedKeywords(cells, scope);
  if (keywords.includes(':or')) return readBranches(keywordList, cells[keywords.indexOf(':or')], keywords, nested);
  return cells.reduce<TranslatedHint>(
    (hint, cell, i) =>
      within(cell.cdr as Cons, (written) => {
        const settings =
          keywords[i] === ':backtrack'
            ? { backtrack: nested.backtrack(written) }
            : SETTING_READERS.get(keywords[i])?.(written, scope);
        return { ...hint, ...ACTION_READERS.get(keywords[i])?.(written, scope), settings: { ...hint.settings, ...settings } };
      }),
    { keywords, settings: {} },
  );
}
