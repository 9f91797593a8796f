/** Offsets become LSP positions here, and nowhere else. */
import { type Diagnostic, DiagnosticSeverity, type Range, type WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Problem, Span } from '../../../shared/src/results';
import { applyEdits, type TextEdit } from '../features/hint-edits';
import type { Server } from './server';

export function toRange(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toSpan(document: TextDocument, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

/** `span` counts in the text as it will be after `edits`. */
export function toRangeAfter(document: TextDocument, edits: readonly TextEdit[], span: Span): Range {
  return toRange(TextDocument.create(document.uri, document.languageId, 0, applyEdits(document.getText(), edits)), span);
}

/** Names the document's version where the client allows, so that an edit is never applied to other text. */
export function toWorkspaceEdit({ client }: Server, document: TextDocument, spanEdits: readonly TextEdit[]): WorkspaceEdit {
  const { uri, version } = document;
  const edits = spanEdits.map(({ span, newText }) => ({ range: toRange(document, span), newText }));
  if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export function toDiagnostic(document: TextDocument, { span, severity, code, message }: Problem): Diagnostic {
  return { range: toRange(document, span), severity: SEVERITIES[severity], code, message, source: 'acl2' };
}
