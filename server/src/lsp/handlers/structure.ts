import type { SelectionRange } from 'vscode-languageserver';
import { foldsOf } from '../../features/navigation/folding';
import { selectionsAt } from '../../features/navigation/selection-ranges';
import { toRange } from '../convert';
import type { LspFeature } from '../server';

export const structure: LspFeature = ({ connection, workspace, client }) => {
  connection.onFoldingRanges(({ textDocument }) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    const lineOf = (offset: number): number => open.document.positionAt(offset).line;
    const folds = foldsOf(open.book, lineOf).slice(0, client.textDocument?.foldingRange?.rangeLimit);
    return folds
      .sort((a, b) => a.start - b.start)
      .map(({ start, end, kind }) => ({ startLine: lineOf(start), endLine: lineOf(end), kind }));
  });
  connection.onSelectionRanges(({ textDocument, positions }) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    return positions.map((position) => {
      const ranges = selectionsAt(open.book, open.document.offsetAt(position)).map((span) => toRange(open.document, span));
      return ranges.slice(1).reduce<SelectionRange>((parent, range) => ({ range, parent }), { range: ranges[0] });
    });
  });
  return { foldingRangeProvider: true, selectionRangeProvider: true };
};
