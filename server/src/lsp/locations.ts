/** Turns places in any file, open or not, into LSP locations. */
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { Location } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { FileSpan } from '../features/navigation/symbol-at';
import { decodeBook } from '../syntax/encoding';
import { fileOf } from '../workspace/index';
import type { Workspace } from '../workspace/workspace';
import { toRange } from './convert';

/** The editor's own, for an open book. A file that has gone is taken as empty. */
export async function documentOf(workspace: Workspace, file: string): Promise<TextDocument> {
  const open = workspace.books.find((book) => fileOf(book) === file);
  if (open) return open.document;
  const bytes = await readFile(file).catch(() => new Uint8Array());
  return TextDocument.create(pathToFileURL(file).href, 'acl2', 0, decodeBook(bytes).text);
}

export function byFile<T extends FileSpan>(spans: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const span of spans) if (!groups.get(span.file)?.push(span)) groups.set(span.file, [span]);
  return groups;
}

/** In the order given. One file is held at a time. */
export async function toLocations(workspace: Workspace, spans: readonly FileSpan[]): Promise<Location[]> {
  const locations = new Map<FileSpan, Location>();
  for (const [file, group] of byFile(spans)) {
    const document = await documentOf(workspace, file);
    for (const span of group) locations.set(span, { uri: document.uri, range: toRange(document, span) });
  }
  return spans.map((span) => locations.get(span)!);
}
