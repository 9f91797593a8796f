/** The engine on the calling thread, going through a book as ACL2's loop would. See in-place.ts. */
import type { EventResult } from '../../../../shared/src/results';
import { Engine, Interrupted, stackOverflows, type State } from '../../engine';
import { locate } from '../../engine/form-result';
import type { Book, BookLocation, CheckOptions } from '../prover';
import { BookFiles, stateBeforeBook } from './worker/book-files';

const MOST_HEAP_BYTES = 256 * 2 ** 20;
const CALLS_BETWEEN_MEASURES = 64;

let calls = 0;

/** Memory that is short here says nothing of the form, so the form is interrupted and not failed. */
const isInterrupted = (): boolean => ++calls % CALLS_BETWEEN_MEASURES === 0 && process.memoryUsage().heapUsed > MOST_HEAP_BYTES;

export interface InPlaceOptions extends Pick<CheckOptions, 'formulas' | 'secondsPerEvent'> {
  readonly systemBooks?: string;
}

export class InPlaceRun {
  private readonly engine: Engine;
  private state: State | undefined;

  constructor(
    private readonly book: Book,
    private readonly location: BookLocation,
    private readonly options: InPlaceOptions,
  ) {
    const files = new BookFiles(options.systemBooks);
    this.engine = new Engine({ readBook: (request) => files.read(request), isInterrupted });
  }

  /** Call with each index in turn. `undefined`: the form needs more stack or heap than this thread has, and the run is over. */
  check(index: number): EventResult | undefined {
    const { engine, book, location, options } = this;
    const { formulas, secondsPerEvent: seconds } = options;
    const overflowsBefore = stackOverflows();
    try {
      const form = book.forms[index];
      const admission = engine.admit(this.state ?? stateBeforeBook(engine, location, seconds), form, {
        ...location,
        encoding: book.encoding,
        seconds,
      });
      const result = engine.prove(admission, { formulas, seconds });
      this.state = engine.stateAfter(admission, result.status);
      return stackOverflows() === overflowsBefore ? locate(result, form) : undefined;
    } catch (error) {
      if (error instanceof Interrupted) return undefined;
      throw error;
    }
  }
}
