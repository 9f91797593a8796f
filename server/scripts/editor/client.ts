/** An editor without a screen, for tests and benchmarks. It talks to the built server over its standard streams. */
import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type MessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import type { ClientCapabilities, Diagnostic, Position, Range, TextDocumentEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type BookStatus, STATUS_CAPABILITY, STATUS_NOTIFICATION } from '../../../shared/src/protocol';
import { eventually } from './eventually';

const CLI = path.resolve(__dirname, '../../../dist/cli.js');

export const FULL_CAPABILITIES: ClientCapabilities = {
  experimental: { [STATUS_CAPABILITY]: true },
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  window: { showDocument: { support: true }, workDoneProgress: true },
};

export interface ClientOptions {
  /** Sent as `initializationOptions`. */
  settings?: object;
  /** The answer to `workspace/configuration`, which is then declared. An error makes that request fail. */
  configuration?: object;
  capabilities?: ClientCapabilities;
  folder?: string;
  /** The command line's script; by default, the checkout's. */
  program?: string;
  env?: NodeJS.ProcessEnv;
}

export class TestBook {
  document: TextDocument;
  status?: BookStatus;
  published?: { version?: number; diagnostics: Diagnostic[] };
  /** Where the server last put the cursor. */
  selection?: Range;
  readonly news = new EventEmitter();

  constructor(
    readonly client: TestClient,
    readonly uri: string,
    text: string,
  ) {
    this.document = TextDocument.create(uri, 'acl2', 1, text);
  }

  get text(): string {
    return this.document.getText();
  }

  /** The place of the first `needle`, plus `shift` characters. */
  at(needle: string, shift = 0): Position {
    assert.ok(this.text.includes(needle), `the book has no ${needle}`);
    return this.document.positionAt(this.text.indexOf(needle) + shift);
  }

  edit(...changes: { range: Range; text: string }[]): void {
    const version = this.document.version + 1;
    TextDocument.update(this.document, changes, version);
    void this.client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version },
      contentChanges: changes,
    });
  }

  replace(old: string, text: string): void {
    this.edit({ range: { start: this.at(old), end: this.at(old, old.length) }, text });
  }

  apply({ changes, documentChanges }: WorkspaceEdit): void {
    const edits =
      changes?.[this.uri] ?? (documentChanges as TextDocumentEdit[]).find((edit) => edit.textDocument.uri === this.uri)!.edits;
    this.edit(...edits.map((edit) => ({ range: edit.range, text: 'newText' in edit ? edit.newText : '' })).reverse());
  }

  /** Sends `textDocument/METHOD` about this book. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  request<T = any>(method: string, params: object = {}): Promise<T> {
    return this.client.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
  }

  notify(method: string): Promise<void> {
    return this.client.connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: this.uri } });
  }

  command(command: string, argument: object = {}): Promise<unknown> {
    return this.client.connection.sendRequest('workspace/executeCommand', {
      command,
      arguments: [{ uri: this.uri, ...argument }],
    });
  }

  /** The state of each event, in the status of the current text. */
  get states(): string[] | undefined {
    return this.status?.version === this.document.version ? this.status.events.map(({ state }) => state) : undefined;
  }

  /** Resolves at the very message from the server that makes `holds` true. */
  async until(holds: () => boolean): Promise<void> {
    while (!holds()) await once(this.news, 'message');
  }

  /** Waits for the check of the current text to end, and gives the state of each event. */
  settled(): Promise<string[]> {
    return eventually('the check to end', () => !this.status?.busy && this.states);
  }

  async diagnostics(): Promise<Diagnostic[]> {
    await this.settled();
    return this.published?.diagnostics ?? [];
  }
}

export class TestClient {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** What the server showed to the user, or asked. */
  readonly messages: string[] = [];
  readonly progress: { kind: string; title?: string }[] = [];
  /** The title of the button to press when the server asks. */
  answer?: string;
  private readonly books = new Map<string, TestBook>();

  private constructor({ env, configuration, program = CLI }: ClientOptions) {
    this.process = spawn(process.execPath, [program, '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, ...env },
    });
    const connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout!),
      new StreamMessageWriter(this.process.stdin!),
    );
    const update = (uri: string, fields: Partial<TestBook>): void => {
      const book = this.books.get(uri);
      if (book) Object.assign(book, fields).news.emit('message');
    };
    connection.onNotification(STATUS_NOTIFICATION, (status) => update(status.uri, { status }));
    connection.onNotification('textDocument/publishDiagnostics', (published) => update(published.uri, { published }));
    connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    connection.onUnhandledProgress(({ value }) => void this.progress.push(value));
    connection.onRequest('window/workDoneProgress/create', () => null);
    connection.onRequest('workspace/configuration', async () =>
      configuration instanceof Error ? Promise.reject(configuration) : [configuration],
    );
    connection.onRequest('window/showMessageRequest', ({ message, actions = [] }) => {
      this.messages.push(message);
      return actions.find(({ title }: { title: string }) => title === this.answer) ?? null;
    });
    connection.onRequest('window/showDocument', ({ uri, selection }) => {
      update(uri, { selection });
      return { success: true };
    });
    connection.onRequest('workspace/applyEdit', ({ edit }) => {
      this.books.get(edit.documentChanges[0].textDocument.uri)!.apply(edit);
      return { applied: true };
    });
    connection.listen();
    this.connection = connection;
  }

  static async start(options: ClientOptions = {}): Promise<TestClient> {
    const { settings = { prover: 'none' }, capabilities = FULL_CAPABILITIES, configuration, folder } = options;
    const client = new TestClient(options);
    await client.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: folder ? pathToFileURL(folder).href : null,
      capabilities: configuration
        ? { ...capabilities, workspace: { ...capabilities.workspace, configuration: true } }
        : capabilities,
      initializationOptions: settings,
    });
    await client.connection.sendNotification('initialized', {});
    return client;
  }

  /** Opens an untitled buffer. */
  open(text: string, uri = `untitled:Book-${this.books.size + 1}`): TestBook {
    const book = new TestBook(this, uri, text);
    this.books.set(uri, book);
    void this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'acl2', version: 1, text },
    });
    return book;
  }

  openFile(file: string, encoding: BufferEncoding = 'utf8'): TestBook {
    return this.open(readFileSync(file, encoding), pathToFileURL(file).href);
  }

  configure(acl2: object): Promise<void> {
    return this.connection.sendNotification('workspace/didChangeConfiguration', { settings: { acl2 } });
  }

  async stop(): Promise<void> {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      const exited = once(this.process, 'exit');
      await this.connection.sendRequest('shutdown');
      await this.connection.sendNotification('exit');
      await exited;
    }
    this.connection.dispose();
  }
}
