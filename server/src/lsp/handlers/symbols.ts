import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { outlineOf, type OutlineKind, type OutlineNode } from '../../features/outline';
import { toRange } from '../convert';
import type { LspFeature } from '../server';
import { inTurns } from '../turns';
import { settled } from '../updates';
import { wantsStatus } from './status';

/** LSP cannot tell a client to ask again, so a client without our status gets an answer that waited a little for the proofs. */
const WAIT_FOR_PROOFS_MILLISECONDS = 2000;

const KINDS: Readonly<Record<OutlineKind, SymbolKind>> = {
  function: SymbolKind.Function,
  macro: SymbolKind.Operator,
  constant: SymbolKind.Constant,
  theorem: SymbolKind.Property,
  type: SymbolKind.Struct,
  group: SymbolKind.Namespace,
  book: SymbolKind.File,
  package: SymbolKind.Package,
  other: SymbolKind.Object,
  goal: SymbolKind.Field,
  checkpoint: SymbolKind.Event,
};

function toSymbol(document: TextDocument, { name, detail, kind, span, nameSpan, children }: OutlineNode): DocumentSymbol {
  const [range, selectionRange] = [toRange(document, span), toRange(document, nameSpan)];
  return { name, detail, kind: KINDS[kind], range, selectionRange, children: children.map((child) => toSymbol(document, child)) };
}

function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(uri, children, name),
  ]);
}

export const documentSymbols: LspFeature = (server) => {
  const { connection, workspace, client } = server;
  const flat = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === false;
  connection.onDocumentSymbol(async ({ textDocument: { uri } }, token) => {
    const open = workspace.get(uri);
    if (!open) return null;
    if (!wantsStatus(server)) await settled(workspace, open, WAIT_FOR_PROOFS_MILLISECONDS);
    const symbols: DocumentSymbol[] = [];
    await inTurns(open, token, outlineOf(open), (node) => symbols.push(toSymbol(open.document, node)));
    return flat ? flatten(uri, symbols) : symbols;
  });
  return { documentSymbolProvider: { label: 'ACL2' } };
};
