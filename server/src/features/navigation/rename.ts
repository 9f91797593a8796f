/** Renaming does all of the job or none of it. Both functions throw `RenameRefused` with the reason. */
import type { Span } from '../../../../shared/src/results';
import { indexAtOffset, textOf } from '../../syntax/form-queries';
import type { BookIndex, OpenText } from '../../workspace/index';
import { meaningOf, type View } from '../../workspace/index/view';
import type { Cancellation } from './references';
import { packagePrefix, readNewName, refuse, refuseSystemBook, type RenameEdit } from './rename-edits';
import { checkName, renameName } from './rename-name';
import { checkVariable, renameVariable } from './rename-variable';
import { type SymbolAt, symbolAt } from './symbol-at';

async function renamable(index: BookIndex, open: OpenText, offset: number): Promise<{ view: View; at: SymbolAt }> {
  const view = await index.freshView(open);
  const at = symbolAt(open.book, offset) ?? refuse('There is no name or variable here to rename.');
  refuseSystemBook(index, view.file, 'This is');
  if (!open.book.forms[indexAtOffset(open.book.forms, offset)].readable) refuse('Mend the syntax error in this form first.');
  const { symbol } = at;
  if (symbol.variable) checkVariable(view, open, at, symbol.variable);
  else checkName(index, symbol.name, meaningOf(view, symbol, offset));
  return { view, at };
}

/** The text that would be replaced: the name without its package. */
export async function prepareRename(index: BookIndex, open: OpenText, offset: number): Promise<Span> {
  const { symbol } = (await renamable(index, open, offset)).at;
  return { start: symbol.start + packagePrefix(textOf(open.book.text, symbol)).length, end: symbol.end };
}

export async function rename(
  index: BookIndex,
  open: OpenText,
  offset: number,
  typed: string,
  token?: Cancellation,
): Promise<RenameEdit[]> {
  const { view, at } = await renamable(index, open, offset);
  const to = readNewName(typed);
  if (to.name === at.symbol.name) return [];
  return at.symbol.variable
    ? renameVariable({ index, open, view, at, to, token })
    : renameName(index, open, view, at.symbol, to, token);
}
