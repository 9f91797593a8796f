import type { SelectionRange } from 'vscode-languageserver';
import { type Fold, foldsOf } from '../../features/navigation/folding';
import { selectionsAt } from '../../features/navigation/selection-ranges';
import { toRange } from '../convert';
import type { LspFeature } from '../server';
import { inTurns } from '../turns';

export const structure: LspFeature = ({ connection, workspace, client }) => {
  connection.onFoldingRanges(async ({ textDocument }, token) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    const lineOf = (offset: number): number => open.document.positionAt(offset).line;
    const folds: Fold[] = [];
    await inTurns(open, token, foldsOf(open.book, lineOf), (fold) => folds.push(fold));
    return folds
      .slice(0, client.textDocument?.foldingRange?.rangeLimit)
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
