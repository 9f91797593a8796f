import { LSPErrorCodes, ResponseError, type TextDocumentEdit, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { prepareRename, rename } from '../../features/navigation/rename';
import { bookName, refuse, type RenameEdit, RenameRefused } from '../../features/navigation/rename-edits';
import { plainMessage } from '../../features/plain-text';
import { toRange } from '../convert';
import { byFile, documentOf } from '../locations';
import type { LspFeature, Server } from '../server';

/** A doubtful edit is put to the user where the client can do that; elsewhere it stops the renaming. */
async function toWorkspaceEdit({ workspace, client }: Server, all: readonly RenameEdit[]): Promise<WorkspaceEdit> {
  const { documentChanges: versioned, changeAnnotationSupport } = client.workspace?.workspaceEdit ?? {};
  const documentChanges: TextDocumentEdit[] = [];
  const changeAnnotations: WorkspaceEdit['changeAnnotations'] = {};
  for (const [file, group] of byFile(all)) {
    const document = await documentOf(workspace, file);
    const edits = group.map(({ oldText, newText, doubt, ...span }) => {
      const range = toRange(document, span);
      if (document.getText(range) !== oldText) refuse(`${bookName(file)} changed meanwhile. Try again.`);
      if (!doubt) return { range, newText };
      if (!versioned || !changeAnnotationSupport)
        refuse(`Cannot tell whether to rename ${oldText} at ${bookName(file)}:${range.start.line + 1}: ${doubt}.`);
      changeAnnotations[doubt] = { label: `Check: ${doubt}`, needsConfirmation: true };
      return { range, newText, annotationId: doubt };
    });
    documentChanges.push({
      textDocument: { uri: document.uri, version: workspace.get(document.uri) ? document.version : null },
      edits,
    });
  }
  if (versioned) return Object.keys(changeAnnotations).length > 0 ? { documentChanges, changeAnnotations } : { documentChanges };
  return {
    changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits as TextEdit[]])),
  };
}

function asResponse(error: unknown): never {
  throw error instanceof RenameRefused ? new ResponseError(LSPErrorCodes.RequestFailed, plainMessage(error.message)) : error;
}

export const renaming: LspFeature = (server) => {
  const { connection, workspace, client } = server;
  connection.onPrepareRename(async ({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    return (
      open &&
      toRange(open.document, await prepareRename(workspace.index, open, open.document.offsetAt(position)).catch(asResponse))
    );
  });
  connection.onRenameRequest(({ textDocument, position, newName }, token) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    return rename(workspace.index, open, open.document.offsetAt(position), newName, token)
      .then((edits) => toWorkspaceEdit(server, edits))
      .catch(asResponse);
  });
  return { renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
};
