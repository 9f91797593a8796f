import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { MORE_HINTS_COMMAND, type Place, ServerCommand } from '../../shared/src/protocol';
import type { BookStatuses } from './book-statuses';
import { placeOf } from './cursor';
import { bookEditor, reveal } from './language-client';
import { showMenu } from './prover-menu';

async function askServer(command: string, editor = bookEditor()): Promise<void> {
  if (editor) await vscode.commands.executeCommand(command, placeOf(editor));
  else void vscode.window.showInformationMessage('Open an ACL2 book first.');
}

/** ACL2 certifies what is on disk. */
async function certify(): Promise<void> {
  const editor = bookEditor();
  if (editor?.document.isDirty && !editor.document.isUntitled && !(await editor.document.save())) return;
  await askServer(ServerCommand.certify, editor);
}

async function showHints({ uri, position }: Required<Place>): Promise<void> {
  await reveal(uri, new vscode.Range(position.line, position.character, position.line, position.character));
  await vscode.commands.executeCommand('editor.action.quickFix');
}

function goToNextFailure(statuses: BookStatuses): void {
  const editor = vscode.window.activeTextEditor;
  const failures =
    (editor && statuses.of(editor.document)?.events.filter(({ state }) => state === 'failed' || state === 'timeout')) ?? [];
  const starts = failures.map(({ range: { start } }) => new vscode.Position(start.line, start.character));
  if (!editor || starts.length === 0) return void vscode.window.setStatusBarMessage('No event has failed.', 3000);
  const next = starts.find((start) => start.isAfter(editor.selection.active)) ?? starts[0];
  editor.selection = new vscode.Selection(next, next);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/** As a new buffer, so that the reader may edit it freely. */
async function openExample({ extensionUri }: vscode.ExtensionContext): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'docs', 'examples', 'first-hint.lisp'));
  const example = await vscode.workspace.openTextDocument({ language: 'acl2', content: Buffer.from(bytes).toString() });
  // The walkthrough makes a group beside itself, but may have taken the focus back by now.
  const empty = vscode.window.tabGroups.all.find(({ tabs }) => tabs.length === 0);
  await vscode.window.showTextDocument(example, empty?.viewColumn);
}

export function registerCommands(
  context: vscode.ExtensionContext,
  client: LanguageClient,
  statuses: BookStatuses,
): vscode.Disposable {
  const menu = (withActions: boolean): Promise<void> => {
    const document = bookEditor()?.document;
    return showMenu(document && statuses.of(document), withActions);
  };
  const commands: Record<string, (argument: never) => unknown> = {
    'acl2.check': () => askServer(ServerCommand.check),
    'acl2.checkToCursor': () => askServer(ServerCommand.checkToCursor),
    'acl2.stop': () => askServer(ServerCommand.stop),
    'acl2.reload': () => askServer(ServerCommand.reload),
    'acl2.restart': () => (client.isRunning() ? askServer(ServerCommand.restart) : client.start()),
    'acl2.certify': certify,
    'acl2.nextFailure': () => goToNextFailure(statuses),
    'acl2.selectProver': () => menu(false),
    'acl2.showMenu': () => menu(true),
    'acl2.showLog': () => client.outputChannel.show(true),
    'acl2.openExample': () => openExample(context),
    [MORE_HINTS_COMMAND]: showHints,
  };
  return vscode.Disposable.from(...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(name, run)));
}
