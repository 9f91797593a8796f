/**
 * Starting a worker takes longer than proving most books, so the command line runs the engine on its own thread for as long
 * as that is safe. The first form that needs a deep stack, much memory or many seconds is left, with the rest, to a worker,
 * which has the limits that the manual states.
 */
import { Script } from 'node:vm';
import type { EventStatus } from '../../../../shared/src/results';
import type { Book, BookLocation, CheckObserver } from '../prover';
import { type InPlaceOptions, InPlaceRun } from './in-place-run';
import { endSprint, paceSprint, startSprint } from './sprint';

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

/** Reports on the first forms of the book, or on all, and gives their verdicts. */
export async function checkInPlace(
  book: Book,
  location: BookLocation,
  options: InPlaceOptions,
  observer: CheckObserver,
): Promise<EventStatus[]> {
  startSprint();
  const settled: EventStatus[] = [];
  let run: InPlaceRun | undefined;
  const slice = (): boolean => {
    run ??= new InPlaceRun(book, location, options);
    for (const end = Date.now() + SLICE_MILLISECONDS; settled.length < book.forms.length && Date.now() < end;) {
      paceSprint();
      observer.started(settled.length);
      const result = run.check(settled.length);
      if (!result) return false;
      observer.finished(settled.length, result);
      settled.push(result.status);
    }
    return true;
  };
  while (!spoilt && settled.length < book.forms.length) {
    spoilt = !completes(slice);
    // Signals are handled between slices.
    if (settled.length < book.forms.length) await new Promise(setImmediate);
  }
  if (spoilt) endSprint();
  return settled;
}
