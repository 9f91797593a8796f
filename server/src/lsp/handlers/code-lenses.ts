import path from 'node:path';
import { type CodeLens, CodeLensRefreshRequest, LSPErrorCodes, Range, ResponseError } from 'vscode-languageserver';
import {
  type CertifyTarget,
  type HintTarget,
  MORE_HINTS_COMMAND,
  ServerCommand,
  SHOW_PROOF_COMMAND,
} from '../../../../shared/src/protocol';
import { failedGoals, hintAt } from '../../features/checkpoints';
import { HINT_TEMPLATES } from '../../features/hint-edits';
import { plainMessage } from '../../features/plain-text';
import { uncertifiedIncludes } from '../../features/uncertified';
import type { OpenBook } from '../../workspace/open-book';
import { toRange, toRangeAfter, toWorkspaceEdit } from '../convert';
import type { LspFeature, Server } from '../server';
import { onUpdates } from '../updates';
import { placeCursor } from './code-actions';
import { wantsStatus } from './status';

const [USE_HINT] = HINT_TEMPLATES;

function checkpointLenses(server: Server, open: OpenBook): CodeLens[] {
  const { uri } = open.document;
  return failedGoals(open).flatMap(({ proof, goal }, index, all) => {
    const position = open.document.positionAt(proof.span.start);
    const range = Range.create(position, position);
    const target: HintTarget = { uri, position, goal: goal.name };
    const title = `${goal.name}: add :use hint`;
    const lens = { range, command: { title, tooltip: goal.formula, command: ServerCommand.addHint, arguments: [target] } };
    if (!wantsStatus(server) || all[index + 1]?.proof === proof) return [lens];
    const ofClient = (title: string, command: string): CodeLens => ({
      range,
      command: { title, command, arguments: [{ uri, position }] },
    });
    return [lens, ofClient('Other hints…', MORE_HINTS_COMMAND), ofClient('Show proof', SHOW_PROOF_COMMAND)];
  });
}

function reloadLenses({ changedFiles, document: { uri } }: OpenBook): CodeLens[] {
  if (changedFiles.length === 0) return [];
  const title = plainMessage(`Reload: ${changedFiles.map((file) => path.basename(file)).join(', ')} changed`);
  return [{ range: Range.create(0, 0, 0, 0), command: { title, command: ServerCommand.reload, arguments: [{ uri }] } }];
}

function certifyLenses(open: OpenBook): CodeLens[] {
  return uncertifiedIncludes(open).map(({ file, span }) => {
    const title = plainMessage(`Certify ${path.basename(file)}`);
    const target: CertifyTarget = { uri: open.document.uri, file };
    return { range: toRange(open.document, span), command: { title, command: ServerCommand.certify, arguments: [target] } };
  });
}

async function addHint(server: Server, open: OpenBook, { position, goal }: HintTarget): Promise<void> {
  const { document } = open;
  const start = document.offsetAt(position);
  const failed = failedGoals(open).find((found) => found.proof.span.start === start && found.goal.name === goal);
  if (!failed)
    throw new ResponseError(LSPErrorCodes.RequestFailed, `The book has changed, and "${goal}" is no longer a checkpoint there.`);
  const insertion = hintAt(open, failed, USE_HINT);
  if (!insertion) {
    const why = 'its event takes no hints that can be edited, or its hint has a keyword that excludes :use';
    throw new ResponseError(LSPErrorCodes.RequestFailed, `No :use hint can be added for "${goal}": ${why}.`);
  }
  const selection = toRangeAfter(document, insertion.edits, insertion.selection);
  const edit = toWorkspaceEdit(server, document, insertion.edits);
  const { applied } = await server.connection.workspace.applyEdit({ label: 'Add hint', edit });
  if (applied) await placeCursor(server, document.uri, selection);
}

export const codeLenses: LspFeature = (server) => {
  const { connection, workspace, client } = server;
  const lensesOf = (open: OpenBook): CodeLens[] => [
    ...reloadLenses(open),
    ...certifyLenses(open),
    ...checkpointLenses(server, open),
  ];
  const shown = new WeakMap<OpenBook, string>();
  connection.onCodeLens(({ textDocument }) => {
    const open = workspace.get(textDocument.uri);
    return open ? lensesOf(open) : [];
  });
  server.onCommand<HintTarget>(ServerCommand.addHint, (open, target) => addHint(server, open, target));
  if (client.workspace?.codeLens?.refreshSupport) {
    onUpdates(workspace, (open) => {
      const lenses = JSON.stringify(lensesOf(open));
      if (lenses !== (shown.get(open) ?? '[]')) void connection.sendRequest(CodeLensRefreshRequest.type);
      shown.set(open, lenses);
    });
  }
  return { codeLensProvider: { resolveProvider: false } };
};
