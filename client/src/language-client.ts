import * as vscode from 'vscode';
import { LanguageClient, type Middleware, type StaticFeature, TransportKind } from 'vscode-languageclient/node';
import { STATUS_CAPABILITY } from '../../shared/src/protocol';

/** Other schemes, such as the old side of a diff, are coloured and not checked. */
export const BOOKS = ['file', 'untitled'].map((scheme) => ({ language: 'acl2', scheme }));

export const isBook = (document: vscode.TextDocument): boolean => vscode.languages.match(BOOKS, document) > 0;

/** The active editor if it holds a book; while the focus is in no text editor, as in the proof view, a visible one. */
export function bookEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return (activeTextEditor ? [activeTextEditor] : visibleTextEditors).find(({ document }) => isBook(document));
}

/** In an untrusted workspace, VS Code leaves out the workspace's values of the manifest's `restrictedConfigurations`. */
function currentSettings(): object {
  return { ...JSON.parse(JSON.stringify(vscode.workspace.getConfiguration('acl2'))), trusted: vscode.workspace.isTrusted };
}

const statusFeature: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...capabilities.experimental, [STATUS_CAPABILITY]: true };
  },
  initialize: () => {},
  getState: () => ({ kind: 'static' }),
  clear: () => {},
};

/** Shows a document in the group where it is already visible, or else where a book is, scrolling no more than it must. */
export async function reveal(uri: string, selection: vscode.Range): Promise<void> {
  const editors = [vscode.window.activeTextEditor ?? [], vscode.window.visibleTextEditors].flat();
  const visible =
    editors.find(({ document }) => document.uri.toString() === uri) ?? editors.find(({ document }) => isBook(document));
  const editor = await vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn: visible?.viewColumn });
  editor.selection = new vscode.Selection(selection.start, selection.end);
  editor.revealRange(selection);
}

const middleware: Middleware = {
  workspace: { configuration: ({ items }) => items.map(currentSettings) },
  window: {
    async showDocument({ uri, selection }) {
      if (!selection) return { success: false };
      const { start, end } = selection;
      await reveal(uri, new vscode.Range(start.line, start.character, end.line, end.character));
      return { success: true };
    },
  },
};

export function createLanguageClient(context: vscode.ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const client = new LanguageClient('acl2', 'ACL2', server, {
    documentSelector: BOOKS,
    initializationOptions: currentSettings,
    middleware,
  });
  client.registerFeature(statusFeature);
  // A server that was started without trust can never be given it.
  context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => client.restart()));
  return client;
}
