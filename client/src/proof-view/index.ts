/** The commands that open the proof view and walk through checkpoints. */
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { CheckpointPlace } from '../../../shared/src/proof-view';
import { SHOW_PROOF_COMMAND, type Place } from '../../../shared/src/protocol';
import type { BookStatuses } from '../book-statuses';
import { bookEditor, reveal } from '../language-client';
import { Anchor } from './anchor';
import { ProofPanel } from './panel';
import { askerOf, toPosition } from './requests';

const VIEW_TYPE = 'acl2.proof';

export function registerProofView(
  context: vscode.ExtensionContext,
  client: LanguageClient,
  statuses: BookStatuses,
): vscode.Disposable {
  const ask = askerOf(client);
  let view: ProofPanel | undefined;
  let visited: CheckpointPlace | undefined;

  const adopt = (panel: vscode.WebviewPanel): ProofPanel => {
    view?.panel.dispose();
    panel.onDidDispose(() => (view = undefined));
    return (view = new ProofPanel(panel, context.extensionUri, ask, statuses));
  };
  const open = (): ProofPanel => {
    if (view && !view.panel.visible) view.panel.reveal(undefined, true);
    // Beside the book, which need not be in the active group.
    const column = bookEditor()?.viewColumn;
    const where = { viewColumn: column ? column + 1 : vscode.ViewColumn.Beside, preserveFocus: true };
    return (
      view ??
      adopt(
        vscode.window.createWebviewPanel(VIEW_TYPE, 'ACL2 Proof', where, {
          retainContextWhenHidden: true,
          enableFindWidget: true,
        }),
      )
    );
  };

  /** A code lens gives a place. The editor's title bar gives a URI, which has no `position`. */
  const showProof = async ({ uri, position }: Partial<Place> = {}): Promise<void> => {
    const start = position && toPosition(position);
    if (uri && start) await reveal(uri, new vscode.Range(start, start));
    if (view?.panel.visible && !start) return view.panel.reveal();
    const editor = vscode.window.activeTextEditor;
    if (editor && start) open().showGoal(new Anchor(editor.document, start));
    else open();
  };

  const nextCheckpoint = async (): Promise<void> => {
    const editor = bookEditor();
    const all = (editor && (await ask('acl2/checkpoints', { uri: editor.document.uri.toString() }))) ?? [];
    if (!editor || all.length === 0) return void vscode.window.setStatusBarMessage('No proof has a checkpoint.', 3000);
    const cursor = editor.selection.active;
    const event = statuses.of(editor.document)?.events.findLast(({ range }) => !toPosition(range.start).isAfter(cursor));
    const from = event && !toPosition(event.range.end).isBefore(cursor) ? toPosition(event.range.start) : cursor;
    const here = all.findIndex(
      ({ position, proof, goal }) => toPosition(position).isEqual(cursor) && proof === visited?.proof && goal === visited.goal,
    );
    visited = (here >= 0 ? all[here + 1] : all.find(({ position }) => !toPosition(position).isBefore(from))) ?? all[0];
    const start = toPosition(visited.position);
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    open().showGoal(new Anchor(editor.document, start, visited.proof), visited.goal);
    vscode.window.setStatusBarMessage(`Checkpoint ${all.indexOf(visited) + 1} of ${all.length}: ${visited.goal}`, 4000);
  };

  return vscode.Disposable.from(
    vscode.commands.registerCommand(SHOW_PROOF_COMMAND, showProof),
    vscode.commands.registerCommand('acl2.nextCheckpoint', nextCheckpoint),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel: async (panel) => void adopt(panel) }),
  );
}
