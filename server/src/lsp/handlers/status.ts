import { type BookStatus, type EventMark, STATUS_CAPABILITY, STATUS_NOTIFICATION } from '../../../../shared/src/protocol';
import { eventState } from '../../features/event-states';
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
    const events = open.book.forms.map((top, index): EventMark => {
      const { state, note, value } = eventState(open, index);
      return { range: toRange(document, top), state, note, value };
    });
    const { name: prover, reason } = workspace.chosen;
    const busy = open.busy || !workspace.configured;
    const sent: BookStatus = { uri: document.uri, version: document.version, prover, reason, fault, busy, changedFiles, events };
    void connection.sendNotification(STATUS_NOTIFICATION, sent);
  });
  return {};
};
