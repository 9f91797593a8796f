import { MarkupKind } from 'vscode-languageserver';
import { hoverAt } from '../../features/hover';
import { toRange } from '../convert';
import type { LspFeature } from '../server';

export const hover: LspFeature = ({ connection, workspace }) => {
  connection.onHover(async ({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    const found = await hoverAt(open, workspace.index, open.document.offsetAt(position));
    if (!found) return null;
    return { contents: { kind: MarkupKind.Markdown, value: found.markdown }, range: toRange(open.document, found.span) };
  });
  return { hoverProvider: true };
};
