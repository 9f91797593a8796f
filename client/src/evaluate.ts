/** Evaluates the form at the cursor, with the result after its line until the next edit, and expands macros. */
import * as vscode from 'vscode';
import { type EvaluationAnswer, type Selection, ServerCommand } from '../../shared/src/protocol';
import { isBook } from './language-client';
import { complain, toPosition } from './proof-view/requests';

const EXPANSION = vscode.Uri.from({ scheme: 'acl2-expansion', path: 'Macro expansion.lisp' });
const LONGEST_INLINE = 120;

function noteType(color: string): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor(color), margin: '0 0 0 1.5em', fontStyle: 'italic' },
  });
}

function ask(command: string, { document, selection: { start, end } }: vscode.TextEditor): Thenable<EvaluationAnswer | null> {
  const plain = ({ line, character }: vscode.Position): Selection['range']['start'] => ({ line, character });
  const target: Selection = { uri: document.uri.toString(), range: { start: plain(start), end: plain(end) } };
  return vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'ACL2: evaluating' }, () =>
    vscode.commands.executeCommand<EvaluationAnswer | null>(command, target),
  );
}

export function registerEvaluation(): vscode.Disposable {
  const [value, error] = [noteType('editorInfo.foreground'), noteType('editorError.foreground')];
  const extent = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.wordHighlightBackground'),
  });
  const expansionChanged = new vscode.EventEmitter<vscode.Uri>();
  let [expansion, noted] = ['', undefined as vscode.TextEditor | undefined];

  const clear = (): void => {
    for (const type of [value, error, extent]) noted?.setDecorations(type, []);
    noted = undefined;
    void vscode.commands.executeCommand('setContext', 'acl2.resultShown', false);
  };
  const note = (editor: vscode.TextEditor, { range, ok, text }: EvaluationAnswer): void => {
    clear();
    noted = editor;
    const line = text.slice(0, 10 * LONGEST_INLINE).replace(/\s+/g, ' ');
    const contentText = `${ok ? '⇒' : '✗'} ${line.length > LONGEST_INLINE ? `${line.slice(0, LONGEST_INLINE)}…` : line}`;
    const { end } = editor.document.lineAt(range.end.line).range;
    const hoverMessage = new vscode.MarkdownString().appendCodeblock(text.replaceAll('```', '` ` `'), ok ? 'acl2' : 'text');
    editor.setDecorations(ok ? value : error, [{ range: new vscode.Range(end, end), renderOptions: { after: { contentText } } }]);
    editor.setDecorations(extent, [{ range: new vscode.Range(toPosition(range.start), toPosition(range.end)), hoverMessage }]);
    void vscode.commands.executeCommand('setContext', 'acl2.resultShown', true);
  };
  const showExpansion = async (editor: vscode.TextEditor, answer: EvaluationAnswer): Promise<void> => {
    if (!answer.ok) return note(editor, answer);
    expansion = `${answer.text}\n`;
    expansionChanged.fire(EXPANSION);
    const location = new vscode.Location(EXPANSION, new vscode.Position(0, 0));
    await vscode.commands.executeCommand(
      'editor.action.peekLocations',
      editor.document.uri,
      toPosition(answer.range.end),
      [location],
      'peek',
    );
  };
  const command = (
    name: string,
    serverCommand: string,
    show: (editor: vscode.TextEditor, answer: EvaluationAnswer) => unknown,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(name, async () => {
      const editor = vscode.window.activeTextEditor;
      const answer = editor && isBook(editor.document) && (await ask(serverCommand, editor).then(undefined, complain));
      if (answer) await show(editor, answer);
    });

  return vscode.Disposable.from(
    value,
    error,
    extent,
    expansionChanged,
    command('acl2.evaluate', ServerCommand.evaluate, note),
    command('acl2.expandMacro', ServerCommand.expandMacro, showExpansion),
    vscode.commands.registerCommand('acl2.clearResult', clear),
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => document === noted?.document && contentChanges.length > 0 && clear(),
    ),
    vscode.workspace.registerTextDocumentContentProvider(EXPANSION.scheme, {
      onDidChange: expansionChanged.event,
      provideTextDocumentContent: () => expansion,
    }),
  );
}
