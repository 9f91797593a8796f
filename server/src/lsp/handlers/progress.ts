/** Standard progress reports, for clients that do not draw our own status. */
import path from 'node:path';
import type { WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { plainMessage } from '../../features/plain-text';
import type { OpenBook } from '../../workspace/open-book';
import type { LspFeature, Server } from '../server';
import { onUpdates } from '../updates';
import { wantsStatus } from './status';

/** Quicker checks pass without a word. */
const QUIET_MILLISECONDS = 500;

async function begin({ connection }: Server, open: OpenBook): Promise<WorkDoneProgressServerReporter> {
  const reporter = await connection.window.createWorkDoneProgress();
  reporter.begin(plainMessage(`Checking ${path.basename(open.location.path ?? 'the book')}`), 0, undefined, true);
  reporter.token.onCancellationRequested(() => open.stop());
  return reporter;
}

interface Report {
  readonly timer: NodeJS.Timeout;
  reporter?: Promise<WorkDoneProgressServerReporter>;
}

export const progress: LspFeature = (server) => {
  if (wantsStatus(server) || !server.client.window?.workDoneProgress) return {};
  const reports = new Map<OpenBook, Report>();
  const end = (open: OpenBook): void => {
    const report = reports.get(open);
    reports.delete(open);
    clearTimeout(report?.timer);
    void report?.reporter?.then((reporter) => reporter.done());
  };
  onUpdates(server.workspace, (open) => {
    if (!open.busy) return end(open);
    const report: Report = reports.get(open) ?? {
      timer: setTimeout(() => (report.reporter = begin(server, open)), QUIET_MILLISECONDS),
    };
    reports.set(open, report);
    const [done, all] = [open.verdicts.filter((verdict) => verdict?.fresh).length, open.book.forms.length];
    void report.reporter?.then((reporter) =>
      reporter.report(Math.floor((100 * done) / Math.max(all, 1)), `${done} of ${all} events`),
    );
  });
  server.workspace.on('closed', end);
  return {};
};
