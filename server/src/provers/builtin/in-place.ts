/**
 * Starting a worker takes longer than proving most books, so the command line runs the engine on its own thread for as long
 * as that is safe. The first form that needs a deep stack, much memory or many seconds is left, with the rest, to a worker,
 * which has the limits that the manual states.
 */
import { Script } from 'node:vm';
import type { EventStatus } from '../../../../shared/src/results';
import { type FormResult, locate } from '../../engine/form-result';
import type { Book, BookLocation, CheckObserver } from '../prover';
import { Helper } from './helper';
import { type HelperProcess, startHelperProcess } from './helper/process';
import { type InPlaceOptions, InPlaceRun } from './in-place-run';
import { endSprint, paceSprint } from './sprint';

/** Setting the watchdog costs a thread, so it is set once for as many forms as start within a slice. */
const SLICE_MILLISECONDS = 250;
/** Also the longest that a signal has to wait. */
const WATCHDOG_MILLISECONDS = 3000;

const WORK = Symbol.for('acl2-lsp.work');
const CALL_WORK = `globalThis[Symbol.for('${WORK.description}')]()`;

/** An engine that was stopped may be left in any state. */
let spoilt = false;

/** V8 can stop a script even where it never looks at a clock. Whatever else goes wrong is for the worker to meet and report. */
function completes(work: () => boolean): boolean {
  Object.assign(globalThis, { [WORK]: work });
  try {
    return new Script(CALL_WORK).runInThisContext({ timeout: WATCHDOG_MILLISECONDS }) as boolean;
  } catch {
    return false;
  }
}

export interface Help {
  /** Whether a book that outlasts its first slice gets a helper. */
  readonly isAllowed: boolean;
  /** A process that was started for this book in advance. */
  readonly headStart?: HelperProcess;
}

class InPlaceCheck {
  readonly settled: EventStatus[] = [];
  private run: InPlaceRun | undefined;
  private helper: Helper | undefined;

  constructor(
    private readonly book: Book,
    private readonly location: BookLocation,
    private readonly options: InPlaceOptions,
    private readonly observer: CheckObserver,
  ) {}

  get formsLeft(): number {
    return this.book.forms.length - this.settled.length;
  }

  get couldUseHelp(): boolean {
    return !this.helper && this.formsLeft > 1 && this.settled.every((status) => status === 'ok');
  }

  engage(child: HelperProcess | undefined): void {
    const { book, location, options } = this;
    this.helper = child && new Helper(child, { text: book.text, encoding: book.encoding, location, options });
  }

  dismissHelper(): void {
    this.helper?.dismiss();
  }

  /** False if a form is left to a worker. */
  slice(): boolean {
    const run = (this.run ??= new InPlaceRun(this.book, this.location, this.options, () => this.hasMetHelper()));
    for (const end = Date.now() + SLICE_MILLISECONDS; this.formsLeft > 0 && Date.now() < end;) {
      paceSprint();
      this.observer.started(this.settled.length);
      this.helper?.noteStart(this.formsLeft);
      const result = this.hasMetHelper() ? undefined : run.check(this.settled.length);
      if (result) this.settle(result);
      else if (this.hasMetHelper()) for (const theirs of this.helper!.results(this.formsLeft)) this.settle(theirs);
      else return false;
    }
    return true;
  }

  private hasMetHelper(): boolean {
    return this.helper?.hasDone(this.formsLeft) ?? false;
  }

  private settle(result: FormResult): void {
    const index = this.settled.length;
    this.observer.finished(index, locate(result, this.book.forms[index]));
    this.settled.push(result.status);
    // The helper took this form for granted.
    if (result.status !== 'ok') this.dismissHelper();
  }
}

/** Reports on the first forms of the book, or on all, and gives their verdicts. */
export async function checkInPlace(
  book: Book,
  location: BookLocation,
  options: InPlaceOptions,
  observer: CheckObserver,
  help: Help,
): Promise<EventStatus[]> {
  const check = new InPlaceCheck(book, location, options, observer);
  check.engage(help.headStart);
  while (!spoilt && check.formsLeft > 0) {
    spoilt = !completes(() => check.slice());
    if (!spoilt && help.isAllowed && check.couldUseHelp) check.engage(startHelperProcess());
    // Signals are handled between slices.
    if (check.formsLeft > 0) await new Promise(setImmediate);
  }
  check.dismissHelper();
  if (spoilt) endSprint();
  return check.settled;
}
