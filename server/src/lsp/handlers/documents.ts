import { TextDocumentSyncKind } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LspFeature } from '../server';

export const documents: LspFeature = ({ connection, workspace }) => {
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    workspace.opened(TextDocument.create(uri, languageId, version, text));
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const open = workspace.get(uri);
    if (!open) return;
    TextDocument.update(open.document, contentChanges, version);
    open.edited();
  });
  connection.onDidSaveTextDocument(({ textDocument }) => workspace.saved(textDocument.uri));
  connection.onDidCloseTextDocument(({ textDocument }) => workspace.closed(textDocument.uri));
  return { textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true } };
};
