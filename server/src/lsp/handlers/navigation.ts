import { pathToFileURL } from 'node:url';
import { SymbolKind } from 'vscode-languageserver';
import { definitionsAt, includeLinks } from '../../features/navigation/definition';
import { referencesAt } from '../../features/navigation/references';
import { spanIn } from '../../features/navigation/symbol-at';
import { workspaceSymbols } from '../../features/navigation/workspace-symbols';
import type { NameKind } from '../../workspace/index/definitions';
import { toRange } from '../convert';
import { toLocations } from '../locations';
import type { LspFeature } from '../server';

const KINDS: Readonly<Record<NameKind, SymbolKind>> = {
  function: SymbolKind.Function,
  macro: SymbolKind.Operator,
  constant: SymbolKind.Constant,
  theorem: SymbolKind.Property,
  theory: SymbolKind.Constant,
  stobj: SymbolKind.Struct,
  type: SymbolKind.Struct,
  topic: SymbolKind.Namespace,
  other: SymbolKind.Object,
};

export const navigation: LspFeature = ({ connection, workspace }) => {
  const { index } = workspace;
  connection.onDefinition(async ({ textDocument, position }) => {
    const open = workspace.get(textDocument.uri);
    return open && toLocations(workspace, await definitionsAt(index, open, open.document.offsetAt(position)));
  });
  connection.onReferences(async ({ textDocument, position, context }, token) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    return toLocations(
      workspace,
      await referencesAt(index, open, open.document.offsetAt(position), context?.includeDeclaration, token),
    );
  });
  connection.onDocumentLinks(async ({ textDocument }) => {
    const open = workspace.get(textDocument.uri);
    if (!open) return null;
    const needsLibrary = index.view(open).summary.includes.some(({ dir }) => dir !== undefined && dir !== 'SYSTEM');
    const links = includeLinks(
      index,
      open,
      needsLibrary && index.isBehind(open) ? await index.freshView(open) : index.view(open),
    );
    return links.map((link) => ({ range: toRange(open.document, link), target: pathToFileURL(link.file).href }));
  });
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const found = await workspaceSymbols(index, query, token);
    const locations = await toLocations(
      workspace,
      found.map(({ file, definition }) => spanIn(file, definition)),
    );
    return found.map(({ definition: { name, packageName, kind, definer } }, at) => ({
      name: (packageName === 'ACL2' ? name : `${packageName}::${name}`).toLowerCase(),
      kind: KINDS[kind],
      containerName: definer,
      location: locations[at],
    }));
  });
  return { definitionProvider: true, referencesProvider: true, documentLinkProvider: {}, workspaceSymbolProvider: true };
};
