/** The engine on the calling thread, going through a book as ACL2's loop would. See in-place.ts. */
import { type Admission, Engine, Interrupted, stackOverflows, type State } from '../../engine';
import type { FormResult } from '../../engine/form-result';
import type { Book, BookLocation, CheckOptions } from '../prover';
import { BookFiles, stateBeforeBook } from './worker/book-files';

const MOST_HEAP_BYTES = 256 * 2 ** 20;
const MILLISECONDS_BETWEEN_MEASURES = 200;

let measuredAt = Date.now();

/** Memory that is short here says nothing of the form, so the form is interrupted and not failed. */
function isShortOfMemory(): boolean {
  if (Date.now() - measuredAt < MILLISECONDS_BETWEEN_MEASURES) return false;
  measuredAt = Date.now();
  return process.memoryUsage().heapUsed > MOST_HEAP_BYTES;
}

/** `undefined` if the work was interrupted or ran out of stack. */
function unlessCutShort<Result>(work: () => Result): Result | undefined {
  const overflowsBefore = stackOverflows();
  try {
    const result = work();
    return stackOverflows() === overflowsBefore ? result : undefined;
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}

export interface InPlaceOptions extends Pick<CheckOptions, 'formulas' | 'secondsPerEvent'> {
  readonly systemBooks?: string;
}

/** Its methods give `undefined` for work that has become needless, or needs more stack or heap than this thread has. */
export class InPlaceRun {
  private readonly engine: Engine;
  private state: State | undefined;

  constructor(
    private readonly book: Book,
    private readonly location: BookLocation,
    private readonly options: InPlaceOptions,
    isNeedless: () => boolean,
  ) {
    const files = new BookFiles(options.systemBooks);
    this.engine = new Engine({
      readBook: (request) => files.read(request),
      isInterrupted: () => isNeedless() || isShortOfMemory(),
    });
  }

  /** Call with each index in turn, for as long as there is a result. */
  check(index: number): FormResult | undefined {
    const admission = this.admit(index);
    const result = admission && this.prove(admission);
    if (result) this.state = this.engine.stateAfter(admission, result.status);
    return result;
  }

  /** In place of `check`: each form as if the proofs before it held. Nothing if one is refused, which may depend on the clock. */
  admitAll(beforeEach: () => void): Admission[] | undefined {
    const admissions: Admission[] = [];
    while (admissions.length < this.book.forms.length) {
      beforeEach();
      const admission = this.admit(admissions.length);
      if (!admission || admission.refusal) return undefined;
      this.state = admission.next;
      admissions.push(admission);
    }
    return admissions;
  }

  prove(admission: Admission): FormResult | undefined {
    const { formulas, secondsPerEvent: seconds } = this.options;
    return unlessCutShort(() => this.engine.prove(admission, { formulas, seconds }));
  }

  private admit(index: number): Admission | undefined {
    const { engine, book, location } = this;
    const seconds = this.options.secondsPerEvent;
    const options = { ...location, encoding: book.encoding, seconds };
    return unlessCutShort(() =>
      engine.admit(this.state ?? stateBeforeBook(engine, location, seconds), book.forms[index], options),
    );
  }
}
