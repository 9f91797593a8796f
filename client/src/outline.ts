/**
 * Makes the Outline show proofs that finish after the last keystroke. VS Code asks for symbols again only when the
 * text or the set of providers changes, so this keeps a provider of no symbols, and replaces it.
 */
import * as vscode from 'vscode';
import type { BookStatuses } from './book-statuses';
import { BOOKS } from './language-client';

const WHILE_CHECKING_MILLISECONDS = 1000;

export function refreshOutline(statuses: BookStatuses): vscode.Disposable {
  let provider: vscode.Disposable | undefined;
  let timer: NodeJS.Timeout | undefined;
  const refresh = (): void => {
    clearTimeout(timer);
    timer = undefined;
    provider?.dispose();
    provider = vscode.languages.registerDocumentSymbolProvider(BOOKS, { provideDocumentSymbols: () => [] });
  };
  const listener = statuses.onDidChange((uri) => {
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
    if (editor && !statuses.of(editor.document)?.busy) refresh();
    else timer ??= setTimeout(refresh, WHILE_CHECKING_MILLISECONDS);
  });
  return new vscode.Disposable(() => {
    clearTimeout(timer);
    listener.dispose();
    provider?.dispose();
  });
}
