import { isDeepStrictEqual } from 'node:util';
import { problemsOf } from '../../features/diagnostics';
import { toDiagnostic } from '../convert';
import type { LspFeature } from '../server';
import { onUpdates, PACES } from '../updates';

export const diagnostics: LspFeature = ({ connection, workspace }) => {
  const lastSent = new Map<string, object>();
  onUpdates(
    workspace,
    (open) => {
      const { uri, version } = open.document;
      const found = problemsOf(open, workspace.chosen.name).map((problem) => toDiagnostic(open.document, problem));
      const sent = { version, busy: open.busy, found };
      if (!isDeepStrictEqual(lastSent.get(uri), sent)) void connection.sendDiagnostics({ uri, version, diagnostics: found });
      lastSent.set(uri, sent);
    },
    PACES.first,
  );
  workspace.on('closed', ({ document: { uri } }) => {
    lastSent.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  return {};
};
