import type { TextEdit } from 'vscode-languageserver';
import type { TextEdit as SpanEdit } from '../../features/hint-edits';
import { formatEdits, newLineEdits } from '../../features/indentation';
import type { OpenBook } from '../../workspace/open-book';
import { toRange, toSpan } from '../convert';
import type { LspFeature } from '../server';

export const formatting: LspFeature = ({ connection, workspace }) => {
  const answer = (uri: string, edits: (open: OpenBook) => SpanEdit[]): TextEdit[] | undefined => {
    const open = workspace.get(uri);
    return open && edits(open).map(({ span, newText }) => ({ range: toRange(open.document, span), newText }));
  };
  connection.onDocumentFormatting(({ textDocument }) => answer(textDocument.uri, ({ book }) => formatEdits(book)));
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    answer(textDocument.uri, ({ book, document }) => {
      // A selection of whole lines ends at the start of the next, which is not part of it.
      const { start, end } = toSpan(document, range);
      return formatEdits(book, { start, end: range.end.character === 0 && end > start ? end - 1 : end });
    }),
  );
  connection.onDocumentOnTypeFormatting(({ textDocument, position: { line } }) =>
    answer(textDocument.uri, ({ book, document }) => newLineEdits(book, document.offsetAt({ line, character: 0 }))),
  );
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n' },
  };
};
