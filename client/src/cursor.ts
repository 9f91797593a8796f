import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { CURSOR_NOTIFICATION, type Place } from '../../shared/src/protocol';
import { isBook } from './language-client';

const REST_MILLISECONDS = 80;

export function placeOf({ document, selection: { active } }: vscode.TextEditor): Place {
  return { uri: document.uri.toString(), position: { line: active.line, character: active.character } };
}

/** Tells the server where the cursor rests. */
export function reportCursor(client: LanguageClient): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const moved = (editor: vscode.TextEditor | undefined): void => {
    if (!editor || !isBook(editor.document)) return;
    clearTimeout(timer);
    timer = setTimeout(
      () => client.isRunning() && client.sendNotification(CURSOR_NOTIFICATION, placeOf(editor)),
      REST_MILLISECONDS,
    );
  };
  return vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => moved(textEditor)),
    vscode.window.onDidChangeActiveTextEditor(moved),
    client.onDidChangeState(() => moved(vscode.window.activeTextEditor)),
    { dispose: () => clearTimeout(timer) },
  );
}
