/** A `:use` of an enabled rewrite rule seldom helps: the rule rewrites the new hypothesis, its own instance, to true. */
import { asWritten } from '../../../../shared/src/printed-terms';
import type { EventResult, NameInfo, Proof } from '../../../../shared/src/results';
import { Turns } from '../../provers/waiting';
import { formKey, headName, keywordName, textOf } from '../../syntax/form-queries';
import type { Form, ParsedText, SymbolForm } from '../../syntax/forms';
import { replacementBetween } from '../../syntax/text-changes';
import type { OpenBook } from '../../workspace/open-book';
import { hintsByGoal, insertHintAt, theoryAt } from '../goal-hints';
import type { Fix, StaticProblem } from '../static-checks';
import { rememberedFindings } from './remembered';
import { itemsOf, type WrittenHint, writtenHints } from './written-hints';

interface Use {
  readonly hint: WrittenHint;
  readonly lemma: SymbolForm;
  /** The names that the `:in-theory` in force at the hint's goal disables. */
  readonly disabled: readonly SymbolForm[];
}

const symbolsIn = (form: Form | undefined): SymbolForm[] =>
  form?.kind === 'list' ? form.items.flatMap(symbolsIn) : form?.kind === 'symbol' && !keywordName(form) ? [form] : [];

/** A functional instance is another theorem, which the rule does not match. */
function lemmaOf(item: Form | undefined): SymbolForm | undefined {
  if (item?.kind === 'symbol') return item;
  return item?.kind === 'list' && /^(INSTANCE|REWRITE)$/.test(keywordName(item.items[0]) ?? '')
    ? lemmaOf(item.items[1])
    : undefined;
}

/** Undefined for a theory expression that cannot be judged by its looks. */
function disabledBy(theory: Form | undefined): SymbolForm[] | undefined {
  const [head, items] = [headName(theory), theory?.kind === 'list' ? theory.items.slice(1) : []];
  if (!theory || head === 'ENABLE') return [];
  if (head === 'DISABLE') return items.flatMap(symbolsIn);
  return head === 'E/D' ? items.filter((_, index) => index % 2 === 1).flatMap(symbolsIn) : undefined;
}

const remembered = rememberedFindings<Use>();

function usesIn(top: Form, result: EventResult): Use[] {
  return writtenHints(top, result).flatMap((hint) => {
    const lemmas = hint.goal ? itemsOf(hint, 'USE').flatMap((item) => lemmaOf(item) ?? []) : [];
    const theory = lemmas.length > 0 ? theoryAt(hint.proof, hint.name, hintsByGoal(hint.site.value)) : undefined;
    const disabled = disabledBy(theory);
    if (!disabled) return [];
    return lemmas
      .filter(({ name }) => !symbolsIn(theory).some((other) => other.name === name))
      .map((lemma) => ({ hint, lemma, disabled }));
  });
}

function freshUses({ book, verdicts }: OpenBook, index: number): Use[] {
  const verdict = verdicts[index];
  return verdict?.fresh ? remembered(verdict.result, (result) => usesIn(book.forms[index].form, result)) : [];
}

interface Meaning {
  readonly info?: NameInfo;
  /** The text that it was found in. A proof may outlive a change to the theory that it never consulted. */
  readonly text: string;
}

/** By a proof's goals, which stay the same object for as long as the proof stands: what names meant to it. */
const meanings = new WeakMap<Proof['goals'], Map<string, Meaning>>();

/** The goals of the proofs that have had a warning. No other needs a look after a keystroke. */
const suspects = new WeakSet<Proof['goals']>();
const isSuspect = ({ goals }: Proof): boolean => suspects.has(goals);

/** What must be disabled, if the lemma has an enabled rewrite rule. */
function toDisable({ hint, lemma, disabled }: Use): string | undefined {
  const known = meanings.get(hint.proof.goals);
  const info = known?.get(formKey(lemma))?.info;
  // A name that is neither function, macro nor theorem may be a theory that holds the rule.
  if (info?.kind !== 'theorem' || !disabled.every((name) => known?.get(formKey(name))?.info)) return undefined;
  const runes = info.runes.filter(({ rune, enabled }) => enabled && rune.startsWith('(:REWRITE ')).map(({ rune }) => rune);
  return runes.length === 0 ? undefined : asWritten(runes.length === info.runes.length ? info.name : runes.join(' '));
}

/** Asks the prover about the lemmas that are new or follow an edit, until the text changes. True if a warning came or went. */
export async function lookUpUsedLemmas(open: OpenBook): Promise<boolean> {
  const { book, session } = open;
  const sameUpTo = new Map([[book.text, Infinity]]);
  const stillHolds = ({ text }: Meaning, offset: number): boolean => {
    if (!sameUpTo.has(text)) sameUpTo.set(text, replacementBetween(text, book.text).start);
    return offset <= sameUpTo.get(text)!;
  };
  let changed = false;
  const turns = new Turns();
  const isOutdated = (): boolean => open.book !== book || open.busy;
  for (const index of book.forms.keys()) {
    if (turns.isOver) await turns.giveWay();
    if (isOutdated()) return changed;
    for (const use of freshUses(open, index)) {
      const { goals, span } = use.hint.proof;
      const known = meanings.get(goals) ?? meanings.set(goals, new Map()).get(goals)!;
      for (const name of [use.lemma, ...use.disabled]) {
        const [old, before] = [known.get(formKey(name)), toDisable(use)];
        const info =
          old && stillHolds(old, span.start)
            ? old.info
            : await session.describe(book, use.lemma.start, name).catch(() => undefined);
        if (isOutdated()) return changed;
        known.set(formKey(name), { info, text: book.text });
        const after = toDisable(use);
        changed ||= after !== before;
        if (after !== undefined) suspects.add(goals);
      }
    }
  }
  return changed;
}

function disablingFix(book: ParsedText, { hint }: Use, names: string): Fix[] {
  const insertion = insertHintAt(book, hint.proof, hint.name, { keyword: ':in-theory', value: `(disable ${names})` });
  return insertion ? [{ title: `Disable ${names} in this hint`, edits: insertion.edits }] : [];
}

export function enabledLemmas(open: OpenBook): StaticProblem[] {
  const { book, verdicts } = open;
  const uses: Use[] = [];
  verdicts.forEach((verdict, index) => {
    if (verdict?.fresh && verdict.result.proofs.some(isSuspect)) uses.push(...freshUses(open, index));
  });
  return uses.flatMap((use): StaticProblem[] => {
    const names = toDisable(use);
    if (names === undefined) return [];
    const { start, end } = use.lemma;
    const message = `${textOf(book.text, use.lemma)} is an enabled rewrite rule, so it may rewrite away the very hypothesis that :use adds.`;
    const problem = { code: 'hint-enabled-rule', severity: 'warning', message, span: { start, end } } as const;
    // Fixes are asked for far less often than problems.
    return [Object.defineProperty({ ...problem }, 'fixes', { get: () => disablingFix(book, use, names) })];
  });
}
