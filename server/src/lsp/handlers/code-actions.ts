import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import { type Selection, ServerCommand } from '../../../../shared/src/protocol';
import { type Action, actionsAt } from '../../features/code-actions';
import type { OpenBook } from '../../workspace/open-book';
import { toDiagnostic, toRangeAfter, toSpan, toWorkspaceEdit } from '../convert';
import type { LspFeature, Server } from '../server';

export async function placeCursor({ connection, client }: Server, uri: string, selection: Range): Promise<void> {
  if (client.window?.showDocument?.support) await connection.window.showDocument({ uri, selection, takeFocus: true });
}

function toCodeAction(server: Server, { document }: OpenBook, { title, edits, selection, mends, preferred }: Action): CodeAction {
  const movesCursor = selection && server.client.window?.showDocument?.support;
  const target = movesCursor && ({ uri: document.uri, range: toRangeAfter(document, edits, selection) } satisfies Selection);
  return {
    title,
    kind: CodeActionKind.QuickFix,
    edit: toWorkspaceEdit(server, document, edits),
    ...(mends && { diagnostics: [toDiagnostic(document, mends)] }),
    ...(preferred && { isPreferred: true }),
    ...(target && { command: { title: 'Place the cursor', command: ServerCommand.placeCursor, arguments: [target] } }),
  };
}

export const codeActions: LspFeature = (server) => {
  server.connection.onCodeAction(({ textDocument, range, context }) => {
    const open = server.workspace.get(textDocument.uri);
    if (!open || context?.only?.every((kind) => !CodeActionKind.QuickFix.startsWith(kind))) return [];
    return actionsAt(open, toSpan(open.document, range)).map((action) => toCodeAction(server, open, action));
  });
  server.onCommand<Selection>(ServerCommand.placeCursor, (_open, { uri, range }) => placeCursor(server, uri, range));
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
};
