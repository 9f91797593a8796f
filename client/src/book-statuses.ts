import * as vscode from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { type BookStatus, STATUS_NOTIFICATION } from '../../shared/src/protocol';

/** The latest status of each open book. */
export class BookStatuses implements vscode.Disposable {
  private readonly byUri = new Map<string, BookStatus>();
  private readonly changed = new vscode.EventEmitter<string>();
  private readonly subscriptions: vscode.Disposable;
  /** Fires with the book's URI. */
  readonly onDidChange = this.changed.event;

  constructor(client: LanguageClient) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      client.onNotification(STATUS_NOTIFICATION, (status: BookStatus) => {
        this.byUri.set(status.uri, status);
        this.changed.fire(status.uri);
      }),
      client.onDidChangeState(
        ({ newState }) => newState === State.Stopped && [...this.byUri.keys()].forEach((uri) => this.forget(uri)),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.forget(uri.toString())),
    );
  }

  of(document: vscode.TextDocument): BookStatus | undefined {
    return this.byUri.get(document.uri.toString());
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private forget(uri: string): void {
    if (this.byUri.delete(uri)) this.changed.fire(uri);
  }
}
