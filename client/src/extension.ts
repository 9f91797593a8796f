import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { BookStatuses } from './book-statuses';
import { registerCommands } from './commands';
import { reportCursor } from './cursor';
import { registerEvaluation } from './evaluate';
import { showGutter } from './gutter';
import { createLanguageClient } from './language-client';
import { refreshOutline } from './outline';
import { registerProofView } from './proof-view';
import { showStatusBar } from './status-bar';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  client = createLanguageClient(context);
  const statuses = new BookStatuses(client);
  context.subscriptions.push(
    statuses,
    showGutter(context, statuses),
    showStatusBar(statuses),
    refreshOutline(statuses),
    reportCursor(client),
    registerProofView(context, client, statuses),
    registerEvaluation(),
    registerCommands(context, client, statuses),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
