/** Each event's state beside its first line, and the value of an evaluation after its last. */
import * as vscode from 'vscode';
import type { EventMark, EventState } from '../../shared/src/protocol';
import type { BookStatuses } from './book-statuses';

/** Where a line holds several events, the first of these states that one of them has is shown. */
const GRAVEST_FIRST: readonly EventState[] = [
  'running',
  'failed',
  'timeout',
  'unsupported',
  'pending',
  'unchecked',
  'assumed',
  'ok',
];

const RULER_COLORS: Partial<Record<EventState, string>> = {
  running: 'editorInfo.foreground',
  pending: 'editorOverviewRuler.border',
};

const LONGEST_NOTE = 120;

function iconType(context: vscode.ExtensionContext, state: EventState): vscode.TextEditorDecorationType {
  const ruler = RULER_COLORS[state];
  return vscode.window.createTextEditorDecorationType({
    gutterIconPath:
      state === 'unchecked' ? undefined : vscode.Uri.joinPath(context.extensionUri, 'client', 'icons', `${state}.svg`),
    gutterIconSize: '75%',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    overviewRulerColor: ruler && new vscode.ThemeColor(ruler),
    overviewRulerLane: vscode.OverviewRulerLane.Left,
  });
}

function gravestOnEachLine(events: readonly EventMark[]): EventMark[] {
  const byLine = new Map<number, EventMark>();
  for (const event of events) {
    const other = byLine.get(event.range.start.line);
    if (!other || GRAVEST_FIRST.indexOf(event.state) < GRAVEST_FIRST.indexOf(other.state))
      byLine.set(event.range.start.line, event);
  }
  return [...byLine.values()];
}

function icon({ range: { start }, note }: EventMark): vscode.DecorationOptions {
  const range = new vscode.Range(start.line, start.character, start.line, start.character + 1);
  return { range, hoverMessage: note ? new vscode.MarkdownString().appendText(note) : undefined };
}

function valueAfter({ range: { end }, value }: EventMark): vscode.DecorationOptions[] {
  if (value === undefined) return [];
  const contentText = `⇒ ${value.length > LONGEST_NOTE ? `${value.slice(0, LONGEST_NOTE)}…` : value}`;
  return [
    { range: new vscode.Range(end.line, end.character, end.line, end.character), renderOptions: { after: { contentText } } },
  ];
}

export function showGutter(context: vscode.ExtensionContext, statuses: BookStatuses): vscode.Disposable {
  const icons = new Map(GRAVEST_FIRST.map((state) => [state, iconType(context, state)]));
  const values = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editorCodeLens.foreground'), margin: '0 0 0 1.5em', fontStyle: 'italic' },
  });
  const paint = (editor: vscode.TextEditor): void => {
    const status = statuses.of(editor.document);
    // The status of the newer text is on its way.
    if (status && status.version !== editor.document.version) return;
    const events = status?.events ?? [];
    const shown = gravestOnEachLine(events);
    for (const [state, type] of icons) editor.setDecorations(type, shown.filter((event) => event.state === state).map(icon));
    editor.setDecorations(values, events.flatMap(valueAfter));
  };
  return vscode.Disposable.from(
    ...icons.values(),
    values,
    statuses.onDidChange((uri) =>
      vscode.window.visibleTextEditors.filter(({ document }) => document.uri.toString() === uri).forEach(paint),
    ),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(paint)),
  );
}
