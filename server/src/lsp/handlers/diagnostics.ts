import { problemsOf } from '../../features/diagnostics';
import { toDiagnostic } from '../convert';
import type { LspFeature } from '../server';
import { onUpdates } from '../updates';

export const diagnostics: LspFeature = ({ connection, workspace }) => {
  const lastSent = new Map<string, string>();
  onUpdates(workspace, (open) => {
    const { uri, version } = open.document;
    const found = problemsOf(open, workspace.chosen.name).map((problem) => toDiagnostic(open.document, problem));
    const summary = JSON.stringify([version, open.busy, found]);
    if (lastSent.get(uri) !== summary) void connection.sendDiagnostics({ uri, version, diagnostics: found });
    lastSent.set(uri, summary);
  });
  workspace.on('closed', ({ document: { uri } }) => {
    lastSent.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  return {};
};
