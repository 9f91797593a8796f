import type { OpenBook } from '../workspace/open-book';
import type { Workspace } from '../workspace/workspace';

/** While a check streams results, one message in this time is enough. */
const WHILE_CHECKING_MILLISECONDS = 100;

/** Calls `send` after a book is updated: at once for a new text or a finished check, otherwise at a bounded rate. */
export function onUpdates(workspace: Workspace, send: (open: OpenBook) => void): void {
  const due = new WeakMap<OpenBook, { readonly timer: NodeJS.Timeout; readonly urgent: boolean }>();
  const versionSent = new WeakMap<OpenBook, number>();
  const flush = (open: OpenBook): void => {
    due.delete(open);
    versionSent.set(open, open.document.version);
    if (workspace.get(open.document.uri) === open) send(open);
  };
  workspace.on('updated', (open) => {
    const urgent = !open.busy || versionSent.get(open) !== open.document.version;
    const planned = due.get(open);
    if (planned && (planned.urgent || !urgent)) return;
    clearTimeout(planned?.timer);
    due.set(open, { timer: setTimeout(flush, urgent ? 0 : WHILE_CHECKING_MILLISECONDS, open), urgent });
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
