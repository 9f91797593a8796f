import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { Turns } from '../provers/waiting';
import type { OpenBook } from '../workspace/open-book';

/** A shorter book is gone through at one go, so that its request is always answered. */
const SHORT_TEXT = 20_000;

/** Goes through all of a book for one request, without holding up the others. Gives up if the text changes meanwhile. */
export async function inTurns<Item>(
  { document, book }: OpenBook,
  token: CancellationToken,
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  const { version } = document;
  const turns = new Turns();
  for (const item of items) {
    visit(item);
    if (book.text.length < SHORT_TEXT || !turns.isOver) continue;
    await turns.giveWay();
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    if (document.version !== version) throw new ResponseError(LSPErrorCodes.ContentModified, 'The book has changed.');
  }
}
