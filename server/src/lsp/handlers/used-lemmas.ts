import { lookUpUsedLemmas } from '../../features/hint-rot/enabled-lemmas';
import type { OpenBook } from '../../workspace/open-book';
import type { LspFeature } from '../server';
import { onUpdates, PACES } from '../updates';

/** After each check, finds out which of the lemmas in `:use` hints are enabled. One book has one inquiry at a time. */
export const usedLemmas: LspFeature = ({ workspace }) => {
  const inquiries = new WeakMap<OpenBook, Promise<void>>();
  const inquire = async (open: OpenBook): Promise<void> => {
    if (!open.busy && workspace.get(open.document.uri) === open && (await lookUpUsedLemmas(open)))
      workspace.emit('updated', open);
  };
  onUpdates(
    workspace,
    (open) => {
      if (open.busy) return;
      const earlier = inquiries.get(open) ?? Promise.resolve();
      inquiries.set(open, earlier.then(() => inquire(open)).catch(console.error));
    },
    PACES.background,
  );
  return {};
};
