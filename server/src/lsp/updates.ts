import type { OpenBook } from '../workspace/open-book';
import { formsStartedBy } from '../workspace/places';
import type { Workspace } from '../workspace/workspace';

/** While a check streams results, one message in this time is enough. */
const WHILE_CHECKING_MILLISECONDS = 100;
/** A message takes time in proportion to its book, so a long book gets fewer. */
const MILLISECONDS_PER_FORM = 0.05;

const goalsAtCursor = ({ book, verdicts, cursor }: OpenBook): unknown =>
  verdicts[formsStartedBy(book, cursor) - 1]?.result.proofs[0]?.goals;

/** Calls `send` after a book is updated: at once for a new text, a proof at the cursor or a finished check, otherwise at a bounded rate. */
export function onUpdates(workspace: Workspace, send: (open: OpenBook) => void): void {
  const due = new WeakMap<OpenBook, { readonly timer: NodeJS.Timeout; readonly urgent: boolean }>();
  const sent = new WeakMap<OpenBook, { readonly version: number; readonly atCursor: unknown }>();
  const flush = (open: OpenBook): void => {
    due.delete(open);
    sent.set(open, { version: open.document.version, atCursor: goalsAtCursor(open) });
    if (workspace.get(open.document.uri) === open) send(open);
  };
  workspace.on('updated', (open) => {
    const last = sent.get(open);
    const urgent = !open.busy || last?.version !== open.document.version || last.atCursor !== goalsAtCursor(open);
    const planned = due.get(open);
    if (planned && (planned.urgent || !urgent)) return;
    clearTimeout(planned?.timer);
    const delay = urgent ? 0 : Math.max(WHILE_CHECKING_MILLISECONDS, MILLISECONDS_PER_FORM * open.book.forms.length);
    due.set(open, { timer: setTimeout(flush, delay, open), urgent });
  });
}

/** Resolves when the book's check is over, or after `milliseconds` if that is sooner. */
export function settled(workspace: Workspace, open: OpenBook, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      workspace.off('updated', look);
      resolve();
    };
    const look = (): void => (open.busy ? undefined : finish());
    const timer = setTimeout(finish, milliseconds);
    workspace.on('updated', look);
    look();
  });
}
