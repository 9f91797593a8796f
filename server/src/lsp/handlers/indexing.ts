import { builtIns } from '../../workspace/index/built-ins';
import type { LspFeature } from '../server';
import { onUpdates, PACES } from '../updates';

/** Reads a book's includes as it opens and as they change, and tells the static checks of their custom hint keywords. */
export const indexing: LspFeature = ({ workspace, initialized }) => {
  const { index } = workspace;
  onUpdates(workspace, (open) => index.view(open), PACES.background);
  // Unpacked now, ACL2's own names do not hold up the first completion.
  void initialized.then(builtIns);
  index.on('libraryChanged', ({ document }) => {
    const open = workspace.get(document.uri);
    const keywords = open && index.view(open).library.hintKeywords;
    if (!open || !keywords || keywords.join() === open.hintKeywords.join()) return;
    open.hintKeywords = keywords;
    workspace.emit('updated', open);
  });
  return {};
};
