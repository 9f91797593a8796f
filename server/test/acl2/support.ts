import { chmodSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { EventResult, Span } from '../../../shared/src/results';
import { createAcl2Prover } from '../../src/provers/acl2';
import type { Book, CheckObserver, CheckOptions, Prover, ProverSession } from '../../src/provers/prover';
import { formsAtOffset } from '../../src/syntax/form-queries';
import type { SymbolForm } from '../../src/syntax/forms';
import { readText } from '../../src/syntax/reader';
import { requireAcl2 } from '../support/optional';
import { scratchFolder } from '../support/scratch';

export const bookOf = (text: string, encoding: Book['encoding'] = 'utf8'): Book => ({ ...readText(text), encoding });

export const APP = '(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))';
export const REV = '(defun rev (x) (if (endp x) nil (app (rev (cdr x)) (list (car x)))))';
export const SPIN =
  '(defun spin (n) (declare (xargs :mode :program)) (if (zp n) (len (make-list 9)) (+ (spin (- n 1)) (spin (- n 1)))))';
/** Each goal gives rise to two more, without end. */
export const ENDLESS_PROOF = `(thm (consp x)
  :hints ((list :computed-hint-replacement t :cases (list (list 'consp (packn (list 'v (len hist))))))))`;

export class Editor {
  /** The forms that the last check ran rather than remembered. */
  ran: number[] = [];
  book = bookOf('');

  constructor(
    readonly session: ProverSession,
    readonly folder: string,
  ) {}

  async check(
    text: string | Book,
    options: Partial<CheckOptions> = {},
    observer: Partial<CheckObserver> = {},
    signal = new AbortController().signal,
  ): Promise<EventResult[]> {
    const results: EventResult[] = [];
    this.book = typeof text === 'string' ? bookOf(text) : text;
    this.ran = [];
    const started = (index: number) => (this.ran.push(index), observer.started?.(index));
    const finished = (index: number, result: EventResult) => (results[index] = result);
    const all = { afterFailure: 'drop', formulas: true, secondsPerEvent: 50, ...options } as const;
    await this.session.check(this.book, all, { ...observer, started, finished }, signal);
    return results;
  }

  async statuses(text: string, options: Partial<CheckOptions> = {}): Promise<string> {
    return (await this.check(text, options)).map(({ status }) => status).join(' ');
  }

  textAt({ start, end }: Span): string {
    return this.book.text.slice(start, end);
  }

  /** Describes the symbol that `context` starts with, where it first occurs in the last book checked. */
  describe(context: string) {
    const offset = this.book.text.indexOf(context);
    return this.session.describe(this.book, offset, formsAtOffset(this.book, offset).at(-1) as SymbolForm);
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // An orphan that nobody has waited for yet is dead all the same.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** Gives each test a prover over the real ACL2, started through a script that logs its process ids. */
export function useAcl2(maxProcesses?: number) {
  let prover: Prover;
  let executable: string;
  beforeEach(function () {
    executable = requireAcl2(this);
    if (process.platform !== 'win32') {
      const script = `#!/bin/sh\necho $$ >> "$0.pids"\nexec '${executable}'\n`;
      executable = path.join(scratchFolder({ 'logged acl2': script, 'logged acl2.pids': '' }), 'logged acl2');
      chmodSync(executable, 0o755);
    }
    prover = createAcl2Prover({ executable, maxProcesses });
  });
  afterEach(() => prover?.dispose());
  return {
    executable: () => executable,
    pids: () => readFileSync(`${executable}.pids`, 'utf8').split('\n').filter(Boolean).map(Number),
    open(files: Record<string, string> = {}): Editor {
      const folder = scratchFolder(files);
      return new Editor(prover.open({ path: path.join(folder, 'book.lisp'), directory: folder }), folder);
    },
  };
}
