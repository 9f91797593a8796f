import { MarkupKind } from 'vscode-languageserver';
import { hoverAt } from '../../features/hover';
import { toRange } from '../convert';
import type { LspFeature } from '../server';

export const hover: LspFeature = ({ connection, workspace }) => {
  connection.onHover(async ({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    const found = open && (await hoverAt(open, open.document.offsetAt(position)));
    if (!found) return null;
    return { contents: { kind: MarkupKind.Markdown, value: found.markdown }, range: toRange(open.document, found.span) };
  });
  return { hoverProvider: true };
};
