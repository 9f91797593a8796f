/** A book that is open in the editor: its text, its prover session, and what is known about each form. */
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Proof } from '../../../shared/src/results';
import type { Settings } from '../../../shared/src/settings';
import { decodeBookFile } from '../provers/books/book-file';
import { type Book, type BookLocation, type Prover, type ProverSession, ProverUnavailable } from '../provers/prover';
import type { DecodedBook } from '../syntax/encoding';
import { readText, rereadText } from '../syntax/reader';
import { BookAdvice } from './book-advice';
import { CheckQueue, type CheckRequest } from './check-queue';
import { LoadedFiles } from './loaded-files';
import { formsStartedBy } from './places';
import { carryVerdicts, type Verdict } from './verdicts';

/** How long typing must rest before a check starts. Starting one costs time in proportion to the book. */
const pauseFor = ({ forms }: Book): number => Math.max(80, forms.length / 80);

export interface BookSurroundings {
  /** Something to show has changed: the text, a verdict, or the progress of a check. */
  updated(open: OpenBook): void;
  proverFault(message: string): void;
  loadedFilesChanged(open: OpenBook): void;
  settings(): Settings;
  prover(): Prover;
}

/** What the editor's text does not tell of how a book is saved. */
type Storage = Pick<DecodedBook, 'encoding' | 'problems'>;

const NOT_SAVED: Storage = { encoding: 'utf8', problems: [] };

function storageOf({ path }: BookLocation): Storage {
  try {
    const { encoding, problems } = path === undefined ? NOT_SAVED : decodeBookFile(path);
    return { encoding, problems: problems.filter(({ severity }) => severity === 'warning') };
  } catch {
    return NOT_SAVED;
  }
}

/** A `.acl2` file is run only up to its `certify-book`: opening a file must not start a build. */
function formsToRun({ forms }: Book, { path }: BookLocation): number {
  if (!path?.endsWith('.acl2')) return forms.length;
  const heads = forms.map(({ form }) => (form.kind === 'list' ? form.items[0] : undefined));
  const end = heads.findIndex((head) => head?.kind === 'symbol' && /^(CERTIFY-BOOK.*|Q|VALUE)$/.test(head.name));
  return end < 0 ? forms.length : end;
}

export class OpenBook {
  /** Why the prover cannot check this book, if it cannot. */
  fault?: string;
  /** The last check covers this many forms. */
  formsCovered = Infinity;
  /** The custom hint keywords of the books that it includes. */
  hintKeywords: readonly string[] = [];
  /** The offset of the cursor, or of the last edit. */
  cursor = 0;
  storage: Storage;
  readonly advice: BookAdvice = new BookAdvice(this, () => this.surroundings.updated(this));
  private parsed: Book;
  private textIsNewer = false;
  private known: (Verdict | undefined)[] = [];
  private readonly unfinished = new Map<number, readonly Proof[]>();
  private evaluation = new AbortController();
  private attached: { readonly session: ProverSession; readonly queue: CheckQueue };
  private readonly loadedFiles: LoadedFiles;

  constructor(
    /** Updated in place by its owner, which then calls `edited`. */
    readonly document: TextDocument,
    readonly location: BookLocation,
    private readonly surroundings: BookSurroundings,
  ) {
    this.storage = storageOf(location);
    const { encoding } = this.storage;
    this.parsed = { ...readText(document.getText(), encoding), encoding };
    this.loadedFiles = new LoadedFiles(location, () => this.loadedFilesChanged());
    this.attached = this.attach();
  }

  /** The current text, read into forms. The same object until the text changes, so it serves as a cache key. */
  get book(): Book {
    this.catchUp();
    return this.parsed;
  }

  /** By index in `book.forms`, with spans in the current text. */
  get verdicts(): readonly (Verdict | undefined)[] {
    this.catchUp();
    return this.known;
  }

  get session(): ProverSession {
    return this.attached.session;
  }

  get busy(): boolean {
    return this.attached.queue.busy;
  }

  get changedFiles(): readonly string[] {
    return this.loadedFiles.changed;
  }

  isRunning(index: number): boolean {
    return this.attached.queue.isRunning(index);
  }

  /** What has been seen of the proofs of a form that is running, or that was stopped. */
  proofsSoFar(index: number): readonly Proof[] | undefined {
    this.catchUp();
    return this.unfinished.get(index);
  }

  /** Checks now, unless the settings say to wait until asked. */
  checkAsConfigured(delay = 0): void {
    const mode = this.surroundings.settings().check;
    if (mode === 'toCursor') this.attached.queue.schedule(() => this.request(formsStartedBy(this.book, this.cursor)), delay);
    else if (mode !== 'manual') this.attached.queue.schedule(() => this.request(Infinity), delay);
    else this.surroundings.updated(this);
  }

  /** Checks the forms that start at or before `offset`; by default, all. */
  check(offset = Infinity): void {
    this.attached.queue.schedule(() => this.request(formsStartedBy(this.book, offset)), 0);
  }

  edited(): void {
    this.textIsNewer = true;
    if (this.surroundings.settings().check === 'onSave') this.surroundings.updated(this);
    else this.checkAsConfigured(pauseFor(this.parsed));
  }

  saved(): void {
    const before = this.storage;
    this.storage = storageOf(this.location);
    const recoded = this.storage.encoding !== before.encoding;
    if (this.storage.problems[0] !== before.problems[0]) this.surroundings.updated(this);
    this.textIsNewer ||= recoded;
    if (recoded || this.surroundings.settings().check === 'onSave') this.checkAsConfigured();
  }

  cursorMoved(offset: number): void {
    const reached = formsStartedBy(this.book, offset);
    this.cursor = offset;
    if (this.surroundings.settings().check === 'toCursor' && reached > this.formsCovered)
      this.checkAsConfigured(pauseFor(this.parsed));
    else if (this.awaitsAdvice(reached - 1)) this.surroundings.updated(this);
  }

  /** The signal for a form that the user evaluates. The next such form ends it, and so does `stop`. */
  newEvaluation(): AbortSignal {
    this.evaluation.abort();
    return (this.evaluation = new AbortController()).signal;
  }

  stop(): void {
    this.advice.stopped = true;
    this.evaluation.abort();
    this.attached.queue.stop();
  }

  pollLoadedFiles(): void {
    this.loadedFiles.poll();
  }

  /** Makes the prover read the included books and the portcullis again. */
  reload(): void {
    this.stop();
    this.session.reset();
    this.advice.forget();
    this.loadedFiles.forget();
    this.markStale();
    if (this.surroundings.settings().check === 'toCursor') this.checkAsConfigured();
    else this.check();
  }

  /** Starts over with the prover that the surroundings now give. */
  changeProver(): void {
    this.stop();
    void this.session.dispose();
    this.loadedFiles.forget();
    this.known = [];
    this.advice.forget();
    this.unfinished.clear();
    this.fault = undefined;
    this.attached = this.attach();
    this.checkAsConfigured();
  }

  async dispose(): Promise<void> {
    this.stop();
    this.loadedFiles.dispose();
    await this.session.dispose();
  }

  private attach(): OpenBook['attached'] {
    const session = this.surroundings.prover().open(this.location);
    const queue = new CheckQueue(session, {
      result: (index, result) => {
        // A result about a text that has since changed is dropped; the next check reports it again.
        if (this.textIsNewer) return this.catchUp();
        this.unfinished.delete(index);
        this.known[index] = { result, fresh: this.changedFiles.length === 0 };
        this.surroundings.updated(this);
      },
      proofsSoFar: (index, proofs) => {
        if (this.textIsNewer) return this.catchUp();
        this.unfinished.set(index, proofs);
        this.surroundings.updated(this);
      },
      fault: (error) => {
        this.fault = error instanceof ProverUnavailable ? error.message : `Internal error: ${error.message}`;
        this.surroundings.proverFault(this.fault);
      },
      progress: () => this.surroundings.updated(this),
    });
    return { session, queue };
  }

  private catchUp(): void {
    if (!this.textIsNewer) return;
    this.textIsNewer = false;
    this.unfinished.clear();
    const [text, encoding] = [this.document.getText(), this.storage.encoding];
    const book = {
      ...(encoding === this.parsed.encoding ? rereadText(this.parsed, text, encoding) : readText(text, encoding)),
      encoding,
    };
    const { verdicts, unchangedForms, editEnd } = carryVerdicts(this.parsed, this.known, book);
    [this.parsed, this.known, this.cursor] = [book, verdicts, editEnd];
    this.attached.queue.outdate(unchangedForms);
  }

  private request(wantedForms: number): CheckRequest {
    const whole = this.book;
    this.advice.stopped = false;
    this.formsCovered = Math.min(wantedForms, formsToRun(whole, this.location));
    this.fault = undefined;
    const book = this.formsCovered < whole.forms.length ? { ...whole, forms: whole.forms.slice(0, this.formsCovered) } : whole;
    if (this.surroundings.prover().name !== 'none') this.loadedFiles.follow(book);
    const { secondsPerEvent } = this.surroundings.settings();
    const focus = Math.max(0, formsStartedBy(book, this.cursor) - 1);
    return { book, options: { afterFailure: 'assume', formulas: true, secondsPerEvent, focus } };
  }

  /** Only the failed proofs near the cursor get advice, so a move of the cursor can call for more. */
  private awaitsAdvice(index: number): boolean {
    return this.verdicts[index]?.result.status === 'failed' && !this.advice.of(index);
  }

  private markStale(): void {
    this.known = this.verdicts.map((verdict) => verdict && { result: verdict.result, fresh: false });
  }

  private loadedFilesChanged(): void {
    this.markStale();
    this.surroundings.updated(this);
    this.surroundings.loadedFilesChanged(this);
  }
}
