import type { LspFeature } from '../server';
import { onUpdates } from '../updates';

/** Reads a book's includes as it opens and as they change, and tells the static checks of their custom hint keywords. */
export const indexing: LspFeature = ({ workspace }) => {
  const { index } = workspace;
  onUpdates(workspace, (open) => index.view(open));
  index.on('libraryChanged', ({ document }) => {
    const open = workspace.get(document.uri);
    const keywords = open && index.view(open).library.hintKeywords;
    if (!open || !keywords || keywords.join() === open.hintKeywords.join()) return;
    open.hintKeywords = keywords;
    workspace.emit('updated', open);
  });
  return {};
};
