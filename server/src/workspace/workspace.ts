/** The open books, the settings, and the one prover that they share. */
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/src/settings';
import { chooseProver, type ChosenProver } from '../provers/choice';
import { createProver } from '../provers/creation';
import { createNoProver } from '../provers/none';
import type { BookLocation, Prover } from '../provers/prover';
import { BookIndex } from './index';
import { ScanThread } from './index/scan-thread';
import { OpenBook } from './open-book';

interface WorkspaceEvents {
  /** Something to show has changed: the text, a verdict, or the progress of a check. Fires often. */
  updated: [OpenBook];
  closed: [OpenBook];
  /** The prover cannot run. Each message fires once, until the prover is changed or restarted. */
  proverFault: [string];
  loadedFilesChanged: [OpenBook];
  disposed: [];
}

const NOT_CONFIGURED: ChosenProver = { name: 'none', reason: 'Waiting for the settings.' };

export function pathOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export class Workspace extends EventEmitter<WorkspaceEvents> {
  settings: Settings = DEFAULT_SETTINGS;
  chosen = NOT_CONFIGURED;
  /** The folders that the editor has open. */
  folders: readonly string[] = [];
  readonly index: BookIndex = new BookIndex(this, new ScanThread(path.join(__dirname, 'indexer.js')));
  private prover: Prover = createNoProver();
  private readonly open = new Map<string, OpenBook>();
  private readonly faultsTold = new Set<string>();

  get configured(): boolean {
    return this.chosen !== NOT_CONFIGURED;
  }

  get books(): OpenBook[] {
    return [...this.open.values()];
  }

  get(uri: string): OpenBook | undefined {
    return this.open.get(uri);
  }

  configure(settings: Settings): void {
    const before = this.settings;
    this.settings = settings;
    if (!isDeepStrictEqual(chooseProver(settings), this.chosen)) this.restart();
    else if (!isDeepStrictEqual(settings, before)) this.books.forEach((open) => open.checkAsConfigured());
  }

  /** Replaces the prover with a new one, looking for ACL2 afresh. */
  restart(): void {
    const old = this.prover;
    this.chosen = chooseProver(this.settings);
    this.prover = createProver(this.chosen);
    this.faultsTold.clear();
    this.books.forEach((open) => open.changeProver());
    void old.dispose();
  }

  opened(document: TextDocument): void {
    this.closed(document.uri);
    const open = new OpenBook(document, this.locate(document.uri), {
      settings: () => this.settings,
      prover: () => this.prover,
      updated: (book) => this.get(document.uri) === book && this.emit('updated', book),
      loadedFilesChanged: (book) => this.emit('loadedFilesChanged', book),
      proverFault: (message) => this.tellFault(message),
    });
    this.open.set(document.uri, open);
    open.checkAsConfigured();
  }

  saved(uri: string): void {
    this.get(uri)?.saved();
    this.books.forEach((open) => open.pollLoadedFiles());
  }

  closed(uri: string): void {
    const open = this.get(uri);
    if (!open) return;
    this.open.delete(uri);
    void open.dispose();
    this.emit('closed', open);
  }

  async dispose(): Promise<void> {
    const { books } = this;
    this.open.clear();
    this.emit('disposed');
    await Promise.all(books.map((open) => open.dispose()));
    await this.prover.dispose();
  }

  private locate(uri: string): BookLocation {
    const file = pathOfUri(uri);
    return file === undefined ? { directory: this.folders[0] ?? process.cwd() } : { path: file, directory: path.dirname(file) };
  }

  private tellFault(message: string): void {
    if (this.faultsTold.has(message)) return;
    this.faultsTold.add(message);
    this.emit('proverFault', message);
  }
}
