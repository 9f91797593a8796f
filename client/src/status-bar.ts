/** Names the prover and sums the active book up. A click opens the menu that switches the prover. */
import * as vscode from 'vscode';
import type { BookStatuses } from './book-statuses';
import { bookEditor } from './language-client';
import { PROVER_LABELS, statusText } from './status-text';

export function showStatusBar(statuses: BookStatuses): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('acl2.status', vscode.StatusBarAlignment.Left);
  item.name = 'ACL2 Prover';
  item.command = 'acl2.showMenu';
  const update = (): void => {
    const document = bookEditor()?.document;
    if (!document) return item.hide();
    const status = statuses.of(document);
    const { icon, words } = status ? statusText(status) : { icon: 'circle-outline', words: '' };
    item.text = `$(${icon}) ACL2${status ? ` (${PROVER_LABELS[status.prover]})` : ''}${words && `: ${words}`}`;
    item.tooltip = `${status?.fault ?? status?.reason ?? 'The language server has not answered.'}\nClick to switch the prover.`;
    item.backgroundColor = status?.fault === undefined ? undefined : new vscode.ThemeColor('statusBarItem.errorBackground');
    item.show();
  };
  update();
  const { onDidChangeActiveTextEditor, onDidChangeVisibleTextEditors } = vscode.window;
  return vscode.Disposable.from(
    item,
    statuses.onDidChange(update),
    onDidChangeActiveTextEditor(update),
    onDidChangeVisibleTextEditors(update),
  );
}
