/** The user's control over checks, and what the user is told about them. */
import path from 'node:path';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { CURSOR_NOTIFICATION, type Place, ServerCommand } from '../../../../shared/src/protocol';
import { plainMessage } from '../../features/plain-text';
import type { OpenBook } from '../../workspace/open-book';
import type { LspFeature, Server } from '../server';

async function offerReload({ connection, workspace }: Server, open: OpenBook): Promise<void> {
  const names = open.changedFiles.map((file) => path.basename(file)).join(', ');
  const book = path.basename(open.location.path ?? 'this book');
  const message = plainMessage(`${names} changed on disk, so the results for ${book} are out of date.`);
  const answer = await connection.window.showInformationMessage(message, { title: 'Reload' });
  if (answer && open.changedFiles.length > 0 && workspace.get(open.document.uri) === open) open.reload();
}

export const checking: LspFeature = (server) => {
  const { connection, workspace } = server;
  server.onCommand(ServerCommand.check, (open) => open.check());
  server.onCommand(ServerCommand.checkToCursor, (open, { position }) => open.check(position && open.document.offsetAt(position)));
  server.onCommand(ServerCommand.stop, (open) => open.stop());
  server.onCommand(ServerCommand.reload, (open) => open.reload());
  server.onCommand(ServerCommand.restart, () => workspace.restart());
  connection.onNotification(CURSOR_NOTIFICATION, ({ uri, position }: Place) => {
    const open = workspace.get(uri);
    if (open && position) open.cursorMoved(open.document.offsetAt(position));
  });
  workspace.on('loadedFilesChanged', (open) => void offerReload(server, open));
  workspace.on('proverFault', (message) => {
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message: plainMessage(message) });
  });
  return {};
};
