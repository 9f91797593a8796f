import path from 'node:path';
import { LSPErrorCodes, MessageType, ResponseError, ShowMessageNotification } from 'vscode-languageserver';
import { type CertifyTarget, ServerCommand } from '../../../../shared/src/protocol';
import { plainMessage } from '../../features/plain-text';
import { uncertifiedIncludes } from '../../features/uncertified';
import { type Certification, certifyBook, type Installation } from '../../provers/acl2';
import { chooseProver } from '../../provers/choice';
import type { OpenBook } from '../../workspace/open-book';
import type { LspFeature, Server } from '../server';

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, plainMessage(message));
}

/** Only ACL2 makes certificates, whichever prover checks the book. */
function installedAcl2({ workspace }: Server): Installation {
  if (!workspace.configured || !workspace.settings.trusted)
    refuse('Certifying runs the installed ACL2, which needs a trusted workspace.');
  const { executable, systemBooks, reason } = chooseProver({ ...workspace.settings, prover: 'acl2' });
  return { executable: executable ?? refuse(reason), systemBooks };
}

function fileToCertify(open: OpenBook, { file }: CertifyTarget): string {
  if (file === undefined) return open.location.path ?? refuse('Save the book before certifying it.');
  return uncertifiedIncludes(open).some((included) => included.file === file)
    ? file
    : refuse(`${file} is not an uncertified book included here.`);
}

async function withProgress(
  { connection }: Server,
  acl2: Installation,
  file: string,
  controller: AbortController,
): Promise<Certification> {
  const reporter = await connection.window.createWorkDoneProgress();
  reporter.begin(plainMessage(`Certifying ${path.basename(file)}`), 0, undefined, true);
  reporter.token.onCancellationRequested(() => controller.abort());
  try {
    return await certifyBook(
      acl2,
      file,
      ({ fraction, message }) => reporter.report(Math.floor(100 * fraction), plainMessage(message)),
      controller.signal,
    );
  } catch (error) {
    return refuse((error as Error).message);
  } finally {
    reporter.done();
  }
}

function announce({ connection }: Server, file: string, { status, message, output }: Certification): void {
  connection.console.log(output);
  const [type, text]: [MessageType, string] =
    status === 'failed'
      ? [MessageType.Error, `${path.basename(file)} is not certified. ${message}`]
      : [MessageType.Info, message];
  void connection.sendNotification(ShowMessageNotification.type, { type, message: plainMessage(text) });
}

export const certify: LspFeature = (server) => {
  const running = new Map<string, AbortController>();
  server.workspace.on('disposed', () => running.forEach((controller) => controller.abort()));
  server.onCommand<CertifyTarget>(ServerCommand.certify, async (open, target) => {
    const [acl2, file] = [installedAcl2(server), fileToCertify(open, target)];
    if (running.has(file)) refuse(`${path.basename(file)} is being certified already.`);
    const controller = new AbortController();
    running.set(file, controller);
    const certification = await withProgress(server, acl2, file, controller).finally(() => running.delete(file));
    announce(server, file, certification);
    const includers = server.workspace.books.filter((book) =>
      uncertifiedIncludes(book).some((included) => included.file === file),
    );
    if (certification.status === 'certified') includers.forEach((book) => book.reload());
    return { status: certification.status, message: certification.message };
  });
  return {};
};
