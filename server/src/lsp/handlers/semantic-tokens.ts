import { type CancellationToken, type Range, type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import { TOKEN_MODIFIERS, TOKEN_TYPES, tokensOf } from '../../features/navigation/semantic-tokens';
import { toRange, toSpan } from '../convert';
import type { LspFeature } from '../server';
import { inTurns } from '../turns';

export const semanticTokens: LspFeature = ({ connection, workspace, client }) => {
  const { index } = workspace;
  const canRefresh = client.workspace?.semanticTokens?.refreshSupport;

  async function tokens(uri: string, range: Range | undefined, token: CancellationToken): Promise<SemanticTokens> {
    const builder = new SemanticTokensBuilder();
    const open = workspace.get(uri);
    if (!open) return { data: [] };
    if (!canRefresh && index.isBehind(open)) await index.freshView(open);
    const { book, document } = open;
    const view = index.view(open);
    const { start, end } = range ? toSpan(document, range) : { start: 0, end: Infinity };
    await inTurns(open, token, book.forms.entries(), ([at, form]) => {
      if (form.end < start || form.start > end) return;
      for (const found of tokensOf(book, view, at)) {
        const place = toRange(document, found);
        const modifiers = found.modifiers.reduce((bits, modifier) => bits | (1 << TOKEN_MODIFIERS.indexOf(modifier)), 0);
        if (place.start.line !== place.end.line) continue;
        builder.push(
          place.start.line,
          place.start.character,
          found.end - found.start,
          TOKEN_TYPES.indexOf(found.type),
          modifiers,
        );
      }
    });
    return { data: builder.build().data };
  }

  connection.languages.semanticTokens.on(({ textDocument }, token) => tokens(textDocument.uri, undefined, token));
  connection.languages.semanticTokens.onRange(({ textDocument, range }, token) => tokens(textDocument.uri, range, token));
  if (canRefresh) index.on('libraryChanged', () => void connection.languages.semanticTokens.refresh());
  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { semanticTokensProvider: { legend, full: true, range: true } };
};
