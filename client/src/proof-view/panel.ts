/** One open proof view: keeps its page in step with the cursor and the server, and carries out what the page asks. */
import * as vscode from 'vscode';
import type { EventAnswer, EventView, FromView, ProofPlace, ToView } from '../../../shared/src/proof-view';
import { ServerCommand } from '../../../shared/src/protocol';
import type { BookStatuses } from '../book-statuses';
import { bookEditor, isBook, reveal } from '../language-client';
import { Anchor } from './anchor';
import { pageHtml } from './page';
import { type Ask, complain, toPosition } from './requests';

export class ProofPanel {
  private anchor?: Anchor;
  private pinned = false;
  /** What the page shows, and where that event starts. */
  private shown?: { readonly answer: EventAnswer; readonly event: EventView; readonly start: Anchor };
  private ready = false;
  private refreshing = false;
  private refreshAgain = false;
  private goalToReveal?: string;

  constructor(
    readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    private readonly ask: Ask,
    statuses: BookStatuses,
  ) {
    const { webview } = panel;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
    webview.html = pageHtml(address('view.js'), address('view.css'));
    const subscriptions = vscode.Disposable.from(
      webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(complain)),
      panel.onDidChangeViewState(() => this.refresh()),
      statuses.onDidChange((uri) => uri === this.anchor?.document.uri.toString() && this.refresh()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.followCursor(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.followCursor(editor)),
      vscode.workspace.onDidChangeTextDocument((change) =>
        [this.anchor, this.shown?.start].forEach((anchor) => anchor?.follow(change)),
      ),
      vscode.workspace.onDidCloseTextDocument((document) => document === this.anchor?.document && this.moveTo(undefined)),
    );
    panel.onDidDispose(() => {
      this.ready = false;
      subscriptions.dispose();
    });
    this.followCursor(bookEditor());
  }

  /** Even if the view is pinned. */
  showGoal(anchor: Anchor, goal?: string): void {
    this.goalToReveal = goal;
    this.moveTo(anchor);
  }

  private followCursor(editor: vscode.TextEditor | undefined): void {
    if (this.pinned || !editor || !isBook(editor.document)) return;
    const { document, selection } = editor;
    if (document === this.anchor?.document && selection.active.isEqual(this.anchor.position)) return;
    this.moveTo(new Anchor(document, selection.active));
  }

  private moveTo(anchor: Anchor | undefined): void {
    this.anchor = anchor;
    this.pinned &&= anchor !== undefined;
    void this.refresh();
  }

  private post(message: ToView): void {
    if (this.ready) void this.panel.webview.postMessage(message);
  }

  private show(): void {
    this.post({ type: 'show', event: this.shown?.event, pinned: this.pinned });
  }

  /** One request at a time, so that a stream of changes costs no more than the view can keep up with. */
  private async refresh(): Promise<void> {
    this.refreshAgain = true;
    if (this.refreshing) return;
    this.refreshing = true;
    while (this.refreshAgain && this.ready && this.panel.visible) {
      this.refreshAgain = false;
      await this.fetch();
    }
    this.refreshing = false;
  }

  private async fetch(): Promise<void> {
    const { anchor, shown, goalToReveal } = this;
    this.goalToReveal = undefined;
    const answer =
      anchor && (await this.ask('acl2/event', { ...anchor.place, revision: shown?.answer.revision }).catch(() => null));
    const event = answer?.event ?? shown?.event;
    this.shown =
      answer && event ? { answer, event, start: new Anchor(anchor.document, toPosition(answer.start), answer.proof) } : undefined;
    if (this.shown?.event !== shown?.event) this.show();
    if (goalToReveal !== undefined) this.post({ type: 'revealGoal', goal: goalToReveal });
  }

  private async receive(message: FromView): Promise<void> {
    const start = this.shown?.start;
    if (message.type === 'ready') {
      [this.ready, this.shown] = [true, undefined];
      return this.refresh();
    }
    if (message.type === 'copy') return vscode.env.clipboard.writeText(message.text);
    if (!start) return;
    if (message.type === 'chooseProof') return this.moveTo(new Anchor(start.document, start.position, message.index));
    if (message.type !== 'pin') return this.act(message, start.place);
    this.pinned = message.pinned;
    this.show();
    if (this.pinned) this.moveTo(new Anchor(start.document, start.position, this.anchor?.proof));
    else this.followCursor(bookEditor());
  }

  private async act(message: FromView, place: ProofPlace): Promise<void> {
    switch (message.type) {
      case 'stop':
        return vscode.commands.executeCommand(ServerCommand.stop, place);
      case 'check':
        return vscode.commands.executeCommand(ServerCommand.checkToCursor, place);
      case 'revealEvent':
        return this.revealAt(place.uri, toPosition(place.position));
      case 'addHint':
        return void (await this.ask('acl2/addHint', { ...place, goal: message.goal, hint: message.hint }));
      case 'applySuggestion':
        return void (await this.ask('acl2/applySuggestion', { ...place, title: message.title }));
      case 'askTermHints': {
        const hints = await this.ask('acl2/termHints', { ...place, goal: message.goal, term: message.term });
        return this.post({ type: 'termHints', term: message.term.text, hints: hints ?? [] });
      }
      case 'goToDefinition':
        return this.goToDefinition(place, message.name);
    }
  }

  /** The view pins itself first: the reader is looking something up, and has not done with this proof. */
  private async goToDefinition(place: ProofPlace, name: string): Promise<void> {
    const [found] = (await this.ask('acl2/definition', { ...place, name })) ?? [];
    if (!found)
      throw new Error(`No definition of ${name} was found in this book, in those that it includes, or in ACL2's sources.`);
    await this.receive({ type: 'pin', pinned: true });
    await this.revealAt(found.uri, toPosition(found.range.start));
  }

  private revealAt(uri: string, position: vscode.Position): Promise<void> {
    return reveal(uri, new vscode.Range(position, position));
  }
}
