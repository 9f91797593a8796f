import { type BookStatus, STATUS_CAPABILITY, STATUS_NOTIFICATION } from '../../../../shared/src/protocol';
import { eventStates } from '../../features/event-states';
import { toRange } from '../convert';
import type { LspFeature, Server } from '../server';
import { onUpdates } from '../updates';

export function wantsStatus({ client }: Server): boolean {
  return (client.experimental as Record<string, unknown> | undefined)?.[STATUS_CAPABILITY] === true;
}

export const status: LspFeature = (server) => {
  const { connection, workspace } = server;
  if (!wantsStatus(server)) return {};
  onUpdates(workspace, (open) => {
    const { document, fault, changedFiles } = open;
    const events = eventStates(open).map((state, index) => ({ range: toRange(document, open.book.forms[index]), ...state }));
    const { name: prover, reason } = workspace.chosen;
    const busy = open.busy || !workspace.configured;
    const sent: BookStatus = { uri: document.uri, version: document.version, prover, reason, fault, busy, changedFiles, events };
    void connection.sendNotification(STATUS_NOTIFICATION, sent);
  });
  return {};
};
