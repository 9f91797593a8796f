import { CompletionItemKind, MarkupKind } from 'vscode-languageserver';
import { completionsAt } from '../../features/completion';
import { rememberProofs } from '../../features/completion/goal-specs';
import { signatureAt } from '../../features/completion/signature-help';
import type { Suggestion } from '../../features/completion/suggestion';
import { toRange } from '../convert';
import type { LspFeature } from '../server';
import { onUpdates } from '../updates';

const KINDS: Readonly<Record<Suggestion['kind'], CompletionItemKind>> = {
  function: CompletionItemKind.Function,
  macro: CompletionItemKind.Operator,
  constant: CompletionItemKind.Constant,
  theorem: CompletionItemKind.Property,
  theory: CompletionItemKind.Module,
  stobj: CompletionItemKind.Struct,
  type: CompletionItemKind.Struct,
  topic: CompletionItemKind.Reference,
  other: CompletionItemKind.Value,
  variable: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
  goal: CompletionItemKind.Field,
  book: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

export const completion: LspFeature = ({ connection, workspace }) => {
  onUpdates(workspace, (open) => open.busy || rememberProofs(open));
  connection.onCompletion(async ({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    const found = open && (await completionsAt(workspace.index, open, open.document.offsetAt(position)));
    if (!found) return null;
    const range = toRange(open.document, found.span);
    if (range.start.line !== range.end.line) return null;
    const items = found.items.map(({ text, kind, detail, documentation, filter }, rank) => ({
      label: text,
      kind: KINDS[kind],
      detail,
      documentation: documentation && { kind: MarkupKind.Markdown, value: documentation },
      filterText: filter,
      sortText: String(rank).padStart(5, '0'),
      textEdit: { range, newText: text },
    }));
    return { items, isIncomplete: found.incomplete === true };
  });
  connection.onSignatureHelp(({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    const found = open && signatureAt(open.book, workspace.index.view(open), open.document.offsetAt(position));
    if (!found) return null;
    const parameters = found.parameters.map(({ start, end }) => ({ label: [start, end] as [number, number] }));
    return {
      signatures: [{ label: found.label, parameters }],
      activeSignature: 0,
      activeParameter: found.active ?? parameters.length,
    };
  });
  return {
    completionProvider: { triggerCharacters: [':', '"', '/'] },
    signatureHelpProvider: { triggerCharacters: [' '], retriggerCharacters: ['(', ')'] },
  };
};
