/**
 * A lemma's variables are seen from outside it. An `:instance` names them; and where `:use` leaves one unbound, it
 * stands for the goal's variable of the same name. Renaming either of those two would cut the tie, so the hint is given
 * a binding that keeps it.
 */
import type { BookIndex } from '../../workspace/index';
import { packageAt } from '../../workspace/index/summary';
import { meaningOf, type View } from '../../workspace/index/view';
import type { LemmaUse, Occurrence } from '../../workspace/index/walker';
import type { Use } from './references';
import { bookName, type NewName, packagePrefix, refuse, refuseSystemBook, type RenameEdit, shown } from './rename-edits';
import { spanIn } from './symbol-at';

function bindingEdits(file: string, { start, end, isInstance }: LemmaUse, binding: string): RenameEdit[] {
  const insert = (at: number, newText: string): RenameEdit => ({ file, start: at, end: at, oldText: '', newText });
  return isInstance ? [insert(end - 1, ` ${binding}`)] : [insert(start, '(:instance '), insert(end, ` ${binding})`)];
}

/** For one mention of the theorem or function whose `variable` is being renamed. */
export function editsWhereUsed(index: BookIndex, { view, mention }: Use, variable: Occurrence, to: NewName): RenameEdit[] {
  const packageName = packageAt(view.summary, mention.start);
  const written = (name: string, text: string, prefix = ''): string =>
    view.library.packages.same({ name, packageName }, { ...variable, name })
      ? prefix + text
      : `${shown(variable.packageName)}::${text}`;
  if (mention.hasLemmaHints)
    refuse(`${bookName(view.file)} has a :use hint for ${shown(mention.name)} that may count on its variables' names.`);
  const named = mention.substituted?.filter(({ name }) => name === variable.name) ?? [];
  const edits =
    named.length === 0 && mention.used
      ? bindingEdits(view.file, mention.used, `(${written(to.name, to.text)} ${written(variable.name, shown(variable.name))})`)
      : named.map((bound) => ({
          ...spanIn(view.file, bound),
          oldText: bound.text,
          newText: written(to.name, to.text, packagePrefix(bound.text)),
        }));
  if (edits.length > 0) refuseSystemBook(index, view.file, `${shown(mention.name)} is used`);
  return edits;
}

/** For one lemma that is used by the event whose `variable` is being renamed. */
export async function editsOfLemma(
  index: BookIndex,
  view: View,
  lemma: Occurrence,
  variable: string,
  to: NewName,
): Promise<RenameEdit[]> {
  if (!lemma.used || lemma.substituted?.some(({ name }) => name === variable)) return [];
  const { builtIn, definitions } = meaningOf(view, lemma, lemma.start);
  const [place] = definitions;
  const findings = place && (await index.search(place.file, { name: lemma.name, compounds: false }));
  const variables = builtIn?.parameters ?? findings?.mentions.find(({ start }) => start === place.definition.start)?.variables;
  if (!variables)
    refuse(`A hint here uses ${shown(lemma.name)}, which may or may not have a variable ${shown(variable)} of its own.`);
  return variables.map(shown).includes(shown(variable))
    ? bindingEdits(view.file, lemma.used, `(${shown(variable)} ${to.text})`)
    : [];
}
