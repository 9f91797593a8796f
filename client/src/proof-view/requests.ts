import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { ProofRequests } from '../../../shared/src/proof-view';

export type Ask = <Method extends keyof ProofRequests>(
  method: Method,
  params: ProofRequests[Method]['params'],
) => Promise<ProofRequests[Method]['result'] | null>;

export const askerOf =
  (client: LanguageClient): Ask =>
  async (method, params) =>
    client.isRunning() ? client.sendRequest(method, params) : null;

/** A message may quote a book, and VS Code would turn `[text](command:...)` in it into a link. */
export function complain(error: unknown): void {
  void vscode.window.showWarningMessage((error instanceof Error ? error.message : String(error)).replaceAll('](', '] ('));
}

export const toPosition = ({ line, character }: { line: number; character: number }): vscode.Position =>
  new vscode.Position(line, character);
