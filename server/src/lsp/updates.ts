import type { OpenBook } from '../workspace/open-book';
import { formsStartedBy } from '../workspace/places';
import type { Workspace } from '../workspace/workspace';

/** While a check streams results, one message in this time is enough. */
const WHILE_CHECKING_MILLISECONDS = 100;

export interface Pace {
  /** How long even urgent news waits, which puts the listeners in order. */
  readonly delay: number;
  /** A message takes time in proportion to its book, so a long book gets fewer. */
  readonly millisecondsPerForm: number;
  /** Whether each new text is urgent. If not, typing in a long book is reported at the rate of a check. */
  readonly followsKeys?: boolean;
}

export const PACES = {
  first: { delay: 0, millisecondsPerForm: 0.05, followsKeys: true },
  next: { delay: 2, millisecondsPerForm: 0.2 },
  /** For work that nobody waits for. */
  background: { delay: 40, millisecondsPerForm: 0.5 },
} satisfies Record<string, Pace>;

/** Changes when the event at the cursor gets a verdict, but not when the same one is reported again. */
function newsAtCursor({ book, verdicts, cursor }: OpenBook): unknown {
  const verdict = verdicts[formsStartedBy(book, cursor) - 1];
  return verdict?.fresh && (verdict.result.proofs[0]?.goals ?? verdict.result.status);
}

/** Calls `send` after a book is updated: at once for a new text, a verdict at the cursor or a finished check, otherwise at a bounded rate. */
export function onUpdates(workspace: Workspace, send: (open: OpenBook) => void, pace: Pace = PACES.next): void {
  const due = new WeakMap<OpenBook, { readonly timer: NodeJS.Timeout; readonly at: number }>();
  const sent = new WeakMap<OpenBook, { readonly version: number; readonly atCursor: unknown; readonly at: number }>();
  const flush = (open: OpenBook): void => {
    due.delete(open);
    sent.set(open, { version: open.document.version, atCursor: newsAtCursor(open), at: performance.now() });
    if (workspace.get(open.document.uri) === open) send(open);
  };
  const timeFor = (open: OpenBook, now: number): number => {
    const last = sent.get(open);
    if (!last || !open.busy) return now;
    const isNewText = last.version !== open.document.version;
    if (isNewText && pace.followsKeys) return now;
    const atCursor = newsAtCursor(open);
    if (atCursor && atCursor !== last.atCursor) return now;
    const interval = pace.millisecondsPerForm * open.book.forms.length;
    return isNewText ? Math.max(now, last.at + interval) : now + Math.max(WHILE_CHECKING_MILLISECONDS, interval);
  };
  workspace.on('updated', (open) => {
    const [planned, now] = [due.get(open), performance.now()];
    if (planned && planned.at <= now) return;
    const at = timeFor(open, now);
    if (planned && planned.at <= at) return;
    clearTimeout(planned?.timer);
    due.set(open, { timer: setTimeout(flush, at - now + pace.delay, open), at });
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
